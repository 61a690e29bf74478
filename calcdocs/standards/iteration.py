"""Runs equations without recording them, for an iteration whose result is then confirmed in the trace."""

from collections.abc import Callable, Sequence

from calcdocs.trace import Equation
from calcdocs.trace.evaluate import Values

SOLVER = "Iteration"
HALVINGS = 40


def value_of(equations: Equation | Sequence[Equation], values: Values) -> float:
    """Of several, the first whose `when` holds."""
    if isinstance(equations, Equation):
        return equations.expression.evaluate(values)
    for equation in equations:
        if all(test.evaluate(values) for test in equation.when):
            return equation.expression.evaluate(values)
    raise ValueError(f"none of {equations} applies")


def last_where(holds: Callable[[float], bool], low: float, high: float, halvings: int = HALVINGS) -> float:
    """Where `holds` turns false, from the side on which it is true. Unlike a root, that may be at a jump."""
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low
