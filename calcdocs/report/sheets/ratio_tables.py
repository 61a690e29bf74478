"""Tables of each check's ratio in each combination or segment, without their empty cells."""

from collections.abc import Collection
from dataclasses import replace

from calcdocs.report.sheets.combination_order import combination_order
from calcdocs.trace import Check
from calcdocs.trace.figures import Figure, Table

_LEAST_FILLED = 0.5  # of a column


def is_of_ratios(figure: Figure) -> bool:
    if not isinstance(figure, Table) or any(len(row) != len(figure.headings) for row in figure.rows):
        return False
    cells = [cell for row in figure.rows for cell in row[1:] if cell is not None]
    return bool(cells) and all(isinstance(cell, Check) for cell in cells)


def turned(table: Table) -> Table:
    """With a row for each check, and a column for each combination or segment."""
    prefix = "Segment " * (table.headings[0] == "Segment")
    places, *checks = zip(*table.rows, strict=True)
    return replace(
        table,
        headings=("Check", *(f"{prefix}{place}" for place in places)),
        rows=tuple((title, *ratios) for title, ratios in zip(table.headings[1:], checks, strict=True)),
    )


def without_gaps(table: Table, listed: Collection[Check]) -> list[Table]:
    """A table for each set of checks that are made in the same places.

    A check that is made in one place only is left out, if it is among those `listed` with the verdict.
    """
    rows = list(table.rows)
    if table.headings[0] == "Combination":
        rows.sort(key=lambda row: combination_order(str(row[0])))
    filled = {at: {n for n, row in enumerate(rows) if row[at]} for at in range(1, len(table.headings))}
    groups: list[tuple[set[int], list[int]]] = []
    for at, some in sorted(filled.items(), key=lambda item: -len(item[1])):
        if len(some) < 2 and all(rows[n][at] in listed for n in some):
            continue
        for places, columns in groups:
            if some <= places and len(some) > _LEAST_FILLED * len(places):
                columns.append(at)
                break
        else:
            groups.append((some, [at]))
    return [
        replace(
            table,
            headings=tuple(table.headings[at] for at in (0, *sorted(columns))),
            rows=tuple(tuple(rows[n][at] for at in (0, *sorted(columns))) for n in sorted(places)),
        )
        for places, columns in sorted(groups, key=lambda group: min(group[1]))
    ]
