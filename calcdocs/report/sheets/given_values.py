"""A member's inputs, properties and factors, two abreast."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, zip_longest
from typing import NamedTuple

from calcdocs.members.shared.area_loads import CRITERIA
from calcdocs.report.fonts import Face
from calcdocs.report.printing import Printed, Printer
from calcdocs.report.printing.phrases import symbol_phrase, value_phrase
from calcdocs.report.printing.units import superscript
from calcdocs.report.sheets.block import Block
from calcdocs.report.sheets.fitted_table import PADDING, SIZE, Grid
from calcdocs.report.sheets.numbering import Entry, Section, scope_label
from calcdocs.report.sheets.symbols_in_text import Wording
from calcdocs.report.sheets.text import Text, ems, plain, typeset
from calcdocs.trace import Step

TYPED = "Input"  # the reference of what the engineer typed
_INSET, _GUTTER, _GAP = 4.5, 12.0, 5.0
_NUMBER_WIDTH = 21.0
_USUAL_VALUE, _WIDEST_VALUE = 0.32, 0.52  # of a column
_SOURCE_SCALE = 8 / SIZE
_LEAST_UNDER_A_SOURCE = 3
_SHIFTS = (0.0, -12.0, 12.0, -24.0, 24.0, -40.0, 40.0)  # of the division between the columns
_MOST_IN_A_TABLE = 60  # so that a column is read down one sheet, or two

Forms = Mapping[Step, Sequence[Printed]]


class _Line(NamedTuple):
    """A value, or else the source of those below it."""

    title: Text
    number: str = ""
    value: Text = ()
    step: str = ""


def forms_in_use(printer: Printer, steps: Iterable[Step]) -> Forms:
    """For each step, its value in each unit in which these steps' lines take it."""
    forms: dict[Step, dict[float, Printed]] = {}
    for step in steps:
        line = printer.line(step)
        for name, source in line.formula.sources.items() if line.formula else ():
            if printed := line.operands.get(name):
                by_unit = forms.setdefault(source, {})
                known = by_unit.setdefault(round(printed.unit.scale, 12), printed)
                if printed.last_place < known.last_place:
                    by_unit[round(printed.unit.scale, 12)] = printed
    return {step: list(by_unit.values()) for step, by_unit in forms.items()}


@dataclass(frozen=True)
class GivenSetter:
    printer: Printer
    wording: Wording
    forms: Forms
    width: float

    def tables(self, section: Section, tags: Mapping[str, str]) -> list[Grid]:
        """`tags` marks changed steps, by id."""
        lines = list(self._lines(list(section.entries)))
        starts = range(0, len(lines), _MOST_IN_A_TABLE)
        found = [self._table(lines[start : start + _MOST_IN_A_TABLE], tags) for start in starts]
        for row in [row for table in found for row in table.rows][1:]:
            row.heading = f"{section.number} {section.title}"
        return found

    def _lines(self, entries: list[Entry]) -> Iterator[_Line]:
        """What several references start with stands once, above them."""
        is_under_a_source = False
        for _, together in groupby(entries, lambda entry: _publication(entry.step.reference)):
            some = list(together)
            references = {entry.step.reference for entry in some}
            common = next(iter(references)) if len(references) == 1 else _publication(some[0].step.reference)
            is_headed = is_under_a_source if common == TYPED else len(some) >= _LEAST_UNDER_A_SOURCE
            if is_headed:
                yield _Line(_source(common))
                is_under_a_source = common != TYPED
            for entry in some:
                rest = entry.step.reference.removeprefix(common * (is_headed or common == TYPED)).strip()
                small = tuple(span._replace(scale=_SOURCE_SCALE) for span in _source(rest, entry.step.title))
                title = self._title(entry.step) + plain(", " * bool(small)) + small
                yield _Line(title, entry.number, self._value(entry.step), entry.step.id)

    def _title(self, step: Step) -> Text:
        remarks = "; ".join(filter(None, (scope_label(step.combination, step.segment), step.note)))
        return self.wording.text(step.title) + plain(f" ({remarks})" if remarks else "")

    def _value(self, step: Step) -> Text:
        """As it was typed, and in every form that a later line takes."""
        own = (self.printer.value(step), *self.printer.line(step).equivalents)
        used = list(self.forms.get(step, ()))
        restating = [one for one in (*used, *own) if _bare(one.text) == _bare(step.typed)][:1]
        shown = [*restating, *(one for one in used if one not in restating)] or [own[-1]]
        text = typeset(symbol_phrase(step.symbol))
        for printed in shown:
            text += plain(" = ") + typeset(value_phrase(printed))
        is_said = restating or not step.typed or (not step.unit and step.reference != TYPED)
        return text if is_said else text + plain(f" ({_with_raised_powers(step.typed)})")

    def _table(self, lines: list[_Line], tags: Mapping[str, str]) -> Grid:
        half = (len(lines) + 1) // 2
        half -= half > 1 and not lines[half - 1].number  # a source stays with its values
        columns = (lines[:half], lines[half:])
        widths = _column_widths(columns, self.width - 2 * _INSET - _GUTTER)
        rows = [Block(self.width, "row") for _ in zip_longest(*columns)]
        for x, width, column in zip((_INSET, _INSET + widths[0] + _GUTTER), widths, columns, strict=True):
            number = _number_width(column)
            sizes = [min(SIZE * ems(line.value), _WIDEST_VALUE * width) for line in column]
            usual = max((size for size in sizes if size <= _USUAL_VALUE * width), default=0)
            for row, line, size in zip(rows, column, sizes, strict=False):
                # The values are in line, but for one that needs more room or whose title does.
                spare = width - number - _GAP - SIZE * ems(line.title)
                value = spare if size <= spare < usual else max(size, usual)
                _write(row, line, x, (number, width - number - value, value))
                if tag := tags.get(line.step):
                    row.mark_changed(tag)
                    row.fill(x - 3.5, 0, 1.4, row.height)  # which of the row's two it is
        return Grid(None, rows)


def _number_width(column: list[_Line]) -> float:
    return max([_NUMBER_WIDTH, *(SIZE * ems(plain(line.number, Face.BOLD)) + 4 for line in column)])


def _column_widths(columns: Sequence[list[_Line]], room: float) -> tuple[float, float]:
    """Equal, unless fewer rows take a second line when one column is wider."""
    lefts, rights = (
        [number + _GAP + SIZE * (ems(line.title) + ems(line.value)) for line in column]
        for column, number in zip(columns, map(_number_width, columns), strict=True)
    )
    rows = list(zip_longest(lefts, rights, fillvalue=0.0))
    first = min(
        (room / 2 + shift for shift in _SHIFTS),
        key=lambda width: sum(left > width or right > room - width for left, right in rows),
    )
    return first, room - first


def _publication(reference: str) -> str:
    """Such as "AISC 360-22" or "AISC Manual". Any other reference is taken whole."""
    return " ".join(reference.split()[:2]) if reference.startswith(("AISC ", "ASCE ", "ACI ")) else reference


def _source(reference: str, title: str = "") -> Text:
    """An area or a drift that the title names is not named again."""
    if not reference.startswith(CRITERIA):
        return plain(reference, Face.ITALIC)
    is_named = title.startswith(reference.removeprefix(f"{CRITERIA}: "))
    return plain(CRITERIA if is_named else reference, Face.ITALIC, reference)


def _write(row: Block, line: _Line, x: float, widths: tuple[float, float, float]) -> None:
    number, title, value = widths
    if line.number:
        row.write(plain(line.number, Face.BOLD), x, PADDING, number, SIZE)
        bottom = row.write(line.title, x + number, PADDING, title - _GAP, SIZE)
        bottom = max(bottom, row.write(line.value, x + number + title, PADDING, value, SIZE))
        row.names += (line.step,)
    else:
        bottom = row.write(line.title, x, PADDING, sum(widths), SIZE)
    row.height = max(row.height, bottom + PADDING)


def _with_raised_powers(amount: str) -> str:
    return re.sub(r"\^(\d)(?![\d.])", lambda power: superscript(power[1]), amount)


def _bare(amount: str) -> str:
    """Alike for "5360 kip-in" and "5,360 kip-in.", and for "0.90 klf" and "0.9 klf"."""
    amount = re.sub(r"[\s,^]", "", amount).replace("deg", "°").replace("kips", "kip").replace("in.", "in")
    return re.sub(r"\d*\.\d+", lambda number: f"{float(number[0]):.15g}", amount).replace("·", "-")
