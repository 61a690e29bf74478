"""Finds an arch's segment forces from its loads, by plane-frame analysis."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from calcdocs.analysis import frame
from calcdocs.analysis.frame.lateral import LateralResult
from calcdocs.inputs.settings import Design
from calcdocs.members.arch import patterns, reactions
from calcdocs.members.arch.demand import FORCES, SENSES, Demand, SegmentDemand
from calcdocs.members.arch.geometry import Segment
from calcdocs.members.arch.model import ArchMember
from calcdocs.members.arch.out_of_plane import LOAD_HEIGHT, OutOfPlane
from calcdocs.members.arch.strength import ArchStrength
from calcdocs.members.arch.supports import ArchSupports
from calcdocs.members.shared.beams.demand import QUARTERS
from calcdocs.members.shared.beams.patterns import weights_of
from calcdocs.members.shared.loading import (
    load_steps,
    place_loads,
    strength_combinations,
)
from calcdocs.standards import aisc360
from calcdocs.standards.asce7.combinations import Combination
from calcdocs.standards.dg33 import arches
from calcdocs.trace import Halt, Quantity, Step

FIRST_ORDER = "Frame analysis"
SECOND_ORDER = "Second-order analysis"
# The stiffness of AISC 360 Section C2.3, and the out-of-straightness behind its column curve.
REDUCED_STIFFNESS = 0.8
IMPERFECTION = 1 / 1000
# Below this share of the largest force, a value is the solver's rounding.
_NOISE = 1e-9
_SPREAD = "spread"
_NEVER = 1e6


class ArchAnalysis:
    def __init__(
        self, member: ArchMember, strength: ArchStrength, design: Design, supports: ArchSupports | None = None
    ) -> None:
        self.member, self.design, self.strength = member, design, strength
        self.steel, self.trace, self.geometry = strength.steel, strength.trace, strength.geometry
        self.supports = supports or ArchSupports(strength)
        axis = self.geometry.axis
        self.loads = place_loads(member, self.steel, axis.length, member.along, self._across)
        in_plane, lateral = reactions.by_case(self.loads)
        self.out_of_plane = OutOfPlane(strength, lateral)
        self.patterned = patterns.patterned_cases(member, self.trace, self.loads, axis.length)
        whole = strength_combinations(self.trace, design, self.loads)
        self.combinations = tuple(patterns.with_patterns(whole, self.patterned))
        self.trace.combinations |= {each.name: self.trace.cite(each.source) for each in self.combinations}
        cases: dict[str, Sequence[frame.Load]] = dict(in_plane)
        for case in self.patterned:
            cases |= patterns.halves(case, in_plane[case], axis)
        if self.supports.spread:
            cases[_SPREAD] = [frame.Spread(self.supports.spread.value)]
        stations = [
            a + share * (b - a)
            for a, b in pairwise(self.geometry.brace_points)
            for share in (0, *QUARTERS.values())
        ]
        self.solution = frame.solve(self.supports.arch, cases, stations)
        self.results = {each.name: self.solution.combine(self.weights(each)) for each in self.combinations}
        self.lateral_results: dict[str, LateralResult] = {}
        self.trace.assume(
            "Forces are from an elastic plane-frame analysis with axial and bending stiffness and no shear "
            "deformation. Loads keep their direction as the arch moves."
        )
        if member.load_height is None:
            self.trace.assume("Loads act at the shear center.")
            if len(self.geometry.segments) == 1:
                self.trace.doubt(LOAD_HEIGHT)
        self._report_totals()
        reactions.hand_on(self.supports, self.out_of_plane, self.loads, self.patterned, FIRST_ORDER)

    def weights(self, combination: Combination, with_spread: bool = True) -> dict[str, float]:
        """The factors on the solver's cases."""
        return {**weights_of(combination), **({_SPREAD: 1.0} if self.supports.spread and with_spread else {})}

    def demands(self) -> list[Demand]:
        demands = []
        for combination in self.combinations:
            with self.trace.scope("Analysis", combination=combination.name):
                demands.append(self._demand(combination))
        return demands

    def check_serviceability(self) -> None:
        from calcdocs.members.arch.service import check_service

        check_service(self)

    def _across(self, position: Quantity) -> float | None:
        if position.unit != "in":
            return self.member.along(position)
        self.trace.assume(
            "The positions of loads over the plan are horizontal distances from the left support."
        )
        return self.geometry.axis.arc_at(min(position.value, self.geometry.axis.span))

    def uses(self, combination: Combination) -> tuple[Step, ...]:
        """The steps behind a result."""
        return (*self.supports.model, *load_steps(self.loads, combination))

    def _demand(self, combination: Combination) -> Demand:
        trace, result, uses = self.trace, self.results[combination.name], self.uses(combination)
        second_order = self._second_order(combination, result, uses)
        segments = {}
        for segment in self.geometry.segments:
            with trace.scope(segment=segment.number):
                segments[segment.number] = self._segment_demand(segment, result, second_order, uses)
        P_cr = None
        buckling = self.solution.buckling(self.weights(combination))
        if math.isfinite(buckling.factor) and buckling.compression > 0:
            title = "Largest compression at in-plane buckling"
            P_cr = trace.solved("P_cr", buckling.compression, "kip", title, "Eigenvalue analysis", uses=uses)
            self._report_factor(buckling.factor)
        if self.supports.A_t:
            alpha = aisc360.alpha(self.steel).value
            thrusts = [
                result.reactions[1].thrust,
                *(each.reactions[1].thrust / alpha for each in second_order),
            ]
            is_slack = min(thrusts) < -_NOISE * _peak(result.V)
            size = min(thrusts) if is_slack else max(0.0, *thrusts)
            source = FIRST_ORDER if size == thrusts[0] else SECOND_ORDER
            self.supports.check_tie(trace.solved("T_t", size, "kip", "Force in the tie", source, uses=uses))
        return self._out_of_its_plane(combination, Demand(combination.name, segments, P_cr), buckling.factor)

    def _out_of_its_plane(self, combination: Combination, demand: Demand, in_plane_factor: float) -> Demand:
        trace, result, uses = self.trace, self.results[combination.name], self.uses(combination)
        alpha, segments = aisc360.alpha(self.steel).value, dict(demand.segments)
        factor = lateral = None
        try:
            factor = self.out_of_plane.factor(result, uses)
            self._report_factor(factor.value if factor else math.inf)
            if in_plane_factor > alpha:
                amplified = replace(result, M=result.M / (1 - alpha / in_plane_factor))
                lateral = self.out_of_plane.respond(combination.factors, amplified, alpha, uses)
        except Halt as halt:
            trace.check("out-of-plane-stability", halt.step.title, halt.step)
        for number, forces in demand.segments.items():
            with trace.scope(segment=number):
                if lateral:
                    segments[number] = replace(
                        forces, lateral=self.out_of_plane.segment_forces(lateral, number, uses)
                    )
                if self.member.is_clamped and (forces.C_bs or "compression" in forces.forces):
                    segments[number] = replace(segments[number], elastic=self._elastic(factor, forces, uses))
        if lateral:
            self.lateral_results[combination.name] = lateral
            rows = (row for row in trace.reactions if row["combination"] == combination.name)
            for row, more in zip(rows, reactions.lateral_reactions(lateral), strict=True):
                row |= more
        return replace(demand, segments=segments, lateral_factor=factor)

    def _elastic(self, factor: Step | None, forces: SegmentDemand, uses: tuple[Step, ...]) -> dict[str, Step]:
        title = "Buckling factor, taken as this since no multiple of the loads buckles the arch"
        factor = factor or self.trace.solved("lambda_o", _NEVER, "", title, "Eigenvalue analysis", uses=uses)
        with self.trace.scope("Buckling with clamped bases"):
            return self.strength.at_buckling(factor, forces.forces)

    def _report_factor(self, factor: float) -> None:
        if factor < self.trace.extremes.get("buckling_factor", math.inf):
            self.trace.extremes["buckling_factor"] = factor

    def _second_order(
        self, combination: Combination, result: frame.ArchResult, uses: tuple[Step, ...]
    ) -> list[frame.ArchResult]:
        """Past H/40, the results under alpha times the loads, with the imperfection one way and the other."""
        trace, alpha = self.trace, aisc360.alpha(self.steel)
        note = "" if alpha.value == 1 else f"Under {alpha.value:g} times the loads."
        movement = alpha.value * _peak(result.displacement)
        Delta_1 = trace.solved(
            "Delta_1",
            movement,
            "in",
            "First-order displacement, in any direction",
            FIRST_ORDER,
            uses=uses,
            note=note,
        )
        Delta_H = trace.apply(arches.FIRST_ORDER_LIMIT, H=self.geometry.H)
        if trace.holds(arches.FIRST_ORDER_SUFFICES, Delta_1=Delta_1, Delta_H=Delta_H):
            trace.check("deflection", "First-order deflection", Delta_1, Delta_H)
            if not self.supports.may_snap_through:
                return []
        trace.show(*trace.take_branches())
        trace.assume(
            "Where a second-order analysis is needed, each force is the larger of the first-order "
            "one (times B_i for moments) and that of a large-displacement analysis with "
            f"{REDUCED_STIFFNESS} of the stiffness and an imperfection of 1/{1 / IMPERFECTION:.0f} of the "
            "span in the buckling mode, either way."
        )
        factors = {case: alpha.value * factor for case, factor in self.weights(combination).items()}
        size = IMPERFECTION * self.geometry.L_s.value
        try:
            return [self.solution.second_order(factors, REDUCED_STIFFNESS, sign * size) for sign in (1, -1)]
        except frame.Unstable as error:
            halt = trace.attempt(trace.unstable, "In-plane stability", str(error), SECOND_ORDER, Delta_1)
            trace.check("stability", "In-plane stability", halt)
            return []

    def _segment_demand(
        self,
        segment: Segment,
        result: frame.ArchResult,
        second_order: Sequence[frame.ArchResult],
        uses: tuple[Step, ...],
    ) -> SegmentDemand:
        trace, alpha = self.trace, aisc360.alpha(self.steel).value
        first = _peaks(result, segment)
        peaks = [_peaks(each, segment) for each in second_order]
        later = {key: max((each[key] / alpha for each in peaks), default=0) for key in first}
        forces, moments = {}, {}
        for key, (symbol, title) in FORCES.items():
            is_moment = key.startswith("M_")
            if not (first[key] or later[key]):
                continue
            size, source = max(
                (first[key], FIRST_ORDER),
                (0.0 if is_moment else later[key], SECOND_ORDER),
                key=lambda pair: pair[0],
            )
            forces[key] = trace.solved(
                symbol, size, "kip-in" if is_moment else "kip", title, source, uses=uses
            )
            if is_moment and later[key]:
                title = f"{title}, second-order"
                moments[key] = trace.solved(
                    f"{symbol}2", later[key], "kip-in", title, SECOND_ORDER, uses=uses
                )
        if not any(f"M_{sense}" in forces for sense in SENSES):
            return SegmentDemand(forces, None)
        return SegmentDemand(forces, self._gradient_factor(segment, result, first, uses), moments)

    def _gradient_factor(
        self, segment: Segment, result: frame.ArchResult, peaks: dict[str, float], uses: tuple[Step, ...]
    ) -> Step:
        trace, largest = self.trace, max(peaks[f"M_{sense}"] for sense in SENSES)
        if not largest:
            return trace.input(
                "C_bs", 1.0, "Modification factor of the equivalent straight segment", "Default"
            )
        moments = [trace.solved("M_max", largest, "kip-in", "Largest moment", FIRST_ORDER, uses=uses)]
        for symbol, share in QUARTERS.items():
            size = abs(result.M[result.index(segment.start + share * (segment.end - segment.start))])
            title = f"Moment at {share:.0%} of the segment"
            moments.append(trace.solved(symbol, size, "kip-in", title, FIRST_ORDER, uses=uses))
        M_max, M_A, M_B, M_C = moments
        return aisc360.moment_gradient_factor(trace, M_max, M_A, M_B, M_C, symbol="C_bs")

    def _report_totals(self) -> None:
        results = self.results.values()
        self.trace.extremes |= {
            "compression": max(0.0, *(float(result.compression.max()) for result in results)),
            "Mx": max(_peak(result.M) for result in results),
            "V": max(_peak(result.V) for result in results),
            "deflection": max(_peak(result.deflection) for result in results),
        }
        for name, result in self.results.items():
            for at, end in zip(
                (0.0, self.geometry.L_d.value), reactions.plane_reactions(self.supports, result), strict=True
            ):
                self.trace.reactions.append({"combination": name, "at": at, **end})


def _peak(values: np.ndarray) -> float:
    return float(np.abs(values).max())


def _peaks(result: frame.ArchResult, segment: Segment) -> dict[str, float]:
    """The size of each force in a segment, by its key."""
    inside = result.between(segment.start, segment.end)
    noise = _NOISE * max(_peak(result.compression), _peak(result.V))
    signed = {
        "compression": (result.compression, noise),
        "tension": (-result.compression, noise),
        "M_opening": (result.M, noise * result.s[-1]),
        "M_closing": (-result.M, noise * result.s[-1]),
        "V": (np.abs(result.V), noise),
    }
    largest = {key: (float(values[inside].max()), floor) for key, (values, floor) in signed.items()}
    return {key: size if size > floor else 0.0 for key, (size, floor) in largest.items()}
