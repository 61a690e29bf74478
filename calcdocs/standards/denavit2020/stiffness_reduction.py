"""Eqs. 8 and 9: the stiffness reduction factor, for yielding and local buckling."""

from abc import ABC, abstractmethod
from functools import cached_property

from calcdocs.publications import DENAVIT
from calcdocs.standards.aisc360 import slender_elements, slenderness
from calcdocs.standards.calc import Steel
from calcdocs.standards.denavit2020.notation import equation
from calcdocs.standards.iteration import SOLVER, last_where, value_of
from calcdocs.trace import Publication, Step

AISC360_10 = Publication(
    "AISC 360-10",
    "ANSI/AISC 360-10, Specification for Structural Steel Buildings. American Institute of Steel "
    "Construction; for the factor Q only.",
)
_EQ_8A, _EQ_8B, _EQ_9 = (DENAVIT.equation(number) for number in ("8a", "8b", "9"))
_TAU, _AREA_RATIO, _STRESS = "Stiffness reduction factor", "Ratio of effective to gross area", "Axial stress"
_SQUASHED = "The axial force yields the effective section, so tau is not positive and no bracing can help."

YIELD_STRENGTH = equation("P_y = F_y*A_g", "Axial yield strength", _EQ_8A)
GROSS_STRESS = equation("F_cr = P_u/A_g", _STRESS, _EQ_8B)
TRIAL_STRESS = equation("F_cr = P_u/(x_trial*A_g)", f"{_STRESS} on the effective area", _EQ_8B)
AREA_RATIO = equation("x = A_e/A_g", _AREA_RATIO, _EQ_8B)
CONFIRMED_AREA_RATIO = equation(
    "x = A_e/A_g", _AREA_RATIO, _EQ_8B,
    valid="abs(A_e/A_g - x_trial) <= 1e-6", otherwise="The iteration for x did not converge.",
)  # fmt: skip
TAU = (
    equation("tau = x", _TAU, _EQ_8A, when="P_u/(x*P_y) <= 0.39"),
    equation(
        "tau = -2.724*(P_u/P_y)*log(P_u/(x*P_y))", _TAU, _EQ_8A,
        when="P_u/(x*P_y) > 0.39", stable="P_u < x*P_y", otherwise=_SQUASHED,
    ),
)  # fmt: skip

TAU_2010 = (
    equation("tau = 1.0", _TAU, _EQ_9, when="P_u/(Q*P_y) <= 0.39"),
    equation(
        "tau = -2.724*(P_u/(Q*P_y))*log(P_u/(Q*P_y))", _TAU, _EQ_9,
        when="P_u/(Q*P_y) > 0.39", stable="P_u < Q*P_y", otherwise=_SQUASHED,
    ),
)  # fmt: skip
_E7_1, _E7_2, _FLANGE = AISC360_10.section("E7.1"), AISC360_10.section("E7.2"), "Reduction factor, flange"
FLANGE_FACTOR = (
    equation("Q_s = 1.0", _FLANGE, _E7_1, when="lambda_f <= 0.56*sqrt(E/F_y)"),
    equation("Q_s = 1.415 - 0.74*lambda_f*sqrt(F_y/E)", _FLANGE, _E7_1, when="lambda_f < 1.03*sqrt(E/F_y)"),
    equation("Q_s = 0.69*E/(F_y*lambda_f**2)", _FLANGE, _E7_1, when="lambda_f >= 1.03*sqrt(E/F_y)"),
)
# Its test is written without a division, since the stress may be zero.
WEB_WIDTH = (
    equation("h_e = h", "Effective width, web", _E7_2, when="lambda_w*sqrt(f/E) < 1.49"),
    equation(
        "h_e = min(1.92*t_w*sqrt(E/f)*(1 - 0.34/lambda_w*sqrt(E/f)), h)", "Effective width, web", _E7_2,
        when="lambda_w*sqrt(f/E) >= 1.49",
    ),
)  # fmt: skip
WEB_FACTOR = equation("Q_a = (A_g - (h - h_e)*t_w)/A_g", "Reduction factor, web", _E7_2)
NET_FACTOR = equation("Q = Q_s*Q_a", "Net reduction factor", AISC360_10.section("E7"))


class StiffnessReduction(ABC):
    """tau of an I-shape. Searches go by the axial stress, from which the load follows without iterating."""

    def __init__(self, steel: Steel) -> None:
        self.steel, self.trace = steel, steel.trace
        with self.trace.aside("Section properties"):
            self.P_y = self.trace.apply(YIELD_STRENGTH, steel)
        self.known = {symbol: steel[symbol].value for symbol in ("E", "F_y", "A_g", "h", "t_f", "t_w")}
        self.known["P_y"] = self.P_y.value

    @abstractmethod
    def factor(self, P_u: Step, suffix: str = "") -> Step:
        """tau under this load, traced. `suffix` ends its symbols."""

    @abstractmethod
    def at_stress(self, stress: float) -> tuple[float, float]:
        """The load and tau."""

    @abstractmethod
    def elastic_limit(self) -> float:
        """The stress past which the logarithmic form applies."""


class ByEffectiveArea(StiffnessReduction):
    """Eq. 8."""

    def __init__(self, steel: Steel) -> None:
        super().__init__(steel)
        self.known["b"] = steel["b_f"].value
        flange_rule, web_rule = slender_elements.FLANGE_AND_WEB[steel.family]
        self._slender: dict[str, dict[str, float]] = {}
        for name, plate, (limit, case) in (
            ("flange", slenderness.flange(steel), flange_rule),
            ("web", slenderness.web(steel), web_rule),
        ):
            c_1, c_2 = slender_elements.ADJUSTMENT_FACTORS[case]
            values = {"lambda_": plate.ratio.value, "lambda_r": slenderness.limit(steel, limit).value}
            values |= {"b": plate.width.value, "c_1": c_1, "c_2": c_2, "F_y": self.known["F_y"]}
            if not slenderness.NONSLENDER[name].expression.evaluate(values):
                values["F_el"] = value_of(slender_elements.LOCAL_BUCKLING_STRESS, values)
                self._slender[name] = values

    def factor(self, P_u: Step, suffix: str = "") -> Step:
        x = self._area_ratio(P_u, suffix)
        return self.trace.apply(TAU, P_u=P_u, x=x, P_y=self.P_y, symbol=f"tau{suffix}")

    def at_stress(self, stress: float) -> tuple[float, float]:
        A_e = self._area(stress)
        values = {"P_u": stress * A_e, "P_y": self.P_y.value, "x": A_e / self.known["A_g"]}
        return values["P_u"], value_of(TAU, values)

    def elastic_limit(self) -> float:
        return 0.39 * self.known["F_y"]

    def _area_ratio(self, P_u: Step, suffix: str) -> Step:
        steel, trace, A_g = self.steel, self.trace, self.known["A_g"]
        if not P_u.value:
            return trace.apply(AREA_RATIO, steel, A_e=steel["A_g"], symbol=f"x{suffix}")
        if self._area(P_u.value / A_g) == A_g:
            A_e = slender_elements.effective_area(steel, trace.apply(GROSS_STRESS, steel, P_u=P_u))
            return trace.apply(AREA_RATIO, steel, A_e=A_e, symbol=f"x{suffix}")
        found = last_where(lambda x: self._area(P_u.value / (x * A_g)) >= x * A_g, 1e-9, 1)
        x_trial = trace.solved("x_trial", found, "", "Trial ratio of effective area", SOLVER, uses=[P_u])
        F_cr = trace.apply(TRIAL_STRESS, steel, P_u=P_u, x_trial=x_trial)
        return trace.apply(
            CONFIRMED_AREA_RATIO, steel, A_e=slender_elements.effective_area(steel, F_cr), x_trial=x_trial,
            symbol=f"x{suffix}", note="This equals the trial value, which is thus confirmed.",
        )  # fmt: skip

    def _area(self, F_cr: float) -> float:
        """`effective_area`, unrecorded."""
        widths = {}
        for name, values in self._slender.items():
            values["F_cr"] = F_cr
            if F_cr and not slender_elements.FULLY_EFFECTIVE[name].expression.evaluate(values):
                widths[name] = value_of(slender_elements.EFFECTIVE_WIDTH, values)
        if not widths:
            return self.known["A_g"]
        named = {"b_e" if name == "flange" else "h_e": width for name, width in widths.items()}
        return value_of(slender_elements.OPEN_AREA[tuple(widths)], self.known | named)


class ByNetFactor(StiffnessReduction):
    """Eq. 9, for a rolled shape, with Q at the stress on the gross area."""

    def __init__(self, steel: Steel) -> None:
        super().__init__(steel)
        self._lambda_w = slenderness.web(steel).ratio
        with self.trace.aside("Section properties"):
            self._Q_s = self.trace.apply(FLANGE_FACTOR, steel, lambda_f=slenderness.flange(steel).ratio)
        self.known |= {"lambda_w": self._lambda_w.value, "Q_s": self._Q_s.value}

    def factor(self, P_u: Step, suffix: str = "") -> Step:
        steel, trace = self.steel, self.trace
        f = trace.apply(GROSS_STRESS, steel, P_u=P_u, symbol="f")
        h_e = trace.apply(WEB_WIDTH, steel, lambda_w=self._lambda_w, f=f)
        Q_a = trace.apply(WEB_FACTOR, steel, h_e=h_e)
        Q = trace.apply(NET_FACTOR, Q_s=self._Q_s, Q_a=Q_a, symbol=f"Q{suffix}")
        return trace.apply(TAU_2010, P_u=P_u, Q=Q, P_y=self.P_y, symbol=f"tau{suffix}")

    def at_stress(self, stress: float) -> tuple[float, float]:
        values = self._values(stress)
        return values["P_u"], value_of(TAU_2010, values)

    def elastic_limit(self) -> float:
        return self._elastic_limit

    @cached_property
    def _elastic_limit(self) -> float:
        is_elastic = TAU_2010[0].when[0].evaluate
        return last_where(lambda stress: bool(is_elastic(self._values(stress))), 0, self.known["F_y"])

    def _values(self, stress: float) -> dict[str, float]:
        values = self.known | {"f": stress, "P_u": stress * self.known["A_g"]}
        values["h_e"] = value_of(WEB_WIDTH, values)
        values["Q_a"] = value_of(WEB_FACTOR, values)
        return values | {"Q": value_of(NET_FACTOR, values)}
