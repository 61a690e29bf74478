"""The amplifier B_o, by which bending and compression increase twist, and the limit on a twisted flange."""

from functools import lru_cache

from calcdocs.members.shared.beams.demand import SegmentDemand, default_gradient
from calcdocs.publications import AISC360
from calcdocs.sections import Family
from calcdocs.standards import aisc360, stability
from calcdocs.standards.aisc360 import Sense, compression, flexure_angles, flexure_bars, slenderness
from calcdocs.standards.calc import Steel
from calcdocs.standards.dg9.stresses import FLANGE_REACHES_YIELD
from calcdocs.standards.dg33 import flexure_torsion
from calcdocs.trace import Step, Symbols
from calcdocs.trace.step import raise_halts


def twist_amplifier(
    steel: Steel, lengths: Symbols, part: SegmentDemand, M_r: Step | None, P_r: Step | None, alpha: Step
) -> Step | None:
    """B_o or its halt; None where nothing amplifies twist. Compression needs L_cx, L_cy and L_cz."""
    is_bent = M_r is not None and part.segment.L_b is not None
    section = steel.section
    # Tubes and rounds are too stiff to need it. A zee is incomplete in bending and in compression.
    is_amplified = steel.family is not Family.ZEE and not (section.is_closed or section.is_round)
    if not is_amplified or not (is_bent or P_r):
        return None
    return steel.trace.attempt(_amplifier, steel, lengths, part, M_r, P_r, alpha)


def _amplifier(
    steel: Steel, lengths: Symbols, part: SegmentDemand, M_r: Step | None, P_r: Step | None, alpha: Step
) -> Step:
    trace, L_b, steps = steel.trace, part.segment.L_b, {"alpha": alpha}
    raise_halts((M_r, part.C_b))
    if P_r:
        steps |= {"P_r": P_r, "P_eo": _buckling_load(steel, lengths)}
    if M_r and L_b and not _is_closely_braced(steel, L_b):
        steps |= {"M_ro": M_r, "M_eo": _buckling_moment(steel, L_b, part)}
        return trace.apply(flexure_torsion.BEAM_COLUMN_AMPLIFIER if P_r else flexure_torsion.AMPLIFIER, steps)
    return trace.apply(flexure_torsion.AXIAL_AMPLIFIER if P_r else flexure_torsion.NO_AMPLIFICATION, steps)


def _is_closely_braced(steel: Steel, L_b: Step) -> bool:
    return steel.section.is_symmetric_about("x") and steel.trace.holds(
        flexure_torsion.CLOSELY_BRACED, L_b=L_b, L_p=limiting_length(steel)
    )


@lru_cache(maxsize=1)  # asked for in every segment of every combination
def limiting_length(steel: Steel) -> Step:
    with steel.trace.aside(steel.trace.current.topic):
        return aisc360.limiting_length(steel)


def _buckling_moment(steel: Steel, L_b: Step, part: SegmentDemand) -> Step:
    trace = steel.trace
    if steel.family is Family.ANGLE:
        return flexure_angles.major_buckling_moment(steel, L_b, None, compresses_long_leg=True, symbol="M_eo")
    if not steel.section.is_symmetric_about("x"):
        formulas = [stability.UNIFORM_MOMENT_BY_SIGN[sense.sign] for sense in Sense if sense in part.senses]
        moments = [trace.apply(formula, steel, L_b=L_b, symbol="M_eo") for formula in formulas]
        return trace.least("M_eo", moments, formulas[0].title, formulas[0].source)
    C_b = part.C_b or default_gradient(trace)
    if steel.section.is_bar:
        lambda_b = trace.apply(flexure_bars.BAR_SLENDERNESS, steel, L_b=L_b, d=steel["b"])
        F_cr = trace.apply(flexure_bars.CRITICAL_STRESS, steel, C_b=C_b, lambda_b=lambda_b)
    else:
        F_cr = aisc360.elastic_ltb_stress(steel, L_b, C_b)
    return trace.apply(flexure_torsion.ELASTIC_BUCKLING_MOMENT, steel, F_cr=F_cr)


def _buckling_load(steel: Steel, lengths: Symbols) -> Step:
    trace, title = steel.trace, "Elastic buckling stress, y-axis"
    if not steel.section.is_symmetric_about("x"):
        F_e = compression.lowest_buckling_stress(
            steel, lengths["L_cx"], lengths["L_cy"], lengths["L_cz"], "F_eo"
        )
        return trace.apply(flexure_torsion.ELASTIC_BUCKLING_LOAD, steel, F_e=F_e)
    stresses = (
        aisc360.flexural_buckling_stress(steel, lengths["L_cy"], steel["r_y"], "F_ey", title),
        aisc360.torsional_buckling_stress(steel, lengths["L_cz"], lengths["L_cx"]),
    )
    source = flexure_torsion.ELASTIC_BUCKLING_LOAD.source
    F_e = trace.least("F_eo", stresses, "Elastic buckling stress, sideways or twisting", source)
    return trace.apply(flexure_torsion.ELASTIC_BUCKLING_LOAD, steel, F_e=F_e)


def check_flange_buckling(steel: Steel) -> None:
    trace, title = steel.trace, FLANGE_REACHES_YIELD.title
    with trace.scope(title):
        if trace.holds(FLANGE_REACHES_YIELD, steel, lambda_=slenderness.flange(steel).ratio):
            trace.show(*trace.take_branches())
        else:
            reason = "Local buckling under warping stress is not covered: use a thicker flange."
            trace.incomplete("torsion-local-buckling", title, reason, AISC360.section("H3.3"))
