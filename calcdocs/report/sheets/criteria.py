"""The sheets of design criteria. Their steps are set as a member's are, but all in the units of loads."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from calcdocs.inputs.areas import BALANCED, LoadedArea
from calcdocs.inputs.document import Document
from calcdocs.inputs.inheritance import Lineage
from calcdocs.inputs.member import Member
from calcdocs.inputs.project import SETTINGS_FILE, MemberFile
from calcdocs.inputs.settings import Settings
from calcdocs.members.shared.area_loads import CRITERIA, AreaLoad, area_topic, drift_topic
from calcdocs.members.shared.design_criteria import CRITERIA_ID, WorkedCriteria, work_criteria
from calcdocs.report.printing import Printer
from calcdocs.report.sheets.criteria_data import design_data
from calcdocs.report.sheets.member import Context, PrintedMember, member_context
from calcdocs.trace import Kind, Step
from calcdocs.trace.figures import Cell, Place, Table

TYPED_FORCES = (
    "Wind and seismic forces are not worked here. The engineer calculates them separately and enters them "
    "on each member. Any wind and earthquake data below are the engineer's, and are not verified."
)
_CASES = {
    "D": "dead", "SD": "superimposed dead", "L": "live", "Lr": "roof live", "S": "snow", "R": "rain",
    "W": "wind", "E": "seismic", "C": "construction",
}  # fmt: skip
_REDUCTIONS = {
    "ordinary": "The live load is reduced by ASCE 7 §4.7.2 on members that state their element factor.",
    "limited": "The live load is reduced only on members that support two or more floors, and by a fifth at "
    "most (ASCE 7 §4.7.3, §4.7.4).",
    "roof": "The roof live load is reduced by ASCE 7 §4.8.2 on members that state their element factor.",
}
_SNOW_ASSUMPTIONS = (
    "The slope factor is taken as 1.0 on every roof.",
    "The uniform design snow load is the largest of the flat roof load, that load with rain on snow, and "
    "the minimum.",
)
_NOT_WORKED = (
    "unbalanced, partial and sliding snow",
    "drifts that are not listed, and drifts from adjacent structures",
    "rain loads and ponding",
    "concentrated live loads, and the least live load for each occupancy",
)


@dataclass(frozen=True)
class PrintedCriteria(PrintedMember):
    """`anchors` gives the step behind each of a member's inputs, by its reference and then its symbol."""

    anchors: dict[str, dict[str, str]] = field(default_factory=dict)

    @classmethod
    def of(cls, settings: Settings) -> Self | None:
        design = settings.design
        if not design.loads.is_given:
            return None
        worked = work_criteria(design)
        printer = Printer(settings.report.units, worked.result.steps, loads=True)
        areas = (_area_table(name, design.loads.areas[name], loads) for name, loads in worked.areas.items())
        result = replace(
            worked.result,
            figures=(design_data(design, worked, printer), *areas),
            assumptions=_SNOW_ASSUMPTIONS * bool(worked.roofs),
            not_checked=_NOT_WORKED,
        )
        model = Member(kind=result.kind, title=CRITERIA, notes=(TYPED_FORCES,))
        file = MemberFile(CRITERIA_ID, model, Lineage((Document(SETTINGS_FILE, "", {}),)))
        return cls(file, result, settings.report, anchors=_anchors(worked))

    @cached_property
    def detail(self) -> str:
        return "all"

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """A plan checker reads these first, so they are worked at any level of detail."""
        return self.result.steps

    @cached_property
    def in_tables(self) -> frozenset[Step]:
        rows = (row for table in self.result.figures if isinstance(table, Table) for row in table.rows)
        return frozenset(
            one for row in rows for one in row if isinstance(one, Step) and one.kind is Kind.INPUT
        )

    @cached_property
    def printer(self) -> Printer:
        return Printer(self.report.units, self.steps, loads=True)


def criteria_context(criteria: PrintedCriteria) -> Context:
    """For criteria.html. A member's input links to the name that is its reference."""
    context = member_context(criteria)
    tables = [figure for row in context["drawn"][Place.DESCRIPTION] for figure in row]
    for figure, table in zip(criteria.result.figures, tables, strict=True):
        table["tables"][0].rows[0].names += (f"{CRITERIA}: {figure.title}",)
    for group in (group for section in context["sections"] for group in section["groups"]):
        for block in group["steps"]:
            block.names += tuple(
                reference
                for reference, steps in criteria.anchors.items()
                if reference != CRITERIA and steps.get("p_d") in block.names
            )
    context["given"] = [section for section in context["given"] if section["tables"]]
    kept = ("drawn", "given", "sections", "assumptions", "not_checked", "limits")
    return {key: context[key] for key in kept} | {"title": CRITERIA, "typed_forces": TYPED_FORCES}


def _anchors(worked: WorkedCriteria) -> dict[str, dict[str, str]]:
    steps = {area_topic(name): [load.pressure for load in loads] for name, loads in worked.areas.items()}
    steps |= {drift_topic(name): list(drift) for name, drift in worked.drifts.items() if drift}
    cited = {f"{CRITERIA}: {topic}": some for topic, some in steps.items()}
    return {
        reference: {step.symbol: step.id for step in some}
        for reference, some in (cited | {CRITERIA: list(worked.result.steps)}).items()
    }


def _area_table(name: str, area: LoadedArea, loads: list[AreaLoad]) -> Table:
    notes = [area.title.rstrip(".") + "."] * bool(area.title)
    notes += dict.fromkeys(_REDUCTIONS[load.reduction] for load in loads if load.reduction)
    if (
        area.reducible
        and any(load.case in ("L", "Lr") for load in loads)
        and not any(load.reduction for load in loads)
    ):
        notes.append("The live load is not reduced: it is for assembly, or for an occupied roof.")
    rows = tuple(row for load in loads for row in _rows(area, load))
    return Table(
        area_topic(name), ("Case", "Item", "Load", "Total"), rows, " ".join(notes), Place.DESCRIPTION
    )


def _rows(area: LoadedArea, load: AreaLoad) -> Iterator[tuple[Cell, ...]]:
    case, given = f"{load.case}, {_CASES[load.case.rstrip('0123456789')]}", area.cases[load.case]
    if isinstance(given, str):
        item = "Flat roof snow, under drifts" if given == BALANCED else "Uniform design snow, worked below"
        yield case, item, load.pressure, load.pressure
        return
    steps = load.pressure.uses or (load.pressure,)
    for at, (item, step) in enumerate(zip(load.items, steps, strict=True)):
        item = f"{item} (not reduced)" if item in area.unreduced and load.case == "L" else item
        yield "" if at else case, item or None, step, load.pressure if step is steps[-1] else ""
