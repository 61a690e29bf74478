"""What the engineer typed and the sheets would not otherwise show.

A key is left out only when a printed step plainly carries it. Where that is in doubt, it is printed again.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from calcdocs.report.fonts import Face
from calcdocs.report.sheets.fitted_table import Column, Grid, Row, column, grids
from calcdocs.report.sheets.given_values import TYPED
from calcdocs.report.sheets.numbering import scope_label
from calcdocs.report.sheets.text import plain
from calcdocs.trace import Kind, Step

_LABELS = ("case", "combination", "segment")  # they say where an entry's other keys apply
_ABREAST = 3
_MOST_CELLS_AS_PAIRS = 6
_LEAST_FILLED = 0.6  # of a table of entries
_LONG_PAIR = 44  # characters
_OF_LOADS = {"uniform": "line load", "width": "tributary width"}  # as their steps are titled
_NAMES = {
    "Lb": "unbraced length",
    "Lb_bottom": "unbraced length, bottom flange",
    "Lcx": "effective length, x-axis",
    "Lcy": "effective length, y-axis",
    "Lcz": "effective length, twisting",
    "K_LL": "live load element factor",
    "limits": "limit on",
    "forces_from": "force table",
    "like": "based on",
    "beam_leh": "bolts to the end of the beam",
}
# Two keys, one inside the other, that read badly as they stand.
_PHRASES = {
    ("support", "section"): "support",
    ("plate", "t"): "plate thickness",
    ("plate", "N"): "plate length",
    ("plate", "B"): "plate width",
    ("plate", "a"): "weld to the bolts",
    ("cope", "top"): "top cope",
    ("cope", "lev"): "cope to the bolts",
    ("concrete", "N"): "concrete length",
    ("concrete", "B"): "concrete width",
    **{(part, "fc"): "concrete strength" for part in ("slab", "concrete")},
    **{(part, "lev"): "vertical edge distance" for part in ("plate", "angles")},
    **{(part, "leh"): "horizontal edge distance" for part in ("plate", "angles")},
}
_SINGULARS = {"bolts": "bolt", "anchors": "anchor", "angles": "angle", "studs": "stud"}


class Leaf(NamedTuple):
    path: tuple[str, ...]
    value: object
    entry: int = 0  # its number in a list such as [[loads]], whose name starts the path
    is_shown: bool = False  # by a step: it is wanted only to keep a table whole


def unprinted(table: Mapping[str, Any], steps: Sequence[Step]) -> list[Leaf]:
    """The keys of `table` that none of these steps shows, and what keeps a table of entries whole."""
    leaves, titles = list(_leaves(table)), {step.title for step in steps}
    carried = carrying_steps(leaves, steps)
    places: dict[tuple[str, int], str] = {}
    for leaf, found in zip(leaves, carried, strict=True):
        said = (f" {step.title}, {scope_label(step.combination, step.segment)}," for step in found)
        places[_entry(leaf)] = places.get(_entry(leaf), "") + "".join(said)
    left = [
        leaf
        for leaf, found in zip(leaves, carried, strict=True)
        if not found and not (leaf.path[-1] == "title" and str(leaf.value) in titles)
    ]
    entries = {_entry(leaf) for leaf in left if not _is_shown_label(leaf, places)}
    paths = {leaf.path for leaf in left if _entry(leaf) in entries}
    return [
        leaf._replace(is_shown=bool(found))
        for leaf, found in zip(leaves, carried, strict=True)
        if _entry(leaf) in entries and leaf.path in paths
    ]


def carrying_steps(leaves: Sequence[Leaf], steps: Sequence[Step]) -> list[list[Step]]:
    """For each key, the typed inputs that have its value.

    If other keys have that value too, there must be a step for each, or else one that has this key's name.
    """
    values = (leaf.value for leaf in leaves if leaf.path[-1] not in _LABELS)
    repeats = Counter(_plain(one) for value in values for one in _items(value))
    keys = Counter(leaf.path[-1] for leaf in leaves)
    inputs: dict[str, list[Step]] = {}
    for step in steps:
        if step.kind is Kind.INPUT and step.reference == TYPED:
            inputs.setdefault(_plain(step.typed or step.value), []).append(step)

    def are_all_shown(text: str) -> bool:
        return len({step.symbol for step in inputs.get(text, [])}) == repeats[text]

    def carrying(leaf: Leaf) -> list[Step]:
        if leaf.path[-1] in _LABELS:
            return []
        if isinstance(leaf.value, list):
            texts = [*map(_plain, leaf.value)]
            return [inputs[text][0] for text in texts] if all(map(are_all_shown, texts)) else []
        if leaf.path == ("loads", "label"):
            return [step for step in steps if step.title.startswith(f"Load {leaf.entry}: {leaf.value},")]
        alike = inputs.get(text := _plain(leaf.value), [])
        if leaf.path[0] == "loads":
            alike = [step for step in alike if step.title.startswith(f"Load {leaf.entry}:")]
        is_only = keys[leaf.path[-1]] == 1
        is_plain = repeats[text] == 1 or are_all_shown(text)
        return alike if is_plain else [step for step in alike if _names(step, leaf, is_only)]

    return [*map(carrying, leaves)]


def _entry(leaf: Leaf) -> tuple[str, int]:
    return leaf.path[0], leaf.entry


def _items(value: object) -> Iterator[object]:
    if isinstance(value, list | dict):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _items(item)
    else:
        yield value


def stated_tables(leaves: Sequence[Leaf], width: float) -> list[Grid]:
    """Single keys abreast, then a table for each longer list of entries."""
    pairs = [(_label(leaf.path), typed_text(leaf.value)) for leaf in leaves if not leaf.entry]
    tables: list[Grid] = []
    for name in dict.fromkeys(leaf.path[0] for leaf in leaves if leaf.entry):
        some = [leaf for leaf in leaves if leaf.entry and leaf.path[0] == name]
        each = _label((name,)).removesuffix("s")
        cells_in_table = len({leaf.path for leaf in some}) * len({leaf.entry for leaf in some})
        if len(some) > max(_MOST_CELLS_AS_PAIRS, _LEAST_FILLED * cells_in_table):
            tables += _entries(each, some, width)
            continue
        for number, together in groupby((one for one in some if not one.is_shown), lambda leaf: leaf.entry):
            said = (f"{_words(one.path[1:])} {typed_text(one.value)}" for one in together)
            pairs.append((f"{each} {number}", "; ".join(said)))
    cells = [cell for label, text in pairs for cell in (plain(label, Face.ITALIC), plain(text))]
    is_wordy = sum(len(label + text) > _LONG_PAIR for label, text in pairs) > 1
    across = 2 * min(_ABREAST - is_wordy, len(pairs))
    cells += [()] * (-len(cells) % (across or 1))
    rows = [Row(cells[at : at + across]) for at in range(0, len(cells), across or 1)]
    return [*grids([column(""), column("", stretch=True)] * (across // 2), rows, width, 0), *tables]


def typed_text(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(typed_text, value)) or "none"
    if isinstance(value, dict):
        return ", ".join(f"{key} = {typed_text(item)}" for key, item in value.items()) or "defaults"
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def _entries(each: str, leaves: list[Leaf], width: float) -> list[Grid]:
    paths = list(dict.fromkeys(leaf.path for leaf in leaves))
    entries: dict[int, dict[tuple[str, ...], str]] = {}
    for leaf in leaves:
        entries.setdefault(leaf.entry, {})[leaf.path] = typed_text(leaf.value)
    rows = [
        Row([plain(str(at)), *(plain(one.get(path, "")) for path in paths)]) for at, one in entries.items()
    ]
    return grids([column(each), *(Column(plain(_label(path[1:]), Face.BOLD)) for path in paths)], rows, width)


def _leaves(table: Mapping[str, Any], path: tuple[str, ...] = (), entry: int = 0) -> Iterator[Leaf]:
    for key, value in table.items():
        if isinstance(value, dict) and value:
            yield from _leaves(value, (*path, key), entry)
        elif not path and isinstance(value, list) and value and all(isinstance(one, dict) for one in value):
            for number, one in enumerate(value, 1):
                yield from _leaves(one, (key,), number)
        else:
            yield Leaf((*path, key), value, entry)


def _plain(value: object) -> str:
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    return f"{value:.15g}" if is_number else " ".join(typed_text(value).split())


def _names(step: Step, leaf: Leaf, is_only: bool) -> bool:
    """Whether a step is that of one key, among several that have its value. `is_only`: none has its name."""
    if leaf.entry:
        return leaf.path[0] == "loads" and f": {_OF_LOADS.get(leaf.path[1], leaf.path[1])}" in step.title
    keys = [key for key in leaf.path if key not in ("inputs", "value")]
    if len(keys) == 1 and keys[0].replace("_", "") == step.symbol.replace("_", ""):
        return True
    return step.title.casefold() in (_words(keys).casefold(), is_only and _words(keys[-1:]).casefold())


def _is_shown_label(leaf: Leaf, places: Mapping[tuple[str, int], str]) -> bool:
    key = leaf.path[-1]
    words = f" {leaf.value}," if key == "combination" else f" {key} {leaf.value},"
    return bool(leaf.entry) and key in _LABELS and words in places[_entry(leaf)]


def _words(path: Sequence[str]) -> str:
    """A key such as M_x or beam_leh keeps its underscores unless they only part words."""
    if phrase := _PHRASES.get((path[0], path[1]) if len(path) == 2 else ("", "")):
        return phrase
    path = [*(_SINGULARS.get(key, key) for key in path[:-1]), *path[-1:]]
    return " ".join(_NAMES.get(key) or re.sub(r"(?<=[a-z]{2})_(?=[a-z]{2})", " ", key) for key in path)


def _label(path: Sequence[str]) -> str:
    words = _words(path)
    return words[0].upper() + words[1:] if re.match(r"[a-z]{3}|[ai][td]$|to$", words) else words
