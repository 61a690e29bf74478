"""What the braces that a member relies on must provide, checked where the engineer gives them."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from calcdocs.inputs.demand import POSITION_TOLERANCE
from calcdocs.inputs.details import Braces
from calcdocs.members.shared.beams.brace_needs import TOPIC, curvature_factor, needs_tables
from calcdocs.members.shared.beams.demand import SegmentDemand, default_gradient
from calcdocs.members.straight.details.context import Context, RequiredMoments
from calcdocs.members.straight.details.webs import plate_sizes
from calcdocs.standards import aisc360, mechanics
from calcdocs.standards.aisc360 import stability_bracing as appendix
from calcdocs.standards.aisc360.stability_bracing import APPENDIX, Lateral, Needs
from calcdocs.standards.calc import Steel
from calcdocs.standards.iteration import last_where
from calcdocs.trace import Doubt, Kind, Quantity, Step

NOT_CHECKED = "strength and stiffness of the bracing"
_SHORTER = 1 - POSITION_TOLERANCE
_BISECTIONS = 24


class Bent(NamedTuple):
    """A moment on a length that ends at a brace."""

    M_r: Step
    L_b: Step
    part: SegmentDemand


def check_bracing(context: Context, moments: RequiredMoments) -> None:
    trace, braces = context.trace, context.member.bracing or Braces()
    is_continuous = any(part.segment.L_b is None for part in moments)
    if trace.is_trial and context.member.bracing is None:
        return
    with trace.aside(TOPIC):
        rows = [(name, _shared(context, braces, needs)) for name, needs in _needs(context, braces, moments)]
        is_given = [_check(context, braces, *row) for row in rows]
        if context.member.bracing and not rows and not context.has_hardened_slab:
            reason = "No brace shortens this member. Give braces, Lb, Lcx or Lcy, or remove [bracing]."
            if is_continuous:
                reason = "Continuous bracing is not covered. Give the spacing of its fasteners as Lb."
            trace.incomplete("brace-strength", "Strength of the braces", reason, APPENDIX)
    if is_continuous or not all(is_given):
        trace.exclude(NOT_CHECKED)
    if rows and trace.illustrated:
        trace.figures += needs_tables(rows)


def _needs(context: Context, braces: Braces, moments: RequiredMoments) -> Iterator[tuple[str, Needs]]:
    steel = context.steel
    kind: Lateral = "panel" if braces.type == "panel" else "point"
    bent = [] if steel.section.is_round else list(_bent_lengths(context, moments))
    may_lengthen = braces.longest_length and not (
        context.largest("compression") and context.largest("Mx", "My")
    )
    axial = {axis: _column(context, kind, axis, may_lengthen) for axis in _braced_axes(context)}
    if bent and braces.type == "torsional":
        yield "Torsional brace", _torsional(context, braces, bent)
    elif bent:
        flexural = _beam(context, braces, kind, bent, may_lengthen, "_b" * ("y" in axial))
        if "y" in axial:
            yield (
                f"{kind.capitalize()} brace against buckling sideways",
                appendix.together(steel, axial.pop("y"), flexural),
            )
        else:
            yield f"{kind.capitalize()} brace against lateral-torsional buckling", flexural
    for axis, needs in axial.items():
        yield f"{kind.capitalize()} brace against buckling about {axis}", needs


def _bent_lengths(context: Context, moments: RequiredMoments) -> Iterator[Bent]:
    bays = context.geometry.spans.bays
    for part, (M_r, _) in moments.items():
        segment = part.segment
        span = max(bay.length for bay in bays if bay.start < segment.end and segment.start < bay.end)
        if segment.L_b and span * _SHORTER > segment.L_b.value and M_r.kind is not Kind.HALT:
            yield Bent(M_r, segment.L_b, part)


def _braced_axes(context: Context) -> list[str]:
    """A typed factor, or a length with a fixed end, may owe something to the ends, but not more than half."""
    member, longest, axes = context.member, context.geometry.longest_bay.value, []
    for axis in "xy" if context.largest("compression") else "":
        is_restrained = "fixed" in member.ends or member.length_factor(axis)
        if (member.effective_length(axis) or longest) < longest * (
            0.5 / _SHORTER if is_restrained else _SHORTER
        ):
            axes.append(axis)
    return axes


def _column(context: Context, kind: Lateral, axis: str, may_lengthen: bool) -> Needs:
    P_r, geometry = context.largest("compression"), context.geometry
    assert P_r
    L_br = geometry[f"L_c{axis}"]

    def strength(steel: Steel, length: Step) -> Step:
        L_cx, L_cy, L_cz = (length if each == axis else geometry[f"L_c{each}"] for each in "xyz")
        return aisc360.compressive_strength(steel, L_cx, L_cy, L_cz, f"P_c_br{axis}")

    if may_lengthen and kind == "point":
        L_br = _longest(context, L_br, P_r, strength, f"L_br{axis}")
    return appendix.column_needs(context.steel, kind, P_r, L_br, axis)


def _beam(
    context: Context, braces: Braces, kind: Lateral, bent: list[Bent], may_lengthen: bool, suffix: str
) -> Needs:
    M_max = max(bent, key=lambda each: each.M_r.value).M_r
    M_r, L_br, _ = max(bent, key=lambda each: each.M_r.value / each.L_b.value)
    if may_lengthen and kind == "point":
        factors = [each.part.C_b for each in bent]
        C_b = min(filter(None, factors), key=lambda step: step.value) if all(factors) else None

        def strength(steel: Steel, length: Step) -> Step:
            return aisc360.flexural_strength(steel, length, C_b, "M_c_br")

        longest = _longest(context, L_br, M_max, strength, "L_br")
        if M_max.value / longest.value < M_r.value / L_br.value:
            M_r, L_br = M_max, longest
    return appendix.beam_needs(
        context.steel, kind, M_max, M_r, L_br, _curvature_factor(context, braces), suffix
    )


def _curvature_factor(context: Context, braces: Braces) -> Step:
    trace, reverses = context.trace, any(demand.reverses for demand in context.demands)
    if braces.Cd:
        return trace.input("C_d", braces.Cd, "Curvature factor")
    if not (reverses or context.solved) and (braces.strength or braces.stiffness):
        adverse = [{"bracing": braces.model_copy(update={"Cd": 2.0})}]
        supposing, remedy = "the beam is in double curvature", "Type Cd = 1 or 2 in [bracing]."
        trace.doubt(Doubt("brace-curvature", "Curvature at the braces", supposing, adverse, remedy, APPENDIX))
    return curvature_factor(trace, reverses=reverses)


def _torsional(context: Context, braces: Braces, bent: list[Bent]) -> Needs:
    steel, trace, geometry = context.steel, context.trace, context.geometry
    governing = max(bent, key=lambda each: each.M_r.value / (each.part.C_b.value if each.part.C_b else 1))
    C_b = governing.part.C_b or default_gradient(trace)
    L_br = max(bent, key=lambda each: each.L_b.value).L_b
    L = geometry.spans.length_of(max(geometry.spans.bays, key=lambda bay: bay.length), trace)
    steps = {"L": L, "L_br": L_br, "M_r": governing.M_r, "C_b": C_b}
    steps["n_br"] = trace.apply(appendix.BRACE_COUNT, steps)
    beta_sec = None
    if braces.stiffener and not braces.full_depth:
        b_s, t_st = plate_sizes(steel, braces.stiffener, "stiffener at a brace", "sb")
        beta_sec = trace.apply(appendix.STIFFENED_WEB[1 + braces.stiffener.pair], steel, b_s=b_s, t_st=t_st)
    elif not braces.full_depth:
        beta_sec = trace.apply(appendix.BARE_WEB, steel)
    return appendix.torsional_needs(steel, max(bent, key=lambda each: each.M_r.value).M_r, steps, beta_sec)


def _longest(
    context: Context, actual: Step, demand: Step, strength: Callable[[Steel, Step], Step], symbol: str
) -> Step:
    """The unbraced length, up to the span, at which the strength falls to the demand."""
    steel, trace = context.steel, context.trace

    def is_enough(trial: float) -> bool:
        scratch = steel.scratch()
        length = scratch.trace.input(symbol, Quantity(trial, "in"), symbol)
        return scratch.trace.attempt(strength, scratch, length).value >= demand.value

    found = last_where(is_enough, actual.value, context.geometry.longest_bay.value, _BISECTIONS)
    title = "Longest unbraced length at which the member carries the force"
    longest = trace.solved(symbol, found, "in", title, "Bisection", uses=(actual, demand))
    trace.show(trace.attempt(strength, steel, longest))
    return longest


def _shared(context: Context, braces: Braces, needs: Needs) -> Needs:
    if braces.members == 1:
        return needs
    trace = context.trace

    def for_all(step: Step) -> Step:
        title = f"{step.title}, for {braces.members} members"
        terms = [(braces.members, [step])]
        return trace.apply(*mechanics.weighted_sum(f"{step.symbol}_all", step.unit, title, APPENDIX, terms))

    return Needs(*(step if step.kind is Kind.HALT else for_all(step) for step in needs))


def _check(context: Context, braces: Braces, name: str, needs: Needs) -> bool:
    """Whether both values are given. A torsional brace's say nothing of a column's lateral braces."""
    trace, made = context.trace, 0
    for key, symbol, needed in (
        ("strength", "R_brace", needs.strength),
        ("stiffness", "beta_brace", needs.stiffness),
    ):
        given, title = getattr(braces, key), f"{name}, {key}"
        if needed.kind is Kind.HALT:
            trace.check(f"brace-{key}", title, needed)
        elif given and given.unit == needed.unit:
            trace.check(
                f"brace-{key}",
                title,
                needed,
                trace.input(symbol, given, f"{key.capitalize()} of each brace"),
                source=needed.reference,
            )
            made += 1
    return made == len(needs)
