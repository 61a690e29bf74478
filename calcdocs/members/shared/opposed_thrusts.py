"""Axial loads that work against each other in one member."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from calcdocs.inputs.demand import Load
from calcdocs.inputs.load_cases import load_type, whole_case
from calcdocs.inputs.load_values import ELSEWHERE
from calcdocs.inputs.member import SteelMember
from calcdocs.members.shared.amounts import ALONG, AXIAL_SIGNS, PlacedLoad, Side
from calcdocs.trace import Doubt, Trace

_STAYS = {"L": 0.0, "Lr": 0.0, "S": 0.5}  # of each type of load that may be on one member and not another


def with_opposed_thrusts(trace: Trace, member: SteelMember, loads: Sequence[PlacedLoad]) -> list[PlacedLoad]:
    """Doubts that they cancel, and gives live load and snow a side, which a pattern takes away."""
    senses: dict[str, dict[int, set[int]]] = {}  # the entries' numbers, by case and then by sense
    for load in filter(_sense, loads):
        senses.setdefault(load.case, {}).setdefault(_sense(load), set()).add(load.number)
    opposed = {case: each for case, each in senses.items() if len(each) > 1}
    _doubt(trace, member, [numbers for each in opposed.values() for numbers in each.values()])
    varying = {case for case in opposed if load_type(case) in _STAYS and whole_case(case) == case}
    if getattr(member, "partial_snow", None) is False:
        varying = {case for case in varying if load_type(case) != "S"}
    return [
        replace(load, side=Side(ALONG, _sense(load), 0.0), stays=_STAYS[load_type(load.case)])
        if load.case in varying and _sense(load)
        else load
        for load in loads
    ]


def _sense(load: PlacedLoad) -> int:
    force = AXIAL_SIGNS.get(load.action, 0) * load.sizes[0].value
    return (force > 0) - (force < 0)


def _doubt(trace: Trace, member: SteelMember, groups: Sequence[set[int]]) -> None:
    """Two thrusts at opposite ends of a strut balance each other, and the strut carries all of one."""
    numbers = sorted({number for group in groups for number in group})
    if len(numbers) < 2 or not any(member.loads[number - 1].reaction for number in numbers):
        return
    listed = " and ".join(map(str, numbers))
    if member.thrusts_cancel:
        trace.assume(f"The axial forces of loads {listed} meet at one end, so only their difference acts.")
        return
    trace.doubt(
        Doubt(
            "opposed-thrusts",
            "Axial forces that cancel",
            f"the opposite axial forces of loads {listed} do not cancel",
            [
                {"loads": tuple(_without_axial(member.loads, group))}
                for group in dict.fromkeys(map(frozenset, groups))
            ],
            "Type thrusts_cancel = true if they meet at one end. If they act at opposite ends, keep the "
            f'larger, and send the other "{ELSEWHERE}".',
            "Statics",
            moves_reactions=True,
        )
    )


def _without_axial(loads: Sequence[Load], numbers: Collection[int]) -> Iterator[Load]:
    for number, load in enumerate(loads, 1):
        if number not in numbers:
            yield load
        elif load.reaction:
            axial = (action for action, taken in load.transfer.items() if taken.lstrip("-") in AXIAL_SIGNS)
            yield load.model_copy(update={"transfer": load.transfer | dict.fromkeys(axial, ELSEWHERE)})
