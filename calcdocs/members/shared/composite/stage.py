"""The construction stage, in which the bare steel carries cases D and C."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from calcdocs.inputs.demand import COMBINED, CONSTRUCTION, Load
from calcdocs.inputs.load_cases import load_type
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.amounts import PlacedLoad
from calcdocs.members.shared.slab import PCF, SlabOnSteel
from calcdocs.publications import AISC360
from calcdocs.trace import Doubt, Trace

STAGE, I3_1B = "Construction stage", AISC360.section("I3.1b")
WET_CASES = {"D": 0.0, CONSTRUCTION: 0.0}  # patterned, since concrete is placed a span at a time
_WORKERS = 0.020 / 144  # 20 psf, in ksi


def with_basic_combinations(design: Design) -> Design:
    """A project's own combinations are for the finished structure."""
    return design.model_copy(update={"combinations": f"ASCE 7-{design.editions['ASCE 7']}"})


@contextmanager
def construction_stage(trace: Trace) -> Iterator[None]:
    """Marks the checks that are made inside, and their steps, as those of the bare steel."""
    checks, steps, extremes = len(trace.checks), len(trace.steps), dict(trace.extremes)
    try:
        with trace.of_part("bare steel"):
            yield
    finally:
        trace.extremes = extremes
        trace.checks[checks:] = [
            replace(check, id=f"construction-{check.id}", title=f"{STAGE}: {check.title.lower()}")
            for check in trace.checks[checks:]
        ]
        for step in trace.steps[steps:]:
            if step.part and step.topic:
                step.topic = f"{STAGE}: {step.topic.lower()}"


def doubt_missing_loads(slab: SlabOnSteel, loads: Sequence[Load], placed: Sequence[PlacedLoad]) -> None:
    """One doubt for both cases, since each replaces the member's loads."""
    keys, cases = slab.keys, {load.case for load in placed if not load.is_self_weight}
    if keys.shored:  # it has no such stage, but carries its slab in the end
        cases = {CONSTRUCTION, *map(load_type, cases)}
    width = keys.effective_width.value if keys.effective_width else 0.0
    if keys.spacing:
        first, last = keys.spacing[0].value, keys.spacing[-1].value
        width = first / 2 + (keys.edge.value if keys.edge else last / 2)
    depth = keys.thickness.value + (keys.rib_height.value / 2 if keys.rib_height else 0.0)
    usual = {
        "D": (slab.unit_weight * PCF * depth, "the weight of the slab"),
        CONSTRUCTION: (_WORKERS, "a construction load of 20 psf (0.96 kPa)"),
    }
    missing = {case: each for case, each in usual.items() if case not in cases}
    if not missing or COMBINED in cases:
        return
    added = (
        Load.model_validate({"case": case, "uniform": f"{pressure * width:.9f} kip/in"})
        for case, (pressure, _) in missing.items()
    )
    named = " and ".join(f'case = "{case}"' for case in missing)
    carrier, or_else = ("beam", "") if keys.shored else ("bare steel", ", or type shored = true in [slab]")
    slab.trace.doubt(
        Doubt(
            "construction-load",
            f"Loads on the {carrier}",
            f"the {carrier} carries {' and '.join(words for _, words in missing.values())}",
            [{"loads": (*loads, *added)}],
            f"Add a load with {named}, even if it is zero{or_else}.",
            I3_1B,
            moves_reactions="D" in missing,  # a composite girder tries case C for itself
        )
    )
