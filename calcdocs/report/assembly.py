"""The second stage of a build: puts the rendered members together, into the package's four files."""

from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future

from calcdocs.members.shared.area_loads import CRITERIA
from calcdocs.report.annotations import Annotations
from calcdocs.report.build import Builder
from calcdocs.report.chapters import arrange
from calcdocs.report.member_order import grouped_ids
from calcdocs.report.notices import notices
from calcdocs.report.package import REVIEW_FILE, Package
from calcdocs.report.pdf.join import join
from calcdocs.report.pdf.pieces import EmbeddedFile, Stating, first_sheets
from calcdocs.report.rendered import PlacedMember, RenderedMember
from calcdocs.report.review_page import review_page
from calcdocs.report.review_page.criteria import PlacedCriteria
from calcdocs.report.schedule import schedule_writing
from calcdocs.report.sheets.criteria import PrintedCriteria
from calcdocs.report.sheets.front_and_back import Overview, member_target
from calcdocs.report.trace_file import TRACE_FILE, JoinedTrace
from calcdocs.report.warm_up import load_workbook_writing

_MEMBERS_WORTH_SENDING = 20  # a shorter schedule is written before the standby could be ready for it


def assemble(
    builder: Builder,
    members: Sequence[RenderedMember],
    trace: JoinedTrace | Future[JoinedTrace],
    annotations: Annotations,
    embedded: Iterable[EmbeddedFile],
    stating: Stating | None,
) -> Package:
    settings, renderer = builder.project.settings, builder.renderer
    builder.options.standby.take(load_workbook_writing)
    groups, by_id = grouped_ids(builder.project), {member.id: member for member in members}
    members = [by_id[member_id] for member_id in groups if member_id in by_id]
    overview = Overview(settings, annotations, [member.summary for member in members], groups)
    criteria = PrintedCriteria.of(settings)
    arranged = arrange(renderer, overview, members, builder.supplements, criteria)
    chapters, parts = arranged.ordered, arranged.parts

    def joined() -> JoinedTrace:
        return trace.result() if isinstance(trace, Future) else trace

    def files() -> Iterator[EmbeddedFile]:
        yield from (*embedded, *builder.sources(parts))
        yield EmbeddedFile(TRACE_FILE, joined().deflated, len(joined().content), "Data")

    *starts, total = first_sheets(chapters)
    sheet_of = {chapter.target: start + 1 for start, chapter in zip(starts, chapters, strict=True)}
    if not builder.options.pdf:
        sheet_of, total = dict.fromkeys(sheet_of, 0), 0
    placed = [PlacedMember(member, sheet_of[member_target(member.id)]) for member in members]
    own = next((chapter.part for chapter in chapters if chapter.target == CRITERIA), None)
    placed_criteria = PlacedCriteria(criteria, own, sheet_of[CRITERIA]) if criteria and own else None
    name, date = settings.project.name, annotations.date or settings.project.date
    writing = schedule_writing(settings, annotations, placed)
    written = builder.options.standby.take(writing) if len(members) >= _MEMBERS_WORTH_SENDING else writing
    review = review_page(settings, annotations, placed, placed_criteria, renderer.cache)
    if builder.options.finished:
        builder.options.finished(REVIEW_FILE, review)
        builder.options.finished(TRACE_FILE, joined().content)
    title = f"{name}: structural calculations"
    pdf = b""
    if builder.options.pdf:
        pdf = join(chapters, arranged.title_block, renderer.paper, title, files(), date, stating)
    renderer.cache.prune()
    schedule = written()
    return Package(
        pdf=pdf,
        review=review,
        schedule=schedule,
        trace=joined().content,
        status=joined().status,
        state=annotations.state(*annotations.scope(*(member.id for member in members))),
        sheets=total,
        members={member.id: member for member in members},
        first_sheets={member.id: sheet for member, sheet in placed},
        archival=all(part.archival for part in parts),
        notices=notices(
            parts, arranged.unvouched, (text for one in chapters for text in one.fields.values())
        ),
    )
