"""Joins the members' records, the fonts, the style sheet and the script into one file."""

import hashlib
import zlib
from base64 import b64encode
from collections.abc import Sequence
from dataclasses import asdict
from functools import cache
from html import escape
from itertools import chain
from string import Template

from calcdocs.inputs.settings import Settings
from calcdocs.report.annotations import ROLES, Annotations
from calcdocs.report.cache import Cache
from calcdocs.report.printing import ratio_text
from calcdocs.report.rendered import PlacedMember
from calcdocs.report.review_page.criteria import PlacedCriteria
from calcdocs.report.review_page.fonts import font_css
from calcdocs.report.review_page.load_path import load_path_record
from calcdocs.report.review_page.record import RECORD, Heading, compact, read_heading
from calcdocs.report.review_page.step_records import Record
from calcdocs.report.sheets.load_path import load_path_of
from calcdocs.report.template_folder import template_folder
from calcdocs.version import __version__

# In this order they make one script.
_SCRIPTS = (
    "dom",
    "data",
    "store",
    "replies",
    "comments",
    "step",
    "member",
    "criteria",
    "load_path",
    "overview",
    "search",
    "main",
)


def review_page(
    settings: Settings,
    annotations: Annotations,
    members: Sequence[PlacedMember],
    criteria: PlacedCriteria | None = None,
    cache: Cache | None = None,
) -> bytes:
    """Users' text is in the page only as base64, but for the project's name in the title."""
    records = [member.rendered.deflated_extras[RECORD] for member in members]
    headings = [read_heading(record) for record in records]
    project = _project(settings, annotations, [member.rendered.id for member in members])
    if path := load_path_of([member.rendered.summary for member in members], settings.report):
        project["loadPath"] = load_path_record(path)
    project["members"] = [_member(*pair, annotations) for pair in zip(members, headings, strict=True)]
    if criteria:
        project["criteria"] = criteria.heading
        records.append(criteria.record)
        headings.append(read_heading(records[-1]))
    blocks = [zlib.compress(f"{compact(project)}\n".encode()), *records]
    script = "\n".join(['"use strict";', *(_template(f"{name}.js") for name in _SCRIPTS)])
    characters = "".join(sorted(set().union(*(heading.characters for heading in headings))))
    fields = {
        "title": escape(settings.project.name),
        "fonts": (cache or Cache()).remembered(font_css, characters),
        "style": _template("page.css"),
        "script": script,
        "script_digest": b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    }
    # The records are nearly all of the page, and stay bytes so that they are copied only once.
    before, after = (
        Template(half).substitute(fields).encode(errors="replace")
        for half in _template("page.html").split("$records\n")
    )
    scripts = (
        (b'<script type="text/plain" class="record">', b64encode(one), b"</script>\n") for one in blocks
    )
    return b"".join([before, *chain.from_iterable(scripts), after])


def _project(settings: Settings, annotations: Annotations, member_ids: Sequence[str]) -> Record:
    job, design = settings.project, settings.design
    date = annotations.date or job.date
    return {
        "name": job.name,
        "number": job.number,
        "date": date.isoformat() if date else "",
        "revision": annotations.revision,
        "purpose": annotations.purpose,
        "state": annotations.state(*annotations.scope(*member_ids)),
        "basis": f"{design.specification}, {design.method}",
        "version": __version__,
        "comments": [asdict(comment) for comment in annotations.comments],
    }


def _member(member: PlacedMember, heading: Heading, annotations: Annotations) -> Record:
    summary, numbers = member.rendered.summary, member.rendered.step_numbers
    own, step_sheets = annotations.of(summary.id), member.step_sheets
    sheets = dict.fromkeys(numbers.values()) | {numbers[step]: sheet for step, sheet in step_sheets.items()}
    return {
        "id": summary.id,
        "title": summary.title,
        "kind": summary.kind.replace("-", " "),
        "section": summary.section,
        "material": summary.material,
        "status": summary.status,
        "check": summary.check,
        "ratio": summary.ratio,
        "ratioText": ratio_text(summary.ratio),
        "warnings": summary.warnings,
        "sheet": member.sheet or None,
        "sheets": list(sheets.values()),  # of the printed entries, in order
        "toTick": heading.entries,
        "changed": own.changed,
        "signed": [f"{role} by {signer.name}" for role in ROLES if (signer := getattr(own, role))],
    }


@cache
def _template(name: str) -> str:
    return (template_folder() / "review" / name).read_text("utf-8")
