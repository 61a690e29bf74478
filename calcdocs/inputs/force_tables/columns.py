"""Reads the forces of a row: which columns, in which units, with which signs."""

import re
from contextlib import suppress
from typing import NamedTuple

from calcdocs.inputs import limits
from calcdocs.inputs.force_tables.keys import FORCES, MOMENTS, ForcesFrom, table_unit
from calcdocs.inputs.force_tables.numerals import read_number
from calcdocs.inputs.force_tables.origin import TableError
from calcdocs.inputs.force_tables.programs import AXIAL, PROGRAMS, Program
from calcdocs.inputs.force_tables.staad import END_NODES
from calcdocs.inputs.force_tables.table import Block, Line, cell_text
from calcdocs.inputs.problems import nearest
from calcdocs.inputs.quantities import parse_quantity
from calcdocs.trace import Quantity

KEYS = tuple(FORCES)
# In kips or kip-in.: a hundredth of a pound. Anything smaller is a solver's round-off.
NOISE = 1e-5

_SIGNED = "For one column with both signs, name it as columns.axial in [forces_from], and state compression"
_ENDS_IN_UNIT = re.compile(r"\d ?[a-df-zA-DF-Z#]")


class _Source(NamedTuple):
    role: str
    slot: int  # among KEYS
    position: int
    scale: float | None  # None when each cell must state its unit


class ForceColumns:
    """The force columns of one block, as one member's keys read them."""

    def __init__(self, block: Block, program: Program, keys: ForcesFrom) -> None:
        self.block, self.program, self.keys = block, program, keys
        self.is_generic = program.name == "generic"
        self.decimal = keys.decimal or block.decimal
        self.width = max(i for i, cell in enumerate(block.header) if cell_text(cell)) + 1
        self._require_mapped_columns()
        self.unread = self._unread_columns() if self.is_generic else []
        station = block.columns.get("station")
        # End forces act on the member's two ends, so one axial force has two signs.
        self.is_by_end = program.is_by_end or (
            program.name == "STAAD" and (station is None or station.heading.lower() in END_NODES)
        )
        self._units: dict[str, tuple[str, float]] = {}
        self._sources = []
        if keys.decimal and block.decimal not in ("", keys.decimal):
            self._refuse_other_mark()
        if "case" not in block.columns and not self.is_generic:
            raise self.fault(
                f"the column {program.usual('case')} is missing. Export the table again, in full"
            )
        for role in program.forces:
            served = ("compression", "tension") if role == AXIAL else (role,)
            if role in block.columns:
                unit = self._unit(role)
                self._units |= dict.fromkeys(served, unit) if unit else {}
                position = block.columns[role].position
                self._sources.append(_Source(role, KEYS.index(served[0]), position, unit and unit[1]))
            elif not self.is_generic and not set(served) <= set(keys.ignored):
                names = ["Mz"] if (program.name, role) == ("STAAD", "Mx") else list(served)
                remedy = f"Export it, or add ignore = {names} to [forces_from]".replace("'", '"')
                raise self.fault(f"the column {program.usual(role)} is missing. {remedy}")
        self._plain = [(source.position, source.scale) for source in self._sources if source.scale]
        self._is_plain = (
            bool(block.delimiter) and self.decimal == "." and len(self._plain) == len(self._sources)
        )

    def sizes(self, line: Line, compression_sign: int) -> tuple[float, ...]:
        """In the order of KEYS. `compression_sign` is that of a compressive axial force on this row."""
        sizes = [0.0] * len(KEYS)
        for source, value in zip(self._sources, self._values(line), strict=True):
            if source.role == AXIAL:
                sizes[value * compression_sign < 0] = abs(value) if abs(value) >= NOISE else 0.0
            elif abs(value) >= NOISE:
                if value < 0 and source.role in ("compression", "tension"):
                    raise self.fault(f"{source.role} is negative. {_SIGNED}", line)
                sizes[source.slot] = abs(value)
        return tuple(sizes)

    def signed(self, line: Line) -> list[float]:
        """The moments, shears and torque, with the table's own signs."""
        pairs = zip(self._sources, self._values(line), strict=True)
        return [value for source, value in pairs if source.role not in (AXIAL, "compression", "tension")]

    def quantity(self, key: str, size: float) -> Quantity:
        """With its text in the table's own unit."""
        unit = "kip-in" if key in MOMENTS else "kip"
        name, scale = self._units.get(key, (unit, 1.0))
        return Quantity(size, unit, f"{size / scale:.12g} {name}")

    def mapping(self) -> dict[str, str]:
        is_along = self.program.name == "STAAD" and not self.is_by_end
        described, sign = {}, "positive is compression" if is_along else self.program.axial_sign
        for role, *_ in self._sources:
            unit = self._units.get("compression" if role == AXIAL else role)
            heading = self.block.columns[role].heading + (f", {unit[0]}" if unit else "")
            described[heading] = f"axial force: {sign}" if role == AXIAL else FORCES[role]
        return described

    def fault(self, message: str, line: Line | None = None) -> TableError:
        return TableError(message, row=line.number if line else self.block.number, sheet=self.block.sheet)

    def _values(self, line: Line) -> list[float]:
        """In kips and inches. Plain numbers, which nearly all are, take a short cut."""
        if self._is_plain:
            with suppress(ValueError, TypeError):
                values = [float(line.cells[position]) * scale for position, scale in self._plain]
                if sum(map(abs, values)) < limits.LARGEST_VALUE:
                    return values
        return [self._value(line, source) for source in self._sources]

    def _value(self, line: Line, source: _Source) -> float:
        cell = line.cells[source.position]
        try:
            if self.is_generic and self._is_other_sense(line, source.role):
                return 0.0
            if self.is_generic and isinstance(cell, str) and _ENDS_IN_UNIT.search(cell):
                return parse_quantity(cell, "kip-in" if source.role in MOMENTS else "kip").value
            value = read_number(cell, self.decimal)
            if source.scale is None and value:
                example = '{ force = "kN", moment = "kN-m" }'
                raise ValueError(f"the table gives it no unit. Add units = {example} to [forces_from]")
            if abs(value := value * (source.scale or 0)) > limits.LARGEST_VALUE:
                raise ValueError(f"{cell} is too large to be a force. Check the analysis for instability")
        except ValueError as error:
            heading = self.block.columns[source.role].heading
            raise self.fault(f"{heading} of {line.member}: {error}", line) from None
        return value

    def _is_other_sense(self, line: Line, role: str) -> bool:
        """A blank compression beside a tension is not a missing value."""
        other = {"compression": "tension", "tension": "compression"}.get(role)
        other = other or {"M_opening": "M_closing", "M_closing": "M_opening"}.get(role)
        if not other or self.block.text(line.cells, role):
            return False
        return bool(re.match(r"[^eE]*[1-9]", self.block.text(line.cells, other)))

    def _unit(self, role: str) -> tuple[str, float] | None:
        column, is_moment = self.block.columns[role], role in MOMENTS
        typed = self.keys.units.moment if is_moment else self.keys.units.force
        stated = [text for text in (column.unit, self.block.units.get(role), typed) if text]
        if self.program.name in ("SAP2000", "ETABS"):  # elsewhere a ton may be 2,000 lb
            stated = [re.sub(r"(?i)\bton\b", "tonf", text) for text in stated]
        try:
            sizes = {table_unit(text, is_moment).size for text in stated}
        except ValueError as error:
            raise self.fault(f"the unit of {column.heading}: {error}") from None
        if len(sizes) > 1:
            raise self.fault(
                f"{column.heading} is said to be in {' and in '.join(stated)}. Keep the right one"
            )
        return (_usual_spelling(stated[0]), float(sizes.pop())) if stated else None

    def _refuse_other_mark(self) -> None:
        message = (
            f'the numbers in the table have "{self.block.decimal}" as their decimal mark. Remove this key'
        )
        raise TableError(message, key="decimal")

    def _require_mapped_columns(self) -> None:
        for key, heading in self.keys.columns.headings.items() if self.keys.columns else ():
            if ("case" if key == "combination" else key) not in self.block.columns:
                listed = ", ".join(filter(None, map(cell_text, self.block.header)))
                raise TableError(
                    f"{key}: the table has no column {heading!r}. It has: {listed}", key="columns"
                )

    def _unread_columns(self) -> list[str]:
        """A column that looks like a force must not be passed over."""
        known = {column.position for column in self.block.columns.values()}
        unread = {i: cell_text(cell) for i, cell in enumerate(self.block.header) if i not in known}
        units = dict(enumerate(map(cell_text, self.block.units_row)))
        unused = {name.casefold() for name in self.keys.columns.unused} if self.keys.columns else ()
        for position, heading in unread.items():
            if heading.casefold() in unused:
                continue
            if heading and _looks_like_a_force(heading, units.get(position, "")):
                raise self.fault(
                    f"{heading!r} is not one of our forces. Say which it is with columns in [forces_from], "
                    'as in columns = { axial = "FX", Mx = "MY" }, or list it there under unused'
                )
        return list(filter(None, unread.values()))


def _looks_like_a_force(heading: str, unit_below: str) -> bool:
    words = re.sub(r"[()\[\]_, ]+", " ", heading).split() or [""]
    name = " ".join(words[:-1]) or words[0]
    units = (unit_below.strip("()[] "), words[-1], " ".join(words[-2:]))
    forces = {key.casefold() for key in KEYS if len(key) > 1} | {
        "moment",
        "shear",
        "axial",
        "torque",
        "torsion",
    }
    return bool(
        any(other.roles.get(name.casefold(), ("",))[0] in other.forces for other in PROGRAMS.values())
        or re.search("flange.?moment|warping|venant", heading, re.I)
        or any(_is_unit_of(unit, is_moment) for unit in units for is_moment in (False, True))
        or forces.intersection(map(str.casefold, words))
        or nearest(name, (*KEYS, "moment", "shear"), cutoff=0.8)
    )


def _is_unit_of(text: str, is_moment: bool) -> bool:
    try:
        table_unit(text, is_moment)
    except ValueError:
        return False
    return True


def _usual_spelling(unit: str) -> str:
    usual = {"kn": "kN", "mn": "MN", "n": "N", "knm": "kN-m"}
    return re.sub("[A-Za-z]+", lambda word: usual.get(word[0].lower(), word[0].lower()), unit)
