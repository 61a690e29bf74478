"""Connections that once passed because of what a named beam's forces left unsaid."""

import pytest
from connection_inputs import checked, connection, outcome, unmet
from support import check_text, problems_in, run, values, write_project

from calcdocs.inputs.project import load_project
from calcdocs.members.engine import check_project

BEAM = 'kind = "beam"\nsection = "W16x50"\nlength = "20 ft"\nLb = "continuous"\nLb_bottom = "continuous"\n'
COLLECTOR = 'kind = "collector"\nsection = "W16x77"\nlength = "16 ft"\n'
TABLE = 'forces_from = { file = "beam.csv", program = "generic", members = ["1"] }\n'
SEISMIC = '[criteria]\nseismic = { category = "D", SDS = 1.0, Omega_0 = 2.5 }'
BENT = 'forces = [{ Mx = "90 kip-ft", V = "30 kip" }]'
COMBINED = 'loads = [{ case = "combined", compression = "80 kip" }]'
STATED = {"beam": "B-1", "column_end": False, "both_sides": False, "braced": True}
MOMENT = "unresisted-major-axis-moment"


def tab(**changes):
    """Its plate ruptures at 58.5 kips in shear."""
    return connection("17A", **STATED, **changes)


def job(folder, beam, joint, rows=(), **settings):
    write_project(folder, {"B-1": beam, "SC-1": joint}, **settings)
    heading = "member,combination,station (ft),tension (kip),Mx (kip-ft),V (kip)"
    (folder / "beam.csv").write_text("\n".join([heading, *(f"1,{row}" for row in rows)]), "utf-8")
    return folder


def joint_of(*arguments, **settings):
    project = check_project(load_project(job(*arguments, **settings)))
    assert project["B-1"].status == "pass"
    return project["SC-1"]


@pytest.mark.parametrize(
    ("demand", "table"),
    [
        ('forces = [{ compression = "30 kip", Mx = "40 kip-ft", V = "10 kip" }]', ""),
        ('loads = [{ case = "E", compression = "30 kip" }]', "combinations = { A = { D = 1.2, E = 1.0 } }\n"),
    ],
    ids=["given forces", "own combinations"],
)
def test_a_collectors_connection_is_tried_with_overstrength(tmp_path, demand, table):
    """2.5 times 30 kips is more than four bolts carry, at 17.9 kips each."""
    joint = tab(reverses=False)
    doubted = joint_of(tmp_path, COLLECTOR + demand, joint, extra=table + SEISMIC)
    assert unmet(doubted) == {"seismic-effect": "incomplete"}
    stated = joint_of(tmp_path, f'{COLLECTOR}seismic = "included"\n{demand}', joint, extra=table + SEISMIC)
    assert stated.status == "pass"


@pytest.mark.parametrize(
    ("reverses", "expected"), [(None, {"reversal": "incomplete"}), (True, {"prying": "fail"}), (False, {})]
)
def test_a_collector_given_in_compression_may_pull(tmp_path, reverses, expected):
    beam = COLLECTOR + 'forces = [{ compression = "90 kip", Mx = "40 kip-ft", V = "10 kip" }]'
    thin = {"section": "L5x3-1/2x5/16", "web_leg": "short"}
    joint = connection("1B", **STATED, angles=thin, bolts={"rows": 4}, reverses=reverses)
    assert unmet(joint_of(tmp_path, beam, joint)) == expected


def test_a_combination_that_gives_no_shear_takes_the_largest(tmp_path):
    forces = """forces = [
        { combination = "1", Mx = "180 kip-ft", V = "45 kip" },
        { combination = "2", Mx = "160 kip-ft", tension = "45 kip" },
    ]"""
    joint = joint_of(tmp_path, BEAM + forces, tab())
    assert joint.status == "fail" and values(joint, "R_r") == [pytest.approx(45 * 2**0.5)]


def test_a_row_that_cannot_govern_the_beam_still_reaches_its_connection(tmp_path):
    rows = ("G,0,0,0,50", "G,10,0,250,0", "E,0,45,0,40", "E,10,45,200,0")
    joint = joint_of(tmp_path, BEAM + TABLE, tab(), rows)
    assert joint.status == "fail"
    assert max(check.demand.value for check in joint.checks if check.id == "bolts") == pytest.approx(
        (45**2 + 40**2) ** 0.5
    )


def test_a_table_with_end_moments_is_not_a_simple_span(tmp_path):
    rows = ("G,0,0,-100,30", "G,10,0,50,0", "G,20,0,-100,-30")
    assert unmet(joint_of(tmp_path, BEAM + TABLE, tab(), rows)) == {MOMENT: "incomplete"}
    assert joint_of(tmp_path, BEAM + TABLE + 'ends = "pinned"', tab(), rows).status == "pass"
    assert joint_of(tmp_path, BEAM + TABLE, tab(), ("G,0.5,0,15,30", "G,10,0,150,0")).status == "pass"


def test_a_tables_shear_may_be_uplift(tmp_path):
    joint = tab(cope={"bottom": "2 in", "length": "4 in", "lev": "1.5 in"})
    assert outcome(joint_of(tmp_path, BEAM + TABLE, joint, ("G,0,0,0,30",)), "beam-block-shear") > 30


@pytest.mark.parametrize(
    ("beam", "changes", "expected"),
    [
        (f'{BEAM}ends = "fixed"\n{BENT}', {"V": 30}, {MOMENT}),
        (f'{BEAM}ends = ["fixed", "pinned"]\n{BENT}', {}, {MOMENT}),
        (f'{BEAM}ends = ["fixed", "pinned"]\n{BENT}', {"end": "B"}, set()),
        (
            f'kind = "curved-beam"\nsection = "W16x77"\nradius = "90 ft"\nangle = "8 deg"\n{BENT}',
            {},
            {"unresisted-torque"},
        ),
        (
            'kind = "arch"\nsection = "W16x77"\nradius = "20 ft"\nangle = "90 deg"\nsegments = 4\n'
            'forces = [{ V = "10 kip", compression = "20 kip" }]',
            {},
            {"unresisted-thrust"},
        ),
        (
            'kind = "arch"\nsection = "W16x77"\nradius = "20 ft"\nangle = "90 deg"\nends = "fixed"\n'
            'forces = [{ V = "10 kip", M_closing = "20 kip-in" }]',
            {},
            {"unresisted-thrust", MOMENT},
        ),
        (BEAM + 'forces = [{ V = "30 kip" }, { V = "40 kip" }]', {}, {"force-entries"}),
        (COLLECTOR + COMBINED, {"V": 8}, {"demand"}),
        (COLLECTOR + COMBINED, {"V": 8, "forces": {"tension": "0 kip"}}, set()),
    ],
    ids=[
        "fixed",
        "either end",
        "pinned end",
        "curved",
        "arch",
        "fixed arch",
        "entries that add up",
        "no axial",
        "zero axial",
    ],
)
def test_what_given_forces_leave_out(tmp_path, beam, changes, expected):
    assert unmet(joint_of(tmp_path, beam, tab(**changes))) == dict.fromkeys(expected, "incomplete")


@pytest.mark.parametrize(
    ("beam", "changes", "words"),
    [
        (BENT, {"end": "C"}, "Type one of A, B"),
        ('loads = [{ case = "D", point = "9 kip", at = "3 ft" }]', {}, 'as in end = "A"'),
    ],
)
def test_the_key_for_the_end_is_named(tmp_path, beam, changes, words):
    (problem,) = problems_in(job(tmp_path, BEAM + beam, tab(**changes)))
    assert problem.key == "end" and words in str(problem)


@pytest.mark.parametrize(
    "keys",
    [
        connection("17A"),
        'kind = "bolt-group"\neccentricity = "0 in"\n'
        'bolts = { diameter = "3/4 in", grade = "A325", rows = 3, pitch = "3 in" }\n',
        'kind = "weld-group"\neccentricity = "0 in"\nshape = "line"\nweld = "1/4 in"\nlength = "10 in"\n',
    ],
    ids=["plate of 58.5 kips", "bolts of 53.7 kips", "weld of 55.7 kips"],
)
def test_entries_that_may_add_up_are_tried_so(tmp_path, keys):
    result = check_text(tmp_path, f'{keys}[[forces]]\nV = "30 kip"\n[[forces]]\nV = "40 kip"')
    assert unmet(result) == {"force-entries": "incomplete"}


def test_a_connection_with_no_shear_says_so(tmp_path):
    result = checked(tmp_path, connection("17B", forces={"tension": "9 kip"}))
    assert any(subject.startswith("shear") for subject in result.not_checked)


def test_bolts_do_not_plow_through_stronger_steel(tmp_path):
    strong = {"Fy": "65 ksi", "Fu": "80 ksi"}
    text = connection("17A", V=9, plate={"material": strong}, weld="1/4 in", beam_material=strong)
    assert values(checked(tmp_path, text), "e") == [3]


def test_sizing_says_when_a_connection_would_not_fit(tmp_path):
    job(tmp_path, BEAM + 'forces = [{ V = "9 kip" }]', tab())
    sized = run("size", tmp_path, "--member", "B-1", "--family", "W8x10", "--write", "--jobs", 1)
    assert sized.code == 1 and "With the new sections, members/SC-1.toml" in sized.err
    assert load_project(tmp_path).members[0].model.section.name == "W16x50"


@pytest.mark.parametrize(
    ("key", "expected"), [("", {"areas-overlap": "incomplete"}), ("areas_overlap = false", {})]
)
def test_a_doubt_that_the_beam_survives_is_tried_on_its_connection(tmp_path, key, expected):
    """By Eq. 4.7-1, 600 ft² gives 0.683 of the live load and 300 ft² gives 0.862: 52.8 and 61.4 kips."""
    areas = "".join(f'[areas.{name}]\nL = "100 psf"\nreducible = true\n' for name in "ab")
    loads = ", ".join(f'{{ area = "{name}", width = "15 ft" }}' for name in "ab")
    beam = f'{BEAM}K_LL = 2\n{key}\nloads = [{loads}, {{ case = "D", point = "17 kip", at = "1 ft" }}]'
    assert unmet(joint_of(tmp_path, beam, tab(end="A"), extra=areas)) == expected


@pytest.mark.parametrize(("braced", "expected"), [(None, {"end-restraint": "incomplete"}), (True, {})])
def test_a_shallow_plate_does_not_hold_a_deep_beam_upright(tmp_path, braced, expected):
    """The plate is 11.5 in. deep, and the flat of the web is 32 in."""
    assert unmet(checked(tmp_path, connection("17A", V=20, beam="W36x150", braced=braced))) == expected


def test_two_rows_of_bolts_in_a_six_inch_plate_hold_a_light_w14(tmp_path):
    text = connection("17A", V=10, beam="W14x22", bolts={"rows": 2}, plate={"lev": "1.5 in"})
    assert unmet(checked(tmp_path, text)) == {}
