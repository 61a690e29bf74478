"""The required strengths of a beam in one combination, whether given or analyzed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdocs.inputs.demand import ForceEntry
from calcdocs.members.shared.given_forces import by_combination, envelope, moments_by_sense
from calcdocs.members.shared.spans import Segment
from calcdocs.standards.aisc360 import Sense
from calcdocs.trace import Quantity, Step, Trace

# The symbol and title of each force, by its key in a member's file.
FORCES = {
    "compression": ("P_r", "Required compressive strength"),
    "tension": ("P_rt", "Required tensile strength"),
    "Mx": ("M_x", "Major-axis moment"),
    "My": ("M_y", "Minor-axis moment"),
    "V": ("V_r", "Required shear strength"),
    "V_minor": ("V_ry", "Required shear strength, minor axis"),
    "T": ("T_r", "Required torsional strength"),
}
AXIAL = ("compression", "tension")
GRADIENT = "Lateral-torsional buckling modification factor"  # the title of C_b
# Where along a segment Eq. F1-1 reads its moments.
QUARTERS = {"M_A": 0.25, "M_B": 0.5, "M_C": 0.75}


@dataclass(frozen=True, eq=False)
class SegmentDemand:
    """`forces` may hold Mx, and V and T where they are known for this segment alone."""

    segment: Segment
    forces: Mapping[str, Step]
    C_b: Step | None = None
    senses: frozenset[Sense] = frozenset(Sense)  # of the moments whose largest size is Mx

    @property
    def sense(self) -> Sense | None:
        """None where Mx stands for both."""
        return next(iter(self.senses)) if len(self.senses) == 1 else None


@dataclass(frozen=True, eq=False)
class Demand:
    """Sizes, by the keys of FORCES; a force that is zero is left out. Mx is in the segments only."""

    combination: str | None
    forces: Mapping[str, Step]
    segments: Sequence[SegmentDemand]

    @property
    def reverses(self) -> bool:
        """Whether the member is in double curvature."""
        return len({sense for part in self.segments if "Mx" in part.forces for sense in part.senses}) > 1


def default_gradient(trace: Trace, title: str = GRADIENT) -> Step:
    return trace.input("C_b", 1.0, title, "Default")


def given_demands(
    trace: Trace, entries: Sequence[ForceEntry], segment: Segment, C_b: Step | None, *, signed: bool = True,
    bottom: Segment | None = None, by_sense: bool = False,
) -> list[Demand]:  # fmt: skip
    """Given forces, each taken to act all along one segment. A table's moments are not `signed`.

    Negative moments are checked apart from positive ones if `by_sense`, or on `bottom` if it is given.
    """
    demands = []
    for combination, together in by_combination(trace, entries).items():
        given = envelope(trace, together)
        present = {key: size for key, size in given.items() if size.value} or given
        with trace.scope(combination=combination):
            forces = {key: trace.input(FORCES[key][0], size, FORCES[key][1]) for key, size in present.items()}
        moment = {"Mx": forces.pop("Mx")} if "Mx" in forces else {}
        sizes = moments_by_sense(together, signed=signed)
        parts = [SegmentDemand(segment, moment, C_b, frozenset(sizes))]
        if sizes and (bottom or by_sense):
            parts = []
            for sense, size in sizes.items():
                with trace.scope(combination=combination):
                    M = moment["Mx"] if size.value == moment["Mx"].value else _lesser(trace, sense, size)
                where = bottom if bottom and sense is Sense.HOGGING else segment
                parts.append(SegmentDemand(where, {"Mx": M}, C_b, frozenset([sense])))
            parts.sort(key=lambda part: -part.forces["Mx"].value)
        demands.append(Demand(combination, forces, parts))
    return demands


def _lesser(trace: Trace, sense: Sense, size: Quantity) -> Step:
    if sense is Sense.HOGGING:
        return trace.input("M_x_neg", size, "Largest negative moment")
    return trace.input("M_x_pos", size, "Largest positive moment")
