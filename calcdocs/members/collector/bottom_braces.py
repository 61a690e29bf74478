"""What the braces of a collector's bottom flange must provide."""

from calcdocs.inputs.demand import POSITION_TOLERANCE
from calcdocs.members.shared.beams.beam_column import BeamColumn
from calcdocs.members.shared.beams.brace_needs import TOPIC, curvature_factor, needs_tables
from calcdocs.standards.aisc360 import stability_bracing as appendix
from calcdocs.trace import Kind


def show_needs(checked: BeamColumn) -> None:
    """The strength in compression does not count on these braces, so only the moment loads them."""
    trace, reach = checked.trace, checked.lengths["L"].value * (1 - POSITION_TOLERANCE)
    bent = [
        (M_r, L_b)
        for part, (M_r, _) in checked.flexure.items()
        if part.segment.is_bottom_flange and M_r.kind is not Kind.HALT
        if (L_b := part.segment.L_b) and L_b.value < reach
    ]
    if not bent or trace.is_trial:
        return
    M_r, L_b = max(bent, key=lambda each: each[0].value)
    with trace.aside(TOPIC):
        C_d = curvature_factor(trace, reverses=any(demand.reverses for demand in checked.demands))
        needs = appendix.beam_needs(checked.steel, "point", M_r, M_r, L_b, C_d, "_bottom")
    if trace.illustrated:
        trace.figures += needs_tables([("Point brace of the bottom flange", needs)])
