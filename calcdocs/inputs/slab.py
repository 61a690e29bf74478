"""The keys of a composite beam of any kind: `[slab]`, `[studs]` and camber."""

from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import Field, StrictBool

from calcdocs.inputs import limits
from calcdocs.inputs.fields import (
    AnySpelling,
    Findings,
    Length,
    Model,
    Strength,
    Stress,
    custom,
    quantity,
    read_quantity,
)
from calcdocs.inputs.member import DeflectionLimit, SteelMember
from calcdocs.trace import Quantity

MOST_STUDS = 2_000
_STUD_RANGE = (40, 150)  # ksi


def _read_spacing(given: object) -> tuple[Quantity, ...]:
    sides = given if isinstance(given, list) else [given]
    if len(sides) not in (1, 2):
        raise ValueError('this takes one spacing, or one for each side, as in ["8 ft", "10 ft"]')
    return tuple(read_quantity(side, "in", sign="positive") for side in sides)


def _read_count(given: object) -> tuple[int, ...]:
    counts: list[Any] = given if isinstance(given, list) else [given]
    if not all(type(count) is int and count >= 0 for count in counts) or not 0 < sum(counts) <= MOST_STUDS:
        raise ValueError(
            f"this takes 1 to {MOST_STUDS:,} studs in all. Type a whole number, as in 44, "
            "or one for each stretch between point loads, as in [26, 3, 26]"
        )
    return tuple(counts)


def _one_or_more(kind: str) -> dict[str, object]:
    return {"anyOf": [{"type": kind}, {"type": "array", "items": {"type": kind}}]}


Spacing = Annotated[tuple[Quantity, ...], *custom(_read_spacing, _one_or_more("string"))]
Counts = Annotated[tuple[int, ...], *custom(_read_count, _one_or_more("integer"))]
Density = Annotated[Quantity, *quantity("kip/in^3")]
Camber = Annotated[Quantity, *quantity("in", sign="not negative")]
MomentSize = Annotated[Quantity, *quantity("kip-in")]


class Slab(Model):
    thickness: Length = Field(description="Of the concrete above any deck ribs", examples=['"4.5 in"'])
    effective_width: Length | None = Field(None, description="In place of spacing; held to Section I3.1a")
    spacing: Spacing | None = Field(None, description="To the next beams; or [left, right]")
    edge: Length | None = Field(None, description="On an edge beam: from its centerline to the slab's edge")
    fc: Stress = Field(description="Specified compressive strength", examples=['"4 ksi"'])
    density: Density | None = Field(None, description="Of the concrete; default 145 pcf")
    Ec: Stress | None = Field(None, description="Modulus of elasticity; default: from fc and density")
    rib_height: Length | None = Field(None, description="Of the deck; default: a solid slab")
    rib_width: Length | None = Field(None, description="Average width of a concrete rib or haunch")
    rib_spacing: Length | None = Field(None, description="From rib to rib; default 12 in")
    ribs: Annotated[Literal["perpendicular", "parallel"], AnySpelling] = Field(
        "perpendicular", description="To the beam"
    )
    shored: StrictBool = Field(False, description="Whether shores carry the beam until the concrete hardens")
    wet_deflection: DeflectionLimit | None = Field(
        None, description='Limit for the bare steel under case D, less camber: "L/360" or a length'
    )
    anchors: Strength | None = Field(
        None, description="Sum of Q_n from zero to largest moment; in place of a count of studs"
    )
    anchors_spread: StrictBool | None = Field(
        None, description="Whether those anchors are spread evenly up to the largest moment; default: tried"
    )

    @property
    def deck(self) -> Literal["perpendicular", "parallel"] | None:
        """The way that the ribs run; None for a solid slab."""
        return self.ribs if self.rib_height else None

    def findings(self) -> Findings:
        if not (self.spacing or self.effective_width):
            yield ("spacing",), 'this key is required. Add spacing = "10 ft", or effective_width'
        for key in self.given("spacing", "edge") if self.effective_width else ():
            yield (key,), "this slab already has effective_width. Keep one of the two"
        if self.edge and self.spacing and len(self.spacing) > 1:
            yield ("spacing",), "an edge beam has a neighbor on one side only. Type one spacing"
        if not self.rib_height and (of_deck := self.given("ribs", "rib_width", "rib_spacing")):
            yield ("rib_height",), f'{of_deck[0]} describes a deck. Add its height, as in rib_height = "3 in"'
        if self.anchors_spread is not None and not self.anchors:
            yield ("anchors_spread",), "this key describes anchors, and there are none. Remove it"
        if self.shored and self.wet_deflection:
            yield ("wet_deflection",), "shores carry the wet concrete. Remove this key, or shored"


class Studs(Model):
    diameter: Length = Field(description="Of the shank", examples=['"3/4 in"'])
    count: Counts | None = Field(
        None, description="On the whole member; or a list, for the stretches between point loads"
    )
    zones: tuple[Length, ...] = Field(
        (), max_length=limits.SEGMENTS, description="Where those stretches meet; default: at the point loads"
    )
    spacing: Length | None = Field(None, description="Along the beam; in place of count")
    per_rib: Literal[1, 2, 3] = Field(1, description="Studs in a rib, or in a row across the flange")
    position: Annotated[Literal["weak", "strong"], AnySpelling] = Field(
        "weak", description='In a rib that crosses the beam: "strong" where e_mid-ht is 2 in. or more'
    )
    over_web: StrictBool | None = Field(None, description="Whether single studs are welded over the web")
    length: Length | None = Field(None, description="After welding, to the top of the head")
    Fu: Stress | None = Field(None, description="Tensile strength; default 65 ksi")
    head_diameter: Length | None = Field(None, description="For bracing a collector: of the head")
    height: Length | None = Field(None, description="For bracing a collector: to the underside of the head")

    def findings(self) -> Findings:
        if self.head_diameter and self.head_diameter.value <= self.diameter.value:
            yield ("head_diameter",), "the head must be wider than the shank. Check both diameters"
        yield from range_findings("Fu", self.Fu, *_STUD_RANGE)
        if self.count and self.spacing:
            yield ("spacing",), "these studs already have a count. Keep one of the two"
        if self.zones and len(self.count or ()) != len(self.zones) + 1:
            yield ("count",), f"zones makes {len(self.zones) + 1} stretches. Type a list of as many counts"
        if any(left.value >= right.value for left, right in pairwise(self.zones)):
            yield ("zones",), "these are out of order. List them from the left end"


def range_findings(key: str, stress: Quantity | None, low: float, high: float) -> Findings:
    if stress and not low <= stress.value <= high:
        yield (key,), f'"{stress.typed}" is outside {low} to {high} ksi. Check the number and its unit'


def stud_findings(slab: Slab | None, studs: Studs | None, length: float) -> Findings:
    if studs and not slab:
        yield ("studs",), "studs need a slab. Add [slab], or remove [studs]"
    if studs and slab and slab.deck == "parallel" and not slab.rib_width:
        yield ("slab", "rib_width"), 'studs along a rib need its width. Add it, as in rib_width = "6 in"'
    if studs and studs.zones and studs.zones[-1].value >= length:
        yield ("studs", "zones"), f'"{studs.zones[-1].typed}" is not between the ends. Measure from the left'


class CompositeKeys(SteelMember):
    """For the straight kinds."""

    slab: Slab | None = Field(None, description="Makes an I-shape composite")
    studs: Studs | None = Field(None, description="Headed stud anchors")
    camber: Camber | None = Field(None, description="Upward, at mid-length; counted on a composite beam")
    construction_moment: MomentSize | None = Field(
        None, description="With a slab and given forces: required strength before the concrete hardens"
    )

    def findings(self) -> Findings:
        yield from super().findings()
        has_cases = any(load.case != "combined" for load in self.loads)
        if self.construction_moment and (has_cases or not self.slab or self.slab.shored):
            yield (
                ("construction_moment",),
                "this key is for an unshored [slab] whose loads are combined already. Remove it",
            )
