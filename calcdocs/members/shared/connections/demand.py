"""What acts on a connection, one combination at a time."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from calcdocs.inputs.demand import ForceEntry
from calcdocs.inputs.links import Source
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.end_reactions import TOPIC as REACTIONS
from calcdocs.members.shared.end_reactions import factored_reactions
from calcdocs.members.shared.given_forces import by_combination, envelope
from calcdocs.standards.mechanics import weighted_sum
from calcdocs.trace import Step, Trace

# The symbol and name of each force, by its key in [[forces]].
FORCES = {
    "V": ("V_r", "shear"),
    "tension": ("N_r", "tension"),
    "compression": ("N_r", "compression"),
    "V_minor": ("V_ry", "minor-axis shear"),
    "Mx": ("M_rx", "major-axis moment"),
    "My": ("M_ry", "minor-axis moment"),
    "T": ("T_r", "torque"),
    "thrust": ("H_r", "thrust"),
}
UNRESISTED = "Forces that cannot be carried"


class Demand(NamedTuple):
    """The size of each force that acts, by its key. `is_uplift` is said of V."""

    combination: str | None
    forces: Mapping[str, Step]
    is_uplift: bool = False


def given_demands(trace: Trace, entries: Sequence[ForceEntry], origin: str = "Input") -> Iterator[Demand]:
    for label, together in by_combination(trace, entries).items():
        with trace.scope(combination=label):
            forces = {
                key: trace.input(FORCES[key][0], size, f"Required strength in {FORCES[key][1]}", origin)
                for key, size in envelope(trace, together).items()
                if key in FORCES
            }
        yield Demand(label, forces, any(V.value < 0 for entry in together if (V := entry.amounts.get("V"))))


def reaction_demands(
    trace: Trace, design: Design, source: Source, support: str, keys: Mapping[str, tuple[str, str]]
) -> list[Demand]:
    """The combinations of a member's reactions that no other outdoes.

    `keys` has, for each action, the force that it is when positive and the one that it is when negative.
    """
    demands = []
    for label, actions in factored_reactions(trace, design, source, support).items():
        signed = {keys[action][step.value < 0]: step for action, step in actions.items() if step.value}
        with trace.scope(REACTIONS, combination=label):
            forces = {key: size_of(trace, key, step) for key, step in signed.items()}
        demands.append(Demand(label, forces, "V" in signed and signed["V"].value < 0))
    return governing_demands(trace, source.id, demands)


def governing_demands(trace: Trace, name: str, demands: Sequence[Demand]) -> list[Demand]:
    """Those of the member `name` that no other outdoes."""
    kept: list[Demand] = []
    for demand in sorted(demands, key=lambda one: -sum(step.value for step in one.forces.values())):
        kept += [] if any(_outdoes(other, demand) for other in kept) else [demand]
    if len(kept) < len(demands):
        trace.assume(f"A combination of {name} is not worked if another is as large in every force.")
    return [demand for demand in demands if demand in kept]


def size_of(trace: Trace, key: str, step: Step) -> Step:
    if step.value > 0:
        return step
    symbol, name = FORCES[key]
    return trace.apply(
        *weighted_sum(symbol, step.unit, f"Required strength in {name}", "Statics", [(-1, [step])])
    )


def _outdoes(one: Demand, other: Demand) -> bool:
    """The method can change with the forces that act, so only like sets are compared."""
    is_alike = (one.is_uplift, one.forces.keys()) == (other.is_uplift, other.forces.keys())
    return is_alike and all(one.forces[key].value >= step.value for key, step in other.forces.items())


def unresisted(key: str) -> tuple[str, str]:
    """The id and the title of the check which says that this force cannot be carried."""
    name = FORCES[key][1]
    return f"unresisted-{name.replace(' ', '-')}", name.capitalize()


def refuse_others(trace: Trace, demand: Demand, negligible: Mapping[str, float], what: str) -> None:
    """`negligible` has, for each force that `what` cannot carry, the size below which it is round-off."""
    for key, limit in negligible.items():
        force, name = demand.forces.get(key), FORCES[key][1]
        if force and force.value > limit:
            reason = f"{what} carries no {name}. Give it another path, or use a connection that resists it."
            check_id, title = unresisted(key)
            with trace.scope(UNRESISTED, combination=demand.combination):
                trace.check(
                    check_id, title, trace.attempt(trace.out_of_range, title, reason, "Statics", force)
                )
        elif force and force.value:
            trace.assume(f"The {name} is small enough to be round-off, and is neglected.")
