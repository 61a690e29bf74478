"""The bolts in the beam's web and in the support: shear, bearing and tearout together, and slip."""

from collections.abc import Sequence

from calcdocs.members.shear_connection.joint import Action, Joint, Ply
from calcdocs.standards.aisc360.bolts import CLEAR_TO_EDGE, CLEAR_TO_HOLE, Deformation
from calcdocs.standards.aisc360.joint_notation import j3
from calcdocs.standards.manual import geometry, groups
from calcdocs.standards.manual import shear_connections as manual
from calcdocs.trace import Step


def check_web_bolts(joint: Joint, action: Action, e: Step | None, *, row_by_row: bool) -> None:
    """`e` is the eccentricity that they are designed for, if any."""
    trace, pattern, title = joint.trace, joint.pattern, "Bolts in the web"
    plies, n_s = (joint.web_ply(action.is_uplift), joint.part_ply), planes(joint)
    with trace.scope(title):
        C = trace.attempt(pattern.coefficient, e, action.theta) if e else pattern.count

    def strength() -> Step:
        if row_by_row:
            total = _row_by_row(joint, plies, n_s, action.is_uplift)
            return trace.apply(manual.WITH_ECCENTRICITY, C=C, n=pattern.n, R_n=total) if e else total
        # The Manual's Part 12 wants the bolts of a single plate to plow under axial force.
        deformation: Deformation = "allowed" if action.N and joint.member.plate else "limited"
        strengths = [pattern.bolt.shear_strength(n_s)]
        for ply in plies:
            edges = [ply.side, ply.end] if e else _edges_along(joint, ply, action)
            strengths += at_holes(joint, ply, least_clear_distance(joint, ply, edges), deformation)
        r_c = trace.least("r_c", strengths, "Available strength of the weakest bolt", j3(7))
        return trace.apply(groups.BOLT_GROUP, C=C, r_c=r_c)

    if capacity := joint.check("bolts", title, action.R, strength).capacity:
        joint.tables[capacity] = lambda: pattern.force_table(C, capacity)
    _check_slip(joint, "Slip at the web", action.R, C, n_s, along_slot=bool(e or action.N))


def check_support_bolts(joint: Joint, action: Action) -> None:
    n_s = planes(joint)
    plies = (*([] if joint.on_a_tube else [joint.support_ply]), joint.outstanding_ply)
    # The support pushes the angles the other way, so their edge is at the other end.
    joint.check(
        "bolts",
        "Bolts in the support",
        action.V,
        lambda: _row_by_row(joint, plies, n_s, not action.is_uplift),
    )
    tension = (action.N, support_count(joint)) if action.N and action.is_tension else None
    _check_slip(joint, "Slip at the support", action.V, joint.pattern.n, n_s, tension=tension)


def planes(joint: Joint) -> Step:
    return joint.count("n_s", 1 if joint.member.plate else 2, "Shear planes in a row of bolts")


def support_count(joint: Joint) -> Step:
    return joint.size(manual.BOTH_LINES, n=joint.pattern.n)


def at_holes(
    joint: Joint, ply: Ply, l_c: Step, deformation: Deformation = "limited", edge: str = ""
) -> list[Step]:
    """Bearing and tearout."""
    bolt = joint.pattern.bolt
    if ply.has_slots and bolt.holes.kind == "long-slotted":
        deformation = "slot"
    return [
        bolt.bearing(ply.steel, ply.t, deformation, f"on the {ply.name}"),
        bolt.tearout(ply.steel, ply.t, l_c, deformation, f"of the {ply.name}{edge}"),
    ]


def least_clear_distance(joint: Joint, ply: Ply, edges: Sequence[Step | None]) -> Step:
    """To any of these edges or to another hole. Only the top and bottom edges lie across a slot."""
    trace, pattern = joint.trace, joint.pattern
    clear = []
    for formula, name, distances in (
        (CLEAR_TO_EDGE, "l_e", edges),
        (CLEAR_TO_HOLE, "s", (pattern.s, pattern.g)),
    ):
        for distance in filter(None, distances):
            d_h = pattern.holes.width(along=ply.has_slots and distance not in (ply.side, pattern.s))
            clear.append(trace.apply(formula, {name: distance}, d_h=d_h))
    return trace.least("l_c", clear, f"Least clear distance in the {ply.name}", j3(11))


def _edges_along(joint: Joint, ply: Ply, action: Action) -> list[Step]:
    """Where every bolt pushes the same way."""
    pushes = ((ply.ahead, action.V), (ply.end, action.N if action.is_tension else None))
    return [
        joint.trace.apply(geometry.ALONG_THE_FORCE, l=edge, R_r=action.R, V_r=component)
        for edge, component in pushes
        if edge and component and component.value
    ]


def _row_by_row(joint: Joint, plies: Sequence[Ply], n_s: Step, is_reversed: bool) -> Step:
    """The last ply's edge is beyond the bottom row, and any other's beyond the top one, unless reversed."""
    trace, pattern = joint.trace, joint.pattern
    assert pattern.s
    d_h, shear = pattern.holes.width(), pattern.bolt.shear_strength(n_s)
    between = trace.apply(CLEAR_TO_HOLE, s=pattern.s, d_h=d_h)

    def row(symbol: str, name: str, at_edge: Sequence[Ply]) -> Step:
        strengths = [shear]
        for ply in plies:
            if ply in at_edge and ply.ahead:
                l_c = trace.apply(CLEAR_TO_EDGE, l_e=ply.ahead, d_h=d_h)
                strengths += at_holes(joint, ply, l_c, edge=" at its edge")
            else:
                strengths += at_holes(joint, ply, between)
        return trace.least(symbol, strengths, f"Available strength of {name}", j3(7))

    first, last = ("the bottom row", "the top row") if is_reversed else ("the top row", "the bottom row")
    r_2 = row("r_inner", "an inner row", ())
    r_1 = row("r_end", first, plies[:-1]) if any(ply.ahead for ply in plies[:-1]) else r_2
    return trace.apply(manual.ROW_BY_ROW, r_1=r_1, r_2=r_2, r_3=row("r_edge", last, plies[-1:]), n=pattern.n)


def _check_slip(
    joint: Joint, title: str, demand: Step, C: Step, n_s: Step,
    *, along_slot: bool = False, tension: tuple[Step, Step] | None = None,
) -> None:  # fmt: skip
    if not (surface := joint.pattern.keys.slip):
        return

    def resistance() -> Step:
        r_c = joint.pattern.bolt.slip_resistance(surface, n_s, along_slot=along_slot, tension=tension)
        return joint.trace.apply(groups.BOLT_GROUP, C=C, r_c=r_c, title="Available slip resistance")

    joint.check("slip", title, demand, resistance)
