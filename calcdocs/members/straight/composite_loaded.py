"""A straight composite beam with `[[loads]]`: the analysis of each stage."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from calcdocs.inputs.demand import COMBINED, CONSTRUCTION
from calcdocs.inputs.settings import Design
from calcdocs.inputs.slab import CompositeKeys
from calcdocs.members.shared.beams import movement
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Stiffness, section_stiffness, torque_of
from calcdocs.members.shared.composite.anchors import point_loads
from calcdocs.members.shared.composite.deflection import Deflection, lower_bound_inertia
from calcdocs.members.shared.composite.overhangs import check_overhung_deflection, is_overhung_span
from calcdocs.members.shared.composite.regions import sections_of
from calcdocs.members.shared.composite.stage import (
    WET_CASES,
    construction_stage,
    doubt_missing_loads,
    with_basic_combinations,
)
from calcdocs.members.shared.loading import PlacedLoad
from calcdocs.members.straight.composite import CompositeBeam
from calcdocs.members.straight.geometry import Geometry
from calcdocs.members.straight.model import StraightMember
from calcdocs.standards.calc import Steel
from calcdocs.trace import Halt, Symbols

CheckAnalyzed = Callable[[StraightMember, Steel, Geometry, BeamAnalysis], object]


class LoadedComposite(CompositeBeam):
    """Analyze with `stiffness`, and check on `geometry`, between `read_analysis` and `finish`."""

    def __init__(
        self, member: CompositeKeys, steel: Steel, design: Design, wet: Geometry, loads: Sequence[PlacedLoad]
    ) -> None:
        super().__init__(member, steel, wet, point_loads(loads, wet.L.value))
        self.design, self.loads, spans = design, loads, wet.spans
        self.bare: BeamAnalysis | None = None
        self.is_simple = spans.ends == ("pinned", "pinned") and not spans.supports
        self.is_uniform = self.is_simple and all(map(self._covers_the_span, loads))

    def _covers_the_span(self, load: PlacedLoad) -> bool:
        is_even = load.sizes[0].value == load.sizes[1].value and load.end - load.start == self.wet.L.value
        return load.action == "uniform" and is_even

    def check_construction(self, check_analyzed: CheckAnalyzed) -> None:
        """Cases D and C on the bare steel, in the basic combinations whatever the project's are."""
        doubt_missing_loads(self.slab, self.member.loads, self.loads)
        if self.slab.keys.shored or self.loads[0].case == COMBINED:
            return
        wet, loads = self.wet, [load for load in self.loads if load.case in WET_CASES]
        if loads:
            self.trace.assume(
                "The bare steel carries cases D and C, braced as Lb or braces states. "
                "Every other case comes after the concrete has hardened."
            )
            basic = with_basic_combinations(self.design)
            with construction_stage(self.trace):
                self.bare = BeamAnalysis(
                    self.steel, basic, wet.spans, loads, wet.segments,
                    reported=False, patterned=WET_CASES, by_hand=True,
                )  # fmt: skip
                check_analyzed(wet.member, self.steel, wet, self.bare)
            self.doubt_deck_bracing()

    @property
    def stiffness(self) -> Stiffness:
        bare = section_stiffness(self.steel, twisted=any(any(torque_of(load)) for load in self.loads))
        if self.is_simple:
            with suppress(Halt):  # the check of flexure reports it
                L = self.wet.L.value
                weaker = min(((0, L / 2), (L / 2, L)), key=lambda half: self.anchors.worth(*half))
                return bare._replace(I=lower_bound_inertia(self.sagging, weaker))
        return bare

    def read_analysis(self, analysis: BeamAnalysis) -> None:
        if not self.slab.keys.shored:
            analysis.strength = [
                solved for solved in analysis.strength if CONSTRUCTION not in solved.combination.factors
            ] or analysis.strength
        self.sagging.sections = {solved.combination.name: sections_of(solved) for solved in analysis.strength}
        if self.loads[0].case == COMBINED:
            with self.trace.scope("Analysis", combination=COMBINED):
                moments = {name: each[0].read() for name, each in self.sagging.sections.items() if each}
            self.check_stage_by_moment(moments)

    def check_deflection(self, analysis: BeamAnalysis, lengths: Symbols) -> None:
        if self.is_simple:
            Deflection(self.member, self.sagging, analysis, self.bare, lengths).check()
            return
        if is_overhung_span(analysis):
            check_overhung_deflection(self.sagging, analysis, self.member.limits)
            return
        self.trace.assume(
            "This is not a simple span, so it is analyzed with the stiffness of the steel alone. "
            "Its deflections count on neither the slab nor any camber."
        )
        movement.check_deflection(analysis, self.member.limits, lengths)
