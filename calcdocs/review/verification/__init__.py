"""Verifies a package from its PDF alone. It makes no network request, and runs nothing from the file."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from calcdocs.inputs.problems import InputError
from calcdocs.inputs.stated_detail import details_apart
from calcdocs.report.trace_file import TRACE_FILE
from calcdocs.review.attachments import NotAPackageError, project_files, read_attachments, scratch_folder
from calcdocs.review.manifest import LARGEST_FILE, STATEMENT_FILE, Statement
from calcdocs.review.records import parse_table, read_file, text_of, validated
from calcdocs.review.signed_content import Table
from calcdocs.review.traces import read_criteria, read_trace
from calcdocs.review.verification.claims import check_digests, check_general, check_sign_offs
from calcdocs.review.verification.findings import Verification
from calcdocs.review.verification.rerun import Rerun
from calcdocs.review.verification.sheets import check_sheets, read_sheets
from calcdocs.review.verification.signatures import Certificate, check_signatures, load_certificates

__all__ = ["Verification", "verify_content", "verify_pdf"]

_MALFORMED = (InputError, ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError)


def verify_pdf(path: Path | str, trust: Sequence[Path | str] = ()) -> Verification:
    """Raises InputError only if a file cannot be opened, or a file in `trust` holds no certificate.

    Raises OutputError if the temporary folder cannot be written.
    """
    content = read_file(Path(path), LARGEST_FILE)
    return verify_content(content, load_certificates([Path(one) for one in trust]))


def verify_content(content: bytes, trusted: Sequence[Certificate] = ()) -> Verification:
    verification = Verification()
    try:
        files, sheets = read_attachments(content), read_sheets(content)
    except NotAPackageError as error:
        verification.add("file", "failed", str(error))
        return verification
    statement, verification.locked = _statement(verification, files), sheets.is_locked
    with scratch_folder() as folder:
        _check_calculation(verification, statement, files, folder)
    check_sheets(verification, statement, sheets)
    check_signatures(verification, content, trusted, sheets)
    text = "That the design is right: its loads, model and methods are for an engineer to judge."
    verification.add("design", "not proved", text)
    return verification


def _check_calculation(
    verification: Verification, statement: Statement | None, files: Mapping[str, bytes], folder: Path
) -> None:
    from calcdocs.review.verification.steps import TraceAudit  # loads SymPy

    audit, rerun = TraceAudit(), Rerun(project_files(files), folder, statement)
    if statement:
        verification.state, verification.revision = statement.state, statement.revision
        verification.made_by = statement.calcdocs
        check_digests(verification, statement, files, rerun.input_files)
    verdicts: dict[str, Table] = {}
    try:
        status, members = read_trace(TRACE_FILE, files[TRACE_FILE])
        criteria = read_criteria(files[TRACE_FILE])
        audit.steps(criteria)
        rerun.criteria(criteria)
        for member in members:
            audit.member(member)
            rerun.member(member)
            verdicts[member["id"]] = {"status": member["status"], "checks": member["checks"]}
        audit.report(verification, status)
        rerun.report(verification)
        if statement and (rerun.project or rerun.unread):
            check_sign_offs(verification, statement, rerun.project, verdicts, rerun.unread)
        if statement and rerun.project:
            settings = rerun.project.settings
            check_general(verification, statement, settings, details_apart(rerun.project.folder, settings))
    except _MALFORMED as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else str(error)
        verification.add("trace", "failed", "The embedded trace cannot be read.", [cause])


def _statement(verification: Verification, files: Mapping[str, bytes]) -> Statement | None:
    if STATEMENT_FILE not in files:
        verification.add(
            "digests", "failed", f"Its {STATEMENT_FILE}, which holds its digests and sign-offs, is missing."
        )
        return None
    try:
        table = parse_table(STATEMENT_FILE, text_of(STATEMENT_FILE, files[STATEMENT_FILE]))
        return validated(Statement, STATEMENT_FILE, table)
    except InputError as error:
        verification.add(
            "digests", "failed", "Its digests and sign-offs cannot be read.", str(error).splitlines()
        )
        return None
