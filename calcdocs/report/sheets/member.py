"""The content of a member's sheets, for member.html."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calcdocs.inputs.project import MemberFile
from calcdocs.inputs.settings import Report
from calcdocs.report.marks import NO_MARKS, Marks
from calcdocs.report.printing import Printer, ratio_text
from calcdocs.report.sheets.bullets import bullets
from calcdocs.report.sheets.given_values import forms_in_use
from calcdocs.report.sheets.keys_left_over import keys_left_over
from calcdocs.report.sheets.member_figures import Drawings, FigureSetter, Say
from calcdocs.report.sheets.numbering import (
    Section,
    numbered_sections,
    printed_steps,
    step_numbers,
)
from calcdocs.report.sheets.paper import PAPERS
from calcdocs.report.sheets.ratio_tables import is_of_ratios
from calcdocs.report.sheets.shared_working import pointer
from calcdocs.report.sheets.step_layouts import StepLayouts
from calcdocs.report.sheets.step_runs import section_blocks
from calcdocs.report.sheets.steps import StepSetter
from calcdocs.report.sheets.symbols_in_text import Wording
from calcdocs.report.sheets.tables import TableSetter
from calcdocs.trace import Kind, MemberResult, Status, Step
from calcdocs.trace.figures import Diagrams, Figure, Place, Plot, Sketch
from calcdocs.trace.step import VERDICTS

Context = dict[str, Any]


@dataclass(frozen=True)
class PrintedMember:
    """A checked member, with the steps, numbers and digits that its sheets print."""

    file: MemberFile
    result: MemberResult
    report: Report
    marks: Marks = NO_MARKS

    @cached_property
    def detail(self) -> str:
        return self.report.detail_of(self.file.id, self.file.model.detail)

    @property
    def may_share(self) -> bool:
        """One that does not pass, or has a comment on a step, is always worked in full."""
        return (
            self.detail == "shared" and self.result.status is Status.PASS and not self.marks.commented_steps
        )

    @property
    def is_tabled(self) -> bool:
        """Its steps are numbered as ever, but another member's sheets work them."""
        return self.may_share and not self.marks.is_example

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return printed_steps(self.result, self.detail, frozenset(self.marks.commented_steps))

    @cached_property
    def in_tables(self) -> frozenset[Step]:
        """The inputs that its own tables list, so that the table of inputs need not."""
        return frozenset()

    @cached_property
    def sections(self) -> list[Section]:
        return numbered_sections(self.steps)

    @cached_property
    def numbers(self) -> dict[str, str]:
        return step_numbers(self.sections)

    @cached_property
    def printer(self) -> Printer:
        return Printer(self.report.units, self.steps)

    @cached_property
    def layouts(self) -> StepLayouts:
        return StepLayouts(self.printer)

    @cached_property
    def drawings(self) -> Drawings:
        """Those on its sheets, once they have been set."""
        return {}

    @cached_property
    def wording(self) -> Wording:
        return Wording(self.result, self.file.table)


def member_context(member: PrintedMember, *, as_phrases: bool = False) -> Context:
    """Its sentences are HTML for a template, or else phrases."""
    result, model, wording = member.result, member.file.model, member.wording
    say: Say = wording.phrase if as_phrases else wording.html
    width = PAPERS[member.report.paper].text_width
    forms = forms_in_use(member.printer, member.steps)
    tables = TableSetter(member.printer, wording, member.numbers, width, forms, member.in_tables)
    steps = StepSetter(member.layouts, wording, member.numbers, width)
    tags = dict.fromkeys(member.marks.changed_steps, member.marks.tag)
    sections = [one for one in member.sections if not member.is_tabled or _is_of_inputs(one)]
    printed = [step for section in sections for entry in section.entries for step in entry.steps]
    is_worked = member.detail != "summary" and not member.is_tabled
    setter = FigureSetter(result, tables, say, member.detail != "all", member.drawings)
    figures = _figures(member, is_worked, setter)
    elsewhere = tuple(sorted(member.numbers.keys() - {step.id for step in printed}))
    return {
        "member": {
            "id": result.id,
            "title": model.title,
            "kind": re.sub(r"[_-]", " ", str(member.file.table.get("kind", result.kind))),
            "file": member.file.name,
            "section": result.section,
            "material": result.material,
            "notes": list(model.notes),
            "status": result.status.value,
            "verdict": VERDICTS[result.status],
            "governing": say(result.governing.title),
            "ratio": "" if result.governing.ratio is None else ratio_text(result.governing.ratio),
            "uncounted": _uncounted(result),
            "changed": member.marks.tag,
        },
        "detail": member.detail,
        "checks": tables.verdict(result.governing_checks, with_sheets=not member.is_tabled),
        "reasons": _reasons(member, say),
        "warnings": [say(warning) for warning in result.warnings],
        "typed": tables.typed(keys_left_over(member.file.table, result, printed), printed),
        "drawn": {place.value: setter.rows(figures[place]) for place in Place},
        "given": [
            {"number": section.number, "title": section.title, "tables": tables.given(section, tags)}
            for section in sections
            if section.given
        ],
        "sections": [_worked(section, steps, tags, say) for section in sections if not section.given],
        "worked_elsewhere": pointer(result.id, width, elsewhere) if member.is_tabled else None,
        "assumptions": [say(sentence) for sentence in result.assumptions],
        "not_checked": [say(subject) for subject in result.not_checked],
        "limits": {
            "assumptions": bullets([*map(wording.text, result.assumptions)], width, "Assumptions"),
            "not_checked": bullets([*map(wording.text, result.not_checked)], width, "Not checked"),
        },
    }


def _figures(member: PrintedMember, is_worked: bool, setter: FigureSetter) -> dict[Place, list[Figure]]:
    """Without steps there are no diagrams or tables of ratios. Closing tables may join the analysis."""
    placed: dict[Place, list[Figure]] = {place: [] for place in Place}
    for figure in member.result.figures:
        if member.is_tabled and isinstance(figure, Sketch):  # its example has one
            continue
        if is_worked or not (isinstance(figure, Diagrams | Plot) or is_of_ratios(figure)):
            placed[figure.place].append(figure)
    analysis, closing = placed[Place.ANALYSIS], placed[Place.CLOSING]
    if not is_worked or setter.have_room_for(analysis, closing):
        placed[Place.ANALYSIS], placed[Place.CLOSING] = analysis + closing, []
    return placed


def _is_of_inputs(section: Section) -> bool:
    return section.given and next(section.entries).step.kind is Kind.INPUT


def _reasons(member: PrintedMember, say: Say) -> list[Context]:
    """Each reason once, with the checks that it stopped."""
    stopped: dict[tuple[Status, str], dict[str, None]] = {}
    for check in member.result.checks:
        if check.reason:
            stopped.setdefault((check.status, check.reason), {})[check.title] = None
    return [
        {"verdict": VERDICTS[status], "checks": list(map(say, titles)), "text": say(reason)}
        for (status, reason), titles in stopped.items()
    ]


def _worked(section: Section, steps: StepSetter, tags: Mapping[str, str], say: Say) -> Context:
    return {
        "number": section.number,
        "title": say(section.title),
        "label": section.label,
        "groups": [
            {"label": label, "steps": blocks} for label, blocks in section_blocks(section, steps, tags)
        ],
    }


def _uncounted(result: MemberResult) -> str:
    """Says why the verdict's ratio is not the largest in the table under it."""
    ratios = (check.ratio or 0 for check in result.governing_checks if not check.can_govern)
    is_outdone = max(ratios, default=0) > (result.governing.ratio or 1)
    return " Rules of detailing that are met do not govern." * is_outdone
