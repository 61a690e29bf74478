"""A pair of angles: their bolts or welds at the web and at the support, and prying."""

from functools import cached_property

from calcdocs.members.shared.connections.weld_lines import WeldLines, base_metal_strength
from calcdocs.members.shear_connection.bolts import (
    check_support_bolts,
    check_web_bolts,
    planes,
    support_count,
)
from calcdocs.members.shear_connection.connector import Connector
from calcdocs.members.shear_connection.joint import Action, Joint
from calcdocs.standards.aisc360 import welds
from calcdocs.standards.calc import Steel
from calcdocs.standards.manual import geometry, groups, prying
from calcdocs.standards.manual import shear_connections as manual
from calcdocs.trace import Step

WELDS_IN_TENSION = (
    "Tension bends the outstanding legs about the roots of their welds, which no method here covers. "
    "Bolt the angles to the support, or use a single plate."
)


class DoubleAngle:
    def __init__(self, joint: Joint) -> None:
        self.joint, self.trace = joint, joint.trace

    def check(self, action: Action) -> None:
        joint, trace = self.joint, self.trace
        if joint.web_weld:
            self._check_web_welds(action, joint.web_weld)
        else:
            check_web_bolts(joint, action, self._eccentricity, row_by_row=not action.N)
        if joint.weld:
            self._check_support_welds(action, joint.weld)
        else:
            check_support_bolts(joint, action)
        Connector(joint).check(action)
        if action.N and action.is_tension and joint.weld:
            with trace.scope("Welds to the support"):
                trace.incomplete(
                    "weld-tension", "Welds to the support in tension", WELDS_IN_TENSION, manual.PART_10
                )
        elif action.N and action.is_tension:
            self._check_bolt_tension(action, action.N)

    def check_rotation(self) -> None:
        if self.joint.part["t"].value > 5 / 8:
            self.trace.warn(
                "Angles over 5/8 in. thick are stiff: confirm that the end of the beam can rotate."
            )

    def web_weld_strength(self, w: Step, theta: Step | None) -> Step:
        joint = self.joint
        e = joint.size(geometry.TO_WELD_CENTROID, a=joint.legs[0], b=joint.weld_return, l=joint.depth)
        return self._pair(WeldLines(self.trace, "C", joint.depth, joint.weld_return), w, e, theta, "the web")

    def prying_strength(self, T_c: Step, *, is_nominal: bool = False) -> Step:
        """Of the angles, with `T_c` the strength of one bolt."""
        t = self.joint.part["t"]
        b = self.trace.apply(prying.ANGLE_ARM, g=self.joint.gauge, t_w=self.joint.beam["t_w"], t=t)
        return self._pried(self.joint.part, {"t": t, "b": b, "T_c": T_c}, is_nominal)

    @cached_property
    def _eccentricity(self) -> Step | None:
        trace, a = self.trace, self.joint.a
        l_0 = trace.constant("a_max", 3, "in", "Greatest eccentricity that is neglected", manual.PART_10)
        with trace.scope("Bolts in the web"):
            return None if trace.holds(manual.IS_CLOSE, a=a, l_0=l_0) else a

    def _check_web_welds(self, action: Action, w: Step) -> None:
        joint = self.joint
        check = joint.check(
            "web-weld", "Welds to the web", action.R, lambda: self.web_weld_strength(w, action.theta)
        )
        known = {"w": w, "F_EXX": joint.electrode, "n_w": joint.count("n_w", 2, "Welds on the beam's web")}
        if weld := check.capacity:
            joint.check(
                "web-rupture", "Beam's web at the welds", action.R,
                lambda: base_metal_strength(joint.beam, joint.beam["t_w"], weld, known),
            )  # fmt: skip

    def _check_support_welds(self, action: Action, w: Step) -> None:
        """Compression goes by bearing, and tension is refused."""
        joint, line = self.joint, WeldLines(self.trace, "line", self.joint.depth)
        check = joint.check(
            "weld",
            "Welds to the support",
            action.V,
            lambda: self._pair(line, w, joint.legs[1], None, "the support"),
        )
        if (weld := check.capacity) and not joint.on_a_tube:
            known = {"w": w, "F_EXX": joint.electrode, "n_w": joint.sides}
            joint.check(
                "support-rupture", "Support at the welds", action.V,
                lambda: base_metal_strength(joint.support, joint.support_thickness, weld, known),
            )  # fmt: skip

    def _pair(self, lines: WeldLines, w: Step, e: Step, theta: Step | None, place: str) -> Step:
        q_c, l_e = (
            welds.fillet_strength(self.joint.calc, w, self.joint.electrode),
            lines.equivalent_length(e, theta),
        )
        strength = self.trace.apply(groups.PAIR_OF_GROUPS, q_c=q_c, l_e=l_e)
        self.joint.tables[strength] = lambda: lines.force_table(
            l_e, q_c, f"Force on one angle's welds to {place}"
        )
        return strength

    def _check_bolt_tension(self, action: Action, N_r: Step) -> None:
        joint, trace, bolt = self.joint, self.trace, self.joint.pattern.bolt
        if bolt.group != 120 and not joint.pattern.keys.slip:
            trace.assume(
                "The bolts in the support are pretensioned, as bolts of their grade in tension must be."
            )
        with trace.scope("Bolts in tension"):
            n_s = planes(joint)
            f_rv = trace.apply(groups.SHEAR_STRESS, R_r=action.V, C=joint.pattern.n, n_s=n_s, A_b=bolt.area)
            T_c = trace.attempt(bolt.tensile_strength, f_rv)
        n_b = support_count(joint)
        joint.check(
            "bolt-tension", "Bolts in tension", N_r, lambda: trace.apply(manual.EVERY_BOLT, n_b=n_b, r_c=T_c)
        )
        joint.check("prying", "Prying of the angles", N_r, lambda: self.prying_strength(T_c))
        if joint.flange_edge:

            def flange() -> Step:
                b = trace.apply(prying.FLANGE_ARM, joint.support, g=joint.gauge)
                return self._pried(joint.support, {"t": joint.support["t_f"], "b": b, "T_c": T_c}, False)

            joint.check("support-prying", "Prying of the column's flange", N_r, flange)

    def _pried(self, steel: Steel, known: dict[str, Step], is_nominal: bool) -> Step:
        joint, pattern = self.joint, self.joint.pattern
        assert pattern.s
        edges = filter(None, (joint.outstanding_edge, joint.flange_edge))
        sizes = {
            "l_eh": min(edges, key=lambda step: step.value), "l": joint.depth, "n": pattern.n, "s": pattern.s,
            "d_b": pattern.bolt.d_b, "d_h": pattern.holes.width(), "n_b": support_count(joint),
        }  # fmt: skip
        return prying.strength_with_prying(steel, known | sizes, is_nominal=is_nominal)
