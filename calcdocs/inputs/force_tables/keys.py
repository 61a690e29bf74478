"""The keys of `[forces_from]`."""

import posixpath
from collections.abc import Callable
from typing import Annotated, Literal, TypeVar

from pydantic import BeforeValidator, Field, SerializeAsAny, StrictBool, StrictInt

from calcdocs.inputs.demand import ForceEntry
from calcdocs.inputs.fields import AnySpelling, Findings, Model, Text, custom
from calcdocs.inputs.unit_names import Unit, parse_unit

MOST_NAMES = 1_000
# The forces that a table can give. All are sizes, with no sign.
FORCES = {
    "compression": "compression",
    "tension": "tension",
    "Mx": "major-axis moment",
    "My": "minor-axis moment",
    "V": "major-axis shear",
    "V_minor": "minor-axis shear",
    "T": "torque",
    "M_opening": "opening moment",
    "M_closing": "closing moment",
}
MOMENTS = ("Mx", "My", "T", "M_opening", "M_closing")

T = TypeVar("T")
OneOrMore = Annotated[tuple[T, ...], BeforeValidator(lambda v: v if isinstance(v, list | tuple) else [v])]
CompressionSign = Literal["positive", "negative", "positive-at-start", "negative-at-start"]
ProgramName = Literal["SAP2000", "ETABS", "STAAD", "RISA-3D", "generic"]


def exported_unit(text: str) -> Unit:
    """Raises QuantityError. Analysis programs write kg for the kilogram-force."""
    return parse_unit(text.replace("kgf", "kg").replace("kg", "kgf"))


def table_unit(text: str, is_moment: bool) -> Unit:
    """Raises ValueError."""
    unit = exported_unit(text if len(text) < 40 else "too long")
    if (unit.force, unit.length, unit.angle) != (1, int(is_moment), 0):
        wanted = 'moment. Type one such as "kN-m"' if is_moment else 'force. Type one such as "kN"'
        raise ValueError(f"{text!r} is not a unit of {wanted}")
    return unit


def _unit_key(is_moment: bool) -> Callable[[object], str]:
    def read(given: object) -> str:
        table_unit(str(given), is_moment)
        return str(given).strip()

    return read


ForceUnit = Annotated[str, *custom(_unit_key(False), {"type": "string"})]
MomentUnit = Annotated[str, *custom(_unit_key(True), {"type": "string"})]


class TableUnits(Model):
    force: ForceUnit | None = Field(None, description='As in "kN"')
    moment: MomentUnit | None = Field(None, description='As in "kN-m"')


class ColumnMap(Model):
    """The heading of each column, in a table from a program that calcdocs does not know."""

    member: Text | None = Field(None, description="The member's name")
    combination: Text | None = Field(None, description="The load combination")
    station: Text | None = Field(None, description="The place along the member")
    step: Text | None = Field(None, description="Max or Min, in an envelope")
    axial: Text | None = Field(None, description="The axial force, with its sign")
    Mx: Text | None = Field(None, description="The major-axis moment")
    My: Text | None = Field(None, description="The minor-axis moment")
    V: Text | None = Field(None, description="The shear that acts with Mx")
    V_minor: Text | None = Field(None, description="The shear that acts with My")
    T: Text | None = Field(None, description="The torque")
    unused: OneOrMore[Text] = Field(
        (), description="Columns that look like forces on the member, but are not"
    )

    @property
    def headings(self) -> dict[str, str]:
        return {key: heading for key, heading in self if heading and key != "unused"}

    def findings(self) -> Findings:
        taken = [heading.casefold() for heading in (*self.headings.values(), *self.unused)]
        for key, heading in self.headings.items():
            if taken.count(heading.casefold()) > 1:
                yield (key,), f"{heading!r} is named twice. Give each key its own column"
        if not self.headings.keys() & {"axial", *FORCES}:
            yield (), 'no force is mapped. Name the column of each, as in Mx = "MY"'


class ForcesFrom(Model):
    file: Text = Field(
        description="CSV, text, XLSX or XLS, within the project", examples=['"forces/frames.csv"']
    )
    program: Annotated[ProgramName, AnySpelling] = Field(
        description="Sets the columns and the signs",
        examples=['"SAP2000" (or "ETABS", "STAAD", "RISA-3D", "generic")'],
    )
    members: OneOrMore[Text] = Field(
        max_length=MOST_NAMES, description="The member's names in the table", examples=['["12", "13"]']
    )
    sheet: OneOrMore[Text] = Field((), description="Default: the sheets that hold frame forces")
    story: OneOrMore[Text] = Field((), description="ETABS; default: every story that has the label")
    combinations: OneOrMore[Text] = Field(
        (), max_length=MOST_NAMES, description="Those to check; * stands for any text"
    )
    segments: OneOrMore[StrictInt] = Field(
        (), description="On a curved member, the segment of each of members"
    )
    concurrent: StrictBool = Field(
        False, description="Whether rows named like ULS+ and ULS- are combinations, and not an envelope"
    )
    ignore: OneOrMore[Text] = Field((), description='Forces to leave unchecked, as in ["T"]')
    units: TableUnits = Field(default_factory=TableUnits, description="For a table that states none")
    decimal: Literal[".", ","] | None = Field(None, description="The decimal mark, if the table leaves doubt")
    columns: ColumnMap | None = Field(None, description="generic: the table's own heading for each column")
    compression: Annotated[CompressionSign, AnySpelling] | None = Field(
        None, description="With columns.axial: the sign of compression in that column"
    )

    @property
    def path(self) -> str:
        """The file's path within the project, in one spelling."""
        return posixpath.normpath(self.file.replace("\\", "/"))

    @property
    def ignored(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys("Mx" if key == "Mz" else key for key in self.ignore))

    def findings(self) -> Findings:
        if not self.members or not all(self.members):
            yield ("members",), 'a name is missing. List the names in the table, as in ["12", "13"]'
        if self.segments and len(self.segments) != len(self.members):
            yield ("segments",), f"give a segment for each of members: {len(self.members)} in all"
        if self.columns and self.program != "generic":
            yield ("columns",), f"the columns of {self.program} are known. Remove this key"
        has_axial = bool(self.columns and self.columns.axial)
        if has_axial and not self.compression:
            remedy = 'Look it up in the program\'s manual, and type compression = "positive" or "negative"'
            yield ("compression",), f"the sign of compression is never guessed. {remedy}"
        if self.compression and not has_axial:
            yield ("compression",), "this is the sign of the column that columns.axial names. Add that key"
        is_staad = self.program == "STAAD"
        for key in self.ignore:
            if is_staad and key == "Mx":
                yield (
                    ("ignore",),
                    'STAAD\'s Mx is the torque. Type "T" for it, or "Mz" for the major-axis moment',
                )
            elif key not in FORCES and not (is_staad and key == "Mz"):
                yield ("ignore",), f"{key!r} is not a force. Use: {', '.join(FORCES)}"


class ImportedFrom(ForcesFrom):
    """The same keys once the table is read, with what else in it bears on the member's result."""

    unchecked: dict[str, float] = Field(default_factory=dict)  # the largest of each force left out
    at_ends: tuple[
        SerializeAsAny[ForceEntry], ...
    ] = ()  # further rows, for a connection that names the member
