"""A column, standing on its foot: sideways loads on its left, and every caption on its right."""

from dataclasses import replace

from calcdocs.report.drawing.canvas import Canvas, Pen
from calcdocs.report.drawing.dimensions import dimension_line
from calcdocs.report.drawing.geometry import DOWN, LEFT, RIGHT, UP, Path, arc, tiers
from calcdocs.report.drawing.legend import draw_legend
from calcdocs.report.drawing.lettering import number, plain, stacked, words, wrapped
from calcdocs.report.drawing.load_lists import by_case, load_caption
from calcdocs.report.drawing.loads import curl, is_spread
from calcdocs.report.drawing.supports import draw_supports, ground
from calcdocs.report.maths.boxes import Box, beside
from calcdocs.sketches import AppliedLoad, MemberSketch

_HEIGHT, _BAND, _ARROW, _BRACKET = 120.0, 11.0, 20.0, 9.0
_MOST_BANDS, _FEW_CAPTIONS, _MOST_CAPTIONS = 4, 4, 18
_INDENT = 8.0
_DIMENSIONS = 96.0  # the room for them, left of the loads


def draw_column(canvas: Canvas, sketch: MemberSketch) -> None:
    length = sketch.axis[-1][1]
    spread = [load for load in sketch.loads if is_spread(load)]
    levels = tiers((load.start, load.end) for load in spread)
    reach = max(_ARROW + 6, 5 + (_BAND + 3) * min(max(levels, default=0) + 1, _MOST_BANDS))
    foot = min(_DIMENSIONS, canvas.width / 3) + reach + _HEIGHT * DOWN
    path = Path([foot, foot + _HEIGHT * UP], _HEIGHT / length)
    canvas.line(Pen.MEMBER, *path.points)
    sideways = [each for each in sketch.supports if each.kind == "pinned" and each.at > 0]
    others = tuple(each for each in sketch.supports if each not in sideways)
    legend = draw_supports(canvas, replace(sketch, supports=others, deck=False), path)
    for support in sideways:
        canvas.line(
            Pen.HOLLOW, *arc(path.at(support.at) + 5 * RIGHT + 4 * DOWN * (support.at == length), 3.5)
        )
        ground(canvas, path.at(support.at) + 9 * RIGHT + 4 * DOWN * (support.at == length), RIGHT, Pen.MARK)
    for load, level in zip(spread, levels, strict=True):
        if level < _MOST_BANDS:
            _band(canvas, load, path, 3 + level * (_BAND + 3))
    for load in sketch.loads:
        if not is_spread(load):
            _mark(canvas, load, path)
    _dimensions(canvas, sketch, path, reach)
    for at, letter in sketch.labels:
        canvas.callout(plain(letter), path.at(at) + 14 * RIGHT + 8 * DOWN, RIGHT, reach=2)
    _captions(canvas, sketch, path)
    if any(min(size.value for size in load.sizes) < 0 for load in sketch.loads):
        legend.append((None, "Negative loads act upwards, or to the left."))
    draw_legend(canvas, legend, max(canvas.bounds.left, 4))


def _height(load: AppliedLoad) -> float:
    return (load.start + load.end) / 2 if is_spread(load) else load.end


def _mark(canvas: Canvas, load: AppliedLoad, path: Path) -> None:
    point, is_positive = path.at(load.end), load.sizes[0].value >= 0
    if load.action in ("moment", "torque"):
        curl(canvas, point, 8.5, 1.0 if load.action == "moment" else 0.4)
        return
    if load.action == "axial" and (load.offset or load.end < path.length * 0.999):
        side = LEFT if load.offset and load.offset.value < 0 else RIGHT
        bracket = point + (_BRACKET if load.offset else 4) * side
        canvas.line(Pen.LINE, point, bracket)
        point = bracket
    away = UP if load.action == "axial" else LEFT
    ends = (point + (_ARROW + 1.5) * away, point + 1.5 * away)
    canvas.arrow(*(ends if is_positive else ends[::-1]), head=6, pen=Pen.LINE)


def _band(canvas: Canvas, load: AppliedLoad, path: Path, gap: float) -> None:
    largest = max(abs(size.value) for size in load.sizes) or 1
    first, last = (size.value / largest for size in load.sizes)
    low, high = (path.at(at) + gap * LEFT for at in (load.start, load.end))
    count, tails = max(1, round(abs(high - low) / 14)), []
    for step in range(count + 1):
        tip, share = low + (high - low) * step / count, first + (last - first) * step / count
        tails.append(tip + abs(share) * _BAND * LEFT)
        if abs(share) < 0.4 or load.action != "force":
            canvas.line(Pen.THIN, tip, tails[-1])
        else:
            canvas.arrow(*((tails[-1], tip) if share > 0 else (tip, tails[-1])), head=3.6)
    canvas.line(Pen.THIN, *tails)


def _dimensions(canvas: Canvas, sketch: MemberSketch, path: Path, reach: float) -> None:
    parts = [each for each in sketch.dimensions if each.kind == "along"]
    whole = [replace(each, end=path.length) for each in sketch.dimensions if each.kind == "span"]
    for tier, row in enumerate(filter(None, (parts, whole))):
        shift = (reach + 2 + 38 * tier) * LEFT
        for each in row:
            low, high = path.at(each.start), path.at(each.end)
            origins = (low + shift + 5 * RIGHT, high + shift + 5 * RIGHT)
            dimension_line(canvas, (low + shift, high + shift), origins)
        for each in row:
            middle = path.at((each.start + each.end) / 2) + shift + 3 * LEFT
            canvas.omitted += (
                canvas.label(number(canvas.stated(each.size), each.symbol), [(middle, LEFT)]) is None
            )


def _captions(canvas: Canvas, sketch: MemberSketch, path: Path) -> None:
    """From the top down. A leader joins the first caption at each height to the column."""
    groups = _captioned_together(
        sorted(sketch.loads, key=lambda load: (-_height(load), load.action == "force"))
    )
    canvas.omitted += len(groups[_MOST_CAPTIONS:])
    left, below, last = path.at(0).real + 40, path.at(path.length).imag - _ARROW - 4, None
    for load, *others in groups[:_MOST_CAPTIONS]:
        room, point = canvas.width - left - 4, path.at(_height(load))
        box = _list_of_cases(canvas, [load, *others], room) if others else _caption(canvas, load, room)
        if load.action != "force" and not is_spread(load):  # so that what acts at one level has one leader
            point += 0.7 * _ARROW * UP
        is_first = point != last
        top = max(below + 4, point.imag - 4) if is_first else below
        if is_first:
            canvas.line(
                Pen.GRID, point + 12 * RIGHT, complex(left - 14, point.imag), complex(left - 2, top + 4)
            )
        canvas.put(box, complex(left + box.width / 2, top), DOWN)
        below, last = top + box.ascent + box.descent + 1.5, point


def _captioned_together(loads: list[AppliedLoad]) -> list[list[AppliedLoad]]:
    """On a crowded sketch, point loads that differ only in their case and size share a caption."""
    groups: dict[object, list[AppliedLoad]] = {}
    for at, load in enumerate(loads):
        name = load.label.partition(", ")[2]
        is_alone = len(loads) <= _FEW_CAPTIONS or is_spread(load) or not name
        key = (name, load.end, load.action, load.offset and load.offset.value, load.axis)
        groups.setdefault(at if is_alone else key, []).append(load)
    return list(groups.values())


def _list_of_cases(canvas: Canvas, loads: list[AppliedLoad], room: float) -> Box:
    first = loads[0]
    offset = [plain(", "), number(canvas.stated(first.offset), f"e_{first.axis}")] if first.offset else []
    heading = f"{first.label.partition(', ')[2]}: {first.action}"
    title = beside([words(heading, room - beside(offset).width, symbols=False), *offset])
    sizes = wrapped(by_case(canvas, loads), room - _INDENT, flush_left=True)
    return stacked([title, beside([Box(_INDENT), sizes])], flush_left=True)


def _caption(canvas: Canvas, load: AppliedLoad, room: float) -> Box:
    offset = [plain(", "), number(canvas.stated(load.offset), f"e_{load.axis}")] if load.offset else []
    size = load_caption(canvas, load, room)
    line = beside([size, *offset])
    return line if line.width <= room else stacked([size, beside(offset[1:])])
