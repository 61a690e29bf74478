"""A rectangular pattern of bolts: its steps, its coefficient under an eccentric force, and its drawing."""

import math
from collections.abc import Iterable
from functools import cached_property, lru_cache

import numpy as np

from calcdocs.analysis.instant_center import Turning, bolt_response, turn
from calcdocs.members.shared.connections import centers
from calcdocs.members.shared.connections.keys import GROUPS, Bolts
from calcdocs.sketches import Outline, Wording, round_hole
from calcdocs.standards.aisc360 import holes
from calcdocs.standards.aisc360.bolts import Bolt
from calcdocs.standards.calc import Calc
from calcdocs.standards.manual import groups
from calcdocs.trace import Quantity, Step, origin_of
from calcdocs.trace.figures import Cell, Place, Point, Table

DETAILING = "Detailing"


def places(keys: Bolts) -> tuple[complex, ...]:
    """From the centroid, down each line in turn."""
    across, down = np.linspace(-0.5, 0.5, keys.columns), np.linspace(0.5, -0.5, keys.rows)
    return tuple(
        complex(round(x * keys.width, 9) + 0.0, round(y * keys.height, 9) + 0.0) for x in across for y in down
    )


@lru_cache(maxsize=256)
def _turned(points: tuple[complex, ...], e: float, theta: float) -> Turning:
    return turn(np.array(points), bolt_response, complex(e), centers.heading(theta))


class BoltPattern:
    """`n` rows at `s`, in `n_c` lines at `g`. A spacing is None where there is one bolt that way."""

    def __init__(self, calc: Calc, keys: Bolts) -> None:
        trace = self.trace = calc.trace
        self.keys, self.points = keys, places(keys)
        self.n = trace.input("n", keys.rows, "Rows of bolts")
        self.n_c = trace.input("n_c", keys.columns, "Lines of bolts", origin_of(keys.given("columns")))
        self.s = trace.input("s", keys.pitch, "Pitch") if keys.pitch and keys.rows > 1 else None
        self.g = trace.input("g", keys.gauge, "Gauge") if keys.gauge and keys.columns > 1 else None
        with trace.scope("Bolts"):
            self.count = trace.apply(groups.BOLT_COUNT, n=self.n, n_c=self.n_c) if self.g else self.n
            extents = [trace.apply(groups.EXTENT, n=n, s=s, symbol="l_b") for n, s in self._lines]
        d_b = trace.input("d_b", keys.diameter, "Diameter of a bolt")
        longest = max(extents, key=lambda step: step.value, default=None)
        self.bolt = Bolt(calc, d_b, GROUPS[keys.grade], keys.threads, keys.holes, longest)
        self.holes = self.bolt.holes
        self._solutions: dict[Step, tuple[Turning, complex, complex]] = {}
        if not keys.given("threads"):
            trace.assume("Threads are taken to be in the shear planes.")
        if keys.slip:
            trace.assume("The bolts are pretensioned, and the joint has no more than one filler.")

    @cached_property
    def _lines(self) -> list[tuple[Step, Step]]:
        return [(n, s) for n, s in ((self.n, self.s), (self.n_c, self.g)) if s]

    def coefficient(self, e: Step, theta: Step | None = None) -> Step:
        """C: how many bolts' strength the group has."""
        angle = theta.value if theta else 0.0
        if abs(e.value * math.cos(angle)) < 1e-9:
            return self.count
        uses = [*(step for line in self._lines for step in line), e, *([theta] if theta else [])]
        C, turning = centers.solved_center(
            self.trace, lambda: _turned(self.points, e.value, angle),
            ("C", "", "Coefficient by the instantaneous center"), groups.BOLTS, uses,
        )  # fmt: skip
        self._solutions[C] = turning, complex(e.value), centers.heading(angle)
        return C

    def moment_coefficient(self) -> Step:
        """C_prime: the moment that the group resists alone, over one bolt's strength."""
        points = np.array(self.points)
        value = float(np.abs(points) @ bolt_response(points)[1])
        uses = [step for line in self._lines for step in line]
        return self.trace.lookup(
            "C_prime", value, "in", "Coefficient for moment alone", groups.BOLTS, uses=uses
        )

    def elastic_coefficient(self, e: Step, theta: Step) -> Step:
        trace = self.trace
        if self.s and self.g:
            J_b = trace.apply(groups.POLAR_OF_A_GRID, n=self.n, n_c=self.n_c, s=self.s, g=self.g)
        else:
            J_b = trace.apply(groups.POLAR_OF_A_LINE, n=self._lines[0][0], s=self._lines[0][1])
        corner = centers.most_loaded(trace, self.points, 1 / len(self.points), J_b.value, e, theta)
        return trace.apply(
            groups.ELASTIC_COEFFICIENT, corner, n_b=self.count, J_b=J_b, e=e, theta=theta, symbol="C_el"
        )

    def center(self, C: Step) -> complex | None:
        return self._solutions[C][0].center if C in self._solutions else None

    def force_table(self, C: Step, strength: Step) -> list[Table]:
        """Each bolt's force when the group carries `strength`. There is none for a concentric force."""
        if C not in self._solutions:
            return []
        turning, through, way = self._solutions[C]
        forces = [complex(force) * strength.value / C.value for force in turning.forces]
        rows: list[tuple[Cell, ...]] = []
        for number, (point, force) in enumerate(zip(self.points, forces, strict=True)):
            radius = None if turning.center is None else Quantity(abs(point - turning.center), "in")
            lengths = (Quantity(point.real, "in"), Quantity(point.imag, "in"), radius)
            slip, size = Quantity(float(turning.deformations[number]), "in"), Quantity(abs(force), "kip")
            rows.append((str(number + 1), *lengths, slip, size, *centers.resultant([point], [force])))
        rows.append(("Sum", *[None] * 5, *centers.resultant(self.points, forces)))
        load = (Quantity(through.real, "in"), Quantity(0, "in"), None, None, Quantity(strength.value, "kip"))
        rows.append(("Load", *load, *centers.resultant([through], [way * strength.value])))
        note = (
            f"{centers.EQUILIBRIUM} A bolt at r from the center deforms by Δ, and resists with "
            "[1 − exp(−10Δ)]^0.55 of its strength, where Δ is in inches."
        )
        title = "Force on each bolt" + (f", {C.combination}" if C.combination else "")
        headings = ("Bolt", "x", "y", "r", "Δ", "R", "R_x", "R_y", "M")
        return [Table(title, headings, tuple(rows), note, Place.CLOSING)]

    def check_spacing(self, thinnest: Step | None) -> None:
        trace = self.trace
        with trace.scope(DETAILING):
            for spacing, name in ((self.s, "pitch"), (self.g, "gauge")):
                if spacing:
                    least = self.holes.least_spacing(along=name == "gauge")
                    trace.check(
                        "spacing",
                        f"Minimum {name}",
                        least,
                        spacing,
                        source=least.reference,
                        is_detailing=True,
                    )
            if thinnest and self._lines:
                widest = max((s for _, s in self._lines), key=lambda step: step.value)
                most = holes.greatest_spacing(trace, thinnest)
                trace.check("maximum-spacing", "Maximum spacing", widest, most, is_detailing=True)

    def check_edges(self, edges: Iterable[Step], slot_ends: Iterable[Step]) -> None:
        """`slot_ends` are the distances that lie along a slot, if the holes are slots."""
        trace = self.trace
        sets = (
            [(list(edges), False), (list(slot_ends), True)]
            if self.holes.is_slot
            else [([*edges, *slot_ends], False)]
        )
        with trace.scope(DETAILING):
            for distances, along in sets:
                least = self.holes.least_edge_distance(along)
                nearest = trace.least("l_e", distances, "Least edge distance", "Geometry")
                title = "Minimum edge distance" + ", along the slots" * along
                trace.check("edge-distance", title, least, nearest, source=least.reference, is_detailing=True)


def hole_outlines(keys: Bolts, positions: Iterable[Point]) -> list[Outline]:
    return [Outline(round_hole(position, *keys.hole), "hole") for position in positions]


def bolt_note(keys: Bolts) -> Wording:
    joint = f"slip-critical, Class {keys.slip}" if keys.slip else "bearing-type"
    return (f"Bolts: {keys.size.name} {keys.grade}-{keys.threads}, {keys.holes} holes, {joint}.",)
