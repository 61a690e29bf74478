"""Finds, on a moment diagram, the sections at which a composite beam is checked (Section I8.2c)."""

from collections.abc import Callable, Iterator

import numpy as np

from calcdocs.analysis.common import SAME_POINT
from calcdocs.members.shared.beams.analysis import Solved, first_peak
from calcdocs.members.shared.composite.sagging import Section
from calcdocs.standards.aisc360 import Sense
from calcdocs.trace import Step
from calcdocs.trace.rounding import to_figures

_AS_LARGE = 1 - 1e-6


def sections_of(solved: Solved) -> list[Section]:
    """In each sagging region: its peak, and wherever a load stands, starts or stops. The largest is first."""
    return sorted(_sections(solved), key=lambda section: (-section.moment, not section.is_peak))


def _sections(solved: Solved) -> Iterator[Section]:
    s, moments, factors = solved.result.s, solved.moments(Sense.SAGGING), solved.combination.factors
    loaded = [at for load in solved.analysis.loads if load.case in factors for at in (load.start, load.end)]
    edges = np.flatnonzero(np.diff(np.concatenate(([0], moments > 0, [0]))))
    for first, stop in edges.reshape(-1, 2).tolist():
        start, end = _zero(solved, first, first - 1), _zero(solved, stop - 1, stop)
        peak = first + first_peak(moments[first:stop])
        stations = {peak: None}
        for at in (0.0, *loaded, s[-1]):
            here = first + np.flatnonzero(np.abs(s[first:stop] - at) <= SAME_POINT * s[-1])
            if len(here) and peak not in here:
                stations[int(here[moments[here].argmax()])] = None
        for station in stations:
            moment = to_figures(moments[station])
            at, zero = float(s[station]), start if station < peak else end
            is_largest = moment > _AS_LARGE * moments[peak]
            share = 1.0 if is_largest else (at - zero) / (float(s[peak]) - zero)
            yield Section(start, at, end, moment, station == peak, _reader(solved, station), share)


def _reader(solved: Solved, station: int) -> Callable[[], Step]:
    return lambda: solved.at("M", station, "M_xp", "Positive moment at the section")


def _zero(solved: Solved, inside: int, outside: int) -> float:
    """Where the moment passes zero between two stations; or the end of the member."""
    s, M = solved.result.s, solved.result.M
    if not 0 <= outside < len(s):
        return float(s[inside])
    return float(s[inside] + (s[outside] - s[inside]) * M[inside] / (M[inside] - min(M[outside], 0.0)))
