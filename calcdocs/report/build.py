"""Builds a package in two stages: every member on its own, then the whole.

Sign-offs, dates and sheet numbers enter only in the second, so they never make a member render again.
"""

import posixpath
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Future
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial

from calcdocs.inputs.problems import InputError
from calcdocs.inputs.project import MemberFile, Project
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.area_loads import CRITERIA
from calcdocs.members.shared.design_criteria import criteria_json
from calcdocs.moved import formerly
from calcdocs.processes import NO_STANDBY, Standby
from calcdocs.report.annotations import NO_ANNOTATIONS, Annotations
from calcdocs.report.cache import Cache
from calcdocs.report.chapters import arrange
from calcdocs.report.member_order import grouped_ids
from calcdocs.report.notices import notices
from calcdocs.report.package import Package
from calcdocs.report.part_renderer import PartRenderer
from calcdocs.report.pdf.pango import require_pango
from calcdocs.report.pdf.part import Part
from calcdocs.report.pdf.pieces import EmbeddedFile, Stating, first_sheets
from calcdocs.report.pdf.templates import HouseStyle
from calcdocs.report.rendered import Extra, MemberJob, PlacedMember, RenderedMember
from calcdocs.report.review_page import RECORD, member_record, review_page
from calcdocs.report.review_page.criteria import PlacedCriteria
from calcdocs.report.schedule import CHECK_ROWS, check_rows, schedule_writing
from calcdocs.report.sheets.criteria import PrintedCriteria
from calcdocs.report.sheets.front_and_back import Overview, member_target, revision_tag
from calcdocs.report.sheets.member import Marks
from calcdocs.report.sheets.paper import PAPERS
from calcdocs.report.sheets.shared_working import families
from calcdocs.report.supplements import Supplements, read_supplements
from calcdocs.report.trace_file import TRACE_FILE, JoinedTrace, joined_trace
from calcdocs.report.warm_up import load_joining, load_workbook_writing
from calcdocs.report.workers import run_jobs
from calcdocs.trace import Status

_EXTRAS: dict[str, Extra] = {RECORD: member_record, CHECK_ROWS: check_rows}
_FEW_MEMBERS = 20  # their summary is among the first sheets, which an edit then renders again
_MEMBERS_WORTH_SENDING = 20  # a shorter schedule is written before the standby could be ready for it


@dataclass(frozen=True)
class Options:
    """How a package is built. Of these, only `extras` and `pdf` change what is built."""

    cache: bool = True
    workers: int | None = 1  # None: as many as help
    progress: Callable[[int, int], None] | None = None  # members done, and of how many
    extras: Mapping[str, Extra] = field(default_factory=dict)
    pdf: bool = True  # False: only the other files, with no sheet numbers. They need no Pango
    standby: Standby = NO_STANDBY


def build(
    project: Project,
    annotations: Annotations = NO_ANNOTATIONS,
    embedded: Iterable[EmbeddedFile] = (),
    options: Options | None = None,
) -> Package:
    """Writes nothing but the cache. Raises InputError or OutputError."""
    builder = Builder(project, options or Options())
    members = builder.render_members(annotations)
    return builder.assemble(members, trace_of(members, project.settings.design), annotations, embedded)


def trace_of(members: Sequence[RenderedMember], design: Design | None = None) -> JoinedTrace:
    return trace_joining(members, design)()


def trace_joining(members: Sequence[RenderedMember], design: Design | None) -> Callable[[], JoinedTrace]:
    """What it returns calculates nothing, and may be left to a thread."""
    status = Status.worst(member.summary.status for member in members)
    criteria = criteria_json(design) if design else ""
    size = sum(member.trace_size for member in members)
    return partial(joined_trace, status, [member.deflated_trace for member in members], criteria, size)


@formerly(press="renderer")
class Builder:
    def __init__(self, project: Project, options: Options) -> None:
        self.project, self.options = project, options
        cache = Cache.of_user() if options.cache and options.pdf else Cache()
        paper = PAPERS[project.settings.report.paper]
        style = HouseStyle.read(project.folder)
        self.renderer = PartRenderer(project.folder.resolve(), style, paper, cache, not options.pdf)
        # Now, so that a save during a long build cannot part the embedded inputs from their results.
        self.inputs = self._embedded(project.input_files)
        # Before the members, so that a missing file is reported at once.
        self.supplements: Supplements = read_supplements(project.settings, self.renderer)

    def render_members(self, annotations: Annotations = NO_ANNOTATIONS) -> list[RenderedMember]:
        """Of the annotations, only changes and the steps that have comments matter here."""
        members = self.project.members
        done = self._render(members, annotations, self.options.progress)
        # Which members serve as worked examples is known only once all have been checked.
        groups = grouped_ids(self.project)
        examples = {one.example.id for one in families((done[one].summary for one in groups), groups)}
        done |= self._render([one for one in members if one.id in examples], annotations, as_examples=True)
        return [done[member.id] for member in members]

    def _render(
        self, members: Sequence[MemberFile], annotations: Annotations,
        progress: Callable[[int, int], None] | None = None, *, as_examples: bool = False,
    ) -> dict[str, RenderedMember]:  # fmt: skip
        cache = self.renderer.cache
        progress = progress or (lambda done, total: None)
        jobs = {member.id: self._job(member, annotations, as_examples) for member in members}
        absent = {name: job for name, job in jobs.items() if not cache.has(job.key)}
        done: dict[str, RenderedMember] = {}
        errors: dict[str, InputError] = {}
        renders_front = bool(absent) and (len(absent) == len(jobs) or len(jobs) <= _FEW_MEMBERS)

        def read_the_rest() -> None:
            for name, job in jobs.items():
                if name not in absent and (kept := self._kept(job)):
                    done[name] = kept
            progress(len(done), len(members))
            if absent and self.options.pdf:
                load_joining()
            if renders_front:
                # WeasyPrint will be needed for the first sheets, and takes as long to start as a few members.
                common = Overview(self.project.settings, annotations, []).common()
                self.renderer.part("title_block.html", common | {"state": annotations.state(*jobs)})

        def run(some: Mapping[str, MemberJob], meanwhile: Callable[[], None] = lambda: None) -> None:
            if some and self.renderer.style.overrides and self.options.pdf:
                require_pango()  # once, for all the workers that are forked
            # One member is not worth a process, unless this one has WeasyPrint to start meanwhile.
            workers = 1 if len(some) == 1 and not renders_front else self.options.workers
            with closing(run_jobs(some, workers, meanwhile, self.options.standby)) as outcomes:
                for member_id, outcome in outcomes:
                    if isinstance(outcome, InputError):
                        errors[member_id] = outcome
                    else:
                        cache.put(jobs[member_id].key, outcome)
                        done[member_id] = RenderedMember.load(outcome)
                    progress(len(done) + len(errors), len(members))

        run(absent, read_the_rest)
        # Those whose entries proved damaged, or show an image that has changed.
        run({name: job for name, job in jobs.items() if name not in done and name not in errors})
        if errors:
            raise InputError(problem for one in jobs if one in errors for problem in errors[one].problems)
        return done

    def _kept(self, job: MemberJob) -> RenderedMember | None:
        stored = self.renderer.cache.get(job.key)
        kept = RenderedMember.load(stored) if stored else None
        return kept if kept and self.renderer.is_current(kept.part) else None

    def assemble(
        self,
        members: Sequence[RenderedMember],
        trace: JoinedTrace | Future[JoinedTrace],
        annotations: Annotations = NO_ANNOTATIONS,
        embedded: Iterable[EmbeddedFile] = (),
        stating: Stating | None = None,
    ) -> Package:
        settings, renderer = self.project.settings, self.renderer
        self.options.standby.take(load_workbook_writing)
        groups, by_id = grouped_ids(self.project), {member.id: member for member in members}
        members = [by_id[member_id] for member_id in groups if member_id in by_id]
        overview = Overview(settings, annotations, [member.summary for member in members], groups)
        criteria = PrintedCriteria.of(settings)
        arranged = arrange(renderer, overview, members, self.supplements, criteria)
        chapters, parts = arranged.ordered, arranged.parts

        def joined() -> JoinedTrace:
            return trace.result() if isinstance(trace, Future) else trace

        def files() -> Iterator[EmbeddedFile]:
            yield from (*embedded, *self._sources(parts))
            yield EmbeddedFile(TRACE_FILE, joined().deflated, len(joined().content), "Data")

        *starts, total = first_sheets(chapters)
        sheet_of = {chapter.target: start + 1 for start, chapter in zip(starts, chapters, strict=True)}
        if not self.options.pdf:
            sheet_of, total = dict.fromkeys(sheet_of, 0), 0
        placed = [PlacedMember(member, sheet_of[member_target(member.id)]) for member in members]
        own = next((chapter.part for chapter in chapters if chapter.target == CRITERIA), None)
        placed_criteria = PlacedCriteria(criteria, own, sheet_of[CRITERIA]) if criteria and own else None
        name, date = settings.project.name, annotations.date or settings.project.date
        writing = schedule_writing(settings, annotations, placed)
        written = self.options.standby.take(writing) if len(members) >= _MEMBERS_WORTH_SENDING else writing
        title = f"{name}: structural calculations"
        pdf = b""
        if self.options.pdf:
            from calcdocs.report.pdf.join import join

            pdf = join(chapters, arranged.title_block, renderer.paper, title, files(), date, stating)
        review = review_page(settings, annotations, placed, placed_criteria, renderer.cache)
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

    def _job(self, member: MemberFile, annotations: Annotations, is_example: bool = False) -> MemberJob:
        own, settings = annotations.of(member.id), self.project.settings
        commented = {one.step for one in annotations.comments if one.member == member.id and one.step}
        tag = revision_tag(annotations, member.id)
        marks = Marks(tag, tuple(sorted(own.changed_steps)), tuple(sorted(commented)), is_example)
        extras = {**self.options.extras, **_EXTRAS}
        return MemberJob(member, settings.design, settings.report, marks, extras, self.renderer)

    def _sources(self, parts: Sequence[Part]) -> list[EmbeddedFile]:
        shown = (name for part in parts for name in part.files)
        presentation = (*self.renderer.style.files, *self.supplements.markdown_files, *shown)
        return [*self._embedded(presentation), *self.inputs]

    def _embedded(self, names: Iterable[str]) -> list[EmbeddedFile]:
        unique = dict.fromkeys(posixpath.normpath(name.replace("\\", "/")) for name in names)
        read = self.project.files_read
        return [
            EmbeddedFile.of(name, read.get(name) or self.renderer.read(name), "Source") for name in unique
        ]
