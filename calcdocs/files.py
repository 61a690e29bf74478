"""Writes files whole or not at all."""

import glob
import os
import re
import secrets
import sys
import time
from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from errno import EDQUOT, ENOSPC
from pathlib import Path

# Editors and systems leave hidden, backup and lock files under such names.
SCRATCH_PREFIXES = (".", "~", "#")

_DEVICE = re.compile(
    r"(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\..*)?", re.IGNORECASE | re.DOTALL
)
_RETRY_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)  # seconds
_LONGEST_WRITE = 600  # seconds
_BYTES_WORTH_THREADS, _MOST_THREADS = 10_000_000, 4


class OutputError(Exception):
    """A file could not be written. What was there before is untouched."""


def write_whole(path: Path, data: bytes) -> None:
    write_together({path: data})


def write_together(files: Mapping[Path, bytes]) -> None:
    """Stages every file, then replaces them in order: put first the one likeliest to be held open."""
    with _staged(files) as staged:
        for path in files:
            with _explained(path):
                rename(staged[path], path)


def write_new(path: Path, data: bytes) -> None:
    """Raises FileExistsError, and never writes over another file."""
    with _staged({path: data}) as staged:
        try:
            os.link(staged[path], path)
        except OSError:  # the name is taken, or the disk has no hard links
            if os.path.lexists(path):
                raise FileExistsError(path) from None
            with _explained(path):
                rename(staged[path], path)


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


@contextmanager
def _staged(files: Mapping[Path, bytes]) -> Iterator[dict[Path, Path]]:
    staged = {path: staging_path(path) for path in files}
    folders: dict[Path, list[Path]] = {}
    for path in files:
        folders.setdefault(path.parent, []).append(path)
    with ExitStack() as stack:
        try:
            for folder, paths in folders.items():
                with _explained(paths[0]):
                    folder.mkdir(parents=True, exist_ok=True)
                stack.enter_context(_writing_in(folder, paths))
            _write_each(files, staged)
            yield staged
        finally:
            for part in staged.values():
                with suppress(OSError):
                    part.unlink()
    for folder in folders:
        sync_folder(folder)


def _write_each(files: Mapping[Path, bytes], staged: Mapping[Path, Path]) -> None:
    def write(path: Path) -> None:
        with _explained(path), staged[path].open("xb") as file:
            file.write(files[path])
            file.flush()
            os.fsync(file.fileno())

    if sum(map(len, files.values())) < _BYTES_WORTH_THREADS:
        for path in files:
            write(path)
        return
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(_MOST_THREADS) as threads:  # one copies while another waits for the disk
        list(threads.map(write, files))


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
