"""Stops arithmetic that takes an angle for a number of degrees, since every angle is worked in radians."""

import math
import re
from collections.abc import Collection, Iterator, Mapping

from calcdocs.trace import Quantity
from calcdocs.trace.dimensions import DimensionError
from calcdocs.trace.evaluate import NoFiniteValueError, evaluator
from calcdocs.trace.expression import Expression
from calcdocs.trace.nodes import Binary, Call, Comparison, Name, Negate, Node, Number, Pi, children, walk

_USUAL_DEGREES = (22.5, 30, 45, 60, 75, 90, 120, 135, 150, 180, 270, 360)
_PER_RADIAN = 180 / math.pi
_LEAST_SHARE = 1 / 14  # in 1 + c*theta, a smaller c is a rate per degree
# Divisors such as 12 and 24 come from integration. Any other that is this large may be a number of degrees.
_LEAST_DEGREES, _FROM_INTEGRATION = 5, (6, 8, 12, 16, 24, 32, 48)
_COUNT = re.compile(r"[nN](_\w+)?|(num|count|segments)\w*")
_TAKEN_IN_DEGREES = "the angle is worked in radians, but this takes it in degrees"
_UNIT_FOR_IT = 'Give the number its unit in inputs, as in theta_0 = "90 deg"; for radians, use "1 rad"'


def is_angle(node: Node, units: Mapping[str, str]) -> bool:
    """Radians have no dimension, so this follows them through sums and plain multiples."""
    match node:
        case Name():
            return units[node.name] == "rad"
        case Call(function="asin" | "acos" | "atan"):
            return True
        case Negate() | Binary(operator="+" | "-") | Call(function="abs" | "min" | "max"):
            return any(is_angle(child, units) for child in children(node))
        case Binary(operator="*" | "/", right=Number(), left=rest):
            return is_angle(rest, units)
        case Binary(operator="*", left=Number()):
            return is_angle(node.right, units)
    return False


def may_hold_angle(expression: Expression, units: Mapping[str, str]) -> bool:
    """A quick test: if it fails, the guard has nothing to refuse."""
    return "rad" in units.values() or any(name in expression.text for name in ("sin", "cos", "tan"))


class AngleGuard:
    """`typed` holds the engineer's inputs, and `in_degrees` the steps that give a number of degrees."""

    def __init__(
        self, units: Mapping[str, str], typed: Mapping[str, Quantity], in_degrees: Collection[str] = ()
    ) -> None:
        self.units, self.typed, self.in_degrees = units, typed, in_degrees

    def refuse_degrees(self, node: Node, beside_number: bool = False) -> None:
        """Raises DimensionError."""
        self._refuse_bare_number(node)
        parts = children(node)
        if isinstance(node, Binary) and node.operator in ("*", "/"):
            factors = list(factors_of(node, 1))
            self._refuse_scaled(factors, beside_number)
            parts = tuple(factor for factor, _ in factors)
        is_sum = isinstance(node, Binary) and node.operator in ("+", "-")
        for part in parts:
            self.refuse_degrees(part, is_sum and (beside_number or any(map(self.number, parts))))

    def number(self, node: Node) -> float | None:
        """The value of what is made of bare numbers alone; pi marks radians."""
        values = {}
        for part in walk(node):
            if isinstance(part, Name) and part.name in self.typed and not self.typed[part.name].unit:
                values[part.name] = self.typed[part.name].value
            elif not isinstance(part, Number | Negate | Binary):
                return None
        try:
            return evaluator(node)(values)
        except NoFiniteValueError:
            return None

    def _refuse_bare_number(self, node: Node) -> None:
        """In sin(30), tan(45 - phi/2), 90 - theta or theta < 5."""
        has_angle = any(self._holds_angle(child) for child in children(node))
        parts, largest = children(node), 2 * math.pi
        match node:
            case Call(function="sin" | "cos" | "tan", arguments=(argument,)):
                # A product of two symbols, such as omega*t, is a phase that the engineer has worked out.
                parts = tuple(part for part in (argument, *_terms(argument)) if not _is_phase(part))
                if self.is_in_degrees(argument):
                    raise DimensionError(f"{node.function} takes the angle itself, not its number of degrees")
            case Call(function="ceil" | "floor") if has_angle and not self._is_typed_in_radians(node):
                raise DimensionError(f"{node.function} would round a number of radians. {_UNIT_FOR_IT}")
            case Binary(operator="+" | "-") if has_angle:
                pass
            case Comparison() | Call(function="min" | "max") if has_angle:
                largest = 0
            case _:
                return
        for number in map(self.number, parts):
            if number and abs(number) > largest:
                raise DimensionError(f'{number:g} would be taken as radians, unlike "{number:g} deg"')

    def _holds_angle(self, node: Node) -> bool:
        return is_angle(node, self.units) and not self.is_in_degrees(node)

    def is_in_degrees(self, node: Node) -> bool:
        """True of theta*180/pi, and of a step that holds it, or a share of that step."""
        factors = list(factors_of(node, 1))
        named = [(f, power) for f, power in factors if not (isinstance(f, Number) and f.value % 1 == 0)]
        if len(named) == 1 and isinstance(name := named[0][0], Name) and name.name in self.in_degrees:
            return named[0][1] == 1
        return self._angle_power(factors) == 1 and _turns_into_degrees(self._numbers(factors, 1))

    def may_count_degrees(self, factors: list[tuple[Node, int]]) -> bool:
        """True of theta/20, 20/theta and 0.05*theta, which may also be meant in radians."""
        sense = self._angle_power(factors)
        if abs(sense) != 1 or _turns_into_degrees(self._numbers(factors, sense)):
            return False
        divisors = [self.number(part) for part, power in factors if power == -sense and not _is_count(part)]
        divisors += [
            1 / part.value
            for part, power in factors
            if power == sense and isinstance(part, Number) and part.value
        ]
        is_large = any(each and each >= _LEAST_DEGREES and each not in _FROM_INTEGRATION for each in divisors)
        return is_large and not self._is_typed_in_radians(*(part for part, _ in factors))

    def _is_typed_in_radians(self, *nodes: Node) -> bool:
        names = [part.name for node in nodes for part in walk(node) if isinstance(part, Name)]
        typed = [self.typed.get(name) for name in names if self.units[name] == "rad"]
        return bool(typed) and all(each and "rad" in each.typed.lower() for each in typed)

    def _angle_power(self, factors: list[tuple[Node, int]]) -> int:
        return sum(power for factor, power in factors if self._holds_angle_alone(factor))

    def _holds_angle_alone(self, factor: Node) -> bool:
        terms = _terms(factor)
        return is_angle(factor, self.units) and (len(terms) == 1 or any(map(self._holds_angle, terms)))

    def _numbers(self, factors: list[tuple[Node, int]], sense: int) -> list[float]:
        """What the angle is multiplied by."""
        values = ((math.pi if isinstance(f, Pi) else f.value if isinstance(f, Number) else None, power)
                  for f, power in factors)  # fmt: skip
        return [value ** (power * sense) for value, power in values if value]

    def _refuse_scaled(self, factors: list[tuple[Node, int]], beside_number: bool) -> None:
        """In theta/90, theta*pi/180, 360/theta or 1 + 0.01*theta."""
        self._refuse_scaled_square(factors)
        sense = self._angle_power(factors)
        if abs(sense) != 1 or _turns_into_degrees(numbers := self._numbers(factors, sense)):
            return
        if any(math.isclose(math.prod(numbers) * _PER_RADIAN, n, rel_tol=0.01) for n in (1, 0.5)):
            raise DimensionError("the angle is in radians already, so this converts it from degrees twice")
        if self._is_typed_in_radians(*(factor for factor, _ in factors)):
            return  # the engineer thinks in radians
        divisors = (factor for factor, power in factors if power == -sense and not _is_count(factor))
        named = [1 / value for value in map(self.number, divisors) if value]
        is_plain = beside_number and len(numbers) == len(factors) - 1
        if any(math.isclose(share * degrees, 1) for share in named for degrees in _USUAL_DEGREES) or (
            is_plain and math.prod(numbers) < _LEAST_SHARE
        ):
            raise DimensionError(f"{_TAKEN_IN_DEGREES}. {_UNIT_FOR_IT}")

    def _refuse_scaled_square(self, factors: list[tuple[Node, int]]) -> None:
        """In theta**2/8100."""
        squared = [
            factor.left
            for factor, power in factors
            if power == 1 and isinstance(factor, Binary) and factor.operator == "**"
            if self.number(factor.right) == 2 and self._holds_angle(factor.left)
        ]
        divisors = {self.number(factor) for factor, power in factors if power == -1}
        if squared and not self._is_typed_in_radians(*squared) and divisors & {d**2 for d in _USUAL_DEGREES}:
            raise DimensionError(f"{_TAKEN_IN_DEGREES}. {_UNIT_FOR_IT}")


def _is_count(node: Node) -> bool:
    return isinstance(node, Name) and bool(_COUNT.fullmatch(node.name))


def _is_phase(node: Node) -> bool:
    return any(sum(isinstance(f, Name) for f, _ in factors_of(term, 1)) > 1 for term in _terms(node))


def _turns_into_degrees(numbers: list[float]) -> bool:
    has_both = any(math.isclose(n, 1 / math.pi) for n in numbers) and any(n in (180, 360) for n in numbers)
    return has_both or any(math.isclose(n, _PER_RADIAN, rel_tol=0.001) for n in numbers)


def factors_of(node: Node, power: int) -> Iterator[tuple[Node, int]]:
    if isinstance(node, Binary) and node.operator in ("*", "/"):
        yield from factors_of(node.left, power)
        yield from factors_of(node.right, power if node.operator == "*" else -power)
    else:
        yield node, power


def _terms(node: Node) -> list[Node]:
    if isinstance(node, Binary) and node.operator in ("+", "-"):
        return [*_terms(node.left), *_terms(node.right)]
    return [node]
