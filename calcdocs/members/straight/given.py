"""A straight member with `[[forces]]`."""

from dataclasses import replace

from calcdocs.members.shared.beams.demand import AXIAL, GRADIENT, Demand, SegmentDemand, given_demands
from calcdocs.members.shared.beams.load_height import doubt_load_height, lowered_gradient, unbraced_span
from calcdocs.members.shared.beams.restraints import can_buckle_sideways
from calcdocs.members.shared.given_forces import doubt_grouping
from calcdocs.members.shared.negligible import without_round_off
from calcdocs.members.shared.spans import Spans
from calcdocs.members.straight import doubts
from calcdocs.members.straight.composite import CompositeBeam
from calcdocs.members.straight.geometry import Geometry
from calcdocs.members.straight.model import StraightMember
from calcdocs.members.straight.sketch import describe
from calcdocs.members.straight.strength import check_strength
from calcdocs.standards import aisc360
from calcdocs.standards.aisc360 import Sense
from calcdocs.standards.calc import Steel
from calcdocs.trace import Status, Trace

# A member whose axial force is under this share of its yield load is a beam, and has loads in its span.
_BEAM = 0.02
# Loads on top lower the buckling moment by less than half, so a smaller ratio needs no analysis.
_WORTH_TRYING = 0.45
# End moments give a shear of 2M/L at most, and a load in the span gives that at least.
_LOADED_SHEAR = 1.95


def check_forces(member: StraightMember, steel: Steel, geometry: Geometry) -> None:
    trace = steel.trace
    if "free" in member.ends and "fixed" not in member.ends:
        reason = "The member is a mechanism: one end is free, and the other is not fixed."
        trace.check("stability", "Stability", trace.attempt(trace.unstable, "Stability", reason, "Input"))
    if composite := CompositeBeam(member, steel, geometry) if member.slab else None:
        member, geometry = composite.geometry.member, composite.geometry
    demands = _demands(member, steel, geometry)
    _list_what_is_not_given(trace, demands)
    if composite:
        composite.read(demands)
    torsion = check_strength(member, steel, geometry, demands)
    parts = [part for demand in demands for part in demand.segments if "Mx" in part.forces]
    if any(Sense.HOGGING in part.senses for part in parts):
        doubts.doubt_bottom_flange(member, steel, geometry)
    if parts and member.forces_from:
        _state_signs(member, trace, parts)
    if parts and member.load_height is None and can_buckle_sideways(steel) and not trace.is_trial:
        _weigh_load_height(member, steel, geometry, demands)
    doubt_grouping(trace, member)
    describe(steel, geometry, points=torsion.points if torsion else ())
    if composite:
        composite.finish()


def _demands(member: StraightMember, steel: Steel, geometry: Geometry) -> list[Demand]:
    bottom = next((segment for segment in geometry.segments if segment.is_bottom_flange), None)
    demands = given_demands(
        steel.trace,
        member.forces,
        geometry.longest_segment(),
        geometry.C_b,
        signed=not member.forces_from or member.sagging_only,
        bottom=bottom,
        by_sense=not steel.section.is_symmetric_about("x"),
    )

    def adjusted(part: SegmentDemand) -> SegmentDemand:
        # A typed C_b is for the top flange's length, unless that flange has none.
        if part.segment is bottom and (member.Lb != "continuous" or member.slab):
            part = replace(part, C_b=None)
        height = member.load_height
        if height is None or member.Lb == "continuous" or not _can_buckle(steel, part):
            return part
        C_b = lowered_gradient(steel, _unbraced_span(geometry, part), height, part.C_b, GRADIENT)
        return replace(part, C_b=C_b) if C_b else part

    demands = without_round_off(steel, geometry.L, demands)
    return [replace(demand, segments=[*map(adjusted, demand.segments)]) for demand in demands]


def _state_signs(member: StraightMember, trace: Trace, parts: list[SegmentDemand]) -> None:
    if member.sagging_only:
        trace.assume("The engineer states that every moment in the table compresses the top flange.")
    elif any(len(part.senses) == 1 for part in parts):  # each sense has its own strength
        has_failed = any(check.id == "flexure" and check.status is Status.FAIL for check in trace.checks)
        (trace.warn if has_failed else trace.assume)(
            "A table's moments have no sign here, so each is checked as negative too. "
            "If the member only sags, state sagging_only = true."
        )


def _can_buckle(steel: Steel, part: SegmentDemand) -> bool:
    return "Mx" in part.forces and part.segment.L_b is not None and can_buckle_sideways(steel)


def _unbraced_span(geometry: Geometry, part: SegmentDemand) -> Spans:
    L_b = part.segment.L_b
    assert L_b
    is_whole = abs(L_b.value / geometry.L.value - 1) < 1e-3
    return unbraced_span(L_b, is_cantilever=is_whole and bool(geometry.overhang))


def _weigh_load_height(
    member: StraightMember, steel: Steel, geometry: Geometry, demands: list[Demand]
) -> None:
    """A span may have no loads at all. It is doubted if its shear shows some, or if they would buckle it."""
    trace = steel.trace
    if member.Lb == "continuous" or member.is_column:
        return
    if geometry.overhang:
        doubt_load_height(trace)
        return
    trace.assume("Any load between the braces acts at the height of the shear center, or C_b allows for it.")
    ratio = max((check.ratio or 0 for check in trace.checks if check.id == "flexure"), default=0)
    if member.Cb or geometry.is_braced or ratio < _WORTH_TRYING:
        return
    from calcdocs.members.shared.beams.thin_walled import ThinWalled

    trial = steel.scratch()
    most = _BEAM * trial["F_y"].value * trial["A_g"].value
    parts = [
        part
        for demand in demands
        if all(demand.forces[key].value < most for key in AXIAL if key in demand.forces)
        for part in demand.segments
        if "Mx" in part.forces and part.segment.L_b
    ]
    if part := max(parts, key=lambda each: each.forces["Mx"].value, default=None):
        M, span = part.forces["Mx"].value, _unbraced_span(geometry, part)
        V = max((demand.forces["V"].value for demand in demands if "V" in demand.forces), default=0.0)
        is_loaded = V * span.L.value >= _LOADED_SHEAR * M
        if is_loaded or aisc360.alpha(trial).value * M >= ThinWalled(trial).usual_moment(span, "top"):
            doubt_load_height(trace)


def _list_what_is_not_given(trace: Trace, demands: list[Demand]) -> None:
    given = {key for demand in demands for key in (*demand.forces, *demand.segments[0].forces)}
    for moment, shear, subject in (("Mx", "V", "shear"), ("My", "V_minor", "minor-axis shear")):
        if moment in given and shear not in given:
            trace.exclude(f"{subject}: no shear force is given with {moment}")
    if given & {"Mx", "My"}:
        trace.exclude("deflection: forces are given, not loads")
    else:
        trace.exclude("bending, including that from self-weight: no moment is given")
