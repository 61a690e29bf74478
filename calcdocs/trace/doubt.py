"""An assumption that the engineer did not make, and what might be true instead."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcdocs.trace.source import Source


class Doubt(NamedTuple):
    """The member is checked again with each of `adverse`: keys of its file, with their adverse values.

    It reads "If {supposing}, ...". `remedy` is a sentence with the line to type.
    """

    check_id: str
    title: str
    supposing: str
    adverse: Sequence[Mapping[str, object]]
    remedy: str
    source: Source | str
    moves_reactions: bool = False  # then all that rests on the member, and its connections, are tried too
    moves_reduction: bool = False  # of live load, which only its connections take from it
