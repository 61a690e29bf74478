"""The M/R and eccentric load methods. Each analyzes a straight beam of the developed length."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NoReturn

import numpy as np

from calcdocs.analysis import beam
from calcdocs.analysis.beam import element
from calcdocs.inputs.demand import POSITION_TOLERANCE
from calcdocs.members.curved_beam.geometry import Geometry
from calcdocs.members.shared.beams import patterns
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Cases, Solved
from calcdocs.members.shared.loading import PlacedLoad
from calcdocs.standards.asce7.combinations import Combination
from calcdocs.standards.dg33 import beam_analysis as guide
from calcdocs.trace import Halt, Source, Step

TITLES = {"M/R": "M/R method", "eccentric-load": "Eccentric load method"}
RANGE = "Range of the hand method"
# The M/R method is the limit of the curved beam as its curvature, torsional stiffness and applied torques
# shrink together: M/R still twists it, but torque and twist no longer bend it. So one solver serves both.
_SHRINK = 2.0**-36
_TORSIONAL = [element.TWIST, element.TORQUE, element.PSI_1, element.PSI_2, element.PSI_3]


def patterned_types(geometry: Geometry) -> Mapping[str, float]:
    return patterns.LIVE_AND_SNOW if geometry.member.partial_snow else patterns.LIVE


def hand_analysis(geometry: Geometry, exact: BeamAnalysis) -> BeamAnalysis:
    """By the member's own solver. Halts where that does not cover the member."""
    trace, solver = geometry.trace, geometry.member.solver
    analyze = _m_over_r_analysis if solver == "M/R" else _eccentric_load_analysis
    with trace.scope(TITLES[solver]):
        try:
            return analyze(geometry, exact)
        except Halt as halt:
            trace.check("hand-method", RANGE, halt.step)
            raise


def _m_over_r_analysis(geometry: Geometry, exact: BeamAnalysis) -> BeamAnalysis:
    if not holds_when_straight(geometry):
        _refuse(geometry, "As a straight beam this member would be a mechanism.", guide.M_OVER_R)
    if geometry.supports:
        geometry.trace.assume("The correction factor C of the widest span is applied to every span.")
    return MOverR(geometry, exact, reported=True)


def holds_when_straight(geometry: Geometry) -> bool:
    ends = geometry.member.ends
    return "fixed" in ends or ends.count("pinned") + len(geometry.supports) > 1


def correction_factor(geometry: Geometry) -> Step:
    return geometry.trace.apply(guide.CORRECTION, theta_s=geometry.span_angle)


class Corrected(Solved):
    """Results that include C. A moment or a torque is shown before and after it is applied."""

    analysis: "MOverR"

    def at(self, field: str, station: int, symbol: str, title: str) -> Step:
        trace, C = self.analysis.trace, self.analysis.C
        if field not in ("M", "T") or C.value == 1:
            return super().at(field, station, symbol, title)
        formula, name = (guide.CORRECTED_MOMENT, "M_x") if field == "M" else (guide.CORRECTED_TORQUE, "M_z")
        value, position = self.sizes(field)[station] / C.value, self.result.s[station]
        straight = super().step(name, value, "kip-in", f"{title}, straight beam", position)
        return trace.apply(formula, {"C": C, name: straight})

    def step(self, symbol: str, value: float, unit: str, title: str, position: float | None = None) -> Step:
        is_corrected = unit != "kip" and self.analysis.C.value != 1
        return super().step(symbol, value, unit, f"{title}, times C" if is_corrected else title, position)


class MOverR(BeamAnalysis):
    """Bending as in a straight beam; then torsion as in a straight beam under M/R and the applied torques."""

    def __init__(self, geometry: Geometry, exact: BeamAnalysis, *, reported: bool) -> None:
        self.C = correction_factor(geometry)
        super().__init__(
            exact.steel, exact.design, exact.span, exact.loads, geometry.segments, exact.stiffness,
            source=TITLES["M/R"], reported=reported, patterned=patterned_types(geometry),
            combinations=[solved.combination for solved in exact.strength],
        )  # fmt: skip

    def combine(self, combination: Combination) -> Solved:
        solved = super().combine(combination)
        return Corrected(self, combination, solved.result, (*solved.uses, self.C), solved.compression)

    def _run(self, model: beam.Beam, cases: Cases, stations: Sequence[float]) -> beam.BeamSolution:
        shrunk = replace(
            model, curvature=model.curvature * _SHRINK, GJ=model.GJ * _SHRINK, ECw=model.ECw * _SHRINK
        )
        solution = super()._run(
            shrunk, {case: list(map(_shrunk, each)) for case, each in cases.items()}, stations
        )
        C, outputs = self.C.value, solution.outputs.copy()
        outputs[:, element.TORQUE] /= _SHRINK
        outputs[:, [element.MOMENT, *_TORSIONAL]] *= C
        return replace(
            solution,
            beam=replace(model, curvature=0.0),
            outputs=outputs,
            reactions=solution.reactions * np.array([1, C, C / _SHRINK, C / _SHRINK]),
            totals=solution.totals * np.array([[1], [1], [0]]),
        )


def _shrunk(load: beam.Load) -> beam.Load:
    if isinstance(load, beam.PointTorque):
        return replace(load, value=load.value * _SHRINK)
    if isinstance(load, beam.LineTorque):
        return replace(load, start_value=load.start_value * _SHRINK, end_value=load.end_value * _SHRINK)
    return load


def idealized_symbol(load: PlacedLoad, length: float) -> str | None:
    """Gives w for a uniform force on the whole length, and P for a force at midspan."""
    if load.action == "uniform":
        return "w" if (load.start, load.end) == (0, length) and load.sizes[0] is load.sizes[1] else None
    return "P" if load.action == "point" and abs(load.start / length - 0.5) <= POSITION_TOLERANCE else None


def _eccentric_load_analysis(geometry: Geometry, exact: BeamAnalysis) -> BeamAnalysis:
    if len(geometry.segments) > 1 or "free" in geometry.member.ends:
        reason = "The eccentric load method covers one span, with twist held at its two ends alone."
        _refuse(geometry, reason, guide.ECCENTRIC_LOAD)
    loads = (*exact.loads, *_equivalent_torques(geometry, exact.loads))
    return BeamAnalysis(
        exact.steel, exact.design, replace(exact.span, R=None), loads, geometry.segments, exact.stiffness,
        source=TITLES["eccentric-load"],
    )  # fmt: skip


def _equivalent_torques(geometry: Geometry, loads: Sequence[PlacedLoad]) -> Iterator[PlacedLoad]:
    trace, arc = geometry.trace, {"R": geometry.R, "theta_s": geometry.theta}
    for load in loads:
        if load.action.endswith("torque"):
            continue
        size, symbol = load.sizes[0], idealized_symbol(load, geometry.L.value)
        if symbol == "w":
            steps = {"w": size, "e_w": trace.apply(guide.LINE_ECCENTRICITY, arc)}
            formula, action = guide.LINE_TORQUE, "uniform_torque"
        elif symbol == "P":
            steps = {"P": size, "e_p": trace.apply(guide.POINT_ECCENTRICITY, arc)}
            formula, action = guide.POINT_TORQUE, "torque"
        else:
            reason = "The eccentric load method covers uniform loads on the whole span, and loads at midspan."
            _refuse(geometry, reason, guide.ECCENTRIC_LOAD)
        torque = trace.apply(formula, steps, symbol=f"{formula.symbol}_{size.symbol.partition('_')[2]}")
        yield PlacedLoad(
            load.case, action, load.start, load.end, (torque, torque), side=load.side, stays=load.stays
        )


def _refuse(geometry: Geometry, reason: str, source: Source) -> NoReturn:
    geometry.trace.out_of_range(TITLES[geometry.member.solver], f"{reason} {guide.OTHER_SOLVER}", source)
