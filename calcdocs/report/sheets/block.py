"""A box of text, mathematics and rules that is placed on a sheet whole."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from calcdocs.report.fonts import Face
from calcdocs.report.maths import Layout, Outline, Run
from calcdocs.report.maths.layout import moved
from calcdocs.report.sheets.link import Link as Link
from calcdocs.report.sheets.link import LinkKind as LinkKind
from calcdocs.report.sheets.text import Text, ems, plain, wrapped

LEADING = 1.2
ASCENT = 0.88  # from the top of a line to its baseline, in ems
HAIRLINE = 0.4

Align = Literal["left", "centre", "right"]
_SHARE_OF_SLACK = {"left": 0.0, "centre": 0.5, "right": 1.0}


@dataclass
class Block:
    """In points from its top left corner. `role` is its CSS class; links reach it by its `names`."""

    width: float
    role: str = ""
    height: float = 0.0
    names: tuple[str, ...] = ()
    heading: str = ""  # repeated above it, if it opens a sheet
    runs: list[Run] = field(default_factory=list)
    outlines: list[Outline] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)

    def write(
        self, text: Text, x: float, y: float, width: float, size: float, align: Align = "left"
    ) -> float:
        """Wraps the text below `y`, and returns where it ends."""
        for line in wrapped(text, width / size) if text else ():
            at = x + _SHARE_OF_SLACK[align] * (width - size * ems(line))
            for span in line:
                end = at + size * span.ems
                baseline = y + size * (ASCENT - span.rise)
                self.runs.append(Run(at, baseline, span.text, span.face, round(size * span.scale, 2)))
                if span.link:
                    self.links.append(Link("source", span.link, at, y, end, y + size * LEADING))
                at = end
            y += size * LEADING
        return y

    def place(self, layout: Layout, x: float, y: float) -> float:
        self.runs += moved(layout.runs, x, y)
        self.outlines += [Outline(shape.x + x, shape.y + y, shape.segments) for shape in layout.outlines]
        return y + layout.height

    def paste(self, other: "Block", x: float, y: float) -> float:
        self.links += [
            Link(kind, target, left + x, top + y, right + x, bottom + y)
            for kind, target, left, top, right, bottom in other.links
        ]
        return self.place(other.layout(), x, y)

    def fill(self, x: float, y: float, width: float, height: float) -> None:
        self.outlines.append(Outline(x, y, ((width, 0), (width, height), (0, height))))

    def frame(self, x: float, y: float, width: float, height: float, line: float = HAIRLINE) -> None:
        for top in (y, y + height - line):
            self.fill(x, top, width, line)
        for left in (x, x + width - line):
            self.fill(left, y, line, height)

    def mark_changed(self, tag: str) -> None:
        """A bar and the revision's tag, in the left margin."""
        self.fill(-7, 0, 1.4, self.height)
        first_line = wrapped(plain(tag, Face.SANS_BOLD), 6)[:1]
        self.write(first_line[0] if first_line else (), -43, 2, 33, 5.5, "right")

    def layout(self) -> Layout:
        return Layout(self.width, self.height, 0, tuple(self.runs), tuple(self.outlines))

    def pieces(self, tallest: float) -> list["Block"]:
        """Itself; or, as a last resort when no sheet could hold it, slices cut between lines."""
        if self.height <= tallest:
            return [self]
        baselines = sorted({run.y for run in self.runs if tallest * 0.8 < run.y < tallest})
        above, _ = max(pairwise(baselines), key=lambda pair: pair[1] - pair[0], default=(tallest - 4, 0))
        cut = above + 4
        first, rest = (
            Block(self.width, self.role, cut, self.names, self.heading),
            Block(self.width, self.role),
        )
        rest.height = self.height - cut
        for piece, top, bottom in ((first, 0, cut), (rest, cut, self.height + 1)):
            piece.runs = [run._replace(y=run.y - top) for run in self.runs if top <= run.y < bottom]
            piece.outlines = [one._replace(y=one.y - top) for one in self.outlines if top <= one.y < bottom]
        return [first, *rest.pieces(tallest)]
