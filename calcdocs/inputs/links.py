"""How a member names others, and what it is handed of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from calcdocs.inputs.problems import KeyPath
from calcdocs.inputs.settings import Design
from calcdocs.trace import Doubt
from calcdocs.trace.links import Lent, Reaction, Support

if TYPE_CHECKING:
    from calcdocs.inputs.member import Member


class Reference(NamedTuple):
    """A key that names another member, and what is taken from it. A sign-off covers what is taken."""

    path: KeyPath
    member: str
    keys: tuple[str, ...] = ()  # of its file, such as section, material and forces
    symbols: tuple[str, ...] = ()  # of its steps
    reactions: bool = False
    support: str = ""  # whose reactions; with none, every support's
    carries: bool = False  # the reactions become loads, so they do not reach the foundation
    elsewhere: tuple[str, ...] = ()  # the actions that are not carried after all
    connects: bool = False  # the connection at the support is checked


class Use(NamedTuple):
    """A reference, seen from the member that it names."""

    by: str
    reference: Reference


class Doubted(NamedTuple):
    """What a member's reactions may be instead, by its own doubts and those of the members above it."""

    causes: Sequence[Doubt]
    reactions: Sequence[tuple[Reaction, ...]]  # in each adverse case
    bounds: tuple[tuple[Reaction, ...], tuple[Reaction, ...]]  # the largest of each, and the least


@dataclass(frozen=True)
class Source:
    """A member that another names, once it has been checked."""

    id: str
    model: "Member"
    supports: tuple[Support, ...] = ()
    reactions: tuple[Reaction, ...] = ()
    fault: str = ""  # why its reactions cannot be relied on; it follows "because"
    steps: tuple[Lent, ...] = ()  # every one with a value, if a reference asks for symbols
    has_stopped: bool = False  # some of its steps have no value, so the others may not be the worst
    doubted: Doubted | None = None
    tried_at: str = ""  # with doubted reactions in place of its own: the support for a key that names none

    @property
    def bearings(self) -> list[str]:
        return [support.letter for support in self.supports if support.bears]

    def at(self, support: str) -> list[Reaction]:
        return [reaction for reaction in self.reactions if reaction.support == support]


@dataclass(frozen=True)
class Links:
    """What the engine hands a member, as `member.links`."""

    sources: Mapping[str, Source] = field(default_factory=dict)
    uses: tuple[Use, ...] = ()
    design: Design | None = None  # for the areas and drifts that its loads name

    def __getitem__(self, member_id: str) -> Source:
        return self.sources[member_id]
