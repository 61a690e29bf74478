"""What a load found of each member, so that the next one need not validate a file that has not changed."""

import hashlib
import json
from typing import NamedTuple, Self

from calcdocs.inputs.document import Document
from calcdocs.inputs.inheritance import Lineage
from calcdocs.inputs.links import Reference
from calcdocs.inputs.printing import Detail


class Outline(NamedTuple):
    """All that a build asks of a member whose sheets it already has."""

    digest: str
    detail: Detail | None
    references: tuple[Reference, ...]


class Recall:
    """It holds only for the software that made it: whoever stores it must see to that."""

    def __init__(self, earlier: dict[str, Outline] | None = None) -> None:
        self.earlier = earlier or {}
        self.found: dict[str, Outline] = {}  # by the latest load, if it met no problem

    @staticmethod
    def key(member_id: str, lineage: Lineage, settings: Document) -> str:
        texts = [(document.name, document.text) for document in (settings, *lineage.documents)]
        return hashlib.sha256(ascii((member_id, texts)).encode()).hexdigest()

    def dump(self) -> bytes:
        return json.dumps(self.found).encode()

    @classmethod
    def load(cls, stored: bytes) -> Self:
        return cls(
            {
                key: Outline(digest, detail, tuple(map(_reference, references)))
                for key, (digest, detail, references) in json.loads(stored).items()
            }
        )


def _reference(items: list[object]) -> Reference:
    return Reference._make(tuple(item) if isinstance(item, list) else item for item in items)
