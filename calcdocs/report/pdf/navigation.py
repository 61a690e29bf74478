"""Links, bookmarks and the signature field of the joined file."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from urllib.parse import quote

from pikepdf import Dictionary, Name, Object, Stream

from calcdocs import moved
from calcdocs.report.pdf.part import Rectangle
from calcdocs.report.pdf.writer import Writer, string
from calcdocs.report.sheets.block import Link

SIGNATURE_FIELD = "EngineerOfRecord"
_PRINTED = 4  # the annotation flag that PDF/A requires
_HEADROOM = 12


@dataclass
class _Bookmark:
    level: int
    number: int
    entries: str
    children: list["_Bookmark"] = field(default_factory=list)


@dataclass(frozen=True)
class Navigator:
    """Sheets count from 0 through the package, and `top` is measured down the sheet."""

    writer: Writer
    pages: Sequence[int]  # their object numbers
    height: float
    _annotations: dict[int, list[str]] = field(default_factory=dict, init=False)  # by sheet

    def link(self, sheet: int, link: Link, target: tuple[int, float] | None) -> None:
        action = self._destination(*target) if target else web_action(link)
        self._annotate(sheet, link_entries(link, self.height) + action)

    def signature_field(self, sheet: int, box: Rectangle) -> None:
        blank = self.writer.add_stream(b"", blank_entries(box))
        entries = f"{widget_entries(box, self.height)}/P {self.pages[sheet]} 0 R/AP<</N {blank}>>"
        form = self.writer.add(f"<</Fields[{self._annotate(sheet, entries)}]>>")
        self.writer.add_to_catalog(f"/AcroForm {form}")

    def bookmarks(self, entries: Iterable[tuple[int, str, int, float]]) -> None:
        """Each entry is a level, a label, a sheet and a top. Only the first level starts open."""
        path = [_Bookmark(0, self.writer.reserve()[0], "/Type/Outlines")]
        for level, label, sheet, top in entries:
            while path[-1].level >= level:
                path.pop()
            own = f"/Title{string(label)}/Parent {path[-1].number} 0 R{self._destination(sheet, top)}"
            path[-1].children.append(_Bookmark(level, self.writer.reserve()[0], own))
            path.append(path[-1].children[-1])
        self._chain(path[0])
        self.writer.add_to_catalog(f"/Outlines {path[0].number} 0 R/PageMode/UseOutlines")

    def page_entries(self, sheet: int) -> str:
        return f"/Annots[{' '.join(self._annotations[sheet])}]" if sheet in self._annotations else ""

    def _annotate(self, sheet: int, entries: str) -> str:
        self._annotations.setdefault(sheet, []).append(annotation := self.writer.add(f"<<{entries}>>"))
        return annotation

    def _destination(self, sheet: int, top: float) -> str:
        return f"/Dest[{self.pages[sheet]} 0 R/XYZ null {view_top(top, self.height)} null]"

    def _chain(self, parent: _Bookmark, neighbours: str = "") -> None:
        children, family = parent.children, ""
        if children:
            count = -len(children) if parent.level else len(children)
            family = f"/First {children[0].number} 0 R/Last {children[-1].number} 0 R/Count {count}"
        self.writer.put(parent.number, f"<<{parent.entries}{neighbours}{family}>>")
        for at, child in enumerate(children):
            before = f"/Prev {children[at - 1].number} 0 R" if at else ""
            after = f"/Next {children[at + 1].number} 0 R" if at + 1 < len(children) else ""
            self._chain(child, before + after)


def link_entries(link: Link, height: float) -> str:
    box = _rectangle((link.left, link.top, link.right, link.bottom), height)
    return f"/Subtype/Link/F {_PRINTED}/Border[0 0 0]/Rect{box}"


def web_action(link: Link) -> str:
    address = quote(link.target, safe="%/:=&?~#+!$,;'@()*[]")
    return f"/A<</S/URI/URI{string(address)}>>"


def widget_entries(box: Rectangle, height: float) -> str:
    return (
        f"/Type/Annot/Subtype/Widget/FT/Sig/T({SIGNATURE_FIELD})/F {_PRINTED}/Rect{_rectangle(box, height)}"
    )


def blank_entries(box: Rectangle) -> str:
    left, top, right, bottom = box
    return f"/Subtype/Form/BBox[0 0 {round(right - left)} {round(bottom - top)}]"


def view_top(top: float, height: float) -> int:
    """Measured up the sheet, a little above the target."""
    return round(height - max(0, top - _HEADROOM))


def _rectangle(box: Rectangle, height: float) -> str:
    left, top, right, bottom = box
    return f"[{left:.0f} {height - bottom:.0f} {right:.0f} {height - top:.0f}]"


def is_our_annotation(annotation: Object) -> bool:
    """A link or the empty seal space, neither of which draws anything."""
    if annotation.get("/Subtype") == Name.Link:
        return "/AP" not in annotation and "/BS" not in annotation and annotation.get("/Border") == [0, 0, 0]
    if annotation.get("/T") != SIGNATURE_FIELD or any(key in annotation for key in ("/V", "/MK", "/BS")):
        return False
    drawing = annotation.get("/AP", Dictionary()).get("/N")
    return annotation.get("/FT") == Name.Sig and isinstance(drawing, Stream) and not drawing.read_bytes()


moved.keep_old_names(__name__)
