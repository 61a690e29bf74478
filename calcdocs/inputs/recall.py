"""What a load found of each member, so that the next one need not validate a file that has not changed."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple, Self

from calcdocs.inputs.document import Document
from calcdocs.inputs.inheritance import Lineage
from calcdocs.inputs.links import Reference
from calcdocs.inputs.member import Member
from calcdocs.inputs.members_folder import MemberReader
from calcdocs.inputs.network import Network
from calcdocs.inputs.printing import Detail
from calcdocs.inputs.problems import InputError
from calcdocs.inputs.project import MemberFile, validate_member


class Outline(NamedTuple):
    """All that a build asks of a member whose sheets it already has, and the files that this is true of."""

    files: tuple[str, ...]
    files_digest: str  # with the settings
    digest: str
    detail: Detail | None
    references: tuple[Reference, ...]


class Recall:
    """It holds only for the software that made it: whoever stores it must see to that."""

    def __init__(self, earlier: Mapping[str, Outline] | None = None) -> None:
        self.earlier = earlier or {}
        self.found: dict[str, Outline] = {}  # by the latest load, if it met no problem

    def member(
        self, member_id: str, reader: MemberReader, settings: Document, network: Network
    ) -> MemberFile | None:
        """None unless its files, and the settings, are byte for byte those that were found sound."""
        outline = self.earlier.get(member_id)
        if outline is None or not all(map(reader.has, outline.files)):
            return None
        try:
            sources = {name: reader.data(name) for name in outline.files}
        except InputError:
            return None
        if _digest(settings, sources) != outline.files_digest:
            return None
        member = object.__new__(_Recalled)
        own = {"id": member_id, "folder": reader.folder, "network": network, "sources": sources}
        vars(member).update(outline._asdict(), **own, reader=reader)
        return member

    def remember(self, members: Iterable[MemberFile], settings: Document) -> None:
        self.found = {
            one.id: Outline(
                tuple(one.sources), _digest(settings, one.sources), one.digest, one.detail, one.references
            )
            for one in members
            if isinstance(one, _Recalled) or _needs_only_its_files(one)
        }

    def dump(self) -> bytes:
        return json.dumps(self.found).encode()

    @classmethod
    def load(cls, stored: bytes) -> Self:
        outlines = {member_id: Outline(*_in_tuples(one)) for member_id, one in json.loads(stored).items()}
        return cls(
            {
                member_id: one._replace(references=tuple(map(Reference._make, one.references)))
                for member_id, one in outlines.items()
            }
        )


class _Recalled(MemberFile):
    """Its files are parsed and validated only if its keys come to be needed."""

    reader: MemberReader

    @cached_property
    def lineage(self) -> Lineage:
        return self.reader.lineage(self.id)

    @cached_property
    def model(self) -> Member:
        return validate_member(self.table, self.lineage)


def _needs_only_its_files(member: MemberFile) -> bool:
    """A force table is a further file, and a guessed encoding is to be warned of every time."""
    return not member.origin and not any(one.is_in_code_page for one in member.lineage.documents)


def _digest(settings: Document, sources: Mapping[str, bytes]) -> str:
    return hashlib.sha256(repr((settings.data, sources)).encode()).hexdigest()


def _in_tuples(value: Any) -> Any:
    return tuple(map(_in_tuples, value)) if isinstance(value, list) else value
