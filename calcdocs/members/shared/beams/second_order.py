"""Twist turns part of M_x into bending about y, which twists the member further: (K - K_g) x = torque."""

import math
from collections.abc import Mapping

import numpy as np

from calcdocs.analysis import beam
from calcdocs.analysis.buckling import Shape
from calcdocs.analysis.common import Array
from calcdocs.inputs.demand import COMBINED
from calcdocs.members.shared.beams import patterns
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Solved, first_peak, located
from calcdocs.members.shared.beams.beam_column import BeamColumn
from calcdocs.members.shared.beams.buckling import LateralBuckling
from calcdocs.members.shared.beams.demand import AXIAL, Demand
from calcdocs.members.shared.beams.restraints import AGREES
from calcdocs.members.shared.beams.thin_walled import factored_loads
from calcdocs.members.shared.loading import service_combinations
from calcdocs.standards import aisc360, stability
from calcdocs.standards.aisc360.amplification import AMPLIFIED_MOMENT
from calcdocs.trace import Equation, Layered, Quantity, Step, Symbols
from calcdocs.trace.rounding import for_ranking
from calcdocs.trace.step import raise_halts

_TITLE = stability.PLASTIC_FLANGE.title
_UNSTABLE = "The loads reach the elastic buckling load, so the twist has no bound."
_LARGE_TWIST = Quantity(math.radians(5), "rad", "5 deg")
# Combined LRFD loads are about this much above service loads.
_LOAD_FACTOR = 1.5


def _torques(solved: Solved) -> list[beam.PointTorque | beam.LineTorque]:
    return [
        load for _, load in factored_loads(solved) if isinstance(load, beam.PointTorque | beam.LineTorque)
    ]


def check_flanges(buckling: LateralBuckling, column: BeamColumn) -> None:
    """Holds each flange to its plastic strength, wherever torque acts with bending or thrust."""
    section, trace = column.steel.section, column.trace
    if section.is_closed or not section.is_symmetric_about("x"):
        return
    for solved, demand in zip(buckling.analysis.strength, column.demands, strict=True):
        if solved.has("T") and (solved.has("M") or solved.compression > 0):
            with trace.scope(_TITLE, combination=demand.combination):
                value = trace.attempt(_plastic, buckling, column, solved, demand)
                trace.check("second-order-flange", _TITLE, column.with_minor_bending(demand, value))


def _plastic(buckling: LateralBuckling, column: BeamColumn, solved: Solved, demand: Demand) -> Step:
    steel, trace, s = column.steel, column.trace, solved.result.s
    B_1, alpha = column.amplifiers[demand].get("Mx"), aisc360.alpha(steel)
    raise_halts([B_1])
    amplifier = B_1.value if B_1 else 1.0
    buckled = buckling.under(solved, amplifier=amplifier)
    if buckled.factor <= alpha.value:
        trace.unstable(_TITLE, _UNSTABLE, stability.PLASTIC_FLANGE.source)
    formula, lateral = _lateral(buckling, buckled.twisted(_torques(solved), alpha.value), s)
    known = {"F_ce": aisc360.available_normal_stress(steel)}
    if axial := next((demand.forces[key] for key in AXIAL if key in demand.forces), None):
        known["P_r"] = axial
    steps = Layered(known, steel)
    axial_share = stability.AXIAL_SHARE[solved.has("M"), bool(axial)]
    along = {symbol: values for symbol, (values, _, _) in lateral.items()} | {
        "M": amplifier * solved.sizes("M")
    }
    station = first_peak(_along(axial_share, steps, along) ** 2 + _along(formula, steps, along))
    for symbol, (values, unit, title) in lateral.items():
        known[symbol] = buckling.step(
            solved, symbol, values[station], unit, title, located(s[station] / s[-1])
        )
    if solved.has("M"):
        M = solved.at("M", station, "M_x2", "Moment, at that section")
        known["M"] = trace.apply(AMPLIFIED_MOMENT, B_1=B_1, M=M, symbol="M_rx2") if B_1 else M
    return trace.apply(
        stability.PLASTIC_FLANGE, n_f=trace.apply(axial_share, steps), m_f=trace.apply(formula, steps)
    )


def _lateral(
    buckling: LateralBuckling, shape: Shape, s: Array
) -> tuple[Equation, dict[str, tuple[Array, str, str]]]:
    """The equation of the lateral share, and its actions along the member, each with a unit and title."""
    steel, bar = buckling.steel, shape.model.bar
    M_y, curvature = np.abs(bar.EI_y * shape.sway(s, 2)), np.abs(shape.twist(s, 2))
    if steel.section.is_i_shape:
        M_f = M_y / 2 + bar.EC_w * curvature / steel["h_o"].value
        return stability.FLANGE_SHARE, {"M_f2": (M_f, "kip-in", "Second-order lateral moment in a flange")}
    actions = {"M_y2": (M_y, "kip-in", "Second-order moment about y")}
    if not steel.section.warps:
        return stability.BAR_SHARE, actions
    sigma_w = steel["E"].value * steel["W_no"].value * curvature
    return stability.CHANNEL_SHARE, actions | {"sigma_w2": (sigma_w, "ksi", "Second-order warping stress")}


def _along(formula: Equation, steps: Symbols, along: Mapping[str, Array]) -> Array:
    """A share at every station. It is linear in each action, so the printed equation gives its slopes."""
    names = formula.expression.names
    rest = {name: 0.0 if name in along else steps[name].value for name in names}
    steady = formula.expression.evaluate(rest)
    slopes = {
        name: formula.expression.evaluate(rest | {name: 1.0}) - steady for name in names if name in along
    }
    return sum((slope * along[name] for name, slope in slopes.items()), np.full(len(along["M"]), steady))


def check_service_twist(
    analysis: BeamAnalysis, buckling: LateralBuckling | None, limit: Quantity | None
) -> None:
    """Adds a check where the twist is over 5 degrees with no limit, or above the hand value with one."""
    trace, design = analysis.trace, analysis.design
    if not analysis.is_twisted or (limit and not buckling):
        return
    is_factored = not limit and COMBINED in analysis.cases and design.method == "LRFD"
    level = 1 / _LOAD_FACTOR if is_factored else 1.0
    combinations = service_combinations(trace if limit else trace.scratch(), design, analysis.loads)
    found = {
        solved: level * _twist(solved, buckling, level)
        for solved in map(analysis.combine, analysis.with_patterns(combinations, patterns.TWIST))
    }
    solved = max(found, key=lambda each: for_ranking(found[each]))
    by_hand = max(
        (c.demand.value for c in trace.checks if c.id == "twist" and c.demand and c.ratio), default=0
    )
    if found[solved] <= (min(by_hand / AGREES, limit.value) if limit else _LARGE_TWIST.value):
        return
    stated = trace.input("theta_lim", limit, "Twist limit") if limit else None
    with trace.scope("Serviceability", combination=solved.combination.name):
        theta = trace.attempt(_twist_step, solved, buckling, found[solved], is_factored)
        if stated:
            trace.check("second-order-twist", "Service twist, by analysis", theta, stated)
            return
        reason = (
            "The service twist is over 5 degrees, and no limit is given. That figure is calcdocs' own, not a "
            'standard\'s. Stiffen the member, or type what it may twist, as in limits = { twist = "6 deg" }.'
        )
        most = trace.input("theta_max", _LARGE_TWIST, "Largest twist that passes with no limit", "Default")
        trace.check("large-twist", "Service twist, with no limit", theta, most, incomplete_if_exceeded=reason)


def _twist(solved: Solved, buckling: LateralBuckling | None, level: float) -> float:
    """Never below the first-order twist, in which lateral braces take no torque."""
    first_order = float(solved.sizes("twist").max())
    if not (buckling and first_order):
        return first_order
    buckled = buckling.under(solved)
    if buckled.factor <= level:
        return math.inf
    return max(
        first_order, float(np.abs(buckled.twisted(_torques(solved), level).twist(solved.result.s)).max())
    )


def _twist_step(solved: Solved, buckling: LateralBuckling | None, twist: float, is_factored: bool) -> Step:
    trace, title = solved.analysis.trace, "Largest service twist"
    title += f", under the combined loads over {_LOAD_FACTOR}" * is_factored
    if math.isinf(twist):
        trace.unstable(title, _UNSTABLE, stability.PLASTIC_FLANGE.source)
    if buckling:
        return buckling.step(solved, "theta_2e", twist, "rad", f"{title}, second-order")
    return solved.step("theta_1e", twist, "rad", title)
