"""Embeds each face once for the whole package, with only the glyphs that are used."""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from itertools import islice

from pikepdf import Array, Dictionary, Name, Object, Pdf, Stream

from calcdocs.report.font_subsetting import saved, subset
from calcdocs.report.fonts import Face, metrics
from calcdocs.report.maths import Run
from calcdocs.report.maths.svg import merged, short
from calcdocs.report.pdf.part import Part

_SYMBOLIC, _ITALIC = 4, 64
_UNICODE_MAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}endcmap CMapName currentdict /CMap defineresource pop end end"""


class SharedFonts:
    """Text is written as glyph numbers, which subsetting keeps, so every part can use the same fonts."""

    def __init__(self, pdf: Pdf) -> None:
        self._pdf = pdf
        self._glyphs: dict[Face, dict[str, str]] = {}  # as a part has them
        self._codes: dict[tuple[Face, str], str] = {}
        self._directories: list[tuple[Object, dict[str, str]]] = []

    def adopt(self, part: Part) -> None:
        for face, glyphs in part.glyphs.items():
            self._glyphs[Face[face]] = glyphs | self._glyphs.get(Face[face], {})

    def serve(self, resources: Object, part: Part) -> None:
        """Has `embed` fill in a part's font directory, under its own names and ours."""
        if "/Font" not in resources:
            resources.Font = Dictionary()
        self._directories.append((resources.Font, part.fonts))

    def text(self, runs: Iterable[Run], sheet_height: float) -> str:
        """The operators that print some runs, placed from a sheet's top left corner."""
        operators = (
            f"{_placed(run, sheet_height)}<{self._coded(run.text, run.face)}>Tj" for run in merged(runs)
        )
        return f"BT {' '.join(operators)} ET\n"

    def in_place_of(self, run: Run, sheet_height: float) -> Callable[[str], str]:
        """Gives what `text` would for this run alone, with other words."""
        opening = _placed(run, sheet_height)
        return lambda words: f"BT {opening}<{self._coded(words, run.face)}>Tj ET\n"

    def _coded(self, words: str, face: Face) -> str:
        return "".join([self._codes.get((face, one)) or self._code(one, face) for one in words])

    def _code(self, character: str, face: Face) -> str:
        index = metrics(face).glyph_index(character)
        self._glyphs.setdefault(face, {})[str(index)] = character
        return self._codes.setdefault((face, character), f"{index:04x}")

    def embed(self) -> None:
        fonts = {
            face.name: self._font(face, {int(index): text for index, text in glyphs.items()})
            for face, glyphs in self._glyphs.items()
        }
        for directory, names in self._directories:
            for name, face in (*zip(fonts, fonts, strict=True), *names.items()):
                directory[f"/{name}"] = fonts[face]

    def _font(self, face: Face, glyphs: Mapping[int, str]) -> Object:
        indices = sorted(glyphs)
        font = subset(face, indices)
        scale = 1000 / font["head"].unitsPerEm
        tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(repr(indices).encode()).digest()[:6])
        name = Name(f"/{tag}+{face.stem}")
        file = saved(font)
        head, header = font["head"], font["hhea"]
        descriptor = Dictionary(
            Type=Name.FontDescriptor,
            FontName=name,
            Flags=_SYMBOLIC + _ITALIC * (face.style == "italic"),
            FontBBox=[round(scale * edge) for edge in (head.xMin, head.yMin, head.xMax, head.yMax)],
            ItalicAngle=-12 * (face.style == "italic"),
            # STIX declares the height of its tallest brackets, which would make selections overlap.
            Ascent=min(900, round(scale * header.ascent)),
            Descent=max(-250, round(scale * header.descent)),
            CapHeight=700,
            StemV=80,
            FontFile2=Stream(self._pdf, file, Length1=len(file)),
        )
        widths = [
            item for index in indices for item in (index, [round(scale * metrics(face).spacing(index)[0])])
        ]
        descendant = Dictionary(
            Type=Name.Font,
            Subtype=Name.CIDFontType2,
            BaseFont=name,
            CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
            CIDToGIDMap=Name.Identity,
            FontDescriptor=self._pdf.make_indirect(descriptor),
            W=Array(widths),
        )
        composite = Dictionary(
            Type=Name.Font,
            Subtype=Name.Type0,
            BaseFont=name,
            Encoding=Name("/Identity-H"),
            DescendantFonts=[self._pdf.make_indirect(descendant)],
            ToUnicode=Stream(self._pdf, _unicode_map(glyphs)),
        )
        return self._pdf.make_indirect(composite)


def _placed(run: Run, sheet_height: float) -> str:
    return f"/{run.face.name} {run.size} Tf 1 0 0 1 {short(run.x)} {short(sheet_height - run.y)} Tm"


def _unicode_map(glyphs: Mapping[int, str]) -> bytes:
    lines = (f"<{i:04x}> <{text.encode('utf-16-be').hex()}>\n" for i, text in sorted(glyphs.items()) if text)
    blocks = []
    while block := list(islice(lines, 100)):
        blocks.append(f"{len(block)} beginbfchar\n{''.join(block)}endbfchar\n")
    return _UNICODE_MAP.format("".join(blocks)).encode()
