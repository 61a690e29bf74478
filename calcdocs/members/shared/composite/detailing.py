"""The rules for the size and spacing of studs.

A rule that is met is printed as a test. It has no ratio, which would hide the ratios that tell of strength.
"""

import math

from calcdocs.inputs.slab import Studs
from calcdocs.members.shared.composite.anchors import Anchors, Zone
from calcdocs.standards.aisc360 import composite_studs as rules
from calcdocs.standards.aisc360.basis import stated_length
from calcdocs.trace import Equation, Layered, Source, Step

TOPIC = "Detailing of the studs"
CROWDED = "stud-room"  # the id of the rules that more studs can only break further


def check_detailing(anchors: Anchors) -> None:
    trace, slab, studs = anchors.trace, anchors.slab, anchors.studs
    with trace.aside(TOPIC):
        if slab.keys.deck and "w_r" in slab.steps:
            least = _stated(
                anchors, "w_min", stated_length(slab["w_r"], 2.0, 50), "Narrowest rib", rules.I3_2C
            )
            is_deep = slab["h_r"].value >= stated_length(slab["h_r"], 1.5, 38) * (1 - 1e-9)
            if studs and slab.keys.deck == "parallel" and studs.per_rib > 1 and is_deep:
                N_row = _in_a_row(anchors, studs.per_rib)
                least = _limit(anchors, rules.NARROWEST_HAUNCH, "w_row", l_0=least, N_row=N_row)
            _require(anchors, "rib-width", "Width of the ribs", least, slab["w_r"])
        elif slab.keys.deck:
            trace.exclude("the width of the deck ribs, which must average 2 in. (50 mm) or more")
        if studs:
            _check_size(anchors, studs)
        if studs and anchors.zones:
            _check_rows(anchors, studs)
            for zone in anchors.zones:
                _check_spacing(anchors, studs, zone)
            trace.exclude("cover and edge distance of the studs at an edge of the slab (Section I8.2d)")
        else:
            trace.exclude("the number and spacing of the anchors (Sections I8.2c and I8.2d)")
    if slab.keys.deck:
        trace.exclude("anchorage of the deck to the beam, at 18 in. (450 mm) or less")


def _check_size(anchors: Anchors, studs: Studs) -> None:
    trace, deck = anchors.trace, anchors.slab.keys.deck
    # The Specification's metric sizes are 19 and 25 mm, and 3/4 in. is 19.05 mm.
    largest = _stated(anchors, "d_max", 0.75 if deck else 1.0, "Largest stud", rules.I8_1)
    _require(anchors, "stud-size", "Diameter of the studs", anchors.known["d_sa"], largest)
    if deck:
        height = stated_length(anchors.slab["h_r"], 1.5, 38)
        above = _stated(anchors, "l_above", height, "Least height of a stud above the deck", rules.I3_2C)
        cover = _stated(anchors, "c_min", 0.5, "Least cover over a stud", rules.I3_2C)
        shortest = _limit(anchors, rules.SHORTEST_IN_DECK, "l_min", l_0=above)
        longest = _limit(anchors, rules.LONGEST_IN_DECK, "l_max", l_0=cover)
    else:
        shortest, longest = _limit(anchors, rules.SHORTEST, "l_min"), anchors.slab["t_s"]
    length = shortest
    if studs.length:
        length = trace.input("l_sa", studs.length, "Length of a stud, after welding")
        _require(anchors, "stud-size", "Length of the studs", shortest, length)
    else:
        trace.assume(f"After welding, each stud is from l_min to {longest.symbol} long.")
    _require(anchors, "stud-size", "Cover over the studs", length, longest)


def _check_rows(anchors: Anchors, studs: Studs) -> None:
    trace, known = anchors.trace, anchors.known
    if not anchors.slab.steel.section.is_i_shape:
        return
    in_a_row = max((n for zone in anchors.zones for n in anchors.in_ribs(zone.start, zone.end)), default=1)
    if in_a_row > 1:
        row = _limit(anchors, rules.NARROWEST_FLANGE, "b_row", N_row=_in_a_row(anchors, in_a_row))
        _require(anchors, CROWDED, "Room across the flange", row, known["b_f"])
    elif studs.over_web:
        trace.assume("The studs are welded directly over the web.")
        return
    remedy = ""
    if in_a_row == 1 and studs.over_web is None:
        remedy = "This flange is too thin for studs off the web. If they are over it, type over_web = true."
    largest = _limit(anchors, rules.THICKEST, "d_off")
    check_id = CROWDED if in_a_row > studs.per_rib else "stud-size"
    _require(anchors, check_id, "Diameter of studs off the web", known["d_sa"], largest, remedy)


def _check_spacing(anchors: Anchors, studs: Studs, zone: Zone) -> None:
    trace, in_ribs = anchors.trace, anchors.slab.keys.deck == "perpendicular"
    spacing = zone.given
    if not studs.spacing:
        # A zone between two others has a stud of theirs at each of its ends.
        is_inner = zone.start > 0 and zone.end < anchors.L.value
        spaces = max(1, math.ceil(zone.studs / studs.per_rib) + is_inner)
        size, uses = (zone.end - zone.start) / spaces, (zone.given, anchors.L)
        symbol, note = zone.given.symbol.replace("N_s", "s_sa"), f"{spaces} equal spaces."
        spacing = trace.lookup(symbol, size, "in", "Spacing of the studs", "Geometry", uses=uses, note=note)
    cap = _stated(anchors, "s_cap", 36.0, "Greatest spacing in any slab", rules.I8_2D)
    furthest = _limit(anchors, rules.FURTHEST_IN_RIBS if in_ribs else rules.FURTHEST, "s_max", l_0=cap)
    _require(anchors, "stud-spacing", "Greatest spacing of the studs", spacing, furthest)
    closest = _limit(anchors, rules.CLOSEST_IN_RIBS if in_ribs else rules.CLOSEST, "s_min")
    _require(anchors, CROWDED, "Least spacing of the studs", closest, spacing)


def _in_a_row(anchors: Anchors, count: int) -> Step:
    return anchors.trace.lookup("N_row", count, "", "Most studs in a row across the flange", "Geometry")


def _stated(anchors: Anchors, symbol: str, inches: float, title: str, source: Source) -> Step:
    return anchors.trace.constant(symbol, inches, "in", title, source)


def _limit(anchors: Anchors, equation: Equation, symbol: str, **named: Step) -> Step:
    return anchors.trace.apply(equation, Layered(named, anchors.known), symbol=symbol)


def _require(anchors: Anchors, check_id: str, title: str, least: Step, most: Step, remedy: str = "") -> None:
    trace, rule = anchors.trace, rules.RULES[title]
    if trace.holds(rule, least=least, most=most):
        trace.show(*trace.take_branches())
    else:
        trace.check(check_id, title, least, most, source=rule.source, incomplete_if_exceeded=remedy)
