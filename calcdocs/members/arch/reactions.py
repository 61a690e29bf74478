"""Turns an arch's loads into the solvers' own, and their results into reactions."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from calcdocs.analysis import frame
from calcdocs.analysis.frame.lateral import LateralResult
from calcdocs.analysis.frame.model import Force, Load
from calcdocs.inputs.load_cases import HALVES, SELF_STRAINING
from calcdocs.members.arch.out_of_plane import OutOfPlane
from calcdocs.members.arch.patterns import halves, possible_cases
from calcdocs.members.arch.supports import ArchSupports
from calcdocs.members.shared import reactions
from calcdocs.members.shared.loading import PlacedLoad
from calcdocs.trace import Halt
from calcdocs.trace.links import ACTIONS, Support

_SPREAD = "spread"
Ends = list[dict[str, float]]  # at the left support, and at the right


def by_case(loads: Sequence[PlacedLoad]) -> tuple[dict[str, list[Force]], dict[str, list[Force]]]:
    """The loads in the plane, with an entry for every case; and those out of it."""
    in_plane: dict[str, list[Force]] = {load.case: [] for load in loads}
    lateral: dict[str, list[Force]] = {}
    for load in loads:
        first, last = (size.value for size in load.sizes)
        direction = "vertical" if load.direction == "out-of-plane" else load.direction
        (lateral if load.direction == "out-of-plane" else in_plane).setdefault(load.case, []).append(
            frame.PointForce(load.start, first, direction)
            if load.action == "point"
            else frame.LineForce(load.start, load.end, first, last, load.over, direction)
        )
    return in_plane, lateral


def plane_reactions(supports: ArchSupports, result: frame.ArchResult) -> Ends:
    """The thrust is what is left for the support once a tie has taken its part."""
    tie = result.reactions[1].thrust if supports.A_t else 0.0
    return [
        {"force": end.vertical, "thrust": end.thrust - tie, "moment": end.moment} for end in result.reactions
    ]


def lateral_reactions(result: LateralResult) -> Ends:
    ends = zip(result.reactions[[0, -1]].tolist(), result.end_moments, strict=True)
    return [
        {"lateral": force, "torque": torque, "lateral_moment": moment} for (force, torque), moment in ends
    ]


def hand_on(
    supports: ArchSupports, out_of_plane: OutOfPlane, loads: Sequence[PlacedLoad],
    patterned: Mapping[str, float], solver: str,
) -> None:  # fmt: skip
    """Records the first-order reactions of each load case, for the members that carry the arch."""
    arch, member = supports.arch, supports.member
    # By case: the half that is loaded, and the share that stays on the other.
    on_half: dict[str, tuple[str, float]] = {}
    if "fixed" in member.both_ends:
        # Half of the load bends a fixed end most, and all of it thrusts most. So each pattern is a case.
        shares, patterned = possible_cases(member, loads, arch.axis.length), {}
        on_half = {case + side: (side, share) for case, share in shares.items() for side in HALVES}
        loads = [*loads, *(_as_case(load, side) for side in HALVES for load in loads if load.case in shares)]

    # With pins and a tie, a spread strains the arch and the tie alone.
    if (spread := supports.spread) and ("fixed" in member.both_ends or not supports.A_t):
        loads = [*loads, PlacedLoad(SELF_STRAINING, _SPREAD, 0.0, 0.0, (spread, spread))]

    def parts(group: Sequence[PlacedLoad]) -> Sequence[tuple[Sequence[Load], list[Force]]]:
        """The loads in the plane and out of it; for a patterned case, those on each half."""
        forces = [load for load in group if load.action != _SPREAD]
        plane, lateral = ([load for each in cases.values() for load in each] for cases in by_case(forces))
        if spread and len(forces) < len(group):
            return [([*plane, frame.Spread(spread.value)], lateral)]
        if group[0].case in on_half:
            side, stays = on_half[group[0].case]
            cut = dict(zip(HALVES, halves("", plane, arch.axis).values(), strict=True))
            loaded = cut.pop(side)
            return [([*loaded, *(_scaled(load, stays) for load in cut.popitem()[1] if stays)], lateral)]
        if group[0].case not in patterned:
            return [(plane, lateral)]
        left, right = halves("", plane, arch.axis).values()
        return [(left, lateral), (right, [])]

    def respond_to(plane: Sequence[Load], lateral: list[Force]) -> reactions.Response:
        ends = plane_reactions(supports, frame.solve(arch, {"": plane}).case(""))
        if lateral:
            with suppress(Halt):  # a mechanism, which fails the member
                more = lateral_reactions(out_of_plane.model.respond([(1.0, load) for load in lateral]))
                ends = [own | extra for own, extra in zip(ends, more, strict=True)]
        return [{key: end[key] for key in end if key in ACTIONS} for end in ends]

    def respond(groups: Sequence[Sequence[PlacedLoad]]) -> list[list[reactions.Response]]:
        return [[respond_to(*part) for part in parts(group)] for group in groups]

    length = supports.geometry.L_d.value
    feet = (Support("A", 0.0), Support("B", length))
    analyzed = reactions.Analyzed(feet, respond, solver, supports.model, length, patterned)
    reactions.hand_on(supports.trace, loads, analyzed)


def _as_case(load: PlacedLoad, side: str) -> PlacedLoad:
    """It is never reduced, since its tributary area is not that of the whole load."""
    sizes = load.reducible.unreduced if load.reducible else load.sizes
    return replace(load, case=load.case + side, sizes=sizes, reducible=None, alongside=False)


def _scaled(load: Force, share: float) -> Force:
    if isinstance(load, frame.PointForce):
        return replace(load, value=share * load.value)
    return replace(load, start_value=share * load.start_value, end_value=share * load.end_value)
