"""The key under a drawing."""

from collections.abc import Callable, Iterable

from calcdocs.report.drawing.canvas import Canvas
from calcdocs.report.drawing.geometry import DOWN, RIGHT
from calcdocs.report.drawing.lettering import words
from calcdocs.report.maths.boxes import Box

Sample = Callable[[complex], None]  # draws a mark, centred on a point
_SAMPLE_WIDTH, _GAP = 24.0, 12.0


def draw_legend(canvas: Canvas, entries: Iterable[tuple[Sample | None, str | Box]], left: float) -> None:
    """In rows below everything drawn so far. It also owns up to any labels that were left out."""
    entries = list(entries)
    if canvas.omitted:
        count = "1 label is" if canvas.omitted == 1 else f"{canvas.omitted:,} labels are"
        entries.append((None, f"{count} left out for want of room."))
        canvas.omitted = 0
    x, top, was_list = left, canvas.bounds.bottom + 6, False
    for sample, meaning in entries:
        box = words(meaning, canvas.width - left - _SAMPLE_WIDTH - 4) if isinstance(meaning, str) else meaning
        indent = _SAMPLE_WIDTH if sample else 0
        if x > left and (
            x + indent + box.width > canvas.width - 4 or isinstance(meaning, Box) is not was_list
        ):
            x, top = left, canvas.bounds.bottom + 3
        if sample:
            sample(complex(x + 10, top + 4))
        canvas.put(box, complex(x + indent, top) + RIGHT * box.width / 2, DOWN)
        x, was_list = x + indent + box.width + _GAP, isinstance(meaning, Box)
