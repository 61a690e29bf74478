"""Section I8: the strength and detailing of headed studs in a composite beam, and their ductility."""

from calcdocs.publications import AISC360, DESIGN_EXAMPLES
from calcdocs.standards.aisc360.composite_notation import condition, equation
from calcdocs.trace import Step, Symbols, Trace

I3_2C, I8_1, I8_2, I8_2A, I8_2C, I8_2D = map(
    AISC360.section, ["I3.2c", "I8.1", "I8.2", "I8.2a", "I8.2c", "I8.2d"]
)
DUCTILITY, _EXAMPLE = AISC360.at("Comm. §I3.2d.1"), DESIGN_EXAMPLES.at("Example I.1")

SHANK_AREA = equation("A_sa = pi/4*d_sa**2", "Area of a stud", I8_2A)
STUD_STRENGTH = equation(
    "Q_n = min(0.5*A_sa*sqrt(f_c*E_c), R_g*R_p*A_sa*F_u_stud)",
    "Shear strength of one stud",
    AISC360.equation("I8-1"),
)
SPREAD_ANCHORS = equation("sum_Q_s = k_sh*sum_Q_n", "Strength of the anchors up to the section", I8_2C)
IS_WIDE_RIB = condition("w_r/h_r >= 1.5", "Shape of the rib", I8_2A, "it is wide", "it is narrow")
_SHARING_A_RIB = {1: (1.0, "One stud"), 2: (0.85, "Two studs"), 3: (0.7, "Three or more studs")}


def stud_strength(
    trace: Trace, known: Symbols, deck: str | None, per_rib: int, is_strong: bool, suffix: str = ""
) -> Step:
    """`deck` is the way that the ribs run, if there are any. `suffix` is added to R_g and Q_n."""
    if deck == "perpendicular":
        group, studs = _SHARING_A_RIB[min(per_rib, 3)]
        row = f"{studs} in a rib that crosses the beam."
    elif deck and not trace.holds(IS_WIDE_RIB, known):
        if per_rib > 1:
            reason = "Section I8.2a covers only single studs in a narrow rib. Widen it, or type per_rib = 1."
            trace.out_of_range("Strength of the studs", reason, I8_2A)
        group, row = 0.85, "One stud in a narrow rib along the beam."
    else:
        group, row = 1.0, "A wide rib along the beam." if deck else "No deck."
    R_g = trace.lookup(f"R_g{suffix}", group, "", "Group effect factor", I8_2A, note=row)
    is_weak = deck == "perpendicular" and not is_strong
    row = f"The {'weak' if is_weak else 'strong'} position." if deck == "perpendicular" else row
    R_p = trace.lookup("R_p", 0.6 if is_weak else 0.75, "", "Position effect factor", I8_2A, note=row)
    A_sa = trace.apply(SHANK_AREA, known)
    return trace.apply(STUD_STRENGTH, known, A_sa=A_sa, R_g=R_g, R_p=R_p, symbol=f"Q_n{suffix}")


# Detailing. Each l_0 is a length that the Specification states.
THICKEST = equation("most = 2.5*t_f", "Largest stud off the web", I8_1)
SHORTEST = equation("least = 4*d_sa", "Shortest stud", I8_2)
SHORTEST_IN_DECK = equation("least = max(4*d_sa, h_r + l_0)", "Shortest stud", I3_2C)
LONGEST_IN_DECK = equation("most = t_s - l_0", "Longest stud", I3_2C)
NARROWEST_HAUNCH = equation("least = l_0 + 4*d_sa*(N_row - 1)", "Narrowest rib", I3_2C)
NARROWEST_FLANGE = equation("least = d_sa + 4*d_sa*(N_row - 1)", "Width of a row of studs", I8_2D)
CLOSEST = equation("least = 6*d_sa", "Least spacing along the beam", I8_2D)
CLOSEST_IN_RIBS = equation("least = 4*d_sa", "Least spacing along the beam", I8_2D)
FURTHEST = equation("most = min(8*t_s, l_0)", "Greatest spacing along the beam", I8_2D)
FURTHEST_IN_RIBS = equation(
    "most = s_r*floor(min(8*t_s, l_0)/s_r)", "Greatest spacing along the beam, in whole ribs", I8_2D
)
RULES = {
    title: condition("least <= most", title, source, "the rule is met", "the rule is not met")
    for title, source in {
        "Diameter of the studs": I8_1,
        "Diameter of studs off the web": I8_1,
        "Length of the studs": I8_2,
        "Cover over the studs": I3_2C,
        "Width of the ribs": I3_2C,
        "Room across the flange": I8_2D,
        "Least spacing of the studs": I8_2D,
        "Greatest spacing of the studs": I8_2D,
    }.items()
}

# Any one of these three shows that the studs can slip as far as the plastic strength needs.
_NOT_YET = "ductility needs another test"
_DUCTILE = "the studs are ductile enough"
FULL_FORCE = equation("C_f = min(P_y, C_c)", "Slab force at full composite action", AISC360.section("I3.2d"))
DEGREE = equation("eta = C_s/C_f", "Degree of composite action", DUCTILITY)
SHEAR_FLOW = equation("q_n = sum_Q_n/L_v", "Average strength of the studs per length", DUCTILITY)
IS_HALF_COMPOSITE = condition("eta >= 0.5", "Ductility, by degree", DUCTILITY, _DUCTILE, _NOT_YET)
IS_SHORT = condition("L <= L_max", "Ductility, by span", DUCTILITY, _DUCTILE, _NOT_YET)
IS_CLOSE = condition("q_n >= q_min", "Ductility, by spacing", DUCTILITY, _DUCTILE, _NOT_YET)
# The Specification sets no least degree of composite action. This floor is the usual one.
IS_ANCHORED = condition(
    "eta >= 0.25", "Least composite action", "Limit set by calcdocs",
    "the slab may be counted on", "the slab is not counted on",
)  # fmt: skip

# Otherwise, for a uniform load on a simple span, after Oehlers and Sved. Each may use those above it.
SLIP_LIMITED_MOMENT = (
    equation("h_sc = d/2 + t_s - t_c/2", "Centroid of the steel to that of the slab", _EXAMPLE),
    equation("EI_sum = E*I_x + E_c*b_e*t_c**3/12", "Stiffness of the steel and the slab, apart", _EXAMPLE),
    equation("K_1 = h_sc/EI_sum", "Slip factor for moment", _EXAMPLE),
    equation("K_2 = h_sc**2/EI_sum + 1/(E*A_g) + 1/(E_c*b_e*t_c)", "Slip factor for stud force", _EXAMPLE),
    equation("M_n_sc = (3*S_u + 0.75*C_s*L*K_2) / (L*K_1)", "Moment at the studs' slip capacity", _EXAMPLE),
)

# The plastic strength is M_0 + B_q*C - A_q*C**2 in the slab force C, and is solved here for that force.
NOMINAL_MOMENT = equation("M_n_req = M_r*M_n/M_c", "Nominal strength needed", I8_2C)
_TERM = "Term of the plastic strength, with the axis in the "
FLANGE_TERMS = (
    equation("A_q = 1/(1.7*f_c*b_e) + 1/(4*F_y*b_f)", f"{_TERM}flange", I8_2C),
    equation("B_q = t_s + P_y/(2*F_y*b_f)", f"{_TERM}flange", I8_2C),
    equation("M_0 = P_y*d/2 - P_y**2/(4*F_y*b_f)", f"{_TERM}flange", I8_2C),
)
WEB_TERMS = (
    equation("A_q = 1/(1.7*f_c*b_e) + 1/(4*F_y*t_w)", f"{_TERM}web", I8_2C),
    equation("B_q = t_s + d/2", f"{_TERM}web", I8_2C),
    equation("M_0 = F_y*Z_x", f"{_TERM}web", I8_2C),
)
FORCE_NEEDED = equation(
    "sum_Q_req = (B_q - sqrt(B_q**2 - 4*A_q*(M_n_req - M_0))) / (2*A_q)", "Strength of anchors needed", I8_2C
)
STUDS_NEEDED = equation("N_req = ceil(sum_Q_req/Q_n)", "Studs needed, from the nearer zero moment", I8_2C)
# For an interaction, which takes the largest moment alone.
EQUIVALENT_STRENGTH = equation(
    "M_cx = M_c*M_x/M_xp", "Available strength, as limited by a section with fewer studs", I8_2C
)
