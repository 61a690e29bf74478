"""The elevation and cross-section of a straight member."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from calcdocs.members.shared.illustration import section_sketch, unstated_ends
from calcdocs.members.shared.loading import PlacedLoad
from calcdocs.members.straight.geometry import Geometry
from calcdocs.sketches import Dimension, MemberSketch, Support
from calcdocs.standards.calc import Steel
from calcdocs.standards.dg9.stresses import CriticalPoint
from calcdocs.trace import Quantity


def describe(
    steel: Steel, geometry: Geometry, loads: Sequence[PlacedLoad] = (), points: Iterable[CriticalPoint] = (),
    labels: tuple[tuple[float, str], ...] = (),
) -> None:  # fmt: skip
    if steel.trace.illustrated:
        section = section_sketch(steel, [point.name for point in points])
        steel.trace.figures += [replace(_elevation(geometry, loads), labels=labels), section]


def _elevation(geometry: Geometry, loads: Sequence[PlacedLoad]) -> MemberSketch:
    member, length = geometry.member, geometry.L.value
    braces = sorted({*(brace.value for brace in geometry.braces), *geometry.minor_supports})
    supports = [Support(at, end) for at, end in geometry.spans.held_ends.items()]
    title = f"Elevation: {' and '.join(dict.fromkeys(member.ends))} ends"
    if source := unstated_ends(member):
        title, supports = f"Elevation: {source}", []
    supports += [Support(at, "pinned") for at in geometry.spans.supports]
    if geometry.spans.supports:
        count = len(geometry.spans.supports)
        title += f", with {'an interior support' if count == 1 else f'{count} interior supports'}"
    marks = sorted(
        {
            0.0,
            length,
            *braces,
            *geometry.spans.supports,
            *(at for load in loads for at in (load.start, load.end)),
        }
    )
    marks = [at for before, at in pairwise([-length, *marks]) if at - before > 1e-6 * length]
    dimensions = [Dimension("along", Quantity(b - a, "in"), start=a, end=b) for a, b in pairwise(marks)]
    tilt = f", web at {math.degrees(member.tilt.value):.3g}° to the vertical" if member.tilt else ""
    return MemberSketch(
        title + tilt,
        "upright" if member.is_column else "elevation",
        ((0.0, 0.0), (0.0, length) if member.is_column else (length, 0.0)),
        (*supports, *(Support(at, "brace") for at in braces)),
        tuple(load.drawn for load in loads if load.is_drawn),
        (Dimension("span", Quantity(length, "in"), "L"), *(dimensions if len(dimensions) > 1 else ())),
        deck=member.Lb == "continuous",
    )
