"""A base plate that names its column."""

import json
from math import pi

import pytest
from base_plate_inputs import base_plate
from connection_inputs import unmet
from pytest import approx
from support import governing, problems_in, run, values, write_project

from calcdocs.inputs.project import load_project
from calcdocs.members.engine import check_project
from calcdocs.report.load_path import Bearing

COLUMN = 'kind = "column"\nsection = "W10x49"\nlength = "12 ft"\nself_weight = false\n'
GRAVITY = '{ case = "D", compression = "40 kip" }, { case = "L", compression = "60 kip" }'
FLAGPOLE = 'ends = ["fixed", "free"]\nK = 2.1\n'


def loads(*more):
    return f"loads = [{', '.join((GRAVITY, *more))}]"


def job(folder, column, *forces, method="LRFD", extra="", **keys):
    members = {"C-1": COLUMN + column, "BP-1": base_plate(*forces, column="C-1", **keys)}
    return write_project(folder, members, method, extra=extra)


def plate_of(*args, **keys):
    return check_project(load_project(job(*args, **keys)))["BP-1"]


def test_it_takes_the_section_and_reactions_and_its_place_in_the_list(tmp_path):
    project = check_project(load_project(job(tmp_path, loads())))
    plate = project["BP-1"]
    assert plate.status == "pass" and values(plate, "b_f") == [10]
    assert [check.demand.value for check in plate.checks if check.id == "bearing"] == approx([144])
    assert "connections, other than those checked by BP-1 (at A)" in project["C-1"].not_checked
    assert "seismic detailing (AISC 341)" in plate.not_checked


@pytest.mark.parametrize(
    ("line", "state"), [("", "current"), ('{ case = "S", compression = "1 kip" }', "stale")]
)
def test_it_goes_stale_with_its_column(tmp_path, line, state):
    assert run("signoff", job(tmp_path, loads()), "--role", "prepared", "--name", "A. B.").code == 0
    job(tmp_path, 'title = "Renamed"\n' + loads(*filter(None, [line])))
    members = json.loads(run("status", tmp_path, "--json").out)["members"]
    assert {member["id"]: member["prepared"] for member in members}["BP-1"] == state


def test_the_foundation_schedule_still_lists_the_reactions(tmp_path):
    project = load_project(job(tmp_path, loads()))
    column = next(file for file in project.members if file.id == "C-1")
    (grounded,) = Bearing.of(column, check_project(project)["C-1"], "US").grounded
    assert (grounded.support, grounded.cases) == ("A", {"D": 40, "L": 60})


def test_an_asd_anchorage_takes_the_uplift_that_only_lrfd_finds(tmp_path):
    plate = plate_of(tmp_path, loads('{ case = "W1", tension = "39 kip" }'), method="ASD")
    breakout = governing(plate, "anchor-breakout")
    assert (breakout.combination, breakout.demand.value) == ("0.9D+W1", approx(39 - 36))
    assert plate.status == "pass" and "anchor-tension" not in {check.id for check in plate.checks}


def test_the_moment_at_a_fixed_foot_is_amplified(tmp_path):
    plate = plate_of(tmp_path, FLAGPOLE + loads('{ case = "W1", uniform = "0.6 klf" }'))
    P_e = pi**2 * 29000 * 272 / (2.1 * 144) ** 2
    assert max(values(plate, "M_r")) == approx(0.05 * 144**2 / 2 / (1 - 108 / P_e))
    assert governing(plate, "anchor-tension").combination == "0.9D+W1"
    assert governing(plate, "anchor-shear").demand.value == approx(0.6 * 12 / 2)


def test_the_moment_of_live_load_also_acts_without_its_compression(tmp_path):
    plate = plate_of(tmp_path, FLAGPOLE + loads('{ case = "L", moment = "400 kip-in", at = "L" }'))
    P_e = pi**2 * 29000 * 272 / (2.1 * 144) ** 2
    assert max(values(plate, "e")) == approx(640 / (1 - 48 / P_e) / 48)
    assert governing(plate, "anchor-tension").demand.value > 0


def test_a_torque_at_the_foot_makes_it_incomplete(tmp_path):
    plate = plate_of(tmp_path, loads('{ case = "D", torque = "20 kip-in", at = "6 ft" }'))
    assert unmet(plate) == {"unresisted-torque": "incomplete"}


@pytest.mark.parametrize(("category", "status"), [("B", "pass"), ("D", "incomplete")])
def test_seismic_anchorage_is_outside(tmp_path, category, status):
    criteria = f'[criteria.seismic]\ncategory = "{category}"\nSDS = 0.3'
    assert (
        plate_of(tmp_path, loads('{ case = "E", compression = "40 kip" }'), extra=criteria).status == status
    )


@pytest.mark.parametrize(
    ("column", "has_moment", "expected"),
    [
        ('forces = [{ compression = "90 kip", Mx = "200 kip-in", V = "2 kip" }]', True, {}),
        ('ends = "pinned"\nforces = [{ compression = "90 kip", Mx = "200 kip-in", V = "2 kip" }]', False, {}),
        ('forces = [{ compression = "90 kip", Mx = "200 kip-in" }]', True, {"demand": "incomplete"}),
    ],
)
def test_a_column_with_given_forces_brings_them(tmp_path, column, has_moment, expected):
    plate = plate_of(tmp_path, column)
    assert governing(plate, "bearing").demand.value == 90
    assert (bool(values(plate, "e")), unmet(plate)) == (has_moment, expected)


def test_a_row_of_a_table_that_cannot_govern_the_column_governs_the_rods_and_is_signed(tmp_path):
    (table := tmp_path / "forces" / "c.csv").parent.mkdir()
    rows = "member,combination,compression (kip),Mx (kip-in),V (kip)\nC1,A,200,900,2\nC1,B,{},800,2\n"
    table.write_text(rows.format(150), "utf-8")
    column = 'forces_from = { file = "forces/c.csv", program = "generic", members = ["C1"] }'
    assert run("signoff", job(tmp_path, column), "--role", "prepared", "--name", "A. B.").code == 0
    table.write_text(rows.format(10), "utf-8")
    plate = plate_of(tmp_path, column)
    assert (plate.status, governing(plate, "anchor-tension").combination) == ("fail", "B, C1")
    members = json.loads(run("status", tmp_path, "--json").out)["members"]
    assert {member["id"]: member["prepared"] for member in members}["BP-1"] == "stale"


def test_a_columns_entries_that_may_add_up_are_tried(tmp_path):
    column = 'forces = [{ compression = "150 kip" }, { compression = "140 kip" }]'
    assert unmet(plate_of(tmp_path, column, plate=(20, 18, 0.875))) == {"force-entries": "incomplete"}


def test_a_column_with_no_reactions_needs_typed_forces(tmp_path):
    combined = 'loads = [{ case = "combined", compression = "90 kip" }]'
    assert unmet(plate_of(tmp_path / "a", combined)) == {"load-path": "incomplete"}
    assert plate_of(tmp_path / "b", combined, {"compression": 90}).status == "pass"


def test_a_beam_and_a_column_that_does_not_fit_are_refused(tmp_path):
    (problem,) = problems_in(job(tmp_path / "a", loads(), plate=(9, 18, 1), rods=None))
    assert problem.key == "plate.N"
    beam = 'kind = "beam"\nsection = "W10x49"\nlength = "9 ft"\nloads = [{ case = "D", uniform = "1 klf" }]'
    (problem,) = problems_in(write_project(tmp_path / "b", {"B-1": beam, "BP-1": base_plate(column="B-1")}))
    assert "not a column" in problem.message


@pytest.mark.parametrize(
    ("between", "expected"), [(", ", {}), (" }, { ", {"least-compression": "incomplete"})]
)
def test_the_compression_of_another_entry_does_not_relieve_the_rods(tmp_path, between, expected):
    forces = f'forces = [{{ compression = "200 kip"{between}Mx = "70 kip-ft", V = "4 kip" }}]'
    assert unmet(plate_of(tmp_path, forces)) == expected


@pytest.mark.parametrize(
    ("keys", "arm", "expected"),
    [
        (FLAGPOLE, "", {"column-eccentricity": "incomplete"}),
        (FLAGPOLE, ', eccentricity = "0 in"', {}),
        ("", "", {}),
    ],
)
def test_a_fixed_foot_is_tried_with_the_floor_on_the_columns_face(tmp_path, keys, arm, expected):
    """Live load on one flange is 5 in. off the axis, which is the very edge of this plate."""
    column = f'{keys}loads = [{{ case = "L", pressure = "100 psf", tributary = "300 ft2"{arm} }}]'
    assert unmet(plate_of(tmp_path, column, plate=(10.2, 10.2, 1), rods=None)) == expected
