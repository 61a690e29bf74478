"""The content of the sheets before and after the members."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from urllib.parse import quote

from calcdocs.inputs.ordering import natural_order
from calcdocs.inputs.settings import Settings
from calcdocs.report.annotations import GENERAL, ROLES, Annotations, Comment
from calcdocs.report.fonts import Face
from calcdocs.report.marks import revision_tag
from calcdocs.report.printing.phrases import symbol_phrase
from calcdocs.report.sheets.fitted_table import Cell, Column, Grid, Row, SheetOf, column, grids
from calcdocs.report.sheets.many_combinations import combinations_text
from calcdocs.report.sheets.member import Context
from calcdocs.report.sheets.paper import PAPERS
from calcdocs.report.sheets.summary import MemberSummary
from calcdocs.report.sheets.tables import DASH, verdict_cells, verdict_columns
from calcdocs.report.sheets.text import plain, typeset
from calcdocs.trace import Status
from calcdocs.trace.step import VERDICTS
from calcdocs.version import __version__

_MOST_IN_SHORT_SUMMARY = 20
_ROOM_AROUND_SUMMARY = 85.0  # for its headings, rules and note
_MOST_NAMED = 8  # longer lists of members are counted instead


def member_target(member_id: str) -> str:
    return f"member:{member_id}"


def date_text(date: datetime.date | None) -> str:
    return date.isoformat() if date else ""


@dataclass(frozen=True)
class Overview:
    settings: Settings
    annotations: Annotations
    members: Sequence[MemberSummary]
    groups: Mapping[str, str] = field(default_factory=dict)  # the title of each member's, by its id

    @property
    def _width(self) -> float:
        return PAPERS[self.settings.report.paper].text_width

    @property
    def _scope(self) -> tuple[str, ...]:
        return self.annotations.scope(*(member.id for member in self.members))

    def common(self) -> Context:
        """What every template but member.html is given."""
        job, annotations = self.settings.project, self.annotations
        return {
            "project": job.model_dump() | {"date": date_text(annotations.date or job.date)},
            "logo": quote(job.logo),
            "revision": annotations.revision,
            "purpose": annotations.purpose,
            "state": annotations.state(*self._scope),
            "version": __version__,
        }

    def front(self, contents: Sequence[tuple[str, str]], unvouched: Sequence[str]) -> Context:
        """`contents` pairs titles with targets, of which a group's title has none.

        `unvouched` names what keeps the file from being PDF/A.
        """
        design = self.settings.design
        entries = [
            Row([plain(title), SheetOf(target)], link=target) if target else _group_row(title, 2)
            for title, target in _with_closing_title(contents)
        ]
        return self._results() | {
            "sign_offs": [row for role in ROLES for row in self._sign_offs(role)],
            "independent_check": self.annotations.independent_check,
            "contents": grids([column("", stretch=True), column("Sheet", "right")], entries, self._width),
            "revisions": self._revisions(),
            "design": {
                "method": design.method,
                "specification": design.specification,
                "combinations": design.combinations if isinstance(design.combinations, str) else "",
                "units": self.settings.report.units,
                "detail": self.settings.report.detail,
                "details": self._details(),
            },
            "materials": self._materials(),
            "combinations": self._combinations(),
            "unvouched": list(unvouched),
            "summary": self._summary() if len(self.members) <= _MOST_IN_SHORT_SUMMARY else [],
            "continued": False,
        }

    def summary_sheets(self) -> list[Context]:
        """A long summary, cut into sheets so that editing one member renders only one of them again."""
        if len(self.members) <= _MOST_IN_SHORT_SUMMARY:
            return []
        height = PAPERS[self.settings.report.paper].text_height - _ROOM_AROUND_SUMMARY
        sheets = [sheet for table in self._summary() for sheet in table.cut(height)]
        results = self._results()
        return [results | {"summary": [sheet], "continued": at > 0} for at, sheet in enumerate(sheets)]

    def _results(self) -> Context:
        statuses = [member.status for member in self.members]
        return self.common() | {
            "status": Status.worst(statuses).value,
            "count": len(statuses),
            "tally": [f"{statuses.count(one)} {word}" for one, word in VERDICTS.items() if one in statuses],
            "warned": any(member.warnings for member in self.members),
        }

    def closing(self, numbers: Mapping[str, Mapping[str, str]]) -> Context:
        """`numbers` gives each member's printed step numbers, by step id."""
        columns = [
            column("No."),
            column("Member"),
            column("Step"),
            column("Sheet", "right"),
            column("Comment", stretch=True),
            column("Response", stretch=True),
            column("Status"),
        ]
        rows = [_comment_row(comment, numbers) for comment in self.annotations.comments]
        references = {entry for member in self.members for entry in member.references}
        return self.common() | {
            "comments": grids(columns, rows, self._width),
            "references": sorted(references),
        }

    def _details(self) -> list[Context]:
        """The members whose level of detail is not the package's."""
        apart: dict[str, list[str]] = {}
        for member in self.members:
            if member.detail not in ("", self.settings.report.detail):
                apart.setdefault(member.detail, []).append(member.id)
        return [
            {"detail": detail, "members": "All" if len(ids) == len(self.members) else ", ".join(ids)}
            for detail, ids in apart.items()
        ]

    def _sign_offs(self, role: str) -> list[Context]:
        signers = self.annotations.signers(role, *self._scope)
        rows = [
            {
                "name": one.name,
                "licence": one.licence,
                "date": date_text(one.date),
                "members": self._covered(ids),
            }
            for one, ids in signers.items()
        ]
        unsigned = [one for one in self._scope if getattr(self.annotations.of(one), role) is None]
        if unsigned and role != "approved":  # which is optional
            # In the name's place, so that a project's own cover prints it too.
            name = "No independent check" * (role == "checked" and not self.annotations.independent_check)
            rows.append({"name": name, "licence": "", "date": "", "members": self._covered(unsigned)})
        return [row | {"role": role.capitalize()} for row in rows]

    def _covered(self, ids: Sequence[str]) -> str:
        if len(ids) == len(self._scope) > 1:
            return "All"
        members = [one for one in ids if one != GENERAL]
        listed = "All members" if len(members) == len(self.members) > 1 else self._listed(members)
        return ", ".join(filter(None, (listed, "General part" * (GENERAL in ids))))

    def _listed(self, ids: Sequence[str]) -> str:
        if len(ids) == len(self.members) > 1:
            return "All"
        return ", ".join(ids) if len(ids) <= _MOST_NAMED else f"{len(ids)} of {len(self.members)}"

    def _revisions(self) -> list[Grid]:
        columns = [column("Revision"), column("Date"), column("Purpose"), column("Changes", stretch=True)]
        rows = [
            Row([plain(text) or DASH for text in (one.id, date_text(one.date), one.purpose, one.changes)])
            for one in self.annotations.revisions
        ]
        return grids(columns, rows, self._width)

    def _materials(self) -> list[Grid]:
        users: dict[str, list[MemberSummary]] = {}
        for member in self.members:
            for material in member.grades:
                users.setdefault(material, []).append(member)
        used = {symbol for member in self.members for grade in member.grades.values() for symbol in grade}
        symbols = [one for one in ("F_y", "F_u") if one in used]
        rows = []
        for material, members in users.items():
            grades = [one.grades[material] for one in members]
            values = ({grade[symbol] for grade in grades if symbol in grade} for symbol in symbols)
            strengths = (plain(", ".join(sorted(each))) or DASH for each in values)
            rows.append(Row([plain(material), *strengths, plain(self._listed([one.id for one in members]))]))
        headings = (Column(typeset(symbol_phrase(symbol), Face.BOLD)) for symbol in symbols)
        return grids([column("Material"), *headings, column("Members")], rows, self._width)

    def _combinations(self) -> list[Grid]:
        own = self.settings.design.combinations
        if isinstance(own, dict):
            rows = [Row([plain(name), plain(_factored(factors))]) for name, factors in own.items()]
            return grids([column("Combination"), column("Factors")], rows, self._width)
        by_source: dict[str, set[str]] = {}
        for member in self.members:
            for name, source in member.combinations.items():
                by_source.setdefault(source, set()).add(name)
        rows = [
            Row([plain(source), plain(combinations_text(by_source[source]))])
            for source in sorted(by_source, key=natural_order)
        ]
        return grids([column("Source"), column("Combinations", stretch=True)], rows, self._width)

    def _summary(self) -> list[Grid]:
        columns = [
            column("Member", stretch=True),
            column("Section"),
            column("Governing check", stretch=True),
            *verdict_columns(),
            column("Sheet", "right"),
        ]
        rows = []
        for title, members in groupby(self.members, lambda member: self.groups.get(member.id, "")):
            rows += [_group_row(title, len(columns))] * bool(title) + [*map(self._summary_row, members)]
        return grids(columns, rows, self._width)

    def _summary_row(self, member: MemberSummary) -> Row:
        target = member_target(member.id)
        cells: list[Cell] = [
            plain(member.id, Face.BOLD) + plain(f": {member.title}" if member.title else ""),
            plain(member.section) or DASH,
            plain(member.check + " †" * bool(member.warnings)),
            *verdict_cells(member.ratio, member.status),
            SheetOf(target),
        ]
        return Row(cells, link=target, changed=revision_tag(self.annotations, member.id))


def _with_closing_title(contents: Sequence[tuple[str, str]]) -> Sequence[tuple[str, str]]:
    """Or what follows the members would seem to be in their last group."""
    of_members = [at for at, (_, target) in enumerate(contents) if target.startswith(("member:", "like:"))]
    if all(target for _, target in contents) or not of_members or not contents[of_members[-1] + 1 :]:
        return contents
    return [*contents[: of_members[-1] + 1], ("Closing", ""), *contents[of_members[-1] + 1 :]]


def _group_row(title: str, columns: int) -> Row:
    return Row([plain(title, Face.BOLD_ITALIC), *[()] * (columns - 1)], role="row group")


def _factored(factors: Mapping[str, float]) -> str:
    return " + ".join(f"{factor:.10g}{case}" for case, factor in factors.items()).replace("+ -", "− ")


def _comment_row(comment: Comment, numbers: Mapping[str, Mapping[str, str]]) -> Row:
    number = numbers.get(comment.member, {}).get(comment.step, "")
    target = comment.step if number else member_target(comment.member) if comment.member in numbers else ""
    lost = plain(f"\nOn {comment.step}, which is no longer in the calculation.", Face.ITALIC)
    responder = plain(f"{comment.responder}: ", Face.ITALIC) if comment.responder else ()
    cells: list[Cell] = [
        plain(comment.id),
        plain(comment.member) or DASH,
        plain(number) or DASH,
        SheetOf(target) if target else DASH,
        plain(f"{comment.author}: ", Face.ITALIC)
        + plain(comment.text)
        + (lost if comment.step and not number else ()),
        responder + plain(comment.response) or DASH,
        plain(comment.status.capitalize(), Face.ROMAN if comment.status == "closed" else Face.BOLD),
    ]
    return Row(cells, link=target)
