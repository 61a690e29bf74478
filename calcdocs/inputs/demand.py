"""What acts on a member: `[[forces]]` that are already combined, or `[[loads]]` to analyze."""

from collections.abc import Callable
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from calcdocs import moved
from calcdocs.inputs.areas import Pressure
from calcdocs.inputs.fields import (
    AnySpelling,
    Area,
    Findings,
    Force,
    ForceSize,
    Length,
    Model,
    Moment,
    Offset,
    Text,
    custom,
)
from calcdocs.inputs.load_cases import PATTERN, PLAIN_CASES, case_named
from calcdocs.inputs.load_values import (
    ELSEWHERE,
    Count,
    Direction,
    Letter,
    LineForce,
    LineLength,
    LineTorque,
    MemberId,
    Positions,
    Skew,
    Transfer,
    positions_in,
)
from calcdocs.trace import Quantity

CASES = ("D", "L", "Lr", "S", "R", "W", "E")
COMBINED = "combined"
CONSTRUCTION = "C"
ACTIONS = ("point", "uniform", "torque", "uniform_torque", "moment", "compression", "tension")
# The keys that give a load's size in place of an action. All but a pressure bring their own cases.
_SOURCES = ("area", "pressure", "drift", "reaction")
_SPREADS = ("width", "tributary")
NO_POSITION = 'this load has no position. Add at, as in at = "7.5 ft"'
# A position typed in other units than the length may pass the end by a rounding.
POSITION_TOLERANCE = 5e-4

# A position's distance along a member; None for an angle on one that is not circular.
Along = Callable[[Quantity], float | None]
# The start and the end of a load. None is an end of the member.
Place = tuple[Quantity | None, Quantity | None]


def read_case(given: object) -> str:
    if case := COMBINED if str(given).strip().lower() == COMBINED else case_named(given):
        return case
    options = ", ".join(f'"{case}"' for case in (*PLAIN_CASES, COMBINED))
    raise ValueError(
        f'{str(given)[:40]!r} is not a load case. Type {options}, or an alternative such as "W1"'
    )


Case = Annotated[str, *custom(read_case, {"type": "string", "pattern": f"^({PATTERN}|{COMBINED})$"})]


class ForceEntry(Model):
    """One `[[forces]]` entry; each kind of member adds the forces that it can check."""

    combination: Text | None = Field(None, description="Entries with one label, or with none, act together")
    compression: ForceSize | None = Field(None, description="Required axial strength in compression")
    tension: ForceSize | None = Field(None, description="Required axial strength in tension")

    @property
    def amounts(self) -> dict[str, Quantity]:
        return {key: value for key, value in self if isinstance(value, Quantity)}

    def findings(self) -> Findings:
        if not self.amounts:
            yield (), 'this entry has no force. Add one, as in compression = "100 kip", or remove it'


class Forces(ForceEntry):
    Mx: Moment | None = Field(None, description="Major-axis moment")
    My: Moment | None = Field(None, description="Minor-axis moment")
    V: Force | None = Field(None, description="Shear that acts with Mx")
    V_minor: Force | None = Field(None, description="Shear that acts with My")
    T: Moment | None = Field(None, description="Torque")


class Load(Model):
    case: Case | None = Field(None, description='Load case; "combined" loads are taken as they are')
    label: Text = Field("", description="Printed with the load")
    point: Force | None = Field(None, description="Point load, downwards; needs at")
    uniform: LineForce | None = Field(None, description="Line load, downwards; [start, end] varies linearly")
    torque: Moment | None = Field(None, description="Point torque; needs at")
    uniform_torque: LineTorque | None = Field(None, description="Torque per length; or [start, end]")
    moment: Moment | None = Field(None, description="Point moment, clockwise in elevation; needs at")
    compression: ForceSize | None = Field(None, description="Axial compression along the whole member")
    tension: ForceSize | None = Field(None, description="Axial tension along the whole member")
    at: Positions | None = Field(None, description='From the left end: a length, an angle, "L/3" or a list')
    start: Positions | None = Field(
        None, alias="from", description="Where a line load starts; default left end"
    )
    to: Positions | None = Field(None, description="Where a line load ends; default right end")
    eccentricity: Offset | None = Field(
        None,
        description="From the shear center; on a curved beam, positive away from the center. "
        "Of a column's axial load, from its axis",
    )
    axis: Annotated[Literal["x", "y"], AnySpelling] | None = Field(
        None, description="The axis of a straight member that it bends; default x"
    )
    over: Annotated[Literal["arc", "plan"], AnySpelling] = Field(
        "arc", description="On an arch: whether lengths, and loads per length, follow the arc or the plan"
    )
    direction: Annotated[Direction, AnySpelling] = Field(
        "vertical", description="On an arch; a radial load acts towards the center"
    )
    bearing: Length | None = Field(None, description="Length of bearing under a point load")
    hung: StrictBool = Field(
        False, description="Whether it hangs from a plate welded across the bottom flange"
    )
    area: Text | None = Field(None, description="One of the project's [areas]: every case of it")
    pressure: Pressure | None = Field(None, description="Downwards, on a width or a tributary area")
    drift: Text | None = Field(None, description="One of the project's drifts; needs width and distance")
    width: LineLength | None = Field(None, description="Tributary width; [start, end] varies linearly")
    tributary: Area | None = Field(None, description="Tributary area of a column, or of a point load")
    floors: Count = Field(1, description="How many floors each have that tributary area")
    distance: LineLength | None = Field(None, description="From a drift's wall; or [start, end]")
    reaction: MemberId | None = Field(
        None, description="A member that rests here: every case of its reaction"
    )
    support: Letter = Field("", description="Which of its supports, as lettered; needed where they differ")
    count: Count = Field(1, description="How many such members rest at each place")
    transfer: Transfer = Field(
        {}, description='What its moment, torque or thrust does here, as in { moment = "torque" }'
    )
    skew: Skew | None = Field(
        None, description="On a column: the turn in plan of what transfer takes about x, towards y"
    )

    @property
    def places(self) -> list[Place]:
        if self.at is not None:
            return [(at, at) for at in positions_in(self.at)]
        return list(zip(positions_in(self.start), positions_in(self.to), strict=True))

    @property
    def sized_by(self) -> str:
        """The key that gives its size."""
        return self.given(*ACTIONS, *_SOURCES)[0]

    @property
    def action(self) -> str:
        """On a column, a point load from a reaction or a pressure is axial instead."""
        return self.sized_by if self.sized_by in ACTIONS else "uniform" if self.width else "point"

    @property
    def is_axial_on_a_column(self) -> bool:
        return self.action in ("compression", "tension") or (self.action == "point" and self.point is None)

    @property
    def is_only_axial(self) -> bool:
        """Of a reaction: all that is taken of it acts along the member, so that it needs no position."""
        taken = {each.removeprefix("-") for each in self.transfer.values()} - {ELSEWHERE}
        return "force" in self.transfer and taken <= {"compression", "tension"}

    @property
    def is_one_sided(self) -> bool:
        """Whether it may twist a beam or bend it about y, or bend a column from one side."""
        return bool(self.eccentricity or self.transfer or self.axis or self.torque or self.uniform_torque)

    @property
    def skewed_actions(self) -> list[str]:
        """Of a reaction: those that `skew` shares between the axes."""
        return [key for key, each in self.transfer.items() if each.removeprefix("-") in ("point", "moment")]

    @property
    def needs_position(self) -> bool:
        return self.at is None and self.action in ("point", "torque", "moment")

    def findings(self) -> Findings:
        actions = self.given(*ACTIONS, *_SOURCES)
        if not actions:
            yield (), f"this entry has no load. Add one of: {', '.join((*ACTIONS, *_SOURCES))}"
            return
        if len(actions) > 1:
            yield (actions[1],), f"this entry already has {actions[0]}. Start another [[loads]] entry for it"
            return
        has_every_case = self.sized_by in _SOURCES and not self.pressure
        if self.case is None and not has_every_case:
            yield ("case",), 'this key is required. Add case = "D"'
        if faults := list(self._spread_findings()):
            yield from faults
            return
        is_point, is_line = self.action in ("point", "torque", "moment"), self.action.startswith("uniform")
        is_axial = self.action in ("compression", "tension")  # the member says whether it is a column
        if self.needs_position and self.sized_by in ACTIONS:
            yield (self.action,), NO_POSITION
        for key, stated, fits in (
            ("case", self.case, not has_every_case),
            *((key, True, self.reaction is not None) for key in self.given("support", "count", "transfer")),
            ("at", self.at, is_point or is_axial),
            ("from", self.start, is_line),
            ("to", self.to, is_line),
            ("eccentricity", self.eccentricity, is_axial or self.action in ("point", "uniform")),
            ("axis", self.axis, not self.action.endswith("torque")),
            ("over", self.given("over"), self.action in ("point", "uniform")),
            ("direction", self.given("direction"), self.action in ("point", "uniform")),
            ("bearing", self.bearing, self.action == "point"),
            ("hung", self.hung, self.action == "point"),
        ):
            if stated and not fits:
                yield (key,), f"this key does not go with {self.sized_by}. Remove it"
        if self.skew and not self.skewed_actions:
            yield (
                ("skew",),
                'this key turns what transfer takes as "moment" or "point". Add that, or remove it',
            )
        if len(positions_in(self.start)) != len(positions_in(self.to)):
            yield ("to" if self.to else "from",), "from and to go in pairs. Type two lists of one length"

    def _spread_findings(self) -> Findings:
        """Of the keys that say how much of a pressure the member takes."""
        wanted = {"area": _SPREADS, "pressure": _SPREADS, "drift": ("width", "distance")}.get(
            self.sized_by, ()
        )
        for key in self.given(*_SPREADS, "distance"):
            if key not in wanted:
                yield (key,), f"this key does not go with {self.sized_by}. Remove it"
        if wanted and not (self.width or self.tributary):
            remedy = 'Add width = "10 ft"' + '; or on a column, tributary = "900 ft^2"' * (not self.drift)
            yield (self.sized_by,), f"this pressure acts on nothing. {remedy}"
        if self.width and self.tributary:
            yield ("tributary",), "this load already has width. Keep one of the two"
        if self.width and not any(end.value for end in self.width):
            yield ("width",), "the width must be greater than zero. Type a positive value"
        if self.given("floors") and not self.tributary:
            yield ("floors",), "this key goes with tributary. Remove it"
        if not self.drift:
            return
        if self.width and self.width[0].value != self.width[1].value:
            yield ("width",), "a drift takes one width. Type the wider"
        if not self.distance:
            remedy = 'as in distance = ["0 ft", "30 ft"], or "5 ft" for a member that runs beside the wall'
            yield ("drift",), f"say how far each end of the load is from the wall, {remedy}"
        if any(end and end.unit == "rad" for place in self.places for end in place):
            yield ("drift",), "a drift's from and to must be lengths. Type them in place of the angles"


moved.keep_old_names(__name__)
