"""Sets the steps of a section, saying once what a run of them has in common."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from calcdocs.report.sheets.block import Block
from calcdocs.report.sheets.numbering import Entry, Group, Section
from calcdocs.report.sheets.steps import StepSetter
from calcdocs.trace import Kind

_MANY_SOURCES = 4
_FEW_GROUPS = 2


def section_blocks(
    section: Section, setter: StepSetter, tags: Mapping[str, str]
) -> Iterator[tuple[str, list[Block]]]:
    """Each subheading, with the blocks under it. `tags` marks changed steps, by id."""
    first, likes = next(section.entries), _likes(section, setter.numbers)
    groups = list(_with_fewer_subheadings(section.groups))
    tab = setter.tab([entry for group in groups for entry in group.entries])
    for group in groups:
        blocks: list[Block] = []
        for entry in group.entries:
            block = setter.block(entry, tab, likes.get(entry.number))
            if entry.number != first.number:
                parts = (f"{section.number} {section.title}", section.label, group.label * bool(blocks))
                block.heading = " — ".join(filter(None, parts))
            if tag := next((tags[step.id] for step in entry.steps if step.id in tags), ""):
                block.mark_changed(tag)
            blocks.append(block)
        yield group.label, blocks


def _is_plain_result(entry: Entry) -> bool:
    return entry.step.kind is Kind.SOLVER and not entry.step.written and len(entry.steps) == 1


def _likes(section: Section, numbers: Mapping[str, str]) -> dict[str, Entry]:
    """By number: for a solver's result, the first one that has the same long list of sources."""
    firsts: dict[object, Entry] = {}
    likes = {}
    for entry in filter(_is_plain_result, section.entries):
        sources = frozenset(numbers[used.id] for used in entry.step.uses)
        first = firsts.setdefault((entry.step.reference, sources), entry)
        if first is not entry and len(sources) >= _MANY_SOURCES:
            likes[entry.number] = first
    return likes


def _with_fewer_subheadings(groups: Sequence[Group]) -> Iterator[Group]:
    """Results in many segments of one combination stand under one subheading, and name their segments."""
    for label, together in groupby(groups, lambda group: group.label.partition(", segment ")[0]):
        some = list(together)
        if sum(all(map(_is_plain_result, group.entries)) for group in some) <= _FEW_GROUPS:
            yield from some
            continue
        entries = (
            replace(entry, suffix=group.label.removeprefix(label))
            for group in some
            for entry in group.entries
        )
        yield Group(label, tuple(entries))
