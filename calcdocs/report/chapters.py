"""Puts the package's parts in order, and renders those that speak of all the members."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from calcdocs.members.shared.area_loads import CRITERIA
from calcdocs.moved import formerly
from calcdocs.report import load_path
from calcdocs.report.annotations import ROLES
from calcdocs.report.part_renderer import PartRenderer
from calcdocs.report.pdf.part import Part
from calcdocs.report.pdf.pieces import Chapter
from calcdocs.report.rendered import RenderedMember
from calcdocs.report.sheets.criteria import PrintedCriteria, criteria_context
from calcdocs.report.sheets.front_and_back import Overview, date_text, member_target
from calcdocs.report.sheets.load_path import load_path_context, load_path_of
from calcdocs.report.sheets.shared_working import example_target, families, family_context
from calcdocs.report.supplements import Supplement, Supplements


@dataclass(frozen=True)
class Chapters:
    ordered: list[Chapter]
    title_block: Part
    unvouched: list[str]  # what keeps the file from being PDF/A

    @property
    def parts(self) -> list[Part]:
        return [self.title_block, *(chapter.part for chapter in self.ordered)]


@formerly(press="renderer")
def arrange(
    renderer: PartRenderer, overview: Overview, members: Sequence[RenderedMember], supplements: Supplements,
    criteria: PrintedCriteria | None = None,
) -> Chapters:  # fmt: skip
    everyone = overview.annotations.scope(*(member.id for member in members))

    def chapter(target: str, title: str, part: Part, ids: Sequence[str] = everyone) -> Chapter:
        return Chapter(target, part, _title_fields(overview, title, ids))

    def added(kind: str, files: list[Supplement]) -> list[Chapter]:
        return [chapter(f"{kind}:{at}", one.title, one.part) for at, one in enumerate(files)]

    def listed(chapters: list[Chapter]) -> list[tuple[str, str]]:
        return [(one.fields["subject"], one.target) for one in chapters]

    title_block = renderer.part("title_block.html", overview.common())
    summary = [
        chapter(f"summary:{at}", "Summary of results", renderer.part("summary_sheet.html", context))
        for at, context in enumerate(overview.summary_sheets())
    ]
    body = []
    if criteria:
        body.append(chapter(CRITERIA, CRITERIA, renderer.part("criteria.html", criteria_context(criteria))))
    body += added("narrative", supplements.narrative)
    if path := load_path_of(overview.members, overview.settings.report):
        printed = {step for member in members for step in member.step_numbers}
        sheets = renderer.part("load_path.html", load_path_context(path, overview.settings.report, printed))
        body.append(chapter("load-path", load_path.TITLE, sheets))
    entries = listed(body)
    shared = {one.example.id: one for one in families(overview.members, overview.groups) if one.others}
    for title, some in groupby(members, lambda member: overview.groups.get(member.id, "")):
        start = len(body)
        for one in some:
            others = shared[one.id].others if one.id in shared else []
            targets = one.part.targets | {example_target(other.id): (0, 0.0) for other in others}
            part = replace(one.part, targets=targets)
            body.append(chapter(member_target(one.id), one.summary.name, part, [one.id]))
            if others:
                family = family_context(shared[one.id], renderer.paper.text_width)
                table = renderer.part("shared_working.html", family)
                ids = [one.id, *(other.id for other in others)]
                body.append(chapter(f"like:{one.id}", f"Members worked like {one.id}", table, ids))
        entries += [(title, "")] * bool(title) + listed(body[start:])
    context = overview.closing({member.id: member.step_numbers for member in members})
    if criteria:
        context["references"] = sorted({*context["references"], *criteria.result.references})
    last = [("Comment log", "#comments")] * bool(context["comments"])
    last += [("References", "#references")] * bool(context["references"])
    closing = [chapter("closing", "General", renderer.part("closing.html", context))] if last else []
    appendices = added("appendix", supplements.appendices)
    rest = [*summary, *body, *closing, *appendices]

    unvouched = [one.fields["subject"] for one in rest if not one.part.archival]
    unvouched += ["the logo"] * (not title_block.archival)
    first = [("Design basis", "#basis"), ("Summary of results", "#summary")]
    contents = [*first, *entries, *last, *listed(appendices)]
    front = renderer.part("front.html", overview.front(contents, unvouched))
    unvouched = unvouched or ["an image on the first sheets"] * (not front.archival)
    return Chapters([chapter("front", "General", front), *rest], title_block, unvouched)


def _title_fields(overview: Overview, title: str, ids: Sequence[str]) -> dict[str, str]:
    """A name stands on a sheet only if its role is signed for every member that the sheet covers."""
    job, annotations = overview.settings.project, overview.annotations
    fields = {
        "firm": job.firm,
        "project": job.name,
        "number": job.number,
        "subject": title,
        "revision": annotations.revision,
        "date": date_text(annotations.date or job.date),
        "state": annotations.state(*ids),
    }
    for role in ROLES:
        signers = annotations.signers(role, *ids)
        is_complete = sum(map(len, signers.values())) == len(ids)
        fields[role] = ", ".join(dict.fromkeys(signer.name for signer in signers)) if is_complete else ""
    if not annotations.independent_check:
        fields["checked"] = fields["checked"] or "None"
    return fields
