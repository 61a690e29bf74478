"""The names of earlier releases."""

import subprocess
import sys
from dataclasses import dataclass, replace
from importlib import import_module
from types import SimpleNamespace

import pytest

from calcdocs.moved import MOVED, MovedModules, To, formerly

FILES = {
    "__init__.py": "",
    "new/__init__.py": "from shop.new.check import check",
    "new/check.py": "def check(): return 'checked'",
    "new/deep/__init__.py": "",
    "new/deep/leaf.py": "class Leaf: pass",
    "first.py": "shared = 'first'\nclass Renamed: pass",
    "second.py": "shared = 'second'\nown = 2",
    "broken/__init__.py": "import no_such_library",
}
TABLE = {
    "old": To("new"),
    "older": To("old"),
    "single": To("first"),
    "halves": To("first", "second", Former="Renamed"),
    "split": To("new"),
    "split.check": To("second"),
    "faulty": To("broken.inner"),
}


@pytest.fixture
def shop(tmp_path, monkeypatch):
    for name, text in FILES.items():
        path = tmp_path / "shop" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "meta_path", list(sys.meta_path))
    MovedModules(TABLE, "shop.").install()
    yield lambda name: import_module(f"shop.{name}")
    for name in [name for name in sys.modules if name.split(".")[0] == "shop"]:
        del sys.modules[name]


@pytest.mark.parametrize("old", MOVED)
def test_every_old_module_imports_with_its_renamed_names(old):
    module = import_module(f"calcdocs.{old}")
    assert all(hasattr(module, name) for name in MOVED[old].renamed)


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("members.loading", "members.shared.amounts", "Drawn"),
        ("inputs.demand", "inputs.load_fit", "load_findings"),
        ("inputs.own_equations_plan", "inputs.own_equations_symbols", "SymbolError"),
    ],
)
def test_a_name_that_left_its_module_is_still_found_there(old, new, name):
    assert getattr(import_module(f"calcdocs.{old}"), name) is getattr(import_module(f"calcdocs.{new}"), name)


def test_importing_calcdocs_loads_none_of_the_moved_modules():
    code = "import sys, calcdocs; print(*sorted(name for name in sys.modules if 'calcdocs.' in name))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["calcdocs.moved"]


def test_a_moved_module_is_the_new_one(shop):
    assert shop("single") is shop("first")
    assert shop("first").__spec__.name == "shop.first"


@pytest.mark.parametrize("old", ["old", "older"])
def test_a_package_takes_its_submodules_with_it(shop, old):
    for name in (".deep.leaf", ".deep", ".check", ""):
        assert shop(old + name) is shop("new" + name)
    assert shop("new").check() == "checked"


def test_a_divided_module_looks_in_each_new_one_in_turn(shop):
    names = {}
    exec("from shop.halves import *", names)
    assert (names["shared"], names["own"], names["Former"]) == ("first", 2, shop("first").Renamed)
    assert not hasattr(shop("halves"), "absent")


def test_a_submodule_may_leave_its_package(shop):
    from shop.split import check, deep

    assert (check, deep) == (shop("second"), shop("new.deep"))
    assert shop("new").check() == "checked"


@pytest.mark.parametrize(
    ("name", "missing"),
    [("old.absent", "shop.old.absent"), ("single.x", "shop.single.x"), ("faulty", "no_such_library")],
)
def test_what_is_missing_is_named(shop, name, missing):
    with pytest.raises(ModuleNotFoundError) as caught:
        shop(name)
    assert caught.value.name == missing


def test_renamed_arguments_and_attributes():
    @formerly(span="length")
    @dataclass(frozen=True)
    class Beam:
        length: int

    assert Beam(span=3) == Beam(3) == replace(Beam(1), span=3)
    assert Beam(3).span == 3
    assert formerly(a="b")(lambda b: b)(a=1) == 1


@pytest.mark.parametrize(
    ("module", "name", "fields"),
    [
        ("members.curved_beam.loaded", "Checked", "analysis exact demands amplifiers slab"),
        ("report.drawing.section", "Profile", "outlines depth width thicknesses"),
    ],
)
def test_a_tuple_of_the_first_release_unpacks_as_it_did(module, name, fields):
    assert getattr(import_module(f"calcdocs.{module}"), name)._fields == tuple(fields.split())


def test_a_rerun_is_told_of_its_maker_as_in_the_first_release(tmp_path):
    from calcdocs.review.verification.findings import Verification
    from calcdocs.review.verification.rerun import Rerun

    rerun, verification = Rerun({}, tmp_path), Verification()
    assert "the inputs cannot be read" in rerun.results[0]
    rerun.results.clear()
    rerun.working.append("a step is reworded")
    rerun.report(verification, SimpleNamespace(calcdocs="0.1.0", engine="other", platform="another"))
    assert [finding.outcome for finding in verification.findings] == ["proved", "not proved"]
