"""The symbols that the engineer's equations may use, and the unit of an expression in them."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from calcdocs.inputs.own_equations import Borrowed, OwnValue
from calcdocs.inputs.own_equations_angles import AngleGuard, is_angle, may_hold_angle
from calcdocs.inputs.own_equations_shares import Shares
from calcdocs.inputs.own_equations_text import MOVE_TO_INPUTS, as_python, checked, read_name
from calcdocs.inputs.problems import KeyPath, nearest
from calcdocs.inputs.unit_names import UNITS
from calcdocs.trace import Quantity
from calcdocs.trace.dimensions import DimensionError, unit_of
from calcdocs.trace.expression import Expression, ExpressionError, python_name
from calcdocs.trace.units import dimensions

LARGEST_UNIT_POWER = 24


class SymbolError(ValueError):
    """A symbol that is unknown or ambiguous; the message lists the candidates."""


# The unit of one of the member's symbols, or None while that cannot be known. Raises SymbolError.
MemberUnit = Callable[[Borrowed], str | None]


class OwnSymbols:
    """Those that are declared so far, by their Python names. Each fault is added to `findings`."""

    def __init__(self, member_unit: MemberUnit | None) -> None:
        self.findings: list[tuple[KeyPath, str]] = []
        self.values: dict[str, tuple[str, OwnValue]] = {}
        self.borrowed: dict[str, Borrowed] = {}
        self._member_unit = member_unit
        self._own: set[str] = set()
        self._typed: dict[str, Quantity] = {}
        self._in_degrees: set[str] = set()  # the steps that give a number of degrees
        self._shares: set[str] = set()  # the steps that give a share of an angle, such as theta/20
        self._units: dict[str, str | None] = {}

    def _declare(self, path: KeyPath, typed: str) -> str:
        """The symbol, or "" if it cannot be used."""
        try:
            symbol = read_name(typed)
        except ExpressionError as error:
            self.findings.append((path, str(error)))
            return ""
        if python_name(symbol) in self._own:
            self.findings.append((path, f"{symbol} is defined twice. Give one of the two another name"))
            return ""
        self._own.add(python_name(symbol))
        return symbol

    def _add_input(self, path: KeyPath, symbol: str, given: OwnValue | Borrowed) -> None:
        name = python_name(symbol)
        if isinstance(given, OwnValue):
            self.values[name], self._units[name] = (symbol, given), given.quantity.unit
            self._typed[name] = given.quantity
        elif given.member:
            self._units[name] = None  # until that member has been checked
        elif self._member_unit is None:
            self._units[name] = None
            self.findings.append(
                (path, 'kind "custom" has no symbols of its own to take. Type a value, or a member')
            )
        else:
            self._borrow(path, name, given)

    def _refuse_mixed_temperatures(self, inputs: Mapping[str, OwnValue | Borrowed]) -> None:
        """Temperatures are taken as differences, so 70 °F less 20 °C would be wrong."""
        scales = {
            "c" in given.quantity.typed.lower(): typed
            for typed, given in inputs.items()
            if isinstance(given, OwnValue) and given.quantity.unit == "degF"
        }
        if len(scales) > 1:
            self.findings.append(
                (("inputs", scales[True]), "temperatures are in two scales. Type all in one")
            )

    def _borrow(self, path: KeyPath, name: str, borrowed: Borrowed) -> None:
        self._units[name] = None
        try:
            if self._member_unit is None:
                raise SymbolError(unknown_symbol(borrowed.symbol, (), "inputs or an earlier step"))
            self._units[name], self.borrowed[name] = self._member_unit(borrowed), borrowed
        except SymbolError as error:
            close = nearest(name, self._own - {name}, cutoff=0.7)
            self.findings.append((path, f"{error}. Or did you mean {close}?" if close else str(error)))

    def _condition(self, path: KeyPath, typed: str) -> Expression | None:
        try:
            return self._read(path, as_python(typed, self._own), is_condition=True)[0]
        except ExpressionError as error:
            self.findings.append((path, str(error)))
            return None

    def _read(
        self, path: KeyPath, text: str, is_condition: bool = False
    ) -> tuple[Expression | None, str | None]:
        """The expression and its unit, as far as each can be had. Branches may repeat a fault."""
        try:
            expression = checked(text, is_condition=is_condition)
        except ExpressionError as error:
            self._find(path, str(error))
            return None, None
        for name in expression.names:
            if name in self._own and name not in self._units:
                self._find(path, f"{name} is not defined until this step or a later one. "
                           "Put each step after those that it uses")  # fmt: skip
            elif name not in self._units:
                self._borrow(path, name, Borrowed(name))
        units = self._known_units(expression.names)
        try:
            return expression, None if units is None else self._unit(expression, units)
        except DimensionError as error:
            listed = ", ".join(f"{name} is {unit_in_words(unit)}" for name, unit in (units or {}).items())
            fault, _, remedy = str(error).partition(". ")
            remedy = remedy or "Correct the equation, or give a constant its unit in inputs"
            if not (is_condition and any(found == path for found, _ in self.findings)):
                self._find(path, f"{fault}{f' ({listed})' * bool(listed)}. {remedy}")
            return expression, None

    def _find(self, path: KeyPath, message: str) -> None:
        if (path, message) not in self.findings:
            self.findings.append((path, message))

    def _known_units(self, names: Sequence[str]) -> dict[str, str] | None:
        units = {name: unit for name in names if (unit := self._units.get(name)) is not None}
        return units if len(units) == len(names) else None

    def _unit(self, expression: Expression, units: Mapping[str, str]) -> str:
        guard = self._guard(units)
        if may_hold_angle(expression, units):
            guard.refuse_degrees(expression.tree)
            Shares(guard, self._shares).is_left_open(expression.tree)
        unit = unit_of(expression, units)
        if max(map(abs, dimensions(unit))) > LARGEST_UNIT_POWER:
            raise DimensionError(f"its unit has a power past the limit of {LARGEST_UNIT_POWER}")
        return unit or "rad" * (is_angle(expression.tree, units) and not guard.is_in_degrees(expression.tree))

    def _guard(self, units: Mapping[str, str]) -> AngleGuard:
        return AngleGuard(units, self._typed, self._in_degrees)


def unknown_symbol(symbol: str, known: Iterable[str], places: str) -> str:
    if symbol.rstrip("_").lower() in UNITS and len(symbol) > 1:
        return f"{symbol.rstrip('_')} is a unit, not a symbol. {MOVE_TO_INPUTS}"
    known = sorted(known, key=str.casefold)
    close = nearest(symbol, known)
    return (
        f"{symbol} is not defined. Define it in {places}"
        + f", or use {close}" * bool(close)
        + f". This member has: {', '.join(known)}" * bool(known)
    )


def unit_in_words(unit: str) -> str:
    return f"in {unit}" if unit else "a pure number"
