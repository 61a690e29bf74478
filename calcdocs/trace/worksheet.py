"""Records values: those that are given, those that are computed, and the halts that give none."""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import nullcontext
from typing import NoReturn

from calcdocs.trace.binding import Binding, Symbols
from calcdocs.trace.equation import Condition, Equation
from calcdocs.trace.evaluate import NoFiniteValueError
from calcdocs.trace.expression import Expression, parse
from calcdocs.trace.ledger import Ledger, slug
from calcdocs.trace.links import Lent
from calcdocs.trace.rounding import to_figures
from calcdocs.trace.source import Source
from calcdocs.trace.step import Formula, Halt, Kind, Status, Step, raise_halts
from calcdocs.trace.units import Quantity, exponents


def origin_of(typed: object) -> str:
    """For `input`, of a key that may be left out."""
    return "Input" if typed else "Default"


class Worksheet(Ledger):
    """A number that affects a result enters through one of these methods, and in no other way."""

    # Values that are not computed here

    def input(self, symbol: str, given: Quantity | float, title: str, origin: str = "Input") -> Step:
        """A value from the member's file. `origin` is "Default" or says where else it came from."""
        quantity = given if isinstance(given, Quantity) else Quantity(float(given), "")
        # A default is the same for every combination and segment, whichever needs it first.
        with self.aside("") if origin == "Default" else nullcontext():
            return self._given(Kind.INPUT, symbol, quantity, title, origin)

    def constant(self, symbol: str, value: float, unit: str, title: str, source: Source | str) -> Step:
        """A property or factor that is the same throughout the member."""
        return self._given(Kind.CONSTANT, symbol, Quantity(value, unit), title, source)

    def lookup(
        self, symbol: str, value: float, unit: str, title: str, source: Source | str,
        *, uses: Iterable[Step] = (), note: str = "",
    ) -> Step:  # fmt: skip
        """A value that a table or rule gives for this case; `note` names the row."""
        return self._given(Kind.LOOKUP, symbol, Quantity(value, unit), title, source, tuple(uses), note)

    def solved(
        self, symbol: str, value: float, unit: str, title: str, source: Source | str,
        *, uses: Iterable[Step] = (), note: str = "",
    ) -> Step:  # fmt: skip
        """The result of an analysis or an iteration; `source` names the solver."""
        return self._given(Kind.SOLVER, symbol, Quantity(value, unit), title, source, tuple(uses), note)

    def link(self, symbol: str, lent: Lent, title: str) -> Step:
        """The value of another member's step."""
        step = self._given(Kind.LINK, symbol, Quantity(lent.value, lent.unit), title, f"Member {lent.member}")
        step.origin = (lent.member, lent.id)
        return step

    # Computed values

    def apply(
        self, equations: Equation | Sequence[Equation], symbols: Symbols | None = None, /,
        *, symbol: str = "", title: str = "", note: str = "", **named: Step,
    ) -> Step:  # fmt: skip
        """Substitutes steps into an equation, or into the first of several whose `when` holds.

        Each symbol is taken from `named`, or else from `symbols`. `symbol` and `title` rename the result.
        """
        binding = Binding(named, symbols)
        equation = self._select((equations,) if isinstance(equations, Equation) else equations, binding)
        symbol, title = symbol or equation.symbol, title or equation.title
        formula = binding.formula(equation.expression, equation.units)
        try:
            for guard in equation.guards:
                self._enforce(guard, equation, binding, symbol, title)
            value = self._evaluate(formula, title, equation.source)
        except Halt as halt:
            halt.step.attempted = halt.step.attempted or formula
            raise
        return self._record(
            Kind.EQUATION, symbol, value, equation.unit, title, equation.source, written=formula, note=note
        )

    def worked(self, equation: Equation, steps: Symbols, *, note: str = "", is_result: bool = False) -> Step:
        """A line of statics. Like a solver's result, it belongs to the current combination and segment."""
        formula = Binding({}, steps).formula(equation.expression, equation.units)
        value = to_figures(self._evaluate(formula, equation.title, equation.source), 13)
        step = self._record(
            Kind.EQUATION, equation.symbol, value, equation.unit, equation.title, equation.source,
            written=formula, note=note, is_placed=True,
        )  # fmt: skip
        step.is_by_statics = is_result
        return step

    def holds(self, condition: Condition, symbols: Symbols | None = None, /, **named: Step) -> bool:
        """Tests a condition and records the branch, which is printed with the next computed step."""
        formula = Binding(named, symbols).formula(condition.expression, condition.units)
        outcome = bool(self._evaluate(formula, condition.title, condition.source))
        conclusion = condition.then if outcome else condition.otherwise
        self._branch(formula, outcome, condition.title, condition.source, conclusion, slug(condition.title))
        return outcome

    def least(self, symbol: str, steps: Iterable[Step], title: str, source: Source | str) -> Step:
        """The smallest of some steps; a single step is returned as it is."""
        return self._extreme("min", symbol, steps, title, source)

    def largest(self, symbol: str, steps: Iterable[Step], title: str, source: Source | str) -> Step:
        """The largest of some steps; a single step is returned as it is."""
        return self._extreme("max", symbol, steps, title, source)

    # Chains of steps that give no value

    def out_of_range(self, title: str, reason: str, source: Source | str, *uses: Step) -> NoReturn:
        """No claim is made: every check that needed this value is incomplete."""
        self._halt(Status.INCOMPLETE, title, reason, source, uses)

    def unstable(self, title: str, reason: str, source: Source | str, *uses: Step) -> NoReturn:
        """Every check that needed this value fails."""
        self._halt(Status.FAIL, title, reason, source, uses)

    def attempt(self, work: Callable[..., Step], /, *args: object, **kwargs: object) -> Step:
        """The step that `work` returns, or the halt that ended it. A halt halts whatever uses it."""
        try:
            return work(*args, **kwargs)
        except Halt as halt:
            return halt.step

    def _given(
        self, kind: Kind, symbol: str, quantity: Quantity, title: str, source: Source | str,
        uses: tuple[Step, ...] = (), note: str = "",
    ) -> Step:  # fmt: skip
        raise_halts(uses)
        if not math.isfinite(quantity.value):
            self.unstable(title, f"{symbol} has no finite value.", source, *uses)
        value = float(quantity.value)
        return self._record(
            kind, symbol, value, quantity.unit, title, source, uses=uses, note=note, typed=quantity.typed
        )

    def _evaluate(self, formula: Formula, title: str, source: Source | str) -> float:
        try:
            return formula.expression.evaluate({name: s.value for name, s in formula.sources.items()})
        except NoFiniteValueError as error:
            self.unstable(
                title, f"This step has no value, because {error}.", source, *formula.sources.values()
            )

    def _select(self, equations: Sequence[Equation], binding: Binding) -> Equation:
        for equation in equations:
            tests = []
            for test in equation.when:
                tests.append(binding.formula(test, equation.units))
                if not self._evaluate(tests[-1], equation.title, equation.source):
                    break
            else:
                for formula in tests:
                    conclusion = f"{self.cite(equation.source)} applies"
                    self._branch(formula, True, equation.title, equation.source, conclusion, equation.symbol)
                return equation
        reason = equation.otherwise or "None of its equations covers this case."
        self.out_of_range(equation.title, reason, equation.source, *tests[-1].sources.values())

    def _enforce(
        self, guard: Expression, equation: Equation, binding: Binding, symbol: str, title: str
    ) -> None:
        formula = binding.formula(guard, equation.units)
        if self._evaluate(formula, title, equation.source):
            return
        unstable = guard in equation.stable
        conclusion = "the member is unstable" if unstable else "the method does not apply"
        self._branch(formula, False, title, equation.source, conclusion, symbol)
        reason = equation.otherwise or f"{symbol} needs {guard.text}, so {conclusion}."
        self._halt(Status.FAIL if unstable else Status.INCOMPLETE, title, reason, equation.source, ())

    def _branch(
        self, formula: Formula, outcome: bool, title: str, source: Source | str, conclusion: str, subject: str
    ) -> None:
        if not outcome:
            values = {name: step.value for name, step in formula.sources.items()}
            opposite = next(test for test in formula.expression.negations if test.evaluate(values))
            formula = Formula(opposite, {name: formula.sources[name] for name in opposite.names})
        self._record(
            Kind.BRANCH, "", 1.0, "", title, source, written=formula, note=conclusion, name=f"if-{subject}"
        )

    def _halt(
        self, status: Status, title: str, reason: str, source: Source | str, uses: tuple[Step, ...]
    ) -> NoReturn:
        name = f"halt-{slug(title)}"
        raise Halt(
            self._record(
                Kind.HALT, "", math.nan, "", title, source, uses=uses, note=reason, status=status, name=name
            )
        )

    def _extreme(
        self, function: str, symbol: str, steps: Iterable[Step], title: str, source: Source | str
    ) -> Step:
        candidates = tuple(dict.fromkeys(steps))
        raise_halts(candidates)
        if len(candidates) == 1:
            return candidates[0]
        if len({exponents(step.unit) for step in candidates}) != 1:
            raise TypeError(f"{symbol} needs steps of one dimension, but got {candidates}")
        sources = {_numbered(step, position): step for position, step in enumerate(candidates, 1)}
        if len(sources) < len(candidates):
            sources = {f"{step.symbol}_{position}": step for position, step in enumerate(candidates, 1)}
        formula = Formula(parse(f"{function}({', '.join(sources)})"), sources)
        value = self._evaluate(formula, title, source)
        return self._record(Kind.EQUATION, symbol, value, candidates[0].unit, title, source, written=formula)


def _numbered(step: Step, position: int) -> str:
    """Tells like-named steps apart by segment, where they have one."""
    return f"{step.symbol}_{step.segment or position}"
