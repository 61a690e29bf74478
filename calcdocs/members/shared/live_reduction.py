"""Reduces a member's live load once, by its own K_LL and tributary area."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from calcdocs.inputs.demand import POSITION_TOLERANCE, Along
from calcdocs.inputs.load_cases import whole_case
from calcdocs.inputs.member import SteelMember
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.amounts import FORMS, PlacedLoad, each_end, total
from calcdocs.members.shared.area_loads import reduction_factor, reduction_of
from calcdocs.publications import ASCE7
from calcdocs.trace import Doubt, Step, Trace

TOPIC = "Live load reduction"


def floors_of(loads: Sequence[PlacedLoad], case: str) -> int:
    """Those that columns bring from above, and the member's own."""
    brought = [load.reducible for load in loads if load.reducible and load.case == case]
    above = max((each.floors for each in brought if each.is_from_column), default=0)
    level = max((each.floors for each in brought if not each.is_from_column), default=0)
    return max(level, above + bool(level))


def reduce_live_load(
    trace: Trace,
    design: Design,
    member: SteelMember,
    loads: Sequence[PlacedLoad],
    length: float,
    along: Along,
) -> list[PlacedLoad]:
    pools = dict.fromkeys((load.case, load.reducible.area) for load in loads if load.reducible)
    if member.K_LL is None or not pools:
        if pools or member.K_LL:
            cause = "K_LL is not stated" if pools else "none of it comes from a reducible area"
            trace.assume(f"Live load is not reduced, since {cause}.")
        return list(loads)
    K_LL = trace.input("K_LL", member.K_LL, "Live load element factor")
    trace.assume(
        "Live load is reduced in this member's forces and movements, and in any table of its reactions. "
        "The reactions by load case, which other members take, are unreduced."
    )
    factors: dict[tuple[str, str], Step] = {}
    with trace.aside(TOPIC):
        for case, name in pools:
            own = [load for load in loads if load.case == case]
            reduction = reduction_of(design.loads.areas[name], case)
            if reduction and (A_T := _Tributary(trace, member, length, along).least(own)):
                floors = floors_of(loads, case)
                factors[case, name] = reduction_factor(trace, design, name, reduction, K_LL, A_T, floors)
        return list(_reduced(trace, loads, factors))


def _reduced(
    trace: Trace, loads: Sequence[PlacedLoad], factors: dict[tuple[str, str], Step]
) -> Iterator[PlacedLoad]:
    named: dict[str, list[Step]] = {}  # each needs a symbol of its own, since sums tell their terms by symbol
    for load in loads:
        if not load.reducible or not (factor := factors.get((whole_case(load.case), load.reducible.area))):
            yield load
            continue
        symbol = f"{FORMS[load.action][0]}_{load.number}_{load.case}_red"
        if load.sizes[0] not in (alike := named.setdefault(symbol, [])):
            alike.append(load.sizes[0])
        symbol += f"{alike.index(load.sizes[0]) + 1}" * (load.sizes[0] is not alike[0])
        title = f"Load {load.number}: {load.reducible.area}, case {load.case}, reduced"
        sizes = each_end(trace, symbol, title, load.sizes[0].unit, factor, load.sizes)
        yield replace(load, sizes=sizes, reducible=load.reducible._replace(factor=factor))


class _Tributary:
    def __init__(self, trace: Trace, member: SteelMember, length: float, along: Along) -> None:
        self.trace, self.length, self.overlap = trace, length, member.areas_overlap
        inside = sorted(along(position) or 0.0 for position in getattr(member, "supports", ()))
        self.bays = list(pairwise([0.0, *inside, length]))
        ends = zip((0.0, length), member.end_conditions, strict=False)
        self.tips = [at for at, end in ends if end == "free"]

    def least(self, loads: Sequence[PlacedLoad]) -> Step | None:
        """The area on the least loaded of the spans that have any, so that no span is reduced too far."""
        counted = {bay: self._counted(loads, bay) for bay in self.bays}
        areas = {bay: sum(self._area(load, bay) for load in counted[bay]) for bay in self.bays}
        if not any(areas.values()):
            return None
        bay = min((bay for bay in areas if areas[bay]), key=areas.__getitem__)
        if len(self.bays) > 1:
            self.trace.assume(
                "Live load on every span is reduced by the tributary area of the least of them."
            )
        self._state_overlap(loads)
        counts: dict[tuple[Step, ...], float] = {}
        for load in counted[bay]:
            for share, steps in self._terms(load, bay) if self._area(load, bay) else ():
                counts[steps] = counts.get(steps, 0) + share
        symbol = "A_T" if loads[0].case == "L" else "A_Tr"
        terms = [(count, steps) for steps, count in counts.items()]
        return total(self.trace, symbol, f"Tributary area, case {loads[0].case}", terms, "in^2")

    def _counted(self, loads: Sequence[PlacedLoad], bay: tuple[float, float]) -> Sequence[PlacedLoad]:
        """Areas that overlap cover at least as much floor as the largest of them."""
        if not self.overlap:
            return loads
        by_area: dict[str, list[PlacedLoad]] = {}
        for load in loads:
            by_area.setdefault(load.reducible.area if load.reducible else "", []).append(load)
        return max(by_area.values(), key=lambda own: sum(self._area(load, bay) for load in own))

    def _state_overlap(self, loads: Sequence[PlacedLoad]) -> None:
        """Two loads of one area cannot be on the same piece of floor, but those of two areas can."""
        names = dict.fromkeys(f"“{load.reducible.area}”" for load in loads if load.reducible)
        if len(names) < 2:
            return
        listed = " and ".join(names)
        if self.overlap:
            self.trace.assume(f"Areas {listed} overlap, so only the largest counts as tributary area.")
            return
        self.trace.assume(f"Areas {listed} lie side by side, so their tributary areas are added.")
        if self.overlap is None:
            remedy = "Type areas_overlap = true, or false if they lie side by side or on different floors."
            supposing, adverse = "the reducible areas overlap", [{"areas_overlap": True}]
            title = "Overlap of the tributary areas"
            source = ASCE7.section("4.7")
            self.trace.doubt(
                Doubt("areas-overlap", title, supposing, adverse, remedy, source, moves_reduction=True)
            )

    def _area(self, load: PlacedLoad, bay: tuple[float, float]) -> float:
        if not (load.reducible and load.reducible.tributary):
            return 0.0
        if load.form == "uniform":
            return sum(share * b.value for share, b in self._widths(load, bay)) * self._covered(load, bay)
        margin = POSITION_TOLERANCE * self.length
        # A load right over a support bends nothing, so its area is not the span's.
        is_inside = bay[0] + margin < load.start < bay[1] - margin or (
            load.start in self.tips and load.start in bay
        )
        return load.reducible.tributary[0].value if is_inside or load.form != "point" else 0.0

    def _terms(self, load: PlacedLoad, bay: tuple[float, float]) -> Iterator[tuple[float, tuple[Step, ...]]]:
        assert load.reducible
        assert load.reducible.tributary
        if load.form != "uniform":
            yield 1, load.reducible.tributary[:1]
            return
        # Each stretch has a symbol of its own, since a sum tells its terms apart by their symbols.
        symbol = f"l_{load.number}" + f"_{load.place}" * (load.place > 1)
        title = f"Load {load.number}: loaded length" + " in the span" * (len(self.bays) > 1)
        covered = self.trace.lookup(symbol, self._covered(load, bay), "in", title, "Geometry")
        yield from ((share, (width, covered)) for share, width in self._widths(load, bay))

    @staticmethod
    def _covered(load: PlacedLoad, bay: tuple[float, float]) -> float:
        assert load.reducible
        return max(min(load.end, bay[1]) - max(load.start, bay[0]), 0.0) * load.reducible.projection

    @staticmethod
    def _widths(load: PlacedLoad, bay: tuple[float, float]) -> list[tuple[float, Step]]:
        """The mean width; or the narrower end's, where only part of the load is on the span."""
        assert load.reducible
        assert load.reducible.tributary
        first, last = load.reducible.tributary
        if first is not last and bay[0] <= load.start and load.end <= bay[1]:
            return [(0.5, first), (0.5, last)]
        return [(1, min(first, last, key=lambda width: width.value))]
