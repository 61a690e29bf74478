"""Snow and live load on half of an arch, which bends it far more than the same load on all of it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from string import digits

import numpy as np

from calcdocs.analysis import frame
from calcdocs.analysis.common import SAME_POINT, Array
from calcdocs.analysis.frame.model import Force
from calcdocs.inputs.load_cases import HALVES
from calcdocs.members.arch.model import ArchMember
from calcdocs.members.shared.amounts import PlacedLoad
from calcdocs.members.shared.beams.patterns import LIVE, LIVE_AND_SNOW, Patterned
from calcdocs.publications import ASCE7
from calcdocs.standards.asce7.combinations import Combination
from calcdocs.trace import Doubt, Trace

# An alternative is unbalanced if its halves differ by this share of the heaviest half of any snow case.
_UNEVEN = 0.2

UNBALANCED_SNOW = Doubt(
    "unbalanced-snow",
    "Unbalanced snow",
    "only half of the snow lies on one half of the arch",
    [{"unbalanced_snow": True}],
    "Type unbalanced_snow = true to design for that, give unbalanced snow as cases S1, S2 and so on, or "
    "type unbalanced_snow = false if the snow cannot lie otherwise.",
    ASCE7.section("7.5"),
)
PARTIAL_LIVE = Doubt(
    "partial-live",
    "Live load on half the span",
    "the live load stands on one half of the arch only",
    [{"partial_live": True}],
    "Type partial_live = true to design for that, or partial_live = false if it cannot occur.",
    ASCE7.section("4.3.3"),
)


def patterned_cases(
    member: ArchMember, trace: Trace, loads: Sequence[PlacedLoad], length: float
) -> dict[str, float]:
    """The cases to lighten on each half, with the share that stays. A key that is left out is doubted."""
    patterned: dict[str, float] = {}
    for present, is_stated, doubt in _patterns(member, loads, length):
        if is_stated:
            patterned |= present
            trace.assume(f"The arch is also checked as if {doubt.supposing} ({trace.cite(doubt.source)}).")
        else:
            trace.doubt(doubt)
    balanced, has_unbalanced = _snow_cases(loads, length)
    if balanced and not has_unbalanced:
        trace.exclude("snow drifted to the lee side of a curved roof: give it as an alternative case")
    return patterned


def possible_cases(member: ArchMember, loads: Sequence[PlacedLoad], length: float) -> dict[str, float]:
    """With those that are only doubted, since a member that carries the arch cannot try them for itself."""
    found = _patterns(member, loads, length)
    return {case: share for present, _, _ in found for case, share in present.items()}


def _patterns(
    member: ArchMember, loads: Sequence[PlacedLoad], length: float
) -> Iterator[tuple[dict[str, float], bool, Doubt]]:
    cases = {load.case for load in loads if load.direction != "out-of-plane"}
    balanced, has_unbalanced = _snow_cases(loads, length)
    for shares, stated, doubt, is_covered in (
        (
            dict.fromkeys(balanced, LIVE_AND_SNOW["S"]),
            member.unbalanced_snow,
            UNBALANCED_SNOW,
            has_unbalanced,
        ),
        (LIVE, member.partial_live, PARTIAL_LIVE, False),
    ):
        present = {case: share for case, share in shares.items() if case in cases}
        if present and (stated or (stated is None and not is_covered)):
            yield present, bool(stated), doubt


def _snow_cases(loads: Sequence[PlacedLoad], length: float) -> tuple[list[str], bool]:
    """Case S and those of its alternatives that are nearly balanced, and whether any other is not."""
    on_halves: dict[str, Array] = {}
    for load in loads:
        if load.case.rstrip(digits) == "S" and load.direction != "out-of-plane":
            on_halves[load.case] = on_halves.get(load.case, 0.0) + _on_each_half(load, length / 2)
    heaviest = max((np.abs(each).max() for each in on_halves.values()), default=0.0)
    balanced = [case for case, each in on_halves.items() if case == "S" or np.ptp(each) <= _UNEVEN * heaviest]
    return balanced, len(balanced) < len(on_halves)


def _on_each_half(load: PlacedLoad, crown: float) -> Array:
    """Roughly, since a load over the plan is measured along the arc."""
    first, last = (size.value for size in load.sizes)
    if load.start == load.end:
        side = np.sign(crown - load.start)
        return np.array([first * (1 + side) / 2, first * (1 - side) / 2])
    edges = np.clip([load.start, crown, load.end], load.start, load.end)
    sizes = np.interp(edges, (load.start, load.end), (first, last))
    totals: Array = np.diff(edges) * (sizes[:-1] + sizes[1:]) / 2
    return totals


def halves(case: str, loads: Sequence[Force], axis: frame.Axis) -> dict[str, list[Force]]:
    """What a case puts on each half, as cases of the solver."""
    return {
        f"{case} {side}": [part for load in loads if (part := _on_half(load, axis, side))] for side in HALVES
    }


def with_patterns(combinations: Sequence[Combination], shares: Mapping[str, float]) -> Iterator[Combination]:
    for combination in combinations:
        yield combination
        factors = combination.factors
        cases = [case for case in shares if factors.get(case)]
        for loaded, lightened in (HALVES, HALVES[::-1]) if cases else ():
            removed = {f"{case} {lightened}": (shares[case] - 1) * factors[case] for case in cases}
            remarks = ", ".join(f"{'full ' * bool(shares[case])}{case}" for case in cases)
            name = f"{combination.name} ({remarks} on {loaded} half)"
            yield Patterned(**{**vars(combination), "name": name}, weights={**factors, **removed})


def _on_half(load: Force, axis: frame.Axis, side: str) -> Force | None:
    crown, tolerance = axis.length / 2, SAME_POINT * axis.length
    start, end = (0.0, crown) if side == "left" else (crown, axis.length)
    if isinstance(load, frame.PointForce):
        if abs(load.at - crown) <= tolerance:
            return replace(load, value=load.value / 2)
        return load if start <= load.at <= end else None
    start, end = max(start, load.start), min(end, load.end)
    if end - start <= tolerance:
        return None
    positions = np.array([start, end, load.start, load.end])
    along = axis.plan(positions) if load.over == "plan" else positions
    first, last = np.interp(along[:2], along[2:], (load.start_value, load.end_value)).tolist()
    return replace(load, start=start, end=end, start_value=first, end_value=last)
