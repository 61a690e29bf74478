"""Tries a column with its floor loads on its faces, where the engineer has not said where they bear."""

from collections.abc import Iterator, Sequence
from itertools import cycle

from calcdocs.inputs.demand import Load
from calcdocs.inputs.member import SteelMember
from calcdocs.members.shared.amounts import ABOUT_Y, AXIAL_SIGNS, PlacedLoad
from calcdocs.members.shared.illustration import outer_sizes
from calcdocs.members.shared.trials import as_typed
from calcdocs.members.straight.model import StraightMember
from calcdocs.publications import ASCE7
from calcdocs.standards.calc import Steel
from calcdocs.trace import Doubt, Quantity, Trace

Face = tuple[str, int]  # the axis that a load there bends, and the sign of its eccentricity


def doubt_faces(member: StraightMember, steel: Steel, placed: Sequence[PlacedLoad]) -> None:
    """A typed compression, and a column above, are taken to be on the axis."""
    unstated = {n: load for n, load in enumerate(member.loads, 1) if _is_from_a_floor(member, load)}
    if not unstated or steel.trace.is_trial:
        return
    (depth, width), has_web = outer_sizes(steel), steel.section.is_i_shape
    arms = {"x": depth / 2, "y": (steel.scratch()["t_w"].value if has_web else width) / 2}
    levels: dict[object, list[tuple[float, Load]]] = {}
    for number, load in unstated.items():
        size = sum(abs(each.sizes[0].value) for each in placed if each.number == number and each.is_drawn)
        height = tuple(at.value if at else member.length.value for at, _ in load.places)
        levels.setdefault(height, []).append((size / load.count, load))
    stated = [load for number, load in enumerate(member.loads, 1) if number not in unstated]
    # With no other bending, each arrangement is as bad as its mirror image.
    is_bent = any(load.action not in AXIAL_SIGNS for load in placed)
    signs = (1,) if not is_bent and steel.section.is_symmetric_about("x") else (1, -1)
    # A fixed top would take the moments, and leave nothing to try.
    ends = {} if is_bent else _with_top_pinned(member, "xy")
    adverse = [
        {
            **ends,
            "loads": (
                *stated,
                *(each for at in levels.values() for each in _arranged(at, axes, sign, arms, has_web)),
            ),
        }
        for axes in (("x", "y"), ("y", "x"))
        for sign in signs
    ]
    flange = as_typed(arms["x"], member.length, small=True)
    steel.trace.assume("A load with no eccentricity acts on the column's axis.")
    steel.trace.doubt(
        Doubt(
            "column-eccentricity",
            "Eccentricity of the floor loads",
            "the floor loads bear on the faces of the column, with live load on one side or both"
            + ", and its top is pinned" * bool(ends),
            adverse,
            f'Give each its eccentricity, as in eccentricity = "{flange}" on one flange and a minus on the '
            'other, with axis = "y" on the web; or "0 in" if it bears on the axis.',
            ASCE7.section("4.3.3"),
            moves_reactions=member.ends[0] == "fixed",  # a pinned foot gets only a slight shear
        )
    )


def doubt_fixed_top(member: StraightMember, trace: Trace, placed: Sequence[PlacedLoad]) -> None:
    """A moment at a fixed top goes straight into the support, and the column feels none of it."""
    at_top = (load for load in placed if load.form == "moment" and load.end == member.length.value)
    axes = "".join({"y" if load.action.endswith(ABOUT_Y) else "x" for load in at_top})
    if not (ends := _with_top_pinned(member, axes)):
        return
    lines = " and ".join(f'{key} = ["{foot}", "{top}"]' for key, (foot, top) in ends.items())
    remedy = f"Type {lines}; or take that moment off this column, if what holds its top carries it."
    supposing = "the moment at the fixed top bends the column, and not what holds it"
    trace.doubt(
        Doubt(
            "fixed-top", "Moment at a fixed top", supposing, [ends], remedy, "Statics", moves_reactions=True
        )
    )


def _with_top_pinned(member: StraightMember, axes: str) -> dict[str, tuple[str, str]]:
    stated = {"x": ("ends", member.ends), "y": ("ends_y", member.ends_y or member.ends)}
    return {
        key: (foot, "pinned")
        for axis, (key, (foot, top)) in stated.items()
        if axis in axes and top == "fixed" and foot != "free"
    }


def _is_from_a_floor(member: StraightMember, load: Load) -> bool:
    if load.eccentricity is not None or load.reaction is None:
        return load.eccentricity is None and load.tributary is not None
    source = member.links[load.reaction].model
    return not (isinstance(source, SteelMember) and source.is_column)


def _arranged(
    level: Sequence[tuple[float, Load]],
    axes: tuple[str, str],
    sign: int,
    arms: dict[str, float],
    has_web: bool,
) -> Iterator[Load]:
    """Pairs face each other. The largest odd one stands alone, or else opposite the smallest of four."""
    pairs, odd = [], []
    for _, load in sorted(level, key=lambda sized: -sized[0]):
        if load.tributary:
            half = Quantity(load.tributary.value / 2, load.tributary.unit)
            pairs.append(load.model_copy(update={"tributary": half, "floors": 1}))
            if load.floors > 1:  # the floors above come down the axis, and still count as floors
                rest = Quantity(load.tributary.value * (1 - 1 / load.floors), load.tributary.unit)
                yield load.model_copy(update={"tributary": rest})
            continue
        pairs += [load.model_copy(update={"count": load.count // 2})] * (load.count > 1)
        odd += [load.model_copy(update={"count": 1})] * (load.count % 2)
    first, other = axes
    alone = [(first, 1), (first, -1)] if pairs else [(first, 1), (other, 1), (other, -1), (first, -1)]
    places: list[tuple[Load, Face]] = list(zip(odd, cycle(alone), strict=False))
    for load, axis in zip(pairs, cycle(axes[::-1] if odd else axes), strict=False):
        # Across a web, taking live load off one of a pair relieves the column more than it bends it.
        apart = 0 if has_web and (load.axis or axis) == "y" else 1
        places += [(load, (axis, apart)), (load, (axis, -apart))]
    for load, (axis, side) in places:
        own = load.axis or axis
        yield load.model_copy(update={"axis": own, "eccentricity": Quantity(sign * side * arms[own], "in")})
