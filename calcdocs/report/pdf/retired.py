"""What programs written against 0.1 may call, and calcdocs itself does not."""

from collections.abc import Iterable
from dataclasses import dataclass

from pikepdf import Array, Dictionary, Name, Object, OutlineItem, Pdf, Stream

from calcdocs.report.pdf import navigation
from calcdocs.report.pdf.part import Rectangle
from calcdocs.report.sheets.block import Link


@dataclass(frozen=True)
class Navigation:
    """As `Navigator`, for pages that are pikepdf's objects."""

    pdf: Pdf
    pages: list[Object]
    height: float

    def link(self, sheet: int, link: Link, target: tuple[int, float] | None) -> None:
        action = "" if target else navigation.web_action(link)
        annotation = self._annotate(sheet, navigation.link_entries(link, self.height) + action)
        if target:
            annotation.Dest = self._destination(*target)

    def signature_field(self, sheet: int, box: Rectangle) -> None:
        widget = self._annotate(sheet, navigation.widget_entries(box, self.height))
        blank = Stream(self.pdf, b"", _dictionary(navigation.blank_entries(box)))
        widget.P, widget.AP = self.pages[sheet], Dictionary(N=blank)
        self.pdf.Root.AcroForm = self.pdf.make_indirect(Dictionary(Fields=[widget]))

    def bookmarks(self, entries: Iterable[tuple[int, str, int, float]]) -> None:
        with self.pdf.open_outline() as outline:
            outline.root.clear()
            path = [(0, outline.root)]
            for level, label, sheet, top in entries:
                while path[-1][0] >= level:
                    path.pop()
                item = OutlineItem(label, self._destination(sheet, top))
                item.is_closed = True
                path[-1][1].append(item)
                path.append((level, item.children))
        self.pdf.Root.PageMode = Name.UseOutlines

    def _annotate(self, sheet: int, entries: str) -> Object:
        page, annotation = self.pages[sheet], self.pdf.make_indirect(_dictionary(entries))
        page.Annots = Array([*page.get("/Annots", Array()).as_list(), annotation])
        return annotation

    def _destination(self, sheet: int, top: float) -> Array:
        return Array([self.pages[sheet], Name.XYZ, None, navigation.view_top(top, self.height), None])


def _dictionary(entries: str) -> Object:
    return Object.parse(f"<<{entries}>>".encode("latin-1"))
