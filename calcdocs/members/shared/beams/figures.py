"""The diagrams and tables of an analyzed beam."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from calcdocs.analysis.beam import BeamResult, Reaction
from calcdocs.inputs.demand import COMBINED
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Solved
from calcdocs.members.shared.beams.checked_movement import Movement, checked_movement
from calcdocs.members.shared.beams.demand import Demand
from calcdocs.members.shared.beams.sides import absent_in
from calcdocs.members.shared.beams.stresses import TITLES, OpenSectionTorsion
from calcdocs.members.shared.illustration import curve
from calcdocs.trace import Kind, Quantity
from calcdocs.trace.figures import Axis, Cell, Diagrams, Panel, Place, Table
from calcdocs.trace.rounding import to_figures

_REACTIONS = {"force": "kip", "moment": "kip-in", "torque": "kip-in"}
_COLUMNS = 6
_NOISE = 1e-9


def governing_combination(analysis: BeamAnalysis, check_ids: Iterable[str] = ()) -> Solved:
    """The strength combination of the worst check, or of the worst with one of these ids."""
    by_name, wanted = {solved.combination.name: solved for solved in analysis.strength}, set(check_ids)
    checks = [
        check
        for check in analysis.trace.checks
        if check.combination in by_name and (check.id in wanted or not wanted)
    ]
    worst = max(checks, key=lambda check: (check.ratio or 0, check.rank), default=None)
    return by_name[worst.combination] if worst and worst.combination else analysis.strength[0]


def diagrams(solved: Solved, gridlines: Iterable[float]) -> list[Diagrams]:
    """The forces that are not zero everywhere, and the movements that are checked."""
    result, analysis = solved.result, solved.analysis

    def panel(label: str, unit: str, values: Iterable[float], *more: tuple[str, Iterable[float]]) -> Panel:
        return Panel(
            Axis(label, unit), tuple(curve(name, result.s, y) for name, y in ((label, values), *more))
        )

    panels = [panel("Shear", "kip", result.V)] if solved.has("V") else []
    if solved.has("M"):
        panels.append(panel("Moment", "kip-in", result.M))
    adjusted = []
    if sag := checked_movement(analysis, "deflection"):
        label = f"Deflection, {sag.solved.combination.name}"
        panels.append(panel(label, "in", -sag.solved.result.deflection))
        adjusted += ["deflection"] * sag.is_adjusted
    if solved.has("T"):
        parts = (("St Venant", result.T_st_venant), ("Warping", result.T_warping))
        panels.append(panel("Torque", "kip-in", result.T, *(parts if analysis.stiffness.C_w else ())))
        turn = checked_movement(analysis, "twist") or Movement(solved, is_adjusted=False)
        panels.append(panel(f"Twist, {turn.solved.combination.name}", "rad", turn.solved.result.twist))
        adjusted += ["twist"] * turn.is_adjusted
    title = f"First-order results{_about(analysis)}, {solved.combination.name}"
    straight = "Height above the foot" if analysis.is_upright else "Distance from the left end"
    along = Axis("Distance along the arc" if analysis.span.R else straight, "in")
    note = f"Sagging moments{' and upward deflections' * bool(sag)} are positive."
    note += " Positive loads are taken as downward." * _is_sideways(analysis)
    note += f" The steps adjust the {' and '.join(adjusted)} for the check." * bool(adjusted)
    return [Diagrams(title, along, tuple(panels), tuple(gridlines), note)] if panels else []


def _about(analysis: BeamAnalysis) -> str:
    return " about y" * (analysis.axis == "y")


def _is_sideways(analysis: BeamAnalysis) -> bool:
    return analysis.is_upright or not all(load.is_vertical for load in analysis.loads)


def support_labels(analysis: BeamAnalysis) -> tuple[tuple[float, str], ...]:
    """The letters by which the table of reactions names the restraints."""
    letters = "ABCDEFGHJKLMNPQRSTUVWXYZ"
    return tuple(
        (at, letters[index % len(letters)] + str(index // len(letters) or ""))
        for index, at in enumerate(analysis.solution.restraints)
    )


def reaction_tables(analysis: BeamAnalysis) -> list[Table]:
    """Each load case alone, for the design of what supports the member; then each combination."""
    length = analysis.span.L.value
    results: dict[str, Sequence[Reaction]] = {}
    for case in analysis.cases:
        whole, largest, least = zip(*analysis.reactions(case), strict=True)
        results |= {f"Case {case}": whole} if case != COMBINED else {}
        if any(part.case == case for part in analysis.parts):
            results |= {f"Case {case}, largest": largest, f"Case {case}, least": least}
    whole_floors = [solved for solved in analysis.strength if not absent_in(solved.combination)]
    results |= {solved.combination.name: solved.result.reactions for solved in whole_floors}
    arms = {"force": length, "moment": 1.0, "torque": 1.0}
    values = {
        (f"{kind.capitalize()} at {label}", kind): np.array(
            [getattr(row[index], kind) for row in results.values()]
        )
        for kind in _REACTIONS
        for index, (_, label) in enumerate(support_labels(analysis))
    }
    noise = _NOISE * max(np.abs(column).max() * arms[kind] for (_, kind), column in values.items())
    columns = {
        heading: [
            Quantity(_settled(value) if abs(value) * arms[kind] > noise else 0.0, _REACTIONS[kind])
            for value in column
        ]
        for (heading, kind), column in values.items()
        if np.abs(column).max() * arms[kind] > noise
    }
    note = "Forces are positive upward."
    if _is_sideways(analysis):
        note = "These act across the member. Each force is positive when it opposes a positive load."
        note += " Live load is on every side here." * (len(whole_floors) < len(analysis.strength))
    if any(not heading.startswith("Force") for heading in columns):
        note += " A moment or torque is positive when it opposes a positive applied one."
    width = math.ceil(len(columns) / (math.ceil(len(columns) / _COLUMNS) or 1)) or 1  # tables of like width
    groups = [list(columns)[start : start + width] for start in range(0, len(columns), width)]
    return [
        Table(
            f"{'Sideways reactions' if analysis.is_upright else 'Reactions'}{_about(analysis)}, first-order",
            ("Loads", *group),
            tuple(zip(results, *(columns[heading] for heading in group), strict=True)),
            note,
        )
        for group in groups
    ]


def _settled(value: float) -> float:
    """Without the solver's last digits, so that equal reactions round alike."""
    return to_figures(value, 11)


def equilibrium_table(solved: Solved) -> list[Table]:
    """None where every force is worked by statics, which is that check itself."""
    analysis = solved.analysis
    from_solver = (
        s for s in analysis.trace.steps if s.kind is Kind.SOLVER and s.reference == analysis.source
    )
    if (
        analysis.statics
        and not analysis.is_twisted
        and not any("kip" in s.unit and s.value for s in from_solver)
    ):
        return []
    rows = _balances(solved.result)
    note = "The loads are totaled from the input, without reference to the solution."
    title = f"Equilibrium{_about(analysis)}, {solved.combination.name}"
    return [Table(title, ("Total", "Of the loads", "Of the reactions"), rows, note)] if rows else []


def _balances(result: BeamResult) -> tuple[tuple[Cell, ...], ...]:
    totals = result.equilibrium
    balances = (
        ("Vertical force", "kip", totals.vertical, result.s[-1]),
        ("Moment about the left end", "kip-in", totals.about_radius, 1.0),
        ("Torque about the axis at the left end", "kip-in", totals.about_tangent, 1.0),
    )
    noise = _NOISE * max(abs(balance.applied) * arm for _, _, balance, arm in balances)
    return tuple(
        (name, Quantity(_settled(balance.applied), unit), Quantity(_settled(balance.reactions), unit))
        for name, unit, balance, arm in balances
        if abs(balance.applied) * arm > noise
    )


def segment_table(demands: Sequence[Demand], combination: str | None) -> list[Table]:
    parts = [part for demand in demands if demand.combination == combination for part in demand.segments]
    rows = tuple(
        (str(part.segment.number), part.segment.L_b, part.forces.get("Mx"), part.C_b)
        for part in parts
        if part.segment.number and not part.segment.is_bottom_flange
    )
    title = "Unbraced segments" + (f", {combination}" if combination else "")
    return [Table(title, ("Segment", "L_b", "M_x", "C_b"), rows)] if any(row[1] for row in rows) else []


def stress_tables(torsion: OpenSectionTorsion) -> list[Table]:
    """Every critical point, in the combination that governs each kind of stress."""
    tables = []
    for stress, title in TITLES.items() if torsion.is_stable and torsion.solved else ():
        analysis = next(iter(torsion.solved.values())).analysis
        solved = governing_combination(analysis, [f"torsion-{stress}-stress"])
        found = torsion.worst.get(solved.combination.name, ())
        found = [worst for worst in found if worst.point.stress == stress and worst.parts]
        symbols = dict.fromkeys(symbol for worst in found for symbol in worst.parts)
        rows = tuple(
            (
                worst.point.name.capitalize(),
                Quantity(float(solved.result.s[worst.station]), "in"),
                *(
                    Quantity(worst.parts[symbol], "ksi") if symbol in worst.parts else None
                    for symbol in symbols
                ),
                Quantity(worst.total, "ksi"),
            )
            for worst in found
        )
        if len(rows) > 1:
            headings = ("Point", "From the left end", *symbols, "Sum")
            note = "Each point at its worst station, with second-order amplification."
            tables.append(Table(f"{title}, {solved.combination.name}", headings, rows, note, Place.CLOSING))
    return tables
