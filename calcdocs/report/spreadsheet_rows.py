"""Fills a workbook's sheets with copies of cells that XlsxWriter has written once (ECMA-376, 18.3).

A schedule has some 600 cells for each member, and few that differ but in their numbers. XlsxWriter
would take as long over them as all the rest of a rebuild's joining and writing.
"""

import re
from collections.abc import Hashable, Mapping, Sequence
from io import BytesIO
from typing import Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

_CELL = re.compile(r'<c r="[A-Z]+\d+"(.*?</c>)')
_HEADING_END, _ROWS_END = "</row>", "</sheetData>"
_STRINGS = "xl/sharedStrings.xml"
_COMPRESSION = 3


class Body(NamedTuple):
    """The rows below a sheet's heading. In their place, the sheet has one cell for each of `samples`."""

    samples: Sequence[Hashable]
    columns: Sequence[Sequence[Hashable]]  # each cell's value
    sample_of: Sequence[Mapping[Any, Hashable]]  # for each column, by value; an empty cell has none


def with_bodies(book: bytes, bodies: Sequence[Body]) -> bytes:
    by_part = {f"xl/worksheets/sheet{count}.xml": body for count, body in enumerate(bodies, 1)}
    with ZipFile(BytesIO(book)) as source, ZipFile(filled := BytesIO(), "w") as target:
        for entry in source.infolist():
            content = source.read(entry)
            if entry.filename in by_part:
                content = _filled(content.decode(), by_part[entry.filename]).encode()
            elif entry.filename == _STRINGS:  # it counted the samples, and the count is optional
                content = re.sub(rb' count="\d+"', b"", content, count=1)
            target.writestr(entry, content, ZIP_DEFLATED, _COMPRESSION)
    return filled.getvalue()


def _filled(sheet: str, body: Body) -> str:
    from xlsxwriter.utility import xl_col_to_name

    opening, _, rest = sheet.partition(_HEADING_END)
    samples, _, closing = rest.partition(_ROWS_END)
    written = dict(zip(body.samples, _CELL.findall(samples), strict=True))
    numbers = [str(row) for row in range(2, len(body.columns[0]) + 2)]
    columns = []
    for at, (values, sample_of) in enumerate(zip(body.columns, body.sample_of, strict=True)):
        start = f'<c r="{xl_col_to_name(at)}'
        ends = {value: _with_value(written[sample], value) for value, sample in sample_of.items()}
        cells = zip(numbers, map(ends.get, values), strict=True)
        columns.append([f'{start}{row}"{end}' if end else "" for row, end in cells])
    rows = (f'<row r="{row}">{"".join(cells)}</row>' for row, *cells in zip(numbers, *columns, strict=True))
    extent = f"A1:{xl_col_to_name(len(columns) - 1)}{len(numbers) + 1}"
    opening = re.sub(r'(?<=<dimension ref=")[^"]*', extent, opening, count=1)
    return "".join([opening, _HEADING_END, *rows, _ROWS_END, closing])


def _with_value(cell: str, value: Hashable) -> str:
    """Text is its own sample."""
    return cell if isinstance(value, str) else f"{cell.partition('<v>')[0]}<v>{value:.16G}</v></c>"
