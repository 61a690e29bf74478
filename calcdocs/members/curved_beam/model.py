"""`kind = "curved-beam"`."""

import math
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from calcdocs.inputs import limits
from calcdocs.inputs.demand import POSITION_TOLERANCE
from calcdocs.inputs.fields import (
    Angle,
    AnySpelling,
    BothEnds,
    End,
    Findings,
    Force,
    GradientFactor,
    Length,
    Moment,
    Position,
    Warping,
    custom,
    quantity,
    read_position,
)
from calcdocs.inputs.load_fit import load_findings
from calcdocs.inputs.load_height import LoadHeight
from calcdocs.inputs.member import SteelMember
from calcdocs.inputs.segments import SegmentForces, Segments, segment_count, segment_ends, segment_findings
from calcdocs.inputs.slab import Slab, Studs, stud_findings
from calcdocs.trace import Quantity

Solver = Literal["finite-element", "M/R", "eccentric-load"]
SignedStress = Annotated[Quantity, *quantity("ksi", sign="any")]
_LOAD_KEYS = ("point", "uniform", "torque", "uniform_torque", "moment", "eccentricity")
_WARPING_KEYS = ("flange_moment", "warping_stress", "st_venant_stress")


def _read_diaphragms(given: object) -> int | tuple[Quantity, ...]:
    count = len(given) if isinstance(given, list) else given
    if type(count) is not int or not 0 <= count <= limits.SEGMENTS:
        raise ValueError(f'type a count from 0 to {limits.SEGMENTS}, or their places: ["20 deg", "40 deg"]')
    return tuple(map(read_position, given)) if isinstance(given, list) else count


def _dump_diaphragms(given: int | tuple[Quantity, ...]) -> object:
    return given if isinstance(given, int) else [{place.unit: place.value} for place in given]


_COUNT_OR_PLACES = {
    "anyOf": [
        {"type": "integer", "minimum": 0, "maximum": limits.SEGMENTS},
        {"type": "array", "items": {"type": "string"}, "maxItems": limits.SEGMENTS},
    ]
}
Diaphragms = Annotated[
    int | tuple[Quantity, ...], *custom(_read_diaphragms, _COUNT_OR_PLACES, _dump_diaphragms)
]


class CurvedBeamForces(SegmentForces):
    Mx: Moment | None = Field(None, description="Largest moment in the segment; with a slab, sagging is +")
    V: Force | None = Field(None, description="Largest shear in the segment")
    T: Moment | None = Field(None, description="Largest torque in the segment")
    flange_moment: Moment | None = Field(
        None, description="I-shapes, channels: largest sideways moment in one flange"
    )
    warping_stress: SignedStress | None = Field(
        None, description="I-shapes, channels: in place of flange_moment"
    )
    st_venant_stress: SignedStress | None = Field(
        None, description="I-shapes, channels: largest St Venant shear"
    )
    Cb: GradientFactor | None = Field(None, description="C_b of the equivalent straight segment; default 1")


class CurvedBeamMember(SteelMember):
    radius: Length = Field(description="In plan, to the centroid", examples=['"30 ft"'])
    angle: Angle = Field(description="Subtended by the whole member", examples=['"45 deg"'])
    ends: BothEnds[End] = Field(
        ("pinned", "pinned"), description="In bending; twist is held at each end that is not free"
    )
    warping: BothEnds[Warping] = Field(
        ("free", "free"), description="Must be stated for an I-shape or a channel with a fixed end"
    )
    segments: Segments = Field(
        1, description="Equal arcs between twist restraints, or a list of angles or arc lengths"
    )
    supports: tuple[Position, ...] = Field(
        (), max_length=limits.SEGMENTS, description="Interior supports, which hold deflection and twist"
    )
    Cb: GradientFactor | None = Field(
        None, description="Of the equivalent straight segment; default: from the diagram, or 1 with forces"
    )
    load_height: LoadHeight | None = Field(
        None, description='"top", "shear-center", "bottom" or a length above the shear center'
    )
    partial_snow: StrictBool | None = Field(
        None, description="Whether case S is also halved span by span, and side by side; default: tried"
    )
    diaphragms: Diaphragms | None = Field(
        None, description="In a rectangular tube, between its ends: a count or their places; default: none"
    )
    solver: Annotated[Solver, AnySpelling] = Field("finite-element", description="How the loads are analyzed")
    torsion: Annotated[Literal["elastic", "isolated-flange"], AnySpelling] = Field(
        "elastic", description="How the warping of an I-shape is checked"
    )
    interaction: Annotated[Literal["forces", "stresses"], AnySpelling] = Field(
        "forces", description="How the interaction of a closed section is written; the ratio is the same"
    )
    slab: Slab | None = Field(None, description="Makes an I-shape composite")
    studs: Studs | None = Field(None, description="Headed stud anchors")
    forces: tuple[CurvedBeamForces, ...] = Field(
        (), max_length=limits.FORCES, description="Required strengths"
    )

    @property
    def length(self) -> float:
        return self.radius.value * self.angle.value

    def along(self, position: Quantity) -> float:
        return position.value if position.unit == "in" else position.value * self.radius.value

    @property
    def diaphragm_places(self) -> tuple[float, ...]:
        """Along the arc, in order."""
        given = self.diaphragms or ()
        if isinstance(given, int):
            return tuple(self.length * n / (given + 1) for n in range(1, given + 1))
        return tuple(sorted(set(map(self.along, given))))

    def findings(self) -> Findings:
        yield from super().findings()
        if not math.radians(0.01) <= self.angle.value <= math.tau * (1 + 1e-12):
            yield ("angle",), f'"{self.angle.typed}" is out of range. Type an angle from 0.01 to 360 deg'
            return
        if not limits.SHORTEST_LENGTH <= self.length <= limits.LONGEST_LENGTH:
            yield ("radius",), f"this makes the member {self.length:.3g} in. long. Check it and the angle"
            return
        yield from segment_findings(self.segments, self.length, self.along)
        yield from load_findings(self.loads, _LOAD_KEYS, self.length, self.along)
        yield from self._support_findings()
        yield from self._diaphragm_findings()
        yield from self._method_findings()
        yield from self._force_findings()
        yield from self._slab_findings()

    def _slab_findings(self) -> Findings:
        slab = self.slab
        yield from stud_findings(slab, self.studs, self.length)
        if slab and slab.wet_deflection:
            yield (
                ("slab", "wet_deflection"),
                "this limit is for straight beams. Remove it, and use limits.deflection",
            )
        if slab and self.studs and not (slab.anchors or self.loads):
            yield (
                ("slab", "anchors"),
                "given forces do not say how many studs lie between the largest moment and zero moment. "
                'Add their strength, as in anchors = "386 kip"',
            )

    def _support_findings(self) -> Findings:
        tolerance = POSITION_TOLERANCE * self.length
        restraints = segment_ends(self.segments, self.length, self.along)
        for index, support in enumerate(self.supports):
            at = self.along(support)
            if not tolerance < at < self.length - tolerance:
                remedy = f'The angle is "{self.angle.typed}"; describe the ends with the key ends'
                yield ("supports", index), f'"{support.typed}" is not between the ends. {remedy}'
            elif not self.loads and all(abs(at - end) > tolerance for end in restraints):
                remedy = "With given forces, make segments end at every support"
                yield ("supports", index), f'no segment ends at "{support.typed}". {remedy}'

    def _diaphragm_findings(self) -> Findings:
        tolerance = POSITION_TOLERANCE * self.length
        if self.diaphragms and (self.section.is_round or not self.section.is_closed):
            yield ("diaphragms",), "only a rectangular tube or a box has diaphragms. Remove this key"
        for index, place in enumerate(self.diaphragms if isinstance(self.diaphragms, tuple) else ()):
            if not tolerance < self.along(place) < self.length - tolerance:
                remedy = f'The angle is "{self.angle.typed}"; list only the plates inside the tube'
                yield ("diaphragms", index), f'"{place.typed}" is not between the ends. {remedy}'

    def _method_findings(self) -> Findings:
        if self.partial_snow is not None and not (self.supports or any(e.is_one_sided for e in self.loads)):
            yield (
                ("partial_snow",),
                "this member has one span, and no load on one side of it. Remove this key",
            )
        if "fixed" in self.ends and self.section.is_flanged and self.loads and not self.given("warping"):
            yield (
                ("warping",),
                "an end is fixed and a curved beam has torsion, so this key is required. Say whether the "
                'flanges can warp at each end, as in warping = ["fixed", "free"]',
            )
        if self.solver != "finite-element" and not self.loads:
            yield ("solver",), "a solver needs [[loads]]. With given forces, remove this key"
        if self.slab and self.torsion == "isolated-flange":
            yield (
                ("torsion",),
                "a composite beam is checked by the elastic method. Remove this key, or [slab]",
            )
        if self.slab and self.forces_from:
            yield (
                ("slab",),
                "a force table is read without signs, so sagging cannot be told from hogging. "
                "Type the forces as [[forces]], or remove [slab] to check the bare steel",
            )

    def _force_findings(self) -> Findings:
        count = segment_count(self.segments)
        for index, entry in enumerate(self.forces):
            yield from entry.placement_findings(index, count)
            for key in entry.given(*_WARPING_KEYS) if self.section.is_closed or self.section.is_bar else ():
                yield (
                    ("forces", index, key),
                    "this key is for I-shapes and channels. On a tube or a bar, give T",
                )
