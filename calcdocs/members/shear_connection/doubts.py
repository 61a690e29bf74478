"""The keys that were left out, and could decide the verdict."""

from collections.abc import Iterator, Sequence

from calcdocs.inputs.member import SteelMember
from calcdocs.members.shear_connection.fit import misfits
from calcdocs.members.shear_connection.joint import Action, Joint
from calcdocs.members.shear_connection.layout import Layout
from calcdocs.standards.aisc360.joint_notation import j3
from calcdocs.standards.manual.copes import PART_9
from calcdocs.standards.manual.shear_connections import PART_10
from calcdocs.trace import Doubt, Quantity


def doubts(joint: Joint, actions: Sequence[Action], is_extended: bool) -> Iterator[Doubt]:
    member, has_axial = joint.member, any(action.N for action in actions)
    on_a_web = member.support.face == "web" and not joint.on_a_tube
    if (is_extended or member.cope) and not (member.given("braced") or has_a_deck(member.named_beam)):
        remedy = "Type braced = true if a slab or a brace holds it there."
        supposing = "the end of the beam is free to twist"
        yield Doubt("braced", "Bracing of the beam's end", supposing, [{"braced": False}], remedy, PART_10)
    has_compression = any(action.N and not action.is_tension for action in actions)
    if (on_a_web or has_compression) and not member.given("both_sides"):
        supposing, remedy = (
            "an equal beam frames into the other side",
            "Type both_sides = false if none does.",
        )
        yield Doubt("both-sides", "Beam on the other side", supposing, [{"both_sides": True}], remedy, PART_9)
    if has_axial and not member.given("column_end"):
        supposing, remedy = "the column ends at the beam", "Type column_end = false if it continues past it."
        yield Doubt("column-end", "End of the column", supposing, [{"column_end": True}], remedy, PART_9)
    if member.plate and not member.given("underrun") and _is_near_two_diameters(joint):
        supposing = "beam_leh is the distance as detailed"
        remedy = 'Type underrun = "1/4 in" if that has been taken off it.'
        yield Doubt("underrun", "Underrun", supposing, [{"underrun": Quantity(0.0, "in")}], remedy, PART_10)
    for doubt in _other_geometry(joint, has_axial, on_a_web):
        if not any(misfits(member.model_copy(update=dict(doubt.adverse[0])))):
            yield doubt


def has_a_deck(beam: SteelMember | None) -> bool:
    return bool(getattr(beam, "slab", None)) or getattr(beam, "Lb", None) == "continuous"


def _has_room_for_bolts(layout: Layout) -> bool:
    """In the outstanding legs."""
    assert layout.member.bolts
    return layout.leg - (layout.gauge - layout.beam.t_w) / 2 >= layout.member.bolts.size.edge


def _is_near_two_diameters(joint: Joint) -> bool:
    assert joint.beam_leh
    return 0 < 2 * joint.pattern.bolt.d_b.value - joint.beam_leh.value <= joint.member.underrun.value + 1e-9


def _other_geometry(joint: Joint, has_axial: bool, on_a_web: bool) -> Iterator[Doubt]:
    """Each is tried only if it can be built."""
    member = joint.member
    # A fabricator may use short slots across the load without asking.
    if member.bolts and not member.bolts.given("holes") and not has_axial:
        slotted = {"bolts": member.bolts.model_copy(update={"holes": "short-slotted"})}
        remedy = 'Add holes = "standard" to bolts, or the type that is used.'
        yield Doubt("holes", "Type of hole", "the holes are short slots", [slotted], remedy, j3(3))
    if member.angles and not member.angles.given("web_leg") and joint.layout.tip != joint.layout.leg:
        turned = {"angles": member.angles.model_copy(update={"web_leg": "long"})}
        remedy = 'Add web_leg = "short" to angles, or "long".'
        if not member.has_support_bolts or _has_room_for_bolts(Layout(member.model_copy(update=turned))):
            yield Doubt(
                "web-leg", "Leg on the web", "the long legs are on the web", [turned], remedy, PART_10
            )
    if on_a_web and has_axial and not member.support_type and joint.layout.role == "column":
        girder = {"support": member.support.model_copy(update={"type": "girder"})}
        remedy = 'Add type = "column" to support.'
        yield Doubt("support-type", "Type of support", "the support is a girder", [girder], remedy, PART_9)
