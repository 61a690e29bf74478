"""What an earlier calcdocs signed off and issued, under a later one."""

import json
import re
import shutil
from pathlib import Path

import pytest
from review.office import comments, edit, issue, ok, sign_off, snapshot, states
from review.tampering import replace, tamper
from support import run

from calcdocs.inputs import members_folder
from calcdocs.inputs.problems import InputError
from calcdocs.review import signoffs
from calcdocs.review.verification import rerun
from calcdocs.trace import MemberResult
from calcdocs.version import __version__

# Written by calcdocs 0.1.0.dev0. Never make it again: users' records look like it.
FORMAT_1 = Path(__file__).parent / "format-1"
SIGNED = FORMAT_1 / "issued/A/package-signed.pdf"
TRUST = ("--trust", FORMAT_1 / "engineer.pem")
NO_LONGER = "A member that passed would now not pass"


@pytest.fixture
def old_job(tmp_path):
    return shutil.copytree(FORMAT_1, tmp_path / "old")


@pytest.fixture
def add_check(monkeypatch):
    """Gives a member one more check, as an upgrade would. Without a ratio, the check is incomplete."""

    def add(member, ratio):
        close = MemberResult.of

        def with_check(trace, *arguments, **named):
            if trace.member_id == member and ratio is None:
                trace.incomplete("added", "Added", "It is not covered.", "Test")
            elif trace.member_id == member:
                trace.check("added", "Added", trace.constant("added", ratio, "", "Added", "Test"))
            return close(trace, *arguments, **named)

        monkeypatch.setattr(MemberResult, "of", staticmethod(with_check))

    return add


@pytest.fixture
def later_engine(monkeypatch):
    for module in (rerun, signoffs):
        monkeypatch.setattr(module, "engine_fingerprint", lambda: "later")


def verify(pdf, *more):
    result = run("verify", pdf, "--json", *more)
    report = json.loads(result.out)
    assert result.code == (0 if report["passes"] else 1)
    return report


def topics(report, outcome):
    return {finding["topic"] for finding in report["findings"] if finding["outcome"] == outcome}


def recalculated(report):
    return {member["id"]: member for member in report["recalculated"]}


def causes(job):
    return {one["id"]: one["stale_because"] for one in json.loads(ok("status", job, "--json"))["members"]}


def forge_maker(pdf, keys="calcdocs|engine"):
    replace(pdf, "review.toml", lambda text: re.sub(rf'(?m)^({keys}) = ".*"', r'\1 = "0.0.1"', text))


def test_format_1_still_opens(old_job):
    """Checks may be added to its members, but their inputs and the checks that they had must hold."""
    before = snapshot(old_job)
    changes = json.loads(ok("diff", old_job, "A", "--json"))["members"]
    assert not any(member["inputs"] for member in changes)
    assert not any(ratio["before"] for member in changes for ratio in member["ratios"])
    extended = {member["id"] for member in changes if member["ratios"]}
    stale = {"prepared": "upgrade", "checked": "upgrade"}
    assert causes(old_job) == {member: stale if member in extended else {} for member in ("P-1", "T-1")}
    expected = {member: "stale" if member in extended else "current" for member in ("P-1", "T-1")}
    assert states(old_job) == states(old_job, "checked") == expected
    assert [one["status"] for one in comments(old_job)] == ["closed"]
    report = verify(SIGNED, *TRUST)
    assert (report["passes"], report["trusted"], report["made_by"]) == (True, True, "0.1.0.dev0")
    assert recalculated(report).keys() == extended
    assert snapshot(old_job) == before

    assert "Added 0" in ok("comment", "import", old_job / "exported.json", old_job)
    for member in extended:
        sign_off(old_job, "--member", member)
    assert verify(issue(old_job, "B"))["passes"]


@pytest.mark.parametrize(
    ("ratio", "status", "shown"),
    [(0.9, "pass", "0.900 OK"), (1.2, "fail", "1.20 NG"), (None, "incomplete", "INC")],
)
def test_a_check_added_since_the_package_was_issued(add_check, ratio, status, shown):
    add_check("T-1", ratio)
    report, printed = verify(SIGNED, *TRUST), run("verify", SIGNED, *TRUST)
    assert (report["verified"], report["trusted"], report["status"]) == (True, True, "pass")
    assert topics(report, "proved") == {
        "signature",
        "digests",
        "arithmetic",
        "sources",
        "verdicts",
        "sign-offs",
    }
    member = recalculated(report)["T-1"]
    assert member["before"] == {"status": "pass", "ratio": pytest.approx(100 / (0.9 * 50 * 6.16))}
    assert member["after"]["status"] == status
    assert {"check": "added", "before": None, "after": {"status": status, "ratio": ratio}} in member["ratios"]
    assert f"added: not checked -> {shown}" in printed.out
    assert "the embedded calculation is verified" in printed.out
    assert "FAILED" not in printed.out
    if status == "pass":
        assert (printed.code, report["no_longer_passing"]) == (0, [])
        assert printed.out.endswith("Every member would still pass.\n")
    else:
        assert (printed.code, report["no_longer_passing"]) == (1, ["T-1"])
        assert printed.out.endswith(f"{NO_LONGER}: T-1.\n")


def test_a_check_added_to_the_engineers_own_is_no_alteration(add_check):
    add_check("P-1", 0.5)
    report = verify(SIGNED)
    assert report["passes"]
    assert recalculated(report)["P-1"]["after"] == {"status": "pass", "ratio": 0.5}


def test_a_corrected_factor_is_listed(issued, later_engine, monkeypatch):
    export = rerun.member_json

    def later(result):
        record = json.loads(export(result))
        for step in record["steps"]:
            step["value"] *= 0.5 if step["symbol"] == "phi_v" else 1
        for check in (check for check in record["checks"] if check["id"] == "shear"):
            check.update(capacity=check["capacity"] / 2, ratio=check["ratio"] * 2)
        return json.dumps(record)

    monkeypatch.setattr(rerun, "member_json", later)
    report = verify(issued / "issued/A/package.pdf")
    assert report["passes"]
    (shear,) = recalculated(report)["B-1"]["ratios"]
    assert (shear["check"], shear["after"]["ratio"]) == ("shear", 2 * shear["before"]["ratio"])
    assert any("phi_v" in line for finding in report["findings"] for line in finding["details"])


@pytest.mark.parametrize(
    ("module", "function", "file", "refused"),
    [
        (members_folder, "lineage_of", "members/T-1.toml", ["T-1"]),
        (members_folder, "lineage_of", "project.toml", ["P-1", "T-1"]),
        (rerun, "check_member", "members/T-1.toml", ["T-1"]),
    ],
)
def test_inputs_that_are_now_refused(monkeypatch, module, function, file, refused):
    accept = getattr(module, function)

    def stricter(member, *arguments, **named):
        if getattr(member, "id", member) == "T-1":
            raise InputError.about(file, "this key is required", "An")
        return accept(member, *arguments, **named)

    monkeypatch.setattr(module, function, stricter)
    report, printed = verify(SIGNED, *TRUST), run("verify", SIGNED, *TRUST)
    assert (report["verified"], report["passes"], report["no_longer_passing"]) == (True, False, refused)
    assert recalculated(report)["T-1"]["after"] is None
    assert ("sign-offs" in topics(report, "proved")) == ("P-1" not in refused)
    assert f"{file}: An: this key is required" in printed.out
    assert printed.out.endswith(f"{NO_LONGER}: {', '.join(refused)}.\n")


@pytest.mark.parametrize(
    ("name", "change", "cover_up", "topic"),
    [
        ("members/T-1.toml", lambda text: text + "colour = 1", False, "digests"),
        ("members/T-1.toml", lambda text: text.replace("W8x21", "W8x24"), True, "rerun"),
        ("members/T-1.toml", lambda text: text.replace("10 ft", "11 ft"), True, "rerun"),
        ("members/P-1.toml", lambda text: text.replace("0.65", "0.60"), True, "rerun"),
        ("forces/hangers.csv", lambda text: text.replace("100", "110"), True, "rerun"),
        ("project.toml", lambda text: text.replace("LRFD", "ASD"), True, "sign-offs"),
        ("trace.json", lambda text: text.replace("308.0", "400.0"), True, "arithmetic"),
        ("trace.json", lambda text: re.sub(r",\n.*\n", "\n", text), True, "rerun"),
        ("review.toml", lambda text: re.sub(r'.*"checked".*\n', "", text), True, "sign-offs"),
    ],
)
def test_an_old_package_that_was_altered_fails(old_job, add_check, name, change, cover_up, topic):
    add_check("T-1", 0.5)
    replace(pdf := old_job / "issued/A/package.pdf", name, change, cover_up=cover_up)
    report = verify(pdf)
    assert not report["verified"]
    assert topic in topics(report, "failed")


def test_a_forged_version_in_a_signed_package_breaks_the_signature(old_job):
    forge_maker(pdf := old_job / "issued/A/package-signed.pdf")
    assert topics(verify(pdf), "failed") == {"signature"}


def _hide_the_failing_check(trace_text):
    trace = json.loads(trace_text)
    beam = trace["members"][0]
    hidden = {check["step"] for check in beam["checks"] if check["status"] != "pass"}
    beam["steps"] = [step for step in beam["steps"] if step["id"] not in hidden]
    beam["checks"] = [check for check in beam["checks"] if check["step"] not in hidden]
    beam["ratio"] = max(check["ratio"] for check in beam["checks"])
    beam["status"] = trace["status"] = "pass"
    return json.dumps(trace)


def test_a_forged_maker_never_makes_a_failing_member_pass(job):
    edit(job / "members/B-1.toml", "15 kip", "90 kip")
    assert run("report", job).code == 1
    replace(pdf := job / "output/package.pdf", "trace.json", _hide_the_failing_check)
    forge_maker(pdf, "calcdocs")
    assert topics(verify(pdf), "failed") == {"rerun"}  # the calculating code is still this one's
    forge_maker(pdf, "engine")
    report = verify(pdf)
    assert (report["passes"], report["no_longer_passing"]) == (False, ["B-1"])
    assert "rerun" in topics(report, "not proved")


def test_a_forged_maker_excuses_no_typed_input(issued):
    def swap_sizes(_, steps):
        for symbol, value in (("B", 12.0), ("N", 10.0)):
            steps[symbol]["value"] = steps["phi_P_p"]["inputs"][symbol] = value

    forge_maker(pdf := issued / "issued/A/package.pdf")
    tamper(pdf, swap_sizes)
    assert topics(verify(pdf), "failed") == {"rerun"}


def test_an_old_issue_is_signed_only_if_it_still_passes_and_its_manifest_vouches(old_job, add_check, keys):
    pdf, output = old_job / "issued/A/package.pdf", old_job / "signed.pdf"
    add_check("T-1", 0.5)
    assert "manifest.toml" in keys.sign(shutil.copy(pdf, old_job / "loose.pdf"), "--output", output).err
    assert "other results for" in keys.sign(pdf, "--output", output).out
    output.unlink()
    add_check("P-1", 1.5)
    assert f"{NO_LONGER}: P-1" in keys.sign(pdf, "--output", output).err
    assert not output.exists()


def test_status_names_an_upgrade_from_a_version_that_did_not_record_itself(old_job, add_check):
    add_check("T-1", 0.5)
    assert causes(old_job)["T-1"] == {"prepared": "upgrade", "checked": "upgrade"}
    printed = ok("status", old_job)
    upgrade = f"an upgrade of calcdocs from a version before 0.2.0 to {__version__}"
    assert f"T-1 is stale: the results have changed with {upgrade}; the inputs are the same." in printed
    assert "`calcdocs diff A`" in printed
    earlier = (old_job / "signoff.toml").read_text().splitlines()
    sign_off(old_job)
    assert causes(old_job) == {"P-1": {}, "T-1": {}}
    assert set(earlier) < set((old_job / "signoff.toml").read_text().splitlines())


@pytest.mark.parametrize(
    ("now", "words"),
    [
        ("10.0.0", f"an upgrade of calcdocs from {__version__} to 10.0.0"),
        ("0.0.9", f"a downgrade of calcdocs from {__version__} to 0.0.9"),
        (__version__, f"another build of calcdocs {__version__}"),
    ],
)
def test_status_names_both_versions(issued, add_check, later_engine, monkeypatch, now, words):
    monkeypatch.setattr(signoffs, "__version__", now)
    assert causes(issued) == {"B-1": {}, "P-1": {}}
    add_check("B-1", 0.5)
    assert causes(issued) == {"B-1": {"prepared": "upgrade", "checked": "upgrade"}, "P-1": {}}
    assert words in ok("status", issued)


def test_status_blames_no_upgrade_for_other_causes(issued, add_check, monkeypatch):
    add_check("B-1", 0.5)
    edit(issued / "signoff.toml", "Checker B", "Preparer A")
    assert causes(issued) == {
        "B-1": {"prepared": "results", "checked": "results"},
        "P-1": {"checked": "same-person"},
    }
    monkeypatch.setattr(signoffs, "__version__", "10.0.0")
    edit(issued / "members/B-1.toml", "15 kip", "16 kip")
    assert causes(issued)["B-1"] == {"prepared": "inputs", "checked": "inputs"}
    assert "upgrade" not in ok("status", issued)
