"""One combination's results as steps: by statics where it gives them, and otherwise from the solver."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, cast

import numpy as np

from calcdocs.analysis import beam
from calcdocs.analysis.beam.readings import section_with
from calcdocs.analysis.common import SAME_POINT, Array
from calcdocs.members.shared.beams.axial import axial_terms, total_of
from calcdocs.members.shared.beams.by_hand import Loaded, pieces_of
from calcdocs.members.shared.beams.patterns import weights_of
from calcdocs.members.shared.beams.working import Working
from calcdocs.members.shared.spans import Segment
from calcdocs.standards.aisc360 import Sense
from calcdocs.standards.asce7.combinations import Combination
from calcdocs.standards.beam_formulas import Cut, Field
from calcdocs.trace import Step
from calcdocs.trace.rounding import to_figures

if TYPE_CHECKING:
    from calcdocs.members.shared.beams.analysis import BeamAnalysis

# The unit of each of the solver's results that is read as a step.
UNITS = {
    "V": "kip",
    "M": "kip-in",
    "T": "kip-in",
    "deflection": "in",
    "twist": "rad",
    "psi_1": "rad/in",
    "psi_2": "rad/in^2",
    "psi_3": "rad/in^3",
}
# Below this share of the largest action, a value is the solver's rounding.
_NOISE = 1e-9
_SAME_READING = 1e-7
WHOLE = slice(None)
_BY_STATICS = ("V", "M", "deflection")


@dataclass(frozen=True, eq=False)
class Solved:
    """One combination's first-order results."""

    analysis: "BeamAnalysis"
    combination: Combination
    result: beam.BeamResult
    uses: tuple[Step, ...]
    compression: float  # negative where there is only tension

    @cached_property
    def _sizes(self) -> dict[str, Array]:
        return {}

    @cached_property
    def _noise(self) -> dict[str, float]:
        result, length = self.result, self.result.s[-1]
        at_supports = [max(abs(r.force) * length, abs(r.moment), abs(r.torque)) for r in result.reactions]
        moment = _NOISE * max(size(result.V) * length, size(result.M), size(result.T), *at_supports)
        return {"V": moment / length, "M": moment, "T": moment}

    def sizes(self, field: str) -> Array:
        """The absolute value of a result at each station, with rounding errors set to zero."""
        if field not in self._sizes:
            values = np.abs(getattr(self.result, field))
            self._sizes[field] = np.where(values > self._noise.get(field, _NOISE * values.max()), values, 0.0)
        return self._sizes[field]

    def moments(self, sense: Sense | None) -> Array:
        """The size of the moment at each station where it has this sense, or either; elsewhere zero."""
        return (
            self.sizes("M")
            if sense is None
            else np.where(sense.sign * self.result.M > 0, self.sizes("M"), 0.0)
        )

    def has(self, field: str, within: slice = WHOLE) -> bool:
        return bool(self.sizes(field)[within].any())

    def within(self, segment: Segment) -> slice:
        return self.analysis.stations_in(segment)

    def peak(self, field: str, symbol: str, title: str, within: slice = WHOLE) -> Step:
        return self.at(field, (within.start or 0) + first_peak(self.sizes(field)[within]), symbol, title)

    def at(self, field: str, station: int, symbol: str, title: str) -> Step:
        return self.read(field, station, symbol, title, signed=False)

    def read(self, field: str, station: int, symbol: str, title: str, *, signed: bool) -> Step:
        s, values = self.result.s, getattr(self.result, field)
        sign = -1 if values[station] < 0 else 1
        value, at = self.sizes(field)[station] * (sign if signed else 1) + 0.0, float(s[station])
        is_right = bool(station + 1 < len(s) and s[station + 1] > at)
        return self._worked(field, at, is_right, value, 1 if signed else sign, symbol, title)

    def _worked(
        self, field: str, at: float, is_right: bool, value: float, sign: int, symbol: str, title: str
    ) -> Step:
        """`value` is `sign` times the solver's result."""
        if value and field in _BY_STATICS and (loaded := self._loaded):
            place = loaded.section(at, cast(Field, field), symbol)
            formula = loaded.formula(cast(Field, field), Cut(place, is_right)) * sign
            named, largest = (symbol, UNITS[field], title), size(getattr(self.result, field))
            if step := loaded.working.result(*named, formula, value, largest, self._located(at)):
                return step
        return self.step(symbol, value, UNITS[field], title, at)

    def sampled(self, field: str, position: float, value: float, symbol: str, title: str) -> Step:
        """A shear or a moment that was read off the diagram, on a straight line between two stations."""
        sizes, s = self.sizes(field), self.result.s
        is_here = np.abs(s - position) <= 2 * SAME_POINT * s[-1]
        found = np.flatnonzero(is_here & (np.abs(sizes - value) <= _SAME_READING * sizes.max()))
        if len(found) and self._loaded:
            return self.at(field, int(found[0]), symbol, title)
        if value and self._loaded and not is_here.any():
            values = getattr(self.result, field)
            sign = -1 if np.interp(position, s, values) < 0 else 1
            if (at := section_with(s, sign * values, position, value)) is not None:
                return self._worked(field, at, True, value, sign, symbol, title)
        return self.step(symbol, value, UNITS[field], title, position)

    def reaction(self, at: float, symbol: str, title: str) -> Step:
        """The size of the force at a support."""
        forces = {each.at: each.force for each in self.result.reactions}
        if loaded := self._loaded:
            formula = loaded.statics.reaction(at, "force", loaded.loads) * (-1 if forces[at] < 0 else 1)
            sizes = abs(forces[at]), max(map(abs, forces.values()))
            if step := loaded.working.result(symbol, "kip", title, formula, *sizes, self._located(at)):
                return step
        return self.step(symbol, abs(forces[at]), "kip", title, at)

    def axial(self, symbol: str, title: str, sign: int = 1) -> Step | None:
        """The largest compression, or for a `sign` of -1 the largest tension, if there is any."""
        analysis = self.analysis
        if not (terms := axial_terms(analysis.loads, self.combination, sign)):
            return None
        value = total_of(terms)
        if not analysis.by_hand:
            return self.step(symbol, value, "kip", title)
        working = Working(analysis.trace, {}, analysis.trace.current.combination)
        formula = working.weighted((factor, working.name(load.sizes[0])) for factor, load in terms)
        return working.result(symbol, "kip", title, formula, value, value)

    @cached_property
    def _loaded(self) -> Loaded | None:
        analysis, trace = self.analysis, self.analysis.trace
        if not (statics := analysis.statics):
            return None
        weights = weights_of(self.combination).items()
        pieces = [piece for case, factor in weights for piece in pieces_of(factor, analysis.applied[case])]
        level = "s" if self not in analysis.strength else "u" if analysis.steel.method == "LRFD" else "a"
        working = Working(trace, statics.steps, trace.current.combination)
        return Loaded(statics, working, pieces, level + analysis.axis.strip("x"))

    def _located(self, position: float) -> str:
        share, analysis = position / self.result.s[-1], self.analysis
        note = located(share, analysis.span.L.symbol)
        return note.replace("left end", "foot").replace("right end", "top") if analysis.is_upright else note

    def step(self, symbol: str, value: float, unit: str, title: str, position: float | None = None) -> Step:
        analysis, note = self.analysis, "" if position is None else self._located(position)
        value = to_figures(value)
        return analysis.trace.solved(symbol, value, unit, title, analysis.source, uses=self.uses, note=note)


def located(share: float, length: str = "L") -> str:
    """A position in words, which need no unit."""
    names = {0.0: "the left end", 0.5: "mid-length", 1.0: "the right end"}
    return f"At {names.get(round(float(share), 6), f'{share:.3f} {length} from the left end')}."


def size(values: Array) -> float:
    return float(np.abs(values).max())


def first_peak(sizes: Array) -> int:
    """The leftmost of equal peaks, so that rounding cannot move it between machines or units."""
    return int(np.argmax(sizes >= sizes.max() * (1 - 1e-12)))
