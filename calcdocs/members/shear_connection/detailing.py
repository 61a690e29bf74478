"""Spacing, edge distances and weld sizes."""

from calcdocs.members.shared.connections.bolt_pattern import DETAILING
from calcdocs.members.shared.connections.weld_lines import check_weld_length, check_weld_size
from calcdocs.members.shear_connection import reinforcement
from calcdocs.members.shear_connection.doubts import has_a_deck
from calcdocs.members.shear_connection.joint import Joint
from calcdocs.standards.aisc360.holes import greatest_edge_distance
from calcdocs.standards.manual.shear_connections import PART_10
from calcdocs.trace import Step

# The Manual measures the flat of the web between the fillets for detailing, and the tables give the least.
_LARGER_FILLETS = 5 / 8


def check_detailing(joint: Joint) -> None:
    member, trace, t = joint.member, joint.trace, joint.part["t"]
    if member.bolts:
        _check_bolts(joint)
    if joint.weld:
        joined = [t] if joint.on_a_tube else [t, joint.support_thickness]
        check_weld_size(trace, joint.weld, joined, t if member.angles else None)
    if joint.web_weld:
        check_weld_size(trace, joint.web_weld, [t, joint.beam["t_w"]], t, ", web")
        check_weld_length(trace, joint.web_weld, joint.weld_return, ", web")
    if member.cope and (member.cope.doubler or member.cope.stiffener):
        reinforcement.check_detailing(joint, member.cope)
    if joint.layout.depth < (joint.layout.beam.d - 2 * joint.layout.beam.k - _LARGER_FILLETS) / 2:
        _report_shallow(joint)


def _report_shallow(joint: Joint) -> None:
    """The beam's own checks take its ends as held against twist."""
    member, trace = joint.member, joint.trace
    shallow = "The connection is under half as deep as the flat of the web, which the Manual advises against."
    if member.braced and (member.given("braced") or has_a_deck(member.named_beam)):
        trace.warn(shallow)
        return
    reason = (
        f"{shallow} It may not keep the beam's end from twisting. Make it deeper, or type braced = true if a "
        "slab or a brace holds the beam there."
    )
    with trace.scope(DETAILING):
        trace.incomplete("end-restraint", "Restraint of the beam's end", reason, PART_10)


def _check_bolts(joint: Joint) -> None:
    member, trace, t = joint.member, joint.trace, joint.part["t"]
    edges, ends, plies = [joint.l_ev], list[Step](), [t]
    if member.has_web_bolts:
        edges += [joint.beam_leh, *joint.cope_edges]
        ends += filter(None, [joint.l_eh])
        plies.append(joint.beam["t_w"])
    if member.has_support_bolts:
        edges.append(joint.flange_edge)
        ends.append(joint.outstanding_edge)
    joint.pattern.check_spacing(min(plies, key=lambda step: step.value))
    joint.pattern.check_edges(filter(None, edges), ends)
    with trace.scope(DETAILING):
        widest, most = max(ends, key=lambda step: step.value), greatest_edge_distance(trace, t)
        trace.check("maximum-edge-distance", "Maximum edge distance", widest, most, is_detailing=True)
