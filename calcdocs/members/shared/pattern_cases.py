"""Completes the cases in which a member above hands on a pattern, such as `Sleft` and `Lup`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from calcdocs.inputs.load_cases import CROSSED, HALVES, MIXED, UPLIFT, whole_case
from calcdocs.members.shared.amounts import AXIAL_SIGNS, PlacedLoad
from calcdocs.trace import Trace


def with_the_other_loads(trace: Trace, loads: Sequence[PlacedLoad]) -> list[PlacedLoad]:
    """A pattern on one member leaves the load on the others where it is."""
    halved = [*loads, *_beside_halves(loads)]
    return [*halved, *_crossed_halves(trace, halved), *_beside_reversals(trace, loads)]


def _beside_halves(loads: Sequence[PlacedLoad]) -> Iterator[PlacedLoad]:
    for case in dict.fromkeys(load.case for load in loads if whole_case(load.case) != load.case):
        patterned = {load.number for load in loads if load.case == case}
        for load in loads:
            if load.case == whole_case(case) and load.number not in patterned:
                yield _copied(load, case)


def _crossed_halves(trace: Trace, loads: Sequence[PlacedLoad]) -> Iterator[PlacedLoad]:
    """Where the same half of two arches would turn the member opposite ways, each has its own half loaded."""
    cases = dict.fromkeys(load.case for load in loads)
    for whole in [whole_case(case) for case in cases if case.endswith(HALVES[0])]:
        unused = (n for n in count(1) if f"{whole}{HALVES[0]}{n}{CROSSED}" not in cases)
        for swapped, n in zip(_turning_back(loads, whole), unused, strict=False):
            trace.assume(
                f"Cases {whole}left{n}{CROSSED} and {whole}right{n}{CROSSED} are {whole}left and "
                f"{whole}right, with the other half loaded for load {' and '.join(map(str, swapped))}."
            )
            for half, other in (HALVES, HALVES[::-1]):
                for load in loads:
                    if load.case == whole + (other if load.number in swapped else half):
                        yield _copied(load, f"{whole}{half}{n}{CROSSED}")


def _turning_back(loads: Sequence[PlacedLoad], whole: str) -> list[tuple[int, ...]]:
    """For each moment and for torque: the loads whose left half acts against that of the first load."""
    signs = {whole + HALVES[0]: 1, whole + HALVES[1]: -1}
    swings: dict[str, dict[int, float]] = {}
    for load in loads:
        arm = load.eccentricity.value if load.eccentricity else float(load.form in ("moment", "torque"))
        if load.case in signs and arm:
            own = swings.setdefault("torque" if load.eccentricity else load.action, {})
            own[load.number] = own.get(load.number, 0.0) + signs[load.case] * arm * load.sizes[0].value
    found = []
    for own in swings.values():
        first = next(filter(None, own.values()), 0.0)
        found.append(tuple(number for number, swing in own.items() if swing * first < 0))
    return list(dict.fromkeys(filter(None, found)))


def _beside_reversals(trace: Trace, loads: Sequence[PlacedLoad]) -> Iterator[PlacedLoad]:
    """Each reversal in turn, as a case that stays with this member. Axial loads keep their largest values."""
    reversals: dict[tuple[str, int], list[PlacedLoad]] = {}
    for load in loads:
        if load.case.endswith(UPLIFT) and load.action not in AXIAL_SIGNS:
            reversals.setdefault((load.case, load.number), []).append(load)
    for (case, number), own in reversals.items():
        whole, replaced = case.removesuffix(UPLIFT), {(number, load.action) for load in own}
        rest = [load for load in loads if load.case == whole and (load.number, load.action) not in replaced]
        # On a beam that they only bend, loads in one span act one way, and its own patterns mix the spans.
        if rest and not all(map(_is_plain, (*own, *rest))):
            mixed = f"{case}{number}{MIXED}"
            trace.assume(f"Case {mixed} is case {case} of load {number}, with the rest of case {whole}.")
            yield from (_copied(load, mixed) for load in (*own, *rest))


def _is_plain(load: PlacedLoad) -> bool:
    return load.action in ("point", "uniform") and not load.eccentricity


def _copied(load: PlacedLoad, case: str) -> PlacedLoad:
    """Its tributary area stays with the whole case, whose reduction it shares."""
    reducible = load.reducible and load.reducible._replace(tributary=None)
    return replace(load, case=case, reducible=reducible, alongside=False, is_drawn=False)
