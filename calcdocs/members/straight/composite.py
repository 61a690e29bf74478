"""A straight composite beam: the bare steel while the concrete is wet, and then the two together.

Both stages get the checks of any straight member. In the second, the slab holds the top flange and gives
the strength in sagging, and the steel alone takes hogging, shear and axial force.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from calcdocs.inputs.slab import CompositeKeys
from calcdocs.members.shared.beams.demand import GRADIENT, Demand, default_gradient
from calcdocs.members.shared.composite import figures
from calcdocs.members.shared.composite.anchors import Anchors
from calcdocs.members.shared.composite.detailing import check_detailing
from calcdocs.members.shared.composite.needed import needed_anchors
from calcdocs.members.shared.composite.sagging import Sagging
from calcdocs.members.shared.composite.stage import I3_1B, STAGE
from calcdocs.members.shared.slab import SlabOnSteel
from calcdocs.members.shared.spans import Segment, Spans
from calcdocs.members.straight.geometry import Geometry
from calcdocs.standards import aisc360
from calcdocs.standards.aisc360 import Sense, composite
from calcdocs.standards.aisc360 import composite_studs as rules
from calcdocs.standards.calc import Steel
from calcdocs.trace import Doubt, Halt, Quantity, Step

NOT_CHECKED = (
    "the slab and the deck themselves, and longitudinal splitting of the slab",
    "creep and shrinkage of the concrete",
)
_UNKNOWN_STAGE = (
    "The loads on the bare steel are not known, and it does not carry the whole moment. "
    'Give that stage\'s required strength, as in construction_moment = "340 kip-ft", or type shored = true.'
)


class Hardened(Geometry):
    """Once the slab holds the top flange. Only `Lb_bottom` braces the other."""

    def __init__(self, wet: Geometry, sagging: Sagging) -> None:
        bottom = wet.member.Lb_bottom or wet.longest_bay
        keys = {"Lb": "continuous", "braces": (), "Lb_bottom": bottom}
        super().__init__(wet.member.model_copy(update=keys), wet.trace)
        self.sagging_strength, self._is_typed = sagging.strength, bool(wet.member.Lb_bottom)

    @cached_property
    def segments(self) -> tuple[Segment, ...]:
        bays, title = self.spans.bays, "Unbraced length of the bottom flange"
        typed = self.member.Lb_bottom if self._is_typed else None
        with self.trace.aside("Geometry"):
            bottom = [self._of_bay(bay, typed, "L_b_bottom", title) for bay in bays]
        return (
            *(Segment(bay.start, bay.end, None, bay.number, False, is_top_flange=True) for bay in bays),
            *(replace(segment, is_bottom_flange=True) for segment in bottom),
        )


class CompositeBeam:
    """`wet` is the geometry as typed, and `points` are the places of the point loads.

    Check the member on `geometry`, between `read` and `finish`.
    """

    def __init__(
        self, member: CompositeKeys, steel: Steel, wet: Geometry, points: Sequence[float] = ()
    ) -> None:
        assert member.slab
        self.member, self.steel, self.wet, self.trace = member, steel, wet, steel.trace
        if not steel.section.is_i_shape:
            reason = f"Only an I-shape can be composite, not this {steel.family}. Remove [slab]."
            raise Halt(self.trace.incomplete("flexure", "Composite flexure", reason, "Input").step)
        self.slab = SlabOnSteel(member.slab, steel, wet.spans)
        self.points = points
        self.anchors = Anchors(self.slab, member.studs, wet.L, self.points)
        self.sagging = Sagging(self.anchors, wet.spans)
        self.geometry = Hardened(wet, self.sagging)
        self.is_uniform = False

    def read(self, demands: Sequence[Demand]) -> None:
        """Given forces."""
        moments = self.sagging.read_given(demands)
        self.check_stage_by_moment(moments)
        if moments and self.anchors.zones and not self.anchors.typed:
            self.trace.assume("The largest moment is at midspan, and the moment is zero at the ends.")
            L, anchors = self.wet.L.value, self.anchors
            self._doubt_anchors(
                min(anchors.worth(0, L / 4), anchors.worth(3 * L / 4, L)),
                "the largest moment is only a quarter of the span from a point of zero moment",
                'Give the strength of the studs that lie between them, as in anchors = "386 kip" in [slab].',
            )

    def check_stage_by_moment(self, moments: dict[str | None, Step]) -> None:
        """Where the loads come combined. The whole moment bounds that on the bare steel."""
        trace, typed = self.trace, self.member.construction_moment
        if self.slab.keys.shored or not (moments or typed):
            return
        L_b, title = self.wet.longest_segment().L_b, f"{STAGE}: flexure"
        with trace.scope(STAGE), trace.of_part("bare steel"):
            M_r = trace.input("M_con", typed, "Moment before the concrete hardens") if typed else None
            C_b = self._wet_gradient(L_b) if L_b else None
            M_c = trace.attempt(aisc360.flexural_strength, self.steel, L_b, C_b, sense=Sense.SAGGING)
            whole = M_r or max(moments.values(), key=lambda moment: moment.value)
            beyond = "" if M_r else _UNKNOWN_STAGE
            trace.check("construction-flexure", title, whole, M_c, incomplete_if_exceeded=beyond)
        self.doubt_deck_bracing()

    def _wet_gradient(self, L_b: Step) -> Step | None:
        """Wet concrete lies on top, which counts where the span has no brace (Commentary F1)."""
        height = self.wet.member.load_height or (None if self.wet.is_braced else "top")
        if height is None:
            return self.wet.C_b
        from calcdocs.members.shared.beams.thin_walled import ThinWalled  # loads NumPy

        hand = self.wet.C_b or default_gradient(self.trace)
        analyzed = ThinWalled(self.steel).usual_gradient(Spans(L_b), height)
        return self.trace.least("C_bu", (hand, analyzed), GRADIENT, "Buckling analysis")

    def doubt_deck_bracing(self) -> None:
        if self.slab.keys.deck == "parallel" and self.wet.member.Lb == "continuous":
            braces = tuple(Quantity(at, "in") for at in self.points)
            height = self.wet.member.load_height or (None if braces else "top")
            self.trace.doubt(
                Doubt(
                    "deck-bracing",
                    "Bracing by the bare deck",
                    "the deck, whose ribs run along the beam, does not brace it before the concrete hardens",
                    [{"Lb": None, "braces": braces, "load_height": height}],
                    'Give the unbraced length at that stage, as in Lb = "10 ft".',
                    I3_1B,
                )
            )

    def finish(self) -> None:
        """Call it after the strength checks and the sketch."""
        trace, sagging = self.trace, self.sagging
        check_detailing(self.anchors)
        self._state_assumptions()
        if self.slab.keys.wet_deflection and all(check.id != "wet-deflection" for check in trace.checks):
            reason = "This limit is checked only on a simple span with loads of case D. Remove it."
            trace.incomplete("wet-deflection", "Wet concrete deflection", reason, "Input")
        with suppress(Halt):  # the check of flexure has reported it
            sagging.check_other_sections()
            sagging.check_ductility(is_uniform=self.is_uniform)
            needed = [] if trace.is_trial else needed_anchors(sagging)
            if trace.illustrated:
                trace.figures += [*figures.stress_blocks(sagging), *needed]
        figures.draw_slab(self.slab)

    def _state_assumptions(self) -> None:
        trace, keys, anchors = self.trace, self.slab.keys, self.anchors
        trace.exclude(*NOT_CHECKED)
        trace.assume(
            "The hardened slab braces the top flange and acts with it in sagging. The steel alone takes "
            "shear, and any negative moment, for which only Lb_bottom braces it."
        )
        if self.member.loads:
            trace.assume("The weight of the slab is not added: it must be among the loads.")
        if keys.deck:
            trace.assume(f"The ribs are {keys.deck} to the beam. The concrete in them is not counted.")
        if keys.shored:
            trace.assume("Shores carry the beam until the concrete has 75% of its strength.")
            trace.exclude("the shores, and the steel between them")
        else:
            trace.exclude("the added weight of concrete that is screeded level on a deflected beam")
        if anchors.zones:
            trace.assume("The studs of each count are spread evenly along their stretch of the beam.")
        elif keys.anchors_spread:
            trace.assume("The anchors are spread evenly from zero moment to the largest.")
        elif anchors.typed:
            trace.assume(
                "The anchors are placed so that each load has at least the strength that it needs between "
                "it and zero moment: see the table of anchors needed."
            )
        else:
            trace.assume(composite.FULLY_COMPOSITE)
            remedy = "Give the studs, as in count = 44 in [studs], or let calcdocs size find them."
            self._doubt_anchors(0.0, "no studs are welded, since none are counted", remedy)

    def _doubt_anchors(self, strength: float, supposing: str, remedy: str) -> None:
        slab = self.slab.keys.model_copy(update={"anchors": Quantity(strength, "kip")})
        self.trace.doubt(Doubt("studs", "Studs that act", supposing, [{"slab": slab}], remedy, rules.I8_2C))
