"""The names of load cases: D, SD, L, C, and alternatives such as W1 and S2."""

import re
from collections.abc import Iterable

PLAIN_CASES = ("D", "SD", "L", "Lr", "S", "R", "W", "E", "C")
# Ends the name of a live case in which other members' patterns of load lift their supports.
UPLIFT = "up"
# End the name of a case that stands on one half of an arch.
HALVES = ("left", "right")
# Ends the name of a case in which one load's uplift acts with the rest of the live load, as in Lup2mix.
MIXED = "mix"
# Ends the name of a case in which some arches have the other half loaded, as in Sleft1cross.
CROSSED = "cross"
# The reactions from an imposed movement, such as the spread of an arch. It cannot be typed.
SELF_STRAINING = "T"
CHOICES = f"{', '.join(PLAIN_CASES)}, or an alternative such as W1, S2 or E1"
_ORDER = {case: place for place, case in enumerate(PLAIN_CASES)}
_OTHER_NAMES = {
    "DL": "D", "DEAD": "D", "SDL": "SD", "LL": "L", "LIVE": "L", "LR": "Lr", "RLL": "Lr", "SNOW": "S",
    "WIND": "W",
}  # fmt: skip
PATTERN = rf"{'|'.join(PLAIN_CASES)}|[SWE][1-9][0-9]?"
_HALF = rf"({'|'.join(HALVES)})(\d+{CROSSED})?"
_VARIANT = re.compile(rf"\d*({_HALF})?({UPLIFT}(\d+{MIXED})?)?$")
_ON_HALF = re.compile(f"{_HALF}$")


def case_named(given: object) -> str | None:
    """The case as it is spelled, if `given` is one in any spelling."""
    name = re.sub(r"[\s_-]", "", given).upper() if isinstance(given, str) else ""
    name = _OTHER_NAMES.get(name, name)
    return name if re.fullmatch(PATTERN, name) else None


def is_alternative(case: str) -> bool:
    return case not in PLAIN_CASES


def load_type(case: str) -> str:
    """The load whose factors a case takes: W for W2, and D for SD."""
    return "D" if case == "SD" else _VARIANT.sub("", case)


def whole_case(case: str) -> str:
    """S for Sleft, and S1 for S1right."""
    return _ON_HALF.sub("", case)


def holds_the_plain_case(case: str) -> bool:
    """Whether it is a pattern of a plain case that has all of that case's other loads in it."""
    return case.endswith((*HALVES, MIXED, CROSSED)) and not case[len(load_type(case))].isdigit()


def in_order(cases: Iterable[str]) -> list[str]:
    def place(case: str) -> tuple[int, int, str]:
        return _ORDER.get(case, _ORDER.get(load_type(case), len(_ORDER))), len(case), case

    return sorted(cases, key=place)
