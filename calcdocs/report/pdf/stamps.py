"""Text that is added as sheets are joined, so that a member's sheets do not depend on it."""

from calcdocs.report.fonts import Face, text_width
from calcdocs.report.maths import Run
from calcdocs.report.pdf.part import Rectangle
from calcdocs.report.sheets import fitted_table
from calcdocs.report.sheets.block import ASCENT, LEADING, Block, Link
from calcdocs.report.sheets.text import plain, wrapped

_SIZES = (9.5, 8.5, 7.5, 6.0)
_FACES = {"state": Face.BOLD, "subject": Face.BOLD, "continued": Face.ITALIC}


def field_runs(name: str, value: str, box: Rectangle) -> list[Run]:
    """A field of the title block, in the largest size that fits. What still does not fit is cut short."""
    left, top, right, bottom = box
    face = _FACES.get(name, Face.ROMAN)
    value = " ".join(value.split())
    for size in _SIZES:
        room = int((bottom - top) / (size * LEADING))
        if len(wrapped(plain(value, face), (right - left) / size)) <= room:
            break
    room = max(room, 1)
    while len(value) > 1 and len(wrapped(plain(value, face), (right - left) / size)) > room:
        value = value[:-2] + "…"
    block = Block(right - left)
    height = len(wrapped(plain(value, face), block.width / size)) * size * LEADING
    block.write(plain(value, face), left, (top + bottom - height) / 2, block.width, size)
    return block.runs


def sheet_number_runs(link: Link, number: int) -> list[Run]:
    """Set against the right of the link's box."""
    text, size = str(number), fitted_table.SIZE
    return [
        Run(link.right - text_width(text, Face.ROMAN, size), link.top + size * ASCENT, text, Face.ROMAN, size)
    ]
