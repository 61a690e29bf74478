"""The eigenvalue analysis as a second opinion, which can lower C_b or F_e and never raises them."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdocs.analysis.buckling import Actions, Buckled, discretized
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Solved
from calcdocs.members.shared.beams.demand import Demand, SegmentDemand
from calcdocs.members.shared.beams.restraints import (
    AGREES,
    Hold,
    Layout,
    Restraints,
    can_buckle_sideways,
)
from calcdocs.members.shared.beams.thin_walled import SOLVER, ThinWalled
from calcdocs.standards import aisc360, stability
from calcdocs.standards.aisc360 import Sense
from calcdocs.trace import Kind, Quantity, Step
from calcdocs.trace.rounding import for_ranking

TOPIC = "Buckling analysis"
_HEIGHTS = {"top": "on top", "shear-center": "at the shear center", "bottom": "at the bottom"}
_STRENGTH_CHECKS = ("flexure", "compression", "interaction")  # and each id that ends in "-buckling"


class Critical(NamedTuple):
    """An unbraced length that drives the mode, with the hand value that the analysis is held against."""

    part: SegmentDemand
    sense: Sense
    factor: float  # on the bending alone


class LateralBuckling:
    """Call `revised` before the strength checks, and `confirm` after them."""

    def __init__(self, analysis: BeamAnalysis, restraints: Restraints) -> None:
        self.analysis, self.restraints = analysis, restraints
        self.steel, self.trace = analysis.steel, analysis.trace
        self.section = ThinWalled(self.steel)
        self.critical: dict[Solved, list[Critical]] = {}
        self.compared: list[tuple[Critical, Step, Step]] = []  # with M_cr and C_b, for the sheet
        self.lowest: tuple[Solved, Step] | None = None
        self._marks = sorted({load.start for load in analysis.loads if load.start == load.end})
        self._found: dict[tuple[Solved, bool, float], Buckled] = {}

    @property
    def held(self) -> str:
        is_braced = any((*self.restraints.layouts, *(self.restraints.in_compression or ())))
        return f"Supports hold sway and twist{', and each brace holds one flange sideways' * is_braced}."

    def solve(self, layouts: Sequence[Layout], actions: Actions) -> Buckled:
        span, warps = self.analysis.span, self.restraints.root_warps
        bars = (self.section.bar(span, layout, self._marks, root_warps=warps) for layout in layouts)
        return min((discretized(bar).buckle(actions) for bar in bars), key=lambda each: each.factor)

    def under(self, solved: Solved, *, axial: bool = True, amplifier: float = 1.0) -> Buckled:
        """A combination's buckling, with its axial force or without. `amplifier` multiplies the moments."""
        restraints = self.restraints
        layouts = restraints.in_compression if solved.compression > 0 else restraints.layouts
        axial = axial and bool(solved.compression) and restraints.in_compression is not None
        if (key := (solved, axial, amplifier)) not in self._found:
            actions = self.section.actions(solved, restraints.load_height)._replace(
                M=amplifier * solved.result.M
            )
            self._found[key] = (
                self.solve(layouts, actions)
                if axial and layouts
                else self.solve(restraints.layouts, actions._replace(compression=0.0))
            )
        return self._found[key]

    def revised(self, demands: Sequence[Demand]) -> list[Demand]:
        """With C_b from the analysis, in the unbraced lengths that buckle, where it is the lower."""
        return [self._revised(*pair) for pair in zip(self.analysis.strength, demands, strict=True)]

    def _revised(self, solved: Solved, demand: Demand) -> Demand:
        lowered = {}
        for critical in self.critical.setdefault(solved, self._critical(solved, demand)):
            part = critical.part
            assert part.C_b and part.segment.L_b
            M_ocr = self.section.uniform_moment_value(part.segment.L_b.value, critical.sense)
            if critical.factor * part.forces["Mx"].value < AGREES * part.C_b.value * M_ocr:
                _, by_analysis = self._work(solved, critical)
                with self.trace.scope(TOPIC, combination=demand.combination, segment=part.segment.number):
                    C_b = self.trace.least(
                        "C_bu", (part.C_b, by_analysis), "Modification factor used", SOLVER
                    )
                lowered[part] = replace(part, C_b=C_b)
        return replace(demand, segments=[lowered.get(part, part) for part in demand.segments])

    def _critical(self, solved: Solved, demand: Demand) -> list[Critical]:
        parts = [p for p in demand.segments if p.segment.L_b and p.C_b and p.C_b.kind is not Kind.HALT]
        if not parts or math.isinf((buckled := self.under(solved, axial=False)).factor):
            return []
        points, has_bottom = (
            buckled.model.mesh.points,
            any(p.segment.is_bottom_flange for p in demand.segments),
        )
        drives: dict[SegmentDemand, tuple[float, Sense]] = {}
        for part in parts:
            inside = (points > part.segment.start) & (points < part.segment.end)
            only = part.segment.sense or (Sense.SAGGING if has_bottom else None)
            works = {s: float(buckled.work[inside & (s.sign * buckled.moments > 0)].sum()) for s in Sense}
            sense = only or max(works, key=works.__getitem__)
            drives[part] = works[sense], sense
        most = max(work for work, _ in drives.values())
        # The work of all the actions is 1/factor. A length with next to none of it is not the cause.
        least = max(most / 2, 0.02 / buckled.factor)
        return [
            Critical(part, sense, buckled.factor) for part, (work, sense) in drives.items() if work > least
        ]

    def _work(self, solved: Solved, critical: Critical) -> tuple[Step, Step]:
        trace, part = self.trace, critical.part
        assert part.segment.L_b
        with trace.scope(TOPIC, combination=solved.combination.name):
            factor = self._factor_step(solved, critical.factor, axial=False)
            with trace.scope(segment=part.segment.number):
                M_cr = trace.apply(
                    stability.BUCKLING_MOMENT, lambda_b=factor, M=part.forces["Mx"], symbol="M_cre"
                )
                M_ocr = self.section.uniform_moment(part.segment.L_b, critical.sense)
                return M_cr, trace.apply(stability.MOMENT_GRADIENT, M_cr=M_cr, M_ocr=M_ocr, symbol="C_be")

    def _factor_step(self, solved: Solved, factor: float, *, axial: bool) -> Step:
        is_whole = not solved.compression or (axial and self.restraints.in_compression is not None)
        symbol, title = ("lambda_cr", "these loads") if is_whole else ("lambda_crb", "the bending alone")
        return self.step(solved, symbol, factor, "", f"Elastic buckling factor on {title}")

    def step(self, solved: Solved, symbol: str, value: float, unit: str, title: str, note: str = "") -> Step:
        height, uses = self.restraints.load_height, [*solved.uses, *self.section.steps.values()]
        if isinstance(height, Quantity):
            with self.trace.aside(""):
                uses.append(self.trace.input("a_load", height, "Height of the loads above the shear center"))
        return self.trace.solved(symbol, value, unit, title, SOLVER, uses=dict.fromkeys(uses), note=note)

    def confirm(self, since: int) -> None:
        """Reports the lowest factor. It is a check only where the checks from `since` on are less severe."""
        trace, factors = self.trace, {solved: self.under(solved).factor for solved in self.analysis.strength}
        ratios: dict[str | None, float] = {}
        for check in trace.checks[since:]:
            if check.id in _STRENGTH_CHECKS or check.id.endswith("-buckling"):
                ratios[check.combination] = max(ratios.get(check.combination, 0.0), check.ratio or 0.0)
        margin = 1 / aisc360.FLEXURE.phi if self.steel.method == "LRFD" else aisc360.FLEXURE.omega
        for solved, factor in factors.items():
            if AGREES * margin / factor > ratios.get(solved.combination.name, 0.0):
                self._check(solved, factor)
        lowest = min(factors, key=lambda solved: for_ranking(factors[solved]), default=None)
        if lowest and math.isfinite(factors[lowest]) and not trace.is_trial:
            self._report(lowest, factors[lowest])

    def _check(self, solved: Solved, factor: float) -> None:
        trace, title = self.trace, "Elastic buckling, by analysis"
        with trace.scope(TOPIC, combination=solved.combination.name):
            step = self._factor_step(solved, factor, axial=True)
            available = aisc360.available(
                self.steel, step, aisc360.FLEXURE, "lambda_c", "Available factor on the loads"
            )
            required = trace.constant("lambda_req", 1.0, "", "Required factor on the loads", SOLVER)
            trace.check("lateral-buckling", title, required, available, source=SOLVER)

    def _report(self, solved: Solved, factor: float) -> None:
        trace, height = self.trace, self.restraints.load_height
        trace.extremes["buckling_factor"] = min(factor, trace.extremes.get("buckling_factor", math.inf))
        where = f"{height.typed} above the shear center" if isinstance(height, Quantity) else _HEIGHTS[height]
        trace.assume(
            f"In the buckling analysis the loads act {where}, and self-weight at the centroid. " + self.held
        )
        with trace.scope(TOPIC, combination=solved.combination.name):
            self.lowest = solved, self._factor_step(solved, factor, axial=True)
        for critical in self.critical.get(solved, ()):
            self.compared.append((critical, *self._work(solved, critical)))
        trace.show(self.lowest[1], *(C_b for *_, C_b in self.compared))


def lateral_buckling(analysis: BeamAnalysis, restraints: Restraints) -> LateralBuckling | None:
    """None where there is no such mode, as in a floor beam that only sags under its deck."""
    is_held = all(
        Hold(bay.start, bay.end, "top-flange") in restraints.layouts[0] for bay in analysis.span.bays
    )
    only_sags = not (
        analysis.hogs or analysis.is_twisted or any(each.compression > 0 for each in analysis.strength)
    )
    if is_held and only_sags and restraints.load_height == "top":
        return None
    return LateralBuckling(analysis, restraints) if can_buckle_sideways(analysis.steel) else None
