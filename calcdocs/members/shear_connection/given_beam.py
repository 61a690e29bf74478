"""The forces at the end of a named beam that has given forces, and so no reactions."""

from collections.abc import Iterator

from calcdocs.inputs.demand import ForceEntry
from calcdocs.inputs.member import SteelMember
from calcdocs.inputs.problems import KeyProblemError
from calcdocs.members.shared.connections.demand import FORCES, UNRESISTED, Demand, given_demands, unresisted
from calcdocs.members.shear_connection.model import ShearConnectionMember
from calcdocs.trace import Doubt, Trace

_OPPOSITE = {"compression": "tension", "tension": "compression"}
_END_MOMENT = 0.25  # of a table's largest moment: far more than a pinned beam has at a column's face


def refuse(trace: Trace, key: str, because: str, remedy: str = "Use a connection that resists it.") -> None:
    reason = f"{because}, and a shear connection carries no {FORCES[key][1]}. {remedy}"
    with trace.scope(UNRESISTED):
        trace.incomplete(*unresisted(key), reason, "Statics")


def end_demands(
    trace: Trace, member: ShearConnectionMember, name: str, beam: SteelMember
) -> Iterator[Demand]:
    """The largest forces along the beam are taken at its end. A pinned beam's moments are in its span."""
    given = {key for entry in beam.forces for key, force in entry.amounts.items() if force.value}
    ends = _ends_served(member, name, beam)
    if any(key.startswith("M") for key in given):
        _check_bent_beam(trace, name, beam, ends, given)
        if "V" not in given and not member.forces:
            reason = f"{name} is bent, but its forces give no shear. Add V to them, or add [[forces]] here."
            trace.incomplete("demand", f"Reaction of {name}", reason, "Input")
    demands = list(given_demands(trace, beam.forces, f"Forces of {name}"))
    shear = max(
        (each.forces["V"] for each in demands if "V" in each.forces), key=lambda V: V.value, default=None
    )
    may_lift = bool(beam.forces_from and member.cope and member.cope.bottom)
    if may_lift:
        trace.assume(
            "A table's shears have no sign, so each is taken to push the bolts towards the nearer cope."
        )
    if beam.kind == "collector" and member.reverses is None and len(given & _OPPOSITE.keys()) == 1:
        remedy = "Type reverses = true to design for that, or reverses = false if it acts one way only."
        supposing = f"the axial force of {name} reverses"
        trace.doubt(
            Doubt("reversal", "Reversal of the axial force", supposing, [{"reverses": True}], remedy, "Input")
        )
    for demand in demands:
        forces = {key: step for key, step in demand.forces.items() if key not in ("Mx", "My")}
        # A row of a table has every force at its station, whereas a typed entry may leave some out.
        if shear and "V" not in forces and forces.keys() & _OPPOSITE.keys() and not beam.forces_from:
            trace.assume(f"A combination of {name} that gives no shear takes the largest of the others.")
            forces["V"] = shear
        yield Demand(demand.combination, forces, demand.is_uplift or may_lift)


def check_typed_forces(trace: Trace, member: ShearConnectionMember, name: str, beam: SteelMember) -> None:
    """They stand for the reactions of a beam that has none, and must not leave out what it plainly brings."""
    if "pinned" not in _ends(beam):
        refuse(trace, "Mx", f"{name} has a fixed end")
    is_typed = any(entry.given(*_OPPOSITE) for entry in member.forces)
    if not is_typed and any(load.action in _OPPOSITE for load in beam.loads):
        reason = (
            f"{name} has an axial load. Add tension or compression to the forces here, even if it is zero."
        )
        trace.incomplete("demand", f"Axial force of {name}", reason, "Input")


def both_ways(trace: Trace, demand: Demand) -> Demand:
    """With its larger axial force as both tension and compression."""
    axial = [demand.forces[key] for key in _OPPOSITE if key in demand.forces]
    if not axial:
        return demand
    trace.assume("Each axial force is taken both as tension and as compression.")
    largest = max(axial, key=lambda step: step.value)
    return demand._replace(forces={**demand.forces, **dict.fromkeys(_OPPOSITE, largest)})


def _ends(beam: SteelMember) -> tuple[str, ...]:
    return beam.end_conditions or ("pinned", "pinned")


def _ends_served(member: ShearConnectionMember, name: str, beam: SteelMember) -> list[str]:
    """How each is held. Raises KeyProblemError."""
    held = (end for end in _ends(beam) if end != "free")
    by_letter = dict(zip("AB", held, strict=False))
    if member.end and member.end not in by_letter:
        message = f"{name} has no support {member.end}. Type one of {', '.join(by_letter)}"
        raise KeyProblemError(("end",), message)
    return [end for letter, end in by_letter.items() if member.end in ("", letter)]


def _check_bent_beam(trace: Trace, name: str, beam: SteelMember, ends: list[str], given: set[str]) -> None:
    if set(ends) == {"fixed"}:
        refuse(trace, "Mx", f"{name} has a fixed end")
    elif "fixed" in ends:
        remedy = f'If this is its pinned end, type end = "{"AB"[ends.index("pinned")]}".'
        refuse(trace, "Mx", f"{name} has a fixed end", remedy)
    elif beam.kind == "straight" and not beam.given("ends") and (row := _row_with_end_moment(beam)):
        remedy = f'If that moment is not at an end, type ends = "pinned" in the file of {name}.'
        refuse(
            trace, "Mx", f"The table gives {name} a moment with its largest shear ({row.combination})", remedy
        )
    else:
        trace.assume(f"The moments of {name} are taken to be in its span, with none at this end.")
    if beam.kind == "curved-beam" and "T" not in given:
        refuse(trace, "T", f"{name} is curved in plan, so bending twists its ends")


def _row_with_end_moment(beam: SteelMember) -> ForceEntry | None:
    """The row with the largest shear is at an end. A row with no station may be an envelope."""

    def size(entry: ForceEntry, key: str) -> float:
        return abs(entry.amounts[key].value) if key in entry.amounts else 0.0

    end = max(beam.forces, key=lambda entry: (size(entry, "V"), -size(entry, "Mx")))
    has_station = beam.forces_from and " at " in (end.combination or "")
    is_bent = size(end, "Mx") > _END_MOMENT * max(size(entry, "Mx") for entry in beam.forces)
    return end if has_station and size(end, "V") and is_bent else None
