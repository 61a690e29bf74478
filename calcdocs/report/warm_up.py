"""Loads ahead of time what a process will need, while it would otherwise wait.

This module imports nothing itself, so that a worker can be forked before the rest is loaded.
"""

from importlib import import_module


def load_rendering() -> None:
    """What most edited members need."""
    for module in ("report.workers", "report.rendering", "members.straight.given", "members.straight.loaded"):
        import_module(f"calcdocs.{module}")
    _load_fonts()


def load_workbook_writing() -> None:
    import_module("xlsxwriter")


def load_joining() -> None:
    from calcdocs.report.font_subsetting import saved, subset
    from calcdocs.report.fonts import Face

    import_module("calcdocs.report.assembly")
    _load_fonts()
    saved(subset(Face.ROMAN, ()))  # fontTools imports each kind of table as it first meets one


def _load_fonts() -> None:
    from calcdocs.report.fonts import Face, metrics

    for face in (Face.ROMAN, Face.ITALIC, Face.BOLD, Face.SANS_REGULAR):
        metrics(face)
