"""Eqs. 7 and 10 to 20: the stiffness and strength of continuous torsional bracing at the top flange."""

import math
from typing import NamedTuple

from calcdocs.publications import DENAVIT
from calcdocs.standards.calc import Steel
from calcdocs.standards.denavit2020.buckling import brace_offset, polar_radius
from calcdocs.standards.denavit2020.notation import condition, equation
from calcdocs.standards.denavit2020.stiffness_reduction import StiffnessReduction
from calcdocs.standards.iteration import HALVINGS, SOLVER, last_where, value_of
from calcdocs.trace import Step

_eq = DENAVIT.equation
_REQUIRED, _MOMENT = "Required total brace stiffness", "Required brace strength"
# Keeps the braced load on the safe side of the rounding in the lines that confirm it.
_JUST_BELOW = 1 - 1e-8

DISCRETE_STIFFNESS = equation(
    "beta_T_n = A*(P_u*r_o**2 - P_ny_star*(h_o**2/4 + a**2))**2 / (4*tau*E*I_y*(h_o**2/4 + a**2))",
    "Brace stiffness before the resistance factor",
    _eq("7a"),
)
OFFSET_FACTOR = equation("A = max(4 - 2*a/h_o, 2)", "Factor for the position of the brace", _eq("7b"))
MINOR_AXIS_LOAD = equation(
    "P_ny_star = 0.877*tau*pi**2*E*I_y/L**2", "Minor-axis buckling strength at this load", _eq("7c")
)
# As printed, the square would ask for bracing under a load that needs none.
REQUIRED_STIFFNESS = (
    equation(
        "beta_T = 1.5/phi * (P_u*r_o**2 - P_ny_star*h_o**2/2)**2 / (tau*E*I_y*h_o**2)", _REQUIRED, _eq("10"),
        when="P_u*r_o**2 > P_ny_star*h_o**2/2",
    ),
    equation("beta_T = 0", f"{_REQUIRED}: none", _eq("10"), when="P_u*r_o**2 <= P_ny_star*h_o**2/2"),
)  # fmt: skip
WEB_STIFFNESS = equation("beta_sec = 3.3*E*t_w**3/(12*h_o)", "Distortional stiffness of the web", _eq("11"))
WEB_IS_STIFF_ENOUGH = condition(
    "beta_T < beta_sec", "Web distortion", _eq("12"),
    "a stiff enough deck can brace the beam", "no deck is stiff enough",
)  # fmt: skip
REQUIRED_DECK_STIFFNESS = equation(
    "beta_Tb = beta_T/(1 - beta_T/beta_sec)", "Required stiffness of the deck", _eq("12")
)
# Eq. 15 credits a surplus of stiffness. With none it does not apply, and would in the end turn negative.
REQUIRED_STRENGTH = (
    equation("M_br = beta_T*theta_0/(2 - beta_T/beta_prov)", _MOMENT, _eq("15"), when="beta_T <= beta_prov"),
    equation("M_br = beta_T*theta_0", _MOMENT, _eq("13"), when="beta_T > beta_prov"),
)
INITIAL_TWIST = equation("theta_0 = L/(500*h_o)", "Initial twist", _eq("14"))
PROVIDED_STIFFNESS = equation(
    "beta_prov = 1/(1/beta_prov_b + 1/beta_sec)", "Provided total brace stiffness", _eq("16")
)
STIFFNESS_CHECK, STRENGTH_CHECK = _eq("17"), _eq("18")
IS_BRACED = condition(
    "beta_T <= beta_limit", "Bracing at this load", _eq("19"),
    "the beam is braced at this load, which confirms it", "the beam is not braced at this load",
)  # fmt: skip
LIMITING_STIFFNESS = equation(
    "beta_limit = min(beta_prov, 2*phi_M_n/(theta_0 + phi_M_n/beta_prov))",
    "Limiting stiffness, allowing for the brace's strength",
    _eq("20"),
)
BRACED_STRENGTH = equation(
    "P_cca = max(phi_P_nca, P_u_braced)", "Available strength, with the deck or without it", _eq("19")
)


class Need(NamedTuple):
    """What one axial load asks of the bracing."""

    P_u: Step
    tau: Step
    P_ny_star: Step
    beta_T: Step


class TorsionalBracing:
    """The requirements for one section and length."""

    def __init__(self, steel: Steel, L: Step, reduction: StiffnessReduction) -> None:
        self.steel, self.trace, self.L, self.reduction = steel, steel.trace, L, reduction
        self._r_o = polar_radius(steel)
        self._phi = self.trace.constant("phi_br", 0.75, "", "Resistance factor, brace stiffness", _eq("10"))
        self._known = {symbol: steel[symbol].value for symbol in ("E", "I_y", "h_o")}
        self._known |= {"L": L.value, "r_o": self._r_o.value, "phi": self._phi.value}

    def need(self, P_u: Step, suffix: str = "") -> Need:
        steel, trace = self.steel, self.trace
        tau = self.reduction.factor(P_u, suffix)
        P_ny_star = trace.apply(MINOR_AXIS_LOAD, steel, tau=tau, L=self.L, symbol=f"P_ny{suffix}_star")
        beta_T = trace.apply(
            REQUIRED_STIFFNESS, steel,
            phi=self._phi, P_u=P_u, r_o=self._r_o, P_ny_star=P_ny_star, tau=tau, symbol=f"beta_T{suffix}",
        )  # fmt: skip
        return Need(P_u, tau, P_ny_star, beta_T)

    def unfactored_stiffness(self, need: Need) -> Step:
        """The general form from which Eq. 10 comes."""
        a = brace_offset(self.steel)
        A = self.trace.apply(OFFSET_FACTOR, self.steel, a=a)
        note = "With one brace to each unit of length. Divided by phi_br, this is Eq. 10."
        return self.trace.apply(
            DISCRETE_STIFFNESS, self.steel, A=A, a=a, r_o=self._r_o,
            P_u=need.P_u, tau=need.tau, P_ny_star=need.P_ny_star, note=note,
        )  # fmt: skip

    def initial_twist(self) -> Step:
        return self.trace.apply(INITIAL_TWIST, self.steel, L=self.L)

    def at_stress(self, stress: float) -> tuple[float, float]:
        """The load and beta_T, unrecorded. Where tau is not positive, no stiffness is enough."""
        P_u, tau = self.reduction.at_stress(stress)
        if tau <= 0:
            return P_u, math.inf
        values = self._known | {"P_u": P_u, "tau": tau}
        values["P_ny_star"] = value_of(MINOR_AXIS_LOAD, values)
        return P_u, value_of(REQUIRED_STIFFNESS, values)

    def largest_load(self, stiffness: float, halvings: int = HALVINGS) -> float:
        """The load up to which this stiffness suffices without a gap, unrecorded.

        beta_T rises with the load except at the elastic limit, where tau steps up by 0.03%.
        So the two ranges are searched in turn.
        """

        def is_braced(stress: float) -> bool:
            return self.at_stress(stress)[1] <= stiffness

        limit = self.reduction.elastic_limit()
        low, high = (limit, self.steel["F_y"].value) if is_braced(limit) else (0, limit)
        return self.at_stress(last_where(is_braced, low, high, halvings))[0] * _JUST_BELOW

    def braced_strength(self, beta_limit: Step, phi_P_nca: Step) -> tuple[Step, Step]:
        """P_u,braced, confirmed by working Eq. 19 at that load; and the larger of it and phi P_nca."""
        trace, title = self.trace, "Largest load that the deck braces"
        P_u_braced = trace.solved(
            "P_u_braced", self.largest_load(beta_limit.value), "kip", title, SOLVER, uses=[beta_limit],
            note="The load at which beta_T reaches beta_limit, as the next steps confirm.",
        )  # fmt: skip
        if not trace.holds(IS_BRACED, beta_T=self.need(P_u_braced, "_br").beta_T, beta_limit=beta_limit):
            trace.out_of_range(title, "The iteration for P_u_braced did not converge.", IS_BRACED.source)
        return P_u_braced, trace.apply(BRACED_STRENGTH, phi_P_nca=phi_P_nca, P_u_braced=P_u_braced)
