"""Live load bay by bay (ASCE 7 Sections 4.3.3 and 7.5). Each bay is solved once, and patterns are sums.

At any station, the worst pattern holds just the bays whose own effect there has the wanted sign. So the
patterns are read off at the stations that matter, and their number grows with the bays, not as 2^n.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from calcdocs.analysis import beam
from calcdocs.analysis.beam import element
from calcdocs.analysis.common import SAME_POINT, Array, station_range
from calcdocs.analysis.loads import LineLoad
from calcdocs.members.shared.spans import Bay, Segment
from calcdocs.standards.asce7.combinations import Combination

# Each type of load that is patterned, with the share of it that stays on a bay that is not loaded.
LIVE: Mapping[str, float] = {"L": 0.0, "Lr": 0.0}
LIVE_AND_SNOW: Mapping[str, float] = {**LIVE, "S": 0.5}

_TORSION = (element.TORQUE, element.TWIST, element.PSI_1, element.PSI_2, element.PSI_3)
STRENGTH = (element.MOMENT, element.SHEAR, *_TORSION)
DEFLECTION = (element.DEFLECTION,)
TWIST = (element.TWIST, element.MOMENT)
_NOISE = 1e-9


class Part(NamedTuple):
    """What one case puts on one bay, or on one side of it."""

    case: str
    bay: int
    side: str = ""  # in words

    @property
    def name(self) -> str:
        """As a case of the solver."""
        return f"{self.case} on span {self.bay} {self.side}".strip()


@dataclass(frozen=True)
class Patterned(Combination):
    """A combination with some bays unloaded. `weights` are the factors on the solver's cases."""

    weights: Mapping[str, float] = field(kw_only=True)


def weights_of(combination: Combination) -> Mapping[str, float]:
    return combination.weights if isinstance(combination, Patterned) else combination.factors


def on_bay(load: beam.Load, bay: Bay, length: float) -> beam.Load | None:
    """The part of a load that stands on a bay. A load right over a support goes with the bay on its left."""
    tolerance = SAME_POINT * length
    if not isinstance(load, LineLoad):
        is_past_start = load.at > bay.start + tolerance or bay.start == 0
        return load if is_past_start and load.at <= bay.end + tolerance else None
    start, end = max(load.start, bay.start), min(load.end, bay.end)
    if end <= start:
        return None
    first, last = np.interp((start, end), (load.start, load.end), (load.start_value, load.end_value))
    return replace(load, start=start, end=end, start_value=float(first), end_value=float(last))


class Patterns:
    """`solution` has solved each of `parts` as a case, as well as the whole cases."""

    def __init__(
        self, solution: beam.BeamSolution, parts: Sequence[Part], shares: Mapping[str, float],
        bays: Sequence[Bay], segments: Sequence[Segment],
    ) -> None:  # fmt: skip
        self.solution, self.parts, self.shares = solution, parts, shares
        stretches: list[Bay | Segment] = [*bays, *segments]
        ends = dict.fromkeys((each.start, each.end) for each in stretches)
        self._stretches = [station_range(solution.s, *pair) for pair in ends]

    def of(self, combination: Combination, outputs: Sequence[int]) -> Iterator[tuple[Combination, bool]]:
        """The combination itself, then each pattern that can govern, and whether that loads no bay."""
        yield combination, False
        parts = [part for part in self.parts if combination.factors.get(part.case)]
        if not parts:
            return
        solution, factors = self.solution, combination.factors
        rows = [solution.cases.index(part.name) for part in parts]
        movable = np.array([factors[part.case] * (1 - self.shares[part.case]) for part in parts])
        whole = np.array([factors.get(case, 0.0) for case in solution.cases])
        found: dict[tuple[bool, ...], None] = {}
        for output in outputs:
            effects, total = solution.outputs[rows, output], whole @ solution.outputs[:, output]
            found |= dict.fromkeys(self._worst(movable[:, None] * effects, total, output == element.MOMENT))
        if element.SHEAR in outputs:
            forces = movable[:, None] * solution.reactions[rows, :, 0]
            noise = _NOISE * np.abs(forces).max()
            for sign in (1, -1):
                found |= dict.fromkeys(map(tuple, (sign * forces.T >= -noise).tolist()))
        for loaded in sorted(found, reverse=True):
            if not all(loaded):
                yield self._patterned(combination, dict(zip(parts, loaded, strict=True))), not any(loaded)

    def _worst(self, effects: Array, total: Array, is_moment: bool) -> Iterator[tuple[bool, ...]]:
        """`effects` is [part, station]. A moment counts in each sense, and at mid-length for buckling."""
        noise, s = _NOISE * np.abs(effects).max(), self.solution.s
        if not noise:
            return
        helps = np.array([sign * effects < -noise for sign in (1, -1)])
        envelopes = np.array([[1], [-1]]) * (total - (helps * effects).sum(axis=1))
        for within in self._stretches:
            peaks = envelopes[:, within].max(axis=1)
            for side in (0, 1) if is_moment else (int(peaks[1] > peaks[0] + noise),):
                first = int(np.argmax(envelopes[side, within] >= peaks[side] - noise))
                stations = [within.start + first] if peaks[side] > noise else []
                if is_moment:
                    stations.append(int(np.searchsorted(s, (s[within.start] + s[within.stop - 1]) / 2)))
                yield from (tuple((~helps[side, :, station]).tolist()) for station in stations)

    def _patterned(self, combination: Combination, loaded: Mapping[Part, bool]) -> Patterned:
        weights, remarks = dict(combination.factors), []
        for case in dict.fromkeys(part.case for part, is_on in loaded.items() if not is_on):
            factor, stays = weights.pop(case), self.shares[case]
            own = {part: is_on for part, is_on in loaded.items() if part.case == case}
            weights |= {part.name: factor * (1 if is_on else stays) for part, is_on in own.items()}
            bays = [*_loaded_bays(own)]
            where = f"span{'s' * (len(bays) > 1)} {', '.join(bays)}" if bays else "no span"
            remarks.append(f"{'full ' * bool(stays)}{case} on {where}")
        name = f"{combination.name} ({'; '.join(remarks)})"
        return Patterned(**{**vars(combination), "name": name}, weights=weights)


def _loaded_bays(loaded: Mapping[Part, bool]) -> Iterator[str]:
    """Each one's number, and which of its loads are there if some are not."""
    for bay in dict.fromkeys(part.bay for part, is_on in loaded.items() if is_on):
        sides = {part.side: is_on for part, is_on in loaded.items() if part.bay == bay}
        there = " and ".join(filter(sides.get, sides))
        yield str(bay) if all(sides.values()) else f"{bay} [{there}]"


class ReactionRange(NamedTuple):
    """One case at one restraint. Each of force, moment and torque has its own largest and least."""

    whole: beam.Reaction  # with every bay loaded
    largest: beam.Reaction
    least: beam.Reaction


def reaction_ranges(
    solution: beam.BeamSolution, case: str, parts: Iterable[Part], stays: float
) -> list[ReactionRange]:
    """From left to right. With no `parts` of this case, the three are the same."""
    whole = solution.reactions[solution.cases.index(case)]
    rows = [solution.cases.index(part.name) for part in parts if part.case == case]
    movable = (1 - stays) * solution.reactions[rows]
    bounds = np.array([whole, whole - np.minimum(movable, 0).sum(0), whole - np.maximum(movable, 0).sum(0)])
    bounds[np.abs(bounds) <= _NOISE * np.abs(bounds).max(axis=(0, 1))] = 0.0
    return [
        ReactionRange(*(beam.Reaction(at, *row) for row in bounds[:, index].tolist()))
        for index, at in enumerate(solution.restraints)
    ]
