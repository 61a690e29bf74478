"""Lays out a worked step: number, title, tests, mathematics, reference and sources."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from calcdocs.report.fonts import Face, text_width
from calcdocs.report.maths import Layout
from calcdocs.report.sheets.block import ASCENT, LEADING, Block
from calcdocs.report.sheets.numbering import Entry, chooses_equation
from calcdocs.report.sheets.step_layouts import StepLayouts
from calcdocs.report.sheets.step_margin import Margin
from calcdocs.report.sheets.symbols_in_text import Wording
from calcdocs.report.sheets.text import Span, Text, ems, plain, wrapped
from calcdocs.trace import Kind, Status, Step
from calcdocs.trace.step import VERDICTS

_INSET = 4.5  # as in a table's first and last cells
_NUMBER_WIDTH = 30.0
_INDENT = 10.0
_TAB, _TAB_STEP = 160.0, 30.0  # where the working starts, beside a title
_FURTHEST_TAB = 290.0
_WORTH = 1.5
_LINES_APART = 1.0
_MARGIN_WIDTH, _NARROWEST_MARGIN, _WIDEST_MARGIN = 102.0, 62.0, 150.0
_MARGIN_DROP = 1.3  # which puts a reference on the baseline of its title
_GAP = 8.0
_CONCLUSION_GAP, _VERDICT_GAP = 6.0, 14.0
_TITLE, _NOTE, _VERDICT = 9.5, 9.0, 11.0  # sizes


def working_width(width: float) -> float:
    """What mathematics has of a sheet's text width, if a margin is kept beside it."""
    return width - _INSET - _MARGIN_WIDTH - _GAP - (_INSET + _NUMBER_WIDTH + _INDENT)


class _Heading(NamedTuple):
    number: Text
    title: Text
    left: float  # of the title

    def height(self, x: float) -> float:
        """Beside working that starts at `x`."""
        return len(wrapped(self.title, (x - _GAP - self.left) / _TITLE)) * _TITLE * LEADING

    def write(self, block: Block, top: float, right: float) -> float:
        block.write(self.number, _INSET, top, self.left, _TITLE)
        return block.write(self.title, self.left, top, right - self.left, _TITLE)


class _Line(NamedTuple):
    """An equation with its note, or a comparison with what it decides."""

    layout: Layout
    remark: Text
    verdict: Text = ()
    gap: float = 12.0
    lead: Text = ()  # the conclusion of the line before

    @property
    def width(self) -> float:
        return self.indent + self.layout.width + _verdict_width(self.verdict)

    @property
    def indent(self) -> float:
        return _NOTE * ems(self.lead) + _GAP if self.lead else 0.0


@dataclass(frozen=True)
class StepSetter:
    layouts: StepLayouts
    wording: Wording
    numbers: Mapping[str, str]
    width: float

    def block(self, entry: Entry, tab: float = 0.0, like: Entry | None = None) -> Block:
        """The title, working and reference share a line where they fit. Otherwise the working goes below.

        Working of one line starts at `tab`, if it can. `like` is an earlier step with the same sources.
        """
        step = entry.step
        is_verdict = step.status is not None
        number = plain(entry.number, Face.BOLD)
        title = self._title(entry)
        left = _INSET + max(_NUMBER_WIDTH, _TITLE * ems(number) + 4)
        room = self._right - left - _INDENT
        lines = list(self._lines(entry, room))
        sources = plain("as ") + plain(like.number, link=like.step.id) if like else self._sources(entry)
        margin = Margin(plain(step.reference), sources, step.origin[1] if step.origin else "")
        heading = _Heading(number, title, left)
        content = self._on_one_line(heading, lines, margin, tab) or self._shortest(heading, lines, margin)
        top = 2.0 if is_verdict else 0.0
        block = Block(self.width, f"verdict {step.status}" if is_verdict else "step")
        block.names = tuple(one.id for one in entry.steps)
        block.height = block.paste(content, 0, top) + top
        if is_verdict:
            block.frame(0, 0, self.width, block.height, 0.6 if step.status is Status.PASS else 1.6)
        return block

    def tab(self, entries: Sequence[Entry]) -> float:
        """Where values can stand in line, in a section that is mostly a list of them."""
        listed = [entry for entry in entries if not entry.step.written and len(entry.steps) == 1]
        ends = (_INSET + _NUMBER_WIDTH + _TITLE * ems(self._title(entry)) + _GAP for entry in listed)
        is_a_list = 3 * len(listed) > len(entries) and len(listed) > 2
        return max([_TAB, *(end for end in ends if is_a_list and end <= _FURTHEST_TAB)])

    def _title(self, entry: Entry) -> Text:
        face = Face.ROMAN if entry.step.status is None else Face.BOLD
        return self.wording.text(entry.step.title, face) + plain(entry.suffix, face)

    def _on_one_line(self, heading: _Heading, lines: list[_Line], margin: Margin, x: float) -> Block | None:
        remark = lines[0].gap + _NOTE * ems(lines[0].remark) if lines[0].remark else 0.0
        has_room = (
            heading.left + _TITLE * ems(heading.title) + _GAP <= x + 0.01
            and x + lines[0].width + remark + _GAP + margin.line_width <= self._right
        )
        return self._abreast(heading, lines, margin, x + 0.02) if len(lines) == 1 and has_room else None

    def _shortest(self, heading: _Heading, lines: list[_Line], margin: Margin) -> Block:
        """The first form is the calmest, and gives way only to one that is clearly shorter."""
        forms = [self._abreast(heading, lines, margin, x) for x in self._starts(heading, lines, margin)]
        least_stacked = _TITLE * LEADING + sum(line.layout.height for line in lines)
        if not any(form and form.height <= least_stacked for form in forms):
            forms.append(self._stacked(heading, lines, margin))
        return min((form.height + _WORTH * at, at, form) for at, form in enumerate(forms) if form)[2]

    @property
    def _right(self) -> float:
        return self.width - _INSET

    def _starts(self, heading: _Heading, lines: list[_Line], margin: Margin) -> list[float]:
        """Where the working may start: at the tab, sooner after a short title, or later after a long one."""
        title_end = heading.left + _TITLE * ems(heading.title) + _GAP
        widest = max(lines[0].width + _GAP + margin.stacked_width, *(line.width for line in lines))
        if title_end <= _TAB:
            return [max(min(_TAB, self._right - widest), title_end)]
        return [_TAB, _TAB + _TAB_STEP * math.ceil((title_end - _TAB) / _TAB_STEP)]

    def _abreast(self, heading: _Heading, lines: list[_Line], margin: Margin, x: float) -> Block | None:
        """Lines of working that fall below the reference may run under it."""
        room = self._right - x
        margin_width = min(margin.stacked_width, room - lines[0].width - _GAP, _WIDEST_MARGIN)
        if margin_width < min(
            max(margin.reference_width, _NARROWEST_MARGIN), margin.stacked_width, _MARGIN_WIDTH
        ):
            return None
        if any(line.width > room for line in lines):
            return None
        lines = _carried(lines, room - margin_width - _GAP, room)
        lines, note = _noted_under_title(heading, lines, x, room - margin_width - _GAP)
        first, end = _working(lines[:1], room - margin_width - _GAP)
        notes = margin.block(room - end - _GAP)
        rest, reach = _working(lines[1:], room)
        # Each stands on the baseline of the first line of working, as far as the height allows.
        rise = (lines[0].layout.baseline or _TITLE * ASCENT) - _TITLE * ASCENT
        drop = max(0, -rise)
        is_clear = reach <= room - min(margin.line_width, notes.width) - _GAP
        notes_top = min(max(0, rise) + _MARGIN_DROP, max(0, drop + first.height - notes.height))
        below = drop + first.height if is_clear else max(drop + first.height, notes_top + notes.height)
        below += _LINES_APART * (len(lines) > 1)
        title_height = heading.height(x) + _NOTE * LEADING * bool(note)
        block = Block(self.width, height=max(below + rest.height, title_height, notes_top + notes.height))
        y = heading.write(block, min(max(0, rise), block.height - title_height), x - _GAP)
        block.write(note, heading.left, y, x - heading.left, _NOTE)
        block.paste(first, x, drop)
        block.paste(rest, x, below)
        block.paste(notes, self._right - notes.width, notes_top)
        return block

    def _stacked(self, heading: _Heading, lines: list[_Line], margin: Margin) -> Block:
        """Sources for which the title's line has no room go beside the working, or else under it."""
        block, x = Block(self.width), heading.left + _INDENT
        free = self._right - heading.left - _TITLE * ems(heading.title) - 2 * _GAP
        is_together = margin.line_width <= free
        above = margin if is_together else margin._replace(sources=())
        notes = above.block(max(free, min(above.line_width, _WIDEST_MARGIN)))
        y = heading.write(block, 0, self._right - min(above.line_width, notes.width) - _GAP)
        y = max(y, block.paste(notes, self._right - notes.width, _MARGIN_DROP))
        working, end = _working(lines, self._right - x)
        block.height = block.paste(working, x, y + 0.5)
        if not is_together and margin.sources:
            spare = self._right - x - end - 2 * _GAP
            is_beside = spare >= min(_NARROWEST_MARGIN, margin.sources_width)
            notes = Margin((), margin.sources).block(spare if is_beside else self._right - x)
            top = max(y, block.height - notes.height) if is_beside else block.height
            block.height = block.paste(notes, self._right - notes.width, top)
        return block

    def _lines(self, entry: Entry, room: float) -> Iterator[_Line]:
        step = entry.step
        for one in entry.steps:
            if one.kind is Kind.BRANCH:
                yield _Line(
                    self.layouts.of(one, room, _NOTE), self._conclusion(one, step), gap=_CONCLUSION_GAP
                )
            else:
                verdict = plain(VERDICTS[one.status], Face.BOLD) if one.status else ()
                layout = self.layouts.of(one, room - _verdict_width(verdict))
                yield _Line(layout, self.wording.text(one.note), verdict)

    def _conclusion(self, branch: Step, host: Step) -> Text:
        if not branch.note:
            return ()
        if chooses_equation(branch) and branch.reference == host.reference:
            # The reference stands in the margin already.
            _, equation, number = host.reference.partition("Eq. ")
            return plain(f"so {equation + number or 'this case'} applies")
        place = branch.reference.rpartition(" ")[2].lstrip("§")
        is_known = branch.reference == host.reference or place in branch.note
        return self.wording.text(f"so {branch.note}") + plain("" if is_known else f" ({branch.reference})")

    def _sources(self, entry: Entry) -> Text:
        used = {self.numbers[source.id]: source.id for step in entry.steps for source in step.uses}
        used.pop(entry.number, None)
        spans: list[Span] = []
        for label, first in _ranges(used):
            spans += [Span(", " if spans else "from ", Face.ROMAN), Span(label, Face.ROMAN, link=used[first])]
        return tuple(spans)


def _verdict_width(verdict: Text) -> float:
    return _VERDICT * ems(verdict) + _VERDICT_GAP if verdict else 0.0


def _carried(lines: list[_Line], first_room: float, room: float) -> list[_Line]:
    """A conclusion for which the first line has no room opens the second, if that has."""
    if len(lines) < 2 or lines[0].width + lines[0].gap + _NOTE * ems(lines[0].remark) <= first_room:
        return lines
    led = lines[1]._replace(lead=lines[0].remark + plain(":"))
    is_test = lines[0].gap == _CONCLUSION_GAP
    return (
        [lines[0]._replace(remark=()), led, *lines[2:]]
        if is_test and lines[0].remark and led.layout.runs and led.width <= room
        else lines
    )


def _noted_under_title(
    heading: _Heading, lines: list[_Line], x: float, room: float
) -> tuple[list[_Line], Text]:
    """A short note for which a tall equation leaves no room goes under the title, where there is some."""
    line, length = lines[0], _NOTE * ems(lines[0].remark)
    is_crowded = line.gap != _CONCLUSION_GAP and line.width + line.gap + length > room
    fits = length <= x - _GAP - heading.left and heading.height(x) + _NOTE <= line.layout.height
    if is_crowded and fits and "\n" not in "".join(span.text for span in line.remark):
        return [line._replace(remark=()), *lines[1:]], line.remark
    return lines, ()


def _working(lines: list[_Line], room: float) -> tuple[Block, float]:
    """With the width that it takes. A remark follows one line of mathematics if there is room."""
    block, end = Block(room), 0.0
    for line in lines:
        layout, y = line.layout, block.height + _LINES_APART * bool(block.height)
        block.write(line.lead, 0, y + layout.baseline - _NOTE * ASCENT, room, _NOTE)
        bottom, reach = block.place(layout, line.indent, y), line.width
        if line.verdict:
            # A check ends in "≤ 1.0", and the verdict follows that. A halt may have no mathematics.
            start = line.indent + (layout.width + _VERDICT_GAP) * bool(layout.runs)
            top = y + layout.runs[-1].y - _VERDICT * ASCENT if layout.runs else y
            bottom = max(bottom, block.write(line.verdict, start, max(top, y), room, _VERDICT))
        if line.remark:
            start, length = line.width + line.gap, _NOTE * ems(line.remark)
            is_one_line = layout.runs and abs(layout.runs[-1].y - layout.baseline) < _NOTE
            if is_one_line and not line.verdict and start + length <= room:
                top = y + layout.baseline - _NOTE * ASCENT
                bottom = max(bottom, block.write(line.remark, start, top, room - start, _NOTE))
                reach = start + length
            elif (after := _after_result(line)) and after[0] + length <= room:
                block.write(line.remark, after[0], y + after[1] - _NOTE * ASCENT, length + 1, _NOTE)
                reach = max(reach, after[0] + length)
            else:
                bottom = block.write(line.remark, 0, bottom + 0.5, room, _NOTE)
                reach = max(reach, min(length, room))
        block.height, end = bottom, max(end, reach)
    return block, end


def _after_result(line: _Line) -> tuple[float, float] | None:
    """Where a remark would start on the last line of an equation, and its baseline."""
    if line.verdict or line.gap == _CONCLUSION_GAP or not line.layout.runs:
        return None
    last, size = line.layout.runs[-1], max(run.size for run in line.layout.runs[-3:])
    baseline = next(run.y for run in reversed(line.layout.runs) if run.size == size)
    return line.indent + last.x + text_width(last.text, last.face, last.size) + line.gap, baseline


def _ranges(numbers: Iterable[str]) -> Iterator[tuple[str, str]]:
    """In order, each with its first number. Three or more in a row are written as 2.4–2.7."""
    places = sorted(tuple(map(int, number.split("."))) for number in numbers)
    for _, together in groupby(enumerate(places), lambda pair: (pair[1][0], pair[1][1] - pair[0])):
        run = [f"{section}.{step}" for _, (section, step) in together]
        yield from [(f"{run[0]}–{run[-1]}", run[0])] if len(run) > 2 else zip(run, run, strict=True)
