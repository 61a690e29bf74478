"""The buckling modes side by side, and the paper's Figures 3 and 5 for this member."""

from calcdocs.members.collector.braced import BracedColumn
from calcdocs.members.collector.compression import Column
from calcdocs.members.collector.modes import CONSTRAINED, MODES, strength_in
from calcdocs.members.collector.rule_of_thumb import RULE
from calcdocs.members.shared.illustration import curve
from calcdocs.standards.calc import Steel
from calcdocs.standards.denavit2020.bracing import (
    LIMITING_STIFFNESS,
    REQUIRED_DECK_STIFFNESS,
    TorsionalBracing,
)
from calcdocs.standards.denavit2020.notation import STIFFNESS
from calcdocs.standards.iteration import value_of
from calcdocs.trace import Quantity, Step
from calcdocs.trace.figures import Axis, Cell, Figure, Place, Plot, Table

_HALVINGS = 12  # of the range of stress, in the search for each braced load
_LENGTHS = 32  # up to twice the member's
_LOADS = 200


def buckling_figures(column: Column) -> list[Figure]:
    if not column.strengths:
        return []
    figures: list[Figure] = [_mode_table(column), _strength_plot(column)]
    if column.braced:
        figures += [_stiffness_plot(column.braced), _rule_table(column)]
    return figures


def _mode_table(column: Column) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for mode, strength in column.strengths.items():
        if mode not in column.capacities:
            remark = "Prevented by the deck" if column.member.is_held_sideways else "No lateral restraint"
        else:
            remark = "Deck holds sway only" if mode is CONSTRAINED else "Applies"
        rows.append((mode.title, *strength, remark))
    if column.braced and column.braced.P_u_braced:
        rows.append((CONSTRAINED.title, None, None, column.braced.P_u_braced, "Deck holds sway and twist"))
    return Table(
        "The buckling modes side by side", ("Mode", "F_e", "P_n", "Available", "Remark"), tuple(rows)
    )


def _strength_plot(column: Column) -> Plot:
    """Each point is the member's own calculation at another length, on a trace that is thrown away."""
    steel, braced, length = column.steel, column.braced, column.L.value
    scratch = steel.scratch()
    lengths = [length / 100, *(2 * length * n / _LENGTHS for n in range(1, _LENGTHS + 1))]
    strengths: dict[str, list[float]] = {}
    for value in lengths:
        L = scratch.trace.input("L", Quantity(value, "in"), "Length")
        found = {mode: strength_in(mode, scratch, L).available for mode in MODES}
        points = {mode.title.removesuffix(" buckling"): step.value for mode, step in found.items()}
        if braced:
            own = braced.P_u_braced if value == length else None
            points["Braced by the deck"] = own.value if own else _braced_load(braced, scratch, L)
        for label, strength in points.items():
            strengths.setdefault(label, []).append(strength)
    return Plot(
        "Available axial strength against length",
        Axis("Length", "in"),
        Axis("Available strength", "kip"),
        tuple(curve(label, lengths, values) for label, values in strengths.items()),
        (("This member", (length, column.P_r.value)),),
        note="After Figures 3 and 9 of Denavit et al. The mark is at the required strength.",
    )


def _braced_load(braced: BracedColumn, scratch: Steel, L: Step) -> float:
    """At another length, as closely as a plot can show it, and without the steps that would confirm it."""
    rules, restraint = TorsionalBracing(scratch, L, braced.rules.reduction), braced.restraint
    known = {"beta_prov": restraint.beta_prov, "phi_M_n": restraint.phi_M_n, "theta_0": rules.initial_twist()}
    limit = value_of(LIMITING_STIFFNESS, {symbol: step.value for symbol, step in known.items()})
    return rules.largest_load(limit, _HALVINGS)


def _stiffness_plot(braced: BracedColumn) -> Plot:
    rules, beta_sec = braced.rules, braced.restraint.beta_sec.value
    F_y, limit = rules.steel["F_y"].value, braced.beta_limit.value
    ceiling = min(5 * beta_sec, 8 * limit)
    last = rules.largest_load(1.2 * ceiling)
    states = [rules.at_stress(F_y * n / _LOADS) for n in range(_LOADS)]
    loads, total = zip(*(state for state in states if state[0] <= last), (last, 1.2 * ceiling), strict=True)
    of_deck = [
        value_of(REQUIRED_DECK_STIFFNESS, {"beta_T": beta_T, "beta_sec": beta_sec})
        if beta_T < beta_sec
        else 100 * ceiling  # off the top of the plot
        for beta_T in total
    ]
    need = braced.worst
    is_on_plot = need is not None and need.beta_T.value <= 4 * ceiling
    return Plot(
        "Required brace stiffness against axial load",
        Axis("Axial load", "kip"),
        Axis("Stiffness", STIFFNESS),
        (
            curve("Required in total, beta_T", loads, total),
            curve("Required of the deck, beta_Tb", loads, of_deck),
            curve("Provided, beta_limit", (0, last), (limit, limit)),
        ),
        (("This member", (need.P_u.value, need.beta_T.value)),) if need and is_on_plot else (),
        y_limit=ceiling,
        note="After Figure 5 of Denavit et al. The deck braces the beam until beta_T reaches beta_limit.",
    )


def _rule_table(column: Column) -> Table:
    rows = tuple(
        (each.subject.capitalize(), each.in_study, each.here, "Yes" if each.is_met else "No")
        for each in column.rule_of_thumb
    )
    headings = ("Condition", "The paper's study", "This member", "Met")
    return Table("Whether the rule of thumb applies", headings, rows, RULE, Place.CLOSING)
