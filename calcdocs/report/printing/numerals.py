"""One number, rounded and written out."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

from calcdocs.report.printing.units import Unit, Units, superscript

USUAL_DIGITS = 3
ALL_DIGITS = 17
NO_UNIT = Unit()
_PLAIN_DIGITS = 8  # up to these, round-off must not decide which way a final 5 goes
# Outside these powers of ten a number is written with x 10^n.
_PLAIN_POWERS = {"US": range(-4, 7), "SI": range(-3, 6)}
_SEPARATORS = {"US": ",", "SI": "\N{NO-BREAK SPACE}"}
_ROUNDING = [Context(prec=max(digits, 1), rounding=ROUND_HALF_UP) for digits in range(ALL_DIGITS + 1)]


class Printed(NamedTuple):
    """`figures` x 10^`power`, in `unit`. `value` is what a reader would key in."""

    figures: str
    power: int
    unit: Unit
    value: float
    last_place: float  # the size of one in the last significant digit

    @property
    def number(self) -> str:
        return f"{self.figures} × 10^{self.power}" if self.power else self.figures

    @property
    def unit_gap(self) -> str:
        return "" if not self.unit.parts or self.unit.parts[0][0] == "°" else " "

    @property
    def text(self) -> str:
        """`1.20 × 10^9 mm^4`"""
        return self.number + self.unit_gap + self.unit.text

    @property
    def pretty(self) -> str:
        """`1.20 × 10⁹ mm⁴`, for a terminal or a label."""
        power = f" × 10{superscript(str(self.power))}" if self.power else ""
        return self.figures + power + self.unit_gap + self.unit.pretty

    def bare(self) -> "Printed":
        """Without its unit, for a column whose heading gives that."""
        return self._replace(unit=Unit((), self.unit.scale))


@lru_cache(maxsize=16384)
def rounded(value: float, digits: int, unit: Unit = NO_UNIT, units: Units = "US") -> Printed:
    """`value`, which is already in `unit`, to so many significant figures. Halves round up, as by hand."""
    if not math.isfinite(value):
        return Printed("—", 0, NO_UNIT, value, math.nan)
    if value == 0:
        return Printed("0", 0, unit, 0.0, 0.0)
    number = _ROUNDING[digits].create_decimal(f"{value:.14g}" if digits <= _PLAIN_DIGITS else repr(value))
    leading = number.adjusted()
    power = 0 if leading in _PLAIN_POWERS[units] else leading // 3 * 3
    last = leading - digits + 1
    figures = f"{number.scaleb(-power):,.{max(0, power - last)}f}"
    separator = "" if units == "SI" and leading < 4 else _SEPARATORS[units]
    place = float(Decimal(1).scaleb(last))
    return Printed(figures.replace(",", separator), power, unit, float(number), place)


def nearly_zero(unit: Unit) -> Printed:
    """What is left when terms cancel, but their rounded values do not quite."""
    return Printed("0.000", 0, unit, 0.0, 0.001)


@lru_cache(maxsize=16384)
def terminating_digits(value: float, most: int) -> int | None:
    """The significant figures that give `value` in full, but for the noise of converting it."""
    figures = f"{abs(value):.13e}" if most < 14 else f"{Decimal(repr(abs(value))):e}"
    count = max(1, len(figures.partition("e")[0].replace(".", "").rstrip("0")))
    return count if count <= most else None


def is_converted_size(value: float, unit: Unit) -> bool:
    """True of 10.922 mm: no steel is sized finer than a tenth, so those figures come from 0.430 in."""
    return unit.text == "mm" and abs(value - round(value, 1)) > 1e-9


def digits_apart(value: float, limit: float, digits: int = USUAL_DIGITS) -> int:
    """Enough figures that `value` does not print as `limit`, unless it is that."""
    while value != limit and digits < ALL_DIGITS and rounded(value, digits).value == limit:
        digits += 1
    return digits


def ratio_text(ratio: float | None) -> str:
    """0.886, 1.25, 1.004, 0.9996: only a ratio of exactly one prints as 1.00. A dash for None."""
    return "—" if ratio is None else rounded(ratio, digits_apart(ratio, 1.0)).pretty
