"""A finished package, in memory."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from calcdocs.files import OutputError, Staging, write_together
from calcdocs.report.trace_file import TRACE_FILE
from calcdocs.trace import Status

if TYPE_CHECKING:
    from calcdocs.report.rendered import RenderedMember

PACKAGE_FILE = "package.pdf"
REVIEW_FILE = "review.html"
SCHEDULE_FILE = "schedule.xlsx"
FILES = (PACKAGE_FILE, SCHEDULE_FILE, REVIEW_FILE, TRACE_FILE)


@dataclass(frozen=True, repr=False)
class Package:
    """Sheets count from 1. `notices` are for whoever built it: nothing in them stopped the build."""

    pdf: bytes  # empty if it was built without one
    review: bytes  # HTML
    schedule: bytes  # XLSX
    trace: bytes
    status: Status
    state: str  # DRAFT, SIGNED OFF or ISSUED
    sheets: int
    members: dict[str, RenderedMember]
    first_sheets: dict[str, int]  # by member id
    archival: bool  # whether the file claims PDF/A-3b
    notices: tuple[str, ...]

    def step_numbers(self, member_id: str) -> dict[str, str]:
        """The number of each printed step, such as "3.14", by step id."""
        return self.members[member_id].step_numbers

    def step_sheets(self, member_id: str) -> dict[str, int]:
        """The sheet of each printed step, by step id."""
        from calcdocs.report.rendered import PlacedMember  # loads Jinja

        return PlacedMember(self.members[member_id], self.first_sheets[member_id]).step_sheets

    def write(
        self, folder: Path | str, more: Mapping[str, bytes] | None = None, staging: Staging | None = None
    ) -> Path:
        """Writes its files and any `more`, all or none. Returns the PDF's path.

        `staging` may have been given some of them while it was being built.
        """
        files = {PACKAGE_FILE: self.pdf, SCHEDULE_FILE: self.schedule, REVIEW_FILE: self.review}
        files |= {**(more or {}), TRACE_FILE: self.trace}
        if not self.pdf:
            del files[PACKAGE_FILE]
        for name in files:
            _require_replaceable(Path(folder) / name)
        write = staging.replace if staging else write_together
        write({Path(folder) / name: content for name, content in files.items()})
        return Path(folder) / PACKAGE_FILE


def _require_replaceable(path: Path) -> None:
    """Excel locks an open workbook. Finding out late would leave a new PDF beside an old schedule."""
    try:
        path.open("r+b").close()
    except (PermissionError, IsADirectoryError) as error:
        raise OutputError(
            f"{path}: it could not be written ({error.strerror}). "
            "Close it if a viewer has it open, check that you may write there, and try again"
        ) from None
    except OSError:
        return  # not there yet, or a fault that writing will explain
