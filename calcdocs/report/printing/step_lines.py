"""What a step's block says, in order: its symbols, its numbers and its result, with nothing said twice."""

from functools import lru_cache
from typing import NamedTuple

from calcdocs.report.printing.comparisons import Sides
from calcdocs.report.printing.notation import Joint, Row, Symbol, Value, Word, in_symbols, joined, written
from calcdocs.report.printing.numerals import Printed
from calcdocs.report.printing.printer import Line
from calcdocs.trace import Kind
from calcdocs.trace.expression import Expression
from calcdocs.trace.nodes import Comparison, Name, Negate, children

RESULT = "="  # names the step's own result where other values are named for their operand


class Stages(NamedTuple):
    """`subject sign row sign row ...`; without a subject, the first sign is left out."""

    subject: str
    sign: str
    rows: tuple[Row, ...]


class Content(NamedTuple):
    """All that decides how a line reads. Lines recur, from segment to segment and from member to member."""

    kind: Kind
    symbol: str
    is_within_one: bool
    expression: Expression | None
    substituted: Expression | None
    operands: tuple[tuple[str, Printed], ...]
    result: Printed
    equivalents: tuple[Printed, ...]
    sides: Sides | None


def content_of(line: Line) -> Content:
    step, formula, substituted = line.step, line.formula, line.substituted
    return Content(
        step.kind, step.symbol, step.value <= 1,
        formula.expression if formula else None, substituted.expression if substituted else None,
        tuple(line.operands.items()), line.result, line.equivalents, line.sides,
    )  # fmt: skip


def stages(line: Line) -> Stages:
    return stages_of(content_of(line))


@lru_cache(maxsize=2048)
def stages_of(line: Content) -> Stages:
    result: Row = (Value(line.result, RESULT),)
    worked: list[Row] = []
    if line.expression and line.substituted:
        tree, operands = line.substituted.tree, dict(line.operands)
        worked = [in_symbols(line.expression), written(tree, operands)]
        is_negated = isinstance(tree, Negate) and isinstance(tree.operand, Name)
        if is_negated and line.result.value < 0 and line.result.value == -line.operands[0][1].value:
            del worked[1]  # it would read just as the result does
        if isinstance(tree, Comparison) and line.sides:
            worked[1] = joined([written(side, operands) for side in tree.operands], line.sides.signs)
            sides = joined([(Value(side),) for side in line.sides.values], tree.operators)
            is_worked_out = not any(map(children, tree.operands))
            return Stages("", "→", _distinct(worked if is_worked_out else [*worked, sides]))
    if line.kind is Kind.HALT:
        return Stages("", "=", _distinct(worked) if worked else ())
    if line.kind is Kind.CHECK:
        *before, last = _distinct([*worked, result])
        verdict = (*last, Joint("≤" if line.is_within_one else ">"), Word("1.0"))
        return Stages("", "=", (*before, verdict))
    for equivalent in line.equivalents:
        result += (Joint("="), Value(equivalent, RESULT))
    rows = _distinct([*worked, result])
    return Stages(line.symbol, "=", rows[1:] if rows[0] == (Symbol(line.symbol),) else rows)


def _distinct(rows: list[Row]) -> tuple[Row, ...]:
    """Drops a row that only repeats the one before it, or that the next begins with."""
    kept = [rows[0]]
    for row in rows[1:]:
        if len(row) == len(kept[-1]) and _reading(row) == _reading(kept[-1]):
            continue
        if row[1:2] == (Joint("="),) and _reading(row[:1]) == _reading(kept[-1]):
            kept.pop()
        kept.append(row)
    return tuple(kept)


def _reading(row: Row) -> list[object]:
    return [
        (item.printed.value, item.printed.unit.scale) if isinstance(item, Value) else item for item in row
    ]
