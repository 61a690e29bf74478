"""schedule.xlsx: a row for each member, a row for each check, and the reactions for the foundation."""

import datetime
import json
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, Self

from calcdocs.inputs.settings import Report, Settings
from calcdocs.report.annotations import Annotations
from calcdocs.report.rendered import PlacedMember
from calcdocs.report.sheets.load_path import load_path_of
from calcdocs.report.sheets.member import PrintedMember
from calcdocs.report.spreadsheet import Column, Value, Worksheet, workbook
from calcdocs.report.table_amounts import check_amounts
from calcdocs.trace import Status
from calcdocs.trace.step import VERDICTS

CHECK_ROWS = "schedule"  # their name among a member's extras

_MEMBER_COLUMNS = (
    *map(Column, ("Member", "Title", "Kind", "Section", "Material", "Governing check")),
    Column("Ratio", "ratio"),
    Column("Result", usual=VERDICTS[Status.PASS]),
    Column("Sheet", "count"),
    Column("Warnings", "count"),
    *map(Column, ("Sign-off", "Prepared by", "Checked by", "Approved by")),
)
_CHECK_COLUMNS = (
    *map(Column, ("Member", "Check", "Combination")),
    Column("Segment", "count"),
    Column("Required", "amount"),
    Column("Available", "amount"),
    Column("Unit"),
    Column("Ratio", "ratio"),
    Column("Result", usual=VERDICTS[Status.PASS]),
    *map(Column, ("Governs", "Reference", "Step")),
    Column("Sheet", "count"),
    Column("Remark"),
)


def check_rows(member: PrintedMember) -> str:
    """JSON. In place of a step's number and sheet, which come later, a row has the step's id."""
    result, rows = member.result, []
    governs = dict.fromkeys(result.governing_checks, "Check") | {result.governing: "Member"}
    for check in result.checks:
        required, available, unit = check_amounts(check, member.report.units)
        amounts = [step.value * unit.scale if step else None for step in (required, available)]
        where = [result.id, check.title, check.combination, check.segment]
        verdict = [check.ratio, VERDICTS[check.status], governs.get(check)]
        rows.append([*where, *amounts, unit.pretty, *verdict, check.reference, check.step.id, check.reason])
    return json.dumps(rows, allow_nan=False)


class _MemberChecks(NamedTuple):
    """What a member's rows are made from. It is far lighter to send to another process than they are."""

    deflated: bytes
    numbers: dict[str, str]
    sheets: dict[str, int]

    @classmethod
    def of(cls, member: PlacedMember) -> Self:
        rendered = member.rendered
        return cls(rendered.deflated_extras[CHECK_ROWS], rendered.step_numbers, member.step_sheets)

    def rows(self) -> Iterator[list[Value]]:
        for *cells, step, remark in json.loads(zlib.decompress(self.deflated)):
            yield [*cells, self.numbers.get(step), self.sheets.get(step), remark]


def schedule_writing(
    settings: Settings, annotations: Annotations, members: Sequence[PlacedMember]
) -> Callable[[], bytes]:
    """What it returns makes the file, and may be sent to another process."""
    title, date = f"{settings.project.name}: schedule", annotations.date or settings.project.date
    first, last = _members_worksheet(annotations, members), foundation_worksheets(members, settings.report)
    return partial(_written, title, date, first, [*map(_MemberChecks.of, members)], last)


def worksheets(annotations: Annotations, members: Sequence[PlacedMember]) -> list[Worksheet]:
    return [_members_worksheet(annotations, members), _checks_worksheet(map(_MemberChecks.of, members))]


def foundation_worksheets(members: Sequence[PlacedMember], report: Report) -> list[Worksheet]:
    """None, unless the package has a load path."""
    if not (path := load_path_of([member.rendered.summary for member in members], report)):
        return []
    amounts = (Column(case, "amount") for case in path.cases)
    columns = (*map(Column, ("Member", "Support", "Action", "Unit")), *amounts, Column("Remark"))
    rows: list[list[Value]] = [
        [row.member, row.support, row.action, row.unit, *row.values, row.remark] for row in path.schedule()
    ]
    rows += ([*[None] * (len(columns) - 1), note] for note in path.notes())
    return [Worksheet("Foundation", columns, rows)]


def _member_row(member: PlacedMember, annotations: Annotations) -> list[Value]:
    one = member.rendered.summary
    own = annotations.of(one.id)
    names = [signer.name if signer else None for signer in (own.prepared, own.checked, own.approved)]
    what = [one.id, one.title, one.kind, one.section, one.material, one.check]
    state = annotations.state(one.id).capitalize()
    return [*what, one.ratio, VERDICTS[one.status], member.sheet or None, one.warnings, state, *names]


def _members_worksheet(annotations: Annotations, members: Sequence[PlacedMember]) -> Worksheet:
    return Worksheet("Members", _MEMBER_COLUMNS, [_member_row(member, annotations) for member in members])


def _checks_worksheet(members: Iterable[_MemberChecks]) -> Worksheet:
    return Worksheet("Checks", _CHECK_COLUMNS, [row for member in members for row in member.rows()])


def _written(
    title: str,
    date: datetime.date | None,
    first: Worksheet,
    checks: list[_MemberChecks],
    last: list[Worksheet],
) -> bytes:
    return workbook(title, date, [first, _checks_worksheet(checks), *last])
