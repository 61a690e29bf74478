"""Joins parts into the package: title blocks, sheet numbers, links, fonts and embedded files."""

import datetime
import hashlib
import io
import json
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import cache, cached_property, partial
from typing import NamedTuple

import pikepdf
from pikepdf import Dictionary, Name, Object, Pdf, Stream

from calcdocs.report.pdf.archive import describe, embed
from calcdocs.report.pdf.navigation import Navigator
from calcdocs.report.pdf.part import Part, Rectangle, as_links
from calcdocs.report.pdf.pieces import Chapter, EmbeddedFile, Stating, first_sheets
from calcdocs.report.pdf.shared_fonts import SharedFonts
from calcdocs.report.pdf.sheet_digests import Digester, mark_as_ours, of_plain_stream, sheet_digest
from calcdocs.report.pdf.stamps import field_runs, sheet_number_runs
from calcdocs.report.pdf.writer import DEFLATED, Writer, reference
from calcdocs.report.sheets.paper import Paper

# In a longer package, a link for every "from 3.9" would take most of the join's time and memory.
MOST_SHEETS_WITH_SOURCE_LINKS = 400
FIELD = "field-"  # starts the id of each box in title_block.html that the join fills in
SEAL = "seal"


def join(
    chapters: Sequence[Chapter],
    title_block: Part,
    paper: Paper,
    title: str,
    files: Iterable[EmbeddedFile],
    date: datetime.date | None,
    stating: Stating | None = None,
) -> bytes:
    with Pdf.new() as pdf, ExitStack() as sources:
        binder = _Binder(pdf, sources, chapters, title_block, paper)
        digests = binder.digests()
        mark_as_ours(pdf, digests)
        describe(pdf, title, archival=title_block.archival and all(one.part.archival for one in chapters))
        embed(pdf, [*files, *(stating(digests) if stating else ())], date)
        return binder.saved()


class _Sheet(NamedTuple):
    resources: Object
    content: Object | bytes  # a stream of the file, or deflated operators
    digest: bytes  # of the latter
    fields: bytes  # the operators that a chapter's sheets share
    stamps: bytes  # and the sheet's own


class _Binder:
    def __init__(
        self, pdf: Pdf, sources: ExitStack, chapters: Sequence[Chapter], title_block: Part, paper: Paper
    ) -> None:
        self.pdf, self.sources, self.paper = pdf, sources, paper
        *starts, self.total = first_sheets(chapters)
        self.chapters = list(zip(starts, chapters, strict=True))
        self.fonts = SharedFonts(pdf)
        self.targets: dict[str, tuple[int, float]] = {}
        for start, chapter in reversed(self.chapters):
            self.targets |= {name: (start + at, top) for name, (at, top) in chapter.part.targets.items()}
            self.targets[chapter.target] = (start, 0)
        self.field_boxes: dict[str, Rectangle] = {
            name.removeprefix(FIELD): (box[0], box[1], box[2], box[3])
            for name, (sheet, box) in title_block.boxes.items()
            if name.startswith(FIELD) and sheet == 0
        }
        self.media_box = Object.parse(f"[0 0 {paper.width} {paper.height}]".encode())
        self.fonts.adopt(title_block)
        content, resources = next(self._copied(title_block))
        self.title_block = Stream(
            pdf, content.read_bytes(), Subtype=Name.Form, BBox=self.media_box, Resources=resources
        )
        self.opening = Stream(pdf, b"/TitleBlock Do q\n")
        self.stamped: dict[tuple[str, str], str] = {}
        self.numbered: dict[int, Callable[[str], str]] = {}
        self.sheets = [sheet for start, chapter in self.chapters for sheet in self._sheets(start, chapter)]
        self.fonts.embed()

    def digests(self) -> list[str]:
        """As `sheet_digests` would find them, without reading back what has only just been written."""
        digester, found = Digester(), []
        opening, settings = digester.of(self.opening), {}
        for resources, content, digest, *stamps in self.sheets:
            if resources.objgen not in settings:
                page = Dictionary(MediaBox=self.media_box, Resources=resources)
                settings[resources.objgen] = digester.setting(page)
            drawn = of_plain_stream(digest) if digest else digester.of(content)
            stamped = (of_plain_stream(hashlib.sha256(one).digest()) for one in stamps)
            found.append(sheet_digest(settings[resources.objgen], opening, drawn, *stamped))
        return found

    def saved(self) -> bytes:
        writer = Writer(self.pdf)
        navigator = Navigator(writer, writer.reserve(self.total), self.paper.height)
        for start, chapter in self.chapters:
            self._link(navigator, start, chapter.part)
        if seal := self.chapters[0][1].part.boxes.get(SEAL):
            navigator.signature_field(*seal)
        navigator.bookmarks(
            (level, label, start + sheet, top)
            for start, chapter in self.chapters
            for level, label, sheet, top in chapter.part.bookmarks
        )
        self._write_pages(writer, navigator)
        return writer.saved()

    def _write_pages(self, writer: Writer, navigator: Navigator) -> None:
        parent, opening = self.pdf.Root.Pages, reference(self.opening)
        shared = f"/Type/Page/Parent {reference(parent)}/MediaBox{self.media_box.unparse().decode()}"
        of_fields = cache(lambda fields: writer.add_stream(zlib.compress(fields), DEFLATED))
        for at, (resources, content, _, fields, stamps) in enumerate(self.sheets):
            drawn = writer.add_stream(content, DEFLATED) if isinstance(content, bytes) else reference(content)
            contents = f"{opening} {drawn} {of_fields(fields)} {writer.add_stream(stamps)}"
            own = f"/Resources {reference(resources)}/Contents[{contents}]{navigator.page_entries(at)}"
            writer.put(navigator.pages[at], f"<<{shared}{own}>>")
        kids = " ".join(f"{number} 0 R" for number in navigator.pages)
        writer.put(parent.objgen[0], f"<</Type/Pages/Count {self.total}/Kids[{kids}]>>")

    def _copied(self, part: Part) -> Iterator[tuple[Object, Object]]:
        """Each sheet's content and resources."""
        source = self.sources.enter_context(pikepdf.open(io.BytesIO(part.pdf)))
        served = set()
        for page in source.pages:
            resources = self.pdf.copy_foreign(page.obj.Resources)
            if resources.objgen not in served:
                served.add(resources.objgen)
                self.fonts.serve(resources, part)
            yield self.pdf.copy_foreign(page.obj.Contents), resources

    def _drawn(self, part: Part) -> Iterator[tuple[Object, Object | bytes, bytes]]:
        """The first three items of each sheet."""
        self.fonts.adopt(part)
        if part.contents:
            for operators, digest in zip(part.contents, part.content_digests, strict=True):
                yield self._direct_resources, operators, bytes.fromhex(digest)
            return
        for content, resources in self._copied(part):
            resources.XObject.TitleBlock = self.title_block
            yield resources, content, b""

    @cached_property
    def _direct_resources(self) -> Object:
        resources = self.pdf.make_indirect(Dictionary(XObject=Dictionary(TitleBlock=self.title_block)))
        self.fonts.serve(resources, Part(b"", []))
        return resources

    def _sheets(self, start: int, chapter: Chapter) -> Iterator[_Sheet]:
        part = chapter.part
        fields = "".join(["\nQ\n", *(self._field(*field) for field in chapter.fields.items())]).encode()
        for at, drawn in enumerate(self._drawn(part)):
            number, heading = f"{start + at + 1} of {self.total}", part.continued.get(str(at), "")
            stamps = [self._sheet_number(number), self._field("continued", heading)]
            runs = []
            for link in part.links[at]:
                if link.kind == "sheet" and link.target in self.targets:
                    runs += sheet_number_runs(link, self.targets[link.target][0] + 1)
            stamps += [self.fonts.text(runs, self.paper.height)] if runs else []
            yield _Sheet(*drawn, fields, "".join(stamps).encode())

    def _sheet_number(self, number: str) -> str:
        """Digits are all of one width, so numbers of one length stand alike."""
        if len(number) not in self.numbered:
            box = self.field_boxes.get("sheet")
            runs = field_runs("sheet", number, box) if box else []
            self.numbered[len(number)] = (
                self.fonts.in_place_of(runs[0], self.paper.height)
                if [run.text for run in runs] == [number]
                else partial(self._field, "sheet")
            )
        return self.numbered[len(number)](number)

    def _field(self, name: str, value: str) -> str:
        """The operators that fill in one box. Most values recur from member to member."""
        if not value or name not in self.field_boxes:
            return ""
        if (name, value) not in self.stamped:
            runs = field_runs(name, value, self.field_boxes[name])
            self.stamped[name, value] = self.fonts.text(runs, self.paper.height)
        return self.stamped[name, value]

    def _link(self, navigator: Navigator, start: int, part: Part) -> None:
        is_short = self.total <= MOST_SHEETS_WITH_SOURCE_LINKS
        sources = as_links(json.loads(part.source_links)) if is_short else []
        for sheet, links in (*enumerate(part.links, start), *enumerate(sources, start)):
            for link in links:
                if link.kind == "web":
                    navigator.link(sheet, link, None)
                elif link.kind != "sheet" and link.target in self.targets:
                    navigator.link(sheet, link, self.targets[link.target])
