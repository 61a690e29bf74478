"""Sections E4 to E6 for single and double angles. A single angle's principal axes are w and z."""

from calcdocs.publications import AISC360
from calcdocs.standards.aisc360.notation import notation_with
from calcdocs.standards.calc import Steel
from calcdocs.standards.iteration import last_where, value_of
from calcdocs.trace import Layered, Step

_NOTATION = notation_with(
    {
        "in": "a_i a_max r_a",
        "ksi": "F_ew F_et F_root",
        "": "K_i n_i lambda_e lambda_o lambda_m lambda_long",
    }
)
equation, condition = _NOTATION.equation, _NOTATION.condition
_E5, _E6_1, _E6_2 = (AISC360.section(number) for number in ("E5", "E6.1", "E6.2"))
_EFFECTIVE, _MODIFIED = "Effective slenderness", "Modified slenderness"

TWISTS = condition(
    "d/t > 0.71*sqrt(E/F_y)", "Flexural-torsional buckling", AISC360.section("E4"),
    "flexural-torsional buckling applies", "flexural-torsional buckling does not apply",
)  # fmt: skip
# The cubic, rearranged so that it returns its own root.
LOWEST_ROOT = equation(
    "F_e = F_et / (1 + F_root*(w_o/r_bar_o)**2/(F_ew - F_root) + F_root*(z_o/r_bar_o)**2/(F_ez - F_root))",
    "Flexural-torsional buckling stress",
    AISC360.equation("E4-4"),
)

THROUGH_LONG_LEG = {
    "planar": (
        equation("lambda_e = 72 + 0.75*L/r_a", _EFFECTIVE, AISC360.equation("E5-1"), when="L/r_a <= 80"),
        equation("lambda_e = 32 + 1.25*L/r_a", _EFFECTIVE, AISC360.equation("E5-2"), when="L/r_a > 80"),
    ),
    "space": (
        equation("lambda_e = 60 + 0.8*L/r_a", _EFFECTIVE, AISC360.equation("E5-3"), when="L/r_a <= 75"),
        equation("lambda_e = 45 + L/r_a", _EFFECTIVE, AISC360.equation("E5-4"), when="L/r_a > 75"),
    ),
}
THROUGH_SHORT_LEG = {
    "planar": equation(
        "lambda_e = max(lambda_long + 4*((d/b)**2 - 1), 0.95*L/r_z)", _EFFECTIVE, AISC360.section("E5(a)")
    ),
    "space": equation(
        "lambda_e = max(lambda_long + 6*((d/b)**2 - 1), 0.82*L/r_z)", _EFFECTIVE, AISC360.section("E5(b)")
    ),
}
_BY_CHAPTER_H = "the eccentricity is taken as bending, by Section H2"
LEGS_ARE_ALIKE = condition("d/b < 1.7", "Ratio of the legs", _E5, "Section E5 may apply", _BY_CHAPTER_H)
WITHIN_SLENDERNESS = condition(
    "lambda_e <= 200", "Slenderness limit", _E5, "the eccentricity is neglected", _BY_CHAPTER_H
)
STRESS_AT_SLENDERNESS = equation(
    "F_e = pi**2*E / lambda_e**2", "Elastic buckling stress", AISC360.equation("E3-4")
)

LARGEST_SPACING = equation(
    "a_max = 0.75*r_i*max(L_cx/r_x, L_cy/r_y)", "Largest spacing of the connectors", _E6_2
)
FEWEST_CONNECTORS = equation("n_i = ceil(L/a_max) - 1", "Fewest connectors between the ends", _E6_2)
SPACING = equation("a_i = L / (n_i + 1)", "Spacing of the connectors", "Geometry")
AS_A_UNIT = equation("lambda_o = L_cy / r_y", "Slenderness of the pair as a unit, y-axis", _E6_1)
SNUG_TIGHT = equation("lambda_m = sqrt(lambda_o**2 + (a_i/r_i)**2)", _MODIFIED, AISC360.equation("E6-1"))
NO_SLIP = (
    equation("lambda_m = lambda_o", _MODIFIED, AISC360.equation("E6-2a"), when="a_i/r_i <= 40"),
    equation(
        "lambda_m = sqrt(lambda_o**2 + (K_i*a_i/r_i)**2)",
        _MODIFIED,
        AISC360.equation("E6-2b"),
        when="a_i/r_i > 40",
    ),
)


def lowest_root(steel: Steel, F_ew: Step, F_ez: Step, F_et: Step) -> Step:
    """Of Eq. E4-4, by bisection: the equation falls as the trial stress rises."""
    known = Layered({"F_ew": F_ew, "F_ez": F_ez, "F_et": F_et}, steel)
    uses = {name: known[name] for name in LOWEST_ROOT.expression.names if name != "F_root"}
    values = {name: step.value for name, step in uses.items()}
    root = last_where(
        lambda trial: value_of(LOWEST_ROOT, {**values, "F_root": trial}) > trial,
        0.0,
        min(F_ew.value, F_ez.value, F_et.value),
        halvings=48,
    )
    title = "Lowest root of the cubic"
    with steel.trace.aside(steel.trace.current.topic):
        F_root = steel.trace.solved("F_root", root, "ksi", title, "Bisection", uses=uses.values())
    return steel.trace.apply(LOWEST_ROOT, known, F_root=F_root, symbol="F_ewz")


def effective_slenderness(steel: Steel, L: Step, leg: str, truss: str = "planar") -> Step | None:
    """Of a single angle loaded through its "long" or "short" leg; None outside the range of Section E5."""
    trace = steel.trace
    if steel.section.has_equal_legs:
        leg = "long"
    elif not trace.holds(LEGS_ARE_ALIKE, steel):
        return None
    r_a, symbol = (steel["r_y"], "lambda_e") if leg == "long" else (steel["r_x"], "lambda_long")
    slenderness = trace.apply(THROUGH_LONG_LEG[truss], L=L, r_a=r_a, symbol=symbol)
    if leg == "short":
        slenderness = trace.apply(THROUGH_SHORT_LEG[truss], steel, L=L, lambda_long=slenderness)
    return slenderness if trace.holds(WITHIN_SLENDERNESS, lambda_e=slenderness) else None


def connector_spacing(steel: Steel, L_cx: Step, L_cy: Step) -> tuple[Step, Step, Step]:
    """The number of connectors, their spacing, and the largest spacing that is permitted."""
    trace, connectors = steel.trace, steel.section.detailing.connectors
    if connectors is None:
        trace.out_of_range("Connectors", "The strength of a double angle depends on its connectors.", _E6_1)
    with trace.aside("Connectors"):
        L = trace.input("L", connectors.length, "Length")
        a_max = trace.apply(LARGEST_SPACING, steel, L_cx=L_cx, L_cy=L_cy)
        if connectors.count is None:
            n_i = trace.apply(FEWEST_CONNECTORS, L=L, a_max=a_max)
        else:
            n_i = trace.input("n_i", connectors.count, f"Connectors between the ends, {connectors.type}")
        return n_i, trace.apply(SPACING, L=L, n_i=n_i), a_max


def pair_buckling_stress(steel: Steel, L_cx: Step, L_cy: Step) -> Step:
    """About y, where buckling shears the connectors."""
    trace, connectors = steel.trace, steel.section.detailing.connectors
    _, a_i, _ = connector_spacing(steel, L_cx, L_cy)
    steps = {"a_i": a_i, "lambda_o": trace.apply(AS_A_UNIT, steel, L_cy=L_cy)}
    if connectors and connectors.type != "snug-tight":
        K_i = trace.constant("K_i", 0.5, "", "Factor for angles back to back", _E6_1)
        lambda_m = trace.apply(NO_SLIP, Layered(steps, steel), K_i=K_i)
    else:
        lambda_m = trace.apply(SNUG_TIGHT, Layered(steps, steel))
    title = "Elastic buckling stress, y-axis"
    return trace.apply(STRESS_AT_SLENDERNESS, steel, lambda_e=lambda_m, symbol="F_ey", title=title)
