"""One member's job, and what the package needs of its outcome.

What lays sheets out is imported only when it is needed, so that a job can be sent off before then.
"""

import json
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, Self

from calcdocs.inputs.project import MemberFile
from calcdocs.inputs.settings import Design, Report
from calcdocs.moved import formerly
from calcdocs.report.marks import Marks
from calcdocs.report.part_renderer import PartRenderer
from calcdocs.report.pdf.part import Part
from calcdocs.report.trace_file import inflate_piece, inflate_until
from calcdocs.trace import Status

if TYPE_CHECKING:
    from calcdocs.report.sheets.member import PrintedMember
    from calcdocs.report.sheets.summary import MemberSummary

# A further output, made beside a member's sheets and cached with them. It must be a module-level
# function within calcdocs, and depend on nothing but its argument.
Extra = Callable[["PrintedMember"], str]

_STEPS_IN_A_MEMBER = 100


@dataclass(frozen=True)
class RenderedMember:
    """Its trace and extras are held compressed, so that a large job stays small in memory."""

    summary: "MemberSummary"
    step_numbers: dict[str, str]  # of the printed steps, by id
    part: Part
    deflated_trace: bytes
    deflated_extras: dict[str, bytes]
    trace_size: int = 0  # in bytes, once inflated

    @property
    def id(self) -> str:
        return self.summary.id

    @property
    def trace_json(self) -> str:
        """Its record in trace.json."""
        return inflate_piece(self.deflated_trace).decode()

    @property
    def trace_opening(self) -> str:
        """As much of that record as holds its verdict: it is cut short among its steps."""
        return inflate_until(self.deflated_trace, b', "steps": [').decode(errors="ignore")

    def extra(self, name: str) -> str:
        return zlib.decompress(self.deflated_extras[name]).decode()

    @classmethod
    def load(cls, stored: list[bytes]) -> Self:
        from calcdocs.report.load_path import Bearing
        from calcdocs.report.sheets.shared_working import Working
        from calcdocs.report.sheets.summary import MemberSummary

        header, trace, part, pdf, links, *extras = stored
        summary, numbers, names, size = json.loads(header)
        typed = {"status": Status(summary["status"]), "bearing": Bearing.load(summary["bearing"])}
        working = summary["working"] and Working(**summary["working"])
        summary = MemberSummary(**summary | typed | {"working": working})
        named = dict(zip(names, extras, strict=True))
        return cls(summary, numbers, Part.load([part, pdf, links]), trace, named, size)


class PlacedMember(NamedTuple):
    """A member whose sheets have been given their numbers."""

    rendered: RenderedMember
    sheet: int  # its first; 0 if there is no PDF

    @property
    def step_sheets(self) -> dict[str, int]:
        """The sheet of each printed step, by step id."""
        targets = self.rendered.part.targets
        return {step: self.sheet + targets[step][0] for step in self.rendered.step_numbers if step in targets}


@formerly(press="renderer")
@dataclass(frozen=True)
class MemberJob:
    """Everything that a member's sheets depend on. It may be sent to another process."""

    file: MemberFile
    design: Design
    report: Report
    marks: Marks
    extras: Mapping[str, Extra]
    renderer: PartRenderer

    @cached_property
    def key(self) -> str:
        file, report = self.file, self.report
        extras = [(name, extra.__module__, extra.__qualname__) for name, extra in self.extras.items()]
        printing = (report.units, report.detail_of(file.id, file.detail), self.marks, extras)
        return self.renderer.key(file.id, file.sources, file.digest, file.provenance, self.design, printing)

    @property
    def effort(self) -> float:
        """Roughly, in ordinary members."""
        return 1 + len(self.file.model.steps) / _STEPS_IN_A_MEMBER

    def detached(self) -> Self:
        """For another process, which is then sent this member and not the whole job. Raises InputError."""
        from calcdocs.members.engine import detached

        return replace(self, file=detached(self.file, self.design))

    def run(self) -> list[bytes]:
        """What `RenderedMember.load` reads, and the cache keeps."""
        from calcdocs.report.rendering import render_member

        return render_member(self)
