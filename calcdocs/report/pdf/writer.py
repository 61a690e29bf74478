"""Saves a pikepdf file together with further objects that are given as text (ISO 32000-1, 7.5).

A long package has ten thousand small objects for its sheets, links and bookmarks. Making and saving
them through pikepdf takes ten times as long as writing them out, and was most of the join.
"""

import hashlib
import struct
import zlib
from itertools import accumulate

from pikepdf import Array, Dictionary, Name, Object, Pdf, Stream, String

DEFLATED = "/Filter/FlateDecode"
_HEADER = b"%PDF-1.7\n%\xbf\xf7\xa2\xfe\n"  # the high bytes mark the file as binary
_PACKED_TOGETHER = 200
_COMPRESSION = 3
# A row of the cross-reference stream: its type, an offset or a pack's number, and a place in the pack.
_ROW = struct.Struct(">BQH")
_FREE, _IN_FILE, _PACKED = 0, 1, 2


def reference(indirect: Object) -> str:
    return f"{indirect.objgen[0]} 0 R"


def string(text: str) -> str:
    return String(text).unparse().decode("latin-1")


class Writer:
    """Make it once the file has all of its own indirect objects, which keep their numbers."""

    def __init__(self, pdf: Pdf) -> None:
        self._root, self._info = pdf.Root.objgen[0], pdf.trailer.Info.objgen[0]
        self._count = pdf.make_indirect(Dictionary()).objgen[0] - 1
        self._plain: dict[int, str] = {}
        self._streams: dict[int, tuple[str, bytes]] = {}
        for number in range(1, self._count + 1):
            self._take(number, pdf.get_object(number, 0))

    def reserve(self, count: int = 1) -> range:
        """Numbers for objects that others refer to. Each must then be `put`."""
        self._count += count
        return range(self._count - count + 1, self._count + 1)

    def put(self, number: int, text: str) -> None:
        self._plain[number] = text

    def add(self, text: str) -> str:
        """Returns a reference to it."""
        self._count += 1
        self._plain[self._count] = text
        return f"{self._count} 0 R"

    def add_stream(self, data: bytes, entries: str = "") -> str:
        """Returns a reference to it."""
        self._count += 1
        self._streams[self._count] = entries, data
        return f"{self._count} 0 R"

    def add_to_catalog(self, entries: str) -> None:
        self._plain[self._root] = f"{self._plain[self._root].removesuffix('>>')}{entries}>>"

    def saved(self) -> bytes:
        """Its identifier is a digest of its content, so the same objects always give the same bytes."""
        rows = {0: (_FREE, 0, 0xFFFF), **self._pack()}
        pieces, offset, digest = [_HEADER], len(_HEADER), hashlib.sha256()
        for number, (entries, data) in self._streams.items():
            rows[number] = _IN_FILE, offset, 0
            for piece in _stream(number, entries, data):
                pieces.append(piece)
                digest.update(piece)
                offset += len(piece)
        (own,) = self.reserve()
        rows[own] = _IN_FILE, offset, 0
        table = zlib.compress(b"".join(_ROW.pack(*rows[number]) for number in range(own + 1)), _COMPRESSION)
        identifier = f"<{digest.hexdigest()[:32]}>"
        entries = (
            f"/Type/XRef/W[1 8 2]/Size {own + 1}/Root {self._root} 0 R/Info {self._info} 0 R"
            f"/ID[{identifier}{identifier}]{DEFLATED}"
        )
        return b"".join([*pieces, *_stream(own, entries, table), b"startxref\n%d\n%%%%EOF\n" % offset])

    def _take(self, number: int, value: object) -> None:
        if isinstance(value, Stream):
            data, entries = value.read_raw_bytes(), value.stream_dict.copy()
            if "/Length" in entries:
                del entries["/Length"]
            # Archives look for the metadata as plain text.
            if not (
                "/Filter" in entries or "/DecodeParms" in entries or entries.get("/Type") == Name.Metadata
            ):
                data, entries.Filter = zlib.compress(data), Name.FlateDecode
            self._streams[number] = entries.unparse().decode("latin-1")[2:-2], data
        elif isinstance(value, Object):
            self._plain[number] = value.unparse(resolved=True).decode("latin-1")
        else:  # pikepdf gives a number, a boolean or null as Python's own
            self._plain[number] = Array([value]).unparse().decode()[1:-1]

    def _pack(self) -> dict[int, tuple[int, int, int]]:
        """Moves the objects that are not streams into object streams. Returns their rows."""
        rows: dict[int, tuple[int, int, int]] = {}
        numbers = list(self._plain)
        for start in range(0, len(numbers), _PACKED_TOGETHER):
            some = numbers[start : start + _PACKED_TOGETHER]
            texts = [f"{self._plain.pop(number)}\n" for number in some]
            offsets = accumulate(map(len, texts), initial=0)
            index = "".join(f"{number} {offset} " for number, offset in zip(some, offsets, strict=False))
            data = zlib.compress("".join([index, *texts]).encode("latin-1"), _COMPRESSION)
            self.add_stream(data, f"/Type/ObjStm/N {len(some)}/First {len(index)}{DEFLATED}")
            rows |= {number: (_PACKED, self._count, at) for at, number in enumerate(some)}
        return rows


def _stream(number: int, entries: str, data: bytes) -> tuple[bytes, bytes, bytes]:
    opening = f"{number} 0 obj\n<<{entries}/Length {len(data)}>>\nstream\n"
    return opening.encode("latin-1"), data, b"\nendstream\nendobj\n"
