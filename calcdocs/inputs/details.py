"""The keys that say how a straight member is placed, stiffened, held and braced."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field, StrictBool, StrictInt

from calcdocs.inputs.ends import Count, TensionEnd
from calcdocs.inputs.fields import AnySpelling, Findings, Length, Model, Stress, number, quantity
from calcdocs.inputs.member import SteelMember
from calcdocs.inputs.steel import MaterialKey
from calcdocs.sections import Family, Section
from calcdocs.sections.detailing import Connectors, Detailing
from calcdocs.trace import Quantity

UpOrDown = Annotated[Literal["up", "down"], AnySpelling]


class Plates(Model):
    b: Length = Field(description="Width of each plate, from the face of the web")
    t: Length = Field(description="Thickness")


class Stiffener(Plates):
    pair: StrictBool = Field(False, description="Whether there is a plate on each side of the web")


class WebStiffeners(Stiffener):
    material: MaterialKey | None = Field(None, description="Default: A36")


class BearingStiffeners(Plates):
    clip: Length = Field(description="Width that is cut from each plate to clear the fillet")
    material: MaterialKey | None = Field(None, description="Default: A36")

    def findings(self) -> Findings:
        if self.clip.value >= self.b.value:
            yield ("clip",), "the clip leaves nothing to bear. Type less than b"


class WebWeld(Model):
    size: Length = Field(description="Of the fillet on each side of the web")
    length: Length | None = Field(None, description="Of each intermittent weld; default: continuous")
    spacing: Length | None = Field(None, description="Of intermittent welds, center to center")
    FEXX: Stress | None = Field(None, description="Strength of the filler metal; default 70 ksi")

    def findings(self) -> Findings:
        if bool(self.length) != bool(self.spacing):
            yield ("spacing" if self.length else "length",), "intermittent welds need both length and spacing"
        elif self.length and self.spacing and self.length.value > self.spacing.value:
            yield ("spacing",), "this is less than the length of a weld. Type it center to center"


class FlangeHoles(Model):
    count: Count = Field(description="Standard holes across each flange")
    diameter: Length = Field(description="Of the bolts")


class Braces(Model):
    type: Annotated[Literal["point", "panel", "torsional"], AnySpelling] = Field(
        "point", description="As in Appendix 6"
    )
    strength: Annotated[Quantity, *quantity("kip", "kip-in")] | None = Field(
        None, description="Available strength of each brace: a force, or a moment if torsional"
    )
    stiffness: Annotated[Quantity, *quantity("kip/in", "kip-in/rad")] | None = Field(
        None, description="Of each brace, with its connections and anchorage"
    )
    members: Count = Field(1, description="Like members that lean on the same braces")
    Cd: Annotated[float, *number(1, 2)] | None = Field(None, description="Default: 2 in double curvature")
    longest_length: StrictBool = Field(
        False, description="Takes the stiffness at the longest unbraced length that the member could have"
    )
    stiffener: Stiffener | None = Field(None, description="Of the web, at each torsional brace")
    full_depth: StrictBool = Field(False, description="Whether a torsional brace holds both flanges")

    def findings(self) -> Findings:
        is_torsional = self.type == "torsional"
        examples = ("10 kip-ft", "5000 kip-in/rad") if is_torsional else ("5 kip", "50 kip/in")
        for key, example in zip(("strength", "stiffness"), examples, strict=True):
            given = getattr(self, key)
            if given and given.unit.startswith("kip-in") != is_torsional:
                yield (key,), f'this unit does not suit a {self.type} brace. Type it as in "{example}"'
        for key in (
            self.given("Cd", "longest_length") if is_torsional else self.given("stiffener", "full_depth")
        ):
            yield (key,), f"this key does not go with a {self.type} brace. Remove it"


def _is(family: Family) -> Callable[[Section], bool]:
    return lambda section: section.family is family


# The sections that keys are for.
_SUITS: tuple[tuple[str, Callable[[Section], bool], str], ...] = (
    ("stem", lambda section: section.has_stem, "a tee or a double angle"),
    (
        "long_leg vertical_leg attached_leg truss load_offset braced_at_peak",
        _is(Family.ANGLE),
        "a single angle",
    ),
    ("bearing_welded", _is(Family.RECTANGULAR_HSS), "a rectangular HSS"),
    ("connectors connector_type", _is(Family.DOUBLE_ANGLE), "a double angle"),
    ("web_weld", lambda section: section.is_plate_girder, "a plate girder"),
    (
        "stiffener_spacing bearing_stiffeners flange_restrained flange_holes",
        lambda section: section.is_flanged,
        "an I-shape or a channel",
    ),
)


class DetailedMember(SteelMember):
    length: Length = Field(description="Between the ends", examples=['"15 ft"'])
    stem: UpOrDown | None = Field(None, description="Which way a tee's stem, or a pair's backs, point")
    vertical_leg: UpOrDown | None = Field(None, description="Which way an angle's vertical leg points")
    long_leg: Annotated[Literal["vertical", "horizontal"], AnySpelling] = Field(
        "vertical", description="How an angle is placed"
    )
    attached_leg: Annotated[Literal["long", "short", "both"], AnySpelling] | None = Field(
        None, description="The leg through which an angle is loaded"
    )
    truss: Annotated[Literal["planar", "space"], AnySpelling] = Field(
        "planar", description='"space" for a web member of a box or space truss (Section E5)'
    )
    load_offset: Length | None = Field(
        None, description="From the attached leg's face to the middle of the gusset; default 0.75 t"
    )
    braced_at_peak: StrictBool = Field(
        False, description="Whether an equal-leg angle is held against twist at its largest moment"
    )
    connectors: Annotated[StrictInt, Field(ge=0, le=200)] | None = Field(
        None, description="Of a double angle, evenly spaced between the ends"
    )
    connector_type: Annotated[Literal["snug-tight", "pretensioned", "welded"], AnySpelling] = Field(
        "snug-tight", description="Of those connectors"
    )
    stiffener_spacing: Length | None = Field(None, description="Clear, between transverse stiffeners")
    end_panel: Length | None = Field(None, description="From a support to its first stiffener")
    stiffened_length: Length | None = Field(
        None, description="With loads: how far from each support the stiffeners run; default: all along"
    )
    tension_field: StrictBool = Field(False, description="Whether stiffened panels count on a tension field")
    interior_panel: StrictBool = Field(
        False, description="With tension_field and a typed V: whether V acts in an interior panel"
    )
    stiffeners: WebStiffeners | None = Field(None, description="The size of the transverse stiffeners")
    bearing: Length | None = Field(None, description="Length of bearing at the supports")
    bearing_welded: StrictBool = Field(
        False, description="On a rectangular HSS: whether each bearing is welded across its whole width"
    )
    bearing_stiffeners: BearingStiffeners | None = Field(
        None, description="A full-depth pair at each support, and under each load that has a bearing"
    )
    flange_restrained: StrictBool | None = Field(
        None, description="Whether a load that bears on the flange holds it against rotation"
    )
    web_weld: WebWeld | None = Field(None, description="The welds between a girder's flanges and its web")
    flange_holes: FlangeHoles | None = Field(None, description="Taken where the moment is largest")
    end: TensionEnd | None = Field(None, description="Bolts, welds or a pin, which give An and U")
    bracing: Braces | None = Field(None, description="The braces that the member relies on")
    interaction: Annotated[Literal["forces", "stresses"], AnySpelling] = Field(
        "forces", description='"stresses" checks Section H2 as well as Section H1'
    )

    @property
    def as_built(self) -> Section:
        spacings = [each for each in (self.stiffener_spacing, self.end_panel) if each]
        detailing = Detailing(
            is_inverted=self.stem == "up" or self.vertical_leg == "down",
            connectors=Connectors(self.length, self.connectors, self.connector_type),
            stiffener_spacing=(
                None if self.stiffened_length else max(spacings, key=lambda a: a.value, default=None)
            ),
            is_braced_at_peak=self.braced_at_peak,
            is_turned=self.long_leg == "horizontal",
        )
        return replace(self.section, detailing=detailing)

    def findings(self) -> Findings:
        yield from super().findings()
        for keys, suits, sections in _SUITS:
            for key in () if suits(self.section) else self.given(*keys.split()):
                yield (key,), f"this key is for {sections}, and this is a {self.section.family}. Remove it"
        for key in self.given(
            "end_panel", "stiffened_length", "tension_field", "interior_panel", "stiffeners"
        ):
            if getattr(self, key) and not self.stiffener_spacing:
                yield (
                    (key,),
                    'this key needs stiffeners. Add their spacing, as in stiffener_spacing = "60 in"',
                )
        if self.interior_panel and (self.loads or self.forces_from or self.end_panel):
            yield ("interior_panel",), "this key places a typed V, where there is no end_panel. Remove it"
        if self.stiffened_length and not self.loads:
            yield ("stiffened_length",), "this key needs [[loads]], which say where the shear is. Remove it"
        for index, load in enumerate(self.loads):
            if load.hung and not load.bearing:
                yield (
                    ("loads", index, "hung"),
                    'give the thickness of the hanger too, as in bearing = "1/2 in"',
                )
        if self.bearing_stiffeners and self.section.family is Family.CHANNEL:
            yield ("bearing_stiffeners",), "a channel has room for a plate on one side only. Remove this key"
        if self.bracing and self.bracing.type == "torsional" and not self.section.is_flanged:
            yield ("bracing", "type"), 'torsional bracing is for an I-shape or a channel. Type "point"'
        if self.end:
            yield from ((("end", *path), message) for path, message in self.end.misfits(self.section))
            for key in self.given("An", "U"):
                yield (key,), "this member has an [end], which gives An and U. Keep one of the two"
