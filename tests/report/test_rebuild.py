"""A rebuild spares what has not changed, and must still give what a first build gives."""

import subprocess
import sys

import pytest
from report.sheets import PLATE, project_in

from calcdocs.inputs import project as project_module
from calcdocs.inputs import recall
from calcdocs.inputs.problems import InputError, InputWarning
from calcdocs.inputs.project import load_project
from calcdocs.report import cache as cache_module
from calcdocs.report.cache import Cache
from calcdocs.report.reloading import reload_project

BEAM = 'kind = "straight"\nsection = "W12x26"\nlength = "20 ft"\nLb = "continuous"\n'
MEMBERS = {
    "B-1": f'{BEAM}[[loads]]\ncase = "L"\nuniform = "0.5 klf"',
    "B-2": 'like = "B-1"\ndetail = "summary"',
    "G-1": f'{BEAM}[[loads]]\nreaction = "B-1"\nsupport = "A"\nat = "10 ft"',
    "P-1": PLATE,
}


@pytest.fixture
def validated(monkeypatch):
    """The files of the members that have been validated."""
    names, original = [], project_module.validate_member

    def counted(table, lineage):
        names.append(lineage.documents[0].name.removeprefix("members/").removesuffix(".toml"))
        return original(table, lineage)

    for module in (project_module, recall):
        monkeypatch.setattr(module, "validate_member", counted)
    return names


@pytest.fixture
def job(tmp_path, cache, validated):
    """A project that has been loaded once."""
    reload_project(folder := project_in(tmp_path / "job", MEMBERS), Cache(cache))
    validated.clear()
    return folder


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def outline(project):
    return [(one.id, one.digest, one.detail, one.references, one.provenance) for one in project.members]


def test_an_unchanged_member_is_validated_only_when_its_keys_are_needed(job, cache, validated):
    again = reload_project(job, Cache(cache))
    recalled = outline(again)
    assert validated == []
    edit(job / "members/P-1.toml", "bearing", "saved-since")
    assert again.members[3].model.checks[0].id == "bearing"
    assert validated == ["P-1"]
    edit(job / "members/P-1.toml", "saved-since", "bearing")
    assert recalled == outline(load_project(job))


def test_an_edit_reaches_those_that_are_like_it_and_those_below_it(job, cache, validated):
    before = outline(reload_project(job, Cache(cache)))
    edit(job / "members/B-1.toml", "0.5 klf", "0.6 klf")
    after = outline(reload_project(job, Cache(cache)))
    assert validated == ["B-1", "B-2"]
    assert [one[0] for one in after if one not in before] == ["B-1", "B-2", "G-1"]
    assert after == outline(load_project(job))


def test_other_software_recalls_nothing(job, cache, validated, monkeypatch):
    monkeypatch.setattr(cache_module, "_software", lambda: "edited")
    reload_project(job, Cache(cache))
    assert validated == list(MEMBERS)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda job: edit(job / "members/P-1.toml", "80 kip", "80 kop"), "P-1.toml"),
        (lambda job: edit(job / "members/G-1.toml", "B-1", "G-1"), "circle"),
        (lambda job: [(job / f"members/B-{n}.toml").unlink() for n in (1, 2)], "no member 'B-1'"),
        (
            lambda job: edit(job / "project.toml", "[report]", "combinations.U.D = 1.4\n[report]"),
            "no combination includes case L",
        ),
    ],
)
def test_a_fault_is_found_however_often_it_is_loaded(job, cache, change, words):
    change(job)
    for _ in range(2):
        with pytest.raises(InputError, match=words):
            reload_project(job, Cache(cache))


def test_a_guessed_encoding_is_warned_of_every_time(job, cache):
    (job / "members/P-1.toml").write_bytes(f'title = "Träger"{PLATE}'.encode("cp1252"))
    for _ in range(2):
        with pytest.warns(InputWarning, match="Windows-1252"):
            reload_project(job, Cache(cache))


def test_a_changed_force_table_is_read_again(tmp_path, cache):
    member = f'{BEAM}[forces_from]\nfile = "forces.csv"\nprogram = "generic"\nmembers = ["B-1"]'
    table = "member,combination,Mx (kip-ft)\nB-1,1.4D,{}\n"
    for moment in (10, 20):
        folder = project_in(tmp_path / "job", {"B-1": member}, files={"forces.csv": table.format(moment)})
        (beam,) = reload_project(folder, Cache(cache)).members
        assert beam.model.forces[0].Mx.value == 12 * moment


def test_a_rebuild_by_the_command_gives_the_bytes_of_a_first_build(tmp_path, cache):
    """In a process of its own, since only one without threads has a worker standing by."""

    def report(*flags):
        code = "import sys; from calcdocs import cli; from calcdocs.report import assembly\n"
        code += "assembly._MEMBERS_WORTH_SENDING = 0; sys.exit(cli.main(sys.argv[1:]))"
        subprocess.run([sys.executable, "-c", code, "report", job, *flags], check=True)
        return {path.name: path.read_bytes() for path in (job / "output").iterdir()}

    job = project_in(tmp_path / "job", {name: MEMBERS[name] for name in ("B-1", "G-1", "P-1")})
    first = report()
    edit(job / "members/B-1.toml", "0.5 klf", "0.6 klf")
    again = report()
    assert again == report("--no-cache")
    assert all(again[name] != first[name] for name in first)
