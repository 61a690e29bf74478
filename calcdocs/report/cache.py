"""Finished sheets, kept between builds.

The cache lives in the user's own folder, never in a project: a reviewer builds other people's
projects, and must not be handed their results. Entries are bytes and JSON; nothing is unpickled.
"""

import hashlib
import os
import re
import secrets
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import Self

from platformdirs import user_cache_path

from calcdocs.own_source import own_files
from calcdocs.report.pdf.pango import text_library_versions
from calcdocs.report.pdf.templates import built_in

VARIABLE = "CALCDOCS_CACHE"
MOST_BYTES = 1_000_000_000
MOST_DAYS_UNUSED = 60
_LIBRARIES = "weasyprint pydyf pikepdf fonttools matplotlib pillow jinja2 numpy pint pydantic pandas sympy"
_ENTRY = re.compile(r"[0-9a-f]{64}\.sheets(\.[0-9a-f]{8})?")
_DIGEST_BYTES, _LENGTH_BYTES = 32, 8
_DAY = 86_400


def cache_key(*ingredients: object) -> str:
    """Of the ingredients' reprs, and of the software that will work on them."""
    return hashlib.sha256(ascii((_software(), ingredients)).encode()).hexdigest()


@cache
def _software() -> str:
    """Content, not a version number, so that an edited checkout never meets its old results."""
    versions = (sys.version, text_library_versions(), *map(_version, _LIBRARIES.split()))
    digest = hashlib.sha256(ascii((versions, built_in())).encode())
    for name, content in own_files().items():
        digest.update(name.encode() + b"\0" + content)
    return digest.hexdigest()


def _version(library: str) -> str:
    """Parsing all of a library's description would take longer than reading all of calcdocs."""
    installed = distribution(library)
    stated = re.search(r"^Version: (.+)", installed.read_text("METADATA") or "", re.MULTILINE)
    return stated[1] if stated else installed.version


@dataclass(frozen=True)
class Cache:
    """With no folder, it keeps nothing. Trouble with the folder never stops a build."""

    folder: Path | None = None

    @classmethod
    def of_user(cls) -> Self:
        return cls(Path(os.environ.get(VARIABLE) or user_cache_path("calcdocs", appauthor=False)).resolve())

    def has(self, key: str) -> bool:
        """Whether there is an entry, which may yet prove damaged."""
        try:
            return self.folder is not None and (self.folder / f"{key}.sheets").exists()
        except OSError:
            return False

    def get(self, key: str) -> list[bytes] | None:
        """None unless the entry is whole, and was stored under this very key."""
        if self.folder is None:
            return None
        path = self.folder / f"{key}.sheets"
        try:
            stored = path.read_bytes()
        except OSError:
            return None
        if stored[:_DIGEST_BYTES] != _digest(key, memoryview(stored)[_DIGEST_BYTES:]):
            return None
        with suppress(OSError):
            path.touch()
        items, at = [], _DIGEST_BYTES
        while at < len(stored):
            start = at + _LENGTH_BYTES
            at = start + int.from_bytes(stored[at:start])
            items.append(stored[start:at])
        return items

    def put(self, key: str, items: Sequence[bytes]) -> None:
        if self.folder is None:
            return
        body = b"".join(len(item).to_bytes(_LENGTH_BYTES) + item for item in items)
        staged = self.folder / f"{key}.sheets.{secrets.token_hex(4)}"
        try:
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            staged.write_bytes(_digest(key, body) + body)
            staged.replace(staged.with_suffix(""))
        except OSError:
            with suppress(OSError):
                staged.unlink()

    def remembered(self, work: Callable[[str], str], given: str) -> str:
        """What a module-level function of calcdocs returns."""
        if self.folder is None:
            return work(given)
        key = cache_key(work.__module__, work.__qualname__, given)
        if not (stored := self.get(key)):
            self.put(key, stored := [work(given).encode()])
        return stored[0].decode()

    def prune(self) -> None:
        """Removes the entries that were used longest ago, and never a file that is not ours."""
        if self.folder is None:
            return
        with suppress(OSError):
            entries = [(path.stat(), path) for path in self.folder.iterdir() if _ENTRY.fullmatch(path.name)]
            total, oldest = 0, time.time() - MOST_DAYS_UNUSED * _DAY
            for status, path in sorted(entries, key=lambda entry: -entry[0].st_mtime):
                total += status.st_size
                if total > MOST_BYTES or status.st_mtime < oldest:
                    path.unlink(missing_ok=True)


def _digest(key: str, body: bytes | memoryview) -> bytes:
    digest = hashlib.sha256(key.encode())
    digest.update(body)
    return digest.digest()
