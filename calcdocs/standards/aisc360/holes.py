"""Sections J3 and B4.3b: the sizes of bolts and holes, and how close they may be."""

import math
from fractions import Fraction
from typing import Literal, NamedTuple

from calcdocs.publications import AISC360
from calcdocs.standards.aisc360.joint_notation import equation, j3
from calcdocs.trace import Source, Step, Trace
from calcdocs.trace.units import MILLIMETRES_PER_INCH, NEWTONS_PER_KIP

HoleType = Literal["standard", "oversized", "short-slotted", "long-slotted"]


class BoltSize(NamedTuple):
    """A row of Tables J3.1, J3.3, J3.4 and J3.5, in inches and kips."""

    name: str
    d: float
    standard: float  # also the width of a slot
    oversized: float
    short_slot: float
    long_slot: float
    edge: float
    oversized_increment: float
    short_slot_increment: float
    pretensions: tuple[float, float]  # Group 120, and Groups 144 and 150

    @property
    def is_metric(self) -> bool:
        return self.name.startswith("M")

    def hole(self, kind: HoleType) -> tuple[float, float]:
        """Its width and its length."""
        if kind == "oversized":
            return self.oversized, self.oversized
        lengths = {"short-slotted": self.short_slot, "long-slotted": self.long_slot}
        return self.standard, lengths.get(kind, self.standard)

    def table(self, number: str) -> Source:
        return AISC360.table(number + "M" * self.is_metric)


def millimetres(size: float) -> float:
    """In inches, to the last bit as if it had been typed."""
    return float(Fraction(size) / MILLIMETRES_PER_INCH)


# The columns of BoltSize, in sixteenths of an inch and kips.
_INCH_ROWS = {
    "1/2 in": (8, 9, 10, 11, 20, 12, 1, 2, 12, 15),
    "5/8 in": (10, 11, 13, 14, 25, 14, 1, 2, 19, 24),
    "3/4 in": (12, 13, 15, 16, 30, 16, 1, 2, 28, 35),
    "7/8 in": (14, 15, 17, 18, 35, 18, 1, 2, 39, 49),
    "1 in": (16, 18, 20, 21, 40, 20, 2, 2, 51, 64),
    "1-1/8 in": (18, 20, 23, 24, 45, 24, 2, 3, 64, 80),
    "1-1/4 in": (20, 22, 25, 26, 50, 26, 2, 3, 81, 102),
    "1-3/8 in": (22, 24, 27, 28, 55, 27.5, 2, 3, 97, 121),
    "1-1/2 in": (24, 26, 29, 30, 60, 30, 2, 3, 118, 148),
}
# In millimeters and kilonewtons.
_METRIC_ROWS = {
    "M16": (16, 18, 20, 22, 40, 22, 2, 3, 91, 114),
    "M20": (20, 22, 24, 26, 50, 26, 2, 3, 142, 179),
    "M22": (22, 24, 28, 30, 55, 28, 2, 3, 176, 221),
    "M24": (24, 27, 30, 32, 60, 30, 3, 3, 205, 257),
    "M27": (27, 30, 35, 37, 67, 34, 3, 5, 267, 334),
    "M30": (30, 33, 38, 40, 75, 38, 3, 5, 326, 408),
    "M36": (36, 39, 44, 46, 90, 46, 3, 5, 475, 595),
}
_KILONEWTONS_PER_KIP = float(NEWTONS_PER_KIP / 1000)


def _row(name: str, row: tuple[float, ...]) -> BoltSize:
    is_metric = name in _METRIC_ROWS
    d, standard, oversized, short, long, edge, more, slot_more = (
        millimetres(size) if is_metric else size / 16 for size in row[:8]
    )
    lower, higher = (force / _KILONEWTONS_PER_KIP if is_metric else force for force in row[8:])
    return BoltSize(name, d, standard, oversized, short, long, edge, more, slot_more, (lower, higher))


BOLT_SIZES = tuple(_row(name, row) for name, row in (_INCH_ROWS | _METRIC_ROWS).items())

NET_WIDTH = equation("d_n = d_h + Delta_h", "Width of a hole for net area", AISC360.section("B4.3b"))
LEAST_SPACING = equation("s_min = max(8/3*d_b, d_b + d_h)", "Minimum spacing", j3(4))
LEAST_EDGE = equation("l_e_min = l_0 + C_2", "Minimum edge distance, with the increment", j3(5))
GREATEST_SPACING = equation("s_max = min(24*t, s_0)", "Maximum spacing", j3(6))
GREATEST_EDGE = equation("l_e_max = min(12*t, l_0)", "Maximum distance to the nearest edge", j3(6))


def bolt_size(diameter: float) -> BoltSize | None:
    """The listed bolt of this diameter in inches, if there is one."""
    return next((size for size in BOLT_SIZES if math.isclose(size.d, diameter, rel_tol=1e-3)), None)


class Holes:
    """The holes for bolts of diameter `d_b`. `along` asks for the size in the direction of a slot."""

    def __init__(self, trace: Trace, d_b: Step, kind: HoleType = "standard") -> None:
        size = bolt_size(d_b.value)
        if size is None:
            reason = "The Specification lists no hole for a bolt of this diameter."
            trace.out_of_range("Size of hole", reason, AISC360.table("J3.3"), d_b)
        self.trace, self.d_b, self.kind, self.size = trace, d_b, kind, size

    @property
    def is_slot(self) -> bool:
        return self.kind.endswith("slotted")

    def width(self, along: bool = False) -> Step:
        across, length = self.size.hole(self.kind)
        symbol, name, value = ("l_h", "Length", length) if along and self.is_slot else ("d_h", "Size", across)
        return self.trace.constant(
            symbol, value, "in", f"{name} of {self.kind} hole", self.size.table("J3.3")
        )

    def net_width(self, along: bool = False) -> Step:
        """What a hole takes from a net section."""
        more = millimetres(2) if self.size.is_metric else 1 / 16
        Delta_h = self.trace.constant("Delta_h", more, "in", "Allowance for damage", NET_WIDTH.source)
        symbol = "l_n" if along and self.is_slot else "d_n"
        with self.trace.aside(self.trace.current.topic):
            return self.trace.apply(NET_WIDTH, d_h=self.width(along), Delta_h=Delta_h, symbol=symbol)

    def least_spacing(self, along: bool = False) -> Step:
        return self.trace.apply(LEAST_SPACING, d_b=self.d_b, d_h=self.width(along))

    def least_edge_distance(self, along: bool = False) -> Step:
        trace, size = self.trace, self.size
        l_0 = trace.constant("l_e_0", size.edge, "in", "Minimum edge distance", size.table("J3.4"))
        if self.kind == "oversized":
            increment = size.oversized_increment
        elif along and self.is_slot:
            increment = size.short_slot_increment if self.kind == "short-slotted" else 0.75 * size.d
        else:
            return l_0
        C_2 = trace.constant("C_2", increment, "in", "Edge distance increment", size.table("J3.5"))
        return trace.apply(LEAST_EDGE, l_0=l_0, C_2=C_2)


def greatest_spacing(trace: Trace, t: Step) -> Step:
    """`t` is the thinner part's. Unpainted weathering steel has a lower limit."""
    return trace.apply(GREATEST_SPACING, t=t, s_0=trace.constant("s_0", 12, "in", "Limit on spacing", j3(6)))


def greatest_edge_distance(trace: Trace, t: Step) -> Step:
    l_0 = trace.constant("l_0", 6, "in", "Limit on edge distance", j3(6))
    return trace.apply(GREATEST_EDGE, t=t, l_0=l_0)
