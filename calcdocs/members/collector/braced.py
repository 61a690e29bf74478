"""What a deck's resistance to twist adds to a collector, and the checks of that bracing."""

from calcdocs.members.collector.restraint import STIFFNESS, STRENGTH, Restraint
from calcdocs.members.collector.rule_of_thumb import is_below_roof_deck
from calcdocs.publications import AISC360
from calcdocs.standards.calc import Steel
from calcdocs.standards.denavit2020 import bracing
from calcdocs.standards.denavit2020.bracing import Need, TorsionalBracing
from calcdocs.standards.denavit2020.stiffness_reduction import ByEffectiveArea, ByNetFactor
from calcdocs.standards.iteration import value_of
from calcdocs.trace import Halt, Kind, Step
from calcdocs.trace.evaluate import RELATIONS

_WIDEST_SPACING = 36.0  # in.
_STOCKIER = "A section with a stockier web would help."


class BracedColumn:
    TOPIC = "Constrained-axis buckling with the deck"

    def __init__(self, steel: Steel, L: Step, tau_form: int, restraint: Restraint, unbraced: Step) -> None:
        trace = self.trace = steel.trace
        self.restraint, self.unbraced = restraint, unbraced
        self.P_u_braced: Step | None = None
        with trace.scope(STRENGTH):
            reduction = ByNetFactor(steel) if tau_form == 2010 else ByEffectiveArea(steel)
            self.rules = TorsionalBracing(steel, L, reduction)
            self.theta_0 = self.rules.initial_twist()
        with trace.scope(self.TOPIC):
            self.beta_limit = trace.apply(
                bracing.LIMITING_STIFFNESS,
                beta_prov=restraint.beta_prov, phi_M_n=restraint.phi_M_n, theta_0=self.theta_0,
            )  # fmt: skip
            try:
                self.P_u_braced, self.capacity = self.rules.braced_strength(self.beta_limit, unbraced)
            except Halt as halt:
                self.capacity = halt.step
        self.worst: Need | None = None  # under the largest load

    def is_counted_on(self, P_r: Step) -> bool:
        """Whether the deck gives the strength, or would have to. Unneeded bracing must not fail a member."""
        return max(self.capacity.value, P_r.value) > self.unbraced.value

    def check(self, P_r: Step, *, in_full: bool) -> None:
        """`in_full` adds the lines that explain the result but do not decide it."""
        trace, restraint = self.trace, self.restraint
        with trace.scope(STIFFNESS):
            beta_T = trace.attempt(self._required_stiffness, P_r, in_full)
            trace.check(
                "brace-stiffness", STIFFNESS, beta_T, restraint.beta_prov,
                source=bracing.STIFFNESS_CHECK,
            )  # fmt: skip
        with trace.scope(STRENGTH):
            M_br = trace.attempt(
                trace.apply, bracing.REQUIRED_STRENGTH,
                beta_T=beta_T, theta_0=self.theta_0, beta_prov=restraint.beta_prov,
            )  # fmt: skip
            trace.check("brace-strength", STRENGTH, M_br, restraint.phi_M_n, source=bracing.STRENGTH_CHECK)
        if in_full and beta_T.kind is not Kind.HALT:
            self._explain_if_hopeless(beta_T)

    def record_need(self, P_r: Step) -> None:
        """For the plot and for studies, where no check depends on it; so it must not halt."""
        _, tau = self.rules.reduction.at_stress(P_r.value / self.rules.steel["A_g"].value)
        if tau > 0:
            with self.trace.scope(STIFFNESS):
                self.worst = self.rules.need(P_r)

    def warn_if_weak(self) -> None:
        if is_below_roof_deck(self.restraint) and self.capacity.value > self.unbraced.value:
            self.trace.warn(
                "The deck is less stiff or weaker than the roof deck of the paper's study. The bracing rules "
                "were not meant for a restraint near zero, where they can overstate the strength."
            )

    def require_close_fasteners(self, P_r: Step) -> None:
        """The rules are for continuous bracing. Section I8.2d spaces anchors at 36 in. or less."""
        if P_r.value > self.unbraced.value and RELATIONS[">"](self.restraint.s.value, _WIDEST_SPACING):
            title = "Spacing of the fasteners"
            reason = (
                "The load needs the deck's resistance to twist, but fasteners more than 36 in. apart are not "
                "the continuous bracing that the method assumes. Space them more closely."
            )
            with self.trace.scope(STRENGTH):
                self.trace.incomplete("fastener-spacing", title, reason, AISC360.section("I8.2d"))

    def _required_stiffness(self, P_r: Step, in_full: bool) -> Step:
        trace, need = self.trace, self.rules.need(P_r)
        if in_full:
            self.worst = need
        if in_full and need.beta_T.value:
            trace.show(self.rules.unfactored_stiffness(need))
            known = {"beta_T": need.beta_T, "beta_sec": self.restraint.beta_sec}
            if trace.holds(bracing.WEB_IS_STIFF_ENOUGH, known):
                trace.show(trace.apply(bracing.REQUIRED_DECK_STIFFNESS, known))
        return need.beta_T

    def _explain_if_hopeless(self, beta_T: Step) -> None:
        """Even a rigid deck acts through the web, which limits both the stiffness and the strength."""
        beta_sec, web = self.restraint.beta_sec.value, self.restraint.phi_M_n_web.value
        rigid = {"beta_prov": beta_sec, "phi_M_n": web, "theta_0": self.theta_0.value}
        if beta_T.value >= beta_sec:
            self.trace.warn(
                "No deck can suffice: the web distorts under it, and the web's own stiffness beta_sec is not "
                f"above the required beta_T. {_STOCKIER}"
            )
        elif beta_T.value > value_of(bracing.LIMITING_STIFFNESS, rigid):
            self.trace.warn(
                f"No deck can suffice: even a rigid one needs a moment that would yield the web. {_STOCKIER}"
            )
