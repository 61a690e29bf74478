"""Runs the embedded inputs again, and compares what they give with the embedded trace.

The same calculating code must give the same results. Other code may give others: they are listed, and
are no fault in the file, unless the trace contradicts what the engineer typed.
"""

import json
from collections.abc import Mapping
from pathlib import Path

from calcdocs.inputs.members_folder import MEMBERS_FOLDER
from calcdocs.inputs.problems import InputError
from calcdocs.inputs.project import SETTINGS_FILE, MemberFile, Project, load_project
from calcdocs.members.engine import check_member
from calcdocs.members.shared.design_criteria import CRITERIA_ID, criteria_json
from calcdocs.moved import formerly
from calcdocs.review.attachments import NotAPackageError, unpack
from calcdocs.review.fingerprint import engine_fingerprint
from calcdocs.review.manifest import Statement, this_platform
from calcdocs.review.signed_content import Table
from calcdocs.review.signoffs import member_ids
from calcdocs.review.traces import ratio_changes, same_result
from calcdocs.review.verification.comparison import (
    contradictions,
    differences,
    has_same_results,
    is_same_calculation,
)
from calcdocs.review.verification.embedded_project import Refusals, load_accepted
from calcdocs.review.verification.findings import Recalculation, Verification
from calcdocs.trace.export import member_json
from calcdocs.version import __version__


@formerly(results="faults")
class Rerun:
    """Only member files, project.toml and force tables are read: templates and images are not."""

    def __init__(self, files: Mapping[str, bytes], folder: Path, statement: Statement | None = None) -> None:
        self.project: Project | None = None
        self.unread: Refusals = {}  # members that another calcdocs could load, and this one cannot
        self.faults: list[str] = []  # differences that nothing excuses
        self.working: list[str] = []  # differences in steps and remarks
        self.recalculated: list[Recalculation] = []
        self._elsewhere = _elsewhere(statement)
        # Not by the version: under the same fingerprint, another number is no cause for another result.
        self._is_other_engine = statement is not None and statement.engine != engine_fingerprint()
        self._load(files, folder)
        self._files: dict[str, MemberFile] = (
            {one.id: one for one in self.project.members} if self.project else {}
        )
        self._pending = dict.fromkeys([*self._files, *self.unread], True)
        typed = [name for name in files if name.startswith((SETTINGS_FILE, f"{MEMBERS_FOLDER}/"))]
        read: tuple[str, ...] = self.project.input_files if self.project else ()
        self.input_files = list(dict.fromkeys([*read, *typed]))  # each must have a digest

    def _load(self, files: Mapping[str, bytes], folder: Path) -> None:
        try:
            unpack(files, folder)
            self.project = load_project(folder)
        except (InputError, NotAPackageError) as error:
            if isinstance(error, InputError) and self._is_other_engine and SETTINGS_FILE in files:
                self.project, self.unread = load_accepted(folder, member_ids(folder))
            if not self.unread:
                self.faults += [f"the inputs cannot be read: {line}" for line in str(error).splitlines()]

    def member(self, stated: Table) -> None:
        key = stated["id"]
        if not self._pending.pop(key, False):
            if self.project or self.unread:
                self.faults.append(f"{key}: it is in the trace, but not in the inputs")
        elif self.project is None or key in self.unread:
            self._refused(stated, self.unread[key])
        else:
            try:
                result = check_member(self._files[key], self.project.settings.design, illustrated=False)
            except InputError as error:
                self._refused(stated, error)
            else:
                self._compare(stated, json.loads(member_json(result)))

    def criteria(self, stated: list[Table]) -> None:
        if self.project is None:
            return
        found = json.loads(criteria_json(self.project.settings.design) or '{"steps": []}')["steps"]
        if not same_result(stated, found):
            held, made = ({"id": CRITERIA_ID, "steps": steps, "warnings": []} for steps in (stated, found))
            lines = self.working if self._is_other_engine else self.faults
            lines += differences(held, made)

    def _refused(self, stated: Table, error: InputError) -> None:
        problems = [str(problem) for problem in error.problems]
        if self._is_other_engine:
            self.recalculated.append(Recalculation(stated["id"], _verdict(stated), None, refusals=problems))
        else:
            self.faults += [f"{stated['id']}: its inputs are refused: {problem}" for problem in problems]

    def _compare(self, stated: Table, found: Table) -> None:
        if same_result(stated, found):
            return
        if not self._is_other_engine:
            lines = self.working if is_same_calculation(stated, found) else self.faults
            lines += differences(stated, found)
            return
        self.faults += contradictions(stated, found)
        self.working += differences(stated, found)
        if not has_same_results(stated, found):
            changes = ratio_changes(stated, found)
            self.recalculated.append(Recalculation(stated["id"], _verdict(stated), _verdict(found), changes))

    def report(self, verification: Verification, statement: Statement | None = None) -> None:
        """`statement` is needed only if the rerun was made without it."""
        self.faults += [f"{member}: it is in the inputs, but not in the trace" for member in self._pending]
        elsewhere = self._elsewhere or _elsewhere(statement)
        verification.recalculated = self.recalculated
        if self.faults:
            advice = " The file was altered, or the two calculate differently: verify it with that one too."
            text = "The embedded inputs do not give the results in the trace."
            text += elsewhere and elsewhere + advice
            verification.add("rerun", "failed", text, self.faults + self.working)
        elif self.recalculated:
            text = (
                f"That the embedded inputs gave all these results: here some differ.{elsewhere} Only a "
                "trusted signature, or verifying it with that calcdocs, tells an upgrade from an alteration."
            )
            verification.add("rerun", "not proved", text, self.working)
            verification.steps_differ = bool(self.working)
        elif not self.working:
            text = f"The embedded inputs, run again, give the same steps and results.{elsewhere}"
            verification.add("rerun", "proved", text)
        elif elsewhere:
            verification.add(
                "rerun", "proved", "The embedded inputs, run again, give the same ratios and results."
            )
            text = f"That these steps and remarks are as calcdocs wrote them: here they differ.{elsewhere}"
            verification.add("rerun", "not proved", text, self.working)
            verification.steps_differ = True
        else:
            text = "The embedded inputs give the same ratios, but not the steps and remarks in the trace."
            verification.add("rerun", "failed", text, self.working)


def _verdict(member: Table) -> Table:
    return {"status": member["status"], "ratio": member["ratio"]}


def _elsewhere(statement: Statement | None) -> str:
    """A sentence to append, if the package names another calcdocs or another kind of computer."""
    here = _maker(__version__, engine_fingerprint(), this_platform())
    there = _maker(statement.calcdocs, statement.engine, statement.platform) if statement else here
    return "" if there == here else f" The package says that it was made by {there}; this is {here}."


def _maker(version: str, engine: str, platform: str) -> str:
    return f"calcdocs {version} (engine {engine or 'not stated'}) on {platform}"
