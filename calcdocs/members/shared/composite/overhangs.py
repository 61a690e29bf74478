"""Deflection of one composite span with overhangs, whose moments do not depend on its stiffness."""

import numpy as np

from calcdocs.analysis.common import Array
from calcdocs.inputs.demand import COMBINED, CONSTRUCTION
from calcdocs.inputs.member import Limits
from calcdocs.members.shared.beams import patterns
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Solved, first_peak, located
from calcdocs.members.shared.beams.movement import TOPIC
from calcdocs.members.shared.composite.deflection import lower_bound_inertia
from calcdocs.members.shared.composite.regions import sections_of
from calcdocs.members.shared.composite.sagging import Sagging
from calcdocs.members.shared.serviceability import deflection_criteria, deflection_limit
from calcdocs.members.shared.slab import spans_of
from calcdocs.members.shared.spans import Bay
from calcdocs.standards.asce7.combinations import Combination
from calcdocs.trace import Step
from calcdocs.trace.rounding import to_figures


def is_overhung_span(analysis: BeamAnalysis) -> bool:
    """With loads in stages, and no compression to amplify the deflection."""
    span = analysis.span
    is_determinate = "fixed" not in span.ends and len(span.supports) == span.ends.count("free")
    has_compression = any(solved.compression > 0 for solved in analysis.strength)
    return is_determinate and COMBINED not in analysis.cases and not has_compression


def check_overhung_deflection(sagging: Sagging, analysis: BeamAnalysis, limits: Limits) -> None:
    """`analysis` has the stiffness of the steel alone."""
    trace, spans = analysis.trace, analysis.span
    for criterion in deflection_criteria(trace, analysis.design, analysis.loads, limits):
        trace.assume(
            "Where the beam sags, loads that come after the concrete has hardened deflect it on the "
            "lower-bound moment of inertia. Elsewhere the steel acts alone. No camber is counted, and L in "
            "a limit is the length of an overhang, not twice that length."
        )
        wanted = [
            each
            for each in criterion.combinations
            if sagging.slab.keys.shored or CONSTRUCTION not in each.factors
        ]
        for solved in map(analysis.combine, analysis.with_patterns(wanted, patterns.DEFLECTION)):
            with trace.scope(TOPIC, combination=solved.combination.name):
                for bay in spans.bays:
                    Delta = trace.attempt(_largest, sagging, solved, bay)
                    limit = deflection_limit(trace, criterion, spans.length_of(bay, trace))
                    trace.check(criterion.check_id, criterion.title, Delta, limit)


def _largest(sagging: Sagging, solved: Solved, bay: Bay) -> Step:
    analysis, result, title = solved.analysis, solved.result, "Largest vertical deflection"
    within = result.between(bay.start, bay.end)
    if not (sections := sections_of(solved)):
        return solved.peak("deflection", "Delta", title, within)
    I_LB, later = lower_bound_inertia(sagging, sagging.weaker_side(sections[0])), result.M
    if not sagging.slab.keys.shored and (factor := solved.combination.factors.get("D")):
        later = later - analysis.combine(Combination("D", {"D": factor}, "Input")).result.M
    composite = np.where((later > 0) & (result.M > 0), later, 0.0)
    saved = composite * (1 / analysis.stiffness.I.value - 1 / I_LB.value) / analysis.steel["E"].value
    sizes = np.abs(result.deflection - _sag(result.s, saved, spans_of(analysis.span)[0]))[within]
    peak = first_peak(sizes)
    return analysis.trace.solved(
        "Delta", to_figures(sizes[peak]), "in", title, analysis.source,
        uses=dict.fromkeys((*solved.uses, I_LB)), note=located(result.s[within][peak] / result.s[-1]),
    )  # fmt: skip


def _sag(s: Array, curvature: Array, span: Bay) -> Array:
    """The downward deflection from a sagging curvature, which is zero at both ends of the span."""
    rise = curvature
    for _ in range(2):
        rise = np.concatenate(([0.0], np.cumsum(np.diff(s) * (rise[1:] + rise[:-1]) / 2)))
    left, right = np.interp((span.start, span.end), s, rise)
    sag: Array = left + (right - left) * (s - span.start) / span.length - rise
    return sag
