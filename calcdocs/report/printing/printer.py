"""Decides the digits of every number on a member's sheets."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from calcdocs.report.printing.comparisons import Sides, compared_sides
from calcdocs.report.printing.notation import CONVERSION
from calcdocs.report.printing.numerals import (
    ALL_DIGITS,
    NO_UNIT,
    USUAL_DIGITS,
    Printed,
    digits_apart,
    is_converted_size,
    nearly_zero,
    rounded,
    terminating_digits,
)
from calcdocs.report.printing.precision import NOISE, Operand, agrees, attempt, level, refine
from calcdocs.report.printing.trade_units import TradeUnits, formula_of
from calcdocs.report.printing.units import INCHES, System, Unit, Units, consistent_unit, friendly_unit
from calcdocs.trace import Kind, Quantity, Step
from calcdocs.trace.evaluate import Values
from calcdocs.trace.nodes import Comparison, Name, Number
from calcdocs.trace.step import Formula

# A result is not lengthened beyond this for the sake of a later line. One that needs more prints them itself.
MOST_SHARED_DIGITS = 4
_COUNT = re.compile(r"[nN](_|$)")  # the symbol of a number of studs, bolts or webs
_MOST_EXACT_DIGITS = 10
_MOST_CONVERTED_DIGITS = 5
_MOST_TRUE_DIGITS = 13  # past these, digits are the round-off of a conversion
_NOISE_LEVEL = 1e-9
_FACTOR = Step("", Kind.CONSTANT, "", "Conversion", 1.0, "", "")


@dataclass(frozen=True, slots=True)
class Line:
    """A step's numbers as printed. `operands` are keyed by the names in `substituted`.

    That is the formula, with any conversions of its operands. `equivalents` restate the result in other
    units. `sides` are the values that a branch compares.
    """

    step: Step
    formula: Formula | None
    result: Printed
    operands: Mapping[str, Printed] = field(default_factory=dict)
    equivalents: tuple[Printed, ...] = ()
    sides: Sides | None = None
    converted: Formula | None = None

    @property
    def substituted(self) -> Formula | None:
        return self.converted or self.formula


Shown = tuple[Step, Unit]


class Printer:
    """Prints steps in "US" or "SI" units.

    Give it the steps that will be printed, in any order, and each result gets the digits that the
    lines using it need, so that a reader meets the same number in both places. Other steps can
    still be printed; a later line may then show more digits of them. With `loads`, every line is in the
    units of pressures, such as psf and ft.
    """

    def __init__(self, units: Units = "US", steps: Iterable[Step] = (), *, loads: bool = False) -> None:
        self.units: Units = units
        self._trade = TradeUnits(units, loads=loads)
        self._own: dict[Shown, Operand] = {}
        self._lines: dict[Step, Line] = {}
        self._share_digits(list(steps))

    def line(self, step: Step) -> Line:
        if step not in self._lines:
            self._lines[step] = self._solve(step)[0]
        return self._lines[step]

    def value(self, item: Step | Quantity) -> Printed:
        """A step's result as its line gives it, or a dash; a quantity in kips and inches, or N and mm."""
        if isinstance(item, Quantity):
            return self.in_unit(item, consistent_unit(item.unit, self.units))
        return self._result(item).printed

    def friendly(self, item: Step | Quantity) -> Printed:
        """In the unit an engineer would quote, such as kip-ft, ft, klf, psf, degrees or kN·m."""
        if isinstance(item, Step) and (item.printed_in or self._trade.of(item).is_load):
            return self.in_unit(item, self._trade.of(item).forms[-1].unit)
        return self.in_unit(item, friendly_unit(item.unit, self.units, item.value))

    def in_unit(self, item: Step | Quantity, unit: Unit) -> Printed:
        """In a unit from `friendly_unit` or `consistent_unit`, such as that of a table's column."""
        if isinstance(item, Step) and unit == consistent_unit(item.unit, self.units) == self._first_unit(
            item
        ):
            return self.value(item)
        value = item.value * unit.scale
        exact = _exact_digits(item, value, unit)
        return rounded(value, exact or USUAL_DIGITS, _counted(unit, value, exact), self.units)

    def _share_digits(self, steps: list[Step]) -> None:
        users: dict[Step, list[Step]] = {}
        for step in steps:
            for source in step.written.sources.values() if step.written else ():
                users.setdefault(source, []).append(step)
        # Digits only grow, and not past the cap, so this ends.
        pending = dict.fromkeys(steps)
        while pending:
            step, _ = pending.popitem()
            self._lines[step], needs = self._solve(step)
            for (source, unit), digits in needs:
                own = self._operand(source, unit)
                is_verdict = step.kind is Kind.CHECK and not source.unit
                digits = digits if is_verdict else min(digits, MOST_SHARED_DIGITS)
                if own.digits < digits:
                    own.digits = digits
                    pending.update(
                        dict.fromkeys(one for one in (*users.get(source, ()), source) if one is not step)
                    )

    def _first_unit(self, step: Step) -> Unit:
        return self._trade.of(step).forms[0].unit

    def _operand(self, step: Step, unit: Unit) -> Operand:
        """The step in one of the units in which its own line prints it."""
        if (own := self._own.get((step, unit))) is None:
            own = self._own[step, unit] = _first_guess(step, unit, self.units)
            own.digits = NOISE if _is_noise(step) else own.digits
        return own

    def _result(self, step: Step) -> Operand:
        """With the digits that give its equivalent."""
        first, *others = [self._operand(step, form.unit) for form in self._trade.of(step).forms]
        for other in others if first.digits != NOISE else ():
            factor = other.unit.scale / first.unit.scale
            while not first.complete and not agrees(first.printed.value * factor, other.printed):
                if first.digits > max(_MOST_CONVERTED_DIGITS, other.digits):
                    break
                first.digits += 1
        return first

    def _solve(self, step: Step) -> tuple[Line, list[tuple[Shown, int]]]:
        """The line, and the digits that it needs of each operand."""
        own, formula, choice = self._result(step), formula_of(step), self._trade.of(step)
        others = choice.forms[1:] if own.digits != NOISE else ()
        equivalents = tuple(self._operand(step, form.unit).printed for form in others)
        if formula is None:
            return Line(step, None, own.printed, equivalents=equivalents), []
        converted, operands, shown = self._substitution(formula, choice.system)
        result, sides, tree = own.printed, None, converted.expression.tree
        if step.kind is Kind.HALT:
            pass
        elif isinstance(tree, Comparison):
            sides = compared_sides(converted, operands, self.units, choice.system)
        elif isinstance(tree, Name):
            # A value under a new name keeps its digits.
            (source,) = operands.values()
            source.digits = max(source.digits, min(own.digits, source.most))
            result = source.printed._replace(unit=own.unit) if step.printed_in else source.printed
            shown[""], operands[""] = (step, self._first_unit(step)), source
        elif choice.system == INCHES or _holds_in(converted, operands, own):
            result = _recomputable(step, converted, operands, result)
        else:
            # Such as floor(L): it is true only in the units it was computed in, so it is shown in those.
            converted, shown = formula, {}
            operands = {name: _in_inches(source) for name, source in formula.sources.items()}
            equivalents = (result,) if step.unit else ()
            result = _recomputable(step, formula, operands, _in_inches(step).printed)
        printed = {name: operands[name].printed for name in converted.sources}
        line = Line(step, formula, result, printed, equivalents, sides, converted)
        return line, [(each, operands[name].digits) for name, each in shown.items()]

    def _substitution(
        self, formula: Formula, system: System
    ) -> tuple[Formula, dict[str, Operand], dict[str, Shown]]:
        """The formula with its conversions, its operands, and the step and unit behind each."""
        sources, operands, shown, texts = dict(formula.sources), {}, {}, {}
        for name, source in formula.sources.items():
            unit, conversions = self._trade.operand(source, system)
            is_result = unit == self._first_unit(source)
            operands[name] = (self._result(source) if is_result else self._operand(source, unit)).copy()
            shown[name], text = (source, unit), name
            for operator, factor, factor_unit in conversions:
                key = f"{CONVERSION}{len(operands)}"
                digits = terminating_digits(factor, ALL_DIGITS) or ALL_DIGITS
                operands[key], sources[key] = (
                    Operand(factor, factor_unit, self.units, digits, digits),
                    _FACTOR,
                )
                text += f" {operator} {key}"
            if conversions:
                texts[name] = f"({text})"
        return Formula(formula.expression.renamed(texts), sources) if texts else formula, operands, shown


def _in_inches(step: Step) -> Operand:
    return _first_guess(step, consistent_unit(step.unit, "US"), "US")


def _first_guess(step: Step, unit: Unit, units: Units) -> Operand:
    value = step.value * unit.scale
    if exact := _exact_digits(step, value, unit):
        return Operand(value, _counted(unit, value, exact), units, exact, exact)
    digits = USUAL_DIGITS
    if step.kind is Kind.CHECK or (not step.unit and value > 1 + _NOISE_LEVEL):
        apart, is_ratio = digits_apart(value, 1.0), step.kind is Kind.CHECK or step.symbol.startswith("IR")
        digits = apart if is_ratio or apart <= MOST_SHARED_DIGITS else digits
    whole = terminating_digits(value, _MOST_TRUE_DIGITS) if math.isfinite(value) else digits
    return Operand(value, unit, units, digits, max(digits, whole or ALL_DIGITS))


def _exact_digits(item: Step | Quantity, value: float, unit: Unit) -> int | None:
    """The digits of a value that is never rounded; None for others, or if its conversion does not end."""
    kind = item.kind if isinstance(item, Step) else Kind.INPUT if item.typed else Kind.SOLVER
    if isinstance(item, Step) and item.written and isinstance(item.written.expression.tree, Number):
        kind = Kind.CONSTANT
    if isinstance(item, Step) and not item.unit and value % 1 == 0 and _COUNT.match(item.symbol):
        return len(f"{abs(value):.0f}") if abs(value) < 1e6 else None
    if kind not in (Kind.INPUT, Kind.CONSTANT, Kind.LOOKUP) or not math.isfinite(value):
        return None
    if kind is Kind.CONSTANT and is_converted_size(value, unit):
        return None
    if kind is Kind.LOOKUP or (kind is Kind.CONSTANT and unit.scale != 1):
        most = _MOST_CONVERTED_DIGITS
    else:
        most = max(_MOST_EXACT_DIGITS, _typed_digits(item.typed, value))
    digits = terminating_digits(value, most)
    if digits is None or kind is Kind.INPUT or not value:
        return digits
    # Tables keep their zeros: 0.480 in., a factor of 0.90.
    if not unit.parts and 0.1 <= abs(value) < 10:
        return max(digits, 2 if abs(value) < 1 else 3)
    return digits if round(value, 9).is_integer() else max(digits, USUAL_DIGITS)


def _typed_digits(typed: str, value: float) -> int:
    """The digits that the engineer typed, if `value` is that number and not a conversion of it."""
    for figures in re.findall(r"\d*\.?\d+", typed.replace(",", "")):
        if float(figures) == abs(value):
            return min(ALL_DIGITS, len(figures.replace(".", "").strip("0")))
    return 0


def _counted(unit: Unit, value: float, exact: int | None) -> Unit:
    return unit._replace(parts=(("kip", ""),)) if exact and abs(value) == 1 and unit.text == "kips" else unit


def _is_noise(step: Step) -> bool:
    """True of cos(pi/2): a result so small that it is only the error of floating point."""
    if not 0 < abs(step.value) < _NOISE_LEVEL or step.kind is not Kind.EQUATION or step.written is None:
        return False
    expression, sources = step.written
    values = {name: source.value for name, source in sources.items()}
    nudged = (attempt(expression.evaluate, {**values, name: values[name] * (1 + 1e-13)}) for name in values)
    return any(not abs(value - step.value) < 0.01 * abs(step.value) for value in nudged)


def _holds_in(formula: Formula, operands: Mapping[str, Operand], result: Operand) -> bool:
    """Whether the unrounded values give the result after conversion."""
    value = attempt(formula.expression.evaluate, {name: one.value for name, one in operands.items()})
    printed = result.printed
    return agrees(value, printed if printed.value else nearly_zero(NO_UNIT))


def _recomputable(step: Step, formula: Formula, operands: Mapping[str, Operand], result: Printed) -> Printed:
    """Lengthens the operands until they give the result, and returns that."""
    evaluate = formula.expression.evaluate
    if not result.value:
        shown = {name: operand.printed.value for name, operand in operands.items()}
        result = result if attempt(evaluate, shown) == 0 else nearly_zero(result.unit)

    def accept(values: Values) -> bool:
        value = attempt(evaluate, values)
        same_verdict = step.kind is not Kind.CHECK or _order(value, 1) == _order(step.value, 1)
        return same_verdict and agrees(value, result)

    if not refine(operands, accept, evaluate):
        # An input may differ from its short form in the last bit, and a line can turn on that.
        for operand in operands.values():
            operand.most = ALL_DIGITS if operand.printed.value != operand.value else operand.most
        refine(operands, accept, evaluate)
    if any(operand.digits > MOST_SHARED_DIGITS for operand in operands.values()):
        level(operands, MOST_SHARED_DIGITS, accept)
    return result


def _order(first: float, second: float) -> int:
    return (first > second) - (first < second)
