"""Hands on the reactions of an analyzed beam or column."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdocs.analysis import beam
from calcdocs.inputs.load_cases import UPLIFT, load_type
from calcdocs.members.shared import reactions
from calcdocs.members.shared.amounts import PlacedLoad
from calcdocs.members.shared.beams import sides
from calcdocs.members.shared.beams.analysis import BeamAnalysis, solver_loads
from calcdocs.members.shared.beams.by_hand import Statics, pieces_of
from calcdocs.members.shared.beams.figures import support_labels
from calcdocs.members.shared.beams.patterns import LIVE_AND_SNOW, on_bay
from calcdocs.members.shared.beams.working import Working
from calcdocs.members.shared.spans import Spans
from calcdocs.standards.algebra import Sum
from calcdocs.standards.beam_formulas import reaction, total_force
from calcdocs.trace import Step
from calcdocs.trace.links import TRIBUTARY, Support

Part = list[tuple[PlacedLoad, beam.Load]]  # loads that a pattern places together


class Plane(NamedTuple):
    """The supports in one plane of bending, and the names of the force and the moment that they give."""

    span: Spans
    force: str
    moment: str
    is_minor: bool = False  # it takes the loads that bend the member about y

    def loads(self, load: PlacedLoad) -> Part:
        """Torque is carried in the first plane, whichever way the load acts."""
        own = load.about_y if self.is_minor else load
        return [(own, each) for each in solver_loads(own)]


def hand_on(
    analysis: BeamAnalysis, loads: Sequence[PlacedLoad] = (),
    *, is_column: bool = False, spans: Sequence[Spans] = (), partial_snow: bool = False,
) -> None:  # fmt: skip
    """`loads` are the member's own, where the analysis is of only some of them, or of their components.

    `spans` are the supports against loads about x and about y, if there are both. `partial_snow` patterns
    snow that the member only tries so, since those that carry it cannot try that for themselves.
    """
    model, loads = analysis.solution.beam, loads or analysis.loads
    major, *minor = spans or (analysis.span,)
    planes = [Plane(major, "lateral" if is_column else "force", "moment")]
    planes += [Plane(span, "lateral_y" if is_column else "lateral", "lateral_moment", True) for span in minor]

    def bears(at: float) -> bool:
        is_held = (0, model.length, *model.supports)
        return at == 0 if is_column else any(abs(at - held) < 1e-6 * model.length for held in is_held)

    supports = [Support(letter, at, bears(at)) for at, letter in support_labels(analysis)]
    loads = sides.with_partial_snow(loads) if partial_snow else loads
    patterned = analysis.patterned | {load.case: load.stays for load in loads if sides.is_movable(load)}
    if partial_snow and major.supports:
        patterned |= {load.case: LIVE_AND_SNOW["S"] for load in loads if load_type(load.case) == "S"}
    responses = _Responses(analysis, planes, set(patterned))
    analyzed = reactions.Analyzed(
        supports, responses.solve, analysis.source, analysis.model, model.length, patterned, is_column,
        responses.by_statics,
    )  # fmt: skip
    reactions.hand_on(analysis.trace, loads, analyzed)


def _lever_share(load: beam.Load, here: float, other: float | None) -> float:
    """What a simple span from `here` to `other` brings here; with no other end, all of the load."""

    def share(at: float) -> float:
        return 1.0 if other is None else (at - other) / (here - other)

    if not isinstance(load, beam.LineForce):
        return load.value * share(load.at) if isinstance(load, beam.PointForce) else 0.0
    near, far = share(load.start), share(load.end)
    weighted = load.start_value * (2 * near + far) + load.end_value * (near + 2 * far)
    return weighted * (load.end - load.start) / 6


class _Responses:
    def __init__(self, analysis: BeamAnalysis, planes: Sequence[Plane], patterned: set[str]) -> None:
        self.analysis, self.planes, self.patterned = analysis, planes, patterned
        self.written: dict[Hashable, Step | None] = {}
        E, I = analysis.steel["E"], analysis.stiffness.I
        self.statics = [
            Statics.of(analysis.trace, p.span, E, I) if analysis.by_hand else None for p in planes
        ]

    def solve(self, groups: Sequence[Sequence[PlacedLoad]]) -> list[list[reactions.Response]]:
        found: list[list[list[dict[str, float]]]] = []
        for plane in self.planes:
            parts = [self._parts(group, plane) for group in groups]
            flat = ([each for _, each in part] for bays in parts for part in bays)
            model = replace(self.analysis.solution.beam, ends=plane.span.ends)
            rows = iter(beam.solve(model, {str(n): part for n, part in enumerate(flat)}).reactions.tolist())
            found = found or [
                [[{} for _ in self.analysis.solution.restraints] for _ in bays] for bays in parts
            ]
            names = (plane.force, plane.moment, "torque")[: 2 if plane.is_minor else 3]
            for response in (response for bays in found for response in bays):
                for support, row in zip(response, next(rows), strict=True):
                    support.update(zip(names, row, strict=False))
        return [list(bays) for bays in found]

    def by_statics(self, wanted: reactions.Wanted) -> Step | None:
        if wanted.action == TRIBUTARY and (area := self._geometric_area(wanted)):
            return area
        action = "force" if wanted.action == TRIBUTARY else wanted.action
        for plane, statics in zip(self.planes, self.statics, strict=True):
            if statics and action in (plane.force, plane.moment):
                pieces = [
                    piece
                    for loads, shares in wanted.causes
                    for part, share in zip(self._parts(loads, plane), shares, strict=True)
                    for piece in pieces_of(share, part)
                ]
                working = Working(self.analysis.trace, statics.steps)
                kind = "force" if action == plane.force else "moment"
                formula = statics.reaction(wanted.support.at, kind, statics.loads(working, pieces))
                terms = max((abs(working.value(term)) for term in formula.split(1)), default=0.0)
                named = (wanted.symbol, wanted.unit, wanted.title)
                identity = working.identity(formula)
                if mirrored := self.written.get(identity):  # the second end of a symmetric beam
                    formula = working.name(mirrored)
                step = working.result(*named, formula, wanted.value, terms, wanted.note)
                self.written.setdefault(identity, step)
                return step
        return None

    def _geometric_area(self, wanted: reactions.Wanted) -> Step | None:
        """With each span simple, if that is less. Continuity draws load to a support, but not floor."""
        plane, at, analysis = self.planes[0], wanted.support.at, self.analysis
        span, loads = (
            plane.span,
            [pair for loads, _ in wanted.causes for load in loads for pair in plane.loads(load)],
        )
        if not span.supports and "fixed" not in span.ends:
            return None
        beside = {
            bay: [(load, cut) for load, each in loads if (cut := on_bay(each, bay, span.L.value))]
            for bay in span.bays
            if min(abs(at - bay.start), abs(at - bay.end)) < 1e-6 * span.L.value
        }
        far = {
            bay: None if span.has_free_end(bay) else max(bay.start, bay.end, key=lambda end: abs(end - at))
            for bay in beside
        }
        area = sum(_lever_share(cut, at, far[bay]) for bay, part in beside.items() for _, cut in part)
        if area > wanted.value * (1 - 1e-6):
            return None
        held = sorted({*span.supports, *(end for bay in beside for end in bay[:2])})
        statics = Statics(analysis.trace, span, held, (analysis.steel["E"], analysis.stiffness.I))
        working, places = (
            Working(analysis.trace, statics.steps),
            dict(zip(held, statics.supports, strict=True)),
        )
        here, formula = places[min(held, key=lambda end: abs(end - at))], Sum()
        for bay, part in beside.items():
            own, other = statics.loads(working, pieces_of(1.0, part)), far[bay]
            formula += total_force(own) if other is None else reaction(here, places[other], own)
        note = "Each span is taken as simply supported."
        return working.result(wanted.symbol, wanted.unit, wanted.title, formula, area, wanted.value, note)

    def _parts(self, group: Sequence[PlacedLoad], plane: Plane) -> list[Part]:
        """Of a patterned case, what is on each bay and on each side of the member. Otherwise the whole."""
        span, whole = self.analysis.span, [pair for load in group for pair in plane.loads(load)]
        if not {group[0].case, group[0].case.removesuffix(UPLIFT)} & self.patterned:
            return [whole]
        return [
            [
                (load, cut)
                for load, each in whole
                if load.side == side and (cut := on_bay(each, bay, span.L.value))
            ]
            for side in dict.fromkeys((None, *(load.side for load in group)))
            for bay in span.bays
        ]
