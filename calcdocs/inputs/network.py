"""The members of a job as a network: which names which, and in what order they can be worked."""

import hashlib
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING

from calcdocs.inputs.inheritance import no_such_member
from calcdocs.inputs.links import Source, Use
from calcdocs.inputs.problems import InputError, Problem
from calcdocs.inputs.settings import Design

if TYPE_CHECKING:
    from calcdocs.inputs.project import MemberFile

Checked = dict[str, Source | InputError]


class Network:
    """The members that were read together. It remembers what each hands on, so none is checked twice."""

    def __init__(self) -> None:
        self.files: dict[str, MemberFile] = {}
        self._uses: dict[str, list[Use]] = {}
        self._checked: tuple[Design, Checked] | None = None
        self._fingerprints: dict[str, str] = {}

    def add(self, member: "MemberFile") -> None:
        self.files[member.id] = member
        for reference in member.references:
            self._uses.setdefault(reference.member, []).append(Use(member.id, reference))

    def copy(self) -> "Network":
        """One in which members can be replaced, for a trial."""
        other = Network()
        for member in self.files.values():
            other.add(replace(member, network=other))
        if self._checked:
            other._checked = (self._checked[0], dict(self._checked[1]))
        return other

    def replace(self, member: "MemberFile") -> None:
        """With one that names the same members. What was known of it and of those below it is forgotten."""
        self.files[member.id] = member
        self._fingerprints.clear()
        if self._checked:
            pending, checked = [member.id], self._checked[1]
            while pending:
                if checked.pop(member_id := pending.pop(), None):
                    pending += (use.by for use in self.uses_of(member_id))

    def uses_of(self, member_id: str) -> tuple[Use, ...]:
        return tuple(self._uses.get(member_id, ()))

    def checked(self, design: Design) -> Checked:
        """What the members hand on under this design, as far as the engine has found it."""
        if self._checked is None or not (self._checked[0] is design or self._checked[0] == design):
            self._checked = (design, {})
        return self._checked[1]

    def above(self, member: "MemberFile", known: Collection[str] = ()) -> list["MemberFile"]:
        """All that it rests on, from the top down, stopping at those that are `known`."""
        named = (reference.member for reference in member.references)
        return self.top_down((each for each in named if each not in known), known)

    def top_down(self, ids: Iterable[str], known: Collection[str] = ()) -> list["MemberFile"]:
        """These members and all that they rest on. Raises CycleError."""
        graph: dict[str, list[str]] = {}
        pending = list(ids)[::-1]
        while pending:
            if (member_id := pending.pop()) not in graph and member_id in self.files:
                named = (reference.member for reference in self.files[member_id].references)
                graph[member_id] = [each for each in named if each not in known and each in self.files]
                pending += graph[member_id]
        return [self.files[member_id] for member_id in TopologicalSorter(graph).static_order()]

    def below(self, ids: Iterable[str]) -> list["MemberFile"]:
        """All that rest on these members, from the top down."""
        found, pending = set[str](), list(ids)
        while pending:
            fresh = {use.by for use in self.uses_of(pending.pop())} - found
            found |= fresh
            pending += fresh
        return [member for member in self.top_down(sorted(found)) if member.id in found]

    def fingerprint(self, member: "MemberFile") -> str:
        """Changes with the input of any member that this one rests on."""
        for other in self.above(member, self._fingerprints):
            # A key that is inherited may be doubted, and the same key typed in the member's own file not.
            documents = other.lineage.documents
            texts = [document.text for document in documents] if len(documents) > 1 else []
            content = (other.id, other.digest, texts, self._of_sources(other))
            self._fingerprints[other.id] = hashlib.sha256(ascii(content).encode()).hexdigest()
        return self._of_sources(member)

    def _of_sources(self, member: "MemberFile") -> str:
        return "".join(self._fingerprints.get(reference.member, "") for reference in member.references)

    def circles(self) -> Iterator[Problem]:
        try:
            self.top_down(self.files)
        except CycleError as error:
            yield self._circle(error.args[1][::-1], self.files.__getitem__)

    def problems_of(self, member: "MemberFile") -> Iterator[Problem]:
        """Of a member whose keys were changed after it was read."""
        yield from unknown_members(member, self.files)
        for reference in member.references:
            if member.id in (other.id for other in self.top_down([reference.member])):
                yield self._circle([member.id, reference.member, member.id], lambda _: member)

    @staticmethod
    def _circle(ids: list[str], file_of: Callable[[str], "MemberFile"]) -> Problem:
        """Each of `ids` names the next."""
        first = file_of(ids[0])
        path = next(reference.path for reference in first.references if reference.member == ids[1])
        message = f"these rest on each other in a circle: {' → '.join(ids)}. Remove one of the links"
        return first.lineage.problem(path, message)


def unknown_members(member: "MemberFile", known: Collection[str]) -> Iterator[Problem]:
    for reference in member.references:
        if reference.member not in known:
            others = [other for other in known if other != member.id]
            yield member.lineage.problem(reference.path, no_such_member(reference.member, others))
