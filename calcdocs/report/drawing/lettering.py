"""The text of a drawing, as boxes whose sizes are known."""

from collections.abc import Iterable, Iterator

from calcdocs.report.maths import atoms
from calcdocs.report.maths.boxes import Box, beside, placed, text
from calcdocs.report.printing import Printed, Unit
from calcdocs.report.printing.symbols import split_prose

SIZE = 8.0
_LEADING = 1.2 * SIZE


def words(sentence: str, limit: float, *, symbols: bool = True) -> Box:
    """Wrapped to `limit` points. Users' text is set without `symbols`, so that it stays as typed."""
    return _wrapped(_words(sentence, limit, symbols), limit)


def _words(sentence: str, limit: float, symbols: bool) -> Iterator[list[Box]]:
    """Each word whole, or letter by letter if it is too long for a line."""
    printable = "".join(character if character.isprintable() else " " for character in sentence)
    for word in printable.split():
        is_letter = len(word) == 1 and word.isalpha() and (word not in "aAI" or word == sentence)
        parts = split_prose(word) if symbols and not is_letter else [(word, symbols)]
        box = beside(atoms.symbol(part, SIZE) if is_symbol else text(part, SIZE) for part, is_symbol in parts)
        yield [box] if box.width <= limit else [text(one, SIZE) for one in word]


def wrapped(boxes: Iterable[Box], limit: float, *, flush_left: bool = False) -> Box:
    """With spaces between them, in lines of at most `limit` points."""
    return _wrapped(([box] for box in boxes), limit, flush_left)


def _wrapped(pieces_of_words: Iterable[list[Box]], limit: float, flush_left: bool = False) -> Box:
    space = text(" ", SIZE)
    lines: list[Box] = []
    for pieces in pieces_of_words:
        for position, piece in enumerate(pieces):
            gap = Box(0) if position else space
            if lines and lines[-1].width + gap.width + piece.width <= limit:
                lines[-1] = beside([lines[-1], gap, piece])
            else:
                lines.append(piece)
    return stacked(lines, flush_left=flush_left)


def number(printed: Printed, symbol: str = "") -> Box:
    """`symbol = value`, or the value alone."""
    name = [atoms.symbol(symbol, SIZE), text(" = ", SIZE)] if symbol else []
    return beside([*name, atoms.value(printed, SIZE, "")])


def plain(characters: str) -> Box:
    return text(characters, SIZE)


def with_unit(label: str, unit: Unit, limit: float, *, under: str = "") -> Box:
    """`Moment M_x (kip-ft)`. `under` is a load combination, whose letters are no symbols."""
    pieces = [*_words(label + "," * bool(under), limit, True), *_words(under, limit, False)]
    if unit.parts:
        name = plain("degrees") if unit.text == "°" else atoms.unit(unit, SIZE)
        pieces.append([beside([plain("("), name, plain(")")])])
    return _wrapped(pieces, limit)


def stacked(lines: Iterable[Box], *, flush_left: bool = False) -> Box:
    """One under another, and centred unless `flush_left`."""
    boxes = list(lines) or [Box(0)]
    width = max(box.width for box in boxes)
    parts, y = [], 0.0
    for box in boxes:
        parts.append((0.0 if flush_left else (width - box.width) / 2, y, box))
        y += max(_LEADING, box.descent + 0.85 * SIZE)
    return placed(*parts)
