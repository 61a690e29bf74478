"""`kind = "arch"`."""

import math
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from calcdocs.inputs import limits
from calcdocs.inputs.fields import (
    Angle,
    AnySpelling,
    Area,
    Findings,
    Force,
    GradientFactor,
    Length,
    Moment,
    Offset,
    custom,
    quantity,
)
from calcdocs.inputs.load_fit import load_findings
from calcdocs.inputs.load_height import LoadHeight
from calcdocs.inputs.member import SteelMember
from calcdocs.inputs.segments import SegmentForces, Segments, segment_count, segment_findings
from calcdocs.inputs.steel import MaterialKey
from calcdocs.standards.dg33 import arch_geometry
from calcdocs.trace import Quantity

_RISE_TO_SPAN = (0.001, 5)
_LOAD_KEYS = ("point", "uniform", "over", "direction")

End = Literal["pinned", "fixed"]
_ENDS: dict[str, End] = {"pinned": "pinned", "fixed": "fixed"}


def _read_ends(given: object) -> End | tuple[End, End]:
    """Like ends are one word, however they are typed."""
    words = [str(word).strip().lower() for word in (given if isinstance(given, list) else [given] * 2)]
    if len(words) != 2 or not set(words) <= _ENDS.keys():
        raise ValueError('type "pinned" or "fixed", or the left and the right, as in ["fixed", "pinned"]')
    left, right = (_ENDS[word] for word in words)
    return left if left == right else (left, right)


_END = {"enum": list(_ENDS)}
Ends = Annotated[
    End | tuple[End, End],
    *custom(_read_ends, {"anyOf": [_END, {"type": "array", "items": _END, "minItems": 2, "maxItems": 2}]}),
]
Stiffness = Annotated[Quantity, *quantity("kip/in")]


class ArchForces(SegmentForces):
    M_opening: Moment | None = Field(None, description="Moment that flattens the curve")
    M_closing: Moment | None = Field(None, description="Moment that tightens the curve")
    V: Force | None = Field(None, description="Shear in the plane of the arch")
    Cb: GradientFactor | None = Field(None, description="C_b of the equivalent straight segment; default 1")


class ArchMember(SteelMember):
    form: Annotated[Literal["circular", "parabolic"], AnySpelling] = Field(
        "circular", description="The curve of the axis"
    )
    radius: Length | None = Field(None, description="To the centroid; goes with angle")
    angle: Angle | None = Field(None, description="Subtended by the whole arch")
    span: Length | None = Field(None, description="Between the supports; goes with rise")
    rise: Length | None = Field(None, description="From the supports to the crown")
    ends: Ends = Field("pinned", description="In the plane of the arch: both supports, or left and right")
    out_of_plane: Annotated[End, AnySpelling] = Field(
        "pinned", description="fixed: the bases are clamped out of the plane of the arch"
    )
    tie: Area | None = Field(None, description="The area of a tie between the supports; one support slides")
    tie_material: MaterialKey | None = Field(None, description="A grade, or Fy and Fu; default A36")
    support_stiffness: Stiffness | None = Field(
        None, description="The thrust that spreads the supports by a unit length"
    )
    spread: Length | None = Field(None, description="A spread of the supports that is imposed on the arch")
    load_height: LoadHeight | None = Field(
        None, description='With loads: "top", "shear-center", "bottom", or a length above the shear center'
    )
    unbalanced_snow: StrictBool | None = Field(
        None, description="Whether case S is also placed with half of it on either half of the arch"
    )
    partial_live: StrictBool | None = Field(
        None, description="Whether cases L and Lr are also placed on either half of the arch alone"
    )
    segments: Segments = Field(1, description="Equal arcs between braces, or a list of angles or arc lengths")
    bent: Annotated[Literal["hard-way", "easy-way"], AnySpelling] = Field(
        "hard-way", description="hard-way: curved about the major axis"
    )
    deflection: Offset | None = Field(
        None, description="With given forces: first-order, under LRFD loads or 1.6 times ASD loads"
    )
    forces: tuple[ArchForces, ...] = Field((), max_length=limits.FORCES, description="Required strengths")

    def findings(self) -> Findings:
        yield from super().findings()
        if self.deflection and self.loads:
            yield ("deflection",), "calcdocs finds the deflection from [[loads]]. Remove this key"
        for key in () if self.loads else self.given("load_height", "unbalanced_snow", "partial_live"):
            yield (key,), "this key goes with [[loads]]. Remove it"
        if self.tie and self.support_stiffness:
            yield ("support_stiffness",), "the tie gives the stiffness already. Keep one of the two"
        if self.tie_material and not self.tie:
            yield ("tie_material",), 'there is no tie. Add its area, as in tie = "5.5 in^2"'
        count = segment_count(self.segments)
        for index, entry in enumerate(self.forces):
            yield from entry.placement_findings(index, count)
        if faults := list(self._geometry_findings()):
            yield from faults
            return
        span, length = self.dimensions["L_s"], self.dimensions["L_d"]

        if self.spread and self.spread.value > span / 10:
            yield ("spread",), "this is more than a tenth of the span. Check the number and its unit"

        def across(position: Quantity) -> float | None:
            # Only the order of positions matters here, so a share of the span stands in for the arc.
            return position.value / span * length if position.unit == "in" else self.along(position)

        yield from segment_findings(self.segments, length, self.along)
        yield from load_findings(self.loads, _LOAD_KEYS, length, self.along, across)

    def whole_length(self, over: str = "arc") -> float | None:
        if any(self._geometry_findings()):
            return None
        return self.dimensions["L_s" if over == "plan" else "L_d"]

    @property
    def is_clamped(self) -> bool:
        return self.out_of_plane == "fixed"

    @property
    def both_ends(self) -> tuple[End, End]:
        return (self.ends, self.ends) if isinstance(self.ends, str) else self.ends

    @property
    def end_conditions(self) -> tuple[str, ...]:
        return self.both_ends

    @property
    def weaker_end(self) -> End:
        """The tables are for like ends. Pinned ones give the longer buckling length."""
        return "pinned" if "pinned" in self.both_ends else "fixed"

    @property
    def stiffer_end(self) -> End:
        """Fixed ends snap through the sooner."""
        return "fixed" if "fixed" in self.both_ends else "pinned"

    def along(self, position: Quantity) -> float | None:
        """The arc length to a position; None for an angle on a parabola."""
        if position.unit == "in":
            return position.value
        return position.value * self.dimensions["R"] if self.form == "circular" else None

    def _geometry_findings(self) -> Findings:
        circle, chord = self.given("radius", "angle"), self.given("span", "rise")
        if circle and (chord or self.form == "parabolic"):
            yield (
                (circle[0],),
                "give radius and angle for a circle, or span and rise for either form; not both",
            )
            return
        keys = ("span", "rise") if chord or self.form == "parabolic" else ("radius", "angle")
        for key in keys:
            if getattr(self, key) is None:
                yield (key,), f"this key is required. Give {' and '.join(keys)}, each with its unit"
        if self.angle and not math.radians(0.5) <= self.angle.value <= math.radians(335):
            yield ("angle",), f'"{self.angle.typed}" is not an arch. Type an angle from 0.5 to 335 deg'
        least, most = _RISE_TO_SPAN
        if self.span and self.rise and not least <= self.rise.value / self.span.value <= most:
            yield ("rise",), f"this is not an arch. Type a rise of {least} to {most} times the span"

    @property
    def typed_dimensions(self) -> dict[str, Quantity]:
        sizes = {"R": self.radius, "theta": self.angle, "L_s": self.span, "H": self.rise}
        return {symbol: size for symbol, size in sizes.items() if size}

    @property
    def dimensions(self) -> dict[str, float]:
        typed = {symbol: size.value for symbol, size in self.typed_dimensions.items()}
        return arch_geometry.dimensions(self.form, **typed)
