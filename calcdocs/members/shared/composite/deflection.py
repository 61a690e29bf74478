"""Camber and deflection of a composite simple span: case D on the bare steel, and the rest on I_LB."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from calcdocs.inputs.demand import COMBINED, CONSTRUCTION
from calcdocs.inputs.slab import CompositeKeys
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Solved
from calcdocs.members.shared.beams.movement import TOPIC, amplified_deflection
from calcdocs.members.shared.composite.regions import sections_of
from calcdocs.members.shared.composite.sagging import Sagging
from calcdocs.members.shared.serviceability import Criterion, deflection_criteria, deflection_limit
from calcdocs.standards.aisc360 import Sense, composite_slab
from calcdocs.standards.asce7.combinations import Combination
from calcdocs.trace import Halt, Quantity, Step, Symbols, origin_of

CAMBER = "Camber"
_FLAT = 0.999  # a moment at midspan that is this near the largest counts as the largest
_DEAD = Combination("D", {"D": 1.0}, "Input")


def lower_bound_inertia(sagging: Sagging, side: tuple[float, float]) -> Step:
    """With the anchors of this stretch."""
    trace, anchors = sagging.trace, sagging.anchors
    with trace.aside("Composite section"):
        if not anchors.worth(*side):
            return sagging.slab["I_x"]
        plastic = sagging.slab.plastic(anchors.between(*side))
        Y_ENA = trace.apply(composite_slab.ELASTIC_AXIS, plastic)
        return trace.apply(composite_slab.LOWER_BOUND_INERTIA, plastic, Y_ENA=Y_ENA)


class Deflection:
    """`bare` is the analysis of the construction stage; there is none if the beam is shored."""

    def __init__(
        self, member: CompositeKeys, sagging: Sagging, analysis: BeamAnalysis, bare: BeamAnalysis | None,
        lengths: Symbols,
    ) -> None:  # fmt: skip
        self.member, self.sagging, self.analysis, self.bare = member, sagging, analysis, bare
        self.trace, self.lengths = analysis.trace, lengths

    def check(self) -> None:
        trace, analysis, L = self.trace, self.analysis, self.analysis.span.L
        if "D" in analysis.cases:
            with suppress(Halt):  # the limits are still checked, and report it
                self._show_camber()
        for criterion in deflection_criteria(trace, analysis.design, analysis.loads, self.member.limits):
            for combination in criterion.combinations:
                if self.bare and CONSTRUCTION in combination.factors:
                    continue
                with trace.scope(TOPIC, combination=combination.name):
                    Delta = trace.attempt(self._service, combination)
                    limit = deflection_limit(trace, criterion, L)
                    trace.check(criterion.check_id, criterion.title, Delta, limit)

    @cached_property
    def _dead(self) -> Step:
        title = "Deflection under case D" + ", bare steel" * bool(self.bare)
        with self.trace.aside(CAMBER):
            if self.bare:
                return self.bare.combine(_DEAD).peak("deflection", "Delta_D", title)
            return self._composite(self.analysis.combine(_DEAD), "Delta_D", title)

    @cached_property
    def _camber(self) -> Step:
        camber = self.member.camber
        with self.trace.aside(CAMBER):
            return self.trace.input("c_0", camber or Quantity(0, "in"), CAMBER, origin_of(camber))

    @cached_property
    def _net(self) -> Step:
        with self.trace.aside(CAMBER):
            return self.trace.apply(composite_slab.NET_DEFLECTION, Delta_D=self._dead, c_0=self._camber)

    def _show_camber(self) -> None:
        trace, suggestion = self.trace, composite_slab.SUGGESTED_CAMBER
        with trace.aside(CAMBER):
            c_step = trace.constant("c_step", 0.25, "in", "Increment of camber", suggestion.source)
            trace.show(trace.apply(suggestion, Delta_D=self._dead, c_step=c_step))
            if self.member.camber:
                if not trace.holds(composite_slab.IS_LEVEL, c_0=self._camber, Delta_D=self._dead):
                    trace.warn(
                        "The camber is more than the dead load takes out. The slab must follow it, "
                        "with its full thickness and its cover over the studs."
                    )
                trace.show(*trace.take_branches(), self._net)
            if limit := self.sagging.slab.keys.wet_deflection:
                criterion = Criterion("wet-deflection", "Wet concrete deflection", limit, (), "_D")
                allowed = deflection_limit(trace, criterion, self.analysis.span.L)
                trace.check(criterion.check_id, criterion.title, self._net, allowed)

    def _service(self, combination: Combination) -> Step:
        """The two stages add by their largest values, wherever each occurs."""
        trace, title = self.trace, "Largest vertical deflection"
        whole = self.analysis.combine(combination)
        later = {case: factor for case, factor in combination.factors.items() if case != "D"}
        if "D" not in combination.factors:
            Delta = self._composite(whole, "Delta", title)
        elif later:
            solved = self.analysis.combine(replace(combination, factors=later))
            Delta_s = self._composite(solved, "Delta_s", "Deflection under the other cases")
            Delta = trace.apply(composite_slab.TOTAL_DEFLECTION, Delta_net=self._net, Delta_s=Delta_s)
        else:
            Delta = self._net
        return amplified_deflection(whole, Delta, self.lengths)

    def _composite(self, solved: Solved, symbol: str, title: str) -> Step:
        """The analysis has the studs of half the span. Fewer may act, and none do in hogging."""
        sagging, analyzed = self.sagging, self.analysis.stiffness.I
        moments, s, I = solved.moments(Sense.SAGGING), solved.result.s, analyzed
        if COMBINED in solved.combination.factors and not sagging.slab.keys.shored:
            self.trace.assume("Combined loads have no stages, so deflection is found on the bare steel.")
            I = sagging.slab["I_x"]
        elif solved.moments(Sense.HOGGING).any():
            I = sagging.slab["I_x"]
        elif moments[solved.result.index(s[-1] / 2)] < _FLAT * moments.max():
            I = lower_bound_inertia(sagging, sagging.weaker_side(sections_of(solved)[0]))
        if I.value >= analyzed.value:
            return solved.peak("deflection", symbol, title)
        Delta_1 = solved.peak("deflection", "Delta_1", f"{title}, as analyzed")
        steps = {"Delta_1": Delta_1, "I_1": analyzed, "I": I}
        return self.trace.apply(composite_slab.OTHER_INERTIA, steps, symbol=symbol, title=title)
