"""A curved beam with `[[loads]]`: analysis, checks and figures."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from calcdocs.inputs.settings import Design
from calcdocs.inputs.slab import Slab
from calcdocs.members.curved_beam import (
    confirmation,
    construction,
    doubts,
    figures,
    local_effects,
    open_section,
    sketch,
)
from calcdocs.members.curved_beam.bare import Bare, check_bare
from calcdocs.members.curved_beam.buckling import CurvedBuckling
from calcdocs.members.curved_beam.comparison import Comparison
from calcdocs.members.curved_beam.composite import CompositeSection
from calcdocs.members.curved_beam.geometry import Geometry
from calcdocs.members.curved_beam.hand_solvers import hand_analysis, patterned_types
from calcdocs.members.curved_beam.restraint_needs import show_needs
from calcdocs.members.curved_beam.restraints import restraint_torques
from calcdocs.members.curved_beam.service import Service, check_again, hogging_combinations
from calcdocs.members.shared.beam_reactions import hand_on
from calcdocs.members.shared.beams import second_order, sides
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Stiffness, torque_of, with_weight_at_centroid
from calcdocs.members.shared.beams.bracing import Bracing
from calcdocs.members.shared.beams.buckling_figures import buckling_figures
from calcdocs.members.shared.beams.demand import Demand, SegmentDemand
from calcdocs.members.shared.beams.doubts import doubt_snow
from calcdocs.members.shared.beams.figures import governing_combination, support_labels
from calcdocs.members.shared.composite.anchors import point_loads
from calcdocs.members.shared.composite.regions import sections_of
from calcdocs.members.shared.composite.stage import doubt_missing_loads
from calcdocs.members.shared.loading import PlacedLoad, place_loads
from calcdocs.members.shared.trials import what_if
from calcdocs.standards import mechanics
from calcdocs.standards.asce7.combinations import Combination
from calcdocs.trace import Halt, MemberResult, Step

FINITE_ELEMENT = "Curved finite element"


class Checked(NamedTuple):
    analysis: BeamAnalysis  # by the member's own solver
    exact: BeamAnalysis
    demands: Sequence[Demand]
    amplifiers: Mapping[SegmentDemand, Step]
    slab: CompositeSection | None


def check_loads(geometry: Geometry, design: Design) -> None:
    member, steel, trace = geometry.member, geometry.steel, geometry.trace
    loads = _with_weight_placed(geometry, place_loads(member, steel, geometry.L.value, member.along))
    loads = sides.on_opposite_sides(loads, is_curved=True)
    if member.partial_snow:
        loads = sides.with_partial_snow(loads)
    geometry.state_assumptions()
    try:
        (analysis, exact, demands, amplifiers, slab), buckling = _analyze_and_check(geometry, design, loads)
    except Halt:
        sketch.describe(geometry, loads)
        raise
    sketch.describe(geometry, loads, support_labels(analysis))
    if not analysis.strength:
        return
    methods = confirmation.hand_methods(geometry)
    if trace.is_trial and not methods:
        return
    torques = restraint_torques(analysis, demands, amplifiers)
    solved = governing_combination(
        analysis, (c.id for c in trace.checks if not c.id.startswith("construction"))
    )
    exactly = exact.strength[analysis.strength.index(solved)]
    rows = Comparison(geometry, exactly, None if analysis is exact else solved).rows()
    constants = geometry.show_equivalent_constants(slab or steel) if steel.section.is_i_shape else []
    ratios = []
    if methods:
        ratios = confirmation.confirm(trace, methods, _checked_exactly(geometry, design, member.slab))
    if trace.illustrated:
        trace.figures += [
            *figures.results(geometry, solved),
            *(buckling_figures(buckling, geometry.points) if buckling and not buckling.is_remote else ()),
            *figures.comparison_table(geometry, rows, solved.combination.name),
            *figures.exact_ratio_table(ratios),
            *figures.torque_table(geometry, torques),
            *sketch.forces_table(geometry, [demands[analysis.strength.index(solved)]]),
            *sketch.constants_table(constants),
        ]
    show_needs(geometry, demands)


def _with_weight_placed(geometry: Geometry, loads: Sequence[PlacedLoad]) -> Sequence[PlacedLoad]:
    """A channel's weight is off its shear center, on a side that is not given."""
    steel, trace = geometry.steel, geometry.trace
    if not steel.section.has_offset_shear_center or any(any(torque_of(load)) for load in loads):
        return with_weight_at_centroid(steel, loads)
    if not any(load.is_self_weight for load in loads):
        return loads
    trace.assume("Self-weight acts at the centroid, taken on the side that adds to the torque of curvature.")
    hogs = "free" in geometry.member.ends and not geometry.supports
    with trace.aside("Section properties"):
        arm = trace.apply(mechanics.OPPOSITE_SIDE, steel) if hogs else steel["x_o"]
    return [replace(load, eccentricity=arm) if load.is_self_weight else load for load in loads]


def _analyze_and_check(
    geometry: Geometry, design: Design, loads: Sequence[PlacedLoad]
) -> tuple[Checked, CurvedBuckling | None]:
    member, steel, trace = geometry.member, geometry.steel, geometry.trace
    points = point_loads(loads, geometry.L.value)
    slab = (
        CompositeSection(member.slab, steel, geometry.layout, member.studs, points) if member.slab else None
    )
    stiffness = Stiffness(slab["I_tr"], slab["J"], slab["C_w"]) if slab else None
    is_exact = member.solver == "finite-element"
    exact = _finite_element(geometry, design, loads, stiffness, reported=is_exact)
    hand_on(exact, partial_snow=member.partial_snow is None)
    doubt_snow(member.partial_snow, exact)
    analysis = exact if is_exact else hand_analysis(geometry, exact)
    if not is_exact:
        trace.assume("The hand methods give no deflection, so it is from the finite-element analysis.")
        trace.extremes["deflection"] = exact.largest("deflection")
    bracing = Bracing(geometry.segments, geometry.C_b, geometry.curved_factor, by_segment=True)
    if slab:
        strength = _check_composite(geometry, slab, analysis, exact, bracing)
    else:
        strength = check_bare(geometry, analysis, bracing, is_exact=is_exact)
        doubts.raise_doubts(geometry, exact, strength.buckling)
        Service(geometry, None).check(analysis, exact, bracing)
    second_order.check_service_twist(exact, strength.buckling, member.limits.twist)
    if steel.section.is_closed and any(limit for _, limit in member.limits):
        with suppress(Halt):  # the check of ovalizing has reported it
            softer = exact.stiffness._replace(I=local_effects.reduced_inertia(geometry))
            check_again(geometry, _again(geometry, exact, softer), "distorted", "with distortion")
    return Checked(analysis, exact, strength.demands, strength.amplifiers, slab), strength.buckling


def _check_composite(
    geometry: Geometry, slab: CompositeSection, analysis: BeamAnalysis, exact: BeamAnalysis, bracing: Bracing
) -> Bare:
    design, loads = exact.design, exact.loads
    acting = replace(bracing, finds_C_b=False)  # in sagging the slab braces the beam
    demands = acting.demands(analysis.strength)
    open_section.check_composite(geometry, slab, analysis, demands)
    assert slab.sagging
    slab.sagging.sections = {each.combination.name: sections_of(each) for each in analysis.strength}
    slab.check_anchors(geometry.member)
    if any(open_section.hogs(each, part) for each in analysis.strength for part in geometry.segments):
        open_section.check_hogging(geometry, bracing, _again(geometry, exact, None), analysis)
    Service(geometry, slab).check(analysis, exact, acting)
    doubt_missing_loads(slab, geometry.member.loads, loads)
    if not slab.keys.shored:
        construction.check_construction(geometry, design, loads, slab, FINITE_ELEMENT)
        limits = geometry.member.limits
        if "D" in exact.cases and (limits.deflection or limits.twist):
            construction.check_staged_movement(geometry, exact, _again(geometry, exact, None))
    if slab.doubts:
        slab.settle_doubts(_checked_exactly(geometry, design, None))
    elif hogging := hogging_combinations(geometry, exact):
        slab.confirm_movements(_checked_exactly(geometry, design, None), hogging)
    return Bare(demands, {}, None)


def _finite_element(
    geometry: Geometry, design: Design, loads: Sequence[PlacedLoad], stiffness: Stiffness | None,
    *, reported: bool, combinations: Sequence[Combination] = (),
) -> BeamAnalysis:  # fmt: skip
    return BeamAnalysis(
        geometry.steel, design, geometry.layout, loads, geometry.segments, stiffness, source=FINITE_ELEMENT,
        reported=reported, patterned=patterned_types(geometry), combinations=combinations,
    )  # fmt: skip


def _again(geometry: Geometry, exact: BeamAnalysis, stiffness: Stiffness | None) -> BeamAnalysis:
    """The same loads and patterns, with another stiffness; None is that of the bare steel."""
    combinations = [solved.combination for solved in exact.strength]
    return _finite_element(
        geometry, exact.design, exact.loads, stiffness, reported=False, combinations=combinations
    )


def _checked_exactly(geometry: Geometry, design: Design, slab: Slab | None) -> MemberResult:
    """The same member without hand methods and with this slab, in a trace of its own."""
    return what_if(geometry.member, design, {"solver": "finite-element", "torsion": "elastic", "slab": slab})
