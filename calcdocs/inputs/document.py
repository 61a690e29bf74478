"""A TOML file, read safely, that can say on which line a key stands."""

import re
import tomllib
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from calcdocs.inputs import limits
from calcdocs.inputs.problems import InputError, InputWarning, KeyPath, Problem, key_text
from calcdocs.inputs.text import decode, is_in_code_page

CODE_PAGE = "{} was read as Windows-1252. If its text looks wrong, save it as UTF-8."
_KEY = r"""(?:[\w-]+|"[^"]*"|'[^']*')"""
_DOTTED = rf"{_KEY}(?:\s*\.\s*{_KEY})*"
_HEADER = re.compile(rf"\s*(\[\[?)\s*({_DOTTED})\s*\]\]?\s*(#.*)?")
_ASSIGNMENT = re.compile(rf"\s*({_DOTTED})\s*=(.*)")


@dataclass(frozen=True)
class Document:
    name: str  # its path within the project, as messages show it
    text: str
    table: dict[str, Any]
    is_in_code_page: bool = False  # it is not Unicode, so its accents are a guess
    typed_as: Mapping[KeyPath, KeyPath] = field(default_factory=dict)  # keys typed in another spelling
    data: bytes = field(default=b"", repr=False, compare=False)  # the file, as it was read

    def problem(self, path: KeyPath, message: str) -> Problem:
        path = self.typed_as.get(path, path)
        return Problem(self.name, self.line_of(path), key_text(path), message)

    def line_of(self, path: KeyPath) -> int:
        """The line of the key, or of the nearest table that holds it."""
        for length in range(len(path), 0, -1):
            if path[:length] in self._lines:
                return self._lines[path[:length]]
        return 1

    @cached_property
    def _lines(self) -> dict[KeyPath, int]:
        # tomllib keeps no positions.
        lines: dict[KeyPath, int] = {}
        counts: dict[KeyPath, int] = {}
        table: KeyPath = ()
        for number, line in enumerate(self.text.split("\n"), 1):
            if header := _HEADER.fullmatch(line):
                table = _split(header[2])
                lines.setdefault(table, number)
                if header[1] == "[[":
                    counts[table] = counts.get(table, -1) + 1
                    table = (*table, counts[table])
                lines.setdefault(table, number)
            elif assignment := _ASSIGNMENT.match(line):
                lines.setdefault((*table, *_split(assignment[1])), number)
        return lines


def read_document(folder: Path, name: str) -> Document:
    """Raises InputError if the file cannot be read as TOML."""
    return parse_document(name, read_inside(folder, name, limits.FILE_BYTES))


def parse_document(name: str, data: bytes) -> Document:
    try:
        text = decode(data)
    except UnicodeDecodeError:
        raise InputError.about(name, "its encoding is not known. Save it as UTF-8") from None
    # Text pasted from a web page or a PDF brings no-break spaces, which TOML does not take for spaces.
    text = text.replace("\u00a0", " ")
    try:
        table = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError([_syntax_problem(name, text, str(error))]) from None
    # Comments are never printed.
    is_guessed = is_in_code_page(data) and not str(table).isascii()
    if is_guessed:
        warnings.warn(CODE_PAGE.format(name), InputWarning, stacklevel=2)
    return Document(name, text, table, is_guessed, data=data)


def read_inside(folder: Path, name: str, most_bytes: int) -> bytes:
    """A file of the project. A reviewer builds other people's folders, so nothing outside it is read."""
    try:
        path = (folder / name.replace("\\", "/")).resolve()
        if not path.is_relative_to(folder.resolve()):
            raise InputError.about(name, "it lies outside the project folder. Copy it into the project")
        if not path.is_file():
            raise InputError.about(name, "there is no such file. Check its name and folder")
        if path.stat().st_size > most_bytes:
            raise InputError.about(name, f"it is larger than the limit of {most_bytes:,} bytes. Split it")
        return path.read_bytes()
    except (OSError, ValueError, RuntimeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError.about(name, f"it cannot be read ({cause}). Check that you may open it") from None


def _split(dotted: str) -> KeyPath:
    return tuple(part.strip("\"'") for part in re.findall(_KEY, dotted))


def _syntax_problem(name: str, text: str, error: str) -> Problem:
    lines = text.rstrip("\n").split("\n")
    position = re.search(r"at line (\d+)", error)
    number = min(int(position[1]), len(lines)) if position else len(lines)
    assignment = _ASSIGNMENT.match(lines[number - 1])
    key, value = (assignment[1], assignment[2].partition(" #")[0].strip()) if assignment else ("", "")
    cause = error.partition(" (at ")[0]
    return Problem(name, number, key, f"this is not valid TOML ({cause}). {_remedy(cause, key, value[:200])}")


def _remedy(cause: str, key: str, value: str) -> str:
    if "overwrite" in cause or "twice" in cause:
        return "Give each key and [table] once; repeated entries take double brackets, as in [[loads]]"
    if not key:
        return 'Write each line as key = "value", [table] or [[table]], with plain spaces; # starts a comment'
    if value.startswith(tuple("“”‘’„")):
        return f'Use straight quotes: {key} = "{value.strip("“”‘’„")}"'
    if "\\" in value:
        return "Write / for each backslash, or use single quotes. If you typed none, save the file as UTF-8"
    if value.startswith('"') and value.count('"') > 2:
        return 'Write an inch mark as \\" inside quotes, or spell the units: "12 ft 6 in"'
    if re.fullmatch(r"-?(\d+,|\.)\d+", value):
        return f"Write a decimal point with a digit before it: {key} = {float(value.replace(',', '.'))}"
    if value and not value.startswith(tuple("\"'[{")):
        return f'Put text and quantities in quotes: {key} = "{value}"'
    return "Give the key a value, and close every quote and bracket"
