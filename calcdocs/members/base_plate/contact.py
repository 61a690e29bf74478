"""The equilibrium of the plate: what bears on the concrete, and what pulls on the rods."""

from typing import NamedTuple, NoReturn

from calcdocs.members.base_plate.base import Base
from calcdocs.members.base_plate.forces import Load
from calcdocs.standards.aisc360.basis import available
from calcdocs.standards.calc import Calc
from calcdocs.standards.dg1 import bearing, rods
from calcdocs.standards.dg1.notation import GUIDE
from calcdocs.trace import Halt, Step

TOPIC, COMMON = "Bearing and rod forces", "Bearing strength"


class Pressure(NamedTuple):
    stress: Step
    length: Step


class Pull(NamedTuple):
    """`group` is the force in all the rods that are in tension: one row, or both."""

    rod: Step
    row: Step
    group: Step
    both_rows: bool = False
    eccentricity: Step | None = None


class Contact:
    """By the method of `calc`. With `is_checked`, bearing is checked on the way."""

    def __init__(self, base: Base, calc: Calc, load: Load, *, is_checked: bool = True) -> None:
        self.base, self.calc, self.trace = base, calc, base.trace
        self.load, self.is_checked = load, is_checked
        self.pressure: Pressure | None = None
        self.pull: Pull | None = None
        self.is_near_lifting = False
        with self.trace.scope(TOPIC):
            self._solve()

    @property
    def strength(self) -> Step:
        """In bearing, over the whole plate."""
        with self.trace.aside(COMMON):
            return available(self.calc, self.trace.apply(bearing.STRENGTH, self.base), bearing.BEARING, "P_c")

    @property
    def _greatest_stress(self) -> Step:
        with self.trace.aside(COMMON):
            return self.trace.apply(bearing.GREATEST_STRESS, self.base, P_c=self.strength)

    def _solve(self) -> None:
        base, trace, P, M = self.base, self.trace, self.load.P, self.load.M
        if M is None:
            if P.value > 0:
                self._bear_alone(self.strength, base["N"])
            elif P.value < 0:
                self._lift()
            return
        if P.value < 0 and trace.holds(bearing.LIFTS_CLEAR, M_r=M, P_r=P, f=self._row_offset()):
            self._lift()
            return
        with trace.aside(COMMON):
            q_max = trace.apply(bearing.GREATEST_LINE_LOAD, base, f_p_max=self._greatest_stress)
        if P.value > 0:
            e = trace.apply(bearing.ECCENTRICITY, M_r=M, P_r=P)
            e_crit = trace.apply(bearing.CRITICAL_ECCENTRICITY, base, P_r=P, q_max=q_max)
            self.is_near_lifting = 1.5 * e.value > e_crit.value
            is_small = trace.holds(bearing.IS_SMALL, e=e, e_crit=e_crit)
            if is_small or not self._rods_can_help(e_crit, q_max):
                Y = trace.apply(bearing.CENTERED_LENGTH, base, e=e)
                self._bear_alone(trace.apply(bearing.CENTERED_STRENGTH, q_max=q_max, Y=Y, symbol="P_cY"), Y)
                return
        self._bear_and_pull(M, q_max)

    def _rods_can_help(self, e_crit: Step, q_max: Step) -> bool:
        if e_crit.value <= 0:
            return False
        known = {"f": self._row_offset(), "P_r": self.load.P, "q_max": q_max, "N": self.base["N"]}
        return self.trace.holds(bearing.RODS_ARE_CLEAR, known)

    def _row_offset(self) -> Step:
        return self.base["f"] if self.base.member.anchors else lacks_rods(self.base, "tension", self.load.P)

    def _bear_alone(self, strength: Step, Y: Step) -> None:
        self._check(self.load.P, strength)
        self.pressure = Pressure(self.trace.apply(bearing.STRESS, self.base, P_r=self.load.P, Y=Y), Y)

    def _bear_and_pull(self, M: Step, q_max: Step) -> None:
        base, trace, P = self.base, self.trace, self.load.P
        M_t = trace.apply(bearing.MOMENT_ABOUT_RODS, M_r=M, P_r=P, f=self._row_offset())
        M_c = trace.apply(bearing.GREATEST_MOMENT, base, q_max=q_max)
        self._check(M_t, M_c, ", with rods in tension")
        if self.is_checked and M_t.value > M_c.value:
            return
        Y = trace.apply(bearing.LENGTH_WITH_RODS, base, M_t=M_t, q_max=q_max)
        T = trace.apply(bearing.ROW_TENSION, q_max=q_max, Y=Y, P_r=P)
        self.pressure = Pressure(self._greatest_stress, Y)
        self.pull = Pull(trace.apply(rods.ROD_TENSION, base, T_r=T), T, T)

    def _lift(self) -> None:
        trace, P, M, f = self.trace, self.load.P, self.load.M, self._row_offset()
        total = trace.apply(bearing.TOTAL_UPLIFT, P_r=P, symbol="T_g")
        if M:
            row = trace.apply(bearing.WORSE_ROW_IN_UPLIFT, P_r=P, M_r=M, f=f)
        else:
            row = trace.apply(bearing.ROW_IN_UPLIFT, P_r=P)
        e = trace.apply(bearing.UPLIFT_ECCENTRICITY, M_r=M, N_r=total, symbol="e_N") if M else None
        self.pull = Pull(trace.apply(rods.ROD_TENSION, self.base, T_r=row), row, total, True, e)

    def _check(self, demand: Step, capacity: Step, case: str = "") -> None:
        if self.is_checked:
            self.trace.check(
                "bearing", f"Concrete bearing{case}", demand, capacity, source=bearing.BEARING.source
            )


def lacks_rods(base: Base, force: str, *uses: Step) -> NoReturn:
    reason = f"The base needs anchor rods in {force}, and none are given. Add anchors."
    trace = base.trace
    halt = trace.attempt(trace.out_of_range, f"Rods in {force}", reason, GUIDE, *uses)
    trace.check(f"anchor-{force}", f"Rod {force}", halt)
    raise Halt(halt)
