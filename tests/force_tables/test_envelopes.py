"""However Max and Min are written, the largest moment acts with the largest compression."""

import pytest
from pytest import approx
from support import check_text, problems_in, write_project

COLUMN = 'kind = "column"\nsection = "W10x49"\nlength = "14 ft"\n'
TABLE = '[forces_from]\nfile = "f.csv"\nprogram = "generic"\nmembers = "1"\n'
MAPPED = (
    'compression = "negative"\ncolumns = { member = "Bar", combination = "Case", axial = "N", Mx = "MY" }'
)


def ratio(folder, first, second, keys=""):
    rows = f"Bar,Case,Remark,N (kip),MY (kip-ft)\n1,{first},-20,140\n1,{second},-350,-10\n"
    (folder / "f.csv").write_text(rows)
    return check_text(folder, COLUMN + TABLE + keys + MAPPED).ratio


@pytest.mark.parametrize(
    "form", ["{},", "ENV{},", "{} ENV,", "ULS [{}],", "ULS:{},", "ULS/{},", "ULS,{}", "ULS,{}imum"]
)
def test_max_and_min_are_paired(tmp_path, form):
    together = check_text(tmp_path, COLUMN + 'forces = [{ compression = "350 kip", Mx = "140 kip-ft" }]')
    assert ratio(tmp_path, form.format("MAX"), form.format("Min")) == approx(together.ratio)


@pytest.mark.parametrize("names", [("E+,", "E-,"), ("ULS (+ve),", "ULS (-ve),"), ("ENV POS,", "ENV NEG,")])
def test_sides_marked_by_signs_are_paired_unless_they_are_concurrent(tmp_path, names):
    assert ratio(tmp_path, *names) == ratio(tmp_path, "MAX,", "MIN,") > 1
    assert ratio(tmp_path, *names, "concurrent = true\n") == ratio(tmp_path, "A,", "B,")


def test_a_positive_row_with_the_lesser_moment_is_no_envelope(tmp_path):
    assert ratio(tmp_path, "D+E-,", "D+E+,") == ratio(tmp_path, "A,", "B,")


@pytest.mark.parametrize("names", [("DMAX,", "DMIN,"), ("A,max", "B,"), ("MAX,", "B,")])
def test_other_names_are_checked_apart(tmp_path, names):
    assert ratio(tmp_path, *names) == ratio(tmp_path, "A,", "B,") < 1


def test_a_strange_header_is_to_be_mapped_and_not_retyped(tmp_path):
    (tmp_path / "f.csv").write_text("Bar,Case,FX (kip),MX (kip-ft)\n1,A,20,140\n")
    (problem,) = problems_in(write_project(tmp_path, {"C": COLUMN + TABLE}))
    assert "keep its headings" in problem.message and "map them with columns" in problem.message
