"""Prints what Appendix 6 asks of the braces that a member relies on."""

from collections.abc import Iterator, Sequence

from calcdocs.standards.aisc360.stability_bracing import APPENDIX, Needs
from calcdocs.trace import Step, Trace
from calcdocs.trace.figures import Place, Table

TOPIC = "Bracing"


def needs_tables(rows: Sequence[tuple[str, Needs]], note: str = "") -> Iterator[Table]:
    """Lateral and torsional braces have different units, so each has a table."""
    headings = ("Brace", "Strength", "Stiffness", "Source")
    for unit in dict.fromkeys(needs.strength.unit for _, needs in rows):
        cells = tuple(
            (name, *needs, needs.strength.reference) for name, needs in rows if needs.strength.unit == unit
        )
        yield Table("What each brace needs", headings, cells, note, Place.CLOSING)


def curvature_factor(trace: Trace, *, reverses: bool) -> Step:
    """C_d, where the engineer gives none."""
    title = f"Curvature factor, {'as beside an inflection point' if reverses else 'single curvature'}"
    return trace.constant("C_d", 2.0 if reverses else 1.0, "", title, APPENDIX)
