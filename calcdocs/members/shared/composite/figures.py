"""The sketches of a composite section. The top of the steel is at y = 0."""

from dataclasses import replace

from calcdocs.members.shared.composite.sagging import Sagging
from calcdocs.members.shared.slab import SlabOnSteel
from calcdocs.sketches import Chain, DetailSketch, Label, Outline, SectionSketch, View, rectangle
from calcdocs.trace import Quantity, Symbols
from calcdocs.trace.figures import Place
from calcdocs.trace.rounding import to_figures


def draw_slab(slab: SlabOnSteel) -> None:
    """On the section that has been sketched already."""
    sizes = (slab["b_e"].value, slab["t_c"].value)
    figures = slab.trace.figures
    figures[:] = [replace(each, slab=sizes) if isinstance(each, SectionSketch) else each for each in figures]


def stress_blocks(sagging: Sagging) -> list[DetailSketch]:
    peaks = [sections[0] for sections in sagging.sections.values() if sections]
    plastic = sagging.plastic(max(peaks, key=lambda peak: peak.moment)) if peaks else None
    if plastic is None:
        return []
    rib = plastic["h_r"].value if sagging.slab.keys.deck else 0.0
    top = rib + plastic["t_c"].value
    views = (_section(plastic, rib, top), _stresses(plastic, top))
    width = Quantity(plastic["b_e"].value, "in")
    note = ("The slab is drawn short of its effective width, ", width, ". PNA is the plastic neutral axis.")
    return [DetailSketch("Plastic stress blocks at the largest moment", views, (note,), Place.CLOSING)]


def _section(known: Symbols, rib: float, top: float) -> View:
    d, b_f, t_f, t_w, a_c = (known[symbol].value for symbol in ("d", "b_f", "t_f", "t_w", "a_c"))
    tip, face, half = b_f / 2, t_w / 2, max(0.75 * b_f, 0.5 * d)
    right = [(tip, 0), (tip, -t_f), (face, -t_f), (face, t_f - d), (tip, t_f - d), (tip, -d)]
    outlines = [
        Outline((*right, *((-x, y) for x, y in reversed(right)))),
        Outline(rectangle(-half, top - a_c, half, top), "behind"),
        Outline((*rectangle(-half, rib, half, top), (-half, rib)), "edge"),
    ]
    if rib:
        outlines.append(Outline(((-half, rib), (-half, 0), (half, 0), (half, rib)), "hidden"))
    levels = ((-half, top), (-half, rib), (-half, 0.0), (-tip, -d))
    return View("Section", tuple(outlines), (Chain("left", levels),))


def _stresses(known: Symbols, top: float) -> View:
    """Depths are to scale, and stresses are not."""
    C_s, P_y, F_y, a_c = (known[symbol].value for symbol in ("C_s", "P_y", "F_y", "a_c"))
    d, b_f, t_f, t_w = (known[symbol].value for symbol in ("d", "b_f", "t_f", "t_w"))
    pushed, reach = (P_y - C_s) / 2, d / 3
    in_flange = pushed <= F_y * b_f * t_f
    axis = -pushed / (F_y * b_f) if in_flange else -max(t_f, (d - C_s / (F_y * t_w)) / 2)
    neutral = axis if pushed else top - a_c
    outlines = [
        Outline(((0, top), (0, -d)), "edge"),
        Outline(((-1.6 * reach, neutral), (0, neutral)), "center"),
        Outline(((4.5 * reach, 0),), "edge"),  # keeps room for the labels
    ]
    labels = [Label((-1.2 * reach, neutral), ("PNA",), "top")]
    for upper, lower, width, force, stress in (
        (top, top - a_c, 0.6 * reach, C_s, "compression, 0.85 f_c"),
        (0.0, axis, reach, pushed, "compression, F_y"),
        (axis, -d, -reach, P_y - pushed, "tension, F_y"),
    ):
        if force:
            outlines.append(Outline(rectangle(0, lower, width, upper), "behind"))
            wording = (Quantity(to_figures(force, 3), "kip"), f" {stress}")
            labels.append(Label((max(width, 0), (upper + lower) / 2), wording))
    levels = tuple((0.0, y) for y in sorted({top, top - a_c, 0.0, axis, -d}, reverse=True))
    return View("Stresses", tuple(outlines), (Chain("left", levels),), tuple(labels))
