"""The height of the loads, where it is not stated or the moment diagram is not known."""

from calcdocs.inputs.load_height import Height
from calcdocs.members.shared.beams.demand import default_gradient
from calcdocs.members.shared.beams.restraints import AGREES
from calcdocs.members.shared.spans import Spans
from calcdocs.publications import AISC360
from calcdocs.standards.calc import Steel
from calcdocs.trace import Doubt, Step, Trace

_TOPIC = "Buckling analysis"


def doubt_load_height(trace: Trace) -> None:
    trace.doubt(
        Doubt(
            "load-height",
            "Height of the loads",
            "the loads act on top of the section",
            [{"load_height": "top"}],
            'Type load_height = "top", or "shear-center" or "bottom" if that is where they act.',
            AISC360.at("Commentary §F1"),
        )
    )


def unbraced_span(L_b: Step, *, is_cantilever: bool) -> Spans:
    return Spans(L_b, ("fixed", "free") if is_cantilever else ("pinned", "pinned"))


def lowered_gradient(steel: Steel, span: Spans, height: Height, C_b: Step | None, title: str) -> Step | None:
    """C_b under the worst of the usual loads at this height. None where the hand value, or else 1, stands."""
    from calcdocs.members.shared.beams.thin_walled import ThinWalled  # loads NumPy

    trace, trial = steel.trace, ThinWalled(steel.scratch())
    if trial.height(height) <= 0:
        return None
    with trace.aside(_TOPIC):
        hand = C_b or default_gradient(trace, title)
        if trial.usual_gradient(span, height).value >= AGREES * hand.value:
            return None
        return trace.least("C_bu", (hand, ThinWalled(steel).usual_gradient(span, height)), title, _TOPIC)
