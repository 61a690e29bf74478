"""The values of a varied key, and how one is put into a member's table."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calcdocs.explore.candidates import dimensions_of
from calcdocs.inputs.problems import KeyPath
from calcdocs.inputs.quantities import parse_quantity
from calcdocs.inputs.steel import read_section
from calcdocs.inputs.unit_names import QuantityError
from calcdocs.trace.rounding import to_figures

MOST_CASES = 50_000
DIMENSIONS = ("d", "H", "D", "B", "b_f", "h_o", "r_x", "r_y")

_INTERVALS = 10  # of a range with no step
_KEY = re.compile(r"[A-Za-z_][\w-]*(\.[\w-]+|\[\d+\])*")
_RANGE = re.compile(r"(.+?) to (.+?)(?: step (.+))?")
_MULTIPLE = re.compile(rf"(\d+\.?\d*|\.\d+) ?\*? ?({'|'.join(DIMENSIONS)})")
_UNIT = re.compile(r"[-+]?[\d.,/ -]+([^\d.,/ -].*)")
_THOUSANDS = r"(?<=\d),(?=\d{3}(?!\d))"


@dataclass(frozen=True)
class Variation:
    """`numbers` are the values in `unit`, if they are all of one measure."""

    key: str
    path: KeyPath
    values: tuple[Any, ...]
    numbers: tuple[float, ...] | None
    unit: str
    member: str = ""  # one that the studied member rests on, if the key is that one's

    def cell(self, position: int) -> float | str:
        return self.numbers[position] if self.numbers else as_text(self.values[position])


def read_variation(key: str, given: object) -> Variation:
    """`given` is a list, or a range such as "10 ft to 30 ft step 5 ft"."""
    member, _, own = (part.strip() for part in key.rpartition(":"))
    if not _KEY.fullmatch(own):
        raise ValueError("this is not a key. Type it as in length, deck.stiffness or loads.2.uniform")
    path = tuple(int(part) - 1 if part.isdecimal() else part for part in re.findall(r"[\w-]+", own))
    if path[0] in ("kind", "like"):
        raise ValueError("this key cannot be varied. Name several members instead")
    if isinstance(given, str) and (match := _RANGE.fullmatch(" ".join(given.split()))):
        given = _range(*match.groups())
    if not isinstance(given, list) or not given:
        raise ValueError('type a list of values, or a range as in "10 ft to 30 ft step 5 ft"')
    try:
        numbers, unit = _in_one_unit(given)
    except ValueError:
        return Variation(key, path, tuple(given), None, "", member)
    return Variation(key, path, tuple(given), tuple(numbers), unit, member)


def split_values(text: str) -> str | list[Any]:
    """What follows the = of a flag: a range, or values between semicolons or commas."""
    if _RANGE.fullmatch(text.strip()):
        return text
    if ";" in text:
        parts = text.split(";")
    else:
        has_units = re.search(r"[^\d\s.,+-]", text)
        parts = (re.sub(_THOUSANDS, "\0", text) if has_units else text).split(",")
    return [_typed(part.strip().replace("\0", ",")) for part in parts if part.strip()]


def flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """TOML reads an unquoted dotted key as tables within tables."""
    for key, value in table.items():
        if isinstance(value, dict):
            yield from flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def with_value(holder: Any, path: KeyPath, value: Any) -> Any:
    """A copy of a table or list, with a value at `path`. Raises ValueError."""
    if not path:
        return value
    part, rest = path[0], path[1:]
    if isinstance(holder, list):
        if isinstance(part, str) and len(holder) == 1:
            part, rest = 0, path
        if isinstance(part, str) or not 0 <= part < len(holder):
            raise ValueError(f"say which entry, from 1 to {len(holder)}, as in loads.2.uniform")
        return [with_value(item, rest, value) if at == part else item for at, item in enumerate(holder)]
    if not isinstance(holder, dict) or isinstance(part, int):
        raise ValueError("the member's file has no such table or entry. Add it there first")
    return holder | {part: with_value(holder.get(part, {}), rest, value)}


def is_multiple(value: Any) -> bool:
    return isinstance(value, str) and bool(_MULTIPLE.fullmatch(value.strip()))


def as_length(multiple: str, table: Mapping[str, Any]) -> str:
    """`20 d` for the section in this table. Raises ValueError."""
    match = _MULTIPLE.fullmatch(multiple.strip())
    assert match
    known = dimensions_of(read_section(table["section"])) if "section" in table else {}
    if match[2] not in known:
        raise ValueError(f"this member's section has no dimension {match[2]}. Use d, or type a length")
    return f"{float(match[1]) * known[match[2]]:.12g} in"


def as_text(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {as_text(item)}" for key, item in value.items())
    if isinstance(value, list):
        return ", ".join(map(as_text, value))
    return str(value).lower() if isinstance(value, bool) else str(value)


def _typed(text: str) -> Any:
    """As TOML would read it without quotes."""
    if text in ("true", "false"):
        return text == "true"
    if re.fullmatch(r"[-+]?\d{1,15}", text):
        return int(text)
    return float(text) if re.fullmatch(r"[-+]?(\d+\.\d*|\.\d+)", text) else text


def _range(first: str, last: str, step: str | None) -> list[Any]:
    ends = [_typed(text) for text in (first, last, step) if text]
    (start, stop, *size), unit = _in_one_unit(ends)
    interval = size[0] if size else (stop - start) / _INTERVALS
    if stop <= start or interval <= 0:
        raise ValueError("a range must rise. Put the smaller value first, and type a positive step")
    count = math.floor((stop - start) / interval + 1e-9) + 1
    if count > MOST_CASES:
        raise ValueError(
            f"this range has {count:,} values, over the limit of {MOST_CASES:,}. Take a larger step"
        )
    texts = [f"{round(start + n * interval, 12):.12g}" for n in range(count)]
    return [f"{text} {unit}" if unit else _typed(text) if "e" not in text else float(text) for text in texts]


def _in_one_unit(values: list[Any]) -> tuple[list[float], str]:
    """In the unit of the first. Raises ValueError unless they are all of one measure."""
    if all(type(value) in (int, float) for value in values):
        return list(values), ""
    multiples = [_MULTIPLE.fullmatch(str(value).strip()) for value in values]
    if any(multiples):
        symbols = {match[2] if match else "" for match in multiples}
        if len(symbols) > 1:
            raise ValueError('give every value the same dimension, as in "5 d to 50 d step 5 d"')
        return [float(match[1]) for match in multiples if match], symbols.pop()
    measure = parse_quantity(values[0]).unit
    if not measure:
        raise QuantityError('give every value its unit, as in "10 ft to 30 ft step 5 ft"')
    unit = _unit_of(str(values[0]), measure)
    size = parse_quantity(f"1 {unit}", measure).value
    return [to_figures(parse_quantity(value, measure).value / size) for value in values], unit


def _unit_of(typed: str, measure: str) -> str:
    """As it was typed; feet with inches give feet."""
    match = _UNIT.fullmatch(typed.strip())
    if match and re.match(r"('|ft|feet|foot)\W*\d", match[1]) and measure == "in":
        return "ft"
    try:
        parse_quantity(f"1 {match[1] if match else ''}", measure)
    except QuantityError:
        return measure
    return {"'": "ft", '"': "in"}.get(match[1], match[1]) if match else measure
