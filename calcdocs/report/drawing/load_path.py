"""Draws the load path as trees that stand on the ground, cut into figures that each fit a sheet."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from calcdocs.report.drawing import lettering
from calcdocs.report.drawing.canvas import Canvas, Drawing, Pen
from calcdocs.report.drawing.geometry import DOWN, RIGHT
from calcdocs.report.load_path import Carried, LoadPath
from calcdocs.report.maths.boxes import Box

_MOST_ABREAST, _MOST_LEVELS = 7, 8
_LEAST_HEIGHT, _LEVEL, _GAP = 34.0, 70.0, 7.0
_LEAST_RISE = 22.0  # of an arrow
_TWO_LINES, _MOST_CHARACTERS = 15.0, 48  # of a name in a box


@dataclass
class Node:
    member: str
    label: str = ""  # of its arrow
    above: list["Node"] = field(default_factory=list)
    is_whole: bool = True  # false where some of what it carries is drawn elsewhere

    @property
    def breadth(self) -> int:
        return sum(node.breadth for node in self.above) or 1


def load_path_drawings(path: LoadPath, width: float) -> list[Drawing]:
    rows: list[list[Node]] = []
    for tree in trees(path):
        if not rows or sum(each.breadth for each in rows[-1]) + tree.breadth > _MOST_ABREAST:
            rows.append([])
        rows[-1].append(tree)
    return [_drawn(path, row, width) for row in rows]


def trees(path: LoadPath) -> Iterator[Node]:
    """Every link is in one tree. What does not fit in a tree starts another."""
    members = path.members
    carried = {each.member for bearing in members.values() for each in bearing.carries}
    undrawn = {member: bearing.carries for member, bearing in members.items()}
    roots = deque(member for member in members if member not in carried)
    while roots:
        if not undrawn[member := roots.popleft()]:
            continue
        root = Node(member, is_whole=len(members[member].carries) <= _MOST_ABREAST)
        growing, later = deque([(root, 1)]), []
        while growing:
            node, level = growing.popleft()
            rest = undrawn.get(node.member, [])
            fits = level < _MOST_LEVELS and root.breadth + len(rest) - 1 <= _MOST_ABREAST
            taken = rest[:_MOST_ABREAST] if node is root or fits else []
            node.above = [Node(each.member, _label(each)) for each in taken]
            undrawn[node.member] = rest[len(taken) :]
            if node is not root:
                node.is_whole = node.member not in members or len(taken) == len(members[node.member].carries)
            later += [node.member] * bool(undrawn[node.member])
            growing += ((each, level + 1) for each in node.above)
        roots.extendleft(reversed(later))
        yield root


def _label(carried: Carried) -> str:
    return " ".join(filter(None, (f"{carried.number} ×" * (carried.number > 1), carried.support)))


def _drawn(path: LoadPath, roots: Sequence[Node], width: float) -> Drawing:
    canvas, slot = Canvas(width, path.units), (width - _GAP) / _MOST_ABREAST
    half = (slot - _GAP) / 2
    captions = {member: _caption(path, member, 2 * half - 3) for member in _members(roots)}
    height = max(_LEAST_HEIGHT, *(box.ascent + box.descent + 5 for box in captions.values()))

    def draw(node: Node, left: float, top: float) -> complex:
        """Returns the middle of the box's foot."""
        x = left + slot * node.breadth / 2
        corners = [
            complex(x + side * half, top + down)
            for side, down in ((-1, 0), (1, 0), (1, height), (-1, height))
        ]
        canvas.line(Pen.LINE if node.is_whole else Pen.DASHED, *corners, corners[0])
        canvas.put(captions[node.member], complex(x, top + height / 2), 0j)
        for at, above in enumerate(node.above, 1):
            foot = draw(above, left, top - max(_LEVEL, height + _LEAST_RISE))
            bend, tip = foot + 13 * DOWN, complex(x + half * (2 * at / (len(node.above) + 1) - 1), top)
            canvas.line(Pen.THIN, foot, bend)
            canvas.arrow(bend, tip)
            if above.label:
                canvas.put(lettering.plain(above.label), foot + 6.5 * DOWN + 2.5 * RIGHT, RIGHT)
            left += slot * above.breadth
        return complex(x, top + height)

    carried = {each.member for bearing in path.members.values() for each in bearing.carries}
    left = _GAP / 2
    for root in roots:
        foot = draw(root, left, 0.0)
        if root.member not in carried:
            _ground(canvas, foot)
        left += slot * root.breadth
    return canvas.finish()


def _caption(path: LoadPath, member: str, width: float) -> Box:
    """Its id, its section and its areas, each on one line or two."""
    areas = ", ".join(path.members[member].areas) if member in path.members else ""
    lines = filter(None, (member, path.sections.get(member, ""), areas and f"({areas})"))
    return lettering.stacked(_shortened(line, width) for line in lines)


def _shortened(text: str, width: float) -> Box:
    box, kept = lettering.words(text, width, symbols=False), min(len(text), _MOST_CHARACTERS)
    while box.descent > _TWO_LINES:
        kept -= 1
        box = lettering.words(f"{text[:kept]}…", width, symbols=False)
    return box


def _members(nodes: Sequence[Node]) -> Iterator[str]:
    for node in nodes:
        yield from (node.member, *_members(node.above))


def _ground(canvas: Canvas, foot: complex) -> None:
    level = foot + 16 * DOWN
    canvas.arrow(foot, level)
    canvas.line(Pen.LINE, level - 16, level + 16)
    for x in range(-12, 17, 4):
        canvas.line(Pen.THIN, level + x, level + x - 4 + 4 * DOWN)
