"""The web under reactions and point loads: checked where a bearing is given, and else the length needed."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from calcdocs.inputs.demand import POSITION_TOLERANCE
from calcdocs.inputs.details import Plates
from calcdocs.members.shared.steel_kind import LOCAL_EFFECTS
from calcdocs.members.straight.details.context import Context, RequiredMoments
from calcdocs.members.straight.details.sidewalls import check_sidewalls
from calcdocs.members.straight.details.sites import Site, find_sites
from calcdocs.publications import AISC360
from calcdocs.sections import Family, Material, Section
from calcdocs.standards.aisc360 import concentrated_forces
from calcdocs.standards.aisc360.concentrated_forces import Web
from calcdocs.standards.calc import Steel
from calcdocs.trace import Doubt, Quantity, Step
from calcdocs.trace.figures import Place, Table

_J10, _NEEDED = AISC360.section("J10"), "Length of bearing needed"


class Bearing(NamedTuple):
    """The largest force on an unstiffened bearing."""

    web: Web
    force: Step
    length: Step


def plate_steel(steel: Steel, plates: Plates | None, material: Material | None, name: str) -> Steel:
    section = Section(name, Family.FLAT_BAR, sizes={"b": plates.b, "t": plates.t} if plates else {})
    return Steel(steel.trace, section, material or Material("A36"), steel.method, name=name)


def plate_sizes(steel: Steel, plates: Plates, name: str, subscript: str) -> tuple[Step, Step]:
    with steel.trace.aside(""):
        return (
            steel.trace.input(f"b_{subscript}", plates.b, f"Width of a {name}"),
            steel.trace.input(f"t_{subscript}", plates.t, f"Thickness of a {name}"),
        )


def check_webs(context: Context, moments: RequiredMoments) -> list[Bearing]:
    member, trace = context.member, context.trace
    is_asked = member.bearing or member.bearing_stiffeners or any(load.bearing for load in member.loads)
    if not is_asked and trace.is_trial:
        return []
    is_tube = context.steel.family is Family.RECTANGULAR_HSS
    sites = find_sites(context) if context.steel.section.is_flanged or (is_tube and is_asked) else []
    if is_tube and any(site.length for site in sites):
        check_sidewalls(context, sites, moments)
        return []
    if not sites or is_tube:
        trace.exclude(LOCAL_EFFECTS)
        if is_asked:
            _refuse(context)
        return []
    if not context.solved:
        trace.exclude("the web under point loads: forces are given, not loads")
    stiffened = [site for site in sites if member.bearing_stiffeners and (site.is_support or site.length)]
    bare = [site for site in sites if site.length and site not in stiffened]
    for site in stiffened:
        _check_stiffeners(context, site)
    bearings = [_check_bearing(context, site) for site in bare]
    for site in sites:
        if site.length and not (site.is_support or site.is_only_pulled):
            _check_stability(context, site, site in stiffened)
    if is_asked:
        but = ", unless the load is hung" * any(site.has_hanger for site in sites)
        trace.assume(f"A force with a bearing presses on a flange: the flange is not pulled{but}.")
    _print_lengths_needed(context, [site for site in sites if site not in (*stiffened, *bare)])
    if any(not site.is_support and not site.length for site in sites):
        _doubt_bearing(context)
    return bearings


def _doubt_bearing(context: Context) -> None:
    """A load that is stated to act on top does not enter through the web. Few bearings are as long as d."""
    member, depth, height = context.member, context.steel["d"].value, context.member.load_height
    if height != "top" and not (isinstance(height, Quantity) and height.value >= depth / 2):
        return
    bearing = {"bearing": Quantity(depth, "in")}
    loads = tuple(
        load.model_copy(update=bearing) if (load.point or load.reaction) and not load.bearing else load
        for load in member.loads
    )
    context.trace.doubt(
        Doubt(
            "load-bearing",
            "Bearing of the point loads",
            "the point loads, which act on top, bear on the flange over a length equal to the depth",
            [{"loads": loads}],
            'Give each its length of bearing, as in bearing = "4 in". If they enter through the web, type '
            "their height as a length in load_height.",
            _J10,
        )
    )


def _refuse(context: Context) -> None:
    if context.steel.section.is_flanged or context.steel.family is Family.RECTANGULAR_HSS:
        reason = "A bearing is given, but no force acts on it. Give V, or remove the key."
    else:
        reason = (
            f"Bearing is not covered for this kind of section ({context.steel.family}); check it separately."
        )
    with context.trace.scope("Web under concentrated forces"):
        context.trace.incomplete("web-yielding", "Web local yielding", reason, _J10)


def _check_bearing(context: Context, site: Site) -> Bearing:
    web, l_b = site.web, site.length
    assert l_b
    site.check("web-yielding", "Web local yielding", partial(web.yielding, l_b))
    if not site.is_only_pulled:
        site.check("web-crippling", "Web local crippling", partial(web.crippling, l_b))
    if site.has_hanger:
        site.check("flange-bending", "Flange local bending", replace(web, flange="bottom").flange_bending)
    if site.is_end_reaction and context.steel.edition == "16":
        with context.trace.scope("Web local yielding"):
            title = "Least length of bearing"
            context.trace.check(
                "bearing-length",
                title,
                web.known["k"],
                l_b,
                source=AISC360.section("J10.2"),
                is_detailing=True,
            )
    return Bearing(web, site.largest_force(), l_b)


def _check_stiffeners(context: Context, site: Site) -> None:
    steel, trace = context.steel, context.trace
    given, name = context.member.bearing_stiffeners, "bearing stiffener"
    assert given
    plates = plate_steel(steel, given, given.material, name)
    b_st, t_st = plate_sizes(steel, given, name, "bs")
    c_st = trace.input("c_bs", given.clip, f"Clip of a {name}")
    site.check(
        "bearing-stiffener",
        "Bearing stiffeners",
        partial(site.web.stiffened, plates, b_st, t_st, c_st),
    )
    with trace.scope("Bearing stiffeners"):
        F_y = (
            plates["F_y"] if given.material else max(plates["F_y"], steel["F_y"], key=lambda step: step.value)
        )
        b_max = trace.apply(
            concentrated_forces.WIDEST_STIFFENER, steel, t_st=t_st, F_y=F_y, symbol="b_bs_max"
        )
        trace.check("stiffener-width", "Width of the bearing stiffeners", b_st, b_max, is_detailing=True)
        b_out = trace.apply(concentrated_forces.OUTSTAND, steel, b_f=site.web.known["b_f"], symbol="b_out")
        trace.check("stiffener-width", "Bearing stiffeners within the flange", b_st, b_out, is_detailing=True)
    trace.exclude("the welds of the stiffeners")


def _check_stability(context: Context, site: Site, is_stiffened: bool) -> None:
    """Under a load: the web is squeezed against a support, or else it may sway."""
    member, trace, spans = context.member, context.trace, context.geometry.spans
    tolerance = POSITION_TOLERANCE * spans.L.value
    if site.is_over_support and not is_stiffened:
        site.check("web-buckling", "Web compression buckling", site.web.compression_buckling)
    if any(abs(site.at - at) <= tolerance for at in (*spans.bearings, *spans.twist_restraints)):
        return
    if (L_b := _longest_unbraced_length(context, site.at)) is None:
        return
    if member.flange_restrained is None and not context.has_hardened_slab:
        trace.assume("A load that bears on the flange holds it against rotation.")
        trace.doubt(
            Doubt(
                "flange-restraint",
                "Restraint of the loaded flange",
                "the loaded flange is free to rotate",
                [{"flange_restrained": False}],
                "Type flange_restrained = true or false.",
                AISC360.section("J10.4"),
            )
        )
    is_restrained = context.has_hardened_slab or member.flange_restrained is not False
    title = "Web sidesway buckling"
    for index in () if is_stiffened and is_restrained else site.loaded:
        with trace.scope(title, combination=context.demands[index].combination):
            if R_c := site.web.sidesway(L_b, site.moment(index), is_restrained=is_restrained):
                trace.check("web-sidesway", title, site.force(index), R_c)
            else:
                trace.show(*trace.take_branches())


def _longest_unbraced_length(context: Context, at: float) -> Step | None:
    """Of either flange. The bottom one is unbraced between the supports unless its length is given."""
    geometry = context.geometry
    lengths = [each.L_b for each in geometry.segments if each.start <= at <= each.end and each.L_b]
    if context.member.Lb_bottom is None:
        bays = (bay for bay in geometry.spans.bays if bay.start <= at <= bay.end)
        lengths += [geometry.spans.length_of(bay, context.trace) for bay in bays]
    return max(lengths, key=lambda length: length.value, default=None)


def _print_lengths_needed(context: Context, sites: Sequence[Site]) -> None:
    """Of the forces to which the same equations apply, only the largest."""
    trace = context.trace
    if any(not site.is_support for site in sites):
        trace.exclude("web sidesway under a point load that has no bearing")
    if trace.is_trial or (context.solved and not context.solved[0].analysis.reported):
        return
    alike = {
        (site.is_support, site.web.within_depth, site.web.within_half_depth): site
        for site in sorted(sites, key=lambda site: (round(max(site.sizes), 9), -site.at))
        if max(site.sizes) > 0 and not site.is_fixed_end
    }
    rows = []
    for site in sorted(alike.values(), key=lambda site: (not site.is_support, site.at)):
        index = site.sizes.index(max(site.sizes))
        with trace.scope(_NEEDED, combination=context.demands[index].combination):
            R_r = site.force(index)
            l_b = site.web.length_needed(R_r, is_end_reaction=site.is_end_reaction)
        rows.append((site.name, R_r, l_b))
        if l_b.value > context.steel["d"].value:
            trace.warn(
                f"A force that bears on a flange {site.kind} needs bearing stiffeners: see the length needed."
            )
    if rows and trace.illustrated:
        note = (
            f"Against web yielding and crippling ({trace.cite(_J10)}), where the force bears on a flange. "
            "Zero means that any length will do. A connection to the web needs none."
        )
        trace.figures.append(
            Table(_NEEDED, ("Largest force", "R_r", "l_b"), tuple(rows), note, Place.CLOSING)
        )
