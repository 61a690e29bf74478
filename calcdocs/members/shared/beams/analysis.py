"""Hands a member's loads to the beam solver, and reads its results as steps."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from calcdocs import moved
from calcdocs.analysis import beam
from calcdocs.analysis.common import station_range
from calcdocs.inputs.load_cases import load_type
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.amounts import AXIAL_SIGNS, Axis
from calcdocs.members.shared.beams import patterns, sides
from calcdocs.members.shared.beams.axial import axial_terms, total_of
from calcdocs.members.shared.beams.by_hand import Statics
from calcdocs.members.shared.beams.demand import QUARTERS
from calcdocs.members.shared.beams.solved import UNITS as UNITS
from calcdocs.members.shared.beams.solved import WHOLE as WHOLE
from calcdocs.members.shared.beams.solved import Solved as Solved
from calcdocs.members.shared.beams.solved import first_peak as first_peak
from calcdocs.members.shared.beams.solved import located as located
from calcdocs.members.shared.beams.solved import size as size
from calcdocs.members.shared.beams.working import SOLVER as SOLVER
from calcdocs.members.shared.loading import PlacedLoad, load_steps, strength_combinations
from calcdocs.members.shared.spans import Segment, Spans
from calcdocs.standards import mechanics
from calcdocs.standards.aisc360 import Sense
from calcdocs.standards.asce7.combinations import Combination
from calcdocs.standards.calc import Steel
from calcdocs.trace import Halt, Step

Cases = Mapping[str, Sequence[beam.Load]]


class Stiffness(NamedTuple):
    I: Step
    J: Step | None  # None where nothing twists the member
    C_w: Step | None


def section_stiffness(steel: Steel, *, twisted: bool) -> Stiffness:
    is_unsymmetric = steel.section.is_unsymmetric
    if is_unsymmetric:
        steel.trace.assume("The section is free to bend sideways, about its principal axes.")
    if twisted and steel.section.warps:
        steel.trace.show(steel["a"])
    return Stiffness(
        steel[f"I_{steel.section.table_axis('x')}u" if is_unsymmetric else "I_x"],
        steel["J"] if twisted else None,
        steel["C_w"] if twisted and steel.section.warps else None,
    )


class BeamAnalysis:
    """Solves every load case once. A mechanism is recorded as a failed check, and halts the member.

    `source` names the analysis on its steps. One that is not `reported` gives no extremes or reactions.
    `patterned` names the types of load to place bay by bay, as `patterns.LIVE` does. `strength` holds each
    pattern that can govern as a combination of its own. `combinations` takes those of another analysis.
    With `by_hand`, whatever statics gives is recorded as equations. `axis` is the one that `loads` bend.
    """

    def __init__(
        self, steel: Steel, design: Design, span: Spans, loads: Sequence[PlacedLoad],
        segments: Sequence[Segment], stiffness: Stiffness | None = None,
        *, source: str = SOLVER, reported: bool = True, patterned: Mapping[str, float] | None = None,
        combinations: Sequence[Combination] = (), by_hand: bool = False, axis: Axis = "x",
        is_upright: bool = False,
    ) -> None:  # fmt: skip
        self.source, self.reported, self.axis, self.is_upright = source, reported, axis, is_upright
        self.by_hand = by_hand and not steel.trace.is_trial
        self.steel, self.trace, self.design, self.span, self.loads = steel, steel.trace, design, span, loads
        self.both_axes = loads  # these decide which sides of a column are unloaded in turn
        self.is_twisted = span.R is not None or any(any(torque_of(load)) for load in loads)
        self.stiffness = stiffness or section_stiffness(steel, twisted=self.is_twisted)
        moduli = (steel["E"], steel["G"]) if self.stiffness.J else (steel["E"],)
        self.model = tuple(filter(None, (span.L, span.R, *moduli, *self.stiffness)))
        self.cases = tuple(dict.fromkeys(load.case for load in loads))
        shares = patterned if patterned and span.supports else {}
        self.patterned = {case: shares[load_type(case)] for case in self.cases if load_type(case) in shares}
        # The solver's cases, each load beside the one that it came from.
        self.applied: dict[str, list[tuple[PlacedLoad, beam.Load]]] = {case: [] for case in self.cases}
        for load in loads:
            self.applied[load.case] += [(load, each) for each in solver_loads(load)]
        for load in filter(sides.is_movable, loads):
            on_side = self.applied.setdefault(sides.case_of_side(load), [])
            on_side += [(load, each) for each in solver_loads(load)]
        self.statics = Statics.of(self.trace, span, steel["E"], self.stiffness.I) if self.by_hand else None
        self.parts = self._split_by_bay()
        self._sided_parts = [] if is_upright else self._split_by_side()
        self.solution = self._solve(segments)
        self._segments = segments
        self._stations: dict[Segment, slice] = {}
        own = isinstance(design.combinations, dict)
        combinations = combinations or self.with_patterns(
            strength_combinations(self.trace, design, loads), patterns.STRENGTH, unloaded=own
        )
        self.strength = [self.combine(each) for each in combinations]
        self.trace.assume(
            "Forces are from a first-order elastic analysis on rigid supports, with no shear deformation."
            + " Loads are vertical." * (not is_upright and all(load.is_vertical for load in loads))
        )
        if self.statics:
            self.trace.assume("Each result of statics agrees with the beam solver, which draws the diagrams.")
        if reported:
            self._report_totals()

    def combine(self, combination: Combination) -> Solved:
        compression, tension = (total_of(axial_terms(self.loads, combination, sign)) for sign in (1, -1))
        axial = compression or 0.0 - tension
        uses = (*self.model, *load_steps(self.loads, combination))
        return Solved(self, combination, self.solution.combine(patterns.weights_of(combination)), uses, axial)

    def with_patterns(
        self, combinations: Iterable[Combination], outputs: Sequence[int], *, unloaded: bool = False
    ) -> list[Combination]:
        """Each combination, followed by those of its patterns that can govern these outputs of the solver.

        A pattern that loads no bay is kept only if `unloaded`: ASCE 7's combinations include it already.
        """
        combinations = list(combinations)
        one_sided = [each for whole in combinations for each in sides.one_sided(self.both_axes, whole)]
        if not self.parts:
            return [*combinations, *one_sided]
        unloaded |= any(load.case in self.patterned and load.action in AXIAL_SIGNS for load in self.loads)
        unloaded |= any(self.patterned.values())
        named: dict[str, Combination] = {}
        for parts in filter(None, (self.parts, self._sided_parts)):
            found = patterns.Patterns(self.solution, parts, self.patterned, self.span.bays, self._segments)
            for pattern, is_empty in (pair for each in combinations for pair in found.of(each, outputs)):
                if unloaded or not is_empty:
                    named.setdefault(pattern.name, pattern)
        return [*named.values(), *one_sided]

    def reactions(self, case: str) -> list[patterns.ReactionRange]:
        """Unfactored, at each of `solution.restraints`, with the largest and least over the patterns."""
        return patterns.reaction_ranges(self.solution, case, self.parts, self.patterned.get(case, 0.0))

    def _split_by_bay(self) -> list[patterns.Part]:
        parts, length = [], self.span.L.value
        for case in self.patterned:
            for number, bay in enumerate(self.span.bays, 1):
                cut = [(load, patterns.on_bay(each, bay, length)) for load, each in self.applied[case]]
                if on_bay := [(load, each) for load, each in cut if each]:
                    parts.append(patterns.Part(case, number))
                    self.applied[parts[-1].name] = on_bay
        if parts:
            named = (f"{c}{' (full or half)' * bool(share)}" for c, share in self.patterned.items())
            self.trace.assume(
                f"Load of case {' and '.join(named)} is placed span by span, for the worst effect at each "
                "place. Spans and overhangs are numbered from the left."
            )
        return parts

    def _split_by_side(self) -> list[patterns.Part]:
        """One span may be loaded on one side, and the next on the other."""
        split: dict[patterns.Part, list[tuple[PlacedLoad, beam.Load]]] = {}
        for part in self.parts:
            for load, each in self.applied[part.name]:
                where = load.side.words if load.side and sides.is_movable(load) else "centered"
                split.setdefault(part._replace(side=where), []).append((load, each))
        if len(split) == len(self.parts):
            return []
        self.applied |= {part.name: loads for part, loads in split.items()}
        return list(split)

    def _solve(self, segments: Sequence[Segment]) -> beam.BeamSolution:
        span, (I, J, C_w), E = self.span, self.stiffness, self.steel["E"].value
        cases = {case: [each for _, each in pairs] for case, pairs in self.applied.items()}
        model = beam.Beam(
            span.L.value,
            EI=E * I.value,
            GJ=self.steel["G"].value * J.value if J else E * I.value,  # with no torque, any value will do
            ECw=E * C_w.value if C_w else 0.0,
            curvature=1 / span.R.value if span.R else 0.0,
            ends=span.ends,
            warping=span.warping,
            twist_restraints=span.twist_restraints,
            supports=span.supports,
        )
        stations = [
            s.start + share * (s.end - s.start) for s in segments for share in (0, *QUARTERS.values(), 1)
        ]
        return self._run(model, cases, stations)

    def _run(self, model: beam.Beam, cases: Cases, stations: Sequence[float]) -> beam.BeamSolution:
        try:
            return beam.solve(model, cases, stations)
        except beam.Mechanism as error:
            with self.trace.scope("Analysis"):
                halt = self.trace.attempt(self.trace.unstable, "Stability", str(error), self.source)
                self.trace.check("stability", "Stability", halt)
            raise Halt(halt) from None

    def stations_in(self, segment: Segment) -> slice:
        if segment not in self._stations:
            self._stations[segment] = station_range(self.solution.s, segment.start, segment.end)
        return self._stations[segment]

    @cached_property
    def hogs(self) -> bool:
        """Whether any strength combination has a negative moment."""
        return any(solved.moments(Sense.HOGGING).any() for solved in self.strength)

    def largest(self, field: str) -> float:
        """Over the strength combinations."""
        return max((float(solved.sizes(field).max()) for solved in self.strength), default=0.0)

    def _report_totals(self) -> None:
        trace, fields = self.trace, {"Mx": "M", "V": "V", "deflection": "deflection"}
        if self.is_twisted:
            fields |= {"T": "T", "twist": "twist"}
        if (compression := max((solved.compression for solved in self.strength), default=0)) > 0:
            trace.extremes["compression"] = compression
        trace.extremes |= {name: self.largest(field) for name, field in fields.items()}
        if self.is_twisted and self.steel.section.is_closed:
            trace.extremes["st_venant_stress"] = self.largest("T") / self.steel["C"].value
        trace.reactions += [
            {
                "combination": solved.combination.name,
                "at": r.at,
                "force": r.force,
                "moment": r.moment,
                "torque": r.torque,
            }
            for solved in self.strength
            for r in solved.result.reactions
        ]


def torque_of(load: PlacedLoad) -> tuple[float, float]:
    """The torque, or torque per length, at the start and the end of a load."""
    return load.sizes[0].value * load.torque_arm, load.sizes[1].value * load.torque_arm


def with_weight_at_centroid(steel: Steel, loads: Sequence[PlacedLoad]) -> Sequence[PlacedLoad]:
    """On a channel or an angle that carries torque, moves the self-weight off the shear center."""
    if not steel.section.has_offset_shear_center:
        return loads
    trace = steel.trace
    worst = max((sum(torque_of(load)) * (load.end - load.start or 1) for load in loads), key=abs)
    if not any(any(torque_of(load)) for load in loads):
        trace.assume(
            f"The loads and self-weight pass through the shear center, which on this {steel.family} is not "
            "the centroid, or else the member is held against twist where they act."
        )
        return loads
    trace.show(x_o := steel[f"{steel.section.table_axis('x')}_o"])
    if not (weights := [load for load in loads if load.is_self_weight and load.action == "uniform"]):
        return loads
    trace.assume("Self-weight acts at the centroid, taken on the side that adds to the largest torque.")
    with trace.aside("Section properties"):
        arm = x_o if worst >= 0 else trace.apply(mechanics.OPPOSITE_SIDE, x_o=x_o)
    return [replace(load, eccentricity=arm) if load in weights else load for load in loads]


def solver_loads(load: PlacedLoad) -> Iterator[beam.Load]:
    first, last = (step.value for step in load.sizes)
    if load.action == "point":
        yield beam.PointForce(load.start, first)
    elif load.action == "moment":
        yield beam.PointMoment(load.start, first)
    elif load.action == "uniform":
        yield beam.LineForce(load.start, load.end, first, last)
    if any(torques := torque_of(load)):
        is_point = load.start == load.end
        yield (
            beam.PointTorque(load.start, torques[0])
            if is_point
            else beam.LineTorque(load.start, load.end, *torques)
        )


moved.keep_old_names(__name__)
