"""Builds again whenever a project's files change."""

from collections.abc import Callable
from pathlib import Path

import typer
from watchfiles import Change, watch

from calcdocs.files import SCRATCH_PREFIXES, OutputError
from calcdocs.inputs.problems import InputError
from calcdocs.report.package import FILES

_FIRST_WAIT = 100  # milliseconds


def keep_building(folder: Path, output: Path, build: Callable[[], object]) -> None:
    """Until Ctrl-C. Bad input is reported, and leaves the last good package in place."""
    if not folder.is_dir():
        raise InputError.about(folder, "there is no such folder. Name the project's folder")
    root, written = folder.resolve(), {output.resolve(), *(output.resolve() / name for name in FILES)}

    def matters(_: Change, name: str) -> bool:
        path = Path(name)
        parts = path.relative_to(root).parts if path.is_relative_to(root) else (path.name,)
        is_scratch = any(part.startswith(SCRATCH_PREFIXES) or part.endswith("~") for part in parts)
        is_cached = ".sheets" in path.suffixes
        return not (is_scratch or is_cached or path in written or path.is_dir())

    # The first build waits for the watcher's first timeout, so that a save during it is not missed.
    saves = watch(root, watch_filter=matters, step=100, rust_timeout=_FIRST_WAIT, yield_on_timeout=True)
    for turn, changes in enumerate(saves):
        if turn and not changes:
            continue
        try:
            build()
        except (InputError, OutputError) as error:
            typer.echo(f"{error}\nThe package was left as it was.", err=True)
        typer.echo(f"Watching {folder} for changes. Press Ctrl-C to stop.")
