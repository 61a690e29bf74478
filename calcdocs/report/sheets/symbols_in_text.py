"""Decides which words on a member's sheets are symbols, and which are only text."""

import re
from collections.abc import Iterator

from markupsafe import Markup

from calcdocs.report.fonts import Face
from calcdocs.report.maths import phrase_html
from calcdocs.report.printing.phrases import Fragment, Phrase, joined, prose_phrase
from calcdocs.report.sheets.text import Text, typeset
from calcdocs.trace import MemberResult

# The L of "case L" or "D+L" is not the member's length, nor the E of "Force at E" its modulus.
_LOAD_CASES = r"[Cc]ases? [A-Z]r?(?:(?:,| and| or) [A-Z]r?)*|[\d.]*[A-Z]r?(?:[+-][\d.]*[A-Z]r?)+"
_AT = r"(?:[Ff]orce|[Mm]oment|[Tt]orque|[Rr]eaction|[Tt]hrust|area|held down|(?<=\d ))\s?at|(?<=\()at"
_SUPPORTS = rf"(?:{_AT}|[Rr]estraint|[Ss]upport) [A-Z]\d*(?:, [A-Z]\d*)*|from A to B"
_NAMES = r"[A-Z]-\d+|[xyz]-axis|(?:Gr\.|Chapter) [A-Z]"  # such as member G-1, or Grade C
_LABELS = re.compile(rf"\b({_LOAD_CASES}|{_SUPPORTS}|{_NAMES})\b")
_OF_STANDARDS = {"B_1", "B_2", "C_b", "K_LL", "Q_E"}  # assumptions name them where no step has them


class Wording:
    def __init__(self, result: MemberResult, typed: object) -> None:
        """`typed` is the member's file: no text in it is ever typeset."""
        self._symbols = {step.symbol for step in result.steps} | _OF_STANDARDS
        labels = {check.combination for check in result.checks if check.combination}
        self._verbatim = {*_strings(typed), *result.combinations, *labels}
        self._phrases: dict[str, Phrase] = {}

    def phrase(self, sentence: str) -> Phrase:
        if sentence not in self._phrases:
            self._phrases[sentence] = self._phrase(sentence)
        return self._phrases[sentence]

    def _phrase(self, sentence: str) -> Phrase:
        if sentence in self._verbatim:
            return (Fragment(sentence),)
        fragments: list[Fragment] = []
        for at, piece in enumerate(_LABELS.split(sentence)):
            fragments += [Fragment(piece)] if at % 2 else prose_phrase(piece, self._symbols)
        return joined(fragments)

    def heading_phrase(self, heading: str) -> Phrase:
        """A table's heading may name a symbol that no step has."""
        is_ours = "_" in heading and heading not in self._verbatim
        return prose_phrase(heading) if is_ours else self.phrase(heading)

    def text(self, sentence: str, face: Face = Face.ROMAN) -> Text:
        return typeset(self.phrase(sentence), face)

    def html(self, sentence: str) -> Markup:
        return phrase_html(self.phrase(sentence))

    def heading(self, heading: str) -> Markup:
        return phrase_html(self.heading_phrase(heading))


def _strings(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value.strip()
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _strings(item)
