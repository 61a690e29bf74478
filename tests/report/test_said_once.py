"""What is alike stands once on a sheet, and what is short stands side by side."""

import re

import pytest
from report.test_compact_sheets import BEAM, figure_of, letters_of, printed
from support import PROJECTS

from calcdocs import api
from calcdocs.report.drawing import draw
from calcdocs.report.drawing.load_path import load_path_drawings
from calcdocs.report.fonts import Face
from calcdocs.report.load_path import Bearing, Carried, Grounded, LoadPath
from calcdocs.report.printing.phrases import symbol_phrase
from calcdocs.report.sheets.criteria import PrintedCriteria, criteria_context
from calcdocs.report.sheets.front_and_back import _with_closing_title
from calcdocs.report.sheets.load_path import load_path_context
from calcdocs.report.sheets.member import member_context
from calcdocs.report.sheets.narrative_maths import maths_html
from calcdocs.report.sheets.stated_keys import stated_tables, unprinted
from calcdocs.report.sheets.text import typeset
from calcdocs.sketches import MemberSketch
from calcdocs.trace import Kind, Step

OVERHANGING = """
kind = "beam"
section = "W18x50"
length = "12 ft"
Lb = "continuous"
Lb_bottom = "continuous"
supports = ["2.5 ft"]
ends = ["free", "pinned"]
loads = [
    { case = "D", uniform = "0.4 klf", label = "Roof" },
    { case = "S", uniform = "0.3 klf", label = "Roof" },
    { case = "S", uniform = "0.2 klf", label = "Roof" },
]
"""


def words(*blocks):
    return "".join("".join(run.text.split()) for block in blocks for run in block.runs)


@pytest.fixture(scope="module")
def tied_arch():
    return letters_of(printed(PROJECTS / "tied-arch"))


def test_a_long_combination_is_named_once_under_the_verdict(tied_arch):
    verdict = tied_arch.partition("Inputs")[0]
    assert verdict.count("fullSonlefthalf") == 1
    assert "[1]1.2D+1.6S(fullSonlefthalf)" in verdict
    assert "Flexure,openingmoment[1],segment3" in verdict


def test_results_of_one_analysis_give_their_sources_and_their_combination_once(tied_arch):
    analysis = tied_arch.partition("5Analysis")[2].partition("Snap-through")[0]
    assert analysis.count("Combination") == 3
    assert len(re.findall(r"Frameanalysisfrom", analysis)) == 1
    assert re.search(r"Compression,segment2Pr=[\d.]+kipsFrameanalysisas5\.2", analysis)


def test_a_table_of_many_checks_has_a_row_for_each(tied_arch):
    assert "CheckSegment1Segment2" in tied_arch


def test_the_parts_of_a_table_of_ratios_stand_side_by_side(tmp_path):
    member = printed(tmp_path, text=BEAM.replace('Lb = "continuous"', 'braces = ["L/3", "2L/3"]'))
    figures = [one for row in member_context(member)["drawn"]["analysis"] for one in row]
    assert [bool(one["drawing"]) for one in figures] == sorted(bool(one["drawing"]) for one in figures)[::-1]
    (ratios,) = (one["tables"] for one in figures if one["title"] == "Ratios in each combination")
    assert [words(grid.head).count("Combination") for grid in ratios] == [2]
    assert all(len(row.outlines) == 1 for row in ratios[0].rows)  # the rule between them


def test_uniform_loads_share_a_band_and_a_chain_of_dimensions_has_one_unit(tmp_path):
    member = printed(tmp_path, text=OVERHANGING)
    sketch = figure_of(member, MemberSketch)
    text = words(draw(sketch, "US", 296).layout)
    assert "Roof:D0.400,S0.300+0.200klf" in text
    assert "2.50ft" in text
    assert "in." not in text
    assert sketch.title == "Elevation: free and pinned ends, with an interior support"
    assert "labelRoof" not in letters_of(member)


@pytest.mark.parametrize(("symbols", "left"), [(["t_c", "h_r"], []), (["t_c"], ["rib_height"])])
def test_keys_of_one_value_are_left_out_only_if_each_has_its_step(symbols, left):
    titles = {"t_c": "Slab thickness", "h_r": "Height of the deck ribs"}
    steps = [Step(one, Kind.INPUT, one, titles[one], 3.0, "in", "Input", typed="3 in") for one in symbols]
    keys = unprinted({"slab": {"thickness": "3 in", "rib_height": "3 in"}}, steps)
    assert [leaf.path[-1] for leaf in keys] == left


def test_a_load_that_is_said_in_words_repeats_no_key_that_has_a_step():
    loads = [{"reaction": "A", "eccentricity": "5 in"}, {"reaction": "B", "eccentricity": "0 in"}]
    step = Step("e", Kind.INPUT, "e_1", "Load 1: eccentricity", 5.0, "in", "Input", typed="5 in")
    (table,) = stated_tables(unprinted({"loads": loads}, [step]), 510)
    assert words(*table.rows) == "Load1reactionALoad2reactionB;eccentricity0in"


def test_the_pressure_on_an_area_is_numbered_in_its_table_and_not_listed_again():
    context = criteria_context(PrintedCriteria.of(api.load_project(PROJECTS / "office-floor").settings))
    rows = [
        row for shelf in context["drawn"]["description"] for grid in shelf[0]["tables"] for row in grid.rows
    ]
    assert "Slabanddeck631.1qD,1" in words(*rows)
    assert not context["given"]


def test_the_load_path_wraps_long_names_and_lists_sparse_reactions_by_case(tmp_path):
    cases = ("D", "SD", "L", "Lr", "S", "W", "E")
    grounded = [
        Grounded(letter, "force", {case: -2.0}, "", "") for letter, case in zip("ABCDEFG", cases, strict=True)
    ]
    members = {"B": Bearing(areas=["masonry", "roof"]), "C": Bearing([Carried("B", "", 1)], [], grounded)}
    path = LoadPath(members, {"B": "2L5x3-1/2x1/4x3/8LLBB", "C": "W8x31"}, "US")
    assert "2L5x3-1/2x1/4x3/8LLBB(masonry,roof)" in words(load_path_drawings(path, 510)[0].layout)
    report = api.load_project(PROJECTS / "arch-roof").settings.report
    (schedule,) = load_path_context(path, report, ())["schedule"]
    assert words(schedule.rows[1]) == "CBVertical,kipsSD−2.00"


def test_the_references_are_not_in_the_last_group_of_the_contents():
    grouped = [("Roof", ""), ("B-1", "member:B-1"), ("References", "#references")]
    assert [title for title, _ in _with_closing_title(grouped)] == ["Roof", "B-1", "Closing", "References"]
    assert _with_closing_title(grouped[1:]) == grouped[1:]


def test_a_support_s_letter_is_no_symbol_and_a_barred_y_is_italic(tmp_path):
    tube = printed(tmp_path, text=BEAM.replace("W18x50", "HSS20x12x5/16"))
    tube.wording._symbols |= {"B", "C"}
    for sentence in (
        "Reaction at B, case D",
        "ASTM A500 Gr. C.",
        "carried by C-1 (at B)",
        "so Chapter E applies",
    ):
        assert not any(fragment.italic for fragment in tube.wording.phrase(sentence))
    assert typeset(symbol_phrase("y_bar"))[0][:2] == ("y", Face.ITALIC)


@pytest.mark.parametrize(
    ("tex", "plain"),
    [
        (r"F_e = \frac{\pi^2 E}{(L_c/r)^2}", "F_e = pi^2 * E / (L_c/r)^2"),
        (r"L_p = 1.76 r_y \sqrt{\frac{E}{F_y}}", "L_p = 1.76 * r_y * sqrt(E / F_y)"),
        (r"M_{u} \le 0.9 \cdot M_n", "M_u <= 0.9 * M_n"),
    ],
)
def test_narrative_reads_the_usual_tex(tex, plain):
    assert maths_html(tex, is_displayed=True) == maths_html(plain, is_displayed=True) != ""
