"""Writes tables as an Excel workbook. It imports little, since another process may start only for this."""

import datetime
import re
from collections.abc import Iterable, Sequence
from io import BytesIO
from typing import Any, NamedTuple

from calcdocs.report.spreadsheet_rows import Body, with_bodies

MOST_ROWS = 1_048_576  # Excel's limit for a sheet, with the heading
_MOST_DECIMALS = 14  # Excel shows 15 significant figures
_NARROWEST, _WIDEST = 8, 60
_UNDATED = datetime.date(1980, 1, 1)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_STARTS_FORMULA = ("=", "+", "-", "@", "\t", "\r", "\n")

Value = str | float | None


class Column(NamedTuple):
    heading: str
    style: str = "text"  # or count, amount, ratio
    usual: str = ""  # if given, any other text is marked as trouble


class Worksheet(NamedTuple):
    name: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]


def workbook(title: str, date: datetime.date | None, sheets: Sequence[Worksheet]) -> bytes:
    """It is dated as the package is, never by the clock."""
    book = _Book()
    book.describe(title, date or _UNDATED)
    for sheet in sheets:
        book.add_table(*sheet)
    return book.close()


def ratio_format(ratio: float) -> str:
    """Three decimals, or as many as it takes for only a ratio of exactly one to look like one."""
    if ratio == 1 or abs(ratio - 1) >= 0.001:
        return "0.000"
    for decimals in range(4, _MOST_DECIMALS + 1):
        if abs(ratio - 1) * 10**decimals > 0.9:
            return "0." + "0" * decimals
    return '"> "0.000' if ratio > 1 else '"< "0.000'


def _amount_format(amount: float) -> str:
    """Three significant figures at least."""
    size = abs(amount)
    if 0 < size < 0.01 or size >= 1e9:
        return "0.00E+00"
    return "#,##0" if size >= 100 or not size else "0.0" if size >= 10 else "0.00" if size >= 1 else "0.0000"


class _Book:
    """Every cell is written as text or as a number, by name, so that nothing is guessed to be a formula."""

    def __init__(self) -> None:
        from xlsxwriter import Workbook

        self._file = BytesIO()
        self._book: Any = Workbook(self._file, {"in_memory": True, "use_zip64": True})
        self._formats: dict[str, Any] = {}
        self._bodies: list[Body] = []
        self._heading = self._book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8E8E8"})
        self._trouble = self._book.add_format({"bold": True, "font_color": "#9C0006", "bg_color": "#FFE3E0"})
        # So that it stays text even after the cell has been edited.
        self._quoted = self._book.add_format({"quote_prefix": True})

    def describe(self, title: str, date: datetime.date) -> None:
        created = datetime.datetime.combine(max(date, _UNDATED), datetime.time())
        self._book.set_properties({"title": _legal(title), "created": created})

    def add_table(self, name: str, columns: Sequence[Column], rows: Sequence[Sequence[Value]]) -> None:
        """Rows beyond a sheet's limit go on to "Checks 2", and so on."""
        room = MOST_ROWS - 1
        for count, start in enumerate(range(0, max(len(rows), 1), room), 1):
            sheet = self._book.add_worksheet(name if count == 1 else f"{name} {count}")
            part = rows[start : start + room]
            self._fill(sheet, columns, part)
            sheet.freeze_panes(1, 1)
            sheet.autofilter(0, 0, len(part), len(columns) - 1)
            sheet.ignore_errors({"number_stored_as_text": f"A1:XFD{len(part) + 1}"})
            sheet.repeat_rows(0)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)

    def close(self) -> bytes:
        self._book.close()
        return with_bodies(self._file.getvalue(), self._bodies)

    def _fill(self, sheet: Any, columns: Sequence[Column], rows: Sequence[Sequence[Value]]) -> None:
        """With its heading, and a sample of each text and each format of number, for `close` to copy."""
        values = [[row[at] for row in rows] for at in range(len(columns))]
        sample_of = []
        for at, column in enumerate(columns):
            distinct = [value for value in dict.fromkeys(values[at]) if value not in (None, "")]
            sheet.write_string(0, at, column.heading, self._heading)
            sheet.set_column(at, at, _width(column, distinct))
            sample_of.append({value: _sample(column, value) for value in distinct})
        samples = list(dict.fromkeys(sample for one in sample_of for sample in one.values()))
        for count, sample in enumerate(samples, len(columns)):
            row, at = divmod(count, len(columns))
            if isinstance(sample, str):
                sheet.write_number(row, at, 0, self._number_format(sample))
            else:
                self._write_text(sheet, row, at, *sample)
        self._bodies.append(Body(samples, values, sample_of))

    def _write_text(self, sheet: Any, row: int, at: int, text: str, is_trouble: bool) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own rich text, and not escape it.
            sheet.write_rich_string(row, at, text[0], text[1], text[2:])
        else:
            style = (
                self._trouble if is_trouble else self._quoted if text.startswith(_STARTS_FORMULA) else None
            )
            sheet.write_string(row, at, text, style)

    def _number_format(self, code: str) -> Any:
        if code not in self._formats:
            self._formats[code] = self._book.add_format({"num_format": code})
        return self._formats[code]


def _sample(column: Column, value: Any) -> str | tuple[str, bool]:
    """A number's format; or the text, and whether it tells of trouble."""
    if isinstance(value, str):
        return _legal(value), column.usual not in ("", value)
    if column.style == "ratio":
        return ratio_format(value)
    return _amount_format(value) if column.style == "amount" else "0"


def _legal(text: str) -> str:
    return _NOT_IN_XML.sub("\N{REPLACEMENT CHARACTER}", text)


def _width(column: Column, values: Iterable[Value]) -> int:
    """With room for the filter's button. A number that did not fit would show as ####."""
    if column.style == "ratio":
        numbers = (value for value in values if isinstance(value, int | float))
        lengths = [len(ratio_format(value)) + len(f"{value:.0f}") for value in numbers]
    else:
        lengths = [len(value) if isinstance(value, str) else 0 for value in values]
    least = 13 if column.style == "amount" else _NARROWEST
    return min(_WIDEST, max(least, len(column.heading) + 4, *(length + 2 for length in lengths)))
