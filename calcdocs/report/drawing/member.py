"""A member's sketch: a straight beam, an arch in elevation or a curved beam in plan."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdocs.report.drawing.canvas import Canvas, Pen
from calcdocs.report.drawing.dimensions import dimension_line
from calcdocs.report.drawing.geometry import DOWN, LEFT, RIGHT, UP, Path, Rectangle, arc, tiers
from calcdocs.report.drawing.legend import draw_legend
from calcdocs.report.drawing.lettering import number, plain, words
from calcdocs.report.drawing.loads import draw_bands, draw_point_loads, draw_strips, draw_turned_loads
from calcdocs.report.drawing.supports import DECK_DEPTH, draw_supports
from calcdocs.report.maths.boxes import Box, beside
from calcdocs.report.printing import friendly_unit
from calcdocs.sketches import Dimension, MemberSketch

_TALLEST = {"elevation": 150.0, "plan": 190.0}
_TIER = 16.0
_CLEAR = 1.0  # more than other labels have, on each side of a letter
_MOST_DIMENSION_TIERS = 4
_MOST_SEPARATE_DIMENSIONS = 8


class Stretch(NamedTuple):
    """A dimension along the axis, standing for `repeats` equal ones in a row."""

    dimension: Dimension
    repeats: int
    tier: int


def draw_member(canvas: Canvas, sketch: MemberSketch) -> None:
    """Lines are drawn before the labels that must keep clear of them."""
    stretches = _stretches(canvas, sketch.dimensions)
    path = _fitted(sketch, canvas.width, max((one.tier + 1 for one in stretches), default=0))
    in_plan = sketch.view == "plan"
    canvas.line(Pen.MEMBER, *path.points)
    legend = draw_supports(canvas, sketch, path)
    turned = [load for load in sketch.loads if load.direction != "vertical"]
    sketch = replace(sketch, loads=tuple(load for load in sketch.loads if load not in turned))
    pointers, meanings = draw_turned_loads(canvas, turned, path)
    legend += meanings
    strips = draw_strips(canvas, sketch.loads, path) if in_plan else []
    offsets = [_along(canvas, one, sketch, path) for one in stretches]
    overall = [one for one in sketch.dimensions if one.kind in ("rise", "radius")]
    pending = [_overall(canvas, one, path, 0.12 if in_plan else 0.3) for one in overall]
    keys = draw_point_loads(canvas, sketch.loads, path, in_plan=in_plan, lift=DECK_DEPTH * sketch.deck)
    for stretch, offset in zip(reversed(stretches), reversed(offsets), strict=True):
        _label_along(canvas, stretch, path, offset)
    if in_plan:  # the captions of the loads have more places to go than the radius has
        _call_out(canvas, pending)
    for box, places in sorted(strips, key=lambda strip: -strip[0].width):
        if anchor := canvas.lead(box, places, reach=12):
            canvas.line(Pen.SOLID, *arc(anchor, 0.9))
    if not in_plan:
        _call_out(canvas, pending + pointers)
    for one in sketch.dimensions:
        if one.kind == "span":
            _span(canvas, one, path)
    _name_places(canvas, sketch.labels, path, outside=bool(strips))
    if not in_plan:
        draw_bands(canvas, sketch.loads, path)
    elif strips:
        legend.append((lambda at: _strip_sample(canvas, at), "Distributed load"))
    if any(load.action == "force" and min(size.value for size in load.sizes) < 0 for load in sketch.loads):
        legend.append((None, "Negative loads act upwards."))
    draw_legend(canvas, [*keys, *legend], min(max(canvas.bounds.left, 4), canvas.width / 6))


def _call_out(canvas: Canvas, labels: Sequence[tuple[Box, complex, tuple[complex, ...]]]) -> None:
    for box, target, sides in labels:
        canvas.callout(box, target, *sides)


def _stretches(canvas: Canvas, dimensions: Sequence[Dimension]) -> list[Stretch]:
    """Short dimensions lie nearest the member. Many equal ones in a row become one, such as 12 @ 5 ft."""
    along = [one for one in dimensions if one.kind == "along"]
    shortest = max((one.end for one in along), default=0) / _MOST_SEPARATE_DIMENSIONS
    rows: list[tuple[Dimension, int]] = []
    for one in along:
        last, count = rows[-1] if rows else (one, 0)
        is_alike = one.symbol == last.symbol and math.isclose(one.size.value, last.size.value)
        if count and is_alike and math.isclose(one.start, last.end) and one.end - one.start < shortest:
            rows[-1] = replace(last, end=one.end), count + 1
        else:
            rows.append((one, 1))
    rows.sort(key=lambda row: (row[0].end - row[0].start) / row[1])
    levels = tiers((one.start, one.end) for one, _ in rows)
    canvas.omitted += sum(tier >= _MOST_DIMENSION_TIERS for tier in levels)
    return [
        Stretch(*row, tier) for row, tier in zip(rows, levels, strict=True) if tier < _MOST_DIMENSION_TIERS
    ]


def _along(canvas: Canvas, stretch: Stretch, sketch: MemberSketch, path: Path) -> float:
    """Draws the line clear of the loads, under a straight beam or outside a curve; returns its offset."""
    if path.is_straight:
        gap, offset = -15, -27 - stretch.tier * _TIER
    else:
        gap, offset = 5, 15 + DECK_DEPTH * sketch.deck + stretch.tier * _TIER
    start, end = stretch.dimension.start, stretch.dimension.end
    dimension_line(canvas, path.between(start, end, offset), (path.at(start, gap), path.at(end, gap)))
    return offset


def _fitted(sketch: MemberSketch, width: float, dimension_tiers: int) -> Path:
    """To scale, with room at each side for what stands beside the axis."""
    points = [complex(x, -y) for x, y in sketch.axis] or [0j]
    left, top, right, bottom = Rectangle.around(points)
    is_steep = bottom - top > 0.15 * (right - left)
    margin = (
        34 + (10 + _TIER * dimension_tiers) * is_steep + 8 * (bottom > top) * dimension_tiers * (not is_steep)
    )
    across = max(width - 2 * margin, 20) / (right - left or 1)
    scale = min(across, _TALLEST[sketch.view] / (bottom - top)) if bottom > top else across
    return Path([(point - complex((left + right) / 2, top)) * scale + width / 2 for point in points], scale)


def _size(canvas: Canvas, dimension: Dimension) -> Box:
    return number(canvas.stated(dimension.size), dimension.symbol)


def _label_along(canvas: Canvas, stretch: Stretch, path: Path, offset: float) -> None:
    one = stretch.dimension
    # A chain of dimensions on a straight member takes the unit of its whole length, unless one was typed.
    is_chained = path.is_straight and one.size.unit == "in" and not one.size.typed
    unit = friendly_unit("in", canvas.units, path.length) if is_chained else None
    box = number(canvas.stated(one.size, unit), one.symbol)
    if stretch.repeats > 1:
        box = beside([plain(f"{stretch.repeats} @ "), box])
    distances = [one.start + share * (one.end - one.start) for share in (0.5, 0.42, 0.58, 0.3, 0.7, 0.85)]
    if canvas.label(box, ((path.at(at, offset + 1.8), path.outward(at)) for at in distances)) is None:
        away = math.copysign(1, offset)
        places = [
            (path.at(at, offset), sign * path.outward(at)) for sign in (away, -away) for at in distances
        ]
        canvas.lead(box, places, reach=9)


def _overall(
    canvas: Canvas, dimension: Dimension, path: Path, share: float
) -> tuple[Box, complex, tuple[complex, ...]]:
    """Draws a rise, or a radius at `share` of the length. Returns its label, and where that is to go."""
    box = _size(canvas, dimension)
    start, end = path.points[0], path.points[-1]
    if dimension.kind == "radius":
        distance = share * path.length
        inward = -path.outward(distance)
        depth = path.at(distance).imag - start.imag
        reach = min(
            dimension.size.value * path.scale * 0.45, 30 if abs(depth) > 45 or abs(depth) < 20 else 18
        )
        tail = path.at(distance, -max(reach, 12 + (abs(depth) < 20) * 14))
        canvas.arrow(tail, path.at(distance, -1.2))
        return box, tail, (inward, RIGHT, LEFT, DOWN)
    crown, foot = path.at(path.length / 2), (start + end) / 2
    canvas.line(Pen.CHAIN, start, end)
    dimension_line(canvas, (crown, foot))
    is_flat = abs(crown - foot) < 30
    return (box, foot, (DOWN,)) if is_flat else (box, foot + 0.35 * (crown - foot), (RIGHT, LEFT))


def _span(canvas: Canvas, dimension: Dimension, path: Path) -> None:
    start, end = path.points[0], path.points[-1]
    drop = max(canvas.bounds.bottom + 14 - start.imag, 27)
    dimension_line(canvas, (start + drop * DOWN, end + drop * DOWN), (start + 15 * DOWN, end + 15 * DOWN))
    canvas.callout(_size(canvas, dimension), (start + end) / 2 + drop * DOWN, UP, DOWN, gap=1.8)


def _name_places(canvas: Canvas, labels: Sequence[tuple[float, str]], path: Path, *, outside: bool) -> None:
    """Where they are too many for the length, only every second, third or so on is named."""
    boxes = [(distance, words(name, canvas.width / 3, symbols=False)) for distance, name in labels]
    stride = math.ceil(sum(box.width + 9 for _, box in boxes) / (path.length * path.scale)) or 1
    canvas.omitted += len(boxes) - len(boxes[::stride])
    for distance, name in boxes[::stride]:
        box = beside([Box(_CLEAR), name, Box(_CLEAR)]) if name.width < 8 else name
        side = path.outward(distance) * (1 if outside else -1)
        point, along = path.at(distance), side * DOWN
        nearby = [
            (point + gap * side + shift * along, side) for shift in (0, 4, -4, 6, -6, 8, -8) for gap in (3, 5)
        ]
        if path.is_straight:  # beside the support's mark, where no extension line runs
            sides = (RIGHT, LEFT) if distance > path.length / 2 else (LEFT, RIGHT)
            nearby += [(point + 7 * DOWN + gap * aside, aside) for gap in (11, 14) for aside in sides]
        if canvas.label(box, [*nearby, (point - 3 * side, -side)]) is None:
            canvas.callout(box, point, side, reach=2)


def _strip_sample(canvas: Canvas, centre: complex) -> None:
    canvas.shaded(*Rectangle.around([centre - 8 - 2j, centre + 8 + 2j]).corners)
