"""Loads a project folder: its settings and members, or every problem in it."""

import hashlib
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcdocs.inputs.demand import COMBINED, CONSTRUCTION
from calcdocs.inputs.document import read_document
from calcdocs.inputs.force_tables.importing import ForceTables
from calcdocs.inputs.force_tables.origin import Origin
from calcdocs.inputs.inheritance import Lineage, no_such_member, without_echoes
from calcdocs.inputs.kinds import KINDS, OTHER_NAMES, model_of
from calcdocs.inputs.links import Links, Reference, Use
from calcdocs.inputs.load_cases import load_type
from calcdocs.inputs.member import Member, SteelMember
from calcdocs.inputs.members_folder import MEMBERS_FOLDER, MemberReader, member_files
from calcdocs.inputs.network import Network, unknown_members
from calcdocs.inputs.printing import Detail, unmatched
from calcdocs.inputs.problems import InputError, Problem
from calcdocs.inputs.settings import Design, Settings
from calcdocs.inputs.text import composed
from calcdocs.inputs.validation import validate

if TYPE_CHECKING:
    from calcdocs.inputs.recall import Recall

SETTINGS_FILE = "project.toml"


@dataclass(frozen=True)
class MemberFile:
    id: str
    model: Member
    lineage: Lineage
    folder: Path = Path()
    origin: Origin | None = None  # of forces from a table
    network: Network = field(default_factory=Network, compare=False, repr=False)
    links: Links | None = field(default=None, compare=False, repr=False)  # once it needs no network

    @cached_property
    def references(self) -> tuple[Reference, ...]:
        return tuple(self.model.references())

    @cached_property
    def sources(self) -> dict[str, bytes]:
        """Its own file and those that it is like, as they were read, by their paths within the project."""
        return {one.name: one.data or one.text.encode() for one in self.lineage.documents}

    @cached_property
    def digest(self) -> str:
        """For a cache key: of its keys as they were understood."""
        return hashlib.sha256(ascii(self.model.model_dump()).encode()).hexdigest()

    @cached_property
    def detail(self) -> Detail | None:
        return self.model.detail

    @property
    def uses(self) -> tuple[Use, ...]:
        """The references to it, among the members that were read with it."""
        return self.links.uses if self.links else self.network.uses_of(self.id)

    @property
    def name(self) -> str:
        """The file's path within the project."""
        return self.lineage.documents[0].name

    @property
    def table(self) -> dict[str, Any]:
        """The keys as typed, inherited ones included."""
        return self.lineage.table

    @property
    def provenance(self) -> str:
        """For a cache key: changes with whatever is printed of force tables and of other members."""
        outside = (self.origin, self.network.fingerprint(self), self.uses)
        return hashlib.sha256(repr(outside).encode()).hexdigest() if any(outside) else ""

    def with_table(self, table: Mapping[str, Any]) -> "MemberFile":
        """This member with other keys, validated afresh, as for a trial section.

        A force table is read again only if the keys that select its rows have changed.
        """
        changed = _member(self.id, table, self.lineage, ForceTables(self.folder), self.network, self.origin)
        if changed.references == self.references:
            return replace(changed, links=self.links)
        if problems := [*self.network.problems_of(changed)]:
            raise InputError(problems)
        return changed


@dataclass(frozen=True)
class Project:
    folder: Path
    settings: Settings
    members: tuple[MemberFile, ...]

    @property
    def input_files(self) -> tuple[str, ...]:
        """The files that the results depend on, by their paths within the project."""
        tables = (member.origin.request.keys.path for member in self._involved if member.origin)
        return tuple(dict.fromkeys((SETTINGS_FILE, *self.files_read, *tables)))

    @property
    def files_read(self) -> dict[str, bytes]:
        """The members' files as they were when it was loaded, by their paths within the project."""
        return {name: data for member in self._involved for name, data in member.sources.items()}

    @property
    def _involved(self) -> list[MemberFile]:
        """With those that its members rest on."""
        return [*self.members, *(self.members[0].network.files.values() if self.members else ())]


def load_project(
    folder: Path | str = ".", members: Collection[str] = (), *, recall: "Recall | None" = None
) -> Project:
    """Reads the members with these ids, or all of them. Raises InputError with every problem found.

    The members that they rest on are read too, but are not among the project's.
    """
    folder = Path(folder)
    if not (folder / SETTINGS_FILE).is_file():
        raise _no_project(folder)
    problems: list[Problem] = []
    settings = None
    try:
        document = read_document(folder, SETTINGS_FILE)
        settings = validate(Settings, document.table, document.problem)
    except InputError as error:
        problems += error.problems
    names = member_files(folder, problems)
    chosen = _choose(names, members, problems)
    reader, network = MemberReader(folder, names), Network()

    def recalled(member_id: str) -> MemberFile | None:
        return recall.member(member_id, reader, document, network) if recall and settings else None

    validated = _load_members(reader, chosen, network, problems, recalled)
    if settings:
        problems += [document.problem(*finding) for finding in unmatched(settings.report.groups, names)]
        problems += [problem for member in validated for problem in _load_problems(member, settings.design)]
    if problems or settings is None:
        raise InputError(without_echoes(problems))
    if recall:
        recall.remember(network.files.values(), document)
    return Project(folder, settings, tuple(network.files[member_id] for member_id in chosen))


def _no_project(folder: Path) -> InputError:
    whole = folder.absolute()
    around = next((parent for parent in whole.parents if (parent / SETTINGS_FILE).is_file()), None)
    if around is None or not folder.exists():
        remedy = "Name the folder that holds it, or start a project with `calcdocs new FOLDER`"
        return InputError.about(folder / SETTINGS_FILE, f"there is no such file. {remedy}")
    is_member = whole.parent.name == MEMBERS_FOLDER and whole.is_file()
    remedy = f'Name that folder instead: "{around}"' + f', with --member "{whole.stem}"' * is_member
    return InputError.about(folder, f"this is inside a project, but is not its folder. {remedy}")


def _choose(names: dict[str, str], wanted: Collection[str], problems: list[Problem]) -> list[str]:
    wanted = [*map(composed, wanted)]
    for member_id in wanted:
        if member_id not in names and names:
            problems.append(Problem(f"{MEMBERS_FOLDER}/", None, "", no_such_member(member_id, names)))
    return [member_id for member_id in names if not wanted or member_id in wanted]


def _load_members(
    reader: MemberReader,
    chosen: list[str],
    network: Network,
    problems: list[Problem],
    recalled: Callable[[str], MemberFile | None],
) -> list[MemberFile]:
    """Into the network. Returns those that were validated, and not recalled."""
    names, tables, validated = reader.names, ForceTables(reader.folder), []
    wanted, seen = list(chosen), set(chosen)
    for member_id in wanted:  # which grows with the members that are named
        try:
            if not (member := recalled(member_id)):
                lineage = reader.lineage(member_id)
                validated.append(member := _member(member_id, lineage.table, lineage, tables, network))
        except InputError as error:
            problems += error.problems
            continue
        network.add(member)
        problems += unknown_members(member, names)
        for reference in member.references:
            if reference.member in names and reference.member not in seen:
                seen.add(reference.member)
                wanted.append(reference.member)
    problems += network.circles()
    return validated


def _member(
    member_id: str,
    table: Mapping[str, Any],
    lineage: Lineage,
    tables: ForceTables,
    network: Network,
    earlier: Origin | None = None,
) -> MemberFile:
    model, origin = validate_member(table, lineage), None
    if isinstance(model, SteelMember) and model.forces_from:
        model, origin = tables.import_forces(model, lineage.problem, earlier)
    return MemberFile(member_id, model, lineage, tables.folder, origin, network)


def validate_member(table: Mapping[str, Any], lineage: Lineage) -> Member:
    typed = table.get("kind")
    kind = re.sub(r"[ _]", "-", str(typed).strip().lower())
    if kind not in KINDS and kind not in OTHER_NAMES:
        fault = "this key is required" if typed is None else f"{typed!r} is not a kind of member"
        options = ", ".join(f'"{option}"' for option in (*KINDS, *OTHER_NAMES))
        raise InputError([lineage.problem(("kind",), f"{fault}. Type kind = one of {options}")])
    kind = kind if kind == "column" else OTHER_NAMES.get(kind, kind)
    return validate(model_of(kind), {**table, "kind": kind}, lineage.problem)


def _load_problems(member: MemberFile, design: Design) -> list[Problem]:
    return unknown_loads(member, design) or _uncombined_cases(member, design)


def unknown_loads(member: MemberFile, design: Design) -> list[Problem]:
    """The areas and drifts that it names, and that the project does not have."""
    basis, loads = design.loads, member.model.loads if isinstance(member.model, SteelMember) else ()
    return [
        member.lineage.problem(("loads", index, key), message)
        for index, load in enumerate(loads)
        for key, name, missing in (
            ("area", load.area, basis.no_such_area),
            ("drift", load.drift, basis.no_such_drift),
        )
        if name is not None and (message := missing(name))
    ]


def _uncombined_cases(member: MemberFile, design: Design) -> list[Problem]:
    """A load that no combination includes would be dropped without a word."""
    model = member.model
    if isinstance(design.combinations, str) or not isinstance(model, SteelMember):
        return []
    used = {COMBINED} | {
        case for factors in design.combinations.values() for case in factors if factors[case]
    }
    used.add(CONSTRUCTION)
    remedy = f"Add it to a combination in {SETTINGS_FILE}"
    problems = [
        member.lineage.problem(
            ("loads", index, "case"), f"no combination includes case {load.case}. {remedy}"
        )
        for index, load in enumerate(model.loads)
        if load.case and load.case not in used and load_type(load.case) not in used
    ]
    if model.self_weight and "D" not in used and any(load.case != COMBINED for load in model.loads):
        message = (
            f"self-weight is in case D, which no combination includes. {remedy}, or type self_weight = false"
        )
        problems.append(member.lineage.problem(("self_weight",), message))
    return problems
