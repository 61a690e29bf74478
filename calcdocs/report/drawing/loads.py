"""Loads on a member's sketch, each with its size and case."""

import math
from collections.abc import Sequence
from functools import partial
from string import ascii_lowercase

from calcdocs.report.drawing.canvas import Canvas, Pen
from calcdocs.report.drawing.geometry import DOWN, LEFT, RIGHT, UP, Path, Rectangle, arc, direction, tiers
from calcdocs.report.drawing.legend import Sample
from calcdocs.report.drawing.lettering import plain, stacked
from calcdocs.report.drawing.load_lists import load_caption, load_list
from calcdocs.report.maths.boxes import Box, beside
from calcdocs.sketches import AppliedLoad

Places = list[tuple[complex, complex]]

MOST_TIERS = 6
STRIP_DEPTH = 6.0
_MOST_LINES = 6  # in the label of one arrow
_SHORT_LABEL = 2  # lines
_MOST_KEYS = 8
_ARROW, _BAND = 22.0, 9.0


def is_spread(load: AppliedLoad) -> bool:
    return load.end > load.start and load.action != "axial"


def draw_point_loads(
    canvas: Canvas, loads: Sequence[AppliedLoad], path: Path, *, in_plan: bool, lift: float
) -> list[tuple[Sample | None, str | Box]]:
    """`lift` is the depth of whatever lies on the member. Returns the legend."""
    groups: dict[tuple[float, str], list[AppliedLoad]] = {}
    for load in loads:
        if load.action == "axial":
            groups.setdefault((0.0, "axial"), []).append(load)
        elif not is_spread(load):
            groups.setdefault((load.start, "point"), []).append(load)
    targets = []
    for (distance, kind), group in groups.items():
        point, side = path.at(distance), UP
        if kind == "axial":
            target = _axial(canvas, path, pushes=max(group, key=_size).sizes[0].value >= 0)
        elif in_plan:
            _into_page(canvas, point)
            side = -path.outward(distance)
            target = point + 4 * side
        else:
            target = _point_marks(canvas, group, point, lift)
        targets.append((group, target, side))
    # Every arrow is drawn before any label, so that none runs through one.
    keys = _label_points(canvas, targets)
    has_points = in_plan and any(kind == "point" for _, kind in groups)
    return [*keys, *[(partial(_into_page, canvas), "Point load")] * has_points]


def draw_bands(canvas: Canvas, loads: Sequence[AppliedLoad], path: Path) -> None:
    """Distributed loads in elevation: in tiers, above everything drawn so far.

    Uniform loads that lie over one stretch and act in one direction share a band.
    """
    groups: dict[object, list[AppliedLoad]] = {}
    for at, load in enumerate(filter(is_spread, loads)):
        first, last = (size.value for size in load.sizes)
        groups.setdefault((load.start, load.end, load.action, first < 0) if first == last else at, []).append(
            load
        )
    spread = [max(group, key=_size) for group in groups.values()]
    reaches = [Rectangle.around(path.between(load.start, load.end)) for load in spread]
    captions = [
        load_list(canvas, group, max(reach.right - reach.left, 0.6 * canvas.width))
        for group, reach in zip(groups.values(), reaches, strict=True)
    ]
    spans = []
    for reach, caption in zip(reaches, captions, strict=True):
        half = caption.width / 2 + 3
        middle = min(max((reach.left + reach.right) / 2, half), canvas.width - half)
        spans.append((min(reach.left, middle - half), max(reach.right, middle + half)))
    levels = tiers(spans)
    canvas.omitted += sum(level >= MOST_TIERS for level in levels)
    for tier in range(MOST_TIERS):
        base = canvas.bounds.top - (5 if tier else 2)
        for load, reach, caption, level in zip(spread, reaches, captions, levels, strict=True):
            if level == tier:
                _band(canvas, load, complex(reach.left, base), complex(reach.right, base))
                canvas.put(caption, complex((reach.left + reach.right) / 2, base - _BAND - 1.5), UP)


def draw_strips(canvas: Canvas, loads: Sequence[AppliedLoad], path: Path) -> list[tuple[Box, Places]]:
    """Distributed loads in plan, as strips inside the curve. Returns captions, and where each may point."""
    groups: dict[tuple[float, float], list[AppliedLoad]] = {}
    for load in filter(is_spread, loads):
        groups.setdefault((load.start, load.end), []).append(load)
    captions = []
    for ((start, end), group), tier in zip(groups.items(), tiers(groups), strict=True):
        shown = group if tier < MOST_TIERS else []
        canvas.omitted += len(group) - len(shown)
        if shown:
            near = -5 - tier * STRIP_DEPTH
            outline = path.between(start, end, near) + path.between(start, end, near - STRIP_DEPTH + 2)[::-1]
            canvas.shaded(*outline)
            distances = (start + (end - start) * share for share in (0.5, 0.7, 0.3, 0.85, 0.15, 0.6, 0.4))
            places = [(path.at(distance, near - 2), -path.outward(distance)) for distance in distances]
            captions.append((load_list(canvas, shown, 0.4 * canvas.width), places))
    return captions


def draw_turned_loads(
    canvas: Canvas, loads: Sequence[AppliedLoad], path: Path
) -> tuple[list[tuple[Box, complex, tuple[complex, ...]]], list[tuple[Sample | None, str]]]:
    """Loads that are not vertical, drawn on the arch itself. Returns captions to place, and the legend."""
    captions: list[tuple[Box, complex, tuple[complex, ...]]] = []
    canvas.omitted += len(loads[MOST_TIERS:])
    for number_drawn, load in enumerate(loads[:MOST_TIERS]):
        count = round((load.end - load.start) * path.scale / 24) + 1
        reach = 10.0 if is_spread(load) else _ARROW
        marks: list[tuple[complex, tuple[complex, ...]]] = []
        for step in range(count):
            share = (step + (0.5 + 0.3 * number_drawn) % 1) / count
            distance = load.start + (load.end - load.start) * share
            point, outward = path.at(distance), path.outward(distance)
            if load.direction == "out-of-plane":
                _into_page(canvas, point - 7 * outward)
                marks.append((point - 11 * outward, (-outward,)))
                continue
            first, last = (size.value for size in load.sizes)
            heading = (-outward if load.direction == "radial" else RIGHT) * math.copysign(
                1, first + (last - first) * share
            )
            # The arrow stands outside the arch, whichever way it points.
            away = heading * math.copysign(1, (heading * outward.conjugate()).real)
            near = point + 2 * outward
            ends = (near, near + reach * away) if away == heading else (near + reach * away, near)
            canvas.arrow(*ends, head=3.6 if is_spread(load) else 6)
            marks.append((near + reach * away, (outward, away)))
        captions.append((load_caption(canvas, load), *marks[len(marks) * (1 + 2 * (number_drawn % 2)) // 4]))
    is_lateral = any(load.direction == "out-of-plane" for load in loads)
    return captions, [(partial(_into_page, canvas), "Load out of the plane")] * is_lateral


def _label_points(
    canvas: Canvas, targets: list[tuple[list[AppliedLoad], complex, complex]]
) -> list[tuple[Sample | None, str | Box]]:
    """A long list of loads stands under the sketch, and its letter at each arrow. Returns those lists."""
    letters: dict[object, str] = {}
    keys: list[tuple[Sample | None, str | Box]] = []
    # Where any list is keyed, all are, or their words would stand in the way of its letters.
    is_keyed = any(len(group) > _SHORT_LABEL for group, _, _ in targets)
    for group, target, side in sorted(targets, key=lambda one: one[1].real):
        content = tuple((load.label, load.action, f"{load.sizes[0].value:.9g}") for load in group)
        if is_keyed and content not in letters and len(letters) < _MOST_KEYS:
            letters[content] = f"({ascii_lowercase[len(letters)]})"
            listed = load_list(canvas, group, 0.8 * canvas.width - 24, flush_left=True)
            keys.append((None, beside([plain(f"{letters[content]} "), listed])))
        if content in letters:
            canvas.callout(plain(letters[content]), target, side)
        else:
            canvas.callout(stacked(load_caption(canvas, load) for load in group[:_MOST_LINES]), target, side)
            canvas.omitted += len(group[_MOST_LINES:])
    return keys


def _size(load: AppliedLoad) -> float:
    return max(abs(size.value) for size in load.sizes)


def _point_marks(canvas: Canvas, group: list[AppliedLoad], point: complex, lift: float) -> complex:
    """Returns the top of the marks."""
    forces = [load for load in group if load.action == "force"]
    foot, top = point + (lift + 1.5) * UP, point + 9 * UP
    if forces:
        top = foot + _ARROW * UP
        ends = (top, foot) if any(load.sizes[0].value >= 0 for load in forces) else (foot, top)
        canvas.arrow(*ends, head=6, pen=Pen.LINE)
    for action, flatness in (("moment", 1.0), ("torque", 0.4)):
        if any(load.action == action for load in group):
            curl(canvas, point, 8.5, flatness)
    return top


def curl(canvas: Canvas, centre: complex, radius: float, flatness: float) -> None:
    """A turning arrow: round for a moment, and seen from the side for a torque."""
    points = [
        centre + complex(p.real * flatness, p.imag) for p in arc(0j, radius, 0.7 * math.pi, 2.25 * math.pi)
    ]
    canvas.line(Pen.MARK if radius > 6 else Pen.THIN, *points)
    head = 0.5 * radius
    canvas.arrow(points[-1], points[-1] + 0.9 * head * direction(points[-1] - points[-2]), head)


def _axial(canvas: Canvas, path: Path, *, pushes: bool) -> complex:
    for distance, side in ((path.length, RIGHT), (0.0, LEFT)):
        away = path.outward(distance) * DOWN * side
        near, far = path.at(distance) + 5 * away, path.at(distance) + 26 * away
        canvas.arrow(*((far, near) if pushes else (near, far)), head=6, pen=Pen.LINE)
    return far + 2 * UP


def _into_page(canvas: Canvas, point: complex) -> None:
    canvas.line(Pen.HOLLOW, *arc(point, 3.6))
    for arm in (2.5 + 2.5j, 2.5 - 2.5j):
        canvas.line(Pen.MARK, point - arm, point + arm)


def _band(canvas: Canvas, load: AppliedLoad, left: complex, right: complex) -> None:
    first, last = (size.value / (_size(load) or 1) for size in load.sizes)
    count = max(1, round(abs(right - left) / (14 if load.action == "force" else 22)))
    tops = []
    for step in range(count + 1):
        foot, share = left + (right - left) * step / count, first + (last - first) * step / count
        top = foot + abs(share) * _BAND * UP
        tops.append(top)
        if abs(share) < 0.4:
            canvas.line(Pen.THIN, foot, top)
        elif load.action == "force":
            canvas.arrow(*((top, foot) if share > 0 else (foot, top)), head=3.6)
        else:
            curl(canvas, (foot + top) / 2, 0.4 * abs(top - foot), 0.5)
    canvas.line(Pen.THIN, *tops)
    canvas.line(Pen.GRID, left, right)
