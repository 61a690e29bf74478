"""A load in one case: its size as steps, and then its place on the member."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Final, Literal, NamedTuple

from calcdocs.inputs.demand import COMBINED
from calcdocs.inputs.load_values import Direction
from calcdocs.sketches import AppliedLoad
from calcdocs.standards import mechanics
from calcdocs.trace import Quantity, Step, Trace

TOPIC = "Loads"
Pair = tuple[Step, Step]  # at the start and at the end
Drawn = Literal["force", "torque", "moment", "axial"]
Axis = Literal["x", "y"]
ALONG: Final = "z"  # in place of an axis of bending, for an axial load
AXIAL_SIGNS = {"compression": 1, "tension": -1}

# Each action's symbol, name and form in a sketch.
FORMS: dict[str, tuple[str, str, Drawn]] = {
    "point": ("P", "point load", "force"),
    "uniform": ("w", "line load", "force"),
    "torque": ("T", "torque", "torque"),
    "uniform_torque": ("m", "line torque", "torque"),
    "moment": ("M", "moment", "moment"),
    "compression": ("N", "axial compression", "axial"),
    "tension": ("N", "axial tension", "axial"),
}
# These bend a member about x; with this ending, about y.
BENDING, ABOUT_Y = ("point", "uniform", "moment"), "_y"
FORMS |= {each + ABOUT_Y: (FORMS[each][0], f"{FORMS[each][1]} about y", FORMS[each][2]) for each in BENDING}


class Reducible(NamedTuple):
    """Live load that travels unreduced, with the area and the floors that it came from."""

    area: str
    unreduced: Pair
    tributary: Pair | None = None  # a width under a line load, and otherwise an area
    floors: int = 1
    is_from_column: bool = False
    factor: Step | None = None  # by which this member reduces it
    projection: float = 1.0  # the length that it is spread over, as a share of that along the member


class Side(NamedTuple):
    """From where a load bends a column, or twists a beam, bends it about y or pushes along it."""

    axis: Literal[Axis, "z"]  # that it bends
    sign: int
    height: float

    @property
    def words(self) -> str:
        if self.axis == ALONG:
            return "that pushes" if self.sign > 0 else "that pulls"
        return f"at {'+' if self.sign > 0 else '-'}e{self.axis}"


class Amount(NamedTuple):
    case: str
    action: str
    sizes: Pair
    label: str = ""
    reducible: Reducible | None = None
    extent: tuple[float, float] = (0.0, 1.0)  # the shares of its entry's length between which it acts
    alongside: bool = False


@dataclass(frozen=True)
class PlacedLoad:
    """`start` and `end` are distances along the member, and equal for a point load."""

    case: str
    action: str  # the key that gave it: point, uniform and so on
    start: float
    end: float
    sizes: tuple[Step, Step]  # at the start and at the end
    eccentricity: Step | None = None
    over: Literal["arc", "plan"] = "arc"
    is_self_weight: bool = False
    direction: Direction = "vertical"
    bearing: Step | None = None
    number: int = 0  # of its entry in the file, from 1
    place: int = 1  # among the places of that entry
    label: str = ""
    reducible: Reducible | None = None
    alongside: bool = False  # a plain case, such as S, that also acts with each of its alternatives
    side: Side | None = None  # of an eccentric load on a column, and of its moment
    arm: Step | None = None  # of that load
    stays: float = 0.0  # the share of snow that is left when its side is lightened; 0 if it never is
    is_vertical: bool = True  # false where it is tied to an axis of the section instead
    is_into_foot: bool = False  # of a diagonal that meets a column at its base
    is_drawn: bool = True  # false where it only follows from another load

    @property
    def form(self) -> str:
        """Its action, about whichever axis."""
        return self.action.removesuffix(ABOUT_Y)

    @property
    def torque_arm(self) -> float:
        """What its size is multiplied by to give its torque."""
        return (
            1.0 if self.action.endswith("torque") else self.eccentricity.value if self.eccentricity else 0.0
        )

    @property
    def about_y(self) -> "PlacedLoad":
        """As an analysis about y takes it. What does nothing there stays, so that its case is combined."""
        acts = self.action.endswith(ABOUT_Y) or self.action in AXIAL_SIGNS
        return replace(self, action=self.form if acts else "", eccentricity=None)

    @property
    def steps(self) -> tuple[Step, ...]:
        return (*self.sizes, self.eccentricity) if self.eccentricity else self.sizes

    @property
    def drawn(self) -> AppliedLoad:
        sign = -1 if self.action == "tension" else 1
        first, last = (Quantity(sign * size.value, size.unit) for size in self.sizes)
        remarks = {
            self.case: self.case != COMBINED,
            self.label: bool(self.label),
            self.direction: self.direction != "vertical",
            "self-weight": self.is_self_weight,
            "on plan": self.over == "plan" and self.end > self.start,
            "about y": self.action.endswith(ABOUT_Y),
            "eccentric": self.eccentricity is not None,
        }
        label = ", ".join(remark for remark, applies in remarks.items() if applies)
        drawn = AppliedLoad(self.start, self.end, (first, last), FORMS[self.action][2], label)
        if self.arm and self.side and self.side.axis != ALONG:
            return replace(drawn, offset=Quantity(self.arm.value, "in", self.arm.typed), axis=self.side.axis)
        return drawn


def typed_pair(trace: Trace, symbol: str, given: Quantity | tuple[Quantity, Quantity], title: str) -> Pair:
    """One input for both ends, unless they differ."""
    first, last = given if isinstance(given, tuple) else (given, given)
    if first.value == last.value:
        return (trace.input(symbol, first, title),) * 2
    return (
        trace.input(f"{symbol}a", first, f"{title}, at its start"),
        trace.input(f"{symbol}b", last, f"{title}, at its end"),
    )


def total(
    trace: Trace, symbol: str, title: str, terms: Iterable[tuple[float, Sequence[Step]]], unit: str = ""
) -> Step:
    """A sum of products by statics. One step that stands alone is returned as it is."""
    terms = list(terms)
    factor, parts = terms[0]
    if len(terms) == 1 and factor == 1 and len(parts) == 1:
        return parts[0]
    return trace.apply(*mechanics.weighted_sum(symbol, unit or parts[-1].unit, title, "Statics", terms))


def each_end(trace: Trace, symbol: str, title: str, unit: str, factor: Step, pair: Pair) -> Pair:
    """A factor times each end of a pair: one step, unless they differ."""
    first, last = pair
    if first is last:
        return (total(trace, symbol, title, [(1, [factor, first])], unit),) * 2
    return (
        total(trace, f"{symbol}_a", f"{title}, at its start", [(1, [factor, first])], unit),
        total(trace, f"{symbol}_b", f"{title}, at its end", [(1, [factor, last])], unit),
    )
