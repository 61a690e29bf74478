"""Keeps the names of earlier releases working, after modules, classes and arguments have been renamed."""

import sys
from collections.abc import Callable
from functools import wraps
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any, TypeVar

_Callable = TypeVar("_Callable", bound=Callable[..., Any])
_ROOT = "calcdocs."


class To:
    """Where a module went. Its names are looked up in each of `modules` in turn; `renamed` is old="new"."""

    def __init__(self, *modules: str, **renamed: str) -> None:
        self.modules, self.renamed = modules, renamed


# Names are within calcdocs. A package takes its submodules with it, except those with a line of their own.
MOVED = {
    "explore.readings": To("explore.recorded_columns", Reading="RecordedColumn", read_reading="read_column"),
    "garbage": To("gc_tuning"),
    "inputs.kinds.arch": To("members.arch.model"),
    "inputs.kinds.collector": To("members.collector.model"),
    "inputs.kinds.curved_beam": To("members.curved_beam.model"),
    "inputs.kinds.custom": To("members.custom.model"),
    "inputs.kinds.straight": To("members.straight.model"),
    "members.beams": To("members.shared.beams"),
    "members.given_forces": To("members.shared.given_forces"),
    "members.illustration": To("members.shared.illustration"),
    "members.loading": To("members.shared.loading"),
    "members.member_symbols": To("members.shared.own_equations.member_symbols"),
    "members.serviceability": To("members.shared.serviceability"),
    "members.table_forces": To("members.shared.table_forces"),
    "members.table_screening": To("members.shared.table_screening"),
    "members.tension": To("members.shared.tension"),
    "report.amounts": To("report.table_amounts"),
    "report.maths.direct": To("report.maths.pdf_drawing"),
    "report.maths.pieces": To("report.maths.line_pieces"),
    "report.pdf.attached": To("report.pdf.attached_pdf"),
    "report.pdf.fetcher": To("report.pdf.url_fetcher"),
    "report.pdf.house": To("report.pdf.templates"),
    "report.pdf.own_fonts": To("report.pdf.font_config"),
    "report.pdf.places": To("report.pdf.page_positions"),
    "report.placed": To("report.rendered"),
    "report.press": To("report.part_renderer", Press="PartRenderer"),
    "report.printing.sides": To("report.printing.comparisons"),
    "report.printing.stages": To("report.printing.step_lines"),
    "report.review_page.selection": To("report.review_page.further_steps"),
    "report.review_page.steps": To("report.review_page.step_records", "report.retired"),
    "report.sheets.front": To("report.sheets.front_and_back"),
    "report.sheets.grid": To("report.sheets.fitted_table"),
    "report.sheets.layouts": To("report.sheets.step_layouts"),
    "report.sheets.wording": To("report.sheets.symbols_in_text"),
    "report.subsetting": To("report.font_subsetting"),
    "review.marks": To("review.changes_since_issue"),
    "review.meaning": To("review.signed_content"),
    "sections.formulas": To("standards.properties.notation"),
    "sections.geometric": To("standards.properties.geometric"),
    "sections.steel": To("standards.calc"),
    "sections.torsional": To("standards.properties.torsional"),
    "standards.denavit2020.iteration": To("standards.iteration"),
}
# Modules that are still there, and where the names that have left them went.
LEFT = {
    "inputs.demand": To("inputs.load_fit"),
    "inputs.own_equations_plan": To("inputs.own_equations_symbols"),
    "members.custom": To("members.shared.own_equations.working"),
    "members.shared.beams.analysis": To("members.shared.spans", "standards.mechanics", Span="Spans"),
    "members.shared.beams.beam_column": To("standards.aisc360.amplification"),
    "members.shared.beams.movement": To("standards.aisc360.amplification", "members.shared.spans"),
    "members.shared.loading": To("members.shared.amounts"),
    "members.shared.serviceability": To("standards.mechanics"),
    "members.straight.cantilever": To("standards.mechanics"),
    "members.straight.geometry": To("standards.mechanics", "standards.aisc360.compression"),
    "members.straight.strength": To("standards.mechanics"),
    "report.drawing.section": To("report.retired"),
    "processes": To("report.retired"),
    "report.pdf.archive": To("report.pdf.pieces"),
    "report.pdf.navigation": To("report.pdf.retired"),
    "sections": To("standards.calc"),
    "trace.figures": To("sketches"),
}


class MovedModules:
    """An import hook. It loads nothing until an old name is imported."""

    def __init__(self, table: dict[str, To], root: str = _ROOT) -> None:
        self._table, self._root = table, root

    def install(self) -> None:
        # First, or Python would load a moved package's files a second time under their old names.
        sys.meta_path.insert(0, self)

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        moved = self._destination(name) if name.startswith(self._root) else None
        if moved is None or not any(map(self._exists, moved.modules)):
            return None
        return ModuleSpec(name, self, loader_state=moved, is_package=True)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Leaves it to Python."""

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        old, moved = module.__name__, module.__spec__.loader_state
        homes = [import_module(self._root + new) for new in moved.modules if self._exists(new)]
        is_split = any(f"{self._root}{name}".startswith(f"{old}.") for name in self._table)
        if len(homes) > 1 or moved.renamed or is_split:
            self._forward(module, homes, moved.renamed)
            return
        # Submodules too: importing one afresh would overwrite a function of the same name in its package.
        new = homes[0].__name__
        for name, loaded in list(sys.modules.items()):
            if f"{name}.".startswith(f"{new}."):
                sys.modules[old + name.removeprefix(new)] = loaded

    def _destination(self, name: str) -> To | None:
        name = package = name.removeprefix(self._root)
        if name in self._table:
            return self._table[name]
        while package := package.rpartition(".")[0]:
            if package in self._table:
                return To(*(new + name.removeprefix(package) for new in self._table[package].modules))
        return None

    def _exists(self, name: str) -> bool:
        try:
            return find_spec(self._root + name) is not None
        except ModuleNotFoundError as error:
            if not f"{self._root}{name}.".startswith(f"{error.name}."):
                raise
            return False

    def _forward(self, module: ModuleType, homes: list[ModuleType], renamed: dict[str, str]) -> None:
        def look_up(name: str) -> object:
            submodule = f"{module.__name__}.{name}"
            if submodule.removeprefix(self._root) in self._table:
                return import_module(submodule)
            for home in homes:
                if hasattr(home, renamed.get(name, name)):
                    return getattr(home, renamed.get(name, name))
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        names = sorted({*renamed, *(name for home in homes for name in dir(home) if name[0] != "_")})
        vars(module).update(__getattr__=look_up, __all__=names, __dir__=lambda: names)


def keep_old_names(name: str) -> None:
    """Called by a module whose names have left it, or whose equations were named in lower case."""
    module, left = sys.modules[name], LEFT.get(name.removeprefix(_ROOT), To())

    def look_up(old: str) -> object:
        # Python asks a package for a submodule's name before it imports the submodule.
        if not old.startswith("_") and not _has_submodule(module, old):
            for home in (module, *(import_module(_ROOT + new) for new in left.modules)):
                for new in (left.renamed.get(old, old), old.upper()):
                    if new in vars(home):
                        return vars(home)[new]
        raise AttributeError(f"module {name!r} has no attribute {old!r}")

    vars(module)["__getattr__"] = look_up


def _has_submodule(module: ModuleType, name: str) -> bool:
    return "__path__" in vars(module) and find_spec(f"{module.__name__}.{name}") is not None


def formerly(**renamed: str) -> Callable[[_Callable], _Callable]:
    """Given old="new", a function still takes the old keyword, and a class also has the old attribute."""

    def decorate(target: Any) -> Any:
        if isinstance(target, type):
            for old, new in renamed.items():
                setattr(target, old, _attribute(new))
            target.__init__ = decorate(target.__init__)  # type: ignore[misc]
            return target

        @wraps(target)
        def call(*arguments: object, **keywords: object) -> object:
            for old in renamed.keys() & keywords.keys():
                keywords[renamed[old]] = keywords.pop(old)
            return target(*arguments, **keywords)

        return call

    return decorate


def _attribute(name: str) -> property:
    return property(lambda self: getattr(self, name), lambda self, value: setattr(self, name, value))
