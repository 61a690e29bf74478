"""Finds envelopes whose two sides are marked by signs, as in ULS+ and ULS-."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from calcdocs.inputs.force_tables.columns import NOISE
from calcdocs.inputs.force_tables.origin import Origin

if TYPE_CHECKING:
    from calcdocs.inputs.force_tables.rows import Row

_MARKED = re.compile(
    r"(?P<name>.*?)[ _:/]*[(\[]?"
    r"(?:(?P<max>\+(?:ve)?|(?<![a-z])pos(?:itive)?)|[-−](?:ve)?|(?<![a-z])neg(?:ative)?)[)\]]?",
    re.I,
)


def as_max_and_min(rows: "list[Row]", origin: Origin) -> "list[Row]":
    """Such names may also be two directions of one load, so they are paired only if the forces allow it."""
    if origin.request.keys.concurrent:
        return rows
    marked: dict[tuple[str, int, str], dict[str, list[Row]]] = {}
    for row in rows:
        if found := _name_and_side(row.case, row.step):
            marked.setdefault((found[0], row.listed, row.frame), {}).setdefault(found[1], []).append(row)
    renamed: dict[int, Row] = {}
    names = set()
    for (name, *_), sides in marked.items():
        if len(sides) == 2 and _can_be_an_envelope(sides["max"], sides["min"]):
            renamed |= {id(row): row._replace(case=name, step=side) for side in sides for row in sides[side]}
            names.add(name)
    if names:
        origin.assumptions.append(
            f"The positive and negative rows of {', '.join(sorted(names))} are taken as Max and Min. "
            "If the forces of each row act together, type concurrent = true."
        )
    return [renamed.get(id(row), row) for row in rows] if renamed else rows


@lru_cache(maxsize=4096)
def _name_and_side(case: str, step: str) -> tuple[str, str] | None:
    if not (found := _MARKED.fullmatch(step or case)):
        return None
    name = f"{case} {found['name']}".strip() if step else found["name"]
    return name or "Envelope", "max" if found["max"] else "min"


def _can_be_an_envelope(upper: Sequence["Row"], lower: Sequence["Row"]) -> bool:
    """No value of its upper side is below that of its lower. A table of sizes alone cannot show that."""
    upper, lower = (sorted(side, key=lambda row: row.station) for side in (upper, lower))
    if {row.station for row in upper} != {row.station for row in lower}:
        return False
    highs, lows = ([v for row in side for v in row.columns.signed(row.line)] for side in (upper, lower))
    has_signs = min((*highs, *lows), default=0.0) < 0
    is_comparable = has_signs and len(highs) == len(lows)
    return not is_comparable or all(high >= low - NOISE for high, low in zip(highs, lows, strict=True))
