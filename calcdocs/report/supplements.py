"""What a project adds to its package besides members: the logo, narrative sections and appendices."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import PurePosixPath
from urllib.parse import quote

from calcdocs.inputs.document import read_document
from calcdocs.inputs.problems import InputError, KeyPath, Problem
from calcdocs.inputs.project import SETTINGS_FILE
from calcdocs.inputs.settings import Appendix, Settings
from calcdocs.moved import formerly
from calcdocs.report.part_renderer import PartRenderer
from calcdocs.report.pdf.part import Part
from calcdocs.report.pdf.templates import read_text


@dataclass(frozen=True)
class Supplement:
    title: str
    file: str
    part: Part


@dataclass(frozen=True)
class Supplements:
    narrative: list[Supplement]
    appendices: list[Supplement]

    @property
    def markdown_files(self) -> list[str]:
        return [one.file for one in (*self.narrative, *self.appendices) if _suffix(one.file) == ".md"]


@formerly(press="renderer")
def read_supplements(settings: Settings, renderer: PartRenderer) -> Supplements:
    """Raises InputError with every problem, each at its line in project.toml."""
    problems: list[Problem] = []

    @contextmanager
    def blaming(*path: str | int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            problems.extend(_located(renderer, path, problem) for problem in error.problems)

    found = Supplements([], [])
    if settings.project.logo:
        with blaming("project", "logo"):
            renderer.read(settings.project.logo)
    for at, name in enumerate(settings.report.narrative):
        with blaming("report", "narrative", at):
            found.narrative.append(_markdown(renderer, name))
    for at, appendix in enumerate(settings.report.appendices):
        with blaming("report", "appendices", at):
            found.appendices.append(_appendix(renderer, appendix, _letters(at)))
    if problems:
        raise InputError(problems)
    return found


def _located(renderer: PartRenderer, path: KeyPath, problem: Problem) -> Problem:
    return (
        problem if problem.line else read_document(renderer.folder, SETTINGS_FILE).problem(path, str(problem))
    )


def _markdown(renderer: PartRenderer, name: str, title: str = "") -> Supplement:
    from calcdocs.report.sheets.narrative import narrative_context

    context = narrative_context(name, read_text(renderer.folder, name), title)
    return Supplement(context["title"], name, renderer.part("narrative.html", context))


def _appendix(renderer: PartRenderer, appendix: Appendix, letters: str) -> Supplement:
    name = appendix.file
    title = f"Appendix {letters}: {appendix.title or PurePosixPath(name).stem}"
    if _suffix(name) == ".md":
        return _markdown(renderer, name, title)
    if _suffix(name) == ".pdf":
        from calcdocs.report.pdf.attached_pdf import attached_part  # loads pikepdf

        return Supplement(title, name, attached_part(name, renderer.read(name), title, renderer.paper))
    return Supplement(title, name, renderer.part("image.html", {"title": title, "image": quote(name)}))


def _suffix(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def _letters(index: int) -> str:
    """A to Z, then AA."""
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
