"""An arch's movements under service loads, against the engineer's limits."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from calcdocs.analysis import frame
from calcdocs.analysis.frame.lateral import LateralResult
from calcdocs.members.arch import patterns
from calcdocs.members.arch.analysis import SECOND_ORDER, ArchAnalysis
from calcdocs.members.arch.out_of_plane import LATERAL
from calcdocs.members.shared.loading import service_combinations
from calcdocs.members.shared.serviceability import deflection_criteria, deflection_limit
from calcdocs.standards.asce7.combinations import Combination
from calcdocs.standards.curvature import extension
from calcdocs.standards.curvature.arch_supports import EFFECTIVE_DEFLECTION
from calcdocs.trace import Halt, Step

TOPIC = "Serviceability"
_LARGE_TWIST = math.radians(5)


def check_service(analysis: ArchAnalysis) -> None:
    trace, limits = analysis.trace, analysis.member.limits
    for criterion in deflection_criteria(trace, analysis.design, analysis.loads, limits):
        limit = None
        for combination in patterns.with_patterns(criterion.combinations, analysis.patterned):
            with trace.scope(TOPIC, combination=combination.name):
                Delta = trace.attempt(_deflection, analysis, combination, criterion.check_id == "deflection")
                limit = deflection_limit(trace, criterion, analysis.geometry.L_s)
                trace.check(criterion.check_id, criterion.title, Delta, limit)
        for result, uses in _lateral_results(analysis, criterion.combinations):
            assert limit
            size = trace.solved(
                "Delta_o", np.abs(result.w).max(), "in", "Largest lateral deflection", LATERAL, uses=uses
            )
            trace.check("lateral-deflection", f"{criterion.title}, out of the plane", size, limit)
    if analysis.out_of_plane.loads:
        _check_twist(analysis)
    elif limits.twist:
        trace.incomplete(
            "twist",
            "Service twist",
            "No load acts out of the plane, so there is no twist: remove the limit.",
            "Input",
        )


def checked_deflection(analysis: ArchAnalysis) -> tuple[str, frame.ArchResult] | None:
    """The combination and the results behind the worst check of service deflection."""
    trace = analysis.trace
    criteria = deflection_criteria(trace.scratch(), analysis.design, analysis.loads, analysis.member.limits)
    by_id = {criterion.check_id: criterion for criterion in criteria}
    checks = [one for one in trace.checks if one.id in by_id and one.ratio and one.step.topic == TOPIC]
    if not checks:
        return None
    worst = max(checks, key=lambda check: check.rank)
    cases = patterns.with_patterns(by_id[worst.id].combinations, analysis.patterned)
    combination = next(one for one in cases if one.name == worst.combination)
    weights = analysis.weights(combination, worst.id == "deflection")
    return combination.name, _most_deflected(analysis, weights)


def _most_deflected(analysis: ArchAnalysis, weights: Mapping[str, float]) -> frame.ArchResult:
    """Of second order and first. Raises Unstable."""
    results = analysis.solution.second_order(weights), analysis.solution.combine(weights)
    return max(results, key=lambda result: np.abs(result.deflection).max())


def _deflection(analysis: ArchAnalysis, combination: Combination, with_spread: bool) -> Step:
    """Second-order, since an arch near buckling moves far more than a linear analysis shows."""
    trace, uses = analysis.trace, analysis.uses(combination)
    try:
        result = _most_deflected(analysis, analysis.weights(combination, with_spread))
    except frame.Unstable as error:
        trace.unstable("Service deflection", str(error), SECOND_ORDER, *uses)
    largest = np.abs(result.deflection).max()
    Delta = trace.solved("Delta", largest, "in", "Largest vertical deflection", SECOND_ORDER, uses=uses)
    share = analysis.strength.curved_section(analysis.geometry.least_radius).share.flexure
    return trace.apply(EFFECTIVE_DEFLECTION, Delta=Delta, k_R=share) if share else Delta


def _lateral_results(
    analysis: ArchAnalysis, combinations: Sequence[Combination]
) -> Iterator[tuple[LateralResult, tuple[Step, ...]]]:
    """Each combination that has a load out of the plane, in its own scope."""
    for combination in combinations if analysis.out_of_plane.loads else ():
        with analysis.trace.scope(TOPIC, combination=combination.name):
            forces, uses = (
                analysis.solution.combine(analysis.weights(combination)),
                analysis.uses(combination),
            )
            try:
                result = analysis.out_of_plane.respond(combination.factors, forces, 1.0, uses)
            except Halt:  # closing the trace makes a failed check of it
                continue
            if result:
                yield result, (*uses, *analysis.out_of_plane.properties)


def _check_twist(analysis: ArchAnalysis) -> None:
    trace, stated, beyond = analysis.trace, analysis.member.limits.twist, ""
    if stated:
        limit = trace.input("theta_lim", stated, "Twist limit")
    else:
        limit = trace.constant(
            "theta_lim", _LARGE_TWIST, "rad", "Twist that needs a stated limit", extension("own limit")
        )
        beyond = 'The twist is over 5°. State what you accept, as in limits = { twist = "2 deg" }.'
    for result, uses in _lateral_results(
        analysis, service_combinations(trace, analysis.design, analysis.loads)
    ):
        twist = trace.solved(
            "theta_t", np.abs(result.twist).max(), "rad", "Largest twist", LATERAL, uses=uses
        )
        trace.check("twist", "Service twist", twist, limit, incomplete_if_exceeded=beyond)
