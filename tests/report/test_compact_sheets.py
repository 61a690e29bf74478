"""What a member's sheets print, read from their layout without making a PDF."""

import re

import pytest
from report.sheets import ARCH, PLATE, project_in
from support import PROJECTS

from calcdocs import api
from calcdocs.members.engine import check_member
from calcdocs.report.drawing import draw
from calcdocs.report.fonts import text_width
from calcdocs.report.printing import Printer
from calcdocs.report.printing.plain import line_text
from calcdocs.report.sheets.combination_order import combination_order
from calcdocs.report.sheets.flow import paginate
from calcdocs.report.sheets.many_combinations import combinations_text, governing_rows
from calcdocs.report.sheets.member import PrintedMember
from calcdocs.report.sheets.member_flow import member_flow
from calcdocs.report.sheets.narrative import narrative_context
from calcdocs.report.sheets.paper import PAPERS
from calcdocs.report.sheets.ratio_tables import is_of_ratios, without_gaps
from calcdocs.sketches import MemberSketch
from calcdocs.trace import Quantity
from calcdocs.trace.figures import Diagrams, Table

BEAM = """
kind = "beam"
section = "W18x50"
length = "35 ft"
Lb = "continuous"
self_weight = false
limits = { deflection = "L/180" }
loads = [{ case = "D", uniform = "0.45 klf" }, { case = "L", uniform = "0.75 klf" }]
"""


def printed(folder, members=(), text=None):
    project = api.load_project(project_in(folder, {"M": text}) if text else folder, members)
    return PrintedMember(project.members[0], api.check_project(project).members[0], project.settings.report)


def sheets_of(member):
    return paginate(member_flow(member), PAPERS["letter"].text_height)


def letters_of(member):
    return "".join("".join(run.text.split()) for item in member_flow(member) for run in item.block.runs)


def figure_of(member, kind):
    return next(figure for figure in member.result.figures if isinstance(figure, kind))


@pytest.fixture(scope="module")
def beam(tmp_path_factory):
    return printed(tmp_path_factory.mktemp("beam"), text=BEAM)


@pytest.fixture(scope="module")
def arch():
    return printed(PROJECTS / "arch-roof")


def test_a_beam_takes_three_sheets_or_one_and_the_arch_eight(tmp_path, beam, arch):
    assert len(sheets_of(beam)) <= 3
    assert len(sheets_of(printed(tmp_path, text=f'detail = "summary"{BEAM}'))) == 1
    assert len(sheets_of(arch)) <= 8


def test_a_floor_beam_with_reduced_live_load_and_linked_reactions_takes_three_sheets():
    project = api.load_project(PROJECTS / "office-floor")
    file = next(member for member in project.members if member.id == "B-1")
    result = check_member(file, project.settings.design)
    assert result.case_reactions
    assert len(sheets_of(PrintedMember(file, result, project.settings.report))) <= 3


def test_a_beam_that_shares_an_example_keeps_its_limits_on_one_sheet(tmp_path):
    member = printed(tmp_path, text=f'detail = "shared"{BEAM}')
    letters = letters_of(member)
    assert member.is_tabled
    assert len(sheets_of(member)) == 1
    for sentence in (*member.result.assumptions, *member.result.not_checked):
        assert "".join(sentence.split()) in letters


def test_no_sheet_holds_only_the_closing_lists(beam, arch):
    for member in (beam, arch):
        last = [item.block for _, item in sheets_of(member)[-1]]
        assert any(block.role not in ("", "step limits") for block in last)


def test_no_text_is_printed_over_other_text(beam, arch):
    for block in (item.block for member in (beam, arch) for item in member_flow(member)):
        boxes = [
            (run.x, run.x + text_width(run.text, run.face, run.size), run.y - 0.45 * run.size, run.y)
            for run in block.runs
            if run.text.strip() and run.size >= 7.5
        ]
        for at, (left, right, top, bottom) in enumerate(boxes):
            assert top >= 0
            assert bottom <= block.height
            assert not any(
                a < right - 1 and left < b - 1 and c < bottom and top < d for a, b, c, d in boxes[:at]
            )


def test_an_input_is_printed_once_with_the_form_that_later_lines_use(beam):
    inputs = letters_of(beam).partition("Inputs")[2].partition("Propertiesandfactors")[0]
    assert "L=35ft=420in." in inputs
    assert [inputs.count(typed) for typed in ("35ft", "0.45klf", "0.75klf", "L/180", "continuous")] == [1] * 5
    assert "Selfweightno" in inputs


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # The shear at the supports is behind no printed step.
        (ARCH, ["V25.8kip", "18.6deg,20.7deg,20.7deg", "Endspinned"]),
        # The length has the value of the unbraced length, and no check of this beam uses it.
        (
            'kind = "beam"\nsection = "W18x50"\nlength = "9 ft"\nLb = "9 ft"\nLcy = "9 ft"\n'
            'forces = [{ Mx = "90 kip-ft" }]',
            ["Effectivelength,y-axis9ft"],
        ),
        # The load stands where the first segment ends.
        (
            ARCH.partition("deflection")[0] + 'loads = [{ case = "D", point = "9 kip", at = "18.6 deg" }]',
            ["at18.6deg"],
        ),
        (PLATE.replace('N = "12 in"', 'N = "12 in", spare = "7 in"'), ["7in"]),
        (PLATE.replace('"R"\neq', '"R"\nvalid = "B < N"\neq'), ["validB<N"]),
        # No check is worked, so nothing else shows these.
        (PLATE.replace("0.65 *", "sqrt(B / N - 1) *").replace('"P_u"', '"2 * P_u"'), ["demand2*P_u"]),
        (f'detail = "summary"{PLATE}', ["80kip", "0.65*0.85*f_c*B*N", "J8-1", "demandP_u"]),
    ],
    ids=["arch", "equal values", "position", "unused input", "condition", "halt", "summary"],
)
def test_nothing_that_was_typed_goes_unprinted(tmp_path, text, expected):
    letters = letters_of(printed(tmp_path, text=text))
    assert [one for one in expected if one not in letters] == []


def test_tables_of_ratios_have_no_gaps_and_lose_no_ratio(arch, beam):
    for member in (arch, beam):
        listed = member.result.governing_checks
        (table,) = filter(is_of_ratios, member.result.figures)
        cells = [cell for part in without_gaps(table, listed) for row in part.rows for cell in row[1:]]
        assert None not in cells
        assert {cell for row in table.rows for cell in row[1:] if cell} <= {*cells, *listed}


def test_the_deflection_that_is_drawn_is_the_one_that_is_checked(tmp_path, beam):
    # 5wL^4/384EI under D+L, with I = 800 in.^4.
    by_hand = 5 * (1.2 / 12) * 420**4 / (384 * 29000 * 800)
    panel = figure_of(beam, Diagrams).panels[-1]
    assert (panel.axis.label, min(panel.curves[0].y)) == ("Deflection, D+L", pytest.approx(-by_hand, 1e-6))
    unlimited = printed(tmp_path, text=BEAM.replace('limits = { deflection = "L/180" }', ""))
    assert [panel.axis.label for panel in figure_of(unlimited, Diagrams).panels] == ["Shear", "Moment"]


def test_no_line_runs_through_the_letter_of_a_support(beam):
    drawing = draw(figure_of(beam, MemberSketch), "US", 296)
    uprights = re.findall(r"M([\d.]+) ([\d.]+)L\1 ([\d.]+)", drawing.shapes)
    letters = [run for run in drawing.layout.runs if run.text in ("A", "B")]
    assert len(letters) == 2
    for run in letters:
        beside = [
            sorted(map(float, ends)) for x, *ends in uprights if run.x - 1 < float(x) < run.x + run.size
        ]
        assert not any(top < run.y and run.y - run.size < bottom for top, bottom in beside)


def test_loads_that_recur_are_listed_once_in_the_sketch(tmp_path):
    points = ", ".join(
        f'{{ case = "{case}", point = "{size} kip", at = "{at} ft" }}'
        for at in (7, 14, 21, 28)
        for case, size in (("D", 3), ("L", 4), ("W", -6))
    )
    member = printed(tmp_path, text=f"{BEAM.partition('loads')[0]}loads = [{points}]")
    drawing = draw(figure_of(member, MemberSketch), "US", 296)
    text = "".join(run.text for run in drawing.layout.runs).replace(" ", "")
    assert (text.count("(a)"), text.count("3.00kips")) == (5, 1)  # at each of four arrows, and in the key


def test_a_member_from_a_frame_model_is_not_drawn_with_pinned_ends(beam):
    sketch = figure_of(printed(PROJECTS / "metric-frame", ["B-1"]), MemberSketch)
    assert (sketch.title, sketch.supports) == ("Elevation: forces from a frame model", ())
    assert figure_of(beam, MemberSketch).title == "Elevation: pinned ends"


def test_one_line_that_needs_many_digits_does_not_lengthen_the_others():
    steps = printed(PROJECTS / "collector", ["C-1"]).steps
    printer = Printer("US", steps)
    checks = [line_text(printer.line(step)) for step in steps if step.status]
    assert any("(10.0 kip-in./rad/in.)" in line or "(10.02 kip-in./rad/in.)" in line for line in checks)


def test_combinations_are_in_the_order_of_the_standard():
    ordered = ["1.4D", "1.2D+1.6L", "1.2D+1.6L+0.5S", "1.2D+L", "1.2D+W", "0.9D+W", "LC2", "LC10"]
    assert sorted(ordered[4:] + ordered[3::-1], key=combination_order) == ordered


def test_a_long_table_of_combinations_keeps_its_cases_and_extremes():
    forces = {"Case D": 1, "1.4D": 3, "0.9D+W": -4, "1.2D+1.6L": 9} | {f"1.2D+W{n}": n for n in range(1, 9)}
    rows = tuple((name, Quantity(force, "kip")) for name, force in forces.items())
    table = governing_rows(Table("Reactions", ("Loads", "Force"), rows))
    assert [row[0] for row in table.rows] == ["Case D", "1.2D+1.6L", "0.9D+W"]
    assert table.note.startswith("Of 11 combinations")


def test_many_combinations_are_listed_by_their_general_forms():
    names = ["1.4D", "1.2D+1.2SD+1.6Lup", "1.2D+1.6L+0.3S (L on span 1)", "0.9D-W"]
    names += [f"0.9D+W{n}" for n in range(1, 20)]
    text = combinations_text(names)
    assert text.startswith("1.4D; 1.2D+1.6L+0.3S; 0.9D+W. With")
    assert text.endswith("these make 23 combinations.")


def test_a_narrative_typesets_what_is_between_dollar_signs():
    body = narrative_context("a.md", "$M_{u}$ and $$M = w*L^2/8 = 212 kip-ft$$")["body"]
    assert "<i>M</i><sub><i>u</i></sub>" in body
    assert body.count("<svg") == 1
    assert "212 kip-ft" in body
    assert "$" not in body


@pytest.mark.parametrize("text", ["$5 to $10", "US$x_1$", "$12$", "$A or B$", "M_u", "$f(x)$", "$$ $$"])
def test_other_text_with_dollar_signs_stays_text(text):
    assert narrative_context("a.md", text)["body"] == f"<p>{text}</p>\n"


def test_markup_between_dollar_signs_stays_text():
    assert "<b>" not in narrative_context("a.md", "$x = <b>1</b>$ $$<b>$$")["body"]
