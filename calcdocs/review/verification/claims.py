"""Tests what a package states of itself: the digests of its files, its sign-offs and its state."""

from collections.abc import Collection, Mapping

from calcdocs.inputs.project import Project
from calcdocs.inputs.settings import Settings
from calcdocs.report.trace_file import TRACE_FILE
from calcdocs.review.general import General
from calcdocs.review.general_files import content_digest, named_files
from calcdocs.review.manifest import Statement, sha256
from calcdocs.review.signed_content import Inputs, Table
from calcdocs.review.signoffs import meanings_of, standings_of
from calcdocs.review.status import GeneralStatus, member_obstacles, sign_off_obstacles
from calcdocs.review.verification.findings import Verification


def check_digests(
    verification: Verification,
    statement: Statement,
    files: Mapping[str, bytes],
    project: Project | Collection[str] | None,
) -> None:
    """Of a project that this version refuses, only the names of its input files are known."""
    inputs = project.input_files if isinstance(project, Project) else project or ()
    stated = {file.name: file.sha256 for file in statement.files}
    faults = [
        f"{name} is missing" if name not in files else f"{name} does not match its digest"
        for name, digest in stated.items()
        if name not in files or sha256(files[name]) != digest
    ]
    faults += [
        f"{file.name} does not match its digest"
        for file in statement.general_files
        if file.name in files and content_digest(file.name, files[file.name]) != file.sha256
    ]
    needed = (TRACE_FILE, *inputs)
    faults += [f"{name} has no digest" for name in needed if name not in stated]
    proved = "The embedded trace and inputs match the digests that were recorded with them."
    verification.judge("digests", faults, proved, "Embedded files have changed since the package was made.")


def check_sign_offs(
    verification: Verification,
    statement: Statement,
    project: Project | None,
    verdicts: Mapping[str, Table],
    unread: Collection[str] = (),
) -> None:
    """`unread` are the members whose inputs this calcdocs refuses, and so cannot hold against a sign-off."""
    meanings = meanings_of(Inputs(project), verdicts, is_calculated_here=False) if project else {}
    is_checked = project is None or project.settings.review.independent_check
    testable = [one for one in statement.signoffs if one.member not in unread]
    standings = standings_of(meanings, testable)
    faults, people = [], dict[str, dict[str, None]]()
    for one in testable:
        people.setdefault(one.role, {})[one.name] = None
        standing = standings.get(one.member, {}).get(one.role)
        if standing is None or standing.current != one:
            reason = standing.fault if standing else "there is no such member"
            faults.append(
                f"{one.member}: {one.role} by {one.name} does not hold: {reason or 'it has another'}"
            )
    for member, roles in standings.items():
        if statement.state == "ISSUED":
            faults += [
                f"{member}: issued, but {fault}"
                for fault in member_obstacles(verdicts[member], roles, is_checked)
            ]
        elif statement.state == "SIGNED OFF" and sign_off_obstacles(roles, is_checked):
            faults.append(f"{member}: marked as signed off, but it is not")
    if statement.state == "ISSUED" and statement.open_comments:
        faults.append("issued with open comments")
    if faults or people:
        names = "; ".join(f"{role} by {', '.join(names)}" for role, names in people.items())
        count = (
            f"{len(testable):,} of its"
            if len(testable) < len(statement.signoffs)
            else f"Its {len(testable):,}"
        )
        proved = f"{count} sign-offs are of exactly these inputs and results: {names}."
        verification.judge("sign-offs", faults, proved, "The sign-offs do not bear out the package.")
    if unread:
        text = "That these members are signed off: this calcdocs refuses their inputs."
        verification.add("sign-offs", "not proved", text, list(unread))
    if people:
        text = "That the people named made those sign-offs: a sign-off is a typed name, not a signature."
        verification.add("sign-offs", "not proved", text)
    if not is_checked:
        text = "That a second person checked it: the project says that it has no independent check."
        verification.add("independent-check", "not proved", text)
    if statement.state == "DRAFT":
        text = "That it was reviewed: it is a draft, and not all of it is signed off."
        verification.add("sign-offs", "not proved", text)


def check_general(
    verification: Verification,
    statement: Statement,
    settings: Settings,
    details: Mapping[str, str] | None = None,
) -> None:
    files = {file.name: file.sha256 for file in statement.general_files}
    general = General(settings, files, is_calculated_here=False, details=details or {})
    if not statement.sheets:  # which came in the same release
        if not general.is_bare:
            text = "That its narrative and appendices were reviewed: the calcdocs that made it did not ask."
            verification.add("general", "not proved", text)
        return
    status = GeneralStatus.of(general, statement.general_signoffs)
    faults = [f"{name} has no digest" for name in named_files(settings) if name not in files]
    faults += [
        f"{one.role} by {one.name} does not hold: {status.roles[one.role].fault or 'it has another'}"
        for one in statement.general_signoffs
        if status.roles[one.role].current != one
    ]
    if statement.state != "DRAFT":
        faults += [f"marked as {statement.state.lower()}, but {fault}" for fault in status.obstacles]
    if faults or statement.general_signoffs:
        names = "; ".join(f"{one.role} by {one.name}" for one in statement.general_signoffs)
        proved = (
            f"The general part's sign-offs are of exactly its settings and the files that it lists: {names}."
        )
        verification.judge("general", faults, proved, "The general part's sign-offs do not bear it out.")
