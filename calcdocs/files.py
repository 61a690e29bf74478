"""Writes files whole or not at all."""

import glob
import os
import re
import secrets
import sys
import time
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from errno import EDQUOT, ENOSPC
from functools import partial
from pathlib import Path
from typing import Self

# Editors and systems leave hidden, backup and lock files under such names.
SCRATCH_PREFIXES = (".", "~", "#")

_DEVICE = re.compile(
    r"(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\..*)?", re.IGNORECASE | re.DOTALL
)
_RETRY_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)  # seconds
_LONGEST_WRITE = 600  # seconds
_BYTES_WORTH_A_THREAD = 4_000_000


class OutputError(Exception):
    """A file could not be written. What was there before is untouched."""


class Staging:
    """Writes files under hidden names, and removes any that have not been given their own. Use `with`."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self._parts = {path: staging_path(path) for path in paths}
        self._writes: dict[Path, Callable[[], None]] = {}
        self._stack = ExitStack()

    def __enter__(self) -> Self:
        folders: dict[Path, list[Path]] = {}
        for path in self._parts:
            folders.setdefault(path.parent, []).append(path)
        with ExitStack() as stack:
            for folder, paths in folders.items():
                with _explained(paths[0]):
                    folder.mkdir(parents=True, exist_ok=True)
                stack.callback(sync_folder, folder)
                stack.enter_context(_writing_in(folder, paths))
            stack.callback(self._remove_parts)
            self._stack = stack.pop_all()
        return self

    def __exit__(self, *error: object) -> None:
        self._stack.close()

    def add(self, path: Path, data: bytes) -> None:
        """A large file is written meanwhile, in a thread. A path keeps the data that it was first given."""
        if path in self._writes:
            return
        self._writes[path] = write = partial(_write_synced, path, self._parts[path], data)
        if len(data) > _BYTES_WORTH_A_THREAD:
            from concurrent.futures import ThreadPoolExecutor

            self._writes[path] = self._stack.enter_context(ThreadPoolExecutor(1)).submit(write).result

    def written(self, files: Mapping[Path, bytes]) -> dict[Path, Path]:
        """Adds these, and gives their hidden names once they are on the disk."""
        for path, data in files.items():
            self.add(path, data)
        for path in files:
            self._writes[path]()
        return self._parts

    def replace(self, files: Mapping[Path, bytes]) -> None:
        """In order, once all are written: put first the one likeliest to be held open."""
        parts = self.written(files)
        for path in files:
            with _explained(path):
                rename(parts[path], path)

    def _remove_parts(self) -> None:
        for part in self._parts.values():
            with suppress(OSError):
                part.unlink()


def write_whole(path: Path, data: bytes) -> None:
    write_together({path: data})


def write_together(files: Mapping[Path, bytes]) -> None:
    """All or none, as `Staging.replace` does."""
    with Staging(files) as staging:
        staging.replace(files)


def write_new(path: Path, data: bytes) -> None:
    """Raises FileExistsError, and never writes over another file."""
    with Staging([path]) as staging:
        part = staging.written({path: data})[path]
        try:
            os.link(part, path)
        except OSError:  # the name is taken, or the disk has no hard links
            if os.path.lexists(path):
                raise FileExistsError(path) from None
            with _explained(path):
                rename(part, path)


def rename(source: Path, target: Path) -> None:
    """Tries again for a moment, since a virus scanner holds each new file open."""
    for pause in _RETRY_PAUSES:
        try:
            source.replace(target)
            return
        except PermissionError:
            time.sleep(pause)
    source.replace(target)


def sync_folder(folder: Path) -> None:
    """So that its new names outlast a power cut. Windows and some network disks cannot do it."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def staging_path(path: Path) -> Path:
    """A new, hidden name beside it."""
    return path.with_name(f".{path.name}.{secrets.token_hex(4)}.part")


def remove_abandoned(path: Path, older_than: float = 0) -> None:
    """What a killed command staged for this file. Give an age, in seconds, if another may be writing it."""
    for part in path.parent.glob(f".{glob.escape(path.name)}.*.part"):
        with suppress(OSError):
            if not older_than or time.time() - part.stat().st_mtime > older_than:
                part.unlink()


def is_device_name(name: str) -> bool:
    """Whether Windows keeps this name of a file or folder for a device."""
    return bool(_DEVICE.fullmatch(name))


def _write_synced(path: Path, part: Path, data: bytes) -> None:
    with _explained(path), part.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


@contextmanager
def _writing_in(folder: Path, paths: Collection[Path]) -> Iterator[None]:
    """Clears what killed commands staged. Writers share a lock on the folder, so one can tell it is alone."""
    with ExitStack() as stack:
        age, descriptor = _LONGEST_WRITE, None
        if sys.platform != "win32":
            import fcntl

            with suppress(OSError):
                descriptor = os.open(folder, os.O_RDONLY)
                stack.callback(os.close, descriptor)
                fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
                age = 0
        for path in paths:
            remove_abandoned(path, age)
        if sys.platform != "win32" and descriptor is not None:
            with suppress(OSError):
                fcntl.flock(descriptor, fcntl.LOCK_SH)
        yield


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno in (ENOSPC, EDQUOT):
            remedy = "Free some disk space"
        elif isinstance(error, PermissionError):
            remedy = "Close it if a viewer has it open, check that you may write there"
        else:
            remedy = "Check the folder"
        cause = error.strerror or error
        raise OutputError(f"{path}: it could not be written ({cause}). {remedy}, and try again") from None
