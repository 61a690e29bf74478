"""Shortens what would list load combinations by the dozen."""

import re
from collections.abc import Collection
from dataclasses import replace

from calcdocs.inputs.load_cases import PLAIN_CASES, load_type
from calcdocs.report.sheets.combination_order import combination_order
from calcdocs.trace import Check, Quantity, Step
from calcdocs.trace.figures import Cell, Table

_MOST_ROWS, _MOST_NAMES = 8, 20
_WORST_OF_A_CHECK = 3
_TERM = re.compile(r"([+-]?)(\d*\.?\d*)([A-Z][A-Za-z]*\d*)")

Term = tuple[str, str]  # a factor and a type of load


def governing_rows(table: Table, most: int = _MOST_ROWS) -> Table:
    """A table with a row for each combination keeps those in which a column is at an extreme."""
    if table.headings[0] not in ("Combination", "Loads") or any(len(row) < 2 for row in table.rows):
        return table
    cases = [row for row in table.rows if str(row[0]).startswith("Case ")]
    rows = sorted(
        (row for row in table.rows if row not in cases), key=lambda row: combination_order(str(row[0]))
    )
    acting = [row for row in cases if not all(isinstance(one, Quantity) and not one.value for one in row[1:])]
    if acting and len(acting) < len(cases) - 1:
        cases, table = acting, replace(table, note=f"{table.note} The other cases give zero.".strip())
    kept = {at for column in zip(*rows, strict=False) for at in _extremes(column)}
    if len(rows) <= most or not kept or len(kept) == len(rows):
        return replace(table, rows=(*cases, *rows))
    has_ratios = any(isinstance(cell, Check) for row in rows for cell in row)
    which = "highest ratios" if has_ratios else "largest and least values"
    note = f"Of {len(rows)} combinations, those with the {which} are listed. {table.note}".strip()
    return replace(table, rows=(*cases, *(rows[at] for at in sorted(kept))), note=note)


def _extremes(column: tuple[Cell, ...]) -> list[int]:
    checks = [(cell.rank, -at) for at, cell in enumerate(column) if isinstance(cell, Check)]
    amounts = [(cell.value, -at) for at, cell in enumerate(column) if isinstance(cell, Quantity | Step)]
    worst = sorted(checks, reverse=True)[:_WORST_OF_A_CHECK]
    return [-at for _, at in worst] + [-pick(amounts)[1] for pick in (min, max) if amounts]


def combinations_text(names: Collection[str]) -> str:
    """All of them if they are few, and otherwise the general forms that they come from."""
    forms = {name: _general(name) for name in names}
    if len(names) <= _MOST_NAMES or not all(forms.values()):
        return "; ".join(sorted(names, key=combination_order))
    distinct = {frozenset(form): form for form in sorted(forms.values())}
    fullest = (form for terms, form in distinct.items() if not any(terms < other for other in distinct))
    written = sorted(("+".join(map("".join, form)) for form in fullest), key=combination_order)
    return (
        f"{'; '.join(written)}. With their alternative cases, reversals and patterns, and with variable "
        f"loads left out, these make {len(names)} combinations."
    )


def _general(name: str) -> tuple[Term, ...]:
    """Without its pattern or signs, and with W for W1 and D for SD. Empty if it is no sum of loads."""
    total = name.partition(" (")[0]
    terms = [(factor, load_type(case)) for _, factor, case in _TERM.findall(total)]
    is_sum = not _TERM.sub("", total) and all(case in PLAIN_CASES for _, case in terms)
    return tuple(dict.fromkeys(terms)) if is_sum else ()
