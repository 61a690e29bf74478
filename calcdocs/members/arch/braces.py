"""The force and the stiffness that each brace of an arch needs."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calcdocs.members.arch.checks import ArchChecks
from calcdocs.standards.curvature import arch_stability
from calcdocs.standards.curvature.cold_bending import size_across
from calcdocs.trace import Equation, Kind, Step
from calcdocs.trace.rounding import for_ranking

TOPIC = "For the braces, the supports and the bender"


class BraceNeeds(NamedTuple):
    """For stability alone. The brace is numbered by the segment on its left."""

    number: int
    force: Step
    stiffness: Step
    torque: Step
    twist_stiffness: Step


class _Loading(NamedTuple):
    combination: str | None
    known: dict[str, Step]

    @property
    def present(self) -> tuple[bool, bool]:
        return "P_r" in self.known, "M_r" in self.known


def brace_needs(checks: ArchChecks) -> list[BraceNeeds]:
    """Each brace with forces beside it. Only the one that needs the most stiffness is worked on the sheet."""
    trace, steel, segments = checks.trace, checks.steel, checks.strength.geometry.segments
    if trace.is_trial:
        return []
    needs, loaded = [], {number for demand in checks.demands for number in demand.segments}
    h = (
        steel["h_o"]
        if steel.section.warps
        else max(size_across(steel, "x"), size_across(steel, "y"), key=_size)
    )
    for number in range(1, len(segments)):
        sides = sorted((number - 1, number), key=lambda index: index + 1 not in loaded)
        L_br = min((segments[index].L_db for index in sides), key=_size)
        if loadings := [_Loading(c, known | {"h": h, "L_br": L_br}) for c, known in _beside(checks, number)]:
            stiffnesses = {
                key: one
                for (method, key), one in arch_stability.BRACE_STIFFNESS.items()
                if method == steel.method
            }
            P_br, M_br = _worst(checks, loadings, arch_stability.BRACE_FORCE, arch_stability.BRACE_TORQUE)
            beta, beta_T = _worst(checks, loadings, stiffnesses, arch_stability.BRACE_TWIST_STIFFNESS)
            needs.append(BraceNeeds(number, P_br, beta, M_br, beta_T))
    if needs:
        stiffest = max(needs, key=lambda each: _size(each.stiffness))
        trace.show(stiffest.force, stiffest.stiffness)
    return needs


def _size(step: Step) -> float:
    return for_ranking(step.value)


def _beside(checks: ArchChecks, number: int) -> Iterator[tuple[str | None, dict[str, Step]]]:
    """In each combination, the larger compression and the larger moment of the two segments."""
    for demand in checks.demands:
        places = [(demand.combination, each) for each in (number, number + 1) if each in demand.segments]
        candidates = {
            "P_r": [demand.segments[each].forces.get("compression") for _, each in places],
            "M_r": [check.demand for place in places for check in checks.moments.get(place, {}).values()],
        }
        found = {symbol: [step for step in steps if step] for symbol, steps in candidates.items()}
        is_stable = all(step.kind is not Kind.HALT for step in found["M_r"])
        if is_stable and any(found.values()):
            yield (
                demand.combination,
                {symbol: max(steps, key=_size) for symbol, steps in found.items() if steps},
            )


def _worst(
    checks: ArchChecks,
    loadings: list[_Loading],
    formulas: Mapping[tuple[bool, bool], Equation],
    twisting: Equation,
) -> tuple[Step, Step]:
    def value(loading: _Loading) -> float:
        sizes = {symbol: _size(step) for symbol, step in loading.known.items()}
        return formulas[loading.present].expression.evaluate(sizes)

    trace, worst = checks.trace, max(loadings, key=value)
    with trace.scope(TOPIC, combination=worst.combination):
        lateral = trace.apply(formulas[worst.present], worst.known)
        return lateral, trace.apply(twisting, {lateral.symbol: lateral, "h": worst.known["h"]})
