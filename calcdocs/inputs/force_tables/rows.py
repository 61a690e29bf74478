"""One member's rows as sets of forces that act together."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from calcdocs.inputs.force_tables.columns import KEYS, ForceColumns
from calcdocs.inputs.force_tables.numerals import read_number
from calcdocs.inputs.force_tables.origin import Origin, TableError
from calcdocs.inputs.force_tables.selection import (
    case_and_step,
    combination_lines,
    frame_name,
    is_only_a_name,
    own_lines,
)
from calcdocs.inputs.force_tables.signed_envelopes import as_max_and_min
from calcdocs.inputs.force_tables.table import Block, ForceTable, Line, cell_text
from calcdocs.trace import Quantity

END_FORCES = (
    "The table gives end forces only, and misses any larger moment within the span: confirm there is none."
)


class Row(NamedTuple):
    case: str
    frame: str
    station: tuple[float, str]  # for sorting, and as printed
    step: str
    sizes: tuple[float, ...]  # in the order of KEYS
    listed: int  # the frame's place in `members`
    line: Line
    columns: ForceColumns
    parts: tuple["Row", ...] = ()  # the rows that it envelops

    def force(self, index: int) -> tuple[Quantity, str]:
        """One force, and the row of the file that gives it."""
        if self.parts:
            return max(self.parts, key=lambda part: part.sizes[index]).force(index)
        sheet = self.line.block.sheet
        place = f"{sheet}, row {self.line.number}" if sheet else f"row {self.line.number}"
        return self.columns.quantity(KEYS[index], self.sizes[index]), place


def envelope(rows: Sequence[Row]) -> Row:
    sizes = tuple(max(column) for column in zip(*(row.sizes for row in rows), strict=True))
    return rows[0]._replace(sizes=sizes, parts=tuple(rows))


def read_rows(table: ForceTable, origin: Origin) -> list[Row]:
    """In an order that does not depend on the file's."""
    keys, program = origin.request.keys, table.program
    readers: dict[Block, ForceColumns] = {}
    rows = []
    for listed, name in enumerate(keys.members):
        lines = own_lines(table, name, origin)
        for block in dict.fromkeys(line.block for line in lines):
            readers[block] = readers.get(block) or ForceColumns(block, program, keys)
        _refuse_shifted(lines, readers)
        lines = combination_lines(table, name, lines, origin)
        far_ends = _far_ends([line for line in lines if readers[line.block].is_by_end], origin)
        own = []
        for line in lines:
            columns, (case, step) = readers[line.block], case_and_step(line)
            sizes = columns.sizes(line, program.compression_sign * (-1 if id(line) in far_ends else 1))
            station = _station(line, columns)
            own.append(Row(case, frame_name(line), station, step, sizes, listed, line, columns))
        if program.name == "STAAD" or keys.compression:
            _refuse_end_forces_in_disguise(own)
        rows += own
    _describe(readers.values(), origin)
    if table.is_legacy_text and not all((row.case + row.frame).isascii() for row in rows):
        origin.warnings.append(
            "The table was read as Windows-1252. If its names look wrong, save it as UTF-8."
        )
    return sorted(_pair_envelopes(as_max_and_min(rows, origin), origin), key=lambda row: row[:5])


def _describe(readers: Iterable[ForceColumns], origin: Origin) -> None:
    for columns in readers:
        block = columns.block
        origin.mapping |= columns.mapping()
        origin.sheets = tuple(dict.fromkeys(filter(None, (*origin.sheets, block.sheet))))
        if columns.is_by_end or "end" in block.columns:
            origin.warnings.append(END_FORCES)
        if columns.unread:
            origin.warnings.append(f"These columns of the table are not read: {', '.join(columns.unread)}.")


def _refuse_shifted(lines: list[Line], readers: dict[Block, ForceColumns]) -> None:
    """A comma in a name or a number moves every later cell into the wrong column."""
    for line in lines:
        columns = readers[line.block]
        if line.block.is_ragged and "".join(line.cells[columns.width :]).strip():
            raise columns.fault(
                "this row has more cells than the header. "
                f"Quote any cell that holds {line.block.delimiter!r}, and give every column a heading",
                line,
            )


def _station(line: Line, columns: ForceColumns) -> tuple[float, str]:
    block = line.block
    column = block.columns.get("station") or block.columns.get("end")
    if column is None:
        return 0.0, ""
    unit = column.unit or block.units.get("station", "")
    return _place(line.cells[column.position], columns.decimal, column.heading.lower(), unit)


@lru_cache(maxsize=65536)
def _place(cell: object, decimal: str, heading: str, unit: str) -> tuple[float, str]:
    try:
        value = read_number(cell, decimal)
    except ValueError:
        return 0.0, cell_text(cell)
    return value, f"{value:.8g} {unit}" if unit else f"{heading} {value:.8g}"


def _far_ends(lines: list[Line], origin: Origin) -> set[int]:
    """The identities of the lines for end nodes, which only the order of the rows tells from start nodes."""
    by_case: dict[str, list[Line]] = {}
    for line in lines:
        by_case.setdefault(line.case, []).append(line)
    nodes = set()
    for pair in by_case.values():
        nodes.add(tuple(line.block.text(line.cells, "station") for line in pair))
        if len(pair) != 2 or len(nodes) > 1:
            raise TableError(
                f"in every L/C, beam {pair[0].member} must have a row for its start node and then one for "
                "its end node. Export the end forces again, unsorted",
                row=pair[0].number,
                sheet=pair[0].block.sheet,
            )
        if not pair[1].is_continued:
            origin.warnings.append(
                "The first of each beam's two rows is taken as its start node. If the table was sorted, "
                "compression may have been read as tension."
            )
    return {id(pair[1]) for pair in by_case.values()}


def _refuse_end_forces_in_disguise(rows: list[Row]) -> None:
    """With one sign throughout, end forces give compression at one end and tension at the other."""
    by_case: dict[tuple[str, str], list[Row]] = {}
    for row in rows:
        by_case.setdefault((row.case, row.step), []).append(row)
    pairs = [pair for pair in by_case.values() if any(any(row.sizes[:2]) for row in pair)]
    if pairs and all(len(pair) == 2 and _are_opposite(*pair) for pair in pairs):
        first = pairs[0][0]
        remedy = "Export the table again, with its own headings"
        if first.columns.keys.compression:
            remedy = 'For end forces, the key compression ends in "-at-start"; for section forces it does not'
        fault = f"as this table is read, {first.frame} is in compression at one end and tension at the other"
        raise first.columns.fault(f"{fault}, so its signs must mean something else. {remedy}", first.line)


def _are_opposite(first: Row, second: Row) -> bool:
    one, other = (row.sizes[0] - row.sizes[1] for row in (first, second))
    return one * other < 0 and abs(one + other) < 0.1 * abs(one)


def _pair_envelopes(rows: list[Row], origin: Origin) -> list[Row]:
    """The forces of Max and Min rows need not act together, so the worst of each is taken with the others."""
    paired = [row for row in rows if row.step not in ("max", "min")]
    groups: dict[object, list[Row]] = {}
    for row in rows:
        if row.step in ("max", "min"):
            groups.setdefault((row[:3], row.listed), []).append(row)
    for group in groups.values():
        first = group[0]
        if len({row.step for row in group}) == 1:
            if is_only_a_name(first.line, first.columns.program):
                paired += [row._replace(case=row.line.case, step="") for row in group]
                continue
            raise first.columns.fault(
                f"{first.case} has a {first.step.title()} row here but not its opposite, so the worst forces "
                "are not known. Export both Max and Min",
                first.line,
            )
        worst = envelope(group)
        compression, tension, *others = worst.sizes
        if compression or not tension:
            paired.append(worst._replace(step="Max/Min", sizes=(compression, 0.0, *others)))
        if tension:
            paired.append(worst._replace(step="Max/Min in tension", sizes=(0.0, tension, *others)))
    if any(row.parts for row in paired):
        origin.assumptions.append(
            "Max and Min rows of the table are envelopes. At each station the largest size of every moment "
            "and shear is taken with the largest compression, and again with the largest tension."
        )
    return paired
