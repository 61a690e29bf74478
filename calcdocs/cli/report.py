"""`calcdocs report`."""

from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calcdocs.cli.check import tally
from calcdocs.cli.common import Folder, exit_with
from calcdocs.cli.progress import progress_bar
from calcdocs.files import Staging
from calcdocs.inputs.problems import InputError
from calcdocs.trace import Status
from calcdocs.trace.step import VERDICTS

if TYPE_CHECKING:
    from calcdocs.inputs.project import Project
    from calcdocs.report.build import Options
    from calcdocs.report.package import Package

app = typer.Typer()

_MOST_LISTED = 20


@app.command()
def report(
    folder: Folder = Path(),
    output: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where to write. Default: FOLDER/output.")
    ] = None,
    watch: Annotated[bool, typer.Option("--watch", help="Build again whenever a file is saved.")] = False,
    no_cache: Annotated[bool, typer.Option("--no-cache", help="Neither read nor write the cache.")] = False,
    jobs: Annotated[
        int | None, typer.Option(min=1, max=60, metavar="N", help="Processes to use. Default: up to 4.")
    ] = None,
) -> None:
    """Check the members and write the calculation package."""
    target = output or folder / "output"
    if target.is_file() or (target.suffix.lower() == ".pdf" and not target.is_dir()):
        raise InputError.about(target, "this names a file, but four are written. Name a folder with --output")
    if watch:
        from calcdocs.cli.watching import keep_building

        keep_building(folder, target, lambda: _write_package(folder, target, not no_cache, jobs))
    else:
        exit_with(_write_package(folder, target, not no_cache, jobs))


def _write_package(folder: Path, output: Path, cache: bool, workers: int | None) -> Status:
    from calcdocs.processes import Standby
    from calcdocs.report.package import FILES, PACKAGE_FILE
    from calcdocs.report.warm_up import load_rendering

    is_rebuild = cache and workers != 1 and (output / PACKAGE_FILE).exists()
    with ExitStack() as stack:
        standby = stack.enter_context(Standby(load_rendering if is_rebuild else None))
        from calcdocs.report.build import Options

        options, staging = Options(cache, workers, standby=standby), None
        if is_rebuild:  # otherwise no folder is made until the input has proved sound
            staging = stack.enter_context(Staging(output / name for name in FILES))
            options = replace(options, finished=partial(_stage, staging, output))
        package = _package(folder, output, options)
        path = package.write(output, staging=staging)
    _print_results(package)
    for notice in package.notices:
        typer.echo(f"Note: {notice}")
    typer.echo(f"Wrote {path}: {package.sheets} sheets, {package.state.lower()}")
    return package.status


def _stage(staging: Staging, output: Path, name: str, content: bytes) -> None:
    staging.add(output / name, content)


def _package(folder: Path, output: Path, options: "Options") -> "Package":
    from calcdocs.inputs.project import load_project
    from calcdocs.report.cache import Cache
    from calcdocs.report.pdf.pango import NoPangoError
    from calcdocs.report.reloading import reload_project

    project = reload_project(folder, Cache.of_user()) if options.cache else load_project(folder)
    try:
        return _built(project, options)
    except NoPangoError as error:
        raise NoPangoError(f"{_write_all_but_the_pdf(project, output, options.workers)}\n{error}") from None


def _built(project: "Project", options: "Options") -> "Package":
    from calcdocs.review.building import build_reviewed

    with progress_bar("Members", then="Joining") as progress:
        return build_reviewed(project, replace(options, progress=progress)).package


def _write_all_but_the_pdf(project: "Project", output: Path, workers: int | None) -> str:
    """Returns what to tell the user."""
    from calcdocs.report.build import Options

    package = _built(project, Options(workers=workers, pdf=False))
    path = package.write(output)
    _print_results(package)
    earlier = f" The {path.name} there is from an earlier build, and may be out of date." * path.exists()
    return f"Wrote the review page, the schedule and the trace to {output}, but no PDF.{earlier}"


def _print_results(package: "Package") -> None:
    summaries = [member.summary for member in package.members.values()]
    troubled = [one for one in summaries if one.status is not Status.PASS]
    for one in troubled[:_MOST_LISTED]:
        sheet = f" (sheet {package.first_sheets[one.id]})" * bool(package.pdf)
        typer.echo(f"{one.id}: {VERDICTS[one.status]}, {one.check}{sheet}")
    typer.echo(tally([one.status for one in summaries]))
