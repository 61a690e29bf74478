"""Builds a package that shows the project's sign-offs, comments, revisions and changes."""

import zlib
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import partial

from calcdocs.inputs.project import Project
from calcdocs.report import annotations as printed
from calcdocs.report.annotations import Annotations, MemberAnnotations, Revision
from calcdocs.report.build import Builder, Options, trace_joining
from calcdocs.report.package import Package
from calcdocs.report.pdf.pieces import EmbeddedFile
from calcdocs.report.rendered import RenderedMember
from calcdocs.report.trace_file import TRACE_FILE
from calcdocs.review.changes_since_issue import Baseline, Marked
from calcdocs.review.fingerprint import engine_fingerprint
from calcdocs.review.manifest import (
    STATEMENT_FILE,
    FileDigest,
    Statement,
    as_toml,
    load_issues,
    sha256,
    this_platform,
)
from calcdocs.review.signed_content import Inputs, Table
from calcdocs.review.signoffs import Standing
from calcdocs.review.status import Records, ReviewStatus
from calcdocs.review.traces import verdict_in
from calcdocs.version import __version__


@dataclass(frozen=True)
class Reviewed:
    package: Package
    annotations: Annotations
    status: ReviewStatus
    general_files: Mapping[str, str] = field(default_factory=dict)  # the digests that the status rests on


def build_reviewed(
    project: Project, options: Options, issue: Revision | None = None, *, comment_log: bool = True
) -> Reviewed:
    """With `issue`, the package is marked as issued: the caller must keep it only if nothing obstructs."""
    records, issues = Records.read(project), load_issues(project.folder)
    builder, inputs = Builder(project, options), Inputs(project)
    annotations = Annotations(
        comments=tuple(thread.printed for thread in records.comments if comment_log),
        independent_check=project.settings.review.independent_check,
    )
    if issue:
        annotations = replace(
            annotations, revision=issue.id, purpose=issue.purpose, date=issue.date, issued=True
        )

    baseline = Baseline(inputs, issues[-1]) if issues else None
    marked = baseline.foreseen() if baseline else {}
    members = builder.render_members(_with_marks(annotations, marked))
    if baseline and (more := baseline.unforeseen(members)):
        marked |= more
        members = builder.render_members(_with_marks(annotations, marked))
    annotations = _with_marks(annotations, marked)

    rows = [Revision(one.revision, one.purpose, one.date, one.changes) for one in issues]
    changes = baseline.summary(marked, records.general) if baseline else "First issue."
    if issue or baseline:
        rows.append(replace(issue or Revision("", "Not yet issued"), changes=changes))

    status = records.status(inputs, _Verdicts(members))
    signed = {
        member: _with_names(annotations.of(member), roles) for member, roles in status.standings.items()
    }
    general = _with_names(MemberAnnotations(), status.general.roles) if status.general.is_required else None
    annotations = replace(annotations, members=signed, general=general, revisions=tuple(rows))
    with ThreadPoolExecutor(1) as thread:  # inflating and hashing leave Python free for the sheets
        trace = thread.submit(trace_joining(members, project.settings.design))
        digest = thread.submit(lambda: sha256(trace.result().content))
        stating = partial(_statement, builder, digest, annotations, status, records.general.files)
        package = builder.assemble(members, trace, annotations, stating=stating)
    return Reviewed(package, annotations, status, records.general.files)


class _Verdicts(Mapping[str, Table]):
    """Each is read when it is first asked for, which in a draft with no sign-offs is never."""

    def __init__(self, members: Sequence[RenderedMember]) -> None:
        self._members = {member.id: member for member in members}
        self._read: dict[str, Table] = {}

    def __getitem__(self, member_id: str) -> Table:
        if member_id not in self._read:
            self._read[member_id] = verdict_in(self._members[member_id].trace_opening)
        return self._read[member_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._members)

    def __len__(self) -> int:
        return len(self._members)


def _with_marks(annotations: Annotations, marked: Marked) -> Annotations:
    members = {
        member: MemberAnnotations(changed=True, changed_steps=steps) for member, steps in marked.items()
    }
    return replace(annotations, members=members)


def _with_names(member: MemberAnnotations, roles: Mapping[str, Standing]) -> MemberAnnotations:
    def named(role: str) -> printed.SignOff | None:
        one = roles[role].current
        return printed.SignOff(one.name, one.licence, one.date) if one else None

    return replace(member, prepared=named("prepared"), checked=named("checked"), approved=named("approved"))


def _statement(
    builder: Builder,
    trace_digest: Future[str],
    annotations: Annotations,
    status: ReviewStatus,
    general_files: Mapping[str, str],
    sheets: Sequence[str],
) -> list[EmbeddedFile]:
    digests = {file.name: sha256(zlib.decompress(file.deflated)) for file in builder.inputs}
    digests[TRACE_FILE] = trace_digest.result()
    standings = (standing for roles in status.standings.values() for standing in roles.values())
    statement = {
        "calcdocs": __version__,
        "engine": engine_fingerprint(),
        "platform": this_platform(),
        "state": annotations.state(*annotations.scope(*status.standings)),
        "revision": annotations.revision,
        "open_comments": len(status.open_comments),
        "files": [FileDigest(name=name, sha256=one) for name, one in digests.items()],
        "signoffs": [standing.current for standing in standings if standing.current],
        "general_signoffs": [one.current for one in status.general.roles.values() if one.current],
        "general_files": [FileDigest(name=name, sha256=one) for name, one in general_files.items()],
        "sheets": sheets,
    }
    content = as_toml(
        "What this package states of itself. `calcdocs verify` tests it.", Statement.model_validate(statement)
    )
    return [EmbeddedFile.of(STATEMENT_FILE, content, "Data")]
