"""Symbols and equations between dollar signs in Markdown, written as in a member's own equations.

What cannot be read as one stays as it was typed, dollar signs and all.
"""

import re
from typing import TYPE_CHECKING

from markupsafe import Markup

from calcdocs.inputs.own_equations_text import as_python, read_name
from calcdocs.report.maths import layout_svg, symbol_html
from calcdocs.report.maths.block import chain_layout
from calcdocs.report.printing.notation import Row, Word, symbolic
from calcdocs.report.sheets.paper import PAPERS
from calcdocs.trace.expression import ExpressionError, parse

if TYPE_CHECKING:
    from markdown_it.rules_inline import StateInline

# As in Pandoc, "$5 to $10" is not mathematics.
_BETWEEN = re.compile(r"\$\$([^$]{1,1000})\$\$|\$(?!\s)([^$\n]{1,1000})(?<!\s)\$(?![\w$])")
_AMOUNT = re.compile(r"-?\d[\d,]*(?:\.\d+)?(?: ?[A-Za-z°%][A-Za-z./·²³⁴-]*)?")
_TEX_WORDS = {"cdot": "*", "times": "*", "left": "", "right": ""} | {
    "le": "<=", "leq": "<=", "ge": ">=", "geq": ">=",
}  # fmt: skip
_TEX_WORD = re.compile(rf"\\({'|'.join(_TEX_WORDS)})(?![A-Za-z])")
_TEX_GROUP = re.compile(
    r"\\d?frac\{(?P<over>[^{}]+)\}\{(?P<under>[^{}]+)\}|\\sqrt\{(?P<root>[^{}]+)\}|\^\{(?P<power>[^{}]+)\}"
)
_JUXTAPOSED = re.compile(r"(?<=[\w)]) +(?=[\w(])")
_WIDTH = min(paper.text_width for paper in PAPERS.values()) - 48  # it may be in a list, in a quotation


def maths_rule(state: "StateInline", silent: bool) -> bool:
    """An inline rule for markdown-it."""
    found = _BETWEEN.match(state.src, state.pos, state.posMax)
    if not found or state.src[: state.pos][-1:].isalnum():
        return False
    html = maths_html(found[1] or found[2], is_displayed=bool(found[1]))
    if html and not silent:
        token = state.push("maths", "", 0)
        token.content, token.meta = (found[1] or found[2]).strip(), {"html": html}
    state.pos = found.end() if html else state.pos
    return bool(html)


def maths_html(typed: str, *, is_displayed: bool = False) -> Markup:
    """Empty if it is not mathematics."""
    sides = [_without_tex(side) for side in re.split(r"(?<![<>!])=", " ".join(typed.split()))]
    if all(map(_AMOUNT.fullmatch, sides)):
        return Markup()
    try:
        if len(sides) == 1 and re.fullmatch(r"[^\W\d][\w'′’]*", sides[0]) and not is_displayed:
            return symbol_html(read_name(sides[0]))
        layout = chain_layout([*map(_row, sides)], _WIDTH)
    except ExpressionError:
        return Markup()
    if is_displayed:
        return layout_svg(layout, css_class="maths displayed")
    lowered = Markup('<span style="vertical-align: {:.2f}pt">{}</span>')
    return lowered.format(layout.baseline - layout.height, layout_svg(layout))


def _without_tex(side: str) -> str:
    """The TeX that is typed from habit: \\phi, M_{n}, L^{2}, \\frac, \\sqrt and products with no sign."""
    is_tex = "\\" in side or "{" in side
    side = re.sub(r"_\{([\w,]+)\}", lambda script: "_" + script[1].replace(",", "_"), side.strip())
    side = re.sub(r"\\(phi(?:_\w)?) +(?=[A-Z]_)", r"\1_", side)
    side = _TEX_WORD.sub(lambda word: _TEX_WORDS[word[1]], side)
    count = 1
    while count:  # from the innermost braces outwards
        side, count = _TEX_GROUP.subn(_plain_group, side)
    side = re.sub(r"\\(?=[A-Za-z]{2})", " ", side).strip()
    return _JUXTAPOSED.sub(" * ", side) if is_tex else side


def _plain_group(group: re.Match[str]) -> str:
    if group["over"]:
        return f" (({group['over']}) / ({group['under']})) "
    return f"^({group['power']})" if group["power"] else f" sqrt({group['root']})"


def _row(side: str) -> Row:
    return (Word(side),) if _AMOUNT.fullmatch(side) else symbolic(parse(as_python(side, ())).tree)
