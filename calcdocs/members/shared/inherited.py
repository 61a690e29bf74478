"""What a member inherits by `like` from one of another length or section may no longer be true of it."""

from typing import Any

from pydantic import BaseModel

from calcdocs.inputs.inheritance import Lineage
from calcdocs.inputs.member import DEMAND_KEYS, Member
from calcdocs.inputs.positions import read_share
from calcdocs.inputs.quantities import parse_quantity
from calcdocs.members.shared.tension import USUAL_SHARE
from calcdocs.members.shared.trials import as_typed
from calcdocs.trace import Doubt, Quantity, Trace

_ALONG = (
    "Lb",
    "Lb_bottom",
    "Lcx",
    "Lcy",
    "Lcz",
    "braces",
    "twist_restraints",
    "supports",
    "supports_y",
    "stiffener_spacing",
    "loads",
)
_PLACES = ("at", "start", "to")
_OWN_FILE = "Type {} in this member's own file."


def doubt_inherited_lengths(lineage: Lineage, member: Member, trace: Trace) -> None:
    length = getattr(member, "length", None)
    if len(lineage.documents) == 1 or not isinstance(length, Quantity):
        return
    changes = {}
    for key in member.given(*_ALONG):
        if (giver := _inherited_from(lineage, key)) and (typed_for := _length_in(giver)):
            scale, value = length.value / typed_for, getattr(member, key)
            if abs(scale - 1) > 1e-3 and (scaled := _scaled(value, scale)) != value:
                changes[key] = scaled
    if changes:
        keys = ", ".join(changes)
        names = ", ".join("the positions of the loads" if key == "loads" else key for key in changes)
        trace.doubt(
            Doubt(
                "inherited-lengths",
                "Lengths inherited from another member",
                f"what is inherited from {member.like} ({names}) scales with the length",
                [changes],
                f"Type {keys} in this member's own file{_example(changes, length)}.",
                "Input",
                moves_reactions=not changes.keys().isdisjoint(("loads", "supports")),
            )
        )


def doubt_inherited_values(lineage: Lineage, member: Member, trace: Trace) -> None:
    """Those that were worked out for another member's forces or section."""

    def outdated(key: str, *sources: str) -> bool:
        giver = _inherited_from(lineage, key)
        if not giver or not getattr(member, key, None):
            return False
        return any(lineage.table.get(source) != giver.table.get(source) for source in sources)

    def doubt(key: str, title: str, supposing: str, changes: dict[str, Any]) -> None:
        supposing, remedy = f"{supposing}, since {key} is inherited from {member.like}", _OWN_FILE.format(key)
        trace.doubt(Doubt(f"inherited-{title}", f"Inherited {key}", supposing, [changes], remedy, "Input"))

    if outdated("construction_moment", "length", *DEMAND_KEYS):
        changes: dict[str, Any] = {"construction_moment": None}
        doubt("construction_moment", "moment", "the bare steel carries the whole moment", changes)
    if outdated("An", "section"):
        changes = {"An": None, "U": USUAL_SHARE * (getattr(member, "U", None) or 1.0)}
        doubt("An", "area", f"holes leave {USUAL_SHARE:.0%} of this section's area", changes)


def _inherited_from(lineage: Lineage, key: str) -> Lineage | None:
    """The member in whose file the key is typed, unless that is this one."""
    holder = next((index for index, each in enumerate(lineage.documents) if key in each.table), 0)
    return Lineage(lineage.documents[holder:]) if holder else None


def _length_in(lineage: Lineage) -> float | None:
    try:
        return parse_quantity(lineage.table.get("length"), "in").value
    except ValueError:
        return None


def _scaled(value: Any, scale: float) -> Any:
    """A share such as "L/3" has followed the length already."""
    if isinstance(value, Quantity) and not read_share(value.typed):
        return Quantity(value.value * scale, value.unit) if value.value else value
    if isinstance(value, BaseModel):
        stated = value.model_fields_set.intersection(_PLACES)
        return value.model_copy(update={key: _scaled(getattr(value, key), scale) for key in stated})
    return tuple(_scaled(each, scale) for each in value) if type(value) is tuple else value


def _example(changes: dict[str, Any], length: Quantity) -> str:
    lengths = (
        f', as in {key} = "{as_typed(value.value, length)}"'
        for key, value in changes.items()
        if isinstance(value, Quantity)
    )
    return next(lengths, "")
