"""The level of detail that each member of a folder is printed at, whether or not it has been loaded."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from calcdocs.inputs.member import Member
from calcdocs.inputs.members_folder import MemberReader, member_files
from calcdocs.inputs.problems import InputError
from calcdocs.inputs.project import MemberFile
from calcdocs.inputs.settings import Settings
from calcdocs.inputs.text import decode


def details_apart(folder: Path, settings: Settings, loaded: Iterable[MemberFile] = ()) -> dict[str, str]:
    """By id, each level of detail that is not the package's. A file that cannot be read states none."""
    reader, report = MemberReader(folder, names := member_files(folder, [])), settings.report
    own = {member.id: member.detail for member in loaded}
    unread = [member_id for member_id in names if member_id not in own]
    if unread and any(_mentions_detail(reader, name) for name in names.values()):  # far quicker than parsing
        for member_id in unread:
            with suppress(InputError, ValueError):
                if typed := reader.lineage(member_id).table.get("detail"):
                    own[member_id] = Member(kind="", detail=typed).detail
    details = {member_id: report.detail_of(member_id, own.get(member_id)) for member_id in names}
    return {member_id: detail for member_id, detail in details.items() if detail != report.detail}


def _mentions_detail(reader: MemberReader, name: str) -> bool:
    try:
        return "detail" in decode(reader.data(name)).lower()
    except (InputError, UnicodeDecodeError):
        return False
