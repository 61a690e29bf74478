"""A box on a sheet that leads somewhere."""

from typing import Literal, NamedTuple

# A "sheet" link also has its target's sheet number printed in it, once that is known.
LinkKind = Literal["jump", "source", "sheet", "web"]


class Link(NamedTuple):
    kind: LinkKind
    target: str
    left: float
    top: float
    right: float
    bottom: float
