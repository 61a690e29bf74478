"""Reads a combination's required strengths from the solver, with C_b for each unbraced segment."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calcdocs.analysis.common import SAME_POINT, Array
from calcdocs.members.shared.amounts import AXIAL_SIGNS
from calcdocs.members.shared.beams.analysis import Solved, first_peak
from calcdocs.members.shared.beams.demand import FORCES, GRADIENT, QUARTERS, Demand, SegmentDemand
from calcdocs.members.shared.spans import Segment
from calcdocs.publications import AISC360
from calcdocs.standards import aisc360
from calcdocs.standards.aisc360 import Sense, held_flange
from calcdocs.trace import Step
from calcdocs.trace.rounding import for_ranking

_WEIGHTS = np.array([3.0, 4.0, 3.0])  # of the quarter-point moments in Eq. F1-1
_TRIAL_POSITIONS = 241
_HELD = {
    "M_o": "End moment that compresses the bottom flange most",
    "M_1": "Moment at the other end",
    "M_CL": "Moment at the middle of the unbraced length",
}
_MOMENTS = {
    None: "Largest moment",
    Sense.SAGGING: "Largest positive moment",
    Sense.HOGGING: "Largest negative moment",
}


@dataclass(frozen=True)
class Bracing:
    """`C_b` is the engineer's own value. `adjust` turns a straight segment's C_b into the one to use."""

    segments: Sequence[Segment]
    C_b: Step | None = None
    adjust: Callable[[Segment, Step], Step] = lambda _, C_b: C_b
    by_segment: bool = False  # read V and T in each segment, whatever the section
    finds_C_b: bool = True  # false where the caller knows that nothing will use it
    is_top_held: bool = False  # all along, which the Commentary's C_b for the bottom flange counts on

    def demands(self, combinations: Sequence[Solved]) -> list[Demand]:
        return [self.demand(solved) for solved in combinations]

    def demand(self, solved: Solved, topic: str = "Analysis") -> Demand:
        trace, forces = solved.analysis.trace, {}
        with trace.scope(topic, combination=solved.combination.name):
            for key, sign in AXIAL_SIGNS.items():
                if axial := solved.axial(*FORCES[key], sign):
                    forces[key] = axial
            forces |= {key: solved.peak(key, *FORCES[key]) for key in ("V", "T") if solved.has(key)}
            parts = []
            for segment in self.segments:
                with trace.scope(segment=segment.number):
                    parts += [self._in_segment(solved, each) for each in _by_sense(solved, segment)]
        parts = [part for part in parts if "Mx" in part.forces or not part.segment.is_bottom_flange]
        return Demand(solved.combination.name, forces, parts)

    def _in_segment(self, solved: Solved, segment: Segment) -> SegmentDemand:
        within, forces = solved.within(segment), {}
        is_twisted_tube = solved.analysis.steel.section.is_closed and solved.has("T")
        if self.by_segment or (segment.number and is_twisted_tube):
            forces = {key: solved.peak(key, *FORCES[key], within) for key in ("V", "T") if solved.has(key)}
        moments = solved.moments(segment.sense)[within]
        if not moments.any():
            return SegmentDemand(segment, forces)
        title = _MOMENTS[segment.sense]
        M = forces["Mx"] = solved.at("M", within.start + first_peak(moments), "M_x", title)
        senses = frozenset(s for s in Sense if segment.sense in (s, None) and solved.moments(s)[within].any())
        if segment.L_b is None or not self.finds_C_b:
            return SegmentDemand(segment, forces, None, senses)
        given = None if segment.is_bottom_flange else self.C_b
        if self.is_top_held and segment.is_bottom_flange:
            given = _with_top_held(solved, segment, segment.L_b.value)
        C_b = given or _from_diagram(solved, segment, segment.L_b.value, M)
        return SegmentDemand(
            segment, forces, solved.analysis.trace.attempt(self.adjust, segment, C_b), senses
        )


def _by_sense(solved: Solved, segment: Segment) -> list[Segment]:
    """A section that is not symmetric about x has a strength in each sense, so each is checked apart."""
    is_symmetric = solved.analysis.steel.section.is_symmetric_about("x")
    if is_symmetric or segment.sense or not _reverses(solved, segment):
        return [segment]
    return [replace(segment, only=sense) for sense in Sense]


def _reverses(solved: Solved, segment: Segment) -> bool:
    return all(solved.moments(sense)[solved.within(segment)].any() for sense in Sense)


def _with_top_held(solved: Solved, segment: Segment, L_b: float) -> Step | None:
    """None outside the Commentary's cases: a rolled I-shape, between two points held against twist."""
    analysis, within, result = solved.analysis, solved.within(segment), solved.result
    section, length = analysis.steel.section, segment.end - segment.start
    if (
        not section.is_i_shape
        or section.is_built_up
        or analysis.span.has_free_end(segment)
        or abs(L_b - length) > 1e-3 * L_b
    ):
        return None
    moments = np.copysign(solved.sizes("M"), result.M) + 0.0
    ends = sorted((within.start, within.stop - 1), key=lambda station: for_ranking(moments.item(station)))
    stations = dict(zip(_HELD, (*ends, result.index(segment.start + length / 2)), strict=True))
    M_o, M_1, M_CL = moments[list(stations.values())]
    is_uplift = (M_o + M_1) / 2 - M_CL > SAME_POINT * np.abs(moments).max()
    if (M_CL if is_uplift else M_o) >= 0:
        return None
    steps = {
        symbol: solved.read("M", station, symbol, _HELD[symbol], signed=True)
        for symbol, station in stations.items()
    }
    return analysis.trace.apply(held_flange.UPLIFT if is_uplift else held_flange.GRAVITY, steps)


def _from_diagram(solved: Solved, segment: Segment, L_b: float, M_max: Step) -> Step:
    trace, span = solved.analysis.trace, solved.analysis.span
    if span.has_free_end(segment):
        return trace.constant("C_b", 1.0, "", f"{GRADIENT}, free end", AISC360.section("F1"))
    if not solved.analysis.steel.section.is_symmetric_about("x") and _reverses(solved, segment):
        title = f"{GRADIENT}, unequal flanges in reverse curvature"
        return trace.constant("C_b", 1.0, "", title, AISC360.section("F1"))
    spare = segment.end - segment.start - L_b
    if spare < -1e-3 * L_b:
        title = f"{GRADIENT}, braces beyond the ends"
        return trace.constant("C_b", 1.0, "", title, AISC360.section("F1"))
    starts, length = np.array([segment.start]), segment.end - segment.start
    if not segment.is_placed and spare > 0:
        trace.assume(
            "Where braces are given by their spacing, Cb pairs the largest moment with the "
            "quarter-point moments of the worst stretch of length Lb."
        )
        starts, length = segment.start + np.linspace(0, spare, _TRIAL_POSITIONS), L_b
    positions = starts[:, None] + length * np.array(list(QUARTERS.values()))
    # On the bottom flange, positive moments count as no more than the largest negative one.
    read = _moments_at(solved, positions)
    moments = np.minimum(read, M_max.value)
    worst = first_peak(moments @ _WEIGHTS)
    M_A, M_B, M_C = (
        M_max
        if moment > M_max.value * (1 + 1e-6)
        else solved.sampled(
            "M", at, min(moment, M_max.value), symbol, f"Moment at {share:.0%} of the unbraced length"
        )
        for (symbol, share), moment, at in zip(QUARTERS.items(), read[worst], positions[worst], strict=True)
    )
    return aisc360.moment_gradient_factor(trace, M_max, M_A, M_B, M_C)


def _moments_at(solved: Solved, positions: Array) -> Array:
    """Sizes; where the diagram steps, that of the larger side."""
    s, moments = solved.result.s, np.copysign(solved.sizes("M"), solved.result.M)
    nudge = 1e-3 * SAME_POINT * s[-1]
    left, right = (np.abs(np.interp(positions + shift, s, moments)) for shift in (-nudge, nudge))
    larger: Array = np.maximum(left, right)
    return np.where(larger > SAME_POINT * np.abs(moments).max(), larger, 0.0)
