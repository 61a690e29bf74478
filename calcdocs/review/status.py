"""Where a project's review stands, and what keeps it from being issued."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Self

from calcdocs.inputs.project import Project
from calcdocs.report.annotations import GENERAL, ROLES
from calcdocs.review import comments, signoffs
from calcdocs.review.closing import is_closed_only_by_preparer
from calcdocs.review.comments import Thread, load_comments
from calcdocs.review.general import General
from calcdocs.review.records import FORMAT
from calcdocs.review.signed_content import Inputs, Table
from calcdocs.review.signoff_log import GENERAL_NAME, SignOff
from calcdocs.review.signoffs import Standing, Standings, meanings_of, standings_of
from calcdocs.review.traces import verdicts_of

_LONGEST_QUOTATION = 60


@dataclass(frozen=True)
class GeneralStatus:
    roles: Mapping[str, Standing] = field(default_factory=lambda: dict.fromkeys(ROLES, Standing()))
    is_bare: bool = True
    independent_check: bool = True

    @classmethod
    def of(cls, general: General, sign_offs: Iterable[SignOff]) -> Self:
        roles = standings_of({GENERAL: general}, sign_offs)[GENERAL]
        return cls(roles, general.is_bare, general.settings.review.independent_check)

    @property
    def is_required(self) -> bool:
        """A bare one needs no sign-off, unless it has one that has gone stale."""
        return not self.is_bare or any(
            self.roles[one].fault for one in required_roles(self.independent_check)
        )

    @property
    def obstacles(self) -> list[str]:
        return sign_off_obstacles(self.roles, self.independent_check) if self.is_required else []


@dataclass(frozen=True)
class ReviewStatus:
    verdicts: Mapping[str, Table]  # by member: its status, ratio and checks
    standings: Standings
    comments: Sequence[Thread]
    general: GeneralStatus = field(default_factory=GeneralStatus)
    record_faults: Sequence[str] = ()  # in the two logs

    @property
    def open_comments(self) -> list[Thread]:
        return [thread for thread in self.comments if thread.is_open]

    @property
    def obstacles(self) -> list[str]:
        """Every reason why the project cannot be issued."""
        reasons = []
        for member, verdict in self.verdicts.items():
            faults = member_obstacles(verdict, self.standings[member], self.general.independent_check)
            reasons += [f"{member}: {fault}" for fault in faults]
        reasons += [f"{GENERAL_NAME}: {fault}" for fault in self.general.obstacles]
        for thread in self.open_comments:
            state = "open" if thread.status == "open" else "answered, but open until it is closed"
            text = " ".join(thread.comment.text.split())
            quoted = text if len(text) <= _LONGEST_QUOTATION else f"{text[:_LONGEST_QUOTATION]}..."
            reasons.append(
                f'{thread.comment.member or "Package"}: comment {thread.id} is {state}: "{quoted}"'
            )
        return [*reasons, *self.record_faults]

    def record(self) -> Table:
        """For `status --json`."""
        obstacles = self.obstacles
        return {
            "format": FORMAT,
            "members": [self._member_record(member) for member in self.verdicts],
            "general": {"required": self.general.is_required, **_roles_record(self.general.roles)},
            "independent_check": self.general.independent_check,
            "open_comments": [thread.record() for thread in self.open_comments],
            "ready_to_issue": not obstacles,
            "obstacles": obstacles,
        }

    def _member_record(self, member: str) -> Table:
        verdict = {key: self.verdicts[member][key] for key in ("status", "ratio")}
        return {"id": member, **verdict, **_roles_record(self.standings[member])}


def _roles_record(roles: Mapping[str, Standing]) -> Table:
    signed = {
        role: one.sign_off.model_dump(mode="json", include={"name", "licence", "date"})
        | {"reason": one.fault}
        for role, one in roles.items()
        if one.sign_off
    }
    causes = {role: one.cause for role, one in roles.items() if one.cause}
    return {role: roles[role].state for role in ROLES} | {"signoffs": signed, "stale_because": causes}


@dataclass(frozen=True)
class Records:
    """What a project's folder holds for its review, read before its members are checked."""

    sign_offs: Sequence[SignOff]
    comments: Sequence[Thread]
    general: General
    copies: Sequence[str]

    @classmethod
    def read(cls, project: Project) -> Self:
        folder = project.folder
        sign_offs, threads = signoffs.LOG.read(folder), load_comments(folder)
        copies = [*signoffs.LOG.unmerged_copies(folder), *comments.LOG.unmerged_copies(folder)]
        return cls(sign_offs, threads, General.read(folder, project.settings, project.members), copies)

    def status(self, inputs: Inputs, verdicts: Mapping[str, Table]) -> ReviewStatus:
        general = GeneralStatus.of(self.general, self.sign_offs)
        unsettled = [
            f"{thread.comment.member or 'Package'}: comment {thread.id} was closed by the preparer: "
            "its author or the checker must close it"
            for thread in self.comments
            if general.independent_check and is_closed_only_by_preparer(thread, self.sign_offs)
        ]
        known, signed = set(verdicts), {one.member for one in self.sign_offs}
        members = (member.id for member in inputs.project.members if member.id in known)
        standings = {member: dict.fromkeys(ROLES, Standing()) for member in members}
        meanings = meanings_of(inputs, {member: verdicts[member] for member in known & signed})
        standings |= standings_of(meanings, self.sign_offs)
        return ReviewStatus(verdicts, standings, self.comments, general, [*unsettled, *self.copies])


def review_status(project: Project) -> ReviewStatus:
    """Runs the checks. Raises InputError."""
    return Records.read(project).status(Inputs(project), verdicts_of(project))


def required_roles(independent_check: bool) -> tuple[str, ...]:
    return ("prepared", "checked") if independent_check else ("prepared",)


def member_obstacles(
    verdict: Table, roles: Mapping[str, Standing], independent_check: bool = True
) -> list[str]:
    reasons = []
    for status, words in (("fail", "fails"), ("incomplete", "is incomplete in")):
        if ids := dict.fromkeys(check["id"] for check in verdict["checks"] if check["status"] == status):
            reasons.append(f"it {words} {', '.join(ids)}")
    if not reasons and verdict["status"] != "pass":
        reasons.append("it does not pass")
    return reasons + sign_off_obstacles(roles, independent_check)


def sign_off_obstacles(roles: Mapping[str, Standing], independent_check: bool) -> list[str]:
    reasons = []
    for role in required_roles(independent_check):
        standing = roles[role]
        if standing.sign_off is None:
            reasons.append(f"it is not signed off as {role}")
        elif standing.fault:
            reasons.append(f"the {role} sign-off by {standing.sign_off.name} is stale: {standing.fault}")
    return reasons
