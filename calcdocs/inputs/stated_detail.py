"""The level of detail that each member of a folder is printed at, whether or not it has been loaded."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from calcdocs.inputs import limits
from calcdocs.inputs.document import read_document, read_inside
from calcdocs.inputs.inheritance import lineage_of
from calcdocs.inputs.member import Member
from calcdocs.inputs.members_folder import member_files
from calcdocs.inputs.problems import InputError
from calcdocs.inputs.project import MemberFile
from calcdocs.inputs.settings import Settings
from calcdocs.inputs.text import decode


def details_apart(folder: Path, settings: Settings, loaded: Iterable[MemberFile] = ()) -> dict[str, str]:
    """By id, each level of detail that is not the package's. A file that cannot be read states none."""
    names, report = member_files(folder, []), settings.report
    document_of = cache(lambda member_id: read_document(folder, names[member_id]))
    own = {member.id: member.detail for member in loaded}
    unread = [member_id for member_id in names if member_id not in own]
    if unread and any(_mentions_detail(folder, name) for name in names.values()):  # far quicker than parsing
        for member_id in unread:
            with suppress(InputError, ValueError):
                if typed := lineage_of(member_id, names, document_of).table.get("detail"):
                    own[member_id] = Member(kind="", detail=typed).detail
    details = {member_id: report.detail_of(member_id, own.get(member_id)) for member_id in names}
    return {member_id: detail for member_id, detail in details.items() if detail != report.detail}


def _mentions_detail(folder: Path, name: str) -> bool:
    try:
        return "detail" in decode(read_inside(folder, name, limits.FILE_BYTES)).lower()
    except (InputError, UnicodeDecodeError):
        return False
