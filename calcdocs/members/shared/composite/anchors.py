"""Where the studs of a composite beam are, and their strength between any two points."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcdocs.inputs.problems import KeyProblemError
from calcdocs.inputs.slab import Studs
from calcdocs.members.shared.loading import PlacedLoad
from calcdocs.members.shared.slab import SlabOnSteel
from calcdocs.members.shared.spans import between_ends
from calcdocs.standards import mechanics
from calcdocs.standards.aisc360 import composite_studs as rules
from calcdocs.trace import Layered, Quantity, Step, origin_of

TOPIC = "Studs"
USUAL_STUD = Quantity(65.0, "ksi", "65 ksi")
_SLACK = 0.01  # of a stud or a rib, so that a rounded position loses neither


class Zone(NamedTuple):
    """A stretch over which studs are spread evenly."""

    start: float
    end: float
    studs: float
    given: Step  # the count or the spacing


def point_loads(loads: Sequence[PlacedLoad], length: float) -> list[float]:
    """Their places between the ends, in order and without repeats."""
    return between_ends((load.start for load in loads if load.action == "point"), length)


class Anchors:
    """`points` are the point loads, which part the zones of a list of counts unless `zones` is typed."""

    def __init__(self, slab: SlabOnSteel, studs: Studs | None, L: Step, points: Sequence[float] = ()) -> None:
        self.slab, self.studs, self.L, self.trace = slab, studs, L, slab.trace
        self.typed = slab.steps.get("sum_Q_n")
        self._sums: dict[tuple[tuple[int, int], ...], Step] = {}
        self._strengths: dict[int, Step] = {}
        steps: dict[str, Step] = {}
        self.known = Layered(steps, slab)
        self.zones: list[Zone] = []
        if studs:
            with self.trace.aside(TOPIC):
                steps["d_sa"] = self.trace.input("d_sa", studs.diameter, "Diameter of a stud")
                F_u = studs.Fu or USUAL_STUD
                steps["F_u_stud"] = self.trace.input(
                    "F_u_stud", F_u, "Strength of a stud", origin_of(studs.Fu)
                )
                self.zones = list(self._zones(studs, points))

    @property
    def are_described(self) -> bool:
        return bool(self.zones or self.typed)

    def _zones(self, studs: Studs, points: Sequence[float]) -> Iterator[Zone]:
        trace, length = self.trace, self.L.value
        if studs.spacing:
            s = trace.input("s", studs.spacing, "Spacing of the studs")
            yield Zone(0.0, length, studs.per_rib * length / s.value, s)
        elif studs.count and len(studs.count) == 1:
            yield Zone(0.0, length, studs.count[0], trace.input("N_s", studs.count[0], "Number of studs"))
        elif studs.count:
            joints = [at.value for at in studs.zones] or points
            if len(joints) != len(studs.count) - 1:
                message = (
                    f"these are {len(studs.count)} counts, but the point loads make {len(joints) + 1} "
                    'stretches. Type one for each, or say where they meet, as in zones = ["10 ft", "20 ft"]'
                )
                raise KeyProblemError(("studs", "count"), message)
            stretches = zip(pairwise((0.0, *joints, length)), studs.count, strict=True)
            for number, ((start, end), count) in enumerate(stretches, 1):
                title = f"Number of studs from {start / length:.3f} to {end / length:.3f} of the length"
                yield Zone(start, end, count, trace.input(f"N_s{number}", count, title))

    def in_ribs(self, start: float, end: float) -> Counter[int]:
        """How many studs there are, by how many share a rib. With too few ribs, some take one more."""
        assert self.studs
        found: Counter[int] = Counter()
        for zone in self.zones:
            overlap = max(0.0, min(end, zone.end) - max(start, zone.start))
            count = math.floor(zone.studs * overlap / (zone.end - zone.start) + _SLACK)
            ribs = count
            if self.slab.keys.deck == "perpendicular":
                ribs = max(1, math.floor(overlap / self.slab["s_r"].value + _SLACK))
            if count <= ribs * self.studs.per_rib:
                found[self.studs.per_rib] += count
            else:
                fewer, fuller_ribs = divmod(count, ribs)
                found.update({fewer: fewer * (ribs - fuller_ribs), fewer + 1: (fewer + 1) * fuller_ribs})
        return +found

    def one(self, per_rib: int | None = None) -> Step:
        """The strength of one stud, where this many share a rib."""
        assert self.studs
        per_rib = per_rib or self.studs.per_rib
        if per_rib not in self._strengths:
            deck, is_strong = self.slab.keys.deck, self.studs.position == "strong"
            with self.trace.aside(TOPIC), self.trace.of_part(""):
                self._strengths[per_rib] = rules.stud_strength(
                    self.trace, self.known, deck, per_rib, is_strong, self._suffix(per_rib)
                )
        return self._strengths[per_rib]

    def worth(self, start: float, end: float) -> float:
        """The value of `between`, for choosing a stretch before it is traced."""
        if end <= start:
            return 0.0  # a slab has no force at its end
        if not self.zones:
            return self.typed.value if self.typed else math.inf
        placed = sum(count * self.one(each).value for each, count in self.in_ribs(start, end).items())
        return min(placed, self.typed.value) if self.typed else placed

    def between(self, start: float, end: float) -> Step | None:
        """The sum of Q_n, where it is not zero. None where the anchors are not described."""
        if not self.zones:
            return self.typed
        groups = tuple(sorted(self.in_ribs(start, end).items()))
        if groups not in self._sums:
            with self.trace.aside(TOPIC):
                each = [self.one(per_rib) for per_rib, _ in groups]
                terms = [(1.0, (self._count(*group), Q_n)) for group, Q_n in zip(groups, each, strict=True)]
                title, symbol = "Strength of those studs", "sum_Q_s" if self.typed else "sum_Q_n"
                total = self.trace.apply(*mechanics.weighted_sum(symbol, "kip", title, rules.I8_2C, terms))
                both = filter(None, (total, self.typed))
                self._sums[groups] = self.trace.least("sum_Q", both, "Strength of the anchors", rules.I8_2C)
        return self._sums[groups]

    def _count(self, per_rib: int, count: int) -> Step:
        suffix, uses = self._suffix(per_rib), [zone.given for zone in self.zones]
        title = "Studs between the section and zero moment" + f", {per_rib} to a rib" * bool(suffix)
        note = "Whole studs, on the side that has fewer."
        if suffix:
            uses, note = [*uses, self.slab["s_r"]], "There are more studs than ribs, so some ribs take more."
        return self.trace.lookup(f"N_sa{suffix}", count, "", title, rules.I8_2C, uses=uses, note=note)

    def _suffix(self, per_rib: int) -> str:
        return "" if self.studs and per_rib == self.studs.per_rib else str(per_rib)
