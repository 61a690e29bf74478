"""A member's tables: its verdict, its keys, its given values and its own tabulations."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import zip_longest
from typing import Any

from calcdocs.report.fonts import Face
from calcdocs.report.printing import Printer, Unit, ratio_text
from calcdocs.report.printing.phrases import symbol_phrase, unit_phrase, value_phrase
from calcdocs.report.sheets import fitted_table
from calcdocs.report.sheets.fitted_table import (
    Bar,
    Column,
    Grid,
    Row,
    SheetOf,
    column,
    comfortable_width,
    grids,
)
from calcdocs.report.sheets.given_values import Forms, GivenSetter
from calcdocs.report.sheets.numbering import Group, Section, scope_label
from calcdocs.report.sheets.stated_keys import stated_tables, unprinted
from calcdocs.report.sheets.symbols_in_text import Wording
from calcdocs.report.sheets.text import Span, Text, plain, typeset
from calcdocs.report.table_amounts import check_amounts, column_cells, shared_unit
from calcdocs.trace import Check, Status, Step
from calcdocs.trace.figures import Cell, Table
from calcdocs.trace.step import VERDICTS

DASH: Text = (Span("—", Face.ROMAN),)  # `plain` would load a font on import
_CLOSE = 0.01
_LONG_NAME, _FEW_ROWS = 22, 4  # characters, and rows
_CROWDED = 1.1
_PRINTED_ABOVE = ("title", "notes")


def verdict_cells(ratio: float | None, status: Status) -> list[fitted_table.Cell]:
    """A ratio, its bar and its result."""
    face = Face.ROMAN if status is Status.PASS else Face.BOLD
    bar: fitted_table.Cell = () if ratio is None else Bar(ratio)
    return [plain(ratio_text(ratio), face), bar, plain(VERDICTS[status], Face.BOLD)]


def verdict_columns() -> list[Column]:
    return [column("Ratio", "right"), column(""), column("Result")]


def _keys_of_long_names(checks: Sequence[Check]) -> dict[str | None, str]:
    """Numbers for the combinations whose names may take a second line in row after row."""
    names = [one.combination for one in checks if len(scope_label(one.combination, one.segment)) > _LONG_NAME]
    is_worth_it = len(names) > _FEW_ROWS and len(names) > len(set(names))
    distinct = dict.fromkeys(filter(None, names)) if is_worth_it else {}
    return {name: f"[{at}]" for at, name in enumerate(distinct, 1)}


def _unit_name(unit: Unit) -> Text:
    return plain("deg") if unit.text == "°" else typeset(unit_phrase(unit))


@dataclass(frozen=True)
class TableSetter:
    printer: Printer
    wording: Wording
    numbers: Mapping[str, str]
    width: float
    forms: Forms = field(default_factory=dict)
    in_tables: Collection[Step] = ()  # inputs that are numbered where a table lists them

    def verdict(self, checks: Sequence[Check], *, with_sheets: bool = True) -> list[Grid]:
        columns = [
            column("Check", stretch=True),
            column("Where"),
            column("Required", "right"),
            column("Available", "right"),
            *verdict_columns(),
            column("Step", "right"),
            column("Sheet", "right"),
        ]
        rows, keys = [self._verdict_cells(check, {}) for check in checks], _keys_of_long_names(checks)
        if keys and comfortable_width(columns, [*map(Row, rows)]) > _CROWDED * self.width:
            rows = [self._verdict_cells(check, keys) for check in checks]
        else:
            keys = {}
        kept = [at for at in range(len(columns) - (not with_sheets)) if any(cells[at] for cells in rows)]
        links = [check.step.id if check.step.id in self.numbers else "" for check in checks]
        body = [Row([cells[at] for at in kept], link=link) for cells, link in zip(rows, links, strict=True)]
        found = grids([columns[at] for at in kept], body, self.width)
        if keys:
            legend = "; ".join(f"{key}\N{NO-BREAK SPACE}{name}" for name, key in keys.items())
            found[-1].rows.extend(grids([column("")], [Row([plain(legend)])], self.width)[0].rows)
        return found

    def _verdict_cells(self, check: Check, keys: Mapping[str | None, str]) -> list[fitted_table.Cell]:
        number = self.numbers.get(check.step.id, "")
        required, available, unit = check_amounts(check, self.printer.units)
        return [
            self.wording.text(check.title),
            plain(scope_label(keys.get(check.combination, check.combination), check.segment)),
            *(self._amount(step, unit, check.ratio) if step else DASH for step in (required, available)),
            *verdict_cells(check.ratio, check.status),
            plain(number),
            SheetOf(check.step.id) if number else (),
        ]

    def given(self, section: Section, tags: Mapping[str, str]) -> list[Grid]:
        """`tags` marks changed steps, by id."""
        entries = tuple(entry for entry in section.entries if entry.step not in self.in_tables)
        section = replace(section, groups=(Group("", entries),))
        return GivenSetter(self.printer, self.wording, self.forms, self.width).tables(section, tags)

    def typed(self, table: Mapping[str, Any], printed: Sequence[Step] = ()) -> list[Grid]:
        """The keys of a member's file, but for those that the `printed` steps show."""
        rest = {key: value for key, value in table.items() if key not in _PRINTED_ABOVE}
        return stated_tables(unprinted(rest, printed), self.width)

    def tabulated(self, table: Table, width: float | None = None, beside: Sequence[Table] = ()) -> list[Grid]:
        """The tables `beside` it continue its rows."""
        columns, rows = self.contents(table)
        for more, more_rows in map(self.contents, beside):
            pairs = zip_longest(rows, more_rows)
            blanks = [Row([()] * len(some)) for some in (columns, more)]
            rows = [Row([*(left or blanks[0]).cells, *(right or blanks[1]).cells]) for left, right in pairs]
            columns = [*columns, more[0]._replace(is_ruled=True), *more[1:]]
        found = grids(columns, rows, width or self.width)
        for grid in found:
            if grid.head:  # so that a sheet which opens with the rest of a table says which it is
                grid.head.heading = table.title
        return found

    def contents(self, table: Table) -> tuple[list[Column], list[Row]]:
        columns, cells = [], []
        for at, heading in enumerate(table.headings):
            values = column_cells(table, at)
            unit = shared_unit(values, self.printer.units)
            suffix = plain(", ") + _unit_name(unit) if unit and unit.parts else ()
            is_text = all(value is None or isinstance(value, str) for value in values) and any(values)
            title = typeset(self.wording.heading_phrase(heading), Face.BOLD)
            columns.append(Column(title + suffix, "left" if is_text else "right"))
            cells.append([self._cell(value, unit) for value in values])
        rows = [Row(row) for row in zip(*cells, strict=True)]
        return self._numbered(table, columns, rows) if self.in_tables else (columns, rows)

    def _numbered(
        self, table: Table, columns: list[Column], rows: list[Row]
    ) -> tuple[list[Column], list[Row]]:
        """With a column for the number and symbol of the input in each row, if there are any."""
        inputs = [
            next((cell for cell in row if isinstance(cell, Step) and cell in self.in_tables), None)
            for row in table.rows
        ]
        if not any(inputs):
            return columns, rows
        numbered = []
        for row, step in zip(rows, inputs, strict=True):
            number = plain(f"{self.numbers[step.id]}\N{NO-BREAK SPACE}", Face.BOLD) if step else ()
            name = number + typeset(symbol_phrase(step.symbol)) if step else ()
            numbered.append(Row([*row.cells, name], names=(step.id,) if step else ()))
        return [*columns, column("Step")], numbered

    @cached_property
    def _steady(self) -> Printer:
        """Without the digits that some line needs of a value, so that a column has one precision."""
        return Printer(self.printer.units)

    def _cell(self, value: Cell, unit: Unit | None) -> Text:
        if value is None:
            return DASH
        if isinstance(value, str):
            return plain(value)
        if isinstance(value, Check):
            if value.status is Status.PASS:
                return plain(ratio_text(value.ratio))
            ratio = "" if value.ratio is None else f"{ratio_text(value.ratio)} "
            return plain(ratio + VERDICTS[value.status], Face.BOLD)
        printed = self._steady.in_unit(value, unit).bare() if unit else self.printer.friendly(value)
        return typeset(value_phrase(printed))

    def _amount(self, step: Step, unit: Unit, ratio: float | None) -> Text:
        """Near the limit it keeps the digits that show which side is the larger."""
        printer = self.printer if ratio and abs(ratio - 1) < _CLOSE else self._steady
        return typeset(value_phrase(printer.in_unit(step, unit)))
