"""The doubts that only an analysis of the loads can raise."""

from dataclasses import replace

from calcdocs.analysis.buckling.in_plane import effective_length
from calcdocs.members.shared.beams.analysis import BeamAnalysis
from calcdocs.members.shared.beams.buckling import LateralBuckling
from calcdocs.members.shared.beams.doubts import (
    doubt_moment_factor,
    doubt_snow,
    offset_by,
    span_loads,
    without_eccentricity,
)
from calcdocs.members.shared.beams.load_height import doubt_load_height
from calcdocs.members.shared.beams.restraints import spaced
from calcdocs.members.shared.trials import as_typed
from calcdocs.members.straight import doubts
from calcdocs.members.straight.geometry import Geometry
from calcdocs.members.straight.model import StraightMember
from calcdocs.members.straight.restraints import restraints_of
from calcdocs.publications import AISC360
from calcdocs.standards import aisc360
from calcdocs.trace import Doubt, Quantity

# By axis: the check's id and title, what sets the least length, and the other remedy.
_EFFECTIVE_LENGTH = {
    "x": (
        "effective-length",
        "Effective length in the plane of bending",
        "the analyzed supports",
        "add the supports that shorten it",
    ),
    "y": (
        "effective-length-minor",
        "Effective length for bending about y",
        "the supports about y",
        "list the braces that take the loads in supports_y",
    ),
}


def raise_doubts(
    member: StraightMember, geometry: Geometry, analysis: BeamAnalysis, buckling: LateralBuckling | None
) -> None:
    if analysis.trace.is_trial:
        return
    if analysis.hogs:
        doubts.doubt_bottom_flange(member, analysis.steel, geometry)
    if buckling and _load_height_matters(member, geometry, buckling):
        doubt_load_height(analysis.trace)
    _doubt_eccentricity(member, geometry, analysis)
    doubt_snow(member.partial_snow, analysis)
    if compressed := [solved for solved in analysis.strength if solved.compression > 0]:
        if not geometry.overhang:
            doubt_moment_factor(member.Cm, analysis, compressed)
        _doubt_length_in_plane(member, geometry, analysis)


def _load_height_matters(member: StraightMember, geometry: Geometry, buckling: LateralBuckling) -> bool:
    """Commentary F1 names cantilevers and spans with no brace. Any other beam counts if it would buckle."""
    analysis, spans = buckling.analysis, geometry.spans
    if member.load_height or member.Lb == "continuous" or not span_loads(analysis):
        return False
    if geometry.overhang or not all(map(geometry.is_braced_in, spans.bays)):
        return True
    alpha = aisc360.alpha(analysis.steel.scratch()).value
    # The other doubts may be true as well, so the braces are taken on the top flange unless stated.
    adverse = Geometry(
        member.model_copy(update={"braced_at": member.braced_at or "top-flange"}), geometry.trace
    )
    on_top = LateralBuckling(analysis, replace(restraints_of(adverse, hogs=False), load_height="top"))
    return any(on_top.under(solved).factor <= alpha for solved in analysis.strength)


def _doubt_eccentricity(member: StraightMember, geometry: Geometry, analysis: BeamAnalysis) -> None:
    """A channel's shear center is outside it, so a load that bears on the channel twists it."""
    section = analysis.steel.section
    if not (section.warps and section.has_offset_shear_center) or member.Lb == "continuous":
        return
    unstated = without_eccentricity(member.loads, analysis)
    # A brace point of Chapter F holds the section against twist.
    holds = list(spaced(geometry.spans, member.Lb.value, "twist")) if member.Lb else []
    if not unstated or any(hold.end > hold.start for hold in holds):
        return
    braces = (*member.twist_restraints, *member.braces, *(Quantity(hold.start, "in") for hold in holds))
    changes: dict[str, object] = {"twist_restraints": braces}
    if geometry.overhang and not member.supports and not member.given("warping"):
        changes["warping"] = tuple("free" if end == "free" else "fixed" for end in member.ends)
    arm = analysis.steel.scratch()["E_o"].value
    analysis.trace.doubt(
        Doubt(
            "eccentricity",
            "Eccentricity of the loads",
            "the loads act in the plane of the web"
            + ", and the braces hold twist" * bool(holds or member.braces),
            [
                changes | {"loads": offset_by(offset, member.loads, unstated)}
                for offset in ((arm, -arm) if analysis.is_twisted else (arm,))
            ],
            f'Give each load eccentricity = "{as_typed(arm, member.length, small=True)}", or "0 in" if '
            "it passes through the shear center or the channel is held against twist where it acts.",
            AISC360.section("F1"),
        )
    )


def _doubt_length_in_plane(member: StraightMember, geometry: Geometry, analysis: BeamAnalysis) -> None:
    """A span that bends from end to end under its loads has no support within it to shorten Lcx."""
    is_bent = span_loads(analysis) or any(load.action == "moment" for load in analysis.loads)
    if is_bent and (member.supports or not geometry.overhang):
        doubt_effective_length(member, analysis)


def doubt_effective_length(member: StraightMember, analysis: BeamAnalysis) -> None:
    """If the one that is typed about the analysis's axis is less than its supports allow."""
    typed, spans, key = member.effective_length(analysis.axis), analysis.span, f"Lc{analysis.axis}"
    if not typed:
        return
    least = effective_length(spans.L.value, spans.ends, spans.supports)
    if typed < least * (1 - 0.005):
        check_id, title, supports, remedy = _EFFECTIVE_LENGTH[analysis.axis]
        shown = as_typed(least, member.length)
        analysis.trace.doubt(
            Doubt(
                check_id,
                title,
                f"{key} is {shown}, the least that {supports} allow",
                [{key: Quantity(least, "in")}],
                f'Type {key} = "{shown}", or {remedy}.',
                AISC360.section("E2"),
            )
        )
