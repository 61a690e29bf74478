import json
import shutil

import pytest
from review.office import PLATE, comment, edit, issue, ok, sign_off, snapshot, states, text_of
from support import run

from calcdocs.report import build


def try_issue(job, revision="A"):
    return run("issue", job, f"--revision={revision}", "--purpose", "For permit")


def test_every_reason_is_given_at_once(job):
    sign_off(job, "--member", "B-1")
    edit(job / "members/B-1.toml", "12 ft", "13 ft")
    edit(job / "members/P-1.toml", "80 kip", "800 kip")
    key = comment(job, "--member", "P-1")
    ok("comment", "answer", key, job, "--name", "Preparer A", "--text", "It is.")
    refused = try_issue(job)
    assert refused.code == 1
    assert [line.strip() for line in refused.err.splitlines()[1:]] == [
        "B-1: the prepared sign-off by Preparer A is stale: the inputs or design settings have changed",
        "B-1: the checked sign-off by Checker B is stale: the inputs or design settings have changed",
        "P-1: it fails bearing",
        "P-1: it is not signed off as prepared",
        "P-1: it is not signed off as checked",
        f'P-1: comment {key} is answered, but open until it is closed: "Is this so?"',
    ]
    assert not (job / "issued").exists()


def test_an_incomplete_member_is_not_issued(job):
    edit(job / "members/P-1.toml", '* N"', '* N"\nvalid = "B > N"')
    sign_off(job)
    assert "P-1: it is incomplete in bearing" in try_issue(job).err


@pytest.mark.parametrize("revision", ["A", "a"])
def test_an_issue_is_never_overwritten(issued, revision):
    before = snapshot(issued)
    refused = try_issue(issued, revision)
    assert refused.code == 1
    assert "issued/A already exists" in refused.err
    assert snapshot(issued) == before


@pytest.mark.parametrize(
    "revision", ["", "..", "../B", "B/1", "B\\1", "B.", ".B", "-B", "nul", "B\n", "B" * 21]
)
def test_a_revision_is_a_safe_name(issued, revision):
    before = snapshot(issued)
    assert try_issue(issued, revision).code == 2
    assert snapshot(issued) == before


def test_what_is_frozen_stands_alone(issued):
    frozen = issued / "issued/A"
    assert (frozen / "inputs/members/B-1.toml").read_bytes() == (issued / "members/B-1.toml").read_bytes()
    assert ok("check", frozen / "inputs", "--json") == (frozen / "trace.json").read_text()
    text = text_of(frozen / "package.pdf")
    assert all(
        part in text for part in ("ISSUED", "Preparer A", "Checker B No. 1", "A 2026-03-31 For permit")
    )
    assert "DRAFT" not in text


def save_once_loaded(monkeypatch, *change):
    start = build.Builder.__init__

    def save_first(*arguments):
        edit(*change)
        start(*arguments)

    monkeypatch.setattr(build.Builder, "__init__", save_first)


def test_a_member_saved_after_the_gate_is_frozen_as_it_was_checked(issued, monkeypatch):
    checked = (issued / "members/P-1.toml").read_bytes()
    save_once_loaded(monkeypatch, issued / "members/P-1.toml", "80 kip", "800 kip")
    assert try_issue(issued, "B").code == 0
    assert (issued / "issued/B/inputs/members/P-1.toml").read_bytes() == checked


def test_a_save_between_the_gate_and_the_freeze_stops_the_issue(issued, monkeypatch):
    save_once_loaded(monkeypatch, issued / "project.toml", "LRFD", "ASD")
    refused = try_issue(issued, "B")
    assert refused.code == 1
    assert "was saved while" in refused.err
    assert [path.name for path in (issued / "issued").iterdir() if path.is_dir()] == ["A"]


def test_diff_shows_inputs_then_steps_then_ratios(issued, monkeypatch):
    edit(issued / "members/B-1.toml", '"12 ft"', '"3657.6 mm"')
    assert "Nothing changed" in ok("diff", issued, "A")
    edit(issued / "members/P-1.toml", '"4 ksi"', '"5000 psi"')
    out = ok("diff", issued, "A")
    # 0.65 x 0.85 x 120 in^2 x 4 or 5 ksi, against 80 kips.
    lines = ["P-1: inputs.f_c: 4 ksi -> 5000 psi", "phi_P_p: 265 kips -> 332 kips", "0.302 OK -> 0.241 OK"]
    assert sorted(lines, key=out.index) == lines
    assert "B-1" not in out
    monkeypatch.chdir(issued)
    assert ok("diff", "A") == ok("diff", ".", "a") == out
    assert "The issues are: A" in run("diff", "A", "B").err
    assert [run("diff", *arguments).code for arguments in (["."], ["Z"], [".", "A", "A", "A"])] == [2, 2, 2]


def test_diff_of_entries_settings_and_members(issued):
    beam = issued / "members/B-1.toml"
    edit(beam, 'case = "D"', 'case = "S"\nuniform = "0.3 klf"\n\n[[loads]]\ncase = "D"')
    edit(beam, '"W18x50"', '"W18x55"\nlimits = { deflection = "L/360" }')
    edit(issued / "project.toml", "360-16", "360-22")
    (issued / "members/P-1.toml").rename(issued / "members/P-2.toml")
    found = json.loads(ok("diff", issued, "A", "--json"))
    assert (found["added"], found["removed"]) == (["P-2"], ["P-1"])
    assert found["settings"] == [
        {"key": "design.specification", "before": "AISC 360-16", "after": "AISC 360-22"}
    ]
    assert {one["key"]: (one["before"], one["after"]) for one in found["members"][0]["inputs"]} == {
        "section": ("W18x50", "W18x55"),
        "limits.deflection": (None, "L/360"),
        "loads[1]": (None, "case = S, uniform = 0.3 klf"),
    }
    assert "B-1: deflection: not checked -> " in ok("diff", issued, "A", "--all")


def test_an_altered_issue_is_not_compared_with(issued):
    edit(issued / "issued/A/inputs/members/P-1.toml", "80 kip", "90 kip")
    refused = run("diff", issued, "A")
    assert refused.code == 2
    assert "changed since it was issued" in refused.err


def reviewed(job):
    from calcdocs.inputs.project import load_project
    from calcdocs.review.building import build_reviewed

    return build_reviewed(load_project(job), build.Options()).annotations


def test_the_next_package_marks_what_changed(issued):
    edit(issued / "members/P-1.toml", "80 kip", "90 kip")
    (issued / "members/P-2.toml").write_text(PLATE)
    annotations = reviewed(issued)
    assert [member for member, marks in annotations.members.items() if marks.changed] == ["P-1", "P-2"]
    assert {step.rpartition("/")[2] for step in annotations.of("P-1").changed_steps} == {
        "P_u",
        "check-bearing",
    }
    assert [row.changes for row in annotations.revisions] == ["First issue.", "Changed: P-1. Added: P-2."]
    assert (annotations.state("B-1"), annotations.state("P-1")) == ("SIGNED OFF", "DRAFT")


def test_a_step_that_an_upgrade_changes_is_marked(issued):
    from calcdocs.review.manifest import sha256

    trace, manifest = issued / "issued/A/trace.json", issued / "issued/A/manifest.toml"

    def digests():
        return sha256(trace.read_bytes()), sha256(trace.read_bytes().splitlines()[2])

    before = digests()
    edit(trace, "0.65 * 0.85", "0.5525")
    for old, new in zip(before, digests(), strict=True):
        edit(manifest, old, new)
    assert [step.rpartition("/")[2] for step in reviewed(issued).of("P-1").changed_steps] == ["phi_P_p"]


def test_revisions_keep_the_order_of_issue(issued):
    issue(issued, "0")
    shutil.copytree(issued / "members", issued / "issued/earlier")
    assert [row.id for row in reviewed(issued).revisions] == ["A", "0", ""]


def test_a_file_name_with_its_accent_stored_apart(job):
    (job / "members/P-1.toml").rename(job / "members/Tra\u0308ger.toml")
    (job / "members/P-2.toml").write_text('like = "Tr\u00e4ger"', "utf-8")
    sign_off(job)
    assert states(job)["Tr\u00e4ger"] == "current"
    ok("verify", issue(job, "A"))
    assert "Nothing changed" in ok("diff", job, "A")
