"""A member may pass whichever way a doubt about it goes, and its connection not. So that is tried too."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from calcdocs.inputs.links import Doubted, Links, Reference, Source
from calcdocs.inputs.member import Member
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.trials import LINKS, Changes, run_kind
from calcdocs.standards.calc import Calc
from calcdocs.trace import Doubt, Trace
from calcdocs.trace.links import Reaction

_ABOUT_Y = ("lateral_y", "lateral_moment")


def with_doubts(source: Source, member: Member, doubts: Sequence[Doubt], design: Design) -> Source:
    """With the reactions of each adverse case. `member` is the source's, with its links."""
    if source.fault or not any(use.reference.connects for use in member.links.uses):
        return source
    doubted = [
        Doubted(doubt, [tuple(_reactions(source, member, keys, design)) for keys in doubt.adverse])
        for doubt in doubts
    ]
    return replace(source, doubted=tuple(doubted))


def _reactions(source: Source, member: Member, changes: Changes, design: Design) -> Iterator[Reaction]:
    """No connection checks bending about y, so a trial adds none."""
    calc = Calc(Trace(source.id, design.editions, illustrated=False), design.method)
    run_kind(member.model_copy(update=changes).with_links(member.links), calc, design)
    left_out = set(_ABOUT_Y) - {reaction.action for reaction in source.reactions}
    return (reaction for reaction in calc.trace.case_reactions if reaction.action not in left_out)


def doubt_sources(trace: Trace, references: Iterable[Reference], links: Links) -> None:
    for name in dict.fromkeys(each.member for each in references if each.connects):
        for doubt, reactions in links[name].doubted:
            sources = (replace(links[name], reactions=each) for each in reactions)
            trace.doubt(
                doubt._replace(
                    supposing=f"on {name} {doubt.supposing}",
                    adverse=[
                        {LINKS: replace(links, sources={**links.sources, name: one})} for one in sources
                    ],
                    remedy=f"See the file of {name}. {doubt.remedy}",
                )
            )
