"""Finds and reads the files of a project's members."""

import re
from collections.abc import Mapping
from pathlib import Path

from calcdocs.files import SCRATCH_PREFIXES
from calcdocs.inputs import limits
from calcdocs.inputs.document import Document, parse_document, read_inside
from calcdocs.inputs.inheritance import Lineage, lineage_of
from calcdocs.inputs.ordering import natural_order
from calcdocs.inputs.problems import InputError, Problem
from calcdocs.inputs.text import composed, decode

MEMBERS_FOLDER = "members"
_MISNAMED = ("", ".txt", ".tml", ".tom", ".ini")
_MEMBER_KEY = re.compile(r"""^(kind|like) *= *["']""", re.MULTILINE)


class MemberReader:
    """Reads and parses each member's file once, when it is first asked for. Either raises InputError."""

    def __init__(self, folder: Path, names: Mapping[str, str]) -> None:
        self.folder, self.names = folder, names  # each file's, by its member's id
        self._files = set(names.values())
        self._data: dict[str, bytes] = {}
        self._documents: dict[str, Document] = {}

    def has(self, name: str) -> bool:
        return name in self._files

    def data(self, name: str) -> bytes:
        if name not in self._data:
            self._data[name] = read_inside(self.folder, name, limits.FILE_BYTES)
        return self._data[name]

    def lineage(self, member_id: str) -> Lineage:
        return lineage_of(member_id, self.names, self._document)

    def _document(self, member_id: str) -> Document:
        if (name := self.names[member_id]) not in self._documents:
            self._documents[name] = parse_document(name, self.data(name))
        return self._documents[name]


def member_files(folder: Path, problems: list[Problem]) -> dict[str, str]:
    """Each member's file by its id. A file that looks meant as a member is never passed over in silence."""
    names: dict[str, str] = {}
    taken: set[str] = set()  # Windows and macOS cannot hold two names that differ only in case
    for path in sorted((folder / MEMBERS_FOLDER).rglob("*")):
        parts = path.parts[len(folder.parts) :]
        name, member_id = "/".join(parts), composed(path.stem)
        if any(part.startswith(SCRATCH_PREFIXES) for part in parts) or path.is_dir():
            continue
        if name.lower().endswith(".toml.txt"):
            problems.append(Problem(name, None, "", "a member's file must end in .toml. Remove the .txt"))
        elif path.suffix.lower() != ".toml":
            if _reads_as_member(folder, name):
                problems.append(
                    Problem(name, None, "", "a member's file must end in .toml. Rename or move it")
                )
        elif len(parts) > 2:
            problems.append(
                Problem(name, None, "", "members are not read from subfolders. Move it up, or out")
            )
        elif member_id.casefold() in taken or not member_id.isprintable() or "\\" in member_id:
            problems.append(Problem(name, None, "", "its name is not a usable, unique id. Rename the file"))
        else:
            names[member_id] = name
            taken.add(member_id.casefold())
    if not names:
        problems.append(
            Problem(f"{MEMBERS_FOLDER}/", None, "", "there are no members. Add one, as members/B-1.toml")
        )
    if len(names) > limits.MEMBERS:
        raise InputError.about(
            MEMBERS_FOLDER, f"there are more than {limits.MEMBERS:,} members. Split the project"
        )
    return {member_id: names[member_id] for member_id in sorted(names, key=natural_order)}


def _reads_as_member(folder: Path, name: str) -> bool:
    """B-1.txt, or B-1.2 with no extension; but not a backup such as B-1.toml.bak."""
    suffix = Path(name).suffix.lower()
    if ".toml" in name.lower() or not (suffix in _MISNAMED or suffix[1:].isdigit()):
        return False
    try:
        return bool(_MEMBER_KEY.search(decode(read_inside(folder, name, limits.FILE_BYTES))))
    except (InputError, UnicodeDecodeError):
        return False
