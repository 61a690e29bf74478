"""The doubts that an analysis of the loads raises on any kind of beam."""

from collections.abc import Collection, Sequence

from calcdocs.inputs.demand import POSITION_TOLERANCE, Load
from calcdocs.inputs.load_cases import load_type
from calcdocs.members.shared.beams.analysis import BeamAnalysis, Solved
from calcdocs.members.shared.beams.sides import opposed_snow
from calcdocs.members.shared.loading import PlacedLoad
from calcdocs.publications import AISC360, ASCE7
from calcdocs.trace import Doubt, Quantity


def span_loads(analysis: BeamAnalysis) -> list[PlacedLoad]:
    """The forces across the member, apart from its weight and those that go straight into a support."""
    span = analysis.span
    return [
        load
        for load in analysis.loads
        if load.action in ("point", "uniform")
        and not load.is_self_weight
        and any(s.value for s in load.sizes)
        if load.end > load.start
        or all(abs(load.start - at) > POSITION_TOLERANCE * span.L.value for at in span.bearings)
    ]


def is_loaded_in_span(analysis: BeamAnalysis) -> bool:
    """By a force, or by a moment between its ends."""
    length = analysis.span.L.value
    has_couples = any(load.action == "moment" and 0 < load.start < length for load in analysis.loads)
    return has_couples or bool(span_loads(analysis))


def without_eccentricity(loads: Sequence[Load], analysis: BeamAnalysis) -> set[int]:
    """The numbers of the entries that load the span, and do not say how far from the shear center."""
    numbers = {load.number for load in span_loads(analysis)}
    return {n for n, load in enumerate(loads, 1) if n in numbers and load.eccentricity is None}


def offset_by(offset: float, loads: Sequence[Load], numbers: Collection[int]) -> tuple[Load, ...]:
    """With that eccentricity on the entries of these numbers."""
    update = {"eccentricity": Quantity(offset, "in")}
    return tuple(load.model_copy(update=update) if n in numbers else load for n, load in enumerate(loads, 1))


def doubt_snow(typed: bool | None, analysis: BeamAnalysis) -> None:
    places = ["some spans"] * (bool(analysis.span.supports) and "S" in map(load_type, analysis.cases))
    places += ["one side"] * bool(opposed_snow(analysis.loads))
    if places and typed is None:
        analysis.trace.doubt(
            Doubt(
                "partial-snow",
                "Partial snow load",
                f"half of the snow is gone from {' or '.join(places)}",
                [{"partial_snow": True}],
                "Type partial_snow = true, or false if the snow cannot lie so.",
                ASCE7.section("7.5"),
            )
        )


def doubt_moment_factor(typed: float | None, analysis: BeamAnalysis, compressed: list[Solved]) -> None:
    """C_m is below 1 only with no load in the span, and then follows from the end moments."""
    if typed is None:
        return
    if is_loaded_in_span(analysis) or analysis.span.supports:
        least, cause = 1.0, "load in the span requires"
    else:
        least, cause = max(map(_from_end_moments, compressed)), "the moment diagram requires"
    if typed < least - 0.005:
        analysis.trace.doubt(
            Doubt(
                "moment-factor",
                "Equivalent uniform moment factor",
                f"Cm is {least:.3g}, as {cause}",
                [{"Cm": least}],
                f"Type Cm = {least:.3g}.",
                AISC360.at("Appendix 8"),
            )
        )


def _from_end_moments(solved: Solved) -> float:
    """Appendix 8: 0.6 - 0.4 M_1/M_2. It is 1 where the member's own weight gives the largest moment."""
    moments = solved.result.M
    smaller, larger = sorted((float(moments[0]), float(moments[-1])), key=abs)
    if not solved.has("M"):
        return 0.0
    return 0.6 + 0.4 * smaller / larger if abs(larger) >= 0.99 * solved.sizes("M").max() else 1.0
