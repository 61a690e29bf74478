"""What a member's case E stands for, where the criteria give seismic data."""

from collections.abc import Collection
from dataclasses import replace
from typing import TypeVar

from calcdocs.inputs.criteria import Seismic
from calcdocs.inputs.demand import COMBINED
from calcdocs.inputs.fields import Model
from calcdocs.inputs.load_basis import SeismicEffect
from calcdocs.inputs.load_cases import load_type
from calcdocs.inputs.member import Member, SteelMember
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.area_loads import CRITERIA
from calcdocs.members.shared.beams.demand import AXIAL
from calcdocs.standards.asce7 import seismic
from calcdocs.standards.asce7.combinations import SeismicFactors
from calcdocs.trace import Doubt, Quantity, Step, Trace

_ID, TOPIC = "seismic-effect", "Seismic load effect"
_INCLUDED = 'type seismic = "included"'
_FROM_GRAVITY = ("Mx", "V", "point", "uniform", "moment")
Entry = TypeVar("Entry", bound=Model)


def with_seismic_effect(member: Member, trace: Trace, design: Design) -> Design:
    """The design for this member. What cannot be added to its demand is doubted, or reported."""
    if not isinstance(member, SteelMember):
        return design
    data, effect = design.loads.criteria.seismic, member.seismic
    is_combined = bool(member.forces) or any(load.case == COMBINED for load in member.loads)
    if effect is None and data and data.category != "A":
        is_collector = member.kind == "collector"
        amplified = is_collector and data.category not in seismic.WITHOUT_OVERSTRENGTH
        usual: SeismicEffect = "overstrength" if amplified else "basic"
        if not is_combined and isinstance(design.combinations, str):
            effect = usual
        elif is_collector and not trace.is_trial:
            _doubt(member, trace, data, usual, is_combined)
    elif is_combined and effect in ("basic", "overstrength"):
        _report(trace, f"Nothing can be added to combined forces. Give loads by case, or {_INCLUDED}.")
    return design.with_loads(replace(design.loads, seismic_effect=effect)) if effect else design


def seismic_factors(trace: Trace, design: Design, cases: Collection[str]) -> SeismicFactors | None:
    """For the strength combinations; the sheet says what is added to case E."""
    effect, data = design.loads.seismic_effect, design.loads.criteria.seismic or Seismic()
    if "E" not in map(load_type, cases):
        return None
    if effect in (None, "included"):
        trace.assume("Case E is the whole seismic effect: no vertical part or overstrength is added to it.")
        return None
    if _lacks_data(trace, data, effect):
        return None
    f_v, f_h = seismic_steps(trace, data, effect)
    trace.show(f_v, f_h)
    trace.assume(
        f"Case E is the horizontal effect Q_E. The combinations multiply it by {f_h.symbol} = {f_h.value:g} "
        f"({trace.cite(seismic.OVERSTRENGTH if effect == 'overstrength' else seismic.HORIZONTAL)}), "
        f"and take {f_v.value:g} times the dead load with it, as the vertical effect."
    )
    if effect == "overstrength":
        trace.assume(f"In a collector, Q_E is the largest force of {trace.cite(seismic.COLLECTORS)}.")
    return SeismicFactors(f_v.value, f_h.value)


def seismic_steps(trace: Trace, data: Seismic, effect: SeismicEffect) -> tuple[Step, Step]:
    """The share of D that is the vertical effect, and the factor on the horizontal effect."""
    with trace.aside(TOPIC):
        S_DS = trace.input("S_DS", data.SDS or 0.0, "Design acceleration at short periods", CRITERIA)
        f_v = trace.apply(seismic.VERTICAL, S_DS=S_DS)
        if effect == "overstrength":
            return f_v, trace.input("Omega_0", data.Omega_0 or 0.0, "Overstrength factor", CRITERIA)
        if data.rho:
            return f_v, trace.input("rho", data.rho, "Redundancy factor", CRITERIA)
        rho = 1.0 if data.category in seismic.REDUNDANT else seismic.LARGEST_REDUNDANCY
        return f_v, trace.constant(
            "rho", rho, "", "Redundancy factor, since none is given", seismic.REDUNDANCY
        )


def _lacks_data(trace: Trace, data: Seismic, effect: SeismicEffect) -> bool:
    needed = ("SDS", "Omega_0") if effect == "overstrength" else ("SDS",)
    if missing := " and ".join(key for key in needed if getattr(data, key) is None):
        _report(
            trace,
            f"Add {missing} to [criteria.seismic]; or, if the demand has the whole effect, {_INCLUDED}.",
        )
    return bool(missing)


def _report(trace: Trace, reason: str) -> None:
    if not any(check.id == _ID for check in trace.checks):
        with trace.aside(TOPIC):
            trace.incomplete(_ID, TOPIC, reason, seismic.HORIZONTAL)


def _doubt(
    member: SteelMember, trace: Trace, data: Seismic, effect: SeismicEffect, is_combined: bool
) -> None:
    """The engineer's own forces or factors may or may not have the whole effect in them."""
    lacking = "overstrength and the vertical" if effect == "overstrength" else "redundancy and the vertical"
    remedy = f"If they are in the demand already, or it is not seismic, {_INCLUDED}."
    adverse: dict[str, object] = {"seismic": effect}
    if not is_combined:
        if not any(not load.case or load_type(load.case) == "E" for load in member.loads):
            return
        remedy += f' To have them added, type seismic = "{effect}".'
    elif _lacks_data(trace, data, effect):
        return
    else:
        f_v, f_h = seismic_steps(trace.scratch(), data, effect)
        # At worst the axial force is all seismic, and the rest is all 1.2D.
        factors = dict.fromkeys(AXIAL, f_h.value) | dict.fromkeys(_FROM_GRAVITY, 1 + f_v.value / 1.2)
        adverse = {
            "forces": tuple(_scaled(entry, factors) for entry in member.forces),
            "loads": tuple(_scaled(entry, factors) for entry in member.loads),
        }
    supposing = f"{lacking} seismic effect are not yet in the demand"
    trace.doubt(Doubt(_ID, TOPIC, supposing, [adverse], remedy, seismic.COLLECTORS))


def _scaled(entry: Entry, factors: dict[str, float]) -> Entry:
    def times(given: object, factor: float) -> object:
        if isinstance(given, tuple):
            return tuple(times(end, factor) for end in given)
        return Quantity(factor * given.value, given.unit) if isinstance(given, Quantity) else given

    return entry.model_copy(
        update={key: times(given, factors[key]) for key, given in entry if key in factors}
    )
