"""schedule.xlsx, read back by another library than the one that wrote it."""

import io
import json
import re
import zipfile

import openpyxl
import pytest
from report.sheets import ARCH, PLATE, built, project_in, texts
from support import run

from calcdocs.files import OutputError
from calcdocs.report import spreadsheet
from calcdocs.report.annotations import Annotations, MemberAnnotations, SignOff

BEAM = """
kind = "straight"
title = "Floor beam"
section = "W18x50"
length = "10 ft"
self_weight = false
loads = [{ case = "D", uniform = "2 klf" }, { case = "L", uniform = "1 klf" }]
"""
STRENGTH = 0.65 * 0.85 * 4 * 10 * 12  # of PLATE, in kips


def opened(package):
    return openpyxl.load_workbook(io.BytesIO(package.schedule))


def rows(sheet):
    """Each row's cells, by heading."""
    headings, *body = sheet.iter_rows()
    return [{heading.value: cell for heading, cell in zip(headings, row, strict=True)} for row in body]


def values(row, *headings):
    return [row[heading].value for heading in headings]


def plate_at(ratio):
    return PLATE.replace("80 kip", f"{ratio * STRENGTH:.9f} kip")


def test_a_row_for_each_member_and_each_check(tmp_path):
    signed = MemberAnnotations(SignOff("Preparer A"), SignOff("Checker B"))
    package = built(project_in(tmp_path, {"A-1": ARCH, "P-1": PLATE}), Annotations({"P-1": signed}))
    book = opened(package)
    arch, plate = rows(book["Members"])
    assert values(arch, "Member", "Title", "Kind") == ["A-1", "Roof arch", "arch"]
    assert values(arch, "Section", "Material", "Sign-off") == ["W18x86", "ASTM A992", "Draft"]
    assert values(plate, "Result", "Warnings", "Sign-off", "Checked by") == [
        "OK",
        0,
        "Signed off",
        "Checker B",
    ]
    assert plate["Ratio"].value == pytest.approx(80 / STRENGTH)
    sheets = texts(package)
    assert "Every check passes" in sheets[plate["Sheet"].value - 1]

    checks, drawn = rows(book["Checks"]), texts(package, "-raw")
    traced = [check for member in json.loads(package.trace)["members"] for check in member["checks"]]
    assert [values(row, "Check", "Segment", "Reference") for row in checks] == [
        [check["title"], check["segment"], check["reference"] or None] for check in traced
    ]
    assert [row["Ratio"].value for row in checks] == pytest.approx([check["ratio"] for check in traced])
    assert [row["Check"].value for row in checks if row["Governs"].value == "Member"] == [
        row["Governing check"].value for row in (arch, plate)
    ]
    for row in checks:
        step, title, sheet, required, available = values(
            row, "Step", "Check", "Sheet", "Required", "Available"
        )
        assert not step or f"{step} {title}" in drawn[sheet - 1]
        assert not available or required / available == pytest.approx(row["Ratio"].value)
    for sheet in book:
        assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", sheet.dimensions)


@pytest.mark.parametrize(("units", "unit", "per_kip_foot"), [("US", "kip-ft", 1), ("SI", "kN·m", 1.355818)])
def test_amounts_are_numbers_in_the_projects_units(tmp_path, units, unit, per_kip_foot):
    package = built(project_in(tmp_path, {"B-1": BEAM}, report=f'units = "{units}"'))
    flexure = {
        row["Combination"].value: values(row, "Required", "Unit")
        for row in rows(opened(package)["Checks"])
        if row["Check"].value == "Flexure"
    }
    for combination, load in (("1.4D", 2.8), ("1.2D+1.6L", 4.0)):
        assert flexure[combination] == [pytest.approx(load * 10**2 / 8 * per_kip_foot), unit]


def test_a_ratio_near_one_is_never_displayed_as_one(tmp_path):
    members = {"P-1": plate_at(1.004), "P-2": plate_at(1.00004), "P-3": plate_at(0.9996)}
    for sheet in opened(built(project_in(tmp_path, members))):
        shown = [
            (f"{row['Ratio'].value:.{len(row['Ratio'].number_format) - 2}f}", row["Result"].value)
            for row in rows(sheet)
        ]
        assert shown == [("1.004", "NG"), ("1.00004", "NG"), ("0.9996", "OK")]


def test_a_ratio_too_near_one_for_excels_digits_says_which_side_it_is_on():
    assert spreadsheet.ratio_format(1 + 2**-52).startswith('"> "')
    assert spreadsheet.ratio_format(1 - 2**-53).startswith('"< "')
    assert spreadsheet.ratio_format(1.0) == "0.000"


def test_a_check_without_a_ratio_is_blank_and_gives_its_reason(tmp_path):
    package = built(project_in(tmp_path, {"P-1": PLATE.replace("* B * N", "* B * N * B / (N - N)")}))
    (member,), (check,) = (rows(sheet) for sheet in opened(package))
    assert values(member, "Ratio", "Result") == values(check, "Ratio", "Result") == [None, "NG"]
    assert check["Remark"].value


def test_users_text_is_never_a_formula_or_a_link(tmp_path):
    typed = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "{=A1}", "https://example.com", "007", "<r>&<t></r>"]
    names = [*typed, "bell\x07\uffff"]
    members = {"=P": 'title = "=2+2"\n' + PLATE} | {f"P-{at}": PLATE for at in range(len(names))}
    signed = {f"P-{at}": MemberAnnotations(SignOff(name)) for at, name in enumerate(names)}
    package = built(project_in(tmp_path, members, report='detail = "summary"'), Annotations(signed))
    found = {row["Member"].value: row for row in rows(opened(package)["Members"])}
    cells = [found[member]["Prepared by"] for member in signed]
    assert [cell.value for cell in cells] == [*typed, "bell\ufffd\ufffd"]
    assert {cell.data_type for cell in (*cells, found["=P"]["Member"], found["=P"]["Title"])} == {"s"}
    assert all(cell.quotePrefix for cell in cells[:5])
    with zipfile.ZipFile(io.BytesIO(package.schedule)) as file:
        assert not any(re.search(rb"<f[ >]|<hyperlink", file.read(name)) for name in file.namelist())


def test_rows_beyond_excels_limit_go_on_to_another_sheet(tmp_path, monkeypatch):
    folder = project_in(tmp_path, {"B-1": BEAM})
    whole = list(opened(built(folder))["Checks"].values)
    monkeypatch.setattr(spreadsheet, "MOST_ROWS", len(whole) - 1)
    book = opened(built(folder))
    assert book.sheetnames == ["Members", "Checks", "Checks 2"]
    assert list(book["Checks"].values) == whole[:-1]
    assert list(book["Checks 2"].values) == [whole[0], whole[-1]]


def test_the_same_bytes_whatever_the_clock_or_the_cache(tmp_path):
    folder = project_in(tmp_path, job="date = 2020-02-03")
    first, cached, cold = built(folder), built(folder), built(folder, cache=False)
    assert first.schedule == cached.schedule == cold.schedule
    with zipfile.ZipFile(io.BytesIO(first.schedule)) as file:
        assert {entry.date_time[0] for entry in file.infolist()} == {1980}
        assert set(re.findall(rb">(\d{4}-.*?)<", file.read("docProps/core.xml"))) == {b"2020-02-03T00:00:00Z"}


def test_report_writes_all_four_files_or_none(tmp_path):
    folder = project_in(tmp_path)
    output = folder / "output"
    assert run("report", folder).code == 0
    before = {path.name: path.read_bytes() for path in output.iterdir()}
    assert sorted(before) == ["package.pdf", "review.html", "schedule.xlsx", "trace.json"]
    (output / "schedule.xlsx").unlink()
    (output / "schedule.xlsx").mkdir()
    with pytest.raises(OutputError, match=r"schedule\.xlsx"):
        built(project_in(folder, {"P-1": plate_at(0.5)})).write(output)
    del before["schedule.xlsx"]
    assert {path.name: path.read_bytes() for path in output.iterdir() if path.is_file()} == before


def test_every_cell_keeps_its_own_value_and_format():
    """Rows are copied from one sample of each text and each format."""
    columns = [spreadsheet.Column("Text", usual="OK"), spreadsheet.Column("Amount", "amount")]
    rows = [
        ["OK", 1.5],
        ["NG", 1.25],
        [None, 250],
        ["1.5", "1.5"],
        ["", None],
        ["OK", 0],
        [" _x0041_ ", 1e-5],
    ]
    sheets = [spreadsheet.Worksheet("Full", columns, rows), spreadsheet.Worksheet("Empty", columns, [])]
    book = openpyxl.load_workbook(io.BytesIO(spreadsheet.workbook("Title", None, sheets)), read_only=True)
    _, *cells = book["Full"].iter_rows()
    assert [[cell.value for cell in row] for row in cells] == [*rows[:4], [None, None], *rows[5:]]
    assert [at for at, (text, _) in enumerate(cells) if text.value and text.font.b] == [1, 3, 6]
    formats = [amount.number_format for _, amount in cells if isinstance(amount.value, int | float)]
    assert formats == ["0.00", "0.00", "#,##0", "#,##0", "0.00E+00"]
    assert list(book["Empty"].values) == [("Text", "Amount")]
