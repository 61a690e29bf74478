"""A member's supports and restraints: its bays between supports, and its segments between braces."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from calcdocs.inputs.demand import POSITION_TOLERANCE
from calcdocs.standards import mechanics
from calcdocs.standards.aisc360 import Sense
from calcdocs.standards.dg33.beam_analysis import DEVELOPED_LENGTH
from calcdocs.trace import Quantity, Step, Trace

End = Literal["pinned", "fixed", "free"]
Warping = Literal["free", "fixed"]


@dataclass(frozen=True)
class Segment:
    """A stretch between braces. With no `L_b` it is braced continuously."""

    start: float
    end: float
    L_b: Step | None
    number: int | None = None
    is_placed: bool = True  # false where only the spacing of the braces inside it is known
    is_bottom_flange: bool = False  # only negative moments count
    is_top_flange: bool = False  # only positive moments count
    only: Sense | None = None  # the one sense that counts, whichever flange the braces hold

    @property
    def sense(self) -> Sense | None:
        """Of the moments that count; None where both do."""
        if self.is_bottom_flange:
            return Sense.HOGGING
        return Sense.SAGGING if self.is_top_flange else self.only


class Bay(NamedTuple):
    """A stretch between vertical supports, or an overhang."""

    start: float
    end: float
    number: int | None  # None where it is the whole member

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class Spans:
    """Positions are distances along the axis. With no `R` it is straight; with one, `theta` is its angle."""

    L: Step
    ends: tuple[End, End] = ("pinned", "pinned")
    warping: tuple[Warping, Warping] = ("free", "free")
    twist_restraints: tuple[float, ...] = ()
    supports: tuple[float, ...] = ()  # between the ends, in order
    R: Step | None = None
    theta: Step | None = None

    @property
    def bays(self) -> tuple[Bay, ...]:
        stretches = enumerate(pairwise((0.0, *self.supports, self.L.value)), 1)
        return tuple(Bay(*ends, number if self.supports else None) for number, ends in stretches)

    @property
    def held_ends(self) -> dict[float, Literal["pinned", "fixed"]]:
        """How each end that is not free is held, by its position."""
        return {at: end for at, end in zip((0.0, self.L.value), self.ends, strict=True) if end != "free"}

    @property
    def free_ends(self) -> tuple[float, ...]:
        return tuple(at for at in (0.0, self.L.value) if at not in self.held_ends)

    @property
    def bearings(self) -> tuple[float, ...]:
        """Where it is held up: its held ends, and then the supports between."""
        return (*self.held_ends, *self.supports)

    def has_free_end(self, stretch: Segment | Bay) -> bool:
        left, right = self.ends
        return (left == "free" and stretch.start == 0) or (right == "free" and stretch.end == self.L.value)

    def length_of(self, bay: Bay, trace: Trace) -> Step:
        number = bay.number
        if number is None:
            return self.L
        with trace.aside("Geometry"):
            if self.R:
                title = f"Developed length of span {number}"
                theta = self.angle_of(bay, trace)
                return trace.apply(
                    DEVELOPED_LENGTH, R=self.R, theta=theta, symbol=f"L_ds{number}", title=title
                )
            x_2 = self.L if bay.end == self.L.value else _support(trace, number, bay.end)
            if number == 1:
                return x_2
            ends = {"x_1": _support(trace, number - 1, bay.start), "x_2": x_2}
            return trace.apply(
                mechanics.BAY_LENGTH, ends, symbol=f"L_{number}", title=f"Length of span {number}"
            )

    def angle_of(self, bay: Bay, trace: Trace) -> Step:
        assert self.theta
        if bay.number is None:
            return self.theta
        with trace.aside("Geometry"):
            return self.angle_between(
                trace, f"theta_s{bay.number}", f"Angle of span {bay.number}", bay.start, bay.end
            )

    def angle_between(self, trace: Trace, symbol: str, title: str, start: float, end: float) -> Step:
        assert self.R and self.theta
        first, last = (math.degrees(at / self.R.value) for at in (start, end))
        note = f"From {first:.5g}° to {last:.5g}°."
        angle = (end - start) / self.R.value
        return trace.solved(symbol, angle, "rad", title, "Geometry", uses=(self.theta,), note=note)


def _support(trace: Trace, number: int, at: float) -> Step:
    return trace.input(f"x_{number}", Quantity(at, "in"), f"Interior support {number}, from the left end")


def between_ends(positions: Iterable[float], length: float) -> list[float]:
    """In order, without repeats and without those at the ends."""
    tolerance, kept = POSITION_TOLERANCE * length, [0.0]
    for at in sorted(positions):
        if kept[-1] + tolerance < at < length - tolerance:
            kept.append(at)
    return kept[1:]
