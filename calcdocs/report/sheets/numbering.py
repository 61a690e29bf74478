"""Sorts a member's steps into numbered sections.

Step 3.14 is the fourteenth of section 3 of its own member. Numbers do not depend on the other
members, so adding one to a project renumbers nothing.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

from calcdocs.trace import Kind, MemberResult, Step

_GIVEN = {Kind.INPUT: "Inputs", Kind.CONSTANT: "Properties and factors"}

Scope = tuple[str | None, int | None]
_WHOLE_MEMBER: Scope = (None, None)


@dataclass(frozen=True)
class Entry:
    """A numbered step, with the branches that are printed inside it."""

    number: str
    step: Step
    before: tuple[Step, ...] = ()
    after: tuple[Step, ...] = ()
    suffix: str = ""  # of its title: the segment, where no subheading names it

    @property
    def steps(self) -> tuple[Step, ...]:
        return (*self.before, self.step, *self.after)


@dataclass(frozen=True)
class Group:
    label: str
    entries: tuple[Entry, ...]


@dataclass(frozen=True)
class Section:
    """A `given` section holds inputs or constants, and is printed as a table."""

    number: int
    title: str
    label: str  # the combination and segment, when the whole section has just one
    given: bool
    groups: tuple[Group, ...]

    @property
    def entries(self) -> Iterator[Entry]:
        return (entry for group in self.groups for entry in group.entries)


@dataclass(eq=False)
class _Topic:
    title: str
    steps: list[Step] = field(default_factory=list)
    needs: set["_Topic"] = field(default_factory=set)


def printed_steps(result: MemberResult, detail: str, also: Collection[str] = ()) -> tuple[Step, ...]:
    """The steps that a level of detail prints, and those with the ids in `also`."""
    wanted = tuple(step for step in result.steps if step.id in also)
    if detail == "summary":
        return replace(result, shown=wanted).working(())
    checks = result.checks if detail == "all" else result.governing_checks
    return replace(result, shown=result.shown + wanted).working(checks)


def numbered_sections(steps: Sequence[Step]) -> list[Section]:
    """Every step comes after the steps that it uses."""
    sections: list[Section] = []
    for kind, title in _GIVEN.items():
        if given := [step for step in steps if step.kind is kind and not step.uses]:
            number = len(sections) + 1
            entries = tuple(Entry(f"{number}.{at}", step) for at, step in enumerate(_by_source(given), 1))
            sections.append(Section(number, title, "", True, (Group("", entries),)))
    for topic in _topics([step for step in steps if step.kind not in _GIVEN or step.uses]):
        sections.append(_section(len(sections) + 1, topic))
    return sections


def step_numbers(sections: Sequence[Section]) -> dict[str, str]:
    """By step id. A branch has the number of the step that it is printed in."""
    return {step.id: entry.number for one in sections for entry in one.entries for step in entry.steps}


def scope_label(combination: str | None, segment: int | None) -> str:
    return ", ".join(part for part in (combination, segment and f"segment {segment}") if part)


def chooses_equation(branch: Step) -> bool:
    return branch.note == f"{branch.reference} applies"


def _by_source(given: list[Step]) -> list[Step]:
    """Gathers a shape's properties, a standard's factors and so on, in the order that each first appears."""
    sources: dict[str, list[Step]] = {}
    for step in given:
        sources.setdefault(" ".join(step.reference.split()[:2]), []).append(step)
    return [step for steps in sources.values() for step in steps]


def _topics(steps: Sequence[Step]) -> list[_Topic]:
    """One for each title, unless two depend on each other and must take turns."""
    topics: list[_Topic] = []
    home: dict[Step, _Topic] = {}
    latest: dict[str, _Topic] = {}
    for step in steps:
        title = step.topic or "Calculation"
        needs = {home[used] for used in step.uses if used in home}
        topic = latest.get(title)
        if topic and needs.intersection(later := topics[topics.index(topic) + 1 :]):
            if any(topic in other.needs for other in later):
                topic = None
            else:
                topics.remove(topic)
                topics.append(topic)
        if topic is None:
            topic = latest[title] = _Topic(f"{title} (continued)" if title in latest else title)
            topics.append(topic)
        topic.steps.append(step)
        topic.needs |= needs
        home[step] = topic
    return topics


def _section(number: int, topic: _Topic) -> Section:
    runs = _runs(topic.steps, merge_shared=True)
    if len(runs) == 1:
        label = scope_label(*runs[0][0])
        return Section(number, topic.title, label, False, (Group("", _entries(runs[0][1], number, 0)),))
    groups: list[Group] = []
    count = 0
    for scope, steps in _runs(_shared_first(topic.steps), merge_shared=False):
        label = _subheading(scope) or ("The member as a whole" if groups else "")
        groups.append(Group(label, _entries(steps, number, count)))
        count += len(groups[-1].entries)
    return Section(number, topic.title, "", False, tuple(groups))


def _subheading(scope: Scope) -> str:
    label = scope_label(*scope)
    if not scope[0]:
        return label.capitalize()
    return label if label.lower().startswith("combin") else f"Combination {label}"


def _shared_first(steps: list[Step]) -> list[Step]:
    """Steps that serve every combination and segment go above the subheadings."""
    rest: dict[Step, None] = {}
    for step in steps:
        if _scope(step) != _WHOLE_MEMBER or any(used in rest for used in step.uses):
            rest[step] = None
    return [*(step for step in steps if step not in rest), *rest]


def _runs(steps: list[Step], *, merge_shared: bool) -> list[tuple[Scope, list[Step]]]:
    """Neighbours share a subheading as long as their combinations and segments do not differ."""
    runs: list[tuple[Scope, list[Step]]] = []
    for step in steps:
        scope = _scope(step)
        if runs:
            last, members = runs[-1]
            both = (last[0] or scope[0], last[1] or scope[1])
            is_apart = not merge_shared and (last == _WHOLE_MEMBER) != (scope == _WHOLE_MEMBER)
            if not is_apart and _may_stand_under(both, [step] if both == last else [*members, step]):
                members.append(step)
                runs[-1] = (both, members)
                continue
        runs.append((scope, [step]))
    return runs


def _scope(step: Step) -> Scope:
    return step.combination, step.segment


def _may_stand_under(heading: Scope, steps: list[Step]) -> bool:
    """A shared equation may stand under one case that uses it. A result would be taken for that case's."""
    return all(
        own == stated or (own is None and step.kind is not Kind.CHECK and not step.is_analyzed)
        for step in steps
        for own, stated in zip(_scope(step), heading, strict=True)
    )


def _entries(steps: list[Step], section: int, before: int) -> tuple[Entry, ...]:
    """A branch is printed under the limit that it tests, or else over the step that it decides."""
    entries: list[Entry] = []
    for step in steps:
        if entries and _tests(step, entries[-1].step):
            entries[-1] = replace(entries[-1], after=(*entries[-1].after, step))
            continue
        deciding: tuple[Step, ...] = ()
        while entries and _decides(entries[-1].step, step):
            deciding = (entries.pop().step, *deciding)
        entries.append(Entry("", step, deciding))
    return tuple(replace(entry, number=f"{section}.{at}") for at, entry in enumerate(entries, before + 1))


def _tests(branch: Step, step: Step) -> bool:
    is_test = branch.kind is Kind.BRANCH and not chooses_equation(branch)
    return is_test and step.kind is Kind.EQUATION and step in branch.uses


def _decides(branch: Step, step: Step) -> bool:
    return branch.kind is Kind.BRANCH and step.kind is not Kind.BRANCH and branch in step.because
