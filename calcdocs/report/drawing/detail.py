"""A detail to scale: outlines, chains of dimensions and labels."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import groupby, pairwise

from calcdocs.report.drawing.canvas import Canvas, Pen
from calcdocs.report.drawing.dimensions import dimension_line
from calcdocs.report.drawing.geometry import DOWN, LEFT, RIGHT, UP, Rectangle, direction
from calcdocs.report.drawing.legend import draw_legend
from calcdocs.report.drawing.lettering import words
from calcdocs.report.maths.boxes import Box
from calcdocs.report.printing import consistent_unit
from calcdocs.sketches import Chain, DetailSketch, Label, View, Wording
from calcdocs.trace import Quantity
from calcdocs.trace.figures import Point

_TALLEST, _LARGEST_SCALE = 160.0, 14.0  # points, and points per inch
_ARROW = 26.0
_WAYS = {"left": LEFT, "right": RIGHT, "top": UP, "bottom": DOWN}
_TIERS = {"left": 36.0, "right": 36.0, "top": 17.0, "bottom": 17.0}  # room for a line and its figures
_FIRST_TIER, _BESIDE = 10.0, 16.0
_PENS = {
    "part": Pen.STEEL,
    "hole": Pen.HOLLOW,
    "solid": Pen.SOLID,
    "edge": Pen.THIN,
    "hidden": Pen.DASHED,
    "center": Pen.CHAIN,
    "weld": Pen.MEMBER,
}
Placing = Callable[[Point], complex]


def draw_detail(canvas: Canvas, sketch: DetailSketch) -> None:
    extents = [_extent(view) for view in sketch.views]
    margins = [_margins(view) for view in sketch.views]
    fixed = sum(left + right for left, right in margins)
    wide = sum(extent.right - extent.left for extent in extents)
    tall = max(extent.bottom for extent in extents) - min(extent.top for extent in extents)
    room = max(canvas.width - fixed, canvas.width / 4)
    scale = min(room / max(wide, 1e-9), _TALLEST / max(tall, 1e-9), _LARGEST_SCALE)
    x, middles = max(canvas.width - fixed - wide * scale, 0.0) / 2, []
    for view, extent, (left, right) in zip(sketch.views, extents, margins, strict=True):
        _draw_view(canvas, view, _placing(x + left - extent.left * scale, scale))
        middles.append(x + left + (extent.right - extent.left) * scale / 2)
        x += left + (extent.right - extent.left) * scale + right
    under = canvas.bounds.bottom + 5
    for view, middle in zip(sketch.views, middles, strict=True):
        if view.title:
            canvas.put(
                words(view.title, canvas.width / len(middles), symbols=False), complex(middle, under), DOWN
            )
    unit = "inches" if canvas.units == "US" else "millimeters"
    notes = [*(_text(canvas, note) for note in sketch.notes), f"Dimensions are in {unit}."]
    draw_legend(canvas, [(None, note) for note in notes], 4)


def _placing(shift: float, scale: float) -> Placing:
    return lambda point: complex(point[0] * scale + shift, -point[1] * scale)


def _points(view: View) -> Iterator[Point]:
    for outline in view.outlines:
        yield from outline.points
    for chain in view.chains:
        yield from chain.points
    yield from (label.at for label in view.labels)


def _extent(view: View) -> Rectangle:
    return Rectangle.around(complex(x, -y) for x, y in _points(view))


def _margins(view: View) -> tuple[float, float]:
    counts = Counter(chain.side for chain in view.chains)
    return _BESIDE + counts["left"] * _TIERS["left"], _BESIDE + counts["right"] * _TIERS["right"]


def _draw_view(canvas: Canvas, view: View, at: Placing) -> None:
    for outline in view.outlines:
        points = [at(point) for point in outline.points]
        if outline.style == "behind":
            canvas.shaded(*points)
        else:
            canvas.line(_PENS[outline.style], *points)
    tails = [_arrow(canvas, label, at) for label in view.labels]
    bounds = Rectangle.around(map(at, _points(view)))
    edges = dict(zip(("left", "top", "right", "bottom"), bounds, strict=True))
    used: Counter[str] = Counter()
    figures = []
    for chain in view.chains:
        way = _WAYS[chain.side]
        away = _FIRST_TIER + used[chain.side] * _TIERS[chain.side]
        figures += _chain(canvas, chain, at, edges[chain.side] + (way.real + way.imag) * away)
        used[chain.side] += 1
    # Text comes last, so that it keeps clear of every line.
    for box, middle, way in figures:
        canvas.callout(box, middle, way, -way, gap=3)
    for label, tail in zip(view.labels, tails, strict=True):
        box, way = words(_text(canvas, label.wording), 110), _WAYS[label.side]
        canvas.callout(box, tail, way, way * 1j, way * -1j, gap=3.5, reach=9)


def _arrow(canvas: Canvas, label: Label, at: Placing) -> complex:
    """Returns where the label's words belong."""
    tip = at(label.at)
    if label.force is None:
        return tip
    tail = tip - _ARROW * direction(complex(label.force[0], -label.force[1]))
    canvas.arrow(tail, tip, 6, Pen.LINE)
    return tail


def _chain(canvas: Canvas, chain: Chain, at: Placing, level: float) -> list[tuple[Box, complex, complex]]:
    """Draws the lines, and returns each figure with its place and side."""
    way = _WAYS[chain.side]
    axis = 1 if way.real else 0

    def on_line(point: Point) -> complex:
        return complex(level, at(point).imag) if way.real else complex(at(point).real, level)

    steps = [pair for pair in pairwise(chain.points) if abs(pair[1][axis] - pair[0][axis]) > 1e-9]
    figures = []
    for size, equal in groupby(steps, lambda pair: round(abs(pair[1][axis] - pair[0][axis]), 6)):
        run = list(equal)
        first, last = run[0][0], run[-1][1]
        dimension_line(canvas, (on_line(first), on_line(last)), (at(first) + 2 * way, at(last) + 2 * way))
        text = f"{len(run)} @ " * (len(run) > 1) + _length(canvas, size)
        figures.append((words(text, canvas.width), (on_line(first) + on_line(last)) / 2, way))
    return figures


def _length(canvas: Canvas, inches: float) -> str:
    """With no unit. Whole sixteenths of an inch are written as fractions."""
    if canvas.units != "US":
        return f"{round(inches * consistent_unit('in', canvas.units).scale, 1):g}"
    if not math.isclose(inches * 16, round(inches * 16), abs_tol=1e-4):
        return f"{round(inches + 1e-9, 2):g}"  # a half rounds up, as in the steps
    whole, part = divmod(Fraction(round(inches * 16), 16), 1)
    return "-".join(str(term) for term in (whole, part) if term) or "0"


def _text(canvas: Canvas, wording: Wording) -> str:
    def written(part: str | Quantity) -> str:
        if isinstance(part, str):
            return part
        return _length(canvas, part.value) if part.unit == "in" else canvas.stated(part).pretty

    return "".join(map(written, wording))
