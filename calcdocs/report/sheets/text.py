"""Styled text, measured and broken into lines."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from calcdocs.report.fonts import Face, face_for, metrics, text_width
from calcdocs.report.printing.phrases import Phrase

MISSING = "\N{REPLACEMENT CHARACTER}"
_BAR = "\N{COMBINING MACRON}"
_SCRIPT_SCALE = 0.72
_RISES = {"sub": -0.2, "sup": 0.36}
_SLANTED = {Face.ROMAN: Face.ITALIC, Face.BOLD: Face.BOLD_ITALIC}


class Span(NamedTuple):
    """Text in one face that has all its characters. `rise` is in ems; `link` names a target."""

    text: str
    face: Face
    scale: float = 1.0
    rise: float = 0.0
    link: str = ""

    @property
    def ems(self) -> float:
        return text_width(self.text, self.face, self.scale)


Text = tuple[Span, ...]


def printable(text: str) -> str:
    """Marks each character that no font of ours has, so that it is not lost in silence."""
    return text if text.isascii() else "".join(map(_printable, unicodedata.normalize("NFC", text)))


@lru_cache(maxsize=8192)
def plain(text: str, face: Face = Face.ROMAN, link: str = "") -> Text:
    text = re.sub(r"[^\S\n\xa0]+", " ", printable(text))
    pieces = groupby(text, lambda character: face if character == "\n" else face_for(character, face))
    return tuple(Span("".join(characters), found, link=link) for found, characters in pieces)


@lru_cache(maxsize=8192)
def typeset(phrase: Phrase, face: Face = Face.ROMAN) -> Text:
    spans: list[Span] = []
    for text, italic, script, bar in phrase:
        own_face = _SLANTED.get(face, face) if italic else face
        # The bar is set apart, or it and a y would become one letter, which the italic lacks.
        for span in plain(text, own_face) + plain(_BAR * bar, own_face):
            spans.append(span._replace(scale=_SCRIPT_SCALE, rise=_RISES[script]) if script else span)
    return tuple(spans)


def styled(html: str, face: Face = Face.ROMAN) -> Text:
    """For programs written against 0.1. Use `typeset`."""
    from calcdocs.report.retired import read_phrase

    return typeset(read_phrase(html), face)


@lru_cache(maxsize=16384)
def ems(text: Text) -> float:
    return sum(span.ems for span in text)


@lru_cache(maxsize=4096)
def longest_word(text: Text) -> float:
    return max((ems(word) for _, word in _words(text)), default=0.0)


@lru_cache(maxsize=8192)
def wrapped(text: Text, width: float) -> tuple[Text, ...]:
    """Lines of at most `width` ems. A word is broken only when it is wider than that alone."""
    width += 1e-6
    if ems(text) <= width and not any("\n" in span.text for span in text):
        return (text,) if text else ()
    lines: list[list[Span]] = [[]]
    used = 0.0
    for gap, word in _words(text):
        space = [gap._replace(text=" ")] if gap and used else []
        if (gap and "\n" in gap.text) or (used and used + ems((*space, *word)) > width):
            lines.append([])
            used, space = 0.0, []
        if ems(word) > width:
            word = tuple(span._replace(text=letter) for span in word for letter in span.text)
        for span in (*space, *word):
            if used and used + span.ems > width:
                lines.append([])
                used = 0.0
            lines[-1].append(span)
            used += span.ems
    return tuple(tuple(line) for line in lines)


def _words(text: Text) -> Iterator[tuple[Span | None, Text]]:
    """Each word, with the white space before it."""
    gap: Span | None = None
    word: list[Span] = []
    for span in text:
        for piece in re.findall(r"[ \n]+|[^ \n]+", span.text):
            if piece[0] not in " \n":
                word.append(span._replace(text=piece))
                continue
            if word:
                yield gap, tuple(word)
            gap, word = span._replace(text=piece), []
    if word:
        yield gap, tuple(word)


def _printable(character: str) -> str:
    if character.isascii() or character in metrics(face_for(character, Face.ROMAN)):
        return character
    return " " if character.isspace() else "" if unicodedata.category(character) == "Cf" else MISSING
