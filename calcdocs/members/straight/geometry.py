"""A straight member's lengths and braces, as steps."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from calcdocs import moved
from calcdocs.inputs.demand import POSITION_TOLERANCE
from calcdocs.members.shared.beams.demand import GRADIENT, Demand
from calcdocs.members.shared.spans import Bay, Segment, Spans, between_ends
from calcdocs.members.straight.model import StraightMember
from calcdocs.standards import mechanics, stability
from calcdocs.standards.aisc360.compression import EFFECTIVE_LENGTH
from calcdocs.trace import Quantity, Step, Trace, origin_of

_EFFECTIVE_LENGTHS = {
    "L_cx": "Effective length, x-axis",
    "L_cy": "Effective length, y-axis",
    "L_cz": "Effective length for twisting",
}
_UNBRACED = "Unbraced length"
CANTILEVER_FACTOR = 2.1
_SAME = 1 + POSITION_TOLERANCE


class Geometry:
    """`geometry["L_cx"]` is that step. A default is recorded on first use, so only those used are printed."""

    sagging_strength: Callable[[Demand], Step] | None = None  # where a slab acts with the top flange

    def __init__(self, member: StraightMember, trace: Trace) -> None:
        self.member, self.trace = member, trace
        self.L = trace.input("L", member.length, "Length")
        self.C_b = None
        if member.Cb is not None:
            self.C_b = trace.input("C_b", member.Cb, GRADIENT)
        self.supports = self._inside(member.supports)
        self.twist_restraints = tuple(
            position.value for position in self._off_supports(member.twist_restraints)
        )
        self.braces = self._off_supports((*member.twist_restraints, *member.braces))
        self.minor_supports = tuple(position.value for position in self._off_supports(member.supports_y))
        supports = tuple(position.value for position in self.supports)
        self.spans = Spans(self.L, member.ends, member.warping, self.twist_restraints, supports)
        self.stations = tuple(sorted((0.0, *supports, *(brace.value for brace in self.braces), self.L.value)))
        self._steps = {"L": self.L}

    def __getitem__(self, symbol: str) -> Step:
        if symbol not in self._steps:
            with self.trace.aside("Geometry"):
                self._steps[symbol] = self._moment_factor() if symbol == "C_m" else self._effective(symbol)
        return self._steps[symbol]

    @cached_property
    def segments(self) -> tuple[Segment, ...]:
        """From left to right; then those of the bottom flange, if it has its own unbraced length."""
        member = self.member
        with self.trace.aside("Geometry"):
            if member.Lb is None and self.braces:
                top = self._between_braces()
            else:
                top = [self._of_bay(bay, member.Lb, "L_b", _UNBRACED) for bay in self.spans.bays]
            if not member.Lb_bottom:
                return tuple(top)
            title = f"{_UNBRACED} of the bottom flange"
            bottom = [self._of_bay(bay, member.Lb_bottom, "L_b_bottom", title) for bay in self.spans.bays]
        # Where the bottom flange is the better braced, negative moment is checked on it alone.
        reach = max(map(_unbraced, bottom))
        return (
            *(replace(each, is_top_flange=reach < _unbraced(each)) for each in top),
            *(
                replace(each, is_bottom_flange=True, number=None if self.braces else each.number)
                for each in bottom
            ),
        )

    def _of_bay(
        self, bay: Bay, typed: Quantity | Literal["continuous"] | None, symbol: str, title: str
    ) -> Segment:
        """A support is a brace, so a length that suits the longest bay is cut to a shorter one."""
        if typed == "continuous":
            return Segment(bay.start, bay.end, None, bay.number)
        if bay.number and (not typed or bay.length < typed.value <= self.longest_bay.value * _SAME):
            L_b = self.spans.length_of(bay, self.trace)
        else:
            L_b = self.trace.input(symbol, typed or self.member.length, title, origin_of(typed))
        return Segment(bay.start, bay.end, L_b, bay.number, is_placed=False)

    @property
    def longest_bay(self) -> Quantity:
        longest = max(bay.length for bay in self.spans.bays)
        return Quantity(longest, "in") if self.supports else self.member.length

    @property
    def overhang(self) -> float:
        """The length of a cantilever or of the longer overhang; zero with no free end."""
        return max((bay.length for bay in self.spans.bays if self.spans.has_free_end(bay)), default=0.0)

    @property
    def is_braced(self) -> bool:
        """Whether any bracing between the supports is counted on."""
        return any(self.is_braced_in(bay) for bay in self.spans.bays)

    def is_braced_in(self, bay: Bay) -> bool:
        inside = (each for each in self.segments if bay.start <= each.start < bay.end)
        return max(_unbraced(each) for each in inside if not each.is_bottom_flange) * _SAME < bay.length

    def longest_segment(self) -> Segment:
        """For a moment that could act anywhere."""
        lengths = [segment.L_b for segment in self.segments if segment.L_b and not segment.is_bottom_flange]
        L_b = max(lengths, key=lambda length: length.value, default=None)
        return Segment(0.0, self.L.value, L_b, is_placed=False)

    def _inside(self, positions: Iterable[Quantity]) -> list[Quantity]:
        typed: dict[float, Quantity] = {}
        for position in positions:
            typed.setdefault(position.value, position)
        return [typed[at] for at in between_ends(typed, self.L.value)]

    def _off_supports(self, positions: Iterable[Quantity]) -> list[Quantity]:
        tolerance = POSITION_TOLERANCE * self.L.value
        inside = self._inside(positions)
        return [at for at in inside if all(abs(at.value - each.value) > tolerance for each in self.supports)]

    def _between_braces(self) -> list[Segment]:
        trace, segments = self.trace, []
        name = "Brace or support" if self.supports else "Brace"
        places = enumerate(sorted((*self.braces, *self.supports), key=lambda at: at.value), 1)
        points = [trace.input(f"z_{n}", at, f"{name} {n}, from the left end") for n, at in places]
        for number, (z_1, z_2) in enumerate(pairwise([None, *points, self.L]), 1):
            assert z_2
            formula, ends = (
                (mechanics.LATER_SEGMENT, {"z_1": z_1, "z_2": z_2})
                if z_1
                else (mechanics.FIRST_SEGMENT, {"z_2": z_2})
            )
            L_b = trace.apply(formula, ends, symbol=f"L_b{number}", title=f"{_UNBRACED}, segment {number}")
            segments.append(Segment(z_1.value if z_1 else 0.0, z_2.value, L_b, number))
        return segments

    def _effective(self, symbol: str) -> Step:
        trace, member, title = self.trace, self.member, _EFFECTIVE_LENGTHS[symbol]
        if given := getattr(member, symbol.replace("_", "")):
            return trace.input(symbol, given, title)
        if factor := member.length_factor(symbol[-1]):
            key, value = factor
            K = trace.input(key.replace("K", "K_").rstrip("_"), value, "Effective length factor")
            formula = stability.TWISTING_LENGTH if symbol == "L_cz" else EFFECTIVE_LENGTH
            return trace.apply(formula, K=K, L=self.L, symbol=symbol, title=title)
        if self.is_braced:
            trace.assume("Bracing for flexure does not shorten the effective lengths in compression.")
        if self.supports:
            return self._effective_over_supports(symbol, title)
        if "free" not in member.ends:
            trace.assume(
                "An effective length that is not given is the member's length: the ends do not sway."
            )
            return trace.input(symbol, member.length, title, "Default")
        return trace.apply(
            EFFECTIVE_LENGTH, K=self._cantilever_factor(), L=self.L, symbol=symbol, title=title
        )

    def _effective_over_supports(self, symbol: str, title: str) -> Step:
        trace, spans = self.trace, self.spans
        lengths = {spans.has_free_end(bay): bay for bay in sorted(spans.bays, key=lambda bay: bay.length)}
        steps = {"L_o" if free else "L_s": spans.length_of(bay, trace) for free, bay in lengths.items()}
        if "L_o" not in steps:
            return trace.apply(stability.LONGEST_SPAN, steps, symbol=symbol, title=title)
        steps.setdefault("L_s", self.L)
        return trace.apply(
            stability.OVERHUNG_LENGTH, steps, K=self._cantilever_factor(), symbol=symbol, title=title
        )

    def _cantilever_factor(self) -> Step:
        return self.trace.input("K", CANTILEVER_FACTOR, "Effective length factor of a cantilever", "Default")

    def _moment_factor(self) -> Step:
        given = self.member.Cm
        return self.trace.input("C_m", given or 1.0, "Equivalent uniform moment factor", origin_of(given))


def _unbraced(segment: Segment) -> float:
    return segment.L_b.value if segment.L_b else 0.0


moved.keep_old_names(__name__)
