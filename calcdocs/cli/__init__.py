"""The `calcdocs` command. Its modules import what they need inside each command, so that it starts fast."""

import os
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Annotated, Any

import typer

from calcdocs.cli import check, comment, equations, explore, issue, new, report, shapes, signature, signoff
from calcdocs.cli.streams import guarded_output
from calcdocs.files import OutputError
from calcdocs.gc_tuning import collect_less_often
from calcdocs.inputs.problems import InputError, InputWarning
from calcdocs.version import __version__

BAD_INPUT = 2
INTERRUPTED = 130

app = typer.Typer(
    help="Traced calculation packages for structural steel members.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for module in (new, check, report, signoff, comment, issue, signature, explore, shapes, equations):
    app.add_typer(module.app)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"calcdocs {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Exit status: 0 if all members pass, 1 if any fails or is incomplete, 2 for bad input."""


@contextmanager
def _input_warnings() -> Iterator[None]:
    """Prints each once, as a plain line."""
    told: set[str] = set()
    with warnings.catch_warnings(action="always", category=InputWarning):
        show_other = warnings.showwarning

        def show(message: Warning | str, category: type[Warning], *place: Any) -> None:
            if not issubclass(category, InputWarning):
                show_other(message, category, *place)
            elif str(message) not in told:
                told.add(str(message))
                print(f"Warning: {message}", file=sys.stderr)

        warnings.showwarning = show  # type: ignore[assignment]
        yield


def main(arguments: Sequence[str] | None = None) -> int:
    collect_less_often()
    # The solvers' matrices are small: threads would only cost time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Looking for them takes time at every start, and another package's plugin has no business here.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    try:
        with guarded_output(), _input_warnings():
            app(arguments, prog_name="calcdocs")
    except SystemExit as stop:
        if stop.code == INTERRUPTED:
            print("Interrupted. Files that were already there are unchanged.", file=sys.stderr)
        return int(stop.code or 0)
    except InputError as error:
        count = len(error.problems)
        print(error, *([f"{count} problems found."] if count > 1 else []), sep="\n", file=sys.stderr)
        return BAD_INPUT
    except OutputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    return 0
