"""Record files: TOML logs with an entry to a line, which are only ever added to.

Lines stand alone and their order means nothing, so git can merge two branches by keeping the lines of both.
"""

import datetime
import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Generic, TypeVar

import tomlkit
from pydantic import AwareDatetime, BaseModel, ConfigDict, Field, ValidationError

from calcdocs.files import SCRATCH_PREFIXES, OutputError, remove_abandoned, write_whole
from calcdocs.inputs.document import read_inside
from calcdocs.inputs.problems import InputError, Problem, key_text
from calcdocs.inputs.text import composed, decode
from calcdocs.review.locking import LOCK_FILE, folder_lock

FORMAT = 1
_MOST_BYTES = 200_000_000
_CONFLICT = re.compile(r"^(<{7}|>{7})( |$)", re.MULTILINE)
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")

Moment = Annotated[AwareDatetime, Field(strict=True)]


class Record(BaseModel):
    """Keys that a later release adds are passed over, and stay in the file."""

    model_config = ConfigDict(frozen=True, extra="ignore", defer_build=True, allow_inf_nan=False)


R = TypeVar("R", bound=Record)


class RefusalError(Exception):
    """The input is well formed, but a rule of review forbids the action. Commands exit with 1."""

    def __init__(self, summary: str, reasons: Iterable[str] = ()) -> None:
        super().__init__(summary, reasons := tuple(reasons))
        self.summary, self.reasons = summary, reasons

    def __str__(self) -> str:
        return "\n".join([self.summary, *(f"  {reason}" for reason in self.reasons)])


def now() -> datetime.datetime:
    return datetime.datetime.now(datetime.UTC)


def now_after(earlier: Iterable[datetime.datetime]) -> datetime.datetime:
    """Later than each of them, even one from a computer whose clock is fast."""
    return max([now(), *(moment + moment.resolution for moment in earlier)])


def printable(text: str) -> str:
    """Text from a file, made safe for a terminal."""
    return _CONTROL.sub("\ufffd", text)


def typed_text(text: str, option: str, most: int, *, required: bool = True, one_line: bool = True) -> str:
    text = composed(" ".join(text.split()) if one_line else text.replace("\r\n", "\n").strip())
    if required and not any(character.isprintable() for character in text):
        raise InputError.about(option, "it is empty. Type some text")
    if len(text) > most:
        raise InputError.about(option, f"it is longer than {most:,} characters. Shorten it")
    if _CONTROL.search(text):
        raise InputError.about(option, "it holds a control character. Remove it")
    return text


def read_text(folder: Path, name: str) -> str:
    return text_of(name, read_inside(folder, name, _MOST_BYTES))


def read_file(path: Path, most_bytes: int = _MOST_BYTES) -> bytes:
    """A file that the user named, wherever it is."""
    try:
        if not path.is_file():
            raise InputError.about(path, "there is no such file. Check its name and folder")
        if path.stat().st_size > most_bytes:
            raise InputError.about(
                path, f"it is larger than the limit of {most_bytes:,} bytes. Check its name"
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError.about(
            path, f"it cannot be read ({error.strerror}). Check that you may open it"
        ) from None


def text_of(name: str, content: bytes) -> str:
    try:
        return decode(content)
    except UnicodeDecodeError:
        raise InputError.about(name, "its encoding is not known. Save it as UTF-8") from None


def parse_table(name: str, text: str) -> dict[str, Any]:
    if conflict := _CONFLICT.search(text):
        message = (
            "a git merge left conflict markers here. Delete the lines that start with <<<<<<<, ======= "
            "and >>>>>>>, and keep the entries of both sides"
        )
        raise InputError([Problem(name, text.count("\n", 0, conflict.start()) + 1, "", message)])
    try:
        table = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        message = f"this is not valid TOML ({error}). Correct it, or restore it from version control"
        raise InputError.about(name, message) from None
    require_format(name, table.get("format"))
    return table


def require_format(name: str, stated: object, newest: int = FORMAT) -> None:
    if type(stated) is not int or stated < 1:
        raise InputError.about(name, f"it states no format number. It should be {newest}", "format")
    if stated > newest:
        message = f"format {stated} is newer than this calcdocs, which reads {newest}. Upgrade calcdocs"
        raise InputError.about(name, message, "format")


def validated(model: type[R], name: str, table: object, within: tuple[str | int, ...] = ()) -> R:
    try:
        return model.model_validate(table)
    except ValidationError as error:
        raise InputError(
            Problem(name, None, printable(key_text((*within, *fault["loc"]))), f"{fault['msg']}. Correct it")
            for fault in error.errors()[:10]
        ) from None


def inline_table(values: Mapping[str, object]) -> str:
    return "{ " + ", ".join(f"{key} = {toml_value(value)}" for key, value in values.items()) + " }"


def toml_value(value: Any) -> str:
    if isinstance(value, str) and value.isascii() and value.isalnum():  # digests, of which there are many
        return f'"{value}"'
    text = str(tomlkit.item(value).as_string())
    if text == composed(text):
        return text
    # Reading a file joins accents to their letters, after which a file's name would no longer match.
    return "".join(one if one.isascii() else f"\\U{ord(one):08X}" for one in text)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """One writer at a time."""
    with folder_lock(folder):
        ensure_line(folder / ".gitignore", f"/{LOCK_FILE}")
        yield


def ensure_line(path: Path, *lines: str) -> None:
    """Adds to one of git's settings files whichever of the lines it lacks."""
    try:
        held = path.read_bytes() if path.exists() else b""
    except OSError as error:
        raise OutputError(f"{path}: it could not be read ({error.strerror}). Check the file") from None
    if missing := [line for line in map(str.encode, lines) if line not in held.splitlines()]:
        write_whole(path, held + b"\n" * (held[-1:] not in (b"", b"\n")) + b"\n".join(missing) + b"\n")


@dataclass(frozen=True)
class Log(Generic[R]):
    name: str
    model: type[R]
    heading: str

    def read(self, folder: Path) -> list[R]:
        return self.parse(self.text(folder))

    def text(self, folder: Path) -> str:
        if (folder / self.name).exists():
            return read_text(folder, self.name)
        return f"{self.heading}\nformat = {FORMAT}\nentries = [\n]\n"

    def parse(self, text: str) -> list[R]:
        return [entry for entry in self.entries(text) if isinstance(entry, self.model)]

    def model_of(self, entry: object) -> type[Record]:
        return self.model

    def entries(self, text: str) -> list[Record]:
        """A line that a merge has doubled counts once."""
        entries = parse_table(self.name, text).get("entries")
        if not isinstance(entries, list):
            raise InputError.about(self.name, "this list is missing. Restore the file", "entries")
        read = (
            validated(self.model_of(one), self.name, one, ("entries", at)) for at, one in enumerate(entries)
        )
        return list(dict.fromkeys(read))

    def unmerged_copies(self, folder: Path) -> list[str]:
        """A sentence on each copy, such as a file-sync service makes, that holds what the log does not."""
        stem, faults = Path(self.name).stem, []
        for path in sorted(folder.iterdir()):
            name = path.name.casefold()
            is_copy = stem in name and ".toml" in name and name != self.name and not name.endswith("~")
            if not is_copy or name.startswith(SCRATCH_PREFIXES) or not path.is_file():
                continue
            try:
                extra = {*self.entries(read_text(folder, path.name))} - {*self.entries(self.text(folder))}
                fault = f"{len(extra)} of its entries {'is' if len(extra) == 1 else 'are'} not" * bool(extra)
            except InputError:
                fault = "it cannot be read, so its entries may not be"
            if fault:
                faults.append(
                    f"{path.name} looks like a conflicting copy, and {fault} in {self.name}: "
                    "move those lines there, and delete the copy"
                )
        return faults

    def add(self, folder: Path, groups: Mapping[str, Sequence[Record]]) -> None:
        """Call it within `locked`. Everything that the file holds stays as it is.

        Each group of entries stands under a comment line, even an empty group: with a line between
        them, additions to two groups merge even where git's union driver is not used.
        """
        text = self.text(folder)
        expected = {*self.entries(text), *(entry for entries in groups.values() for entry in entries)}
        changed = _inserted(text, groups)
        try:
            intact = set(self.entries(changed)) == expected
        except InputError:
            intact = False
        if not intact:
            remedy = (
                "Make entries the last key, with an entry to a line and the closing ] on a line of its own"
            )
            raise InputError.about(self.name, f"calcdocs cannot add to it as it is laid out. {remedy}")
        ensure_line(folder / ".gitattributes", "/signoff.toml merge=union", "/comments.toml merge=union")
        write_whole(folder / self.name, changed.encode())
        remove_abandoned(folder / self.name)


def _inserted(text: str, groups: Mapping[str, Sequence[Record]]) -> str:
    lines = re.sub(r"(?m)^entries\s*=\s*\[\s*\]", "entries = [\n]", text).split("\n")
    opening = next((at for at, line in enumerate(lines) if re.match(r"entries\s*=", line)), 0)
    end = next((at for at in range(opening, len(lines)) if lines[at].lstrip().startswith("]")), len(lines))
    if lines[end - 1].rstrip().endswith("}"):
        lines[end - 1] += ","
    for group, entries in groups.items():
        if (label := f"  # {printable(group)}") not in lines[:end]:
            lines.insert(end, label)
            end += 1
        at = lines.index(label) + 1
        while at < end and lines[at].startswith("  {"):
            at += 1
        lines[at:at] = [f"  {inline_table(entry.model_dump(exclude_defaults=True))}," for entry in entries]
        end += len(entries)
    return "\n".join(lines)
