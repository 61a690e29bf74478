"""Deflection and twist under service loads, against the engineer's limits."""

from collections.abc import Sequence

from calcdocs import moved
from calcdocs.inputs.member import Limits
from calcdocs.members.shared.beams import patterns
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Solved
from calcdocs.members.shared.beams.beam_column import euler_load
from calcdocs.members.shared.beams.bracing import Bracing
from calcdocs.members.shared.beams.demand import Demand, SegmentDemand
from calcdocs.members.shared.beams.twisting import twist_amplifier
from calcdocs.members.shared.loading import service_combinations
from calcdocs.members.shared.serviceability import deflection_criteria, deflection_limit
from calcdocs.publications import DG33
from calcdocs.standards.aisc360.amplification import SECOND_ORDER_DEFLECTION
from calcdocs.standards.dg33 import flexure_torsion
from calcdocs.trace import Step, Symbols

TOPIC = "Serviceability"


def check_deflection(
    analysis: BeamAnalysis, limits: Limits, lengths: Symbols, bays: Sequence[tuple[float, float, Step]] = ()
) -> None:
    """A limit such as L/360 is on each bay. `bays` gives other stretches: each start, end and length."""
    trace, spans = analysis.trace, analysis.span
    bays = bays or [(bay.start, bay.end, spans.length_of(bay, trace)) for bay in spans.bays]
    for criterion in deflection_criteria(trace, analysis.design, analysis.loads, limits):
        check_id, title = criterion.check_id, criterion.title
        if analysis.axis == "y":
            check_id, title = f"{check_id}-minor", f"{title}, minor axis"
        if "free" in analysis.span.ends:
            free = "an overhang" if spans.supports else "a cantilever"
            trace.assume(f"In a deflection limit, L is the length of {free}, not twice that length.")
        for solved in map(
            analysis.combine, analysis.with_patterns(criterion.combinations, patterns.DEFLECTION)
        ):
            with trace.scope(TOPIC, combination=solved.combination.name):
                for start, end, length in bays:
                    Delta = trace.attempt(_deflection, solved, solved.result.between(start, end), lengths)
                    trace.check(check_id, title, Delta, deflection_limit(trace, criterion, length))


def _deflection(solved: Solved, within: slice, lengths: Symbols) -> Step:
    axis = solved.analysis.axis
    is_vertical = not solved.analysis.is_upright and all(load.is_vertical for load in solved.analysis.loads)
    title = "Largest vertical deflection" if is_vertical else f"Largest deflection from bending about {axis}"
    Delta = solved.peak("deflection", "Delta" + "_y" * (axis == "y"), title, within)
    return amplified_deflection(solved, Delta, lengths)


def amplified_deflection(solved: Solved, Delta: Step, lengths: Symbols) -> Step:
    """By the compression of the same combination, if it has any."""
    steel, axis = solved.analysis.steel, solved.analysis.axis
    if not (P_r := solved.axial("P_r", "Service compression")):
        return Delta
    return steel.trace.apply(
        SECOND_ORDER_DEFLECTION,
        Delta=Delta,
        P_r=P_r,
        P_e1=euler_load(steel, lengths, axis),
        symbol=f"{SECOND_ORDER_DEFLECTION.symbol}{axis.strip('x')}",
    )


def check_twist(analysis: BeamAnalysis, limits: Limits, lengths: Symbols, bracing: Bracing) -> None:
    trace = analysis.trace
    if limits.twist is None:
        if analysis.is_twisted:
            trace.exclude("twist under service loads: no limit is given")
        return
    limit = trace.input("theta_lim", limits.twist, "Twist limit")
    combinations = service_combinations(trace, analysis.design, analysis.loads)
    for solved in map(analysis.combine, analysis.with_patterns(combinations, patterns.TWIST)):
        demand = bracing.demand(solved, TOPIC)
        for part in demand.segments:
            with trace.scope(TOPIC, combination=demand.combination, segment=part.segment.number):
                trace.check(
                    "twist",
                    "Service twist",
                    trace.attempt(service_twist, solved, demand, part, lengths),
                    limit,
                )


def service_twist(solved: Solved, demand: Demand, part: SegmentDemand, lengths: Symbols) -> Step:
    """The largest twist in a segment, with its second-order part."""
    steel, trace = solved.analysis.steel, solved.analysis.trace
    theta_1 = solved.peak("twist", "theta_1", "Largest first-order twist", solved.within(part.segment))
    if not theta_1.value:
        return theta_1
    alpha = trace.constant("alpha_s", 1.0, "", "Force level adjustment, service loads", DG33.section("7.7"))
    B_o = twist_amplifier(
        steel, lengths, part, part.forces.get("Mx"), demand.forces.get("compression"), alpha
    )
    return trace.apply(flexure_torsion.SECOND_ORDER_TWIST, B_o=B_o, theta_1=theta_1) if B_o else theta_1


moved.keep_old_names(__name__)
