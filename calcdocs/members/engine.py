"""Runs each member's checks."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calcdocs.inputs.kinds import kind_named
from calcdocs.inputs.links import Links, Source
from calcdocs.inputs.member import SteelMember
from calcdocs.inputs.network import Network
from calcdocs.inputs.problems import InputError, KeyProblemError, Problem
from calcdocs.inputs.project import MemberFile, Project, unknown_loads
from calcdocs.inputs.settings import Design
from calcdocs.members.shared import steel_kind, trials
from calcdocs.members.shared.design_criteria import criteria_json
from calcdocs.members.shared.doubted_reactions import doubt_sources, with_doubts
from calcdocs.members.shared.illustration import ratio_table
from calcdocs.members.shared.inherited import doubt_inherited_lengths, doubt_inherited_values
from calcdocs.members.shared.negligible import without_negligible_columns
from calcdocs.members.shared.own_equations.stand_ins import StandIns
from calcdocs.members.shared.sources import as_source, report_uses
from calcdocs.members.shared.table_forces import report_table, table_figure
from calcdocs.members.shared.table_screening import screened
from calcdocs.standards.calc import Calc
from calcdocs.trace import MemberResult, ProjectResult, Trace


def check_project(project: Project) -> ProjectResult:
    """Raises InputError for input that proves bad only once it is worked with."""
    design = project.settings.design
    return ProjectResult(tuple(check_members(project.members, design)), criteria_json(design))


def check_members(
    members: Iterable[MemberFile], design: Design, *, illustrated: bool = True
) -> Iterator[MemberResult]:
    """One result at a time, so that a large job need not be held whole. Problems are raised at the end."""
    problems: list[Problem] = []
    members = list(members)
    early: dict[str, MemberResult] = {}  # of those that had to be checked before their turn
    waiting = {member.id: member for member in members}
    for member in members:
        try:
            for above in member.network.above(member, member.network.checked(design)):
                if waiting.get(above.id) is above:
                    early |= _remembered(above, design, illustrated)
                else:
                    _remembered(above, design, illustrated=False)
            waiting.pop(member.id, None)
            is_named = member.network.files.get(member.id) is member and member.network.uses_of(member.id)
            if is_named and member.id not in early:
                early |= _remembered(member, design, illustrated)
            result = early.pop(member.id, None)
            yield result or check_member(member, design, illustrated=illustrated)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)


def check_member(member: MemberFile, design: Design, *, illustrated: bool = True) -> MemberResult:
    """The members that it rests on are checked first, unless they have been already."""
    links = links_of(member, design)
    calc = Calc(Trace(member.id, design.editions, illustrated=illustrated), design.method)
    if problems := unknown_loads(member, design):
        raise InputError(problems)
    try:
        return _check(replace(member, model=member.model.with_links(links)), calc, design)
    except KeyProblemError as error:
        raise InputError([member.lineage.problem(error.path, error.message)]) from None


def links_of(member: MemberFile, design: Design) -> Links:
    """What it takes from other members, and what they take from it. Raises InputError."""
    if member.links is not None:
        return member.links
    network = member.network
    checked = network.checked(design)
    for above in network.above(member, checked):
        _remembered(above, design, illustrated=False)
    sources: dict[str, Source] = {}
    for reference in member.references:
        if isinstance(source := checked[reference.member], InputError):
            raise InputError(source.problems)
        sources[source.id] = source
    return Links(sources, network.uses_of(member.id), design)


def detached(member: MemberFile, design: Design) -> MemberFile:
    """With all that it needs of the other members, and so light enough to send to another process."""
    return replace(member, network=Network(), links=links_of(member, design))


def _remembered(member: MemberFile, design: Design, illustrated: bool) -> dict[str, MemberResult]:
    """Checks a member that others name. Bad input is kept, for whichever of them asks."""
    checked = member.network.checked(design)
    try:
        result = check_member(member, design, illustrated=illustrated)
    except InputError as error:
        checked[member.id] = error
        return {}
    links = links_of(member, design)
    source = as_source(member.model, result, member.network.uses_of(member.id))
    if result.reaction_doubts or any(above.doubted for above in links.sources.values()):
        source = with_doubts(source, member.model.with_links(links), result.reaction_doubts, design)
    checked[member.id] = source
    return {member.id: result}


def _check(member: MemberFile, calc: Calc, design: Design) -> MemberResult:
    """Every kind takes this one path."""
    model, trace = member.model, calc.trace
    origin = member.origin and screened(
        member.origin, lambda forces: trials.what_if(member.model, design, {"forces": tuple(forces)}).checks
    )
    if origin:
        model = model.model_copy(update={"forces": origin.entries})
    is_finished = trials.run_kind(model, calc, design)
    doubt_inherited_lengths(member.lineage, model, trace)
    doubt_inherited_values(member.lineage, model, trace)
    doubt_sources(trace, model)
    trials.settle_doubts(model, trace, design)
    if isinstance(model, SteelMember):
        steel_kind.report_unchecked_limits(trace, model)
    if origin:
        report_table(trace, without_negligible_columns(origin, model, calc.parts.get("")))
    stand_ins = StandIns(trace, model.checks, is_finished=is_finished)
    if model.has_own_equations or not model.has_symbols:
        _add_own_equations(member, calc)
    stand_ins.replace_checks()
    if trace.illustrated:
        trace.figures += ratio_table(trace, "segment") + ratio_table(trace, "combination")
        trace.figures += [table_figure(trace, origin)] if origin else []
    if isinstance(model, SteelMember):
        steel_kind.list_what_the_section_leaves_out(trace, model)
    trace.exclude(*kind_named(model.kind).not_checked)
    report_uses(trace, model.links)
    stand_ins.report()
    return calc.result(model.kind)


def _add_own_equations(member: MemberFile, calc: Calc) -> None:
    from calcdocs.members.shared.own_equations.working import add_own_equations

    trace = calc.trace
    # The engineer's checks must not stand in for built-in ones that had nothing to check.
    if member.model.has_symbols and not trace.checks and not any(step.status for step in trace.steps):
        trace.incomplete("demand", "Demand", "No built-in check was made: give a force or a load.", "Input")
    if findings := add_own_equations(member.model, trace, calc.parts.get("")):
        raise InputError(member.lineage.problem(path, message) for path, message in findings)
