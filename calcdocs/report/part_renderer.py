"""Renders templates for one project, through the cache."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calcdocs.inputs.document import read_inside
from calcdocs.inputs.problems import InputError
from calcdocs.report.cache import Cache, cache_key
from calcdocs.report.pdf.pango import require_pango
from calcdocs.report.pdf.part import LARGEST_FILE, Part
from calcdocs.report.pdf.templates import HouseStyle
from calcdocs.report.sheets.paper import Paper


@dataclass(frozen=True)
class PartRenderer:
    folder: Path
    style: HouseStyle
    paper: Paper
    cache: Cache
    is_blank: bool = False  # its parts have no sheets, and it needs no Pango

    def key(self, *ingredients: object) -> str:
        return "" if self.is_blank else cache_key(self.style, self.paper, ingredients)

    def part(self, template: str, context: Mapping[str, Any]) -> Part:
        key = self.key(template, context)
        if (stored := self.cache.get(key)) and self.is_current(part := Part.load(stored)):
            return part
        stored = self.render(template, context).dump()
        self.cache.put(key, stored)
        return Part.load(stored)

    def render(self, template: str, context: Mapping[str, Any]) -> Part:
        if self.is_blank:
            return Part(b"", [])
        if self.draws_directly and template == "summary_sheet.html":  # a flow of blocks stands in for it
            from calcdocs.report.pdf.direct import draw_part
            from calcdocs.report.sheets.summary_flow import summary_flow

            return draw_part(summary_flow(context, self.paper.text_width), self.paper)
        require_pango()
        from calcdocs.report.pdf.renderer import render_part

        return render_part(template, context, self.folder, self.style, self.paper)

    @property
    def draws_directly(self) -> bool:
        """A house style is written in HTML and CSS, which only WeasyPrint can follow."""
        return not self.style.overrides and not self.is_blank

    def is_current(self, part: Part) -> bool:
        """Which images a part shows is known only once it is rendered, so they are not in its key."""
        try:
            return all(self.digest(name) == digest for name, digest in part.files.items())
        except InputError:
            return False

    def digest(self, name: str) -> str:
        return hashlib.sha256(self.read(name)).hexdigest()

    def read(self, name: str) -> bytes:
        return read_inside(self.folder, name, LARGEST_FILE)
