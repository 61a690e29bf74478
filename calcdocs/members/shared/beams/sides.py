"""Live load, or half the snow, gone from one side of a member (ASCE 7 Sections 4.3.3 and 7.5)."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from calcdocs.inputs.load_cases import load_type, whole_case
from calcdocs.members.shared.amounts import ABOUT_Y, ALONG, BENDING, Axis, PlacedLoad, Side
from calcdocs.members.shared.beams.patterns import LIVE, LIVE_AND_SNOW, Patterned
from calcdocs.standards.asce7.combinations import Combination

Absent = frozenset[Side]
# A load takes its side from the first of these in which it works against another.
_EFFECTS: tuple[tuple[Axis, Callable[[PlacedLoad], float]], ...] = (
    ("y", lambda load: load.action.endswith(ABOUT_Y)),
    ("x", lambda load: load.torque_arm),
    ("y", lambda load: load.action.endswith(ABOUT_Y) or (load.is_vertical and load.action in BENDING)),
)


@dataclass(frozen=True)
class OneSided(Patterned):
    absent: Absent = field(kw_only=True)


def absent_in(combination: Combination) -> Absent:
    return combination.absent if isinstance(combination, OneSided) else frozenset()


def is_movable(load: PlacedLoad) -> bool:
    return load.side is not None and (load_type(load.case) in LIVE or load.stays > 0)


def case_of_side(load: PlacedLoad) -> str:
    """As a case of the solver, which a pattern takes away from the whole case."""
    return f"{load.case} at {load.side}"


def factor_on(load: PlacedLoad, combination: Combination) -> float:
    is_absent = is_movable(load) and load.side in absent_in(combination)
    return combination.factors.get(load.case, 0.0) * (load.stays if is_absent else 1.0)


def on_opposite_sides(
    loads: Sequence[PlacedLoad], *, is_curved: bool = False, is_tilted: bool = False
) -> list[PlacedLoad]:
    """Gives a side to each live or snow load on a beam that works against another load.

    They twist the beam, or bend it about y, in opposite senses. Curvature is itself such another load.
    Vertical loads bend a tilted beam about y too, which gives them a side if their twist has not.
    """
    placed = list(loads)
    effects = _EFFECTS if is_tilted else _EFFECTS[:2]
    for (axis, arm), types in product(effects, (LIVE, ("S",))):
        senses = {
            index: _sense(load, arm(load))
            for index, load in enumerate(placed)
            if load_type(load.case) in types
        }
        lasting = {_sense(load, arm(load)) for load in placed if load_type(load.case) == "D"}
        own = set(senses.values())
        if len(own) > 1 and ({1, -1} <= own | lasting or is_curved):
            for index, sense in senses.items():
                if sense and not placed[index].side:
                    placed[index] = replace(placed[index], side=Side(axis, sense, placed[index].end))
    return placed


def _sense(load: PlacedLoad, arm: float) -> int:
    effect = sum(size.value for size in load.sizes) * arm
    return (effect > 0) - (effect < 0)


def opposed_snow(loads: Sequence[PlacedLoad]) -> list[PlacedLoad]:
    """The snow that acts from one side, about an axis where other snow acts from the other."""
    snow = [
        (load, load.side)
        for load in loads
        if load.side and load_type(load.case) == "S" and whole_case(load.case) == load.case
        if load.side.axis != ALONG
    ]
    present = {(side.axis, side.sign) for _, side in snow}
    return [load for load, side in snow if (side.axis, -side.sign) in present]


def with_partial_snow(loads: Sequence[PlacedLoad]) -> list[PlacedLoad]:
    opposed = opposed_snow(loads)
    return [replace(load, stays=LIVE_AND_SNOW["S"]) if load in opposed else load for load in loads]


def one_sided(loads: Sequence[PlacedLoad], combination: Combination) -> Iterator[OneSided]:
    """About each axis: either side unloaded at every level, and the two sides by turns."""
    live = [load for load in loads if is_movable(load) and combination.factors.get(load.case)]
    sides = {load.side for load in live if load.side and not _only_adds(load.side, loads, combination)}
    for chosen in product(*(_choices(sorted(s for s in sides if s.axis == axis)) for axis in "xyz")):
        absent = frozenset(side for each, _ in chosen for side in each)
        if gone := [each for each in live if each.side in absent]:
            weights = {case_of_side(each): (each.stays - 1) * combination.factors[each.case] for each in gone}
            less = " and ".join(sorted({"half the snow" if each.stays else "no live load" for each in gone}))
            name = f"{combination.name} ({less} {' or '.join(words for _, words in chosen if words)})"
            yield OneSided(
                name, combination.factors, combination.source,
                weights={**combination.factors, **weights}, absent=absent,
            )  # fmt: skip


def _only_adds(side: Side, loads: Sequence[PlacedLoad], combination: Combination) -> bool:
    """Whether nothing else bends that axis, so that less load at this side can only relieve the column."""
    bending = {action + ABOUT_Y * (side.axis == "y") for action in BENDING}
    bending |= {"torque", "uniform_torque"} if side.axis == "x" else set()
    return side.axis != ALONG and all(
        load.side == side and combination.factors[load.case] * load.sizes[0].value * side.sign > 0
        for load in loads
        if load.action in bending and load.case in combination.factors
    )


def _choices(sides: Sequence[Side]) -> list[tuple[Absent, str]]:
    """`sides` are those of one axis."""
    heights = sorted({side.height for side in sides})
    found: dict[Absent, str] = {frozenset(): ""}
    for turn, sign in product((1, -1), (1, -1)) if sides else ():
        absent = frozenset(side for side in sides if side.sign == sign * turn ** heights.index(side.height))
        where = Side(sides[0].axis, sign, 0.0).words
        found.setdefault(absent, where if turn > 0 else f"{where} and then by turns")
    return list(found.items())
