"""Reads quantities in trade notation: 12'-6", 1½ in., 15,000 lbs, 1,5 m."""

import re
from fractions import Fraction
from functools import cache, lru_cache

from calcdocs.inputs import limits
from calcdocs.inputs.unit_names import QuantityError, Unit, parse_unit, plain
from calcdocs.trace import Quantity
from calcdocs.trace.units import dimensions

# What each unit measures, and an example of it.
_MEASURES = {
    "in": ("a length", "24 ft"),
    "in^2": ("an area", "10.3 in^2"),
    "in^4": ("a moment of inertia", "175 in^4"),
    "in^4/in": ("a moment of inertia per width", "0.92 in^4/ft"),
    "kip": ("a force", "15 kip"),
    "kip/in": ("a force per length", "1.2 klf"),
    "kip-in": ("a moment", "90 kip-ft"),
    "kip-in/in": ("a moment per length", "0.5 kip-ft/ft"),
    "kip-in/rad/in": ("a rotational stiffness per length", "400 kip-in/rad/in"),
    "kip/in^3": ("a unit weight", "145 pcf"),
    "ksi": ("a stress", "50 ksi"),
    "rad": ("an angle", "30 deg"),
}

_FRACTION = r"(?:\d+[ -]+)?\d+/\d+"
_DECIMAL = r"\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*(?:[eE][-+]?\d{1,2}(?!\d))?"
_NUMBER = rf"{_FRACTION}|{_DECIMAL}"
_QUANTITY = re.compile(rf"([-+]?) ?({_NUMBER})(?:-(?=[A-Za-z]))? ?(.*)")
_FEET_AND_INCHES = re.compile(
    rf"""([-+]?) ?(\d+) ?(?:'|ft\.?|feet|foot)[ ,+-]*({_NUMBER}) ?(?:"|in\.?|inch|inches|(?P<bare>))""", re.I
)


def parse_quantity(given: object, *units: str) -> Quantity:
    """A quantity in one of `units`, or in whatever unit it has when none is named.

    Raises QuantityError, saying what to type instead.
    """
    measure, example = _describe(units)
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        raise QuantityError(f'this must be {measure}. Type it in quotes with its unit, as in "{example}"')
    typed = " ".join(str(given).split())
    if len(typed) > limits.QUANTITY_CHARACTERS:
        raise QuantityError(f'this is too long to be {measure}. Type it as in "{example}"')
    return Quantity(*_converted(typed, units), typed)


@lru_cache(maxsize=4096)
def _converted(typed: str, units: tuple[str, ...]) -> tuple[float, str]:
    measure, example = _describe(units)
    number, unit = _read(typed, measure, example, of_any_kind=not units)
    if unit is None:
        if units:
            suggestion = f"{typed} {example.partition(' ')[2]}"
            raise QuantityError(f'{typed} has no unit. Type {measure} with its unit, as in "{suggestion}"')
        unit = Unit()
    value = number * unit.size
    if abs(value) > limits.LARGEST_VALUE:
        raise QuantityError(f'"{typed}" is too large to be {measure}. Check the number and its unit')
    for wanted in units or (unit.name,):
        if _fits(unit, wanted):
            return float(value), wanted
    found = _MEASURES.get(unit.name, ("",))[0]
    but = f"{found}, not" if found else "not"
    raise QuantityError(f'"{typed}" is {but} {measure}. Type it as in "{example}"')


def parse_number(text: str, is_us: bool = False) -> Fraction:
    """An unsigned number. A comma before three digits marks thousands only with a US unit."""
    if fraction := re.fullmatch(r"(?:(\d+)[ -]+)?(\d+)/(\d+)", text):
        whole, above, below = int(fraction[1] or 0), int(fraction[2]), int(fraction[3])
        if below == 0 or (fraction[1] and above >= below):
            raise QuantityError(f"{text} is not a proper fraction. Type it as in 1 1/2 or 1.5")
        return whole + Fraction(above, below)
    digits, _, power = text.replace(" ", "").lower().partition("e")
    is_grouped = bool(re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits))
    # With a US unit, 1500,000 and 15,0000 are likelier a slip in the thousands than a decimal comma.
    unclear = r"[1-9]\d*,\d{3,}" if is_us else r"[1-9]\d{0,2},\d{3}"
    if re.fullmatch(unclear, digits) and not (is_us and is_grouped):
        readings = f"{digits.replace(',', '')} or {digits.replace(',', '.')}"
        raise QuantityError(f"{digits} could mean {readings}. Type the one that you mean")
    if is_grouped:
        digits = digits.replace(",", "")
    elif re.fullmatch(r"\d*,\d+|[1-9]\d{0,2}(\.\d{3})+,\d+", digits):
        digits = digits.replace(".", "").replace(",", ".")
    if not re.fullmatch(r"\d+\.?\d*|\.\d+", digits):
        raise QuantityError(f"{text} is not a number. Type it with one decimal point, as in 1250.5")
    return Fraction(digits) * Fraction(10) ** int(power or 0)


def _read(typed: str, measure: str, example: str, *, of_any_kind: bool) -> tuple[Fraction, Unit | None]:
    text = plain(typed)
    both = _FEET_AND_INCHES.fullmatch(text)
    # 12'-6 is usual on drawings, but "12 ft 4" could be a slip for ft^4.
    if both and (both["bare"] is None or "'" in text):
        inches = parse_number(both[3], is_us=True)
        if inches >= 12:
            raise QuantityError(f'"{typed}" has 12 or more inches after its feet. Type it as in "12 ft 6 in"')
        return _sign(both[1]) * (12 * int(both[2]) + inches), parse_unit("in")
    match = _QUANTITY.fullmatch(text)
    if match and re.match(r"\^|[x*] ?10 ?\^", match[3]):
        raise QuantityError(f'"{typed}" has a power in its number. Type it in full, or as in 1.2e3')
    if not match:
        raise QuantityError(f'"{typed}" cannot be read as {measure}. Type it as in "{example}"')
    unit = parse_unit(match[3], of_any_kind=of_any_kind) if match[3] else None
    is_us = unit is not None and not unit.is_metric and bool(unit.force or unit.length)
    return _sign(match[1]) * parse_number(match[2], is_us), unit


def _sign(text: str) -> int:
    return -1 if text == "-" else 1


@cache
def _describe(units: tuple[str, ...]) -> tuple[str, str]:
    if not units:
        return "a quantity", "15 kip"
    described = [_MEASURES.get(unit, (f"a quantity in {unit}", f"1 {unit}")) for unit in units]
    return " or ".join(measure for measure, _ in described), described[0][1]


def _fits(unit: Unit, wanted: str) -> bool:
    if (unit.force, unit.length, unit.time, unit.temperature) != dimensions(wanted):
        return False
    if wanted == "rad":
        return unit.angle == 1
    return unit.angle == 0 or (unit.angle == -1 and "/rad" in wanted) or wanted == unit.name
