"""Records a member's reactions by load case, as the steps that other members take."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from calcdocs.inputs.demand import COMBINED
from calcdocs.inputs.load_cases import MIXED, UPLIFT
from calcdocs.members.shared.amounts import ALONG, AXIAL_SIGNS, Pair, PlacedLoad, Side
from calcdocs.members.shared.live_reduction import floors_of
from calcdocs.standards import mechanics
from calcdocs.trace import Step, Trace
from calcdocs.trace.links import ACTIONS, REDUCTION, TRIBUTARY, Lent, Reaction, Support
from calcdocs.trace.rounding import to_figures

TOPIC = "Reactions by load case"
_NOISE = 1e-9

# Each support's actions, by their names in ACTIONS.
Response = Sequence[Mapping[str, float]]
# For each group of loads, its response; or, if its case is patterned, that of each loaded bay.
Respond = Callable[[Sequence[Sequence[PlacedLoad]]], Sequence[Sequence[Response]]]
# Groups of loads, each with the share that counts of each of its responses.
Causes = Sequence[tuple[Sequence[PlacedLoad], Sequence[float]]]
_Terms = list[tuple[float, Sequence[Step]]]


class Wanted(NamedTuple):
    """A reaction, with the solver's value for it."""

    support: Support
    action: str
    causes: Causes
    symbol: str
    unit: str
    title: str
    value: float
    note: str


class Group(NamedTuple):
    case: str
    area: str = ""  # of reducible load


@dataclass(frozen=True)
class Analyzed:
    """What is needed of an analysis. `patterned` gives the share of a case that stays on an unloaded bay."""

    supports: Sequence[Support]
    respond: Respond
    solver: str
    model: Sequence[Step]
    length: float
    patterned: Mapping[str, float] = field(default_factory=dict)
    is_column: bool = False
    by_statics: Callable[[Wanted], Step | None] = lambda _: None


def hand_on(trace: Trace, loads: Sequence[PlacedLoad], analyzed: Analyzed) -> None:
    """`loads` are all that act on the member, of every case."""
    if trace.is_trial or any(load.case == COMBINED for load in loads):
        return
    trace.supports += analyzed.supports
    with trace.aside(TOPIC):
        _Reactions(trace, [load for load in loads if not load.case.endswith(MIXED)], analyzed).record()


class _Reactions:
    def __init__(self, trace: Trace, loads: Sequence[PlacedLoad], analyzed: Analyzed) -> None:
        self.trace, self.analyzed = trace, analyzed
        self.groups: dict[Group, list[PlacedLoad]] = {}
        self.areas: dict[Group, list[PlacedLoad]] = {}  # the tributary areas, as if they were loads
        for load in loads:
            reducible = load.reducible
            group = Group(load.case, reducible.area if reducible else "")
            self.groups.setdefault(group, []).append(_sized(load, reducible.unreduced) if reducible else load)
            if reducible and reducible.tributary:
                self.areas.setdefault(group, []).append(
                    replace(_sized(load, reducible.tributary), eccentricity=None)
                )
        self.alongside = {load.case for load in loads if load.alongside}
        self.floors = {case: floors_of(loads, case) for case, area in self.groups if area}

    def record(self) -> None:
        across = {group: bending for group, loads in self.groups.items() if (bending := _across(loads))}
        areas = {} if self.analyzed.is_column else self.areas
        solved = self.analyzed.respond([*across.values(), *areas.values()]) if across else []
        responses = [[_settled(response, self.analyzed.length) for response in bays] for bays in solved]
        of_loads = dict(zip(across, responses, strict=False))
        of_areas = dict(zip(areas, responses[len(across) :], strict=True))
        for index, support in enumerate(self.analyzed.supports):
            self._axial(support)
            for action in ACTIONS:
                parts = {group: _shares(bays, index, action) for group, bays in of_loads.items()}
                for group, value, shares, note in self._bounds(action, parts):
                    causes = [(across[cause], each) for cause, each in shares.items()]
                    self._solved(support, action, group, value, causes, note)
            for group, bays in of_areas.items():
                if (area := sum(_shares(bays, index, "force"))) > 0:
                    self._solved(support, TRIBUTARY, group, area, [(areas[group], [1.0] * len(bays))])
            for group, loads in self.groups.items():
                if factor := loads[0].reducible and loads[0].reducible.factor:
                    self._hand(support, REDUCTION, group, factor)

    def _bounds(
        self, action: str, parts: Mapping[Group, list[float]]
    ) -> Iterator[tuple[Group, float, dict[Group, list[float]], str]]:
        """Each value to hand on, with the shares behind it. Patterns give the largest and its reverse."""
        for case in dict.fromkeys(group.case.removesuffix(UPLIFT) for group in parts):
            own = {group: bays for group, bays in parts.items() if group.case.removesuffix(UPLIFT) == case}
            stays = self.analyzed.patterned.get(case, 0.0)
            every = [value for bays in own.values() for value in bays]
            sign = 1 if action == "force" or sum(every) >= 0 else -1
            is_patterned = case in self.analyzed.patterned or any(group.case != case for group in own)
            if not is_patterned or all(sign * value >= 0 for value in every):
                stays, note = 1.0, ""
            else:
                note = "The largest of the patterns."
            for area in dict.fromkeys(group.area for group in own):
                value, shares = _pattern({g: bays for g, bays in own.items() if g.area == area}, sign, stays)
                if value:
                    yield Group(case, area), value, shares, note
            least, shares = _pattern(own, -sign, stays)
            if note and sign * least < 0:
                yield Group(case + UPLIFT), least, shares, "The pattern that reverses it."

    def _axial(self, support: Support) -> None:
        """Axial load reaches a column's foot, and each end of any other member."""
        is_column = self.analyzed.is_column
        if support.at != 0 and (is_column or support.at != self.analyzed.length):
            return
        for action, groups in (("force" if is_column else "axial", self.groups), (TRIBUTARY, self.areas)):
            for group, loads in groups.items():
                for own, terms in _axial_sums(group, loads):
                    named = self._named(support, action, own)
                    step = self.trace.apply(*mechanics.weighted_sum(*named, "Statics", terms))
                    self._hand(support, action, own, step)

    def _solved(
        self,
        support: Support,
        action: str,
        group: Group,
        value: float,
        causes: Causes,
        note: str = "",
    ) -> None:
        symbol, unit, title = self._named(support, action, group)
        step = self.analyzed.by_statics(Wanted(support, action, causes, symbol, unit, title, value, note))
        if not step:
            sizes = (each for loads, _ in causes for load in loads for each in load.steps)
            uses = dict.fromkeys((*self.analyzed.model, *sizes))
            value = to_figures(value)
            step = self.trace.solved(symbol, value, unit, title, self.analyzed.solver, uses=uses, note=note)
        self._hand(support, action, group, step)

    def _named(self, support: Support, action: str, group: Group) -> tuple[str, str, str]:
        """The symbol, unit and title of a reaction."""
        letter, unit, name = ("A", "in^2", "tributary area") if action == TRIBUTARY else ACTIONS[action]
        suffix, title = group.case, f"{name.capitalize()} at {support.letter}, case {group.case}"
        areas = [area for case, area in self.groups if area and case == group.case]
        if group.area:
            suffix += f"o{areas.index(group.area) + 1 if len(areas) > 1 else ''}"
            title += f", {group.area}" + ", unreduced" * (action != TRIBUTARY)
        elif areas:
            title += ", not reducible"
        return f"{letter}_{support.letter}_{suffix}", unit, title

    def _hand(self, support: Support, action: str, group: Group, step: Step) -> None:
        lent, floors = Lent.of(self.trace.member_id, step), self.floors[group.case] if group.area else 0
        self.trace.case_reactions.append(
            Reaction(
                support.letter, action, group.case, lent, group.area, floors, group.case in self.alongside
            )
        )


def _axial_sums(group: Group, loads: Sequence[PlacedLoad]) -> Iterator[tuple[Group, _Terms]]:
    """Live loads that push and pull give their largest compression, and their largest tension apart."""

    def with_all_of(sign: int) -> _Terms:
        shares = (
            (load.stays if load.side == Side(ALONG, -sign, 0.0) else 1) * AXIAL_SIGNS.get(load.action, 0)
            for load in loads
        )
        return [(share, load.sizes[:1]) for share, load in zip(shares, loads, strict=True) if share]

    def force(terms: _Terms) -> float:
        return sum(share * sizes[0].value for share, sizes in terms)

    most, least = with_all_of(1), with_all_of(-1)
    if force(most) <= 0:
        most = least
    if force(most):
        yield group, most
    if force(least) < 0 and least != most:
        yield Group(group.case.removesuffix(UPLIFT) + UPLIFT), least


def _pattern(
    parts: Mapping[Group, list[float]], sign: int, stays: float
) -> tuple[float, dict[Group, list[float]]]:
    """The total with the bays of this sign loaded, and the share of each bay's load that is then there."""
    shares = {group: [1.0 if sign * v > 0 else stays for v in bays] for group, bays in parts.items()}
    pairs = (pair for group in parts for pair in zip(shares[group], parts[group], strict=True))
    return sum(share * value for share, value in pairs), shares


def _sized(load: PlacedLoad, sizes: Pair) -> PlacedLoad:
    return replace(load, sizes=sizes)


def _across(loads: Sequence[PlacedLoad]) -> list[PlacedLoad]:
    return [load for load in loads if load.action not in AXIAL_SIGNS]


def _shares(bays: Sequence[Response], support: int, action: str) -> list[float]:
    """What each bay gives of one action."""
    return [response[support].get(action, 0.0) for response in bays]


def _settled(response: Response, length: float) -> Response:
    """Without the actions that are only the solver's rounding."""

    def as_moment(name: str, value: float) -> float:
        return abs(value) * (length if ACTIONS[name][1] == "kip" else 1)

    noise = _NOISE * max(as_moment(name, value) for each in response for name, value in each.items())
    return [
        {name: value for name, value in each.items() if as_moment(name, value) > noise} for each in response
    ]
