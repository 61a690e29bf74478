"""The one way to ask whether a member would still pass if its keys were otherwise."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, product
from typing import NamedTuple

from calcdocs.inputs.kinds import kind_named
from calcdocs.inputs.links import Links
from calcdocs.inputs.member import Member
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.seismic import with_seismic_effect
from calcdocs.standards.calc import Calc
from calcdocs.trace import Check, Doubt, Halt, MemberResult, Quantity, Status, Trace
from calcdocs.trace.links import Reaction

TOPIC = "Assumptions that decide the result"
# By whether it is metric and whether it is small: a unit, its size in inches, and the decimals to print.
_UNITS = {
    (False, False): ("ft", 12.0, 2),
    (False, True): ("in", 1.0, 2),
    (True, False): ("m", 1000 / 25.4, 3),
    (True, True): ("mm", 1 / 25.4, 1),
}
Changes = Mapping[str, object]
LINKS = "links"  # among the changes: what the member is handed of those that it names
REACTIONS_OF = "reactions of "  # with the id of one of those, the key of a Tried


class Tried(NamedTuple):
    """Other reactions for a member that is named, and the support to take where a key names none."""

    reactions: tuple[Reaction, ...]
    support: str


def run_kind(member: Member, calc: Calc, design: Design) -> bool:
    """Returns whether the kind ran to its end."""
    design = with_seismic_effect(member, calc.trace, design)
    try:
        kind_named(member.kind).check(member, calc, design)
    except Halt:
        return False  # the halt is in the trace already, and closing the trace turns it into a check
    return True


def what_if(member: Member, design: Design, changes: Changes) -> MemberResult:
    """The built-in checks of the member with these keys, on a trace of their own. Doubts are not tried."""
    calc = Calc(Trace("trial", design.editions).scratch(), design.method)
    run_kind(changed(member, changes), calc, design)
    return calc.result(member.kind)


def changed(member: Member, changes: Changes) -> Member:
    keys = dict(changes)
    links = keys.pop(LINKS, member.links)
    assert isinstance(links, Links)
    sources = dict(links.sources)
    for name, source in links.sources.items():
        if isinstance(tried := keys.pop(REACTIONS_OF + name, None), Tried):
            sources[name] = replace(source, reactions=tried.reactions, tried_at=tried.support)
    return member.model_copy(update=keys).with_links(replace(links, sources=sources))


def settle_doubts(member: Member, trace: Trace, design: Design) -> None:
    """Tries every doubt at once, since all may be true together, and then finds those that decide."""
    doubts = trace.doubts
    if not doubts or not trace.checks or any(step.status is Status.FAIL for step in trace.steps):
        return
    unmet = {(check.id, check.title) for check in trace.checks if check.status is not Status.PASS}

    def worst(supposed: Sequence[Doubt]) -> Check | None:
        """Apart from the checks that are incomplete as the member stands."""
        results = (what_if(member, design, changes) for changes in together(supposed))
        checks = (check for result in results for check in result.checks if check.can_govern)
        fresh = (c for c in checks if c.status is Status.FAIL or (c.id, c.title) not in unmet)
        return max(fresh, key=lambda check: check.rank, default=None)

    at_once = worst(doubts)
    if at_once is None:
        return
    if at_once.status is Status.PASS:
        outcome = "its checks hold" if unmet else "the member passes"
        trace.assume(f"Even if {_supposing(doubts)}, {outcome}, with a ratio of {_ratio(at_once)}.")
        return
    alone = [(doubt, worst([doubt]) if len(doubts) > 1 else at_once) for doubt in doubts]
    deciding = [(doubt, check) for doubt, check in alone if check and check.status is not Status.PASS]
    met = [check for check in trace.checks if check.status is Status.PASS and check.ratio is not None]
    assumed = max(met, key=lambda check: (check.can_govern, check.ratio), default=None)
    as_assumed = f"As assumed, the ratio is {_ratio(assumed)}. " if assumed else ""
    for doubt, check in deciding or [(doubt, at_once) for doubt in doubts]:
        reason = f"{as_assumed}If {_supposing([doubt] if deciding else doubts)}, {_outcome(check)}. "
        with trace.scope(TOPIC):
            trace.incomplete(doubt.check_id, doubt.title, reason + doubt.remedy, doubt.source)


def together(doubts: Sequence[Doubt]) -> Iterator[Changes]:
    """The cases of the member's own doubts, each with those of the reactions that it takes."""
    own: list[Doubt] = []
    taken: list[Doubt] = []
    for doubt in doubts:
        (taken if any(key.startswith(REACTIONS_OF) for key in chain(*doubt.adverse)) else own).append(doubt)
    for keys, reactions in product(_in_step(own), _in_step(taken)) if doubts else ():
        yield {**keys, **reactions}


def _in_step(doubts: Sequence[Doubt]) -> Iterator[Changes]:
    """Each doubt's first adverse case, then each one's second, and so on."""
    for index in range(max((len(doubt.adverse) for doubt in doubts), default=1)):
        cases = [doubt.adverse[min(index, len(doubt.adverse) - 1)] for doubt in doubts]
        merged = {key: value for case in cases for key, value in case.items()}
        yield merged
        # Where two doubts change one key, each has its turn.
        yield from (
            merged | dict(case) for case in cases if any(merged[key] is not case[key] for key in case)
        )


def as_typed(length: float, like: Quantity, *, small: bool = False) -> str:
    """A length for a line to type, rounded up, in the system of units in which `like` was typed."""
    is_metric = re.search(r"(?<![a-z])[cm]?m(?![a-z])|met(er|re)", like.typed.lower())
    unit, inches, digits = _UNITS[bool(is_metric), small]
    return f"{math.ceil(round(length / inches * 10**digits, 6)) / 10**digits:g} {unit}"


def _supposing(doubts: Sequence[Doubt]) -> str:
    return " and ".join(doubt.supposing for doubt in doubts)


def _outcome(check: Check) -> str:
    name = check.title[0].lower() + check.title[1:]
    if check.ratio is not None:
        return f"it is {_ratio(check)} ({name})"
    return f"the member is unstable ({name})" if check.status is Status.FAIL else f"{name} cannot be checked"


def _ratio(check: Check) -> str:
    """A ratio above 1 never reads as 1.000."""
    assert check.ratio is not None
    return f"{max(check.ratio, 1.001) if check.ratio > 1 else check.ratio:.3f}"
