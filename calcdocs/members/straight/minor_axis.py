"""Bending about y from loads: a second analysis, whose forces join those about x."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from calcdocs.members.shared.beams import figures, movement, patterns, sides
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Solved, Stiffness
from calcdocs.members.shared.beams.demand import FORCES, Demand
from calcdocs.members.shared.beams.doubts import doubt_moment_factor, is_loaded_in_span
from calcdocs.members.shared.spans import Segment
from calcdocs.members.straight.analyzed_doubts import doubt_effective_length
from calcdocs.members.straight.geometry import Geometry
from calcdocs.standards.calc import Steel
from calcdocs.trace import Doubt, Step
from calcdocs.trace.figures import Figure
from calcdocs.trace.rounding import for_ranking

_FIELDS = {"My": "M", "V_minor": "V"}


class MinorAxis:
    """`held` are the member's own supports; the analysis also has those of `supports_y`."""

    def __init__(self, major: BeamAnalysis, geometry: Geometry) -> None:
        self.major, self.geometry, self.member, self.trace = major, geometry, geometry.member, major.trace
        steel, self.rods = major.steel, geometry.minor_supports
        self.held = replace(major.span, ends=self.member.ends_y or self.member.ends)
        span = replace(
            self.held, supports=tuple(sorted((*self.held.supports, *self.rods))), twist_restraints=()
        )
        whole = [s.combination for s in major.strength if not isinstance(s.combination, patterns.Patterned)]
        self.analysis = analysis = BeamAnalysis(
            steel, major.design, span, [load.about_y for load in major.loads],
            [Segment(bay.start, bay.end, None) for bay in span.bays], Stiffness(_inertia(steel), None, None),
            reported=False, patterned=major.patterned, combinations=whole, by_hand=True, axis="y",
            is_upright=major.is_upright,
        )  # fmt: skip
        analysis.both_axes = major.loads
        every = analysis.with_patterns(whole, patterns.STRENGTH, unloaded=True)
        analysis.strength = [analysis.combine(each) for each in every]
        self._alike: dict[Hashable, list[Solved]] = {}
        for solved in analysis.strength:
            self._alike.setdefault(_apart_from_bays(solved), []).append(solved)
        self.trace.extremes |= {key: analysis.largest(field) for key, field in _FIELDS.items()}
        self._state_assumptions()

    def added_to(self, demands: Sequence[Demand]) -> list[Demand]:
        """Each takes the largest moment and shear about y, of any pattern and anywhere along the member."""
        return [
            replace(demand, forces={**demand.forces, **self._forces(solved)})
            for solved, demand in zip(self.major.strength, demands, strict=True)
        ]

    def _forces(self, major: Solved) -> dict[str, Step]:
        forces = {}
        with self.trace.scope("Analysis about y", combination=major.combination.name):
            for key, field in _FIELDS.items():
                if (solved := self._worst(major, field)).has(field):
                    forces[key] = solved.peak(field, *FORCES[key])
        return forces

    def _worst(self, major: Solved, field: str) -> Solved:
        alike = self._alike[_apart_from_bays(major)]
        return max(alike, key=lambda solved: for_ranking(solved.sizes(field).max()))

    def check_deflection(self) -> None:
        limits, spans = self.member.limits, self.major.span
        if limits.deflection or limits.live_deflection:
            self.trace.assume("The deflection about each axis is held to the limit; their resultant is not.")
            bays = [(bay.start, bay.end, spans.length_of(bay, self.trace)) for bay in spans.bays]
            movement.check_deflection(self.analysis, limits, self.geometry, bays)

    def figures(self, major: Solved) -> list[Figure]:
        """In the combination that governs, unless that has no bending about y."""
        solved, span = self._worst(major, "M"), self.analysis.span
        if not solved.has("M"):
            solved = max(self.analysis.strength, key=lambda each: for_ranking(each.sizes("M").max()))
        tables = figures.reaction_tables(self.analysis)
        if self.rods or self.major.span.twist_restraints:
            lettered = "The supports about y are lettered afresh, from the left end."
            tables = [replace(table, note=f"{table.note} {lettered}") for table in tables]
        gridlines = (0.0, *span.supports, span.L.value)
        return [*figures.diagrams(solved, gridlines), *tables, *figures.equilibrium_table(solved)]

    def raise_doubts(self) -> None:
        member, analysis = self.member, self.analysis
        if self.trace.is_trial:
            return
        if member.ends_y is None and "fixed" in member.ends and "free" not in member.ends:
            remedy = 'Type ends_y = ["pinned", "pinned"], or "fixed" for an end that is held about y too.'
            adverse = [{"ends_y": ("pinned", "pinned")}]
            supposing = "the ends are pinned about y"
            self.trace.doubt(
                Doubt("minor-ends", "Ends about y", supposing, adverse, remedy, "Input", moves_reactions=True)
            )
        if compressed := [solved for solved in analysis.strength if solved.compression > 0]:
            doubt_moment_factor(member.Cm, analysis, compressed)
            # A brace that shortens Lcy but gives the loads no support leaves the amplifier too small.
            if is_loaded_in_span(analysis) or analysis.span.free_ends:
                doubt_effective_length(member, analysis)

    def _state_assumptions(self) -> None:
        self.trace.assume(
            "The largest moment about y is combined with that about x in every segment. Braces and deck "
            "carry none of the load about y."
        )
        if self.rods:
            self.trace.exclude("the supports about y alone, such as sag rods, and what holds them")
            self.trace.assume("The reactions that other members take are those without the supports about y.")


def _apart_from_bays(solved: Solved) -> Hashable:
    return frozenset(solved.combination.factors.items()), sides.absent_in(solved.combination)


def _inertia(steel: Steel) -> Step:
    return steel[f"I_{steel.section.table_axis('y')}u" if steel.section.is_unsymmetric else "I_y"]
