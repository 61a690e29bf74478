"""A cross-section, to scale, with its sizes."""

from collections.abc import Mapping
from typing import NamedTuple

from calcdocs import moved
from calcdocs.report.drawing.canvas import Canvas, Pen
from calcdocs.report.drawing.dimensions import measure
from calcdocs.report.drawing.geometry import DOWN, LEFT, RIGHT, UP, Rectangle, arc, direction
from calcdocs.report.drawing.legend import draw_legend
from calcdocs.report.drawing.lettering import number, plain, words
from calcdocs.report.maths.boxes import Box, beside
from calcdocs.report.printing import consistent_unit
from calcdocs.sketches import SectionSketch
from calcdocs.trace import Quantity

_LARGEST = 92.0  # points
_SIDE_ROOM = 150.0  # for labels, both sides together


class _Drawn(NamedTuple):
    """In inches, from the middle of the bounding box, with y downwards."""

    outlines: list[list[complex]]
    depth: str  # the names of its sizes
    widths: Mapping[str, complex]  # each starts at this point of the top or bottom face, and runs right
    thicknesses: Mapping[str, tuple[complex, complex]]  # a point on the wall, and the way out from it


def draw_section(canvas: Canvas, sketch: SectionSketch) -> None:
    profile = _profile(sketch.shape, sketch.sizes, sketch.is_turned)
    left, top, right, bottom = Rectangle.around([point for outline in profile.outlines for point in outline])
    room = max(30.0, min(_LARGEST, canvas.width - _SIDE_ROOM))
    scale = min(room / (right - left), _LARGEST / (bottom - top))

    def placed(point: complex) -> complex:
        return point.conjugate() if sketch.is_inverted else point

    def at(point: complex) -> complex:
        return placed(point) * scale + canvas.width / 2

    def size(name: str) -> Box:
        return _length(canvas, sketch.sizes[name], name)

    for outline in profile.outlines:
        canvas.line(Pen.STEEL, *map(at, outline))
    top_left, top_right, _, bottom_left = (
        at(placed(corner)) for corner in Rectangle(left, top, right, bottom).corners
    )
    if sketch.slab:
        _slab(canvas, (top_left + top_right) / 2, abs(top_right - top_left), sketch.slab, scale)
    for _, (x, y) in sketch.points:
        canvas.line(Pen.SOLID, *arc(at(complex(x, -y)), 1.7))
    measure(canvas, top_left, bottom_left, 14 * LEFT, size(profile.depth))
    for name, start in profile.widths.items():
        way = UP if placed(start).imag < 0 else DOWN
        measure(canvas, at(start), at(start + sketch.sizes[name]), 14 * way, size(name))
    for name, (point, way) in profile.thicknesses.items():
        canvas.arrow(at(point) + 14 * placed(way), at(point))
        canvas.callout(size(name), at(point) + 14 * placed(way), RIGHT, DOWN)
    for name, (x, y) in sketch.points:
        way = direction(placed(complex(x, -y)))
        sides = (UP if way.imag < 0 else DOWN, RIGHT if way.real >= 0 else LEFT, way, LEFT)
        canvas.callout(words(name, canvas.width / 3), at(complex(x, -y)), *sides, gap=3.5)
    draw_legend(canvas, [], 4)


def _length(canvas: Canvas, inches: float, symbol: str = "") -> Box:
    return number(canvas.stated(Quantity(inches, "in"), consistent_unit("in", canvas.units)), symbol)


def _slab(canvas: Canvas, middle: complex, flange: float, slab: tuple[float, float], scale: float) -> None:
    """A wide slab is cut short, and its ends are left open."""
    width, thickness = slab
    half = min(width * scale, flange + 50) / 2
    area = Rectangle.around([middle - half, middle + half + min(thickness * scale, _LARGEST) * UP])
    first, second, third, fourth = area.corners
    canvas.line(Pen.SHADE, *area.corners)
    canvas.line(Pen.MARK, first, second)
    canvas.line(Pen.MARK, fourth, third)
    for end in ((first, fourth), (second, third)):
        canvas.line(Pen.MARK if 2 * half >= width * scale else Pen.CHAIN, *end)
    caption = beside([plain("Slab, "), _length(canvas, width), plain(" × "), _length(canvas, thickness)])
    canvas.callout(caption, (first + second) / 2, UP)


def _profile(shape: str, sizes: Mapping[str, float], is_turned: bool) -> _Drawn:
    if shape in ("tube", "round-bar"):
        radius = sizes["D"] / 2
        circles = [
            [point * r / 100 for point in arc(0j, 100)] for r in (radius, radius - sizes.get("t", radius))
        ]
        slant = direction(1 - 1j)
        wall = {"t": (radius * slant, slant)} if shape == "tube" else {}
        return _Drawn(circles if wall else circles[:1], "D", {}, wall)
    if shape == "flat-bar":
        x, y = sizes["t"] / 2, sizes["b"] / 2
        return _Drawn([_box(x, y)], "b", {"t": complex(-x, y)}, {})
    if shape == "box":
        x, y = sizes["B"] / 2, sizes["H"] / 2
        walls = {"t_w": (complex(x, 0.3 * y), RIGHT), "t_f": (complex(0.5 * x, -y), direction(1 - 1j))}
        outlines = [_box(x, y), _box(x - sizes["t_w"], y - sizes["t_f"])]
        return _Drawn(outlines, "H", {"B": complex(-x, y)}, walls)
    if shape == "angle":
        depth, width = ("b", "d") if is_turned else ("d", "b")
        x, y, t = sizes[width] / 2, sizes[depth] / 2, sizes["t"]
        outline = _angle(-x, {"d": 2 * y, "b": 2 * x, "t": t})
        return _Drawn([outline], depth, {width: complex(-x, y)}, {"t": (complex(t - x, 0), RIGHT)})
    if shape == "double-angle":
        back, y = sizes["s_gap"] / 2, sizes["d"] / 2
        right = [point.conjugate() for point in _angle(back, sizes)]
        walls = {"t": (complex(back + sizes["t"], 0), RIGHT)}
        return _Drawn([right, [-point.conjugate() for point in right]], "d", {"b": complex(back, -y)}, walls)
    return _flanged(shape, sizes)


def _angle(back: float, sizes: Mapping[str, float]) -> list[complex]:
    """With its heel at the bottom left."""
    b, y, t = sizes["b"], sizes["d"] / 2, sizes["t"]
    corners = [(0, -y), (t, -y), (t, y - t), (b, y - t), (b, y), (0, y)]
    return [complex(back + across, down) for across, down in corners]


def _box(x: float, y: float) -> list[complex]:
    return Rectangle(-x, -y, x, y).corners


def _flanged(shape: str, sizes: Mapping[str, float]) -> _Drawn:
    top, bottom = ("f", "f") if "b_f" in sizes else ("f1", "f2")
    b, t_f, b_2, t_2 = (sizes[f"{size}_{flange}"] for flange in (top, bottom) for size in "bt")
    y, w = sizes["d"] / 2, sizes["t_w"] / 2
    # The left and right edges of the top flange, the web and the bottom flange.
    upper, web, lower = {
        "I": ((-b / 2, b / 2), (-w, w), (-b_2 / 2, b_2 / 2)),
        "tee": ((-b / 2, b / 2), (-w, w), (-w, w)),
        "channel": ((-b / 2, b / 2), (-b / 2, 2 * w - b / 2), (-b / 2, b / 2)),
        "zee": ((-w, b - w), (-w, w), (w - b, w)),
    }[shape]
    levels = ((upper, -y), (upper, t_f - y), (web, t_f - y), (web, y - t_2), (lower, y - t_2), (lower, y))
    outline = [complex(edges[1], level) for edges, level in levels]
    outline += [complex(edges[0], level) for edges, level in reversed(levels)]
    walls = {
        f"t_{top}": (complex(upper[1], t_f / 2 - y), direction(2 + 1j)),
        "t_w": (complex(web[1], 0.25 * y), RIGHT),
    }
    # Where both flanges have one name, the bottom one takes the dimension.
    widths = {f"b_{top}": complex(upper[0], -y)}
    if shape != "tee":
        widths[f"b_{bottom}"] = complex(lower[0], y)
    if top != bottom:
        walls["t_f2"] = complex(lower[1], y - t_2 / 2), direction(2 - 1j)
    return _Drawn([outline], "d", widths, walls)


moved.keep_old_names(__name__)
