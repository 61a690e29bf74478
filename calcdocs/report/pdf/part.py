"""A run of finished sheets, waiting for its place in the package."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from itertools import accumulate, pairwise
from typing import Any, Self

from calcdocs.report.sheets.link import Link

LARGEST_FILE = 100_000_000  # bytes, of an image or an attached PDF

Rectangle = tuple[float, float, float, float]  # left, top, right, bottom


@dataclass(frozen=True)
class Part:
    """Positions are in points from a sheet's top left corner; sheets count from 0 within the part.

    `pdf` has no fonts, links, title block or sheet numbers: the join adds them. Sheets that were drawn
    directly have `contents` in its place.
    """

    pdf: bytes
    links: list[list[Link]]  # a list for each sheet
    fonts: dict[str, str] = field(default_factory=dict)  # the face behind each font name in `pdf`
    glyphs: dict[str, dict[str, str]] = field(default_factory=dict)  # by face: each glyph number's text
    targets: dict[str, tuple[int, float]] = field(default_factory=dict)  # sheet and top, by name
    boxes: dict[str, tuple[int, Rectangle]] = field(default_factory=dict)  # the template's own ids
    bookmarks: list[tuple[int, str, int, float]] = field(default_factory=list)  # level, label, sheet, top
    files: dict[str, str] = field(default_factory=dict)  # digests of the project's files that it shows
    continued: dict[str, str] = field(default_factory=dict)  # by sheet: the heading that it opens under
    archival: bool = True  # whether it keeps to PDF/A
    # The "from 3.9" links, sheet by sheet. They stay as JSON, since a long package never reads them.
    source_links: bytes = b"[]"
    contents: tuple[bytes, ...] = ()  # each sheet's operators, deflated
    content_digests: Sequence[str] = ()  # their SHA-256, before that

    @property
    def sheets(self) -> int:
        return len(self.links)

    def dump(self) -> list[bytes]:
        record = {one.name: getattr(self, one.name) for one in fields(self) if one.type is not bytes}
        record["contents"] = list(map(len, self.contents))
        return [json.dumps(record).encode(), self.pdf or b"".join(self.contents), self.source_links]

    @classmethod
    def load(cls, stored: list[bytes]) -> Self:
        record = json.loads(stored[0])
        record["links"] = as_links(record["links"])
        ends = accumulate(record["contents"], initial=0)
        record["contents"] = tuple(stored[1][start:end] for start, end in pairwise(ends))
        return cls(b"" if record["contents"] else stored[1], source_links=stored[2], **record)


def as_links(sheets: list[list[list[Any]]]) -> list[list[Link]]:
    """From their JSON form."""
    return [[Link(*link) for link in sheet] for sheet in sheets]
