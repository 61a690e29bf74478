"""Finds the fewest digits with which a line still recomputes."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from calcdocs.report.printing.numerals import ALL_DIGITS, USUAL_DIGITS, Printed, nearly_zero, rounded
from calcdocs.report.printing.units import Unit, Units
from calcdocs.trace.evaluate import Evaluator, NoFiniteValueError, Values

NOISE = 0  # in place of a count of digits: the value is zero, but for floating-point error


@dataclass(slots=True)
class Operand:
    """A value in printed units. Beyond `most` digits there are only zeros."""

    value: float
    unit: Unit
    units: Units
    digits: int
    most: int = ALL_DIGITS

    @property
    def printed(self) -> Printed:
        if self.digits == NOISE:
            return nearly_zero(self.unit)
        return rounded(self.value, self.digits, self.unit, self.units)

    @property
    def complete(self) -> bool:
        return self.digits >= self.most

    def copy(self) -> "Operand":
        return Operand(self.value, self.unit, self.units, self.digits, self.most)

    def add_digit(self) -> None:
        self.digits += 1

    def value_to(self, digits: int) -> float:
        """As printed, if it had at least so many digits."""
        if self.complete or digits <= self.digits:
            return self.printed.value
        return rounded(self.value, min(digits, self.most), self.unit, self.units).value


def attempt(evaluate: Evaluator, values: Values) -> float:
    """NaN where rounding has taken the numbers out of a function's range."""
    try:
        return evaluate(values)
    except NoFiniteValueError:
        return math.nan


def agrees(recomputed: float, result: Printed) -> bool:
    # Slightly under one, so that the order of a calculator's operations cannot tip it over.
    return abs(recomputed - result.value) <= 0.999 * result.last_place


def refine(
    operands: Mapping[str, Operand],
    accept: Callable[[Values], bool],
    evaluate: Evaluator | None = None,
) -> bool:
    """Adds digits, where they help `evaluate` most, until the printed values are accepted.

    No operand gets a fifth figure while a fourth on the others would do, and so on.
    """
    shown = {name: operand.printed.value for name, operand in operands.items()}
    if accept(shown):
        return True
    exact = {name: operand.value for name, operand in operands.items()}
    enough = next(
        (
            digits
            for digits in range(USUAL_DIGITS, ALL_DIGITS)
            if accept({name: operand.value_to(digits) for name, operand in operands.items()})
        ),
        ALL_DIGITS,
    )
    unrounded = attempt(evaluate, exact) if evaluate else 0.0

    def harm(name: str) -> tuple[float, float]:
        error = abs(shown[name] - exact[name]) / (abs(exact[name]) or 1)
        if evaluate is None:
            return 0, error
        shift = abs(attempt(evaluate, {**exact, name: shown[name]}) - unrounded)
        return math.inf if math.isnan(shift) else shift, error

    while open_names := [name for name, one in operands.items() if one.digits < min(one.most, enough)]:
        name = max(open_names, key=harm)
        operands[name].add_digit()
        shown[name] = operands[name].printed.value
        if accept(shown):
            return True
    return False


def level(operands: Mapping[str, Operand], usual: int, accept: Callable[[Values], bool]) -> None:
    """Beside a rounded operand of more than the `usual` digits, those in its unit get as many."""
    longest: dict[Unit, int] = {}
    for operand in operands.values():
        if operand.digits > usual and not operand.complete:
            longest[operand.unit] = max(operand.digits, longest.get(operand.unit, 0))
    digits = {name: longest.get(one.unit, 0) * (one.digits != NOISE) for name, one in operands.items()}
    if longest and accept({name: one.value_to(digits[name]) for name, one in operands.items()}):
        for name, operand in operands.items():
            operand.digits = max(operand.digits, min(digits[name], operand.most))
