"""The keys that members share."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, PrivateAttr, SerializeAsAny, StrictBool, model_validator

from calcdocs.inputs import limits as most
from calcdocs.inputs.demand import COMBINED, NO_POSITION, ForceEntry, Load
from calcdocs.inputs.fields import (
    Angle,
    AnySpelling,
    Findings,
    Model,
    Note,
    Text,
    custom,
    number,
    read_quantity,
)
from calcdocs.inputs.force_tables.keys import ForcesFrom
from calcdocs.inputs.links import Links, Reference
from calcdocs.inputs.load_basis import SeismicEffect
from calcdocs.inputs.load_values import ELSEWHERE
from calcdocs.inputs.own_equations import MOST_ENTRIES, Borrowed, OwnCheck, OwnInput, OwnStep
from calcdocs.inputs.positions import resolve_shares
from calcdocs.inputs.printing import Detail
from calcdocs.inputs.steel import MaterialKey, SectionKey
from calcdocs.trace import Quantity

DEMAND_KEYS = ("forces", "loads", "forces_from")


@dataclass(frozen=True)
class SpanFraction:
    divisor: float


def _read_deflection_limit(given: object) -> SpanFraction | Quantity:
    fraction = re.fullmatch(r"\s*(?:L|span)\s*/\s*(\d{1,6}(?:\.\d+)?)\s*", str(given), re.IGNORECASE)
    if fraction and float(fraction[1]) >= 1:
        return SpanFraction(float(fraction[1]))
    try:
        return read_quantity(given, "in", sign="positive")
    except ValueError:
        raise ValueError(f'{given!r} is not a limit. Type it as in "L/360" or "0.75 in"') from None


def _dump_deflection_limit(limit: SpanFraction | Quantity) -> object:
    return {"divisor": limit.divisor} if isinstance(limit, SpanFraction) else limit.value


DeflectionLimit = Annotated[
    SpanFraction | Quantity, *custom(_read_deflection_limit, {"type": "string"}, _dump_deflection_limit)
]


ElementFactor = Annotated[float, *number(1, 4)]


class Limits(Model):
    deflection: DeflectionLimit | None = Field(None, description='Under service loads: "L/360" or a length')
    live_deflection: DeflectionLimit | None = Field(
        None, description="Under L, Lr, S and R, without dead load"
    )
    twist: Angle | None = Field(None, description="Under service loads")


class Member(Model):
    kind: str = Field(description="Which checks the member gets")
    like: Text | None = Field(None, description="The id of a member whose keys this one inherits")
    title: Text = Field("", description="Printed after the member's id")
    notes: tuple[Note, ...] = Field((), max_length=100, description="Printed with the member")
    # It is in no dump, and so in no member's sign-off.
    detail: Detail | None = Field(None, exclude=True, description="Which of its checks are worked in full")
    inputs: dict[str, OwnInput] = Field(
        default_factory=dict, max_length=MOST_ENTRIES, description="Values for your own equations"
    )
    steps: tuple[OwnStep, ...] = Field((), max_length=MOST_ENTRIES, description="Your own equations")
    checks: tuple[OwnCheck, ...] = Field((), max_length=MOST_ENTRIES, description="Your own checks")

    # Whether built-in checks give symbols to the engineer's equations; their units are known only later.
    has_symbols: ClassVar[bool] = True
    _links: Links = PrivateAttr(default_factory=Links)

    def references(self) -> Iterator[Reference]:
        """Each key that names another member. That one is checked first, and is found in `links`."""
        for name, given in self.inputs.items():
            if isinstance(given, Borrowed) and given.member:
                yield Reference(("inputs", name), given.member, symbols=(given.symbol,))

    @property
    def links(self) -> Links:
        return self._links

    def with_links(self, links: Links) -> Self:
        linked = self.model_copy()
        linked._links = links
        return linked

    @property
    def has_own_equations(self) -> bool:
        return bool(self.inputs or self.steps or self.checks)

    def findings(self) -> Findings:
        if self.has_own_equations:
            from calcdocs.inputs.own_equations_plan import Plan

            member_unit = (lambda _: None) if self.has_symbols else None
            yield from Plan(self.inputs, self.steps, self.checks, member_unit).findings


class SteelMember(Member):
    section: SectionKey = Field(description="An AISC shape, or a table of plates", examples=['"W18x86"'])
    material: MaterialKey | None = Field(
        None, description="A grade, or Fy and Fu; default: usual for the shape"
    )
    analysis: Annotated[Literal["first-order", "second-order"], AnySpelling] = Field(
        "first-order", description="Whether given forces already include second-order effects"
    )
    self_weight: StrictBool = Field(True, description="With loads, adds the member's weight to case D")
    K_LL: ElementFactor | None = Field(None, description="Live load is reduced only where this is stated")
    areas_overlap: StrictBool | None = Field(
        None, description="Whether its reducible areas are on the same floor space; default: tried"
    )
    thrusts_cancel: StrictBool = Field(
        False, description="Whether opposite axial forces from other members meet at one end; default: tried"
    )
    seismic: SeismicEffect | None = Field(
        None, description="What case E is: to be taken with rho, with overstrength, or as it is"
    )
    limits: Limits = Field(default_factory=Limits, description="Serviceability limits; none is assumed")
    forces: tuple[ForceEntry, ...] = Field((), max_length=most.FORCES, description="Required strengths")
    loads: tuple[Load, ...] = Field((), max_length=most.LOADS, description="Loads for calcdocs to analyze")
    forces_from: SerializeAsAny[ForcesFrom] | None = Field(
        None, description="A table exported from an analysis program"
    )

    @property
    def is_column(self) -> bool:
        """Whether it stands upright, with its left end as its foot."""
        return self.kind == "column"

    @property
    def end_conditions(self) -> tuple[str, ...]:
        """How its left and right ends are held in bending; empty for a kind that has no `ends`."""
        return getattr(self, "ends", ())

    def whole_length(self, over: str = "arc") -> float | None:
        """The L of a position such as "L/3", along the "arc" or the "plan". None if it is not known."""
        length = getattr(self, "length", None)
        return length.value if isinstance(length, Quantity) else length

    def references(self) -> Iterator[Reference]:
        yield from super().references()
        for index, load in enumerate(self.loads):
            if load.reaction is not None:
                yield Reference(
                    ("loads", index, "reaction"), load.reaction,
                    reactions=True, support=load.support, carries=True, elsewhere=self.not_carried(load),
                )  # fmt: skip

    def not_carried(self, load: Load) -> tuple[str, ...]:
        """The actions of a reaction that go elsewhere, as sideways forces do at a column's held top."""
        is_held = self.is_column and load.at is None and (self.end_conditions or ("free",))[-1] != "free"
        usual = dict.fromkeys(("lateral", "lateral_y") if is_held else (), ELSEWHERE)
        return tuple(action for action, where in (usual | load.transfer).items() if where == ELSEWHERE)

    @model_validator(mode="after")
    def _with_shares_in_inches(self) -> Self:
        resolve_shares(self, self.whole_length)
        return self

    def findings(self) -> Findings:
        yield from super().findings()
        demands = [key for key in DEMAND_KEYS if getattr(self, key, None)]
        if not demands:
            yield ("forces",), "nothing acts on this member. Add [[forces]], [[loads]] or [forces_from]"
        for extra in demands[1:]:
            yield (extra,), f"this member already has {demands[0]}. Keep one of the two"
        if self.loads and self.analysis == "second-order":
            yield ("analysis",), "calcdocs analyzes [[loads]] and amplifies them itself. Remove this key"
        for index, load in enumerate(self.loads):
            is_axial = self.is_column and load.is_axial_on_a_column
            if load.needs_position and not is_axial and not load.is_only_axial:
                yield ("loads", index, load.sized_by), NO_POSITION
            if load.skew and not self.is_column:
                yield ("loads", index, "skew"), 'this key is for a column. Remove it, or type kind = "column"'
            if self.is_column and load.width and not load.pressure:
                remedy = 'Type its area, as in tributary = "900 ft^2"'
                yield ("loads", index, "width"), f"a width would load this column sideways. {remedy}"
            if load.action in ("compression", "tension") and not self.is_column:
                for key in load.given("at", "eccentricity", "axis"):
                    remedy = 'Remove it, or type kind = "column"'
                    yield ("loads", index, key), f"this key does not go with {load.action}. {remedy}"
        if self.K_LL and not self.loads:
            yield ("K_LL",), "given forces cannot be reduced. Remove this key, or give [[loads]] by area"
        is_combined = [load.case == COMBINED for load in self.loads]
        if any(is_combined) and not all(is_combined):
            path = ("loads", is_combined.index(True), "case")
            yield (
                path,
                'combined loads cannot be mixed with load cases. Give every load a case, or "combined"',
            )
