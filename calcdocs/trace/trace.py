"""The recorder that every calculation is written against."""

from collections.abc import Mapping, Sequence

from calcdocs.trace.doubt import Doubt
from calcdocs.trace.expression import parse
from calcdocs.trace.figures import Figure
from calcdocs.trace.links import Reaction, Support
from calcdocs.trace.source import Source
from calcdocs.trace.step import Check, Formula, Kind, Status, Step, worst_halt
from calcdocs.trace.units import exponents
from calcdocs.trace.worksheet import Worksheet


class Trace(Worksheet):
    """A member's steps, with its verdicts and all else that the package says of it.

    `illustrated` is false when only the verdict is wanted, and figures need not be prepared. A trace that
    `is_trial` is thrown away, so it needs nothing that only explains a result.
    """

    def __init__(
        self, member_id: str, editions: Mapping[str, str], *, illustrated: bool = True, is_trial: bool = False
    ) -> None:
        super().__init__(member_id, editions)
        self.illustrated, self.is_trial = illustrated, is_trial
        self.doubts: list[Doubt] = []
        self.checks: list[Check] = []
        self.shown: list[Step] = []
        self.figures: list[Figure] = []
        self.combinations: dict[str, str] = {}  # each one analyzed, and where it comes from
        self.extremes: dict[str, float] = {}
        self.reactions: list[dict[str, str | float]] = []
        self.supports: list[Support] = []
        self.case_reactions: list[Reaction] = []
        self.assumptions: list[str] = []
        self.warnings: list[str] = []
        self.not_checked: list[str] = []

    def scratch(self) -> "Trace":
        """An empty trace for a trial."""
        return Trace(self.member_id, self.editions, illustrated=False, is_trial=True)

    # Verdicts

    def check(
        self, check_id: str, title: str, demand: Step, capacity: Step | None = None,
        *, source: Source | str = "", incomplete_if_exceeded: str = "", is_detailing: bool = False,
    ) -> Check:  # fmt: skip
        """Compares a demand with an available strength, or an interaction value with 1.0.

        `incomplete_if_exceeded` marks a limit of the method, not of the member, and says what to do.
        A check that `is_detailing` governs the member only when it is not met.
        """
        source = source or (capacity or demand).reference
        step = worst_halt((demand, capacity)) or self.attempt(
            self._ratio, check_id, title, demand, capacity, source, incomplete_if_exceeded
        )
        assert step.status is not None
        _, combination, segment = self.current
        check = Check(
            check_id,
            title,
            step.status,
            step,
            demand,
            capacity,
            combination,
            segment,
            step.reference,
            step.note,
            is_detailing,
        )
        self.checks.append(check)
        return check

    def incomplete(self, check_id: str, title: str, reason: str, source: Source | str) -> Check:
        """Names a limit state that applies but is not covered."""
        return self.check(check_id, title, self.attempt(self.out_of_range, title, reason, source))

    def derives_only(self, steps: Sequence[Step]) -> None:
        """Stands in place of checks, on a sheet that is declared to do no more than work out these steps."""
        title = "Values only: nothing is checked"
        step = self._record(Kind.LOOKUP, "n", len(steps), "", "Values derived", "Input", status=Status.PASS)
        self.checks.append(Check("values-only", title, Status.PASS, step, None, None, None, None, "Input"))

    # What else the package says

    def show(self, *steps: Step) -> None:
        """Prints these steps in full even if no governing check uses them."""
        self.shown += steps

    def assume(self, sentence: str) -> None:
        _add_once(self.assumptions, sentence)

    def doubt(self, doubt: Doubt) -> None:
        """Has an assumption tried adversely, once the member's checks are made."""
        if all(each._replace(source=doubt.source) != doubt for each in self.doubts):
            self.doubts.append(doubt)

    def warn(self, sentence: str) -> None:
        _add_once(self.warnings, sentence)

    def exclude(self, *subjects: str) -> None:
        """Lists subjects, in lower case, under "not checked"."""
        for subject in subjects:
            _add_once(self.not_checked, subject)

    def _ratio(
        self,
        check_id: str,
        title: str,
        demand: Step,
        capacity: Step | None,
        source: Source | str,
        beyond: str,
    ) -> Step:
        # A sign must never make a ratio small.
        size = "abs(demand)" if demand.value < 0 else "demand"
        if capacity is None:
            formula = Formula(parse(size), {"demand": demand})
        elif exponents(demand.unit) != exponents(capacity.unit):
            raise TypeError(f"{check_id} compares {demand!r} with {capacity!r}")
        elif capacity.value <= 0:
            self.unstable(title, "The available strength is not positive.", source, demand, capacity)
        else:
            formula = Formula(parse(f"{size} / capacity"), {"demand": demand, "capacity": capacity})
        ratio = self._evaluate(formula, title, source)
        status = Status.PASS if ratio <= 1 else Status.INCOMPLETE if beyond else Status.FAIL
        note = beyond if status is Status.INCOMPLETE else ""
        return self._record(
            Kind.CHECK, "ratio", ratio, "", title, source,
            written=formula, note=note, status=status, name=f"check-{check_id}",
        )  # fmt: skip


def _add_once(sentences: list[str], sentence: str) -> None:
    if sentence not in sentences:
        sentences.append(sentence)
