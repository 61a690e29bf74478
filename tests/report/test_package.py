import json
import re

import pikepdf
import pytest
from report.sheets import ARCH, PLATE, built, has_ink, opened, outside_margins, project_in, texts, words
from support import PROJECTS, run

from calcdocs import api
from calcdocs.report.pdf.archive import EmbeddedFile
from calcdocs.report.pdf.navigation import SIGNATURE_FIELD


@pytest.fixture(scope="module")
def arch():
    return api.build_package(api.load_project(PROJECTS / "arch-roof"))


def test_the_example_is_short_and_light(arch):
    assert 8 <= arch.sheets <= 14
    assert len(arch.pdf) / arch.sheets < 10_000


def test_every_sheet_has_its_title_block(arch):
    for number, text in enumerate(texts(arch), 1):
        for expected in ("Arched roof", "Example 1", "2026-12-20", "DRAFT", f"{number} of {arch.sheets}"):
            assert expected in text
        assert "engineer of record remains responsible" in text


def test_a_member_opens_with_its_verdict_and_closes_with_what_was_not_checked(arch):
    sheets = texts(arch)
    first = arch.first_sheets["A-1"]
    assert re.search(
        r"OK Every check passes\. Governing: In-plane interaction, ratio 0\.88", sheets[first - 1]
    )
    assert f"A-1: Roof arch {first} " in sheets[1]  # in the contents
    assert "Not checked" in sheets[-2]


def test_steps_are_on_the_sheets_that_are_reported_for_them(arch):
    numbers, sheets = arch.step_numbers("A-1"), arch.step_sheets("A-1")
    # Given values stand two abreast.
    at_left = [{word for word, left, *_ in sheet if left < 70 or 319 < left < 321} for sheet in words(arch)]
    assert len(numbers) > 100
    assert [step for step in numbers if numbers[step] not in at_left[sheets[step] - 1]] == []


def test_links_and_bookmarks_lead_to_the_right_sheets(arch):
    with opened(arch) as pdf:
        number = {page.objgen: at for at, page in enumerate(pdf.pages, 1)}
        contents = [number[link.Dest[0].objgen] for link in pdf.pages[1].Annots]
        marks = {item.title: number[item.destination[0].objgen] for item in pdf.open_outline().root}
    first = arch.first_sheets["A-1"]
    assert contents == [2, 2, first, arch.sheets, first]
    assert (marks["Cover"], marks["A-1: Roof arch"], marks["References"]) == (1, first, arch.sheets)


def test_the_seal_space_is_clear(arch):
    with opened(arch) as pdf:
        left, bottom, right, top = map(float, pdf.Root.AcroForm.Fields[0].Rect)
    assert min(right - left, top - bottom) >= 144  # room for a seal 2 in. across
    assert has_ink(arch, 1, (left - 2, 790 - top, right + 2, 794 - bottom))
    assert not has_ink(arch, 1, (left + 2, 794 - top, right - 2, 790 - bottom))


def test_the_file_has_what_pdfa_asks_for(arch):
    with opened(arch) as pdf:
        assert pdf.check_pdf_syntax() == []
        assert pdf.open_metadata().pdfa_status == "3B"
        assert pdf.Root.OutputIntents[0].DestOutputProfile.read_bytes()[36:40] == b"acsp"
        assert {one.F for page in pdf.pages for one in page.get("/Annots", [])} == {4}
        assert {str(one.AFRelationship) for one in pdf.Root.AF} == {"/Source", "/Data"}
        (field,) = pdf.Root.AcroForm.Fields
        assert (field.T, field.FT, "/V" in field) == (SIGNATURE_FIELD, "/Sig", False)
        assert field.P.objgen == pdf.pages[0].objgen


def test_inputs_trace_and_further_files_are_embedded(tmp_path):
    folder = project_in(tmp_path, {"P-1": PLATE, "Балка": PLATE})
    package = built(folder, embedded=[EmbeddedFile.of("signoff.toml", b"format = 1")])
    with opened(package) as pdf:
        files = {name: entry.get_file().read_bytes() for name, entry in pdf.attachments.items()}
    inputs = ("project.toml", "members/P-1.toml", "members/Балка.toml")
    expected = {name: (folder / name).read_bytes() for name in inputs}
    assert files == expected | {"trace.json": package.trace, "signoff.toml": b"format = 1"}


def test_each_font_is_embedded_once(tmp_path):
    with opened(built(project_in(tmp_path, {f"P-{n}": PLATE for n in range(3)}))) as pdf:
        dictionaries = [one for one in pdf.objects if isinstance(one, pikepdf.Dictionary)]
        names = [str(one.FontName).partition("+")[2] for one in dictionaries if "/FontFile2" in one]
    assert "STIXGeneral" in names
    assert len(names) == len(set(names))


@pytest.mark.parametrize(("load", "code"), [("80 kip", 0), ("800 kip", 1)])
def test_the_command_writes_the_package_and_the_same_trace_as_check(tmp_path, load, code):
    folder = project_in(tmp_path, {"P-1": PLATE.replace("80 kip", load), "A-1": ARCH})
    assert run("report", folder).code == code
    assert (folder / "output" / "package.pdf").read_bytes().startswith(b"%PDF-1.7")
    assert (folder / "output" / "trace.json").read_text("utf-8") == run("check", folder, "--json").out


def test_a_long_summary_gives_every_member_its_sheet(tmp_path):
    package = built(project_in(tmp_path, {f"P-{n}": PLATE for n in range(1, 49)}, 'detail = "summary"'))
    summary = [text for text in texts(package) if "Governing check" in text]
    listed = re.findall(r"(P-\d+) — \w+ 0\.302 OK (\d+)", " ".join(summary))
    assert len(summary) == 2
    assert [(member, int(sheet)) for member, sheet in listed] == list(package.first_sheets.items())


def test_a_short_summary_is_never_split_between_sheets(tmp_path):
    package = built(project_in(tmp_path, {f"P-{n}": PLATE for n in range(1, 13)}, 'detail = "summary"'))
    (summary,) = (text for text in texts(package) if "Governing check" in text)
    assert summary.count("0.302 OK") == 12


def test_a_ratio_just_over_one_is_printed_as_failing(tmp_path):
    # The strength is 0.65 (0.85) (4) (10) (12) = 265.2 kips.
    sheets = texts(built(project_in(tmp_path, {"P-1": PLATE.replace("80 kip", "266.26 kip")})))
    assert "1 member: 1 NG" in sheets[0]
    assert "1.004 NG" in sheets[1]
    assert "NG The member fails" in sheets[2]


def test_a_halt_says_why(tmp_path):
    package = built(project_in(tmp_path, {"A-1": ARCH.replace("182 kip", "9000 kip")}))
    checks = json.loads(package.trace)["members"][0]["checks"]
    opening = next(check["reason"] for check in checks if "reason" in check).split()[-4:]
    assert " ".join(texts(package)).count(" ".join(opening)) >= 2  # in the verdict, and where it happened
    assert "NG The member fails" in texts(package)[2]


def test_detail_chooses_what_is_worked(tmp_path):
    packages = {
        detail: built(project_in(tmp_path / detail, {"A-1": ARCH}, f'detail = "{detail}"'))
        for detail in ("summary", "governing", "all")
    }
    summary, governing, everything = (set(one.step_numbers("A-1")) for one in packages.values())
    checks = {check["step"] for check in json.loads(packages["all"].trace)["members"][0]["checks"]}
    assert summary == set()
    assert governing < everything
    assert checks <= everything
    assert "Not checked" in " ".join(texts(packages["summary"]))


def test_si_on_a4_and_no_date(tmp_path):
    package = built(project_in(tmp_path, {"A-1": ARCH}, 'units = "SI"\npaper = "A4"'))
    text = " ".join(texts(package))
    with opened(package) as pdf:
        assert [round(edge) for edge in pdf.pages[3].MediaBox] == [0, 0, 595, 842]
        assert "/CreationDate" not in pdf.docinfo
    assert re.search(r"Modulus of elasticity.{0,25} E = (200 000|199 9\d\d) MPa", text)
    assert not re.search(r"\d{4}-\d\d-\d\d", text)
    assert outside_margins(package, "A4") == []


def test_long_text_stays_inside_the_margins(tmp_path):
    word, sentence = "W" * 200, "long name " * 19
    job = "\n".join(f'{key} = "{word}"' for key in ("name", "number", "client", "address", "firm"))
    member = ARCH.replace("Roof arch", sentence).replace("The design example", "M" * 3000)
    member = member.replace("segment = ", f'combination = "{word}"\nsegment = ')
    table = "|" + "heading|" * 14 + "\n|" + "-|" * 14 + "\n|" + f"{word[:40]}|" * 14
    files = {"scope.md": f"# {word}\n\n{word}\n\n    {word}\n\n{table}"}
    package = built(project_in(tmp_path, {"X" * 120: member}, 'narrative = ["scope.md"]', job, files))
    assert outside_margins(package) == []
    assert sum(text.count("M") for text in texts(package)) >= 3000


def test_users_text_stays_text(tmp_path):
    typed = "<b>P_u</b> &amp; {{ 7*7 }} f_c"
    member = f'title = "{typed}"\nnotes = ["{typed}"]' + PLATE.replace(
        '"R"\neq', f'"R"\ntitle = "{typed}"\neq'
    )
    sheets = texts(built(project_in(tmp_path, {"P-1": member}, job=f'name = "{typed}"')))
    assert typed in sheets[0]
    assert sheets[2].count(typed) >= 4


def test_names_print_in_latin_greek_and_cyrillic(tmp_path):
    names = "Łódź Việt Ἀθῆναι Γέφυρα Їжак Қазақ"
    package = built(project_in(tmp_path, {"P-1": f'title = "{names}"{PLATE}'}, job=f'name = "{names}"'))
    assert all(names in text for text in texts(package))
    assert package.notices == ()


def test_a_character_that_no_font_has_is_marked_and_reported(tmp_path):
    package = built(project_in(tmp_path, job='name = "Bridge 橋"'))
    assert "Bridge \ufffd" in texts(package)[0]
    assert "none of the package's fonts" in package.notices[0]
    assert package.archival
