"""The words for the loads on a sketch: one alone, or many that act at one place."""

from collections.abc import Iterator, Sequence

from calcdocs.report.drawing.canvas import Canvas
from calcdocs.report.drawing.lettering import number, plain, stacked, words, wrapped
from calcdocs.report.maths.boxes import Box, beside
from calcdocs.report.printing import Printed
from calcdocs.sketches import AppliedLoad

MOST_LISTED = 40
_ACTIONS = {"force": "", "torque": "torque ", "moment": "moment ", "axial": "axial "}


def load_caption(canvas: Canvas, load: AppliedLoad, room: float = 0.0) -> Box:
    """`room` is the width that it may take, if that is not the usual share of the canvas."""
    room = max(room, 30) if room else 0.6 * canvas.width
    first, last = (canvas.printer.friendly(size) for size in load.sizes)
    sizes = [number(first)] if first == last else [number(first.bare()), plain(" to "), number(last)]
    value = beside([plain(_ACTIONS[load.action]), *sizes] if _ACTIONS[load.action] else sizes)
    if not load.label.strip():
        return value
    name = words(f"{load.label.strip()}:", 0.75 * room, symbols=False)
    is_short = name.descent < 4 and name.width + value.width < room
    return beside([name, plain(" "), value]) if is_short else stacked([name, value])


def load_list(canvas: Canvas, loads: Sequence[AppliedLoad], room: float, *, flush_left: bool = False) -> Box:
    """As running text, with each source once: "roof: D 0.162, S 0.270 klf; D, self-weight: 0.0260 klf"."""
    canvas.omitted += len(loads[MOST_LISTED:])
    sources: dict[object, list[AppliedLoad]] = {}
    for at, load in enumerate(loads[:MOST_LISTED]):
        name = load.label.partition(", ")[2]
        is_even = load.sizes[0].value == load.sizes[1].value
        sources.setdefault((name, load.action) if name and is_even else at, []).append(load)
    pieces: list[Box] = []
    for some in sources.values():
        if pieces:
            pieces[-1] = beside([pieces[-1], plain(";  ")])
        if len(some) == 1:
            pieces.append(load_caption(canvas, some[0], room - 8))
            continue
        name = f"{some[0].label.partition(', ')[2]}: {_ACTIONS[some[0].action]}"
        parts = [words(name, room - 8, symbols=False), *by_case(canvas, some)]
        whole = beside(one for part in parts for one in (plain(" "), part))
        pieces += [wrapped(parts, room)] if whole.width < room - 8 else parts
    return wrapped(pieces, room, flush_left=flush_left)


def by_case(canvas: Canvas, loads: Sequence[AppliedLoad]) -> Iterator[Box]:
    """Such as "D 23.8," and "L 10.2 + 4.50 kips". A case has two sizes where a part of it is reduced."""
    cases: dict[str, list[Printed]] = {}
    for load in loads:
        cases.setdefault(load.label.partition(", ")[0], []).append(canvas.printer.friendly(load.sizes[0]))
    for left, (case, (*others, last)) in zip(range(len(cases))[::-1], cases.items(), strict=True):
        terms = (box for size in others for box in (number(size.bare()), plain(" + ")))
        end = [number(last.bare()), plain(",")] if left else [number(last)]
        yield beside([words(case, canvas.width / 4, symbols=False), plain(" "), *terms, *end])
