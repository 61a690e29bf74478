"""Straight beams, columns and braces: AISC 360, with torsion by DG9."""

from pathlib import Path

from calcdocs.inputs.kinds import MemberKind
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.steel_kind import OUTSIDE_A_DETAILED_MEMBER, with_own_steel
from calcdocs.members.straight.model import StraightMember
from calcdocs.standards.calc import Steel


def check(member: StraightMember, steel: Steel, design: Design) -> None:
    # Only now, since a rebuild reads every member's keys, and checks only those that have changed.
    from calcdocs.members.straight.geometry import Geometry
    from calcdocs.members.straight.given import check_forces

    geometry = Geometry(member, steel.trace)
    if member.loads:
        from calcdocs.members.straight.loaded import check_loads  # given forces need no NumPy

        check_loads(member, steel, design, geometry)
    else:
        check_forces(member, steel, geometry)


KIND = MemberKind(
    StraightMember,
    with_own_steel(check),
    OUTSIDE_A_DETAILED_MEMBER,
    Path(__file__).with_name("starter.toml"),
    "B",
)
