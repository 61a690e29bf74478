"""Which way a tee or an angle faces, how it is loaded, and the connectors of a double angle."""

from calcdocs.members.straight.details.context import Context
from calcdocs.publications import AISC360
from calcdocs.sections import Family
from calcdocs.standards.aisc360 import combined_angles, compression_angles
from calcdocs.trace import Doubt, Quantity

_E6_2 = AISC360.section("E6.2")


def check_placing(context: Context) -> None:
    member, section = context.member, context.steel.section
    if section.has_stem and member.stem is None and context.largest("Mx"):
        _doubt_facing(context, "stem", "stem", ("down", "up"), "F9")
    if section.family is Family.ANGLE:
        if section.detailing.is_turned:
            context.trace.assume(
                "The short leg is vertical, so Mx and V act about the axis that the tables call y."
            )
        if member.vertical_leg is None and context.largest("Mx"):
            leg = "short leg" if section.detailing.is_turned else "long leg"
            _doubt_facing(context, "vertical_leg", leg, ("up", "down"), "F10")
        if member.attached_leg is None:
            _doubt_attached_leg(context)
        if context.solved and member.Lb != "continuous":
            _doubt_loaded_leg(context)
        if member.Lb != "continuous" and context.largest("Mx"):
            _require_low_loads(context)
    elif section.family is Family.DOUBLE_ANGLE:
        _check_connectors(context)
    if section.family is Family.TEE and context.largest("compression"):
        _require_concentric(context)


def carries_only_its_weight(context: Context) -> bool:
    """Whether no moment exceeds that of the member's own weight on a simple span."""
    M, trace = context.largest("Mx", "My"), context.trace
    if M is None:
        return True
    with trace.aside(trace.current.topic):
        M_self = trace.apply(combined_angles.OWN_WEIGHT_MOMENT, context.steel, L=context.geometry.L)
    return trace.holds(combined_angles.ONLY_OWN_WEIGHT, M=M, M_self=M_self)


def _doubt_facing(context: Context, key: str, element: str, ways: tuple[str, str], section: str) -> None:
    usual, other = ways
    context.trace.assume(f"The {element} points {usual}, and a positive Mx compresses the top.")
    context.trace.doubt(
        Doubt(
            key.replace("_", "-"),
            f"Direction of the {element}",
            f"the {element} points {other}",
            [{key: other}],
            f'Type {key} = "{usual}" or "{other}".',
            AISC360.section(section),
        )
    )


def _doubt_attached_leg(context: Context) -> None:
    has_end, is_equal = context.member.end is not None, context.steel.section.has_equal_legs
    if not context.largest("compression", *["tension"] * has_end):
        return
    # With an [end], the long leg is the one assumed; without, both are.
    legs = [*["long"] * (not has_end), *["short"] * (not is_equal)]
    if legs:
        context.trace.doubt(
            Doubt(
                "attached-leg",
                "Leg that is attached",
                f"the angle is loaded through {'its short leg' if has_end else 'one leg'}",
                [{"attached_leg": leg} for leg in legs],
                'Type attached_leg = "long" or "short", or "both" for a load at the centroid.',
                AISC360.section("E5"),
            )
        )


def _doubt_loaded_leg(context: Context) -> None:
    """A lintel carries its load on the horizontal leg, which is beside the shear center."""
    from calcdocs.members.shared.beams.doubts import offset_by  # given forces need no NumPy

    section = context.steel.section
    width, t = (section.tabulated[size] for size in (section.leg_across("y"), "t"))
    unstated = {
        load.number
        for load in context.solved[0].analysis.loads
        if load.action in ("point", "uniform") and not load.is_self_weight
        if context.member.loads[load.number - 1].eccentricity is None
    }
    loads = offset_by((width - t) / 2, context.member.loads, unstated)
    if unstated:
        context.trace.doubt(
            Doubt(
                "eccentricity",
                "Eccentricity of the loads",
                "the loads bear on the middle of the horizontal leg",
                [{"loads": loads}],
                'Give each load its distance from the vertical leg, as in eccentricity = "0 in".',
                AISC360.section("H3.3"),
            )
        )


def _require_low_loads(context: Context) -> None:
    """An angle has no buckling analysis to allow for loads above its shear center, which is at the heel."""
    member, height = context.member, context.member.load_height
    is_on_toe = height == "top" and member.vertical_leg != "down"
    if is_on_toe or (isinstance(height, Quantity) and height.value > context.steel["t"].value):
        reason = (
            "Lateral-torsional buckling of a single angle is not covered for loads above its heel. "
            'Hold it all along, and type Lb = "continuous".'
        )
        with context.trace.scope("Flexure"):
            title = "Buckling under loads above the heel"
            context.trace.incomplete("lateral-buckling", title, reason, AISC360.section("F10.2"))


def _check_connectors(context: Context) -> None:
    """Section E6.2, which Section F13.4 applies to a pair that is bent as well."""
    trace, lengths, title = context.trace, context.geometry, "Spacing of the connectors"
    with trace.aside("Connectors"):
        if context.largest("compression"):
            trace.assume("The ends of the two angles are joined by welds or by pretensioned bolts.")
            L_cx, L_cy = lengths["L_cx"], lengths["L_cy"]
        elif carries_only_its_weight(context):
            return
        else:
            L_cx = L_cy = lengths.L
        n_i, a_i, a_max = compression_angles.connector_spacing(context.steel, L_cx, L_cy)
        if context.member.connectors is not None:
            trace.check("connectors", title, a_i, a_max, is_detailing=True)
        else:
            reason = (
                f"The two angles act as one only with {n_i.value:g} connectors or more between the ends, and "
                f"the strength is for that number. Type the number, as in connectors = {n_i.value:g}."
            )
            trace.incomplete("connectors", title, reason, _E6_2)


def _require_concentric(context: Context) -> None:
    trace, end = context.trace, context.member.end
    if end is None or end.connected not in (None, "flanges"):
        trace.assume(
            "The compression acts at the centroid: a tee that is held by its flange is bent as well."
        )
        return
    with trace.aside("Eccentricity"):
        if carries_only_its_weight(context):
            reason = (
                "A tee that is held by its flange is loaded off its centroid. Give that moment as Mx, "
                'or type connected = "stem" in [end].'
            )
            trace.incomplete("eccentricity", "Eccentric compression", reason, AISC360.section("H1"))
