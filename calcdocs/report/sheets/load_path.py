"""The content of the sheets that draw the load path and list the reactions for the foundation."""

from collections.abc import Collection, Sequence

from calcdocs.inputs.settings import Report
from calcdocs.report import load_path
from calcdocs.report.drawing.load_path import load_path_drawings
from calcdocs.report.fonts import Face
from calcdocs.report.load_path import LoadPath
from calcdocs.report.sheets.fitted_table import Cell, Row, SheetOf, column, grids
from calcdocs.report.sheets.front_and_back import member_target
from calcdocs.report.sheets.member import Context
from calcdocs.report.sheets.paper import PAPERS
from calcdocs.report.sheets.summary import MemberSummary
from calcdocs.report.sheets.tables import DASH
from calcdocs.report.sheets.text import Text, plain

_FEW_CASES, _LEAST_FILLED = 6, 0.5  # with more columns, and mostly dashes in them, the cases are listed
_KEYS = 3  # the columns that name a row, and are repeated if the table is split


def load_path_of(members: Sequence[MemberSummary], report: Report) -> LoadPath | None:
    """None for a job of members that stand apart: each one's sheets have its reactions."""
    if not any(one.bearing.carries or (one.kind == "column" and one.bearing.grounded) for one in members):
        return None
    return LoadPath(
        {one.id: one.bearing for one in members}, {one.id: one.section for one in members}, report.units
    )


def load_path_context(path: LoadPath, report: Report, printed_steps: Collection[str]) -> Context:
    width = PAPERS[report.paper].text_width
    schedule = list(path.schedule())
    filled = sum(bool(text) for row in schedule for text in row.printed)
    is_sparse = len(path.cases) > _FEW_CASES and filled < _LEAST_FILLED * len(schedule) * len(path.cases)
    amounts = [*(column(case, "right") for case in path.cases), column("Remarks", stretch=True)]
    columns = [
        *map(column, ("Member", "At", "Action")),
        *([column("By load case", stretch=True)] if is_sparse else amounts),
        column("Sheet", "right"),
    ]
    rows = []
    for row in schedule:
        target = row.step if row.step in printed_steps else member_target(row.member)
        sizes = [text.replace("-", "−") for text in row.printed]
        cells: list[Cell] = [
            plain(row.member, Face.BOLD),
            plain(row.support),
            plain(f"{row.action}, {row.unit}"),
        ]
        if is_sparse:
            cells.append(_listed(path.cases, sizes, row.remark))
        else:
            cells += [*(plain(text) or DASH for text in sizes), plain(row.remark)]
        rows.append(Row([*cells, SheetOf(target)], link=target))
    return {
        "title": load_path.TITLE,
        "drawings": load_path_drawings(path, width),
        "drawing_note": load_path.DIAGRAM_NOTE,
        "schedule_title": load_path.SCHEDULE,
        "schedule": grids(columns, rows, width, _KEYS),
        "notes": path.notes(),
    }


def _listed(cases: Sequence[str], sizes: Sequence[str], remark: str) -> Text:
    pairs = (f"{case}\N{NO-BREAK SPACE}{size}" for case, size in zip(cases, sizes, strict=True) if size)
    return (plain("; ".join(pairs)) or DASH) + plain(f". {remark}" * bool(remark), Face.ITALIC)
