"""The stiffened panels of a web, their stiffeners, and the welds between a girder's flanges and its web."""

import math
from typing import TYPE_CHECKING, NamedTuple

from calcdocs.inputs.details import WebWeld
from calcdocs.members.shared.beams.demand import FORCES
from calcdocs.members.straight.details.context import Context
from calcdocs.members.straight.details.webs import Bearing, plate_sizes, plate_steel
from calcdocs.publications import AISC360
from calcdocs.standards import aisc360
from calcdocs.standards.aisc360 import flange_welds, stiffened_webs, welds
from calcdocs.standards.aisc360.stiffened_webs import EndPost, Panel
from calcdocs.trace import Doubt, Layered, Step

if TYPE_CHECKING:
    from calcdocs.members.shared.beams.analysis import Solved

_STIFFENERS, _WELDS = "Transverse stiffeners", "Welds between flange and web"
_LONGEST_SPACING = 12  # inches


class Zone(NamedTuple):
    """The web from `near` to `far` from the nearest support or end. With no `a_st` it is unstiffened."""

    title: str
    near: float
    far: float
    a_st: Step | None
    is_end: bool = False


def check_panels(context: Context) -> None:
    """Takes the place of the usual check of shear."""
    trace, steel = context.trace, context.steel
    if not context.member.stiffener_spacing or not context.largest("V"):
        return
    worst = []
    for zone in _zones(context):
        with trace.scope(zone.title):
            panel = zone.a_st and Panel(steel, zone.a_st, "_end" * zone.is_end)
            pairs = []
            for index, demand in enumerate(context.demands):
                solved = context.solved[index] if context.solved else None
                with trace.scope(combination=demand.combination):
                    V_r = _peak(solved, zone, "V", *FORCES["V"]) if solved else demand.forces.get("V")
                    if V_r and V_r.value:
                        V_c = trace.attempt(_strength, context, zone, panel, solved)
                        trace.check("shear", zone.title, V_r, V_c)
                        pairs.append((V_r, V_c))
            if panel and pairs:
                worst.append((panel, *max(pairs, key=lambda pair: pair[0].value)))
    if worst:
        with trace.aside(_STIFFENERS):
            _check_stiffeners(context, worst)


def _zones(context: Context) -> list[Zone]:
    member, trace = context.member, context.trace
    assert member.stiffener_spacing
    a_st = trace.input("a_st", member.stiffener_spacing, "Clear spacing of the stiffeners")
    reach = member.stiffened_length.value if member.stiffened_length else math.inf
    zones, start = [], 0.0
    if member.end_panel or (member.tension_field and (context.solved or member.forces_from)):
        a_end = trace.input("a_end", member.end_panel, "Length of an end panel") if member.end_panel else a_st
        start = min(a_end.value, reach)
        zones.append(
            Zone("Shear, end panel", 0.0, start, a_end if a_end.value <= reach else None, is_end=True)
        )
    elif member.tension_field:
        trace.assume("The given shear is that of an interior panel, which can have a tension field.")
        trace.exclude("shear in the end panels")
        # A shear alone checks one panel. With a moment it is the whole girder's, and so likely at an end.
        if not member.interior_panel and any(entry.Mx for entry in member.forces):
            supposing = "the shear acts in an end panel, which has no tension field"
            remedy = (
                "Type interior_panel = true if it does not, or give the length of that panel as end_panel."
            )
            adverse = [{"end_panel": member.stiffener_spacing}]
            source = AISC360.section("G2.2")
            trace.doubt(
                Doubt("end-panel", "Panel in which the shear acts", supposing, adverse, remedy, source)
            )
    # A panel that the last stiffener does not close is unstiffened.
    closed = (
        start + math.floor((reach - start) / a_st.value + 1e-6) * a_st.value if reach < math.inf else reach
    )
    zones.append(
        Zone("Shear, interior panel" if member.tension_field or start else "Shear", start, closed, a_st)
    )
    zones.append(Zone("Shear, beyond the stiffeners", closed, math.inf, None))
    return [zone for zone in zones if zone.near < zone.far]


def _peak(solved: "Solved", zone: Zone, field: str, symbol: str, title: str) -> Step | None:
    import numpy as np

    s, span = solved.result.s, solved.analysis.span
    held = np.array([0.0, *span.supports, span.L.value])
    nudge = 1e-9 * span.L.value
    limits = [limit for limit in (zone.near + nudge, zone.far - nudge) if limit < math.inf]
    edges = [at + way * limit for at in held for way in (1, -1) for limit in limits]
    places = np.array([at for at in edges if 0 <= at <= s[-1]])
    sizes = np.concatenate((solved.sizes(field), np.abs(np.interp(places, s, getattr(solved.result, field)))))
    places = np.concatenate((s, places))
    distance = np.abs(places[:, None] - held).min(axis=1)
    inside = np.flatnonzero((distance > zone.near + nudge / 2) & (distance < zone.far - nudge / 2))
    if not len(inside):
        return None
    peak = inside[np.argmax(np.round(sizes[inside], 6))]
    title = f"{title}, {zone.title.lower().removeprefix('shear, ')}"
    return solved.sampled(field, places[peak], float(sizes[peak]), symbol, title)


def _strength(context: Context, zone: Zone, panel: Panel | None, solved: "Solved | None") -> Step:
    member, steel = context.member, context.steel
    if panel is None:
        return aisc360.shear_strength(steel, symbol="V_c_plain")
    if not zone.is_end or not member.tension_field:
        return panel.strength(tension_field=member.tension_field)
    post = member.bearing_stiffeners
    is_anchored = steel.edition == "22" and steel.section.is_i_shape and "free" not in member.ends
    if not (
        post and solved and is_anchored and (M_r := _peak(solved, zone, "M", "M_panel", "Largest moment"))
    ):
        return panel.strength()
    F_y = min(
        steel["F_y"],
        plate_steel(steel, post, post.material, "bearing stiffener")["F_y"],
        key=lambda step: step.value,
    )
    return panel.strength(
        tension_field=True, end=EndPost(*plate_sizes(steel, post, "bearing stiffener", "bs"), F_y, M_r)
    )


def _check_stiffeners(context: Context, panels: list[tuple[Panel, Step, Step]]) -> None:
    """`panels` holds each kind of panel with its largest shear and its strength."""
    steel, trace, given = context.steel, context.trace, context.member.stiffeners
    F_yst = plate_steel(steel, given, given.material if given else None, "stiffener")["F_y"]
    needed = [trace.attempt(panel.required_inertia, V_r, V_c, F_yst) for panel, V_r, V_c in panels]
    title = stiffened_webs.REQUIRED_INERTIA.title
    I_req = trace.attempt(trace.largest, "I_st_req", needed, title, stiffened_webs.STIFFENERS)
    if given is None:
        trace.show(I_req)
        trace.exclude(
            "the size of the transverse stiffeners: the moment of inertia that they need is printed"
        )
        return
    b_st, t_st = plate_sizes(steel, given, "stiffener", "st")
    I_st = trace.apply(stiffened_webs.STIFFENER_INERTIA[1 + given.pair], steel, b_st=b_st, t_st=t_st)
    trace.check("stiffener", "Stiffness of the transverse stiffeners", I_req, I_st)
    # A stronger plate may be less slender, so one of no stated grade is held to the girder's.
    F_y = F_yst if given.material else max(F_yst, steel["F_y"], key=lambda step: step.value)
    b_max = trace.apply(stiffened_webs.WIDEST_STIFFENER, steel, t_st=t_st, F_yst=F_y, symbol="b_st_max")
    trace.check("stiffener-width", "Width of the transverse stiffeners", b_st, b_max, is_detailing=True)
    trace.exclude("the welds of the stiffeners")


def check_web_welds(context: Context, bearings: list[Bearing]) -> None:
    """`bearings` are the forces that cross the welds, for want of a stiffener."""
    steel, trace, given = context.steel, context.trace, context.member.web_weld
    if not steel.section.is_plate_girder or (given is None and trace.is_trial):
        return
    if (V_r := context.largest("V")) is None:
        if given:
            with trace.scope(_WELDS):
                reason = "The welds carry the shear, and none is given. Give V, or remove web_weld."
                trace.incomplete("web-weld", _WELDS, reason, flange_welds.SOURCE)
        return
    with trace.scope(_WELDS, combination=V_r.combination):
        flows = [q_h := flange_welds.shear_flow(steel, V_r)]
        for each in bearings:
            known = Layered({"q_h": q_h, "R_r": each.force, "l_b": each.length}, each.web.known)
            flows.append(trace.apply(flange_welds.WITH_BEARING, known, symbol="q_fw_bearing"))
        q_r = max(flows, key=lambda step: step.value)
        flanges = [steel[f"t_f{n}"] for n in steel.section.flange_numbers]
        thinner = min(steel["t_w"], max(flanges, key=lambda step: step.value), key=lambda step: step.value)
        F_EXX = welds.electrode(trace, given.FEXX if given else None)
        if given:
            _check_given_welds(context, given, q_r, F_EXX, thinner, min(flanges, key=lambda step: step.value))
            return
        w_min = welds.least_size(trace, thinner, thinner)
        q_cw = trace.apply(flange_welds.BOTH_WELDS, q_c=welds.fillet_strength(steel, w_min, F_EXX))
        trace.show(trace.apply(flange_welds.SIZE_NEEDED, w_min=w_min, q_r=q_r, q_cw=q_cw))


def _check_given_welds(
    context: Context, given: WebWeld, q_r: Step, F_EXX: Step, thinner: Step, t_f: Step
) -> None:
    steel, trace = context.steel, context.trace
    w = trace.input("w", given.size, "Size of the fillet welds")
    strengths = (
        trace.apply(flange_welds.BOTH_WELDS, q_c=welds.fillet_strength(steel, w, F_EXX)),
        welds.base_metal_strength(steel, steel["t_w"]),
    )
    q_c = trace.least(
        "q_c_joint", strengths, "Available strength of the welds and the web", flange_welds.SOURCE
    )
    details = [("Size of the welds", welds.least_size(trace, w, thinner), w)]
    if given.length and given.spacing:
        l_w = trace.input("l_w", given.length, "Length of each weld")
        s_w = trace.input("s_w", given.spacing, "Spacing of the welds")
        q_c = trace.apply(flange_welds.INTERMITTENT, q_cw=q_c, l_w=l_w, s_w=s_w, symbol="q_c_spaced")
        s_0 = trace.constant(
            "s_0", _LONGEST_SPACING, "in", "Limit on spacing", flange_welds.LARGEST_SPACING.source
        )
        l_0 = trace.constant("l_0", 1.5, "in", "Limit on length", flange_welds.SHORTEST.source)
        details += [
            ("Spacing of the welds", s_w, trace.apply(flange_welds.LARGEST_SPACING, steel, t_f=t_f, s_0=s_0)),
            ("Length of the welds", trace.apply(flange_welds.SHORTEST, w=w, l_0=l_0), l_w),
        ]
    trace.check("web-weld", _WELDS, q_r, q_c)
    for title, lesser, greater in details:
        trace.check("web-weld-detail", title, lesser, greater, is_detailing=True)
