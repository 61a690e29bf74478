"""Chooses the units of each line as the trade writes them: feet for loads and spans, inches for sections.

A line is worked in one system. An operand whose own line does not show it in that system is converted
where it stands, as in `w / (12 in./ft)`.
"""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from calcdocs.report.printing.units import DEGREES, SYSTEMS, System, Unit, Units, friendly_unit, unit_in
from calcdocs.trace import Kind, Step
from calcdocs.trace.step import Formula
from calcdocs.trace.units import exponents

_TYPED_LARGE = {
    "US": re.compile(r"ft|f[eo]{2}t|['’′](?!')|[pk][slc]f|\bsf\b", re.I),
    "SI": re.compile(r"(?<![a-z])m(?![a-z])|kn|kpa", re.I),
}
_TYPED_SMALL = re.compile(r"(?<![a-z])(in|mm|[kp][scl]i|mpa)(?![a-z])|kipin", re.I)
_LOAD_STANDARDS = ("ASCE", "IBC")
_STRENGTH_STANDARDS = ("AISC", "ACI")  # whose areas of concrete are large, but are no floors
_CRITERIA = "Design criteria"  # what a member cites for the width of a drift
_ALONG_A_WELD = "q_"
_OF_A_UNIT = "Unit"  # what the foot or the psf of an empirical equation cites
_PRESSURES = ("ksi", "kip/in^2", "kip/in^3")
_LARGEST_PRESSURE = 0.1  # ksi
_LIGHT_LINE_FORCE = 0.1  # kip/in
_FLOOR_AREA = 2000.0  # in^2
_TWISTING = ("T", "M_z", "M_w", "M_rz", "M_rw")  # the design guides keep these in kip-in.


class Form(NamedTuple):
    """A unit in which a step is shown. One with no system only restates the result."""

    unit: Unit
    system: System | None


class Choice(NamedTuple):
    system: System  # of the line
    forms: tuple[Form, ...]  # the result, then any equivalent
    is_load: bool  # a load, a pressure or a floor area, which is never shown in inches


class Conversion(NamedTuple):
    operator: str
    factor: float
    unit: Unit


class TradeUnits:
    def __init__(self, units: Units, *, loads: bool = False) -> None:
        """With `loads`, every line is in the units of pressures."""
        self.units: Units = units
        self._loads = loads
        self.fine, self.coarse, self.of_pressure = SYSTEMS[units]
        self._chosen: dict[Step, Choice] = {}

    def of(self, step: Step) -> Choice:
        if choice := self._chosen.get(step):
            return choice
        pending = [step]
        while step not in self._chosen:  # not by recursion: a chain of steps may be long
            if unchosen := [one for one in _operands(pending[-1]) if one not in self._chosen]:
                pending += unchosen
            elif (last := pending.pop()) not in self._chosen:
                self._chosen[last] = self._choose(last)
        return self._chosen[step]

    def operand(self, step: Step, system: System) -> tuple[Unit, list[Conversion]]:
        """How a step stands in a line that is worked in `system`."""
        if form := self._form_in(step, system):
            return form.unit, []
        usable = [form for form in self.of(step).forms if form.system]
        form = min(usable, key=lambda form: form.system != self.coarse)
        assert form.system
        return form.unit, list(_conversions(step.unit, form.system, system))

    def _form_in(self, step: Step, system: System) -> Form | None:
        scale = unit_in(step.unit, system).scale
        if not step.value:
            return Form(unit_in(step.unit, system), system)
        return next((f for f in self.of(step).forms if f.system and math.isclose(f.unit.scale, scale)), None)

    def _choose(self, step: Step) -> Choice:
        operands = [one for one in _operands(step) if any(exponents(one.unit))]
        is_load = self._is_load(step, operands)
        system = self._of_a_line(step, operands, is_load) if operands else self._of_a_value(step, is_load)
        system = self.of_pressure if self._loads else system
        result = Form(unit_in(step.unit, system), system)
        other = None if self._loads else self._equivalent(step, is_load, system)
        if other and math.isclose(other.unit.scale, result.unit.scale):
            result = (
                result._replace(unit=other.unit._replace(scale=result.unit.scale))
                if step.printed_in
                else result
            )
            other = None
        is_restated = other and step.value and math.isfinite(step.value)
        return Choice(system, (result, other) if other and is_restated else (result,), is_load)

    def _is_load(self, step: Step, operands: list[Step]) -> bool:
        typed = step.printed_in[0] if step.printed_in else step.typed
        if step.unit == "kip/in^2":  # as the load standards write a pressure, to tell it from a stress
            return True
        if step.unit not in (*_PRESSURES, "kip/in", "in^2") or _TYPED_SMALL.search(typed):
            return False
        is_typed_so = any(pattern.search(typed) for pattern in _TYPED_LARGE.values())
        is_said = is_typed_so or step.reference == _OF_A_UNIT or step.reference.startswith(_LOAD_STANDARDS)
        from_loads = any(self._chosen[one].is_load for one in operands)
        size = abs(step.value)
        match step.unit:
            case "kip/in":
                is_light = 0 < size < _LIGHT_LINE_FORCE and not step.symbol.startswith(_ALONG_A_WELD)
                return is_said or from_loads or step.symbol.startswith("w") or is_light
            case "ksi":
                return size < _LARGEST_PRESSURE and (
                    is_said or (from_loads and not self._has_stress(operands))
                )
            case "in^2":
                is_large = size > _FLOOR_AREA and not step.reference.startswith(_STRENGTH_STANDARDS)
                return is_said or is_large or (from_loads and not self._has_stress(operands))
        return True

    def _has_stress(self, operands: list[Step]) -> bool:
        return any(one.unit == "ksi" and not self._chosen[one].is_load for one in operands)

    def _of_a_value(self, step: Step, is_load: bool) -> System:
        if is_load:
            return self.of_pressure if step.unit in _PRESSURES else self.coarse
        if step.unit == "kip-in":
            is_small = _TYPED_SMALL.search(step.typed) or (
                step.symbol.startswith(_TWISTING) and not step.typed
            )
            return self.fine if is_small else self.coarse
        is_of_loads = step.unit == "in" and (
            step.reference == _OF_A_UNIT or step.reference.startswith((*_LOAD_STANDARDS, _CRITERIA))
        )
        return self.coarse if is_of_loads else self.fine

    def _of_a_line(self, step: Step, operands: list[Step], is_load: bool) -> System:
        if any(power % 1 for one in (step, *operands) for power in exponents(one.unit)):
            return self.fine
        has_pressure = any(one.unit in _PRESSURES and self._chosen[one].is_load for one in operands)
        if is_load or (has_pressure and not self._has_stress(operands)):
            in_pounds = all(
                self._form_in(one, self.of_pressure) for one in operands if exponents(one.unit)[0]
            )
            is_pressure = is_load and step.unit in _PRESSURES
            return self.of_pressure if is_pressure or (has_pressure and in_pounds) else self.coarse
        if not all(self._form_in(one, self.coarse) for one in operands):
            return self.fine
        prefers = any(one.unit == "kip-in" or not self._form_in(one, self.fine) for one in operands)
        prefers = prefers or (self.units == "SI" and all(one.unit == "kip" for one in operands))
        is_span = step.unit == "in" and all(one.unit == "in" for one in operands)
        suits = step.unit in ("", "kip", "kip-in") or is_span
        return self.coarse if step.unit == "kip-in" or (prefers and suits) else self.fine

    def _equivalent(self, step: Step, is_load: bool, system: System) -> Form | None:
        if step.printed_in:
            name, size = step.printed_in
            return Form(Unit(((name, ""),), 1 / size), None)
        in_coarse = Form(unit_in(step.unit, self.coarse), self.coarse)
        if step.unit == "rad":
            return Form(DEGREES, None)
        if is_load:
            return None if step.unit in _PRESSURES else in_coarse
        if step.unit not in ("in", "kip", "kip-in"):
            friendly = friendly_unit(step.unit, self.units, step.value)
            return Form(friendly, None) if step.unit == "kip-in/in" else None
        is_typed_so = bool(_TYPED_LARGE[self.units].search(step.typed))
        is_quoted = friendly_unit(step.unit, self.units, step.value) != unit_in(step.unit, self.fine)
        if step.kind in (Kind.INPUT, Kind.CONSTANT) and not is_typed_so:
            return in_coarse._replace(system=None) if is_quoted else None  # a table shows only what was typed
        return in_coarse if is_typed_so or is_quoted or system == self.of_pressure else None


def formula_of(step: Step) -> Formula | None:
    """A halt's is the one that it stopped."""
    return step.formula or step.attempted


def _operands(step: Step) -> Iterator[Step]:
    formula = step.written or step.attempted
    return iter(formula.sources.values() if formula else ())


def _conversions(unit: str, start: System, end: System) -> Iterator[Conversion]:
    force, length = exponents(unit)
    for power, names, sizes in (
        (force, (start.force, end.force), (start.force_size, end.force_size)),
        (length, (start.length, end.length), (start.length_size, end.length_size)),
    ):
        if power and names[0] != names[1]:
            grows = sizes[1] > sizes[0]
            small, large = names[::-1] if grows else names
            raised = "" if abs(power) == 1 else f"{abs(power):g}"
            factor = round(max(sizes) / min(sizes)) ** abs(power)
            yield Conversion(
                "*" if grows == (power > 0) else "/", factor, Unit(((small, raised), (f"/{large}", raised)))
            )
