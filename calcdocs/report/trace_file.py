"""Joins members' compressed traces into trace.json, without compressing any of them again."""

import zlib
from collections.abc import Sequence
from typing import NamedTuple

from calcdocs.trace import Status
from calcdocs.trace.export import join_members

TRACE_FILE = "trace.json"
_CHUNK = 8192
_RAW = -15  # deflate with no header or checksum
_ZLIB_HEADER, _LAST_BLOCK = b"\x78\x9c", b"\x03\x00"


class JoinedTrace(NamedTuple):
    status: Status
    content: bytes
    deflated: bytes  # the same, as a zlib stream


def deflate_piece(data: bytes) -> bytes:
    """Pieces that end in a full flush make one valid stream when they are put end to end."""
    compressor = zlib.compressobj(wbits=_RAW)
    return compressor.compress(data) + compressor.flush(zlib.Z_FULL_FLUSH)


def inflate_piece(piece: bytes) -> bytes:
    return zlib.decompressobj(_RAW).decompress(piece)


def inflate_until(piece: bytes, mark: bytes) -> bytes:
    """To a little past the mark, or all of it."""
    inflater = zlib.decompressobj(_RAW)
    start = inflater.decompress(piece, _CHUNK)
    while mark not in start and (more := inflater.decompress(inflater.unconsumed_tail, len(start))):
        start += more
    return start


def joined_trace(status: Status, members: Sequence[bytes], criteria: str = "", size: int = 0) -> JoinedTrace:
    """`size` is that of the members' records together. It spares a copy of the whole."""
    framing = join_members(status, ["\0", "\0"], criteria).encode().split(b"\0")
    opening, between, closing = map(deflate_piece, framing)
    pieces = [opening, *(piece for member in members for piece in (member, between))]
    pieces[-1] = closing
    size += len(framing[0]) + len(framing[1]) * max(len(members) - 1, 0) + len(framing[2])
    raw = b"".join([*pieces, _LAST_BLOCK])
    text = zlib.decompress(raw, _RAW, size)
    return JoinedTrace(status, text, b"".join([_ZLIB_HEADER, raw, zlib.adler32(text).to_bytes(4)]))
