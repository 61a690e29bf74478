"""A member may pass whichever way a doubt about it goes, and what rests on it not. So that is tried too.

Each member hands on a few sets of reactions, however many doubts lie above it, so the work stays linear.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from calcdocs.inputs.links import Doubted, Reference, Source
from calcdocs.inputs.member import Member, SteelMember
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.trials import REACTIONS_OF, Changes, Tried, changed, run_kind, together
from calcdocs.standards.calc import Calc
from calcdocs.trace import Doubt, Trace
from calcdocs.trace.links import ACTIONS, Reaction

Reactions = tuple[Reaction, ...]
Carried = set[tuple[str, str]]  # supports, each with an action
_ABOUT_Y = ("lateral_y", "lateral_moment")
_MOST_NAMED = 3  # of the doubts behind one member's reactions
_NOISE = 1e-6


def with_doubts(source: Source, member: Member, doubts: Sequence[Doubt], design: Design) -> Source:
    """With the reactions of each adverse case. `member` is the source's, with its links."""
    references = [use.reference for use in member.links.uses if use.reference.reactions]
    if source.fault or not references:
        return source
    is_connected = any(reference.connects for reference in references)
    own = [doubt for doubt in doubts if _reaches(doubt, is_connected)]
    above = [*_taken(member)]
    # One doubt may relieve a support that another loads, so each has a turn alone.
    turns: list[Changes] = [{}, *(changes for doubt in own for changes in doubt.adverse)]
    turns += together(own) if len(own) > 1 else ()
    handed: list[Changes] = [{}, *together([doubt for doubt, _ in above])]
    _, *cases = ({**keys, **reactions} for keys, reactions in product(turns, handed))
    tried = tuple(filter(None, (_reactions(source, changed(member, case), design) for case in cases)))
    if not tried:
        return source
    inherited = list(dict.fromkeys(cause for _, causes in above for cause in causes))
    causes = (*(_as_cause(source, doubt) for doubt in own), *inherited[: _MOST_NAMED + 1])
    return replace(source, doubted=Doubted(causes, tried, _bounds(source.reactions, tried)))


def doubt_sources(trace: Trace, member: Member) -> None:
    for doubt, _ in _taken(member):
        trace.doubt(doubt)


def _reaches(doubt: Doubt, is_connected: bool) -> bool:
    """A connection takes a member's own reduction of live load, but one that carries it does not."""
    return doubt.moves_reactions or (is_connected and doubt.moves_reduction)


def _as_cause(source: Source, doubt: Doubt) -> Doubt:
    remedy = f"See the file of {source.id}. {doubt.remedy}"
    return doubt._replace(supposing=f"on {source.id} {doubt.supposing}", adverse=(), remedy=remedy)


def _reactions(source: Source, member: Member, design: Design) -> Reactions:
    calc = Calc(Trace(source.id, design.editions, illustrated=False), design.method)
    run_kind(member, calc, design)
    return tuple(calc.trace.case_reactions)


def _bounds(typed: Reactions, tried: Sequence[Reactions]) -> tuple[Reactions, Reactions]:
    """The largest and the least of each reaction, so that a doubt on one beam cannot hide that on another."""
    found: dict[tuple[str, str, str, str], list[Reaction]] = {}
    for reaction in (each for reactions in (typed, *tried) for each in reactions):
        found.setdefault((reaction.support, reaction.action, reaction.case, reaction.area), []).append(
            reaction
        )

    def bound(sign: int) -> Iterator[Reaction]:
        for alike in found.values():
            worst = max(alike, key=lambda reaction: sign * reaction.step.value)
            if len(alike) > len(tried) or sign * worst.step.value > 0:  # or else a case has none
                yield worst

    return tuple(bound(1)), tuple(bound(-1))


def _taken(member: Member) -> Iterator[tuple[Doubt, list[Doubt]]]:
    """One doubt for each member whose reactions here may be otherwise, with the doubts behind it."""
    links = member.links
    by_source: dict[str, list[Reference]] = {}
    for reference in member.references():
        if reference.reactions and links[reference.member].doubted:
            by_source.setdefault(reference.member, []).append(reference)
    for name, own in by_source.items():
        source, is_connected = links[name], any(reference.connects for reference in own)
        assert source.doubted
        causes = [cause for cause in source.doubted.causes if _reaches(cause, is_connected)]
        if is_connected:
            cases = [*_for_a_connection(source, source.doubted, {each.support for each in own})]
        else:
            cases = [*_for_a_carrier(source, source.doubted, _carried(member, source))]
        if causes and cases:
            yield _merged(name, causes, [{REACTIONS_OF + name: case} for case in cases]), causes


def _carried(member: Member, source: Source) -> Carried:
    from calcdocs.members.shared.linked_loads import goes_elsewhere  # given forces need no loads

    assert isinstance(member, SteelMember)
    return {
        (letter, action)
        for load in member.loads
        if load.reaction == source.id
        for letter in ([load.support] if load.support else source.bearings)
        for action in ACTIONS
        if not goes_elsewhere(member, load, source, action)
    }


def _for_a_carrier(source: Source, doubted: Doubted, carried: Carried) -> Iterator[Tried]:
    """The largest reactions come first even if they are as typed, to go with those of the other sources."""
    cases = [_at_its_worst(source, *pair) for pair in zip(doubted.bounds, (1, -1), strict=True)]
    largest, least = (_differs(source, case.reactions, carried) for case in cases)
    yield from cases[: 2 if least else largest]


def _at_its_worst(source: Source, reactions: Reactions, sign: int) -> Tried:
    def force(letter: str) -> float:
        return sign * sum(r.step.value for r in reactions if (r.support, r.action) == (letter, "force"))

    return Tried(reactions, max(source.bearings, key=force))


def _differs(source: Source, tried: Reactions, carried: Carried) -> bool:
    before, after = (
        {
            (r.support, r.action, r.case, r.area): r.step.value
            for r in reactions
            if (r.support, r.action) in carried
        }
        for reactions in (source.reactions, tried)
    )
    noise = _NOISE * max(map(abs, before.values()), default=0.0)
    return any(abs(after.get(key, 0.0) - before.get(key, 0.0)) > noise for key in before | after)


def _for_a_connection(source: Source, doubted: Doubted, letters: set[str]) -> Iterator[Tried]:
    """No connection checks bending about y, so a trial adds none."""
    left_out = set(_ABOUT_Y) - {reaction.action for reaction in source.reactions}
    for reactions, letter in product(doubted.reactions, source.bearings[: None if "" in letters else 1]):
        yield Tried(tuple(each for each in reactions if each.action not in left_out), letter)


def _merged(name: str, causes: Sequence[Doubt], adverse: Sequence[Changes]) -> Doubt:
    if len(causes) == 1:
        return causes[0]._replace(adverse=adverse, moves_reactions=False, moves_reduction=False)
    named = causes[:_MOST_NAMED]
    others = [f"other assumptions above {name} are adverse too"] * (len(causes) > len(named))
    return Doubt(
        "doubted-reactions",
        f"Assumptions behind the reactions of {name}",
        " and ".join((*(cause.supposing for cause in named), *others)),
        adverse,
        " ".join(cause.remedy for cause in named),
        "Input",
    )
