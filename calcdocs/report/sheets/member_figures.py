"""Sets a member's drawings and tables, side by side where they are narrow."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from calcdocs.report.drawing import Drawing, draw
from calcdocs.report.sheets.figures import continued, in_short_pieces
from calcdocs.report.sheets.fitted_table import comfortable_width
from calcdocs.report.sheets.many_combinations import governing_rows
from calcdocs.report.sheets.ratio_tables import is_of_ratios, turned, without_gaps
from calcdocs.report.sheets.tables import TableSetter
from calcdocs.sketches import MemberSketch, SectionSketch
from calcdocs.trace import MemberResult
from calcdocs.trace.figures import Figure, Plot, Table

_SECTION_SKETCH_WIDTH = 200.0
_GUTTER = 12.0  # as in package.css
_NARROWEST = 135.0
_MOST_ROWS_ABREAST = 14  # tables that stand side by side cannot run on to the next sheet
_MOST_ABREAST = 3
_BETWEEN_PARTS = 10.0
_NOTE_LETTER = 3.6  # the usual width of one
_PANELS_IN_A_PIECE = 6

T = TypeVar("T")
Drawings = dict[int, tuple[Figure, Drawing]]  # by the identity of a figure, which it keeps alive
Shown = dict[str, Any]
Say = Callable[[str], object]  # makes HTML or a phrase of a sentence


@dataclass(frozen=True)
class FigureSetter:
    result: MemberResult
    tables: TableSetter
    say: Say
    is_abridged: bool = False  # tables by combination keep only the rows that govern
    drawings: Drawings = field(default_factory=dict)  # which it fills, for the review page to use again
    _tables: dict[tuple[str, int], tuple[Table, Any]] = field(default_factory=dict, init=False)

    def rows(self, figures: Sequence[Figure]) -> list[list[Shown]]:
        """Drawings that share a row stand side by side. A table has a row, and may be `beside` the last."""
        return [row for shelf in self._shelves(figures) for row in self._shelf(shelf)]

    def have_room_for(self, figures: Sequence[Figure], more: Sequence[Figure]) -> bool:
        """Whether these are a few tables that would stand beside the last of `figures`."""
        if not (figures and 0 < len(more) < _MOST_ABREAST and all(isinstance(one, Table) for one in more)):
            return False
        return len(self._shelves([*figures, *more])) == len(self._shelves(figures))

    def _shelves(self, figures: Sequence[Figure]) -> list[list[tuple[Figure, float]]]:
        shelves: list[list[tuple[Figure, float]]] = []
        # Tables follow the drawings, so that narrow ones can stand side by side.
        ordered = sorted(figures, key=lambda one: isinstance(one, Table))
        for whole in continued(
            piece for one in ordered for piece in in_short_pieces(one, _PANELS_IN_A_PIECE)
        ):
            figure = (
                self._once(governing_rows, whole) if self.is_abridged and isinstance(whole, Table) else whole
            )
            if not (width := self._least_width(figure)):
                continue
            if shelves and self._fits(shelves[-1], figure, width):
                shelves[-1].append((figure, width))
            else:
                shelves.append([(figure, width)])
        return shelves

    def _once(self, work: Callable[[Table], T], table: Table) -> T:
        """A table is measured several times before it is set."""
        if (key := (work.__name__, id(table))) not in self._tables:
            self._tables[key] = table, work(table)
        found: T = self._tables[key][1]
        return found

    def _parts(self, table: Table) -> list[Table]:
        if not is_of_ratios(table):
            return [table]
        parts = without_gaps(table, self.result.governing_checks)
        # A part of a shortened table, which has a note, needs none of the rows that were kept for the others.
        parts = [governing_rows(part, 0) for part in parts] if self.is_abridged and table.note else parts
        return [self._shorter_way(part) for part in parts]

    def _shorter_way(self, part: Table) -> Table:
        """A table of many checks may be better with a row for each."""
        if len(part.rows) + 2 >= len(part.headings) or self._once(self._needed, part) <= self.tables.width:
            return part
        return min(turned(part), part, key=self._set_height)

    def _set_height(self, table: Table) -> float:
        grids = self.tables.tabulated(table)
        return sum(
            grid.height + 2 * grid.head.height for grid in grids if grid.head
        )  # a tall head reads badly

    def _bands(self, table: Table, width: float) -> list[tuple[list[Table], float]]:
        """Its parts, side by side as far as they fit, with the width that each band of them needs."""
        bands: list[tuple[list[Table], float]] = []
        for part in self._once(self._parts, table):
            needed = self._once(self._needed, part)
            if bands and (together := bands[-1][1] + _BETWEEN_PARTS + needed) <= width:
                bands[-1] = [*bands[-1][0], part], together
            else:
                bands.append(([part], needed))
        return bands

    def _lines(self, table: Table, width: float) -> int:
        """About how many it takes, with its title and note."""
        rows = sum(1 + max(len(part.rows) for part in band) for band, _ in self._bands(table, width))
        return 1 + rows + math.ceil(_NOTE_LETTER * len(table.note) / width)

    def _needed(self, table: Table) -> float:
        return max(_NARROWEST, comfortable_width(*self.tables.contents(table)))

    def _least_width(self, figure: Figure) -> float:
        """Zero for a table that has nothing new to say."""
        if isinstance(figure, Table):
            return max((self._once(self._needed, one) for one in self._once(self._parts, figure)), default=0)
        if isinstance(figure, SectionSketch):
            return _SECTION_SKETCH_WIDTH
        if isinstance(figure, MemberSketch):
            return self.tables.width - _SECTION_SKETCH_WIDTH - _GUTTER
        return (self.tables.width - _GUTTER) / 2 if isinstance(figure, Plot) else self.tables.width

    def _fits(self, shelf: list[tuple[Figure, float]], figure: Figure, width: float) -> bool:
        together = [*(one for one, _ in shelf), figure]
        are_short = all(isinstance(one, Table) and len(one.rows) <= _MOST_ROWS_ABREAST for one in together)
        is_pair = [type(one) for one in together] in ([MemberSketch, SectionSketch], [Plot, Plot])
        needed = sum(least + _GUTTER for _, least in shelf) + width
        if not (are_short or is_pair) or needed > self.tables.width + 0.01:
            return False
        if not isinstance(figure, Table):
            return True
        before = [(one, least) for one, least in shelf if isinstance(one, Table)]
        apart = self._height(before) + self._lines(figure, self.tables.width)
        return self._height([*before, (figure, width)]) <= apart

    def _height(self, shelf: list[tuple[Table, float]]) -> int:
        stretch = (self.tables.width - _GUTTER * (len(shelf) - 1)) / sum(least for _, least in shelf)
        return max(self._lines(table, least * stretch) for table, least in shelf)

    def _shelf(self, shelf: list[tuple[Figure, float]]) -> Iterator[list[Shown]]:
        room = self.tables.width - _GUTTER * (len(shelf) - 1) - 0.05 * (len(shelf) > 1)
        stretch = room / sum(least for _, least in shelf)
        shown = [self._figure(figure, least * stretch) for figure, least in shelf]
        if isinstance(shelf[0][0], Table):
            yield from ([one | {"beside": at > 0}] for at, one in enumerate(shown))
        else:
            yield shown

    def _figure(self, figure: Figure, width: float) -> Shown:
        shown = {
            "title": self.say(figure.title),
            "note": self.say(getattr(figure, "note", "")),
            "width": width,
        }
        if isinstance(figure, Table):
            # Across a whole sheet, the eye loses its row between a few narrow columns.
            parts = (
                self.tables.tabulated(first, min(width, 2 * needed), others)
                for (first, *others), needed in self._bands(figure, width)
            )
            return shown | {"tables": [grid for part in parts for grid in part], "drawing": None}
        size = _SECTION_SKETCH_WIDTH if isinstance(figure, SectionSketch) else width
        drawing = draw(figure, self.tables.printer.units, size)
        self.drawings[id(figure)] = figure, drawing
        return shown | {"tables": [], "drawing": drawing}
