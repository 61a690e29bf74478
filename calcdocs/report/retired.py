"""What programs written against 0.1 may call, and calcdocs itself does not."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from html.parser import HTMLParser
from typing import NamedTuple, TypeVar

from calcdocs.processes import Pool
from calcdocs.report.maths.svg import NAMESPACE
from calcdocs.report.printing.phrases import Fragment, Phrase

T = TypeVar("T")


@contextmanager
def meanwhile(work: Callable[[], T], *, apart: bool) -> Iterator[Callable[[], T]]:
    """Gives a function that returns the result. With `apart`, another process starts on it now."""
    if apart:
        with Pool(1) as pool:
            yield pool.start(work).result
    else:
        yield work


class Profile(NamedTuple):
    """A section's outline with one width. A drawing now has a width for each flange."""

    outlines: list[list[complex]]
    depth: str
    width: str
    thicknesses: Mapping[str, tuple[complex, complex]]


def inline(svg: str) -> str:
    """Replaced by the `standalone` argument of `layout_svg` and `figure_svg`."""
    return str(svg).replace(NAMESPACE, "", 1)


def read_phrase(html: str) -> Phrase:
    """The reverse of `phrase_html`."""
    reader = _PhraseReader()
    reader.feed(str(html))
    reader.close()
    return tuple(reader.fragments)


class _PhraseReader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.fragments: list[Fragment] = []
        self._tags: list[str] = []

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._tags.append(tag)

    def handle_endtag(self, tag: str) -> None:
        del self._tags[-1:]

    def handle_data(self, data: str) -> None:
        tags = self._tags
        self.fragments.append(
            Fragment(
                data, "i" in tags, "sub" if "sub" in tags else "sup" if "sup" in tags else "", "span" in tags
            )
        )
