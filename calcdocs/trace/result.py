"""The finished trace of a member, and of a project."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from calcdocs.trace.doubt import Doubt
from calcdocs.trace.figures import Figure
from calcdocs.trace.links import Reaction, Support
from calcdocs.trace.step import Check, Status, Step, steps_behind, worst_checks
from calcdocs.trace.trace import Trace


class Part(NamedTuple):
    """A named part of a member, as the package describes it."""

    name: str
    section: str
    material: str


@dataclass(frozen=True, eq=False)
class MemberResult:
    id: str
    kind: str
    section: str
    material: str
    steps: tuple[Step, ...]
    checks: tuple[Check, ...]
    shown: tuple[Step, ...]
    figures: tuple[Figure, ...]
    combinations: dict[str, str]
    extremes: dict[str, float]
    reactions: tuple[dict[str, str | float], ...]
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    not_checked: tuple[str, ...]
    references: tuple[str, ...]
    parts: tuple[Part, ...] = ()  # besides the one that `section` and `material` describe
    supports: tuple[Support, ...] = ()
    case_reactions: tuple[Reaction, ...] = ()
    reaction_doubts: tuple[Doubt, ...] = ()

    @staticmethod
    def of(
        trace: Trace, kind: str, section: str = "", material: str = "", parts: Iterable[Part] = ()
    ) -> "MemberResult":
        """Closes a trace. A halt that no check reported becomes a check, so that none is lost."""
        reported = {check.step for check in trace.checks}
        for halt in [step for step in trace.steps if step.is_open_halt and step not in reported]:
            with trace.scope(combination=halt.combination, segment=halt.segment):
                trace.check("analysis", halt.title, halt)
        if not trace.checks:
            trace.incomplete("demand", "Demand", "Nothing was checked: give a force or a load.", "Input")
        return MemberResult(
            id=trace.member_id,
            kind=kind,
            section=section,
            material=material,
            steps=tuple(trace.steps),
            checks=tuple(trace.checks),
            shown=tuple(trace.shown),
            figures=tuple(trace.figures),
            combinations=dict(trace.combinations),
            extremes=dict(trace.extremes),
            reactions=tuple(trace.reactions),
            assumptions=tuple(trace.assumptions),
            warnings=tuple(trace.warnings),
            not_checked=tuple(trace.not_checked),
            references=tuple(trace.references),
            parts=tuple(parts),
            supports=tuple(trace.supports),
            case_reactions=tuple(trace.case_reactions),
            reaction_doubts=tuple(d for d in trace.doubts if d.moves_reactions or d.moves_reduction),
        )

    @property
    def status(self) -> Status:
        return Status.worst(check.status for check in self.checks)

    @property
    def governing(self) -> Check:
        return max(self.checks, key=lambda check: check.rank)

    @property
    def ratio(self) -> float | None:
        """The largest ratio; None when the member is unstable or no check has one."""
        if any(check.status is Status.FAIL and check.ratio is None for check in self.checks):
            return None
        ratios = (check.ratio for check in self.checks if check.can_govern)
        return max((ratio for ratio in ratios if ratio is not None), default=None)

    @property
    def governing_checks(self) -> tuple[Check, ...]:
        """The worst instance of each check, by id and title, in the order they were first made."""
        return tuple(worst_checks(self.checks, lambda check: (check.id, check.title)).values())

    def working(self, checks: Iterable[Check]) -> tuple[Step, ...]:
        """Every step behind these checks, and behind the steps marked to be shown, in order."""
        needed = steps_behind((*self.shown, *(step for check in checks for step in check.steps)))
        return tuple(step for step in self.steps if step in needed)


@dataclass(frozen=True, eq=False)
class ProjectResult:
    members: tuple[MemberResult, ...]
    criteria_json: str = ""  # the steps of the design criteria, if the project has any

    @property
    def status(self) -> Status:
        return Status.worst(member.status for member in self.members)

    def __getitem__(self, member_id: str) -> MemberResult:
        for member in self.members:
            if member.id == member_id:
                return member
        raise KeyError(member_id)
