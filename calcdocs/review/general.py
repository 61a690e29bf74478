"""The general part: all that a package holds besides its members. It is signed off as a member is.

Sign-offs in users' files depend on every rule here. A change to one makes them stale.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Self

from calcdocs.inputs.document import read_document
from calcdocs.inputs.project import SETTINGS_FILE, MemberFile
from calcdocs.inputs.settings import Settings
from calcdocs.inputs.stated_detail import details_apart
from calcdocs.inputs.validation import validate
from calcdocs.review.digest import Digestible, input_scale
from calcdocs.review.general_files import general_files, named_files
from calcdocs.review.signed_content import Table
from calcdocs.review.signoff_log import Cause, SignOff

# Every other key counts, so that a new one cannot be forgotten. Each member's sign-off covers [design].
_LEFT_OUT: Table = {
    "format": True,
    "design": True,
    "project": {"date"},
    "report": {"units", "paper", "order", "groups"},
}
_ONLY_LABELS = {"project", "report"}


@dataclass(frozen=True)
class General:
    settings: Settings
    files: Mapping[str, str]  # digests, by path within the project
    is_calculated_here: bool = True  # or else it is read from a package
    details: Mapping[str, str] = field(default_factory=dict)  # of the members that have their own

    @classmethod
    def read(cls, folder: Path, settings: Settings, members: Iterable[MemberFile] = ()) -> Self:
        """The files of `members` are not read again."""
        return cls(
            settings, general_files(folder, settings), details=details_apart(folder, settings, members)
        )

    @cached_property
    def _keys(self) -> Table:
        table = self.settings.model_dump(mode="json", exclude_defaults=True, exclude=_LEFT_OUT)
        if self.details:  # which decide what is left out of the package
            table.setdefault("report", {})["details"] = dict(self.details)
        return {key: value for key, value in table.items() if value != {}}

    @cached_property
    def inputs(self) -> Digestible:
        return Digestible(self._keys, input_scale)

    @cached_property
    def results(self) -> Digestible:
        """It calculates nothing, so a sign-off's second digest is of its files."""
        return Digestible(dict(self.files), input_scale)

    @property
    def is_bare(self) -> bool:
        """It has nothing to review but a cover: no criteria, narrative, appendix or template."""
        settings = self.settings
        has_files = len({*self.files, *named_files(settings)}) > bool(settings.project.logo)
        return self._keys.keys() <= _ONLY_LABELS and not has_files

    def cause(self, sign_off: SignOff) -> Cause | None:
        return "inputs" if self.fault(sign_off) else None

    def fault(self, sign_off: SignOff) -> str:
        if not self.inputs.matches(sign_off.inputs):
            return f"{SETTINGS_FILE} has changed" + ", or a member's detail" * bool(self.details)
        if not self.results.matches(sign_off.results):
            return "a narrative, an appendix, an image or a template has changed"
        return ""


def load_settings(folder: Path) -> Settings:
    """Without the members. Raises InputError."""
    document = read_document(folder, SETTINGS_FILE)
    return validate(Settings, document.table, document.problem)
