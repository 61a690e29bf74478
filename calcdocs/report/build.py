"""Builds a package in two stages: every member on its own, then the whole.

Sign-offs, dates and sheet numbers enter only in the second, so they never make a member render again.
What lays sheets out is imported late, so that an edited member is sent to a worker as soon as may be.
"""

import posixpath
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import Future
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial

from calcdocs.inputs.problems import InputError
from calcdocs.inputs.project import MemberFile, Project
from calcdocs.inputs.settings import Design
from calcdocs.moved import formerly
from calcdocs.processes import NO_STANDBY, Standby
from calcdocs.report.annotations import NO_ANNOTATIONS, Annotations
from calcdocs.report.cache import Cache
from calcdocs.report.marks import Marks, revision_tag
from calcdocs.report.member_order import grouped_ids
from calcdocs.report.package import Package
from calcdocs.report.part_renderer import PartRenderer
from calcdocs.report.pdf.pango import require_pango
from calcdocs.report.pdf.part import Part
from calcdocs.report.pdf.pieces import EmbeddedFile, Stating
from calcdocs.report.pdf.templates import HouseStyle
from calcdocs.report.rendered import Extra, MemberJob, RenderedMember
from calcdocs.report.sheets.paper import PAPERS
from calcdocs.report.supplements import Supplements, read_supplements
from calcdocs.report.trace_file import JoinedTrace, joined_trace
from calcdocs.report.warm_up import load_joining
from calcdocs.report.workers import run_jobs
from calcdocs.trace import Status

_FEW_MEMBERS = 20  # their summary is among the first sheets, which an edit then renders again


@dataclass(frozen=True)
class Options:
    """How a package is built. Of these, only `extras` and `pdf` change what is built."""

    cache: bool = True
    workers: int | None = 1  # None: as many as help
    progress: Callable[[int, int], None] | None = None  # members done, and of how many
    extras: Mapping[str, Extra] = field(default_factory=dict)
    pdf: bool = True  # False: only the other files, with no sheet numbers. They need no Pango
    standby: Standby = NO_STANDBY
    finished: Callable[[str, bytes], None] | None = None  # is given files that are ready before the PDF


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
    from calcdocs.members.shared.design_criteria import criteria_json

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
        from calcdocs.report.sheets.shared_working import families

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
                from calcdocs.report.sheets.front_and_back import Overview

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
        from calcdocs.report.assembly import assemble

        return assemble(self, members, trace, annotations, embedded, stating)

    def _job(self, member: MemberFile, annotations: Annotations, is_example: bool = False) -> MemberJob:
        own, settings = annotations.of(member.id), self.project.settings
        commented = {one.step for one in annotations.comments if one.member == member.id and one.step}
        tag = revision_tag(annotations, member.id)
        marks = Marks(tag, tuple(sorted(own.changed_steps)), tuple(sorted(commented)), is_example)
        return MemberJob(member, settings.design, settings.report, marks, self.options.extras, self.renderer)

    def sources(self, parts: Sequence[Part]) -> list[EmbeddedFile]:
        """The project's files that are to be embedded."""
        shown = (name for part in parts for name in part.files)
        presentation = (*self.renderer.style.files, *self.supplements.markdown_files, *shown)
        return [*self._embedded(presentation), *self.inputs]

    def _embedded(self, names: Iterable[str]) -> list[EmbeddedFile]:
        unique = dict.fromkeys(posixpath.normpath(name.replace("\\", "/")) for name in names)
        read = self.project.files_read
        return [
            EmbeddedFile.of(name, read.get(name) or self.renderer.read(name), "Source") for name in unique
        ]
