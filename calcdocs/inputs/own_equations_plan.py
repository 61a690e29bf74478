"""Turns the engineer's steps and checks into equations, and proves their dimensions."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdocs import moved
from calcdocs.inputs.own_equations import Borrowed, OwnCheck, OwnStep, OwnValue
from calcdocs.inputs.own_equations_choices import Alternative, alternatives, has_condition, interpolations
from calcdocs.inputs.own_equations_shares import UNCLEAR, Shares
from calcdocs.inputs.own_equations_symbols import MemberUnit, OwnSymbols, unit_in_words
from calcdocs.inputs.own_equations_text import as_python, checked, signed_divisors
from calcdocs.inputs.problems import KeyPath
from calcdocs.trace import Equation
from calcdocs.trace.expression import Expression, ExpressionError, parse, python_name
from calcdocs.trace.nodes import Node
from calcdocs.trace.notation import Notation
from calcdocs.trace.units import dimensions

OWN_REFERENCE = "Engineer's own"
_NEGATIVE_DIVISOR = (
    "A divisor is not positive, as when a load passes the buckling load, so the result cannot be relied on. "
    "If that sign is meant, write the difference the other way round."
)
_OFF_THE_TABLE = "The value is outside the typed table, which is never extrapolated."
_EQUALS = re.compile(r" ?=(?!=) ?")
_RESULT = "_result"  # no symbol of the engineer's starts with an underscore


@dataclass(frozen=True)
class Planned:
    """A step, or one side of a check. `equation` is None when a unit that it needs is not known."""

    symbol: str
    title: str
    expression: Expression
    names: tuple[str, ...]  # in the expression and in its conditions
    equation: Equation | None
    note: str = ""
    alternatives: tuple[Equation, ...] = ()  # of a condition or a table; `equation` is the first
    printed_in: tuple[str, float] | None = None

    @property
    def only_tree(self) -> Node | None:
        """None where there is a choice."""
        return self.expression.tree if len(self.alternatives) < 2 else None


@dataclass(frozen=True)
class PlannedCheck:
    id: str
    title: str
    reference: str
    demand: Planned
    capacity: Planned


class Plan(OwnSymbols):
    """Keyed by Python names. Use it only if `findings` is empty; `member_unit` is None for kind custom."""

    def __init__(
        self,
        inputs: Mapping[str, OwnValue | Borrowed],
        steps: Sequence[OwnStep],
        checks: Sequence[OwnCheck],
        member_unit: MemberUnit | None,
    ) -> None:
        super().__init__(member_unit)
        self.steps: dict[str, Planned] = {}
        self.checks: list[PlannedCheck] = []
        self._meanings: dict[str, Expression] = {}  # each step, as the product of its alternatives
        input_symbols = [self._declare(("inputs", typed), typed) for typed in inputs]
        step_symbols = [self._declare(("steps", i, "symbol"), step.symbol) for i, step in enumerate(steps)]
        for symbol, (typed, given) in zip(input_symbols, inputs.items(), strict=True):
            self._add_input(("inputs", typed), symbol, given)
        self._refuse_mixed_temperatures(inputs)
        for index, (symbol, step) in enumerate(zip(step_symbols, steps, strict=True)):
            self._add_step(("steps", index), symbol, step)
        for index, check in enumerate(checks):
            if not check.id or check.id.casefold() in (other.id.casefold() for other in checks[:index]):
                self.findings.append((("checks", index, "id"), "each check needs its own id. Type another"))
            self._add_check(("checks", index), check)

    def _add_step(self, path: KeyPath, symbol: str, step: OwnStep) -> None:
        # The whole equation may be typed, as it is printed.
        sign = step.equation.startswith(step.symbol) and _EQUALS.match(step.equation, len(step.symbol))
        typed = step.equation[sign.end() :] if sign else step.equation
        planned = self._plan((*path, "equation"), symbol, typed, step.title or f"Value of {symbol}", step)
        self._units[python_name(symbol)] = planned.equation.unit if planned and planned.equation else None
        if planned:
            self.steps[python_name(symbol)] = planned
            self._note_degrees(path, planned, step)
            if step.unit == "" and self._is_a_share(planned):
                self.findings.append(((*path, "equation"), UNCLEAR))
            elif step.unit is None and self._is_a_share(planned):
                self._shares.add(python_name(symbol))

    def _is_a_share(self, planned: Planned) -> bool:
        units = self._known_units(planned.names) or {}
        shares = Shares(self._guard(units), self._shares)
        trees = (each.expression.tree for each in planned.alternatives)
        return "rad" in units.values() and any(map(shares.is_left_open, trees))

    def _note_degrees(self, path: KeyPath, planned: Planned, step: OwnStep) -> None:
        """`unit` only prints a result, so it cannot make an angle of a number of degrees."""
        tree, units = planned.only_tree, self._known_units(planned.names)
        if tree is None or units is None or step.table:
            return
        guard = self._guard(units)
        if is_in_degrees := guard.is_in_degrees(tree):
            self._in_degrees.add(python_name(planned.symbol))
        if step.unit == "rad" and is_in_degrees:
            fault = "this is a number of degrees, which unit would take for radians. Leave out the 180/pi"
            self.findings.append(((*path, "equation"), fault))
        elif step.unit == "rad" and planned.printed_in and planned.printed_in[1] != 1 and guard.number(tree):
            fault = (
                'unit only prints this number, which would be in radians. Give it in inputs, as in "45 deg"'
            )
            self.findings.append(((*path, "equation"), fault))

    def _add_check(self, path: KeyPath, check: OwnCheck) -> None:
        words = check.id.replace("-", " ").replace("_", " ")
        title = check.title or words[:1].upper() + words[1:]
        demand = self._plan((*path, "demand"), "demand", check.demand, f"{title}: demand", check)
        capacity = self._plan((*path, "capacity"), "capacity", check.capacity, f"{title}: capacity", check)
        if not (demand and capacity):
            return
        self.checks.append(PlannedCheck(check.id, title, check.reference, demand, capacity))
        if not (demand.equation and capacity.equation):
            return
        required, available = demand.equation.unit, capacity.equation.unit
        if dimensions(required) != dimensions(available):
            fault = f"the demand is {unit_in_words(required)}, but the capacity is {unit_in_words(available)}"
            self.findings.append(((*path, "capacity"), f"{fault}. Compare like with like"))
        elif required == "rad" and self._guard({}).number(capacity.expression.tree) is not None:
            fault = "the demand is an angle, but the capacity is a bare number"
            self.findings.append(((*path, "capacity"), f'{fault}. Give it in inputs, as in "2 deg"'))
        elif required != available and (self._is_a_share(demand) or self._is_a_share(capacity)):
            self.findings.append(((*path, "demand" if required else "capacity"), UNCLEAR))

    def _plan(
        self, path: KeyPath, symbol: str, typed: str, title: str, entry: OwnStep | OwnCheck
    ) -> Planned | None:
        step = entry if isinstance(entry, OwnStep) else None
        choices = self._choices(path, symbol, typed, step)
        read = [self._read(path, choice.text) for choice in choices]
        when = [[self._read(path, text, is_condition=True)[0] for text in choice.tests] for choice in choices]
        tests = {
            key: [
                *filter(None, (self._condition((*path[:-1], key), text) for text in getattr(step, key, ())))
            ]
            for key in ("stable", "valid")
        }
        expressions = [expression for expression, _ in read if expression]
        if not choices or len(expressions) < len(choices) or not all(map(all, when)):
            return None
        parts = (
            *expressions,
            *(test for each in when for test in each if test),
            *tests["stable"],
            *tests["valid"],
        )
        names = tuple(dict.fromkeys(name for part in parts for name in part.names))
        units, unit = self._known_units(names), self._common_unit(path, read, step)
        if step and not step.table:
            self._meanings[python_name(symbol)] = parse("*".join(f"({each.text})" for each in expressions))
        if unit is None or units is None:
            return Planned(symbol, title, expressions[0], names, None)
        notation, equations = Notation({**units, _RESULT: unit}), []
        for choice, expression in zip(choices, expressions, strict=True):
            divisors = {} if step and step.table else signed_divisors(expression, self._meanings)
            otherwise = "" if any(tests.values()) else _NEGATIVE_DIVISOR
            equation = notation.equation(
                f"{_RESULT} = {expression.text}",
                title,
                entry.reference or OWN_REFERENCE,
                when=choice.tests,
                stable=(*(t.text for t in tests["stable"]), *(f"{d} > 0" for d in divisors if divisors[d])),
                valid=(
                    *(t.text for t in tests["valid"]),
                    *(f"{d} >= 0" for d in divisors if not divisors[d]),
                ),
                otherwise=_OFF_THE_TABLE if step and step.table and otherwise else otherwise,
            )
            equations.append(equation)
        note, printed_in = (step.note, getattr(step.unit, "printed", None)) if step else ("", None)
        return Planned(symbol, title, expressions[0], names, equations[0], note, tuple(equations), printed_in)

    def _choices(self, path: KeyPath, symbol: str, typed: str, step: OwnStep | None) -> list[Alternative]:
        try:
            text = as_python(typed, self._own)
            if not (step and step.table):
                return alternatives(text) if has_condition(text) else [Alternative((), text)]
            if signed_divisors(checked(text), self._meanings):
                raise ExpressionError("a table is entered with a plain value. Make this a step of its own")
            entered, listed = self._read(path, text)[1], step.table[0][0].unit
            if entered is not None and (
                dimensions(entered) != dimensions(listed) or (entered, listed) == ("rad", "")
            ):
                typed_in, listed_in = unit_in_words(entered), unit_in_words(listed)
                fault = f"this is {typed_in}, but the first of each pair in table is {listed_in}"
                raise ExpressionError(f"{fault}. Give both the same kind of unit")
        except ExpressionError as error:
            self.findings.append((path, str(error)))
            return []
        points = []
        for number, (x, y) in enumerate(step.table, 1):
            names = self._declare(path, f"x_{symbol}_{number}"), self._declare(path, f"{symbol}_{number}")
            for name, size, side in zip(names, (x, y), ("entered at", "gives"), strict=True):
                self._add_input(path, name, OwnValue(size, f"Table of {symbol}, row {number}: {side}"))
            points.append(names)
        return interpolations(text, points) if all(map(all, points)) else []

    def _common_unit(
        self, path: KeyPath, read: Sequence[tuple[Expression | None, str | None]], step: OwnStep | None
    ) -> str | None:
        """Of the alternatives. A bare zero goes with any unit."""
        found = [unit for expression, unit in read if expression and expression.text.strip("(0.)")] or [""]
        units = [unit for unit in found if unit is not None]
        if len(units) < len(found):
            return None
        unit = max(units, key=len)
        if other := [each for each in units if dimensions(each) != dimensions(unit)]:
            fault = f"one branch is {unit_in_words(unit)}, but another is {unit_in_words(other[0])}"
            self.findings.append((path, f"{fault}. Give a constant its unit in inputs"))
            return None
        if step is None or step.unit is None:
            return unit
        if dimensions(step.unit) != dimensions(unit):
            fault = (
                f"the equation gives a result that is {unit_in_words(unit)}, not {unit_in_words(step.unit)}"
            )
            self.findings.append(((*path[:-1], "unit"), f"{fault}. Look for a missing or extra factor"))
            return unit
        return str(step.unit)


moved.keep_old_names(__name__)
