"""The types of value that keys take, and the base of every input model."""

import math
import re
from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from typing import Annotated, Any, Literal, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from calcdocs.inputs import limits
from calcdocs.inputs.positions import read_share
from calcdocs.inputs.problems import KeyPath
from calcdocs.inputs.quantities import parse_quantity
from calcdocs.trace import Quantity

Findings = Iterator[tuple[KeyPath, str]]
Sign = Literal["positive", "not negative", "any"]
T = TypeVar("T")


class Model(BaseModel):
    """Frozen, with no unknown keys. `model_dump` gives quantities as numbers in kips, inches and radians."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, arbitrary_types_allowed=True)

    def findings(self) -> Findings:
        """What is wrong between keys that are each valid alone: the key, and what to type instead."""
        return iter(())

    def given(self, *keys: str) -> list[str]:
        """Those of `keys` that the file states."""
        stated = self.model_fields_set
        return [key for key in keys if key in stated]


def custom(
    read: Callable[[Any], Any], schema: dict[str, Any], dump: Callable[[Any], Any] | None = None
) -> Any:
    """Annotations for a key read by a function of our own, whose errors are plainer than a union's."""
    return (_Custom(read, schema, dump or _normalised),)


@dataclass(frozen=True, eq=False)
class _Custom:
    """Pydantic's own annotations would each describe the key's type again, at every start."""

    read: Callable[[Any], Any]
    schema: dict[str, Any]
    dump: Callable[[Any], Any]

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        dumped = core_schema.plain_serializer_function_ser_schema(self.dump)
        return core_schema.no_info_plain_validator_function(self.read, serialization=dumped)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: object) -> dict[str, Any]:
        return deepcopy(self.schema)


def _normalised(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_normalised(item) for item in value]
    return value.value if isinstance(value, Quantity) else value


def read_quantity(given: object, *units: str, sign: Sign = "any") -> Quantity:
    value = parse_quantity(given, *units)
    if sign == "positive" and value.value <= 0:
        raise ValueError(f'"{value.typed}" must be greater than zero. Type a positive value')
    if sign == "not negative" and value.value < 0:
        raise ValueError(f'"{value.typed}" must not be negative. Type its size, without a sign')
    if sign == "positive" and value.value < 1e-9:
        raise ValueError(f'"{value.typed}" is too small. Check the number and its unit')
    in_range = limits.SHORTEST_LENGTH <= value.value <= limits.LONGEST_LENGTH
    if sign == "positive" and value.unit == "in" and not in_range:
        limit = f"{limits.SHORTEST_LENGTH} in. to {limits.LONGEST_LENGTH:,.0f} in."
        raise ValueError(f'"{value.typed}" is outside {limit} Check the number and its unit')
    return value


def read_fastener_diameter(given: object) -> Quantity:
    """A length, or a metric thread such as "M20"."""
    metric = re.fullmatch(r"\s*M\s*(\d{1,2})\s*", str(given), re.IGNORECASE)
    return read_quantity(f"{metric[1]} mm" if metric else given, "in", sign="positive")


def read_position(given: object) -> Quantity:
    return read_share(given) or read_quantity(given, "in", "rad", sign="not negative")


def quantity(*units: str, sign: Sign = "positive") -> Any:
    return custom(lambda given: read_quantity(given, *units, sign=sign), {"type": "string"})


def _read_number(given: object) -> float:
    if isinstance(given, bool) or not isinstance(given, int | float):
        raise ValueError(f"{given!r} must be a pure number. Type it without quotes or a unit, as in 1.14")
    if abs(given) > limits.LARGEST_VALUE or math.isnan(given):
        raise ValueError(f"{given} is not a usable number. Type a finite one, as in 1.14")
    return float(given)


def number(least: float, most: float) -> Any:
    def read(given: object) -> float:
        value = _read_number(given)
        if not least <= value <= most:
            raise ValueError(f"{given} is out of range. Type a number from {least:g} to {most:g}")
        return value

    return custom(read, {"type": "number", "minimum": least, "maximum": most})


def text(most: int) -> Any:
    def read(given: object) -> str:
        if isinstance(given, bool) or not isinstance(given, str | int):
            raise ValueError("this must be text. Put it in quotes")
        if len(str(given)) > most:
            raise ValueError(f"this is longer than {most:,} characters. Shorten it")
        if re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", str(given)):
            raise ValueError("this holds a control character. Remove it")
        return str(given).strip()

    return custom(read, {"type": "string", "maxLength": most})


class AnySpelling:
    """Annotates a Literal whose options may be typed in any case, and with spaces for dashes."""

    @staticmethod
    def __get_pydantic_core_schema__(literal: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        options = {_loose(option): option for option in get_args(literal)}
        return core_schema.no_info_before_validator_function(
            lambda given: options.get(_loose(given), given) if isinstance(given, str) else given,
            handler(literal),
        )


def _loose(word: str) -> str:
    return re.sub(r"[\s_–-]", "", word).lower()


def _as_pair(given: object) -> object:
    if isinstance(given, list) and len(given) != 2:
        raise ValueError("this takes the left end and the right end. Type a list of two")
    return [given, given] if isinstance(given, str) else given


Length = Annotated[Quantity, *quantity("in")]
Offset = Annotated[Quantity, *quantity("in", sign="any")]
Area = Annotated[Quantity, *quantity("in^2")]
Angle = Annotated[Quantity, *quantity("rad")]
Stress = Annotated[Quantity, *quantity("ksi")]
Force = Annotated[Quantity, *quantity("kip", sign="any")]
ForceSize = Annotated[Quantity, *quantity("kip", sign="not negative")]
Strength = Annotated[Quantity, *quantity("kip")]
Moment = Annotated[Quantity, *quantity("kip-in", sign="any")]
# A distance along the member or, on a circular one, an angle; the unit tells which.
Position = Annotated[
    Quantity, *custom(read_position, {"type": "string"}, lambda position: {position.unit: position.value})
]
GradientFactor = Annotated[float, *number(0.1, 5)]
Text = Annotated[str, *text(limits.TEXT_CHARACTERS)]
Note = Annotated[str, *text(limits.NOTE_CHARACTERS)]

End = Annotated[Literal["pinned", "fixed", "free"], AnySpelling]
Warping = Annotated[Literal["free", "fixed"], AnySpelling]
# One word stands for both ends.
BothEnds = Annotated[tuple[T, T], BeforeValidator(_as_pair)]
