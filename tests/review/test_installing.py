"""Lower bounds, and a computer without Pango."""

import json
import re
import subprocess
import sys

import openpyxl
from packaging.version import Version
from support import ROOT

from calcdocs.report.pdf.pango import install_command

WITHOUT_PANGO = """
import sys
class Missing:
    def find_spec(self, name, *_):
        if name == "weasyprint":
            raise OSError("cannot load library 'libgobject-2.0-0'")
sys.meta_path.insert(0, Missing())
from calcdocs.cli import main
sys.exit(main())
"""


def test_without_pango_report_writes_all_but_the_pdf(job, tmp_path, monkeypatch):
    monkeypatch.setenv("CALCDOCS_CACHE", str(tmp_path / "empty"))  # sheets that are cached need no Pango
    done = subprocess.run(
        [sys.executable, "-c", WITHOUT_PANGO, "report", job], capture_output=True, text=True
    )
    assert done.returncode == 2
    assert "but no PDF.\nThe PDF needs the Pango text library" in done.stderr
    output = job / "output"
    assert {path.name for path in output.iterdir()} == {"review.html", "schedule.xlsx", "trace.json"}
    assert [one["id"] for one in json.loads((output / "trace.json").read_text())["members"]] == ["B-1", "P-1"]
    heading, first, *_ = openpyxl.load_workbook(output / "schedule.xlsx")["Members"].values
    row = dict(zip(heading, first, strict=True))
    assert (row["Member"], row["Result"], row["Sheet"]) == ("B-1", "OK", None)


def test_the_manual_and_the_message_give_windows_the_same_commands():
    manual, message = (ROOT / "docs/installation.md").read_text("utf-8"), install_command("win32", [])
    commands = [line.strip() for line in message.splitlines() if re.match(r" *(conda|setx|C:)", line)]
    assert "conda-forge" in commands[0]
    assert [command for command in commands if command not in manual] == []


def test_the_lower_bounds_leave_out_versions_that_are_known_to_fail():
    """`make lowest` is the full test. These two broke `signoff` and `sign`."""
    printed = subprocess.check_output([sys.executable, ROOT / "scripts/lowest_versions.py"], text=True)
    lowest = dict(line.split("==") for line in printed.splitlines())
    assert Version(lowest["pydantic"]) >= Version("2.14")
    assert Version(lowest["pyhanko"]) >= Version("0.32")
