"""Checks and renders one member, into what `RenderedMember.load` reads."""

import json
import zlib
from dataclasses import asdict

from calcdocs.members import engine
from calcdocs.report.pdf.direct import draw_part
from calcdocs.report.rendered import Extra, MemberJob
from calcdocs.report.review_page import RECORD, member_record
from calcdocs.report.schedule import CHECK_ROWS, check_rows
from calcdocs.report.sheets.member import PrintedMember, member_context
from calcdocs.report.sheets.member_flow import member_flow
from calcdocs.report.sheets.summary import MemberSummary
from calcdocs.report.trace_file import deflate_piece
from calcdocs.trace.export import member_json

_EXTRAS: dict[str, Extra] = {RECORD: member_record, CHECK_ROWS: check_rows}
_COMPRESSION = 3  # a third of the time of the usual level, for a fifth more bytes


def render_member(job: MemberJob) -> list[bytes]:
    member = PrintedMember(job.file, engine.check_member(job.file, job.design), job.report, job.marks)
    if job.renderer.draws_directly:
        part = draw_part(member_flow(member), job.renderer.paper)
    else:
        part = job.renderer.render("member.html", member_context(member))
    outputs, trace = {**job.extras, **_EXTRAS}, member_json(member.result).encode()
    header = json.dumps([asdict(MemberSummary.of(member)), member.numbers, list(outputs), len(trace)])
    extras = (zlib.compress(extra(member).encode(), _COMPRESSION) for extra in outputs.values())
    return [header.encode(), deflate_piece(trace), *part.dump(), *extras]
