"""Takes the spellings that engineers use for our keys and words, where they have one meaning."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calcdocs.inputs.document import Document
from calcdocs.inputs.fields import Model
from calcdocs.inputs.kinds import KINDS, OTHER_NAMES, model_of
from calcdocs.inputs.problems import InputError, KeyPath
from calcdocs.inputs.validation import keys_at

# Pa and Ma are left out: allowable-level forces would pass too easily in an LRFD project.
_KEYS = {
    "span": "length",
    "Pu": "compression",
    "Mu": "Mx",
    "Mux": "Mx",
    "Muy": "My",
    "Vu": "V",
}
_ENDS = {"pin": "pinned", "hinge": "pinned", "hinged": "pinned", "roller": "pinned", "fix": "fixed"}
_OF_TENSION = ("An", "U", "end")
_MAY_PULL = ("brace", "shear-connection")  # kinds whose axial force is as often tension


def respelled(documents: Sequence[Document]) -> tuple[Document, ...]:
    """A member's own file, then those that it is like, each in our own spellings."""
    typed = next((document.table["kind"] for document in documents if "kind" in document.table), "")
    kind = re.sub(r"[ _]", "-", str(typed).strip().lower())
    may_pull = kind in _MAY_PULL or any(key in each.table for each in documents for key in _OF_TENSION)
    kind = OTHER_NAMES.get(kind, kind)
    if kind not in KINDS:
        return tuple(documents)
    return tuple(_Respelling(document, model_of(kind), may_pull).document() for document in documents)


class _Respelling:
    def __init__(self, original: Document, model: type[Model], may_pull: bool) -> None:
        self.original, self.model, self.may_pull = original, model, may_pull
        self.typed_as: dict[KeyPath, KeyPath] = {}

    def document(self) -> Document:
        table = self._table(self.original.table, ())
        for key in ("forces", "strength_forces"):
            if isinstance(entries := table.get(key), list):
                table[key] = [self._table(entry, (key, index)) for index, entry in enumerate(entries)]
        if "ends" in table:
            ends = table["ends"]
            table["ends"] = [*map(self._end, ends)] if isinstance(ends, list) else self._end(ends)
        if table == self.original.table:
            return self.original
        return replace(self.original, table=table, typed_as=self.typed_as)

    def _table(self, table: Any, path: KeyPath) -> Any:
        if not isinstance(table, Mapping):
            return table
        found = {}
        for key, value in table.items():
            if (ours := _KEYS.get(key)) and ours not in table and ours not in found:
                known = keys_at(self.model, path)
                if ours in known and key not in known:
                    self._refuse_doubtful(key, value, path)
                    self.typed_as[(*path, ours)], key = (*path, key), ours
            found[key] = value
        return found

    def _refuse_doubtful(self, key: str, value: object, path: KeyPath) -> None:
        if key == "Pu" and (self.may_pull or str(value).lstrip().startswith(("-", "−"))):
            message = "here this could mean compression or tension. Type the one that you mean, with no sign"
            raise InputError([self.original.problem((*path, key), message)])

    def _end(self, typed: object) -> object:
        word = str(typed).strip().lower()
        # Only a straight or level member stands on a roller as it does on a pin: an arch would spread.
        if word == "roller" and "warping" not in self.model.model_fields:
            return typed
        return _ENDS.get(word, typed)
