"""An unshored composite beam: the bare steel under the wet concrete, and the movement that this leaves."""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace

import numpy as np

from calcdocs.analysis.beam import element
from calcdocs.inputs.demand import COMBINED
from calcdocs.inputs.settings import Design
from calcdocs.members.curved_beam import doubts
from calcdocs.members.curved_beam.bare import check_bare
from calcdocs.members.curved_beam.composite import CompositeSection
from calcdocs.members.curved_beam.geometry import Geometry
from calcdocs.members.curved_beam.service import check_again
from calcdocs.members.shared.beams import second_order
from calcdocs.members.shared.beams.analysis import BeamAnalysis
from calcdocs.members.shared.beams.bracing import Bracing
from calcdocs.members.shared.composite import stage
from calcdocs.members.shared.loading import PlacedLoad


def check_construction(
    geometry: Geometry, design: Design, loads: Sequence[PlacedLoad], slab: CompositeSection, source: str
) -> None:
    member, trace = geometry.member, geometry.trace
    if loads[0].case == COMBINED:
        slab.doubt_stage(member)
        return
    if wet := [load for load in loads if load.case in stage.WET_CASES]:
        trace.assume(
            "The bare steel carries cases D and C, held only at its supports and twist restraints. "
            "Every other case comes after the concrete has hardened."
        )
        with stage.construction_stage(trace):
            analysis = BeamAnalysis(
                geometry.steel, stage.with_basic_combinations(design), geometry.layout, wet,
                geometry.segments,
                source=source, reported=False, patterned=stage.WET_CASES,
            )  # fmt: skip
            bracing = Bracing(geometry.segments, geometry.C_b, geometry.curved_factor, by_segment=True)
            buckling = check_bare(geometry, analysis, bracing).buckling
            second_order.check_service_twist(analysis, buckling, member.limits.twist)
        doubts.raise_doubts(geometry, analysis, buckling)


def check_staged_movement(geometry: Geometry, acting: BeamAnalysis, bare: BeamAnalysis) -> None:
    """Case D moves the bare steel, and the other cases add the movement of the composite section."""
    outputs, case = acting.solution.outputs.copy(), acting.solution.cases.index("D")
    for movement in (element.DEFLECTION, element.TWIST):  # the two analyses have stations of their own
        outputs[case, movement] = np.interp(
            acting.solution.s, bare.solution.s, bare.solution.outputs[case, movement]
        )
    staged = copy(acting)
    staged.solution, staged.model = replace(acting.solution, outputs=outputs), (*acting.model, *bare.model)
    check_again(geometry, staged, "staged", "with case D on the bare steel", live=False)
