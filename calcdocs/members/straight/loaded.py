"""A straight member with `[[loads]]`: analysis, checks and figures."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdocs.inputs.settings import Design
from calcdocs.members.shared.amounts import ABOUT_Y
from calcdocs.members.shared.beam_reactions import hand_on
from calcdocs.members.shared.beams import figures, movement, patterns, second_order, sides
from calcdocs.members.shared.beams.analysis import BeamAnalysis, with_weight_at_centroid
from calcdocs.members.shared.beams.bracing import Bracing
from calcdocs.members.shared.beams.buckling import LateralBuckling, lateral_buckling
from calcdocs.members.shared.beams.buckling_figures import buckling_figures
from calcdocs.members.shared.beams.demand import Demand
from calcdocs.members.shared.beams.load_height import doubt_load_height
from calcdocs.members.shared.beams.stresses import OpenSectionTorsion
from calcdocs.members.shared.loading import PlacedLoad, place_loads
from calcdocs.members.straight.analyzed_doubts import raise_doubts
from calcdocs.members.straight.closed_form import show_closed_form, show_stiffness
from calcdocs.members.straight.composite_loaded import LoadedComposite
from calcdocs.members.straight.faces import doubt_faces, doubt_fixed_top
from calcdocs.members.straight.geometry import Geometry
from calcdocs.members.straight.minor_axis import MinorAxis
from calcdocs.members.straight.model import StraightMember
from calcdocs.members.straight.restraints import restraints_of
from calcdocs.members.straight.sketch import describe
from calcdocs.members.straight.slope import resolve_ends
from calcdocs.members.straight.strength import HELD_ENDS, check_strength
from calcdocs.members.straight.tilt import Tilt
from calcdocs.standards.calc import Steel
from calcdocs.trace import Halt

_TORSION_CHECKS = ("torsion", "torsion-normal-stress", "torsion-shear-stress")


class Checked(NamedTuple):
    demands: Sequence[Demand]
    bracing: Bracing
    torsion: OpenSectionTorsion | None
    buckling: LateralBuckling | None


def check_loads(member: StraightMember, steel: Steel, design: Design, geometry: Geometry) -> None:
    trace, tilt = steel.trace, Tilt(member, steel)
    placed = tilt.with_arms(tilt.with_wind_square(place_loads(member, steel, geometry.L.value, member.along)))
    if not member.is_column:
        placed = sides.on_opposite_sides(placed, is_tilted=tilt.angle > 0)
    if member.partial_snow:
        placed = sides.with_partial_snow(placed)
    if not tilt.angle:
        placed = list(with_weight_at_centroid(steel, placed))
    loads: Sequence[PlacedLoad] = tilt.on_axes(placed)
    if tilt.angle:
        loads = with_weight_at_centroid(steel, loads)
    patterned = patterns.LIVE_AND_SNOW if member.partial_snow else patterns.LIVE
    composite, stiffness = None, None
    try:
        if member.slab:
            composite = LoadedComposite(member, steel, design, geometry, loads)
            composite.check_construction(check_analyzed)
            member, geometry, stiffness = composite.geometry.member, composite.geometry, composite.stiffness
        analysis = BeamAnalysis(
            steel, design, geometry.spans, loads, geometry.segments, stiffness,
            patterned=patterned, by_hand=True, is_upright=member.is_column,
        )  # fmt: skip
        minor = (
            MinorAxis(analysis, geometry) if any(load.action.endswith(ABOUT_Y) for load in loads) else None
        )
    except Halt:
        describe(steel, geometry, placed)
        raise
    _hand_on(member, analysis, minor, tilt, placed)
    if composite:
        composite.read_analysis(analysis)
    demands, bracing, torsion, buckling = check_analyzed(member, steel, geometry, analysis, minor)
    if member.is_column:
        doubt_faces(member, steel, placed)
        doubt_fixed_top(member, trace, placed)
    if member.load_height is None and any(map(tilt.may_twist, placed)):
        doubt_load_height(trace)
    if composite:
        composite.check_deflection(analysis, geometry)
    else:
        movement.check_deflection(analysis, member.limits, geometry)
    if minor:
        minor.check_deflection()
    movement.check_twist(analysis, member.limits, geometry, bracing)
    second_order.check_service_twist(analysis, buckling, member.limits.twist)
    _state_assumptions(member, analysis)
    comparison = []
    if not trace.is_trial and any("T" in demand.forces for demand in demands):
        twisted = figures.governing_combination(analysis, _TORSION_CHECKS)
        comparison = show_closed_form(twisted)
        show_stiffness(twisted)
    describe(steel, geometry, placed, torsion.points if torsion else (), figures.support_labels(analysis))
    if trace.illustrated and analysis.strength:
        solved = figures.governing_combination(analysis)
        trace.figures += [
            *figures.diagrams(solved, geometry.stations),
            *(() if member.rise else figures.reaction_tables(analysis)),  # a diagonal's are steps
            *figures.equilibrium_table(solved),
            *(minor.figures(solved) if minor else ()),
            *figures.segment_table(demands, solved.combination.name),
            *(buckling_figures(buckling, geometry.stations) if buckling else ()),
            *(figures.stress_tables(torsion) if torsion else ()),
            *comparison,
        ]
    if composite:
        composite.finish()


def _hand_on(
    member: StraightMember,
    analysis: BeamAnalysis,
    minor: MinorAxis | None,
    tilt: Tilt,
    loads: Sequence[PlacedLoad],
) -> None:
    trace, is_column = analysis.trace, tilt.member.is_column
    if trace.is_trial:
        return
    spans = [analysis.span, minor.held if minor else analysis.span] if minor or tilt.angle else []
    hand_on(
        analysis,
        tilt.plumb(loads),
        is_column=is_column,
        spans=spans[::-1] if tilt.is_steep else spans,
        partial_snow=member.partial_snow is None,
    )
    if tilt.member.rise:
        resolve_ends(trace, analysis.span.L, tilt.member.rise)
    if tilt.angle:
        trace.assume(
            "Loads that name no axis, apart from wind, are vertical. "
            "The reactions by load case are vertical and level."
        )
    if is_column:
        at_foot = {each.step.id for each in trace.case_reactions if each.action == "force"}
        trace.show(*(step for step in trace.steps if step.id in at_foot))


def check_analyzed(
    member: StraightMember,
    steel: Steel,
    geometry: Geometry,
    analysis: BeamAnalysis,
    minor: MinorAxis | None = None,
) -> Checked:
    """Every strength check of an analyzed beam, and its doubts. A composite beam has them in each stage."""
    bracing = Bracing(geometry.segments, geometry.C_b, is_top_held=member.Lb == "continuous")
    demands, first = bracing.demands(analysis.strength), len(steel.trace.checks)
    if buckling := lateral_buckling(analysis, restraints_of(geometry, hogs=analysis.hogs)):
        demands = buckling.revised(demands)
    if minor:
        demands = minor.added_to(demands)
        minor.raise_doubts()
    torsion = check_strength(member, steel, geometry, demands, analysis.strength)
    if buckling:
        buckling.confirm(first)
        if torsion:
            second_order.check_flanges(buckling, torsion.column)
    raise_doubts(member, geometry, analysis, buckling)
    return Checked(demands, bracing, torsion, buckling)


def _state_assumptions(member: StraightMember, analysis: BeamAnalysis) -> None:
    trace, steel = analysis.trace, analysis.steel
    if analysis.is_twisted:
        trace.assume(HELD_ENDS)
        if steel.section.warps:
            trace.assume("Warping is {} at the left end and {} at the right.".format(*member.warping))
        if member.braces or member.Lb:
            trace.assume("Lateral bracing takes no torque: only the ends and twist restraints do.")
    if member.is_column:
        trace.assume("The largest axial force in the column is taken over its whole height.")
    elif any(solved.compression for solved in analysis.strength):
        trace.assume("Axial loads act at the centroid, over the whole length.")
