"""Tells a share of an angle, as in R*theta/20, from a number of degrees over another, as in P*theta/20."""

from collections.abc import Collection
from typing import Literal

from calcdocs.inputs.own_equations_angles import AngleGuard, factors_of, is_angle
from calcdocs.trace.dimensions import DimensionError
from calcdocs.trace.nodes import Binary, Call, Comparison, Name, Negate, Node, children
from calcdocs.trace.units import dimensions

# What a part of an equation serves as. "open" is the whole of a step, whose use is not yet known.
Use = Literal["angle", "number", "open"]

UNCLEAR = (
    "a share of an angle is used as a pure number, so it may be meant in degrees, but is worked in radians. "
    'Give the divisor its unit in inputs, as in theta_0 = "20 deg"; for radians, use "1 rad"'
)


class Shares:
    """`steps` are those whose value is such a share."""

    def __init__(self, guard: AngleGuard, steps: Collection[str]) -> None:
        self.guard, self.steps, self.units = guard, steps, guard.units

    def is_left_open(self, node: Node, use: Use = "open") -> bool:
        """Whether its value is such a share. Raises DimensionError where one is used as a number."""
        is_share, parts = isinstance(node, Name) and node.name in self.steps, children(node)
        match node:
            case Call(function="sin" | "cos" | "tan"):
                use = "angle"
            case Binary(operator="*" | "/"):
                factors = list(factors_of(node, 1))
                is_share, parts = self.guard.may_count_degrees(factors), tuple(part for part, _ in factors)
                use = self._in_product(factors, use)
            case Negate() | Comparison() | Binary(operator="+" | "-") | Call(function="abs" | "min" | "max"):
                if any(map(self._is_plain_angle, parts)):
                    use = "angle"
                elif use == "open" and not all(is_angle(part, self.units) for part in parts):
                    use = "number"
            case Binary() | Call() if use == "open":
                use = "number"
        if is_share and use == "number":
            raise DimensionError(UNCLEAR)
        inner = [self.is_left_open(part, use) for part in parts]
        return use == "open" and (is_share or any(inner))

    def _in_product(self, factors: list[tuple[Node, int]], use: Use) -> Use:
        """A length makes an arc of it, and another angle a ratio."""
        others = [(part, power) for part, power in factors if self.guard.number(part) is None]
        is_ratio = {power for part, power in others if is_angle(part, self.units)} == {1, -1}
        if is_ratio or any(power > 0 and self._is_length(part) for part, power in others):
            return "angle"
        return "number" if use == "open" and len(others) > 1 else use

    def _is_length(self, node: Node) -> bool:
        if not isinstance(node, Name):
            return any(map(self._is_length, children(node)))
        force, length, *_ = dimensions(self.units[node.name])
        return not force and length > 0

    def _is_plain_angle(self, node: Node) -> bool:
        return isinstance(node, Name) and self.units[node.name] == "rad" and node.name not in self.steps
