"""Places `[[loads]]` on a member, adds its weight, and finds the combinations to check."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from calcdocs import moved
from calcdocs.inputs.demand import COMBINED, CONSTRUCTION, POSITION_TOLERANCE, Along, Load, Place
from calcdocs.inputs.load_cases import SELF_STRAINING, UPLIFT, load_type
from calcdocs.inputs.member import SteelMember
from calcdocs.inputs.problems import KeyProblemError
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.amounts import ABOUT_Y, AXIAL_SIGNS, BENDING, FORMS, TOPIC, Amount, typed_pair
from calcdocs.members.shared.amounts import PlacedLoad as PlacedLoad
from calcdocs.members.shared.eccentric_loads import on_their_sides, with_its_moment
from calcdocs.members.shared.linked_loads import LinkedLoad
from calcdocs.members.shared.live_reduction import reduce_live_load
from calcdocs.members.shared.opposed_thrusts import with_opposed_thrusts
from calcdocs.members.shared.pattern_cases import with_the_other_loads
from calcdocs.members.shared.pressure_loads import drift_amounts, pressure_amounts
from calcdocs.members.shared.seismic import seismic_factors
from calcdocs.standards import load_path, mechanics
from calcdocs.standards.asce7.combinations import (
    REVERSIBLE,
    Combination,
    basic_combinations,
    construction_combinations,
    own_combinations,
)
from calcdocs.standards.calc import Steel
from calcdocs.trace import Quantity, Step, Trace


def place_loads(
    member: SteelMember, steel: Steel, length: float, along: Along, across: Along | None = None
) -> tuple[PlacedLoad, ...]:
    """Records the steps of each load, case by case. `across` places the loads that are over the plan."""
    trace = steel.trace
    loads: list[PlacedLoad] = []
    for number, load in enumerate(member.loads, 1):
        own = [
            *_place(trace, member, load, number, length, across if across and load.over == "plan" else along)
        ]
        loads += on_their_sides(own) if member.is_column and load.reaction is not None else own
    if design := member.links.design:
        loads = reduce_live_load(trace, design, member, _with_alternatives(member, loads), length, along)
        loads = with_the_other_loads(trace, loads)
    if not member.is_column:
        loads = with_opposed_thrusts(trace, member, loads)
    if member.loads[0].case == COMBINED:
        trace.assume("The loads are already combined: they are taken as they are, with no self-weight added.")
    elif member.self_weight and member.is_column:
        L = trace.input("L", Quantity(length, "in"), "Length")
        with trace.aside(TOPIC):
            weight = trace.apply(load_path.COLUMN_WEIGHT, steel, L=L)
        loads.append(PlacedLoad("D", "compression", 0.0, length, (weight, weight), is_self_weight=True))
    elif member.self_weight:
        weight = steel["w_self"]
        loads.append(PlacedLoad("D", "uniform", 0.0, length, (weight, weight), is_self_weight=True))
    else:
        trace.assume("Self-weight is not added.")
    if member.is_column and any(load.form in ("point", "uniform") for load in loads):
        trace.assume(
            "Point and line loads act sideways on this column, about x unless they name another axis."
        )
    if not loads:
        trace.out_of_range("Loads", "No load reaches this member.", "Input")
    return tuple(loads)


def load_steps(loads: Sequence[PlacedLoad], combination: Combination) -> tuple[Step, ...]:
    """The inputs behind a solver's results for this combination."""
    return tuple(
        dict.fromkeys(step for load in loads if load.case in combination.factors for step in load.steps)
    )


def strength_combinations(
    trace: Trace, design: Design, loads: Sequence[PlacedLoad]
) -> tuple[Combination, ...]:
    cases = {load.case for load in loads}
    if COMBINED in cases:
        return (_as_given(trace),)
    return combinations_of(trace, design, cases, alongside_cases(loads))


def combinations_of(
    trace: Trace, design: Design, cases: set[str], alongside: Collection[str] = ()
) -> tuple[Combination, ...]:
    """For strength. A case that none of them includes makes the member incomplete."""
    seismic = seismic_factors(trace, design, cases)
    if isinstance(design.combinations, dict):
        combinations = own_combinations(design.combinations, cases, seismic=seismic, alongside=alongside)
        if CONSTRUCTION in cases and not any(CONSTRUCTION in each.factors for each in combinations):
            stage = construction_combinations(design.method, cases)
            combinations += tuple(each for each in stage if CONSTRUCTION in each.factors)
    else:
        edition = design.editions["ASCE 7"]
        combinations = basic_combinations(edition, design.method, cases, seismic=seismic, alongside=alongside)
        if cases.intersection(REVERSIBLE):
            trace.assume("Wind and seismic loads are applied in both directions.")
    if CONSTRUCTION in cases:
        trace.assume("Case C acts with case D alone, as a live load, on the member braced as it is stated.")
    if SELF_STRAINING in cases:
        trace.assume(
            f"Case {SELF_STRAINING} comes from the stated spread of an arch. Every combination is checked "
            "with it, unfactored, and without it."
        )
    for case in sorted(alongside):
        trace.assume(
            f"Case {case}{UPLIFT} also acts together with case {case}, since they stand at different places."
            if case + UPLIFT in cases
            and not any(each[-1].isdigit() and load_type(each) == case for each in cases)
            else f"Case {case} acts alone, and also added to each of its alternatives, such as {case}1. "
            "To make it one more alternative, give it a number too."
        )
    for case in sorted({load_type(each) for each in cases if each[-1].isdigit()} & cases - set(alongside)):
        trace.assume(f"Case {case} is one more alternative: it never acts with {case}1 or the like.")
    for case in sorted(cases.difference(*(each.factors for each in combinations))):
        reason = f"No combination includes case {case}. Add it to one in project.toml."
        trace.incomplete("combinations", "Load combinations", reason, "Input")
    trace.combinations |= {each.name: trace.cite(each.source) for each in combinations}
    return combinations


def service_combinations(
    trace: Trace, design: Design, loads: Sequence[PlacedLoad]
) -> tuple[Combination, ...]:
    cases = {load.case for load in loads}
    if COMBINED in cases:
        trace.assume("Movements are found under the combined loads as given, factored or not.")
        return (_as_given(trace),)
    combinations = basic_combinations(
        design.editions["ASCE 7"], "ASD", cases, alongside=alongside_cases(loads)
    )
    source = trace.cite(combinations[0].source)
    trace.assume(f"Service loads are the allowable stress combinations ({source}), dead load included.")
    return combinations


def _as_given(trace: Trace) -> Combination:
    trace.combinations[COMBINED] = "Loads as given in the member's file"
    return Combination(COMBINED, {COMBINED: 1.0}, "Input")


def alongside_cases(loads: Sequence[PlacedLoad]) -> set[str]:
    """A reaction that lifts an overhang adds to the moment of the load in the span behind it."""
    lifting = [load for load in loads if load.case.endswith(UPLIFT) and load.action == "point"]
    return {
        load.case
        for load in loads
        if load.alongside or any(up.case == load.case + UPLIFT and up.start != load.start for up in lifting)
    }


def _with_alternatives(member: SteelMember, loads: Sequence[PlacedLoad]) -> list[PlacedLoad]:
    """Snow S from one roof is there whichever of S1 and S2 another roof has, or whichever drift is typed.

    Typed wind or seismic loads are one source, whose cases are all alternatives.
    """
    sources: dict[int, set[str]] = {}
    for load in loads:
        is_typed = member.loads[load.number - 1].case not in (None, "S")
        sources.setdefault(0 if is_typed else load.number, set()).add(load.case)
    varied = [{load_type(case) for case in cases if case[-1].isdigit()} for cases in sources.values()]
    plain = {case for cases, own in zip(sources.values(), varied, strict=True) for case in cases - own}
    alongside = plain.intersection(set().union(*varied))
    return [replace(load, alongside=True) if load.case in alongside else load for load in loads]


def _amounts(trace: Trace, member: SteelMember, load: Load, number: int) -> list[Amount]:
    if load.reaction is not None:
        return list(LinkedLoad(trace, member, load, number).amounts())
    if load.sized_by not in FORMS:
        design = member.links.design
        assert design, "loads by area need the engine's links"
        if load.drift:
            return list(drift_amounts(trace, design, load, number))
        return list(pressure_amounts(trace, design, member, load, number))
    assert load.case
    letter, name, _ = FORMS[load.action]
    title = f"Load {number}: {load.label or name}" + ("" if load.case == COMBINED else f", case {load.case}")
    sizes = typed_pair(trace, f"{letter}_{number}", getattr(load, load.action), title)
    return [Amount(load.case, load.action, sizes, load.label)]


def _place(
    trace: Trace, member: SteelMember, load: Load, number: int, length: float, along: Along
) -> Iterator[PlacedLoad]:
    def distance(position: Quantity | None, default: float) -> float:
        found = default if position is None else along(position) or 0.0
        return length if abs(found / length - 1) <= POSITION_TOLERANCE else found

    with trace.aside(TOPIC):
        amounts = _amounts(trace, member, load, number)
    eccentricity = bearing = None
    if load.eccentricity and load.eccentricity.value:
        eccentricity = trace.input(f"e_{number}", load.eccentricity, f"Load {number}: eccentricity")
    if load.bearing:
        bearing = trace.input(f"l_b_{number}", load.bearing, f"Load {number}: length of bearing")
    is_diagonal = load.reaction is not None and bool(getattr(member.links[load.reaction].model, "rise", None))
    whole = member.whole_length(load.over) or length
    for place, positions in enumerate(load.places, 1):
        for amount in amounts:
            first, last = _within(positions, amount.extent, whole)
            start, end = distance(first, 0.0), distance(last, length)
            if load.at is None and end <= start:
                if amount.extent != (0, 1):
                    continue  # the very toe of a drift
                raise KeyProblemError(("loads", number - 1), "this load has no length. Put from before to")
            if member.is_column and load.point and _is_held(member, start, length):
                remedy = "For a vertical load, type compression in place of point and at"
                message = f"on a column this acts sideways, and at a held end it would do nothing. {remedy}"
                raise KeyProblemError(("loads", number - 1, "point"), message)
            is_minor = load.axis == "y" and load.reaction is None and amount.action in BENDING
            action = amount.action + ABOUT_Y * is_minor
            reducible, is_force = amount.reducible, action.removesuffix(ABOUT_Y) in ("point", "uniform")
            is_offset = member.is_column and load.is_axial_on_a_column
            if reducible and load.over == "plan" and end > start:
                reducible = reducible._replace(projection=_on_plan(first, last, whole) / (end - start))
            is_twisting = is_force and not is_offset
            if FORMS[amount.action][2] == "axial":
                start, end = 0.0, end if member.is_column else length
            elif load.needs_position:
                start = end  # a column's top
            placed = PlacedLoad(
                amount.case, action, start, end, amount.sizes, eccentricity if is_twisting else None,
                load.over, direction=load.direction, bearing=bearing if is_force else None, number=number,
                place=place, label=amount.label, reducible=reducible, alongside=amount.alongside,
                is_vertical=load.axis is None and not action.endswith(ABOUT_Y),
                is_into_foot=member.is_column and is_diagonal and end == 0,
            )  # fmt: skip
            if eccentricity and action in AXIAL_SIGNS and is_offset:
                yield from with_its_moment(trace, placed, eccentricity, load.axis or "x")
            else:
                yield placed


def _is_held(member: SteelMember, at: float, length: float) -> bool:
    return any(
        at == end and kind != "free" for end, kind in zip((0, length), member.end_conditions, strict=False)
    )


def _within(positions: Place, extent: tuple[float, float], whole: float) -> Place:
    """Part of a stretch whose ends are lengths."""
    if extent == (0, 1):
        return positions
    start, end = (
        position.value if position else at for position, at in zip(positions, (0, whole), strict=True)
    )
    first, last = (Quantity(start + share * (end - start), "in") for share in extent)
    return first, last


def _on_plan(first: Quantity | None, last: Quantity | None, span: float) -> float:
    """The length of a load over the plan. Between angles it is not worked out, and counts for no area."""
    if any(position and position.unit != "in" for position in (first, last)):
        return 0.0
    return (last.value if last else span) - (first.value if first else 0.0)


def factored_sum(
    trace: Trace, symbol: str, unit: str, title: str, combination: Combination,
    terms: Iterable[tuple[str, Sequence[Step]]],
) -> Step:  # fmt: skip
    """A traced sum such as `1.2*w_1*e_1 + 1.6*w_2`. Each term is a load case and the steps to multiply."""
    factored = ((combination.factors[case], parts) for case, parts in terms)
    return trace.apply(*mechanics.weighted_sum(symbol, unit, title, combination.source, factored))


moved.keep_old_names(__name__)
