"""`kind = "straight"`."""

import math
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from calcdocs.inputs import limits
from calcdocs.inputs.demand import ACTIONS, POSITION_TOLERANCE, Forces
from calcdocs.inputs.details import DetailedMember
from calcdocs.inputs.fields import (
    Angle,
    AnySpelling,
    Area,
    BothEnds,
    End,
    Findings,
    GradientFactor,
    Length,
    Position,
    Warping,
    custom,
    number,
    read_quantity,
)
from calcdocs.inputs.load_fit import load_findings
from calcdocs.inputs.load_height import LoadHeight
from calcdocs.inputs.slab import CompositeKeys, stud_findings
from calcdocs.members.shared.beams.restraints import Level
from calcdocs.trace import Quantity


def _read_unbraced_length(given: object) -> Quantity | str:
    if isinstance(given, str) and given.strip().lower() == "continuous":
        return "continuous"
    try:
        return read_quantity(given, "in", sign="positive")
    except ValueError as error:
        raise ValueError(f'{error}. For a flange that is braced all along, type "continuous"') from None


_MOST_SUPPORTS = 20  # the work of the buckling analysis grows as the fourth power of the spans
# The keys that each effective length factor takes the place of.
_SET_BY = {"K": ("Kx", "Ky", "Lcx", "Lcy", "Lcz"), "Kx": ("Lcx",), "Ky": ("Lcy",)}

UnbracedLength = Annotated[
    Quantity | Literal["continuous"], *custom(_read_unbraced_length, {"type": "string"})
]
LengthFactor = Annotated[float, *number(0.1, 20)]
ShearLagFactor = Annotated[float, *number(0.05, 1)]
MomentFactor = Annotated[float, *number(0.2, 1)]


class StraightMember(CompositeKeys, DetailedMember):
    ends: BothEnds[End] = Field(
        ("pinned", "pinned"), description="In bending; twist is held at each end that is not free"
    )
    warping: BothEnds[Warping] = Field(
        ("free", "free"), description="Must be stated when an end is fixed and there is torsion"
    )
    supports: tuple[Position, ...] = Field(
        (), max_length=_MOST_SUPPORTS, description="With loads: interior supports, from the left end"
    )
    ends_y: BothEnds[End] | None = Field(None, description="Against loads about y; default: ends")
    supports_y: tuple[Position, ...] = Field(
        (), max_length=_MOST_SUPPORTS, description="Supports against loads about y alone, such as sag rods"
    )
    tilt: Angle | None = Field(
        None, description='Of the web from the vertical: a purlin\'s roof slope, or "90 deg" for a girt'
    )
    rise: Length | None = Field(None, description="Of a diagonal brace: how far end B lies above end A")
    partial_snow: StrictBool | None = Field(
        None, description="Whether case S is also halved span by span, and side by side; default: tried"
    )
    Lb: UnbracedLength | None = Field(None, description='Unbraced length, or "continuous"; default: length')
    braces: tuple[Position, ...] = Field(
        (), max_length=limits.SEGMENTS, description="Lateral braces, from the left end; in place of Lb"
    )
    twist_restraints: tuple[Position, ...] = Field(
        (), max_length=limits.SEGMENTS, description="With loads: braces that also take torque"
    )
    Lb_bottom: UnbracedLength | None = Field(
        None, description='Unbraced length of the bottom flange, or "continuous"'
    )
    Cb: GradientFactor | None = Field(None, description="Default: from the moment diagram, or 1 with forces")
    Lcx: Length | None = Field(None, description="Effective length, x-axis; default: length")
    Lcy: Length | None = Field(None, description="Effective length, y-axis; default: length")
    Lcz: Length | None = Field(None, description="Effective length for twisting; default: length")
    K: LengthFactor | None = Field(
        None, description="Effective length factor about both axes; in place of Lc"
    )
    Kx: LengthFactor | None = Field(None, description="Effective length factor, x-axis; in place of Lcx")
    Ky: LengthFactor | None = Field(None, description="Effective length factor, y-axis; in place of Lcy")
    braced_at: Annotated[Level, AnySpelling] | None = Field(
        None,
        description="Where the braces that shorten Lcy act; default: the shear center, and a flange is tried",
    )
    load_height: LoadHeight | None = Field(
        None, description='"top", "shear-center", "bottom" or a length above the shear center'
    )
    sagging_only: StrictBool = Field(
        False, description="With forces_from: no moment in the table compresses the bottom flange"
    )
    Cm: MomentFactor | None = Field(None, description="For B1 about both axes; default 1")
    An: Area | None = Field(None, description="Net area in tension; default: gross area")
    U: ShearLagFactor | None = Field(None, description="Shear lag factor; default 1")
    forces: tuple[Forces, ...] = Field((), max_length=limits.FORCES, description="Required strengths")

    @property
    def is_twisted(self) -> bool:
        """Whether any of the loads applies a torque."""
        return any(
            load.torque
            or load.uniform_torque
            or (
                load.eccentricity
                and load.eccentricity.value
                and not (self.is_column and load.is_axial_on_a_column)
            )
            or any(taken_as.endswith("torque") for taken_as in load.transfer.values())
            for load in self.loads
        )

    def length_factor(self, axis: str) -> tuple[str, float] | None:
        """The key and value of the typed factor for "x", "y" or "z"."""
        factors = ((key, getattr(self, key, None)) for key in (f"K{axis}", "K"))
        return next(((key, value) for key, value in factors if value), None)

    def effective_length(self, axis: str) -> float | None:
        """As typed, by a length or by a factor."""
        typed: Quantity | None = getattr(self, f"Lc{axis}")
        if typed or not (factor := self.length_factor(axis)):
            return typed.value if typed else None
        return (max(factor[1], 1.0) if axis == "z" else factor[1]) * self.length.value

    @staticmethod
    def along(position: Quantity) -> float | None:
        return position.value if position.unit == "in" else None

    def _minor_axis_findings(self) -> Findings:
        keys = self.given("tilt", "ends_y", "supports_y")
        for key in () if self.loads else keys:
            yield (key,), "this key needs [[loads]]. With given forces, type My"
        if self.tilt and self.is_column:
            yield ("tilt",), 'a column stands upright. Remove this key, and give a load axis = "y"'
        if self.tilt and self.tilt.value > math.pi / 2 + 1e-9:
            yield ("tilt",), 'this is past level. Type an angle up to "90 deg"'
        if self.ends_y and [end == "free" for end in self.ends_y] != [end == "free" for end in self.ends]:
            yield ("ends_y",), 'an end is free about both axes or neither. Type "free" where ends has it'
        if self.slab:
            remedy = "a slab holds this beam sideways, so it takes no load about y. Remove this key"
            yield from (((key,), remedy) for key in keys)
            for index, load in enumerate(self.loads):
                if load.axis == "y" or any(each.endswith("_y") for each in load.transfer.values()):
                    yield ("loads", index, "axis" if load.axis == "y" else "transfer"), remedy

    def _rise_findings(self, rise: Quantity) -> Findings:
        is_axial = all(load.compression or load.tension or load.is_only_axial for load in self.loads)
        is_strut = self.ends == ("pinned", "pinned") and not (self.is_column or self.supports or self.slab)
        if not (self.loads and is_axial and is_strut):
            yield ("rise",), "this key is for a pin-ended brace whose [[loads]] are all axial. Remove it"
        elif rise.value >= self.length.value:
            yield ("rise",), f'this must be less than the length along the brace, "{self.length.typed}"'

    def findings(self) -> Findings:
        yield from super().findings()
        yield from load_findings(
            self.loads, (*ACTIONS, "eccentricity", "bearing", "hung", "axis"), self.length.value, self.along
        )
        yield from stud_findings(self.slab, self.studs, self.length.value)
        if self.Lb and self.braces:
            yield ("braces",), "this member already has Lb. Keep one of the two"
        yield from self._minor_axis_findings()
        if self.rise:
            yield from self._rise_findings(self.rise)
        for key in ("supports", "supports_y", "braces", "twist_restraints"):
            for index, position in enumerate(getattr(self, key)):
                if position.unit != "in":
                    yield (key, index), 'an angle needs a circular member. Type a length, as in "7.5 ft"'
                elif position.value > self.length.value * (1 + POSITION_TOLERANCE):
                    remedy = f'The length is "{self.length.typed}"; measure from the left end'
                    yield (key, index), f'"{position.typed}" is past the end. {remedy}'
        tolerance = POSITION_TOLERANCE * self.length.value
        for key in () if self.loads else self.given("supports", "twist_restraints"):
            yield (key,), "this key needs [[loads]]. With given forces, type the governing length as Lb"
        for index, support in enumerate(self.supports):
            if (
                support.unit == "in"
                and min(support.value, abs(self.length.value - support.value)) <= tolerance
            ):
                yield ("supports", index), "this is an end. List only the supports between the ends; see ends"
        for factor in self.given(*_SET_BY):
            for key in self.given(*_SET_BY[factor]):
                yield (key,), f"this member already has {factor}. Keep one of the two"
            if self.supports:
                yield (
                    (factor,),
                    "with supports there is no one length to multiply. Type Lcx, Lcy and Lcz instead",
                )
        if self.sagging_only and (self.loads or any(f.Mx and f.Mx.value < 0 for f in self.forces)):
            yield ("sagging_only",), "the signs of these moments are known, and are used. Remove this key"
        if self.partial_snow is not None and not (self.supports or any(e.is_one_sided for e in self.loads)):
            yield (
                ("partial_snow",),
                "this member has one span, and no load on one side of it. Remove this key",
            )
        if "fixed" in self.ends and self.is_twisted and self.section.warps and not self.given("warping"):
            yield (
                ("warping",),
                "an end is fixed and there is torsion, so this key is required. Say whether the flanges "
                'can warp at each end, as in warping = ["fixed", "free"]',
            )
