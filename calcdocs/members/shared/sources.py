"""A member as a source for others: what it hands on, and what its own sheets say of those that take it."""

from collections.abc import Collection, Sequence

from calcdocs.inputs.demand import COMBINED
from calcdocs.inputs.links import Links, Source, Use
from calcdocs.inputs.member import Member, SteelMember
from calcdocs.trace import Kind, MemberResult, Status, Trace
from calcdocs.trace.expression import python_name
from calcdocs.trace.links import Lent

# The id of a check that says that some of the load is missing.
LOAD_PATH = "load-path"
_CONNECTIONS = "connections"


def as_source(model: Member, result: MemberResult, uses: Sequence[Use]) -> Source:
    steps: tuple[Lent, ...] = ()
    if any(use.reference.symbols for use in uses):
        valued = (step for step in result.steps if step.kind not in (Kind.BRANCH, Kind.CHECK, Kind.HALT))
        steps = tuple(Lent.of(result.id, step) for step in valued)
    alone = model.with_links(Links())
    fault, has_stopped = fault_of(model, result), any(step.is_open_halt for step in result.steps)
    return Source(result.id, alone, result.supports, result.case_reactions, fault, steps, has_stopped)


def fault_of(model: Member, result: MemberResult) -> str:
    """Why its reactions cannot be relied on, if they cannot."""
    if any(check.id == LOAD_PATH and check.status is not Status.PASS for check in result.checks):
        return "its own loads are incomplete"
    if result.supports:
        is_unstable = any(check.id == "stability" and check.status is Status.FAIL for check in result.checks)
        return "it is unstable" * is_unstable
    if not isinstance(model, SteelMember) or not model.loads:
        return "it has no loads to analyze"
    if COMBINED in result.combinations:
        return "its loads are already combined, and have no cases"
    return "it could not be analyzed"


def report_uses(trace: Trace, links: Links) -> None:
    """Prints the steps that others take, so that their links lead somewhere, and says who takes them."""
    uses = links.uses
    symbols = {python_name(symbol) for use in uses for symbol in use.reference.symbols}
    is_on_path = links.sources or any(use.reference.reactions for use in uses)
    handed = {reaction.step.id for reaction in trace.case_reactions if is_on_path}
    trace.show(*(s for s in trace.steps if s.id in handed or (symbols and python_name(s.symbol) in symbols)))
    if carriers := dict.fromkeys(_placed(use) for use in uses if use.reference.carries):
        trace.assume(f"Its reactions are carried by {', '.join(carriers)}.")
    _replace_connections(trace, [use for use in uses if use.reference.connects])


def _replace_connections(trace: Trace, uses: Collection[Use]) -> None:
    if not uses or _CONNECTIONS not in trace.not_checked:
        return
    listed = ", ".join(dict.fromkeys(map(_placed, uses)))
    connected, letters = {use.reference.support for use in uses}, {each.letter for each in trace.supports}
    at = trace.not_checked.index(_CONNECTIONS)
    is_whole = (len(letters) <= 2 and "" in connected) or (letters and letters <= connected)
    # A post has one support, and another joint at its free end.
    if is_whole and len(letters) != 1:
        del trace.not_checked[at]
        trace.assume(f"Its connections are checked by {listed}.")
    else:
        trace.not_checked[at] = f"{_CONNECTIONS}, other than those checked by {listed}"


def _placed(use: Use) -> str:
    return f"{use.by} (at {use.reference.support})" if use.reference.support else use.by
