"""A curved beam with given forces, segment by segment."""

from collections.abc import Sequence
from dataclasses import replace

from calcdocs.members.curved_beam import composite, local_effects, warping
from calcdocs.members.curved_beam.geometry import STRAIGHT_FACTOR, Geometry
from calcdocs.members.curved_beam.given_height import with_load_height
from calcdocs.members.curved_beam.model import CurvedBeamForces
from calcdocs.members.curved_beam.places import given_places
from calcdocs.members.curved_beam.restraint_needs import show_needs
from calcdocs.members.curved_beam.sketch import constants_table, describe, forces_table
from calcdocs.members.curved_beam.strength import SegmentChecks, force_in
from calcdocs.members.shared.beams.demand import AXIAL, FORCES, Demand, SegmentDemand
from calcdocs.members.shared.beams.twisting import check_flange_buckling, twist_amplifier
from calcdocs.members.shared.given_forces import by_combination, envelope, moments_by_sense, segments_named
from calcdocs.members.shared.negligible import is_neglected
from calcdocs.members.shared.spans import Segment
from calcdocs.publications import DG33
from calcdocs.standards import aisc360
from calcdocs.standards.aisc360 import Sense
from calcdocs.standards.dg33 import beam_analysis, beam_strength
from calcdocs.trace import Step
from calcdocs.trace.step import raise_halts

_FORCES = FORCES | {
    "flange_moment": ("M_w", "Sideways moment in the flange"),
    "warping_stress": ("sigma_w", "Warping normal stress"),
    "st_venant_stress": ("tau_t", "St Venant shear stress"),
}
_FROM_CURVATURE = ("T", "flange_moment", "warping_stress")
_SHEAR_STRESS = "Shear stress with torsion"
_WITHOUT_SLAB = (
    "This stress is found as if the slab carried no torque, so it is only an upper bound. "
    "Give warping_stress, or describe the member with [[loads]]."
)


def check_forces(geometry: Geometry) -> None:
    member, steel, trace = geometry.member, geometry.steel, geometry.trace
    geometry.state_assumptions()
    trace.exclude("deflection and twist: forces are given, not loads")
    demands = _read(geometry)
    checks = SegmentChecks(geometry, demands)
    slab = (
        composite.CompositeSection(member.slab, steel, geometry.layout, member.studs) if member.slab else None
    )
    if steel.section.is_closed:
        checks.check_closed_section()
        local_effects.check_tube(checks, given_places(geometry))
    elif steel.section.is_bar:
        from calcdocs.members.curved_beam.given_bars import check_bar  # loads NumPy

        check_bar(checks)
        local_effects.check_web(geometry, demands)
    elif slab:
        checks.check_force("Mx", "flexure", composite.FLEXURE, slab.flexural_strength)
        bare = [
            replace(each, segments=[p for p in each.segments if Sense.HOGGING in p.senses])
            for each in demands
        ]
        _check_flanged(checks, SegmentChecks(geometry, bare))
        local_effects.check_web(geometry, demands, slab["S_tr"])
        local_effects.check_web(geometry, bare)
        if not slab.keys.shored:
            slab.doubt_stage(member)
        assert slab.sagging
        slab.sagging.read_given(demands)
        slab.check_anchors(member)
        if slab.doubts:
            slab.settle_doubts(None)
    else:
        _check_flanged(checks, checks)
        local_effects.check_web(geometry, demands)
    constants = geometry.show_equivalent_constants(slab or steel) if steel.section.is_i_shape else []
    describe(geometry)
    if trace.illustrated:
        trace.figures += [*forces_table(geometry, demands), *constants_table(constants)]
    show_needs(geometry, demands)


def _read(geometry: Geometry) -> list[Demand]:
    trace, demands = geometry.trace, []
    for label, entries in by_combination(trace, geometry.member.forces).items():
        parts = []
        for segment in geometry.segments:
            if acting := [entry for entry in entries if entry.segment in (segment.number, None)]:
                with trace.scope("Given forces", combination=label, segment=segment.number):
                    parts.append(_segment_demand(geometry, segment, acting))
        demands.append(Demand(label, {}, parts))
    loaded = {part.segment for demand in demands for part in demand.segments}
    if bare := [segment.number for segment in geometry.segments if segment not in loaded]:
        named = segments_named(bare)
        trace.warn(f"No forces are given for {named}.")
        trace.exclude(f"{named}, for which no forces are given")
    return demands


def _segment_demand(
    geometry: Geometry, segment: Segment, entries: Sequence[CurvedBeamForces]
) -> SegmentDemand:
    trace, sizes = geometry.trace, envelope(geometry.trace, entries)
    for key in AXIAL:
        if key in sizes and sizes[key].value:
            _refuse_axial(geometry, key, trace.input(FORCES[key][0], sizes[key], FORCES[key][1]))
    if "Mx" in sizes and sizes["Mx"].value:
        # A moment always twists a curved beam, so these zeros come from a model that left that out.
        for key in [key for key in _FROM_CURVATURE if key in sizes and not sizes[key].value]:
            trace.warn(f"A curved beam cannot carry a moment with {key} = 0, so that is taken as not given.")
            del sizes[key]
    forces = {
        key: trace.input(_FORCES[key][0], size, _FORCES[key][1])
        for key, size in sizes.items()
        if key not in AXIAL
    }
    senses = frozenset(moments_by_sense(entries, signed=not geometry.member.forces_from))
    if "Mx" not in forces:
        return SegmentDemand(segment, forces, None, senses)
    if "V" not in forces:
        trace.warn("A segment has a moment but no shear force, so shear is left out of its checks.")
        trace.exclude("shear, where no shear force is given")
    if "T" not in forces:
        trace.warn(
            "Where no torque is given, it is found from the moment and the curvature alone. "
            "That leaves out any load that is off the shear center."
        )
        forces["T"] = trace.attempt(_curvature_torque, geometry, segment, forces["Mx"])
    if stated := [entry.Cb for entry in entries if entry.Cb]:
        C_bs = trace.input("C_bs", min(stated), STRAIGHT_FACTOR)
    else:
        C_bs = geometry.C_b or trace.input("C_bs", 1.0, STRAIGHT_FACTOR, "Default")
    with trace.scope("Flexure"):
        C_bs = with_load_height(geometry, segment, C_bs)
        return SegmentDemand(segment, forces, trace.attempt(geometry.curved_factor, segment, C_bs), senses)


def _refuse_axial(geometry: Geometry, key: str, force: Step) -> None:
    if not is_neglected(geometry.steel, key, force, geometry.L):
        reason = "The guide's method for beams curved in plan has no axial force: check it separately."
        geometry.trace.incomplete("axial", "Axial force", reason, DG33.section("7.6"))


def _curvature_torque(geometry: Geometry, segment: Segment, M_x: Step) -> Step:
    """The torque if the largest moment acted all along the segment."""
    trace = geometry.trace
    assert segment.L_b
    if geometry.is_cantilever(segment):
        return trace.apply(beam_strength.CANTILEVER_TORQUE, M_x=M_x, L_db=segment.L_b, R=geometry.R)
    M_ze = trace.apply(beam_analysis.END_TORQUE, M_x=M_x, theta_b=geometry.angles[segment])
    is_lopsided = geometry.steel.section.warps and geometry.fixed_ends(segment) == 1
    return trace.apply(beam_strength.UNEQUAL_END_TORQUE, M_ze=M_ze) if is_lopsided else M_ze


def _check_flanged(checks: SegmentChecks, bare: SegmentChecks) -> None:
    """`bare` holds the segments in which the steel bends alone."""
    geometry, steel, trace = checks.geometry, checks.steel, checks.trace
    bare.check_flexure()
    checks.check_shear()
    check_flange_buckling(steel)
    amplifiers: dict[SegmentDemand, Step | None] = {}
    required = {}
    for _, part in checks.each_segment(warping.WARPING):
        if part.forces.keys() - {"V"}:
            amplifiers[part] = _amplifier(bare, part)
            first_order = trace.attempt(_first_order_warping, geometry, part)
            required[part] = trace.attempt(warping.amplified, steel, first_order, amplifiers[part])
            if geometry.member.slab and required[part].unit == "ksi":
                strength = trace.attempt(warping.available, steel, required[part])
                is_given = part.forces.keys() & {"flange_moment", "warping_stress"}
                beyond = "" if is_given or part in bare.flexure else _WITHOUT_SLAB
                trace.check(
                    "torsion", composite.WARPING, required[part], strength, incomplete_if_exceeded=beyond
                )
            else:
                warping.check_warping(steel, required[part])
    for _, part in checks.each_segment(_SHEAR_STRESS):
        if part.forces.keys() & {"T", "st_venant_stress"}:
            f_v = trace.attempt(_shear_stress, geometry, part, amplifiers[part])
            trace.check("torsion-shear-stress", _SHEAR_STRESS, f_v, aisc360.available_shear_stress(steel))
    for _, part in bare.each_segment(warping.INTERACTION):
        if part in bare.flexure:
            warping.check_interaction(steel, bare.flexure[part], required[part])


def _amplifier(bare: SegmentChecks, part: SegmentDemand) -> Step | None:
    steel, has_warping = bare.steel, part.forces.keys() & {"flange_moment", "warping_stress"}
    if bare.geometry.member.analysis == "second-order" and has_warping:
        steel.trace.assume("The given forces include second-order effects, and are not amplified.")
        return None
    M_r = bare.flexure[part][0] if part in bare.flexure else None
    return twist_amplifier(steel, bare.lengths, part, M_r, None, aisc360.alpha(steel))


def _first_order_warping(geometry: Geometry, part: SegmentDemand) -> Step:
    """A stress for the elastic method, or a flange moment."""
    steel, trace, forces = geometry.steel, geometry.trace, part.forces
    M_w = forces.get("flange_moment")
    if "warping_stress" not in forces:
        M_w = M_w or _idealized_flange_moment(geometry, part)
        if geometry.member.torsion == "isolated-flange" and steel.section.is_i_shape:
            return M_w
    stresses = [trace.apply(beam_strength.FLANGE_STRESS, steel, M_w=M_w)] if M_w else []
    stresses += filter(None, [forces.get("warping_stress")])
    return trace.largest("sigma_w", stresses, "Warping normal stress", DG33.section("7.6.2"))


def _idealized_flange_moment(geometry: Geometry, part: SegmentDemand) -> Step:
    trace, M_x, T = geometry.trace, part.forces.get("Mx"), part.forces.get("T")
    raise_halts([T])
    if not geometry.steel.section.is_i_shape:
        reason = (
            "A load that bears on a channel twists it, so its moment does not give its warping. "
            "Give flange_moment or warping_stress, or describe the member with [[loads]]."
        )
        trace.out_of_range(warping.WARPING, reason, beam_strength.ISOLATED_FLANGE)
    is_explained = M_x is not None and T is not None
    if M_x and T and T is not (bound := _curvature_torque(geometry, part.segment, M_x)):
        is_explained = trace.holds(beam_strength.EXPLAINED_BY_CURVATURE, M_rz=T, M_z=bound)
        trace.warn(
            "The flange moment is found from the moment and the curvature alone. If a load between twist "
            "restraints is off the shear center, give flange_moment or warping_stress."
        )
    if not (M_x and is_explained):
        reason = (
            "The torque is more than curvature causes, and a torque alone does not give the warping of an "
            "I-shape. Give flange_moment or warping_stress, or describe the member with [[loads]]."
        )
        trace.out_of_range(warping.WARPING, reason, beam_strength.ISOLATED_FLANGE)
    return warping.isolated_flange_moment(geometry, part.segment, M_x)


def _shear_stress(geometry: Geometry, part: SegmentDemand, B_o: Step | None) -> Step:
    """The flanges are taken to carry the whole torque; a given St Venant stress is added to that."""
    steel, trace = geometry.steel, geometry.trace
    V_r, T, tau = force_in(steel, part, "V"), force_in(steel, part, "T"), part.forces.get("st_venant_stress")
    T = trace.apply(beam_strength.SECOND_ORDER_TORQUE, B_o=B_o, M_z=T) if B_o else T
    if tau is None:
        trace.exclude("St Venant shear stress, where it is not given: the flanges carry the whole torque")
        return trace.apply(beam_strength.FLANGE_SHEAR, steel, V_r=V_r, M_rz=T)
    tau = trace.apply(beam_strength.SECOND_ORDER_SHEAR, B_o=B_o, tau_t=tau) if B_o else tau
    stresses = (
        trace.apply(beam_strength.FLANGE_SHEAR_WITH_ST_VENANT, steel, V_r=V_r, M_rz=T, tau_t=tau),
        trace.apply(beam_strength.WEB_SHEAR_WITH_ST_VENANT, steel, V_r=V_r, tau_t=tau),
    )
    return trace.largest("f_v", stresses, "Largest shear stress", beam_strength.ISOLATED_FLANGE)
