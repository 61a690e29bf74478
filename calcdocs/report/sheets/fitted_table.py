"""Tables that always fit the sheet's width."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from calcdocs.report.fonts import Face
from calcdocs.report.sheets.block import HAIRLINE, LEADING, Align, Block, Link
from calcdocs.report.sheets.text import Text, ems, longest_word, plain

SIZE = 9.0
_GUTTER = 9.0
_AIR = 12.0  # added to each column, where there is room
_APART = 10.0  # more, between a number and the text that follows it
PADDING = 1.0
_WIDEST_WORD = 110.0  # a longer word is broken, so that it cannot crowd out the other columns
_BAR_WIDTH, _BAR_LIMIT = 44.0, 1.25
_SHEET_WIDTH = 24.0


class Bar(NamedTuple):
    ratio: float


class SheetOf(NamedTuple):
    """The number of the sheet that holds a target."""

    target: str


Cell = Text | Bar | SheetOf


class Column(NamedTuple):
    """Spare width goes to the columns that stretch, or else to all."""

    heading: Text
    align: Align = "left"
    stretch: bool = False
    indent: float = 0.0
    is_ruled: bool = False  # a rule on its left parts it from another table


@dataclass(frozen=True)
class Row:
    cells: Sequence[Cell]
    names: tuple[str, ...] = ()
    link: str = ""
    changed: str = ""  # the revision's tag, if the row is to be marked
    role: str = "row"


@dataclass(frozen=True)
class Grid:
    head: Block | None
    rows: list[Block]

    @property
    def height(self) -> float:
        return sum(row.height for row in self.rows)

    def cut(self, height: float) -> list["Grid"]:
        """Into tables whose rows take no more than this height."""
        pieces = [Grid(self.head, [])]
        for row in self.rows:
            if pieces[-1].rows and pieces[-1].height + row.height > height:
                last = pieces[-1].rows  # a group's title goes with its first row
                pieces.append(
                    Grid(self.head, [last.pop()] if len(last) > 1 and last[-1].role != "row" else [])
                )
            pieces[-1].rows.append(row)
        return pieces


def column(heading: str, align: Align = "left", *, stretch: bool = False) -> Column:
    return Column(plain(heading, Face.BOLD), align, stretch)


def grids(columns: Sequence[Column], rows: Sequence[Row], width: float, keys: int = 1) -> list[Grid]:
    """One table; or several that each repeat the first `keys` columns, if one would be too wide."""
    if not rows:
        return []
    columns = [*columns[:1], *(_set_apart(*pair) for pair in pairwise(columns))]
    extents = [_extent(one, [row.cells[at] for row in rows]) for at, one in enumerate(columns)]
    groups: list[list[int]] = [[]]
    for at in range(len(columns)):
        if len(groups[-1]) > keys and sum(extents[each][0] + _GUTTER for each in (*groups[-1], at)) > width:
            groups.append(list(range(keys)))
        groups[-1].append(at)
    found = []
    for group in groups:
        chosen = [columns[at] for at in group]
        widths = _widths(chosen, [extents[at] for at in group], width - _GUTTER * len(group))
        head = _row(Row([one.heading for one in columns], role="head"), group, chosen, widths)
        body = [_row(row, group, chosen, widths) for row in rows]
        found.append(Grid(head if head.runs else None, body))
    return found


def comfortable_width(columns: Sequence[Column], rows: Sequence[Row]) -> float:
    """At which no cell wraps, and no heading takes more than two lines."""
    columns = [*columns[:1], *(_set_apart(*pair) for pair in pairwise(columns))]
    total = 0.0
    for at, one in enumerate(columns):
        cells = _extent(one._replace(heading=()), [row.cells[at] for row in rows])[1]
        heading = one.indent + SIZE * max(longest_word(one.heading), 0.62 * ems(one.heading))
        total += max(cells, heading) + _GUTTER
    return total


def _set_apart(before: Column, one: Column) -> Column:
    """A bar has no heading, and stays beside its ratio."""
    is_close = before.align == "right" and one.align == "left" and one.heading
    return one._replace(indent=_APART) if is_close else one


def _extent(heading: Column, cells: list[Cell]) -> tuple[float, float, float]:
    """A column's least width, that at which no cell wraps, and that at which its heading does not."""
    least = most = SIZE * longest_word(heading.heading)
    for cell in set(cells):
        if isinstance(cell, Bar | SheetOf):
            least = max(least, _BAR_WIDTH if isinstance(cell, Bar) else _SHEET_WIDTH)
        else:
            whole = SIZE * ems(cell)
            least = max(least, whole if whole < 62 else SIZE * longest_word(cell))
            most = max(most, whole)
    least = min(max(least, SIZE), _WIDEST_WORD)
    most = max(least, most)
    indent = heading.indent
    return indent + least, indent + most, indent + max(most, SIZE * ems(heading.heading))


def _widths(columns: Sequence[Column], extents: list[tuple[float, float, float]], room: float) -> list[float]:
    widths, *wishes = ([extent[at] for extent in extents] for at in range(3))
    # Cells come before headings, and the columns that need least come first, so that only long text wraps.
    for wished in wishes:
        needs = sorted(
            (wish - width, at) for at, (wish, width) in enumerate(zip(wished, widths, strict=True))
        )
        for served, (need, at) in enumerate(needs):
            widths[at] += min(need, (room - sum(widths)) / (len(columns) - served))
    air = min(_AIR, (room - sum(widths)) / len(columns) / 2)
    widths = [width + air for width in widths]
    takers = [at for at, one in enumerate(columns) if one.stretch] or range(len(columns))
    share = (room - sum(widths)) / len(takers)
    return [width + share * (at in takers) for at, width in enumerate(widths)]


def _row(row: Row, group: list[int], columns: Sequence[Column], widths: list[float]) -> Block:
    block = Block(sum(widths) + _GUTTER * len(widths), row.role, names=row.names)
    x, line_end = _GUTTER / 2, PADDING + SIZE * LEADING
    bottom, rules = line_end, []
    for at, one, width in zip(group, columns, widths, strict=True):
        cell = row.cells[at]
        rules += [x + (one.indent - _GUTTER) / 2] * one.is_ruled
        if isinstance(cell, Bar):
            _draw_bar(block, cell.ratio, x)
        elif isinstance(cell, SheetOf):
            block.links.append(Link("sheet", cell.target, x, PADDING, x + width, line_end))
        else:
            end = block.write(cell, x + one.indent, PADDING, width - one.indent, SIZE, one.align)
            bottom = max(bottom, end)
        x += width + _GUTTER
    block.height = bottom + PADDING
    for x in rules:
        block.fill(x, 0, HAIRLINE, block.height)
    if row.link:
        block.links.append(Link("jump", row.link, 0, 0, block.width, block.height))
    if row.changed:
        block.mark_changed(row.changed)
    return block


def _draw_bar(block: Block, ratio: float, x: float) -> None:
    """The frame ends at 1.0, so a failing bar runs out of it."""
    unity, top = _BAR_WIDTH / _BAR_LIMIT, PADDING + 2.2
    block.frame(x, top, unity, 6)
    block.fill(x, top + 1.3, unity * min(ratio, _BAR_LIMIT), 3.4)
