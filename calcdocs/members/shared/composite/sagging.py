"""The strength of a composite beam at each section that matters, and the ductility of its studs."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from calcdocs.members.shared.beams.demand import AXIAL, Demand
from calcdocs.members.shared.composite.anchors import Anchors
from calcdocs.members.shared.slab import spans_of
from calcdocs.members.shared.spans import Spans
from calcdocs.standards import aisc360
from calcdocs.standards.aisc360 import Sense
from calcdocs.standards.aisc360 import composite_studs as rules
from calcdocs.standards.aisc360.basis import COMPOSITE_FLEXURE
from calcdocs.trace import Doubt, Layered, Step

FEWER_STUDS, DUCTILITY = "Flexure where fewer studs act", "Ductility of the studs"
_AS_THE_LARGEST = 0.98  # own weight lifts the moment between two equal loads by less
_TOO_FEW = "The beam is less than 25% composite, and the bare steel does not carry this moment. Add studs."
_NOT_DUCTILE = (
    "The span is over 30 ft, the beam is less than 50% composite, and the studs give less than 16 kips a "
    "foot, so they may break before the plastic strength is reached. Add studs until one of these is met."
)


class Section(NamedTuple):
    """A place of sagging moment, `at`, between two places of none."""

    start: float
    at: float
    end: float
    moment: float
    is_peak: bool
    read: Callable[[], Step]  # records the moment
    share: float = 1.0  # of the way from zero moment to the largest

    @property
    def sides(self) -> tuple[tuple[float, float], ...]:
        return (self.start, self.at), (self.at, self.end)


class Sagging:
    """`sections` are those of each combination, the largest moment first."""

    def __init__(self, anchors: Anchors, spans: Spans) -> None:
        self.anchors, self.spans, self.slab, self.trace = anchors, spans, anchors.slab, anchors.trace
        self.sections: Mapping[str | None, Sequence[Section]] = {}

    def at_midspan(self, moment: Step) -> Section:
        """Of the longest span, for a moment whose place is not known."""
        start, end, _ = spans_of(self.spans)[-1]
        return Section(start, (start + end) / 2, end, moment.value, True, lambda: moment)

    def read_given(self, demands: Sequence[Demand]) -> dict[str | None, Step]:
        """Returns the largest sagging moment of each combination that has one."""
        moments = {}
        for demand in demands:
            parts = [part for part in demand.segments if "Mx" in part.forces and Sense.SAGGING in part.senses]
            if parts:
                moments[demand.combination] = max((p.forces["Mx"] for p in parts), key=lambda M: M.value)
        self.sections = {name: [self.at_midspan(moment)] for name, moment in moments.items()}
        return moments

    def worth(self, section: Section) -> float:
        """The strength of the anchors on its weaker side."""
        return self.anchors.worth(*self.weaker_side(section)) * self._share(section)

    def _share(self, section: Section) -> float:
        """Of the typed anchors, where no count of studs places them."""
        return section.share if self.slab.keys.anchors_spread and not self.anchors.zones else 1.0

    def weaker_side(self, section: Section) -> tuple[float, float]:
        return min(section.sides, key=lambda side: self.anchors.worth(*side))

    def plastic(self, section: Section) -> Layered | None:
        """The steps of its strength; None where no anchor acts."""
        if not self.worth(section):
            return None
        sum_Q_n = self.anchors.between(*self.weaker_side(section))
        if sum_Q_n and (share := self._share(section)) < 1:
            title = "Share of the length from zero to the largest moment"
            k_sh = self.trace.solved("k_sh", share, "", title, "Geometry", uses=(self.spans.L,))
            sum_Q_n = self.trace.apply(rules.SPREAD_ANCHORS, k_sh=k_sh, sum_Q_n=sum_Q_n)
        return self.slab.plastic(sum_Q_n)

    def strength_at(self, section: Section) -> Step:
        plastic = self.plastic(section)
        return plastic["M_c"] if plastic else self.bare_strength

    @cached_property
    def bare_strength(self) -> Step:
        """With the top flange held by the slab."""
        with self.trace.aside(self.trace.current.topic), self.trace.of_part("steel alone"):
            return aisc360.flexural_strength(self.slab.steel, None, sense=Sense.SAGGING)

    def strength(self, demand: Demand) -> Step:
        """To set against the largest sagging moment of a combination."""
        trace, sections = self.trace, self.sections.get(demand.combination, ())
        if not sections or "T" in demand.forces:
            trace.assume("With torque, the steel is checked with no composite action.")
            return self.bare_strength
        strengths = [self.strength_at(sections[0])]
        if "My" in demand.forces:
            trace.assume(
                "Minor-axis moment is carried by the steel alone, and combined with the composite flexural "
                "strength by Section H1."
            )
        if demand.forces.keys() & AXIAL:
            trace.assume(
                "Axial force is carried by the steel alone, and combined with the composite flexural "
                "strength by Section H1 (Commentary I7). Its shear is not added to that on the studs."
            )
        if demand.forces.keys() & {*AXIAL, "My"}:
            for other in self._weaker(sections):
                moments = {"M_x": sections[0].read(), "M_xp": other.read()}
                strengths.append(trace.apply(rules.EQUIVALENT_STRENGTH, moments, M_c=self._lesser(other)))
        return min(strengths, key=lambda strength: strength.value)

    def check_other_sections(self, checked: float | None = None) -> None:
        """Those with weaker anchors than `checked`, or by default than at the largest moment."""
        trace = self.trace
        for combination, sections in self.sections.items():
            with trace.scope(FEWER_STUDS, combination=combination):
                for section in self._weaker(sections, checked):
                    M_c = trace.attempt(self._lesser, section)
                    trace.check("flexure-at-load", FEWER_STUDS, section.read(), M_c, source=rules.I8_2C)
        self._doubt_placing()

    def _doubt_placing(self) -> None:
        """Typed anchors serve the largest moment. A load nearer to a support may not have them all.

        On a girder the largest moment runs from load to load, as Design Example I.2 takes it.
        """
        keys = self.slab.keys
        sections = (
            section
            for each in self.sections.values()
            for section in each
            if section.moment < _AS_THE_LARGEST * each[0].moment
        )
        is_unplaced = self.anchors.typed and not self.anchors.zones and keys.anchors_spread is None
        if is_unplaced and any(section.share < 1 for section in sections):
            supposing = "the anchors are spread evenly from zero moment to the largest"
            adverse = [{"slab": keys.model_copy(update={"anchors_spread": True})}]
            remedy = (
                "Give the count of studs in each stretch, or type anchors_spread = false in [slab] if each "
                "load has the anchors that it needs between it and zero moment."
            )
            title = "Placing of the anchors"
            self.trace.doubt(Doubt("anchor-placing", title, supposing, adverse, remedy, rules.I8_2C))

    def _weaker(self, sections: Sequence[Section], checked: float | None = None) -> list[Section]:
        """Without those that have both less moment and more anchors than another."""
        kept: list[Section] = []
        for section in sections:
            checked = self.worth(section) if checked is None else checked
            if self.worth(section) < checked:
                kept.append(section)
                checked = self.worth(section)
        return kept

    def _lesser(self, section: Section) -> Step:
        with self.trace.aside(FEWER_STUDS), self.trace.of_part("fewer studs"):
            return self.strength_at(section)

    def check_ductility(self, *, is_uniform: bool = False) -> None:
        """At each peak. `is_uniform` is for a simple span whose loads all cover it evenly."""
        if not self.anchors.are_described:
            return
        for combination, sections in self.sections.items():
            with self.trace.scope(DUCTILITY, combination=combination):
                for section in sections:
                    if section.is_peak and self.worth(section):
                        self._check_ductility(section, is_uniform)

    def _check_ductility(self, section: Section, is_uniform: bool) -> None:
        trace, plastic = self.trace, self.plastic(section)
        assert plastic
        with trace.aside(DUCTILITY):
            eta = trace.apply(rules.DEGREE, plastic, C_f=trace.apply(rules.FULL_FORCE, plastic))
            is_anchored = eta.value >= 0.5 or trace.holds(rules.IS_ANCHORED, eta=eta)
            is_ductile = is_anchored and self._is_ductile(section, eta)
            tests = trace.take_branches()
        if section.moment >= max(each[0].moment for each in self.sections.values() if each):
            trace.show(*tests)
        if is_ductile:
            return
        M_c = self.bare_strength
        if is_anchored and is_uniform and section.moment > M_c.value:
            M_c = max(M_c, self._slip_limited(plastic), key=lambda strength: strength.value)
        trace.check(
            "stud-ductility", DUCTILITY, section.read(), M_c,
            source=rules.DUCTILITY, incomplete_if_exceeded=_NOT_DUCTILE if is_anchored else _TOO_FEW,
        )  # fmt: skip

    def _is_ductile(self, section: Section, eta: Step) -> bool:
        trace, anchors = self.trace, self.anchors
        if trace.holds(rules.IS_HALF_COMPOSITE, eta=eta):
            return True
        L_max = trace.constant("L_max", 360.0, "in", "Longest span for any studs", rules.DUCTILITY)
        L = self.spans.length_of(spans_of(self.spans)[-1], trace)
        if trace.holds(rules.IS_SHORT, L=L, L_max=L_max):
            return True
        start, end = min(section.sides, key=lambda side: anchors.worth(*side) / (side[1] - side[0]))
        title = "Length from the largest moment to zero moment"
        L_v = trace.solved("L_sh", end - start, "in", title, "Geometry", uses=(self.spans.L,))
        q_min = trace.constant("q_min", 16 / 12, "kip/in", "Least such strength", rules.DUCTILITY)
        sum_Q_n = anchors.between(start, end)
        assert sum_Q_n
        q_n = trace.apply(rules.SHEAR_FLOW, sum_Q_n=sum_Q_n, L_v=L_v)
        return trace.holds(rules.IS_CLOSE, q_n=q_n, q_min=q_min)

    def _slip_limited(self, plastic: Layered) -> Step:
        trace, source = self.trace, rules.SLIP_LIMITED_MOMENT[0].source
        steps = {"L": self.spans.L, "S_u": trace.constant("S_u", 0.25, "in", "Slip capacity", source)}
        for equation in rules.SLIP_LIMITED_MOMENT:
            steps[equation.symbol] = trace.apply(equation, Layered(steps, plastic))
        return aisc360.available(self.slab.steel, steps["M_n_sc"], COMPOSITE_FLEXURE, "M_c_sc")
