"""What the join is given. It needs no PDF library, so they can be gathered before one is loaded."""

import zlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal, Self

from calcdocs.report.pdf.part import Part

Relationship = Literal["Source", "Data", "Supplement"]


@dataclass(frozen=True)
class EmbeddedFile:
    """Make one with `of`. An input's name is its path within the project."""

    name: str
    deflated: bytes
    size: int
    relationship: Relationship

    @classmethod
    def of(cls, name: str, content: bytes, relationship: Relationship = "Supplement") -> Self:
        return cls(name, zlib.compress(content), len(content), relationship)


# Makes further files to embed, from the digest of each finished sheet.
Stating = Callable[[Sequence[str]], Iterable[EmbeddedFile]]


@dataclass(frozen=True)
class Chapter:
    """A part, the name by which links reach it, and what its title blocks say."""

    target: str
    part: Part
    fields: Mapping[str, str]


def first_sheets(chapters: Sequence[Chapter]) -> list[int]:
    """Counted from 0, and followed by the total."""
    return list(accumulate((chapter.part.sheets for chapter in chapters), initial=0))
