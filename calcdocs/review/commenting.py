"""Ties comments to a project: finds a step, imports a reviewer's file, flags what has changed."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from calcdocs.inputs import limits
from calcdocs.inputs.problems import InputError, nearest
from calcdocs.inputs.project import Project, load_project
from calcdocs.inputs.text import composed
from calcdocs.members.engine import check_member
from calcdocs.review.comments import MOST_CHARACTERS, Entry, add_comments, load_comments, new_comment
from calcdocs.review.records import (
    Record,
    now,
    printable,
    read_file,
    require_format,
    text_of,
    typed_text,
    validated,
)
from calcdocs.review.signoffs import member_ids
from calcdocs.review.traces import same_result
from calcdocs.trace import Kind, MemberResult, Step

_MOST_SUGGESTED = 8


class _Exported(Record):
    uid: str
    member: str = ""
    step: str = ""
    text: str
    value: float | None = None


class _ExportedReply(Record):
    uid: str
    id: str
    event: Literal["answer", "close", "reopen"]
    text: str = ""


class _Export(Record):
    project: str
    reviewer: str = ""
    comments: list[_Exported]
    replies: tuple[_ExportedReply, ...] = ()
    ticked: list[str] = []  # noqa: RUF012 (pydantic copies it)


@dataclass(frozen=True)
class Imported:
    added: list[Entry]
    already_held: int
    ticked: int
    flags: dict[str, str]  # by the id of an added comment
    replies: Sequence[Entry] = ()  # those added


def add_comment(folder: Path, name: str, text: str, member: str = "", step: str = "") -> Entry:
    """`step` is an id; or, with `member`, a symbol or the number that the package now prints."""
    member, step = composed(member), composed(step)
    if step and not member:
        member = step.partition("/")[0]
        if member == step:
            raise InputError.about("--step", "say which member it is in, with --member, or type its whole id")
    project = load_project(folder, [member] if member else ())
    found = _find_step(project, step) if step else None
    comment = new_comment(name, text, member, found.id if found else "", _value(found))
    add_comments(folder, [comment], member_ids(folder))
    return comment


def import_comments(file: Path, folder: Path, reviewer: str = "", *, any_project: bool = False) -> Imported:
    """Reads what review.html exports. All of it is recorded, or none."""
    project, export = load_project(folder), _read_export(file)
    if export.project != (own := project.settings.project.name) and not any_project:
        fault = f"these comments are on {export.project!r}, and this project is {own!r}"
        raise InputError.about(file, f"{fault}. If it was renamed, add --any-project", "project")
    if (export.comments or export.replies) and not (reviewer := reviewer or export.reviewer).strip():
        raise InputError.about(file, "it names no reviewer. Say who it was with --name", "reviewer")
    comments = []
    for at, one in enumerate(export.comments, 1):
        place = f"{file}: comments[{at}]"
        name = typed_text(reviewer, f"{file}: reviewer", limits.TEXT_CHARACTERS)
        text = _imported_text(one.text, place)
        member, step = printable(one.member or one.step.partition("/")[0]), printable(one.step)
        # With the text in the seed, a comment that was reworded and exported again is not passed over.
        comments.append(
            new_comment(name, text, member, step, one.value, json.dumps([one.uid, member, step, text]))
        )
    flags = flags_of(project, comments)
    replies = [_reply(one, reviewer, file, at) for at, one in enumerate(export.replies, 1)]
    recorded = add_comments(folder, comments, member_ids(folder), replies)
    added = [one for one in recorded if one.event == "comment"]
    flagged = {one.id: flags[one.id] for one in added if one.id in flags}
    held = len(comments) + len(replies) - len(recorded)
    return Imported(added, held, len(export.ticked), flagged, recorded[len(added) :])


def _reply(one: _ExportedReply, reviewer: str, file: Path, at: int) -> Entry:
    place = f"{file}: replies[{at}]"
    return Entry(
        id=one.id,
        event=one.event,
        name=typed_text(reviewer, f"{file}: reviewer", limits.TEXT_CHARACTERS),
        text=_imported_text(one.text, place, required=one.event == "answer"),
        uid=typed_text(one.uid, f"{place}.uid", limits.TEXT_CHARACTERS),
        recorded=now(),
    )


def _imported_text(text: str, place: str, *, required: bool = True) -> str:
    text = printable(text.replace("\r\n", "\n"))
    return typed_text(text, f"{place}.text", MOST_CHARACTERS, required=required, one_line=False)


def flags_of(project: Project, comments: Iterable[Entry]) -> dict[str, str]:
    """By comment id: what has become of the thing commented on, if anything has."""
    members = {member.id: member for member in project.members}
    steps: dict[str, dict[str, Step]] = {}
    flags = {}
    for one in comments:
        if one.member and one.member not in members:
            flags[one.id] = f"member {one.member} no longer exists"
        elif one.member and one.step:
            if one.member not in steps:
                result = check_member(members[one.member], project.settings.design, illustrated=False)
                steps[one.member] = {step.id: step for step in result.steps}
            step = steps[one.member].get(one.step)
            if step is None:
                flags[one.id] = "its step no longer exists"
            elif one.value is not None and not same_result(one.value, value := _value(step)):
                state = "has no value" if value is None else f"is now {value:.6g} {step.unit}".strip()
                flags[one.id] = f"its step was {one.value:.6g} and {state}"
    return flags


def _read_export(file: Path) -> _Export:
    try:
        table = json.loads(text_of(str(file), read_file(file)))
    except (ValueError, RecursionError):
        table = None
    if not isinstance(table, dict):
        raise InputError.about(file, "this is not a file of comments. Export one from review.html")
    require_format(str(file), table.get("format"))
    return validated(_Export, str(file), table)


def _value(step: Step | None) -> float | None:
    return None if step is None or step.kind is Kind.HALT else step.value


def _find_step(project: Project, typed: str) -> Step:
    result = check_member(project.members[0], project.settings.design)
    steps = {step.id: step for step in result.steps}
    if re.fullmatch(r"\d+\.\d+", typed):
        found = [steps[key] for key, number in _numbers(project, result).items() if number == typed]
    else:
        found = [steps[key] for key in (typed, f"{result.id}/{typed}") if key in steps][:1]
        found = found or [step for step in result.steps if step.symbol == typed]
    if len(found) == 1:
        return found[0]
    if found:
        listed = ", ".join(step.id for step in found[:_MOST_SUGGESTED])
        raise InputError.about(
            "--step", f"{len(found)} steps are called {typed}. Type an id, such as {listed}"
        )
    guess = nearest(typed, steps, cutoff=0)
    raise InputError.about("--step", f"{result.id} has no step {typed!r}. Did you mean {guess}?")


def _numbers(project: Project, result: MemberResult) -> dict[str, str]:
    from calcdocs.report.marks import Marks
    from calcdocs.report.sheets.member import PrintedMember

    commented = tuple(thread.comment.step for thread in load_comments(project.folder))
    marks = Marks(commented_steps=commented)
    return PrintedMember(project.members[0], result, project.settings.report, marks).numbers
