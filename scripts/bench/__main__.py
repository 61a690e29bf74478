"""Prints the table of docs/performance.md, and fails if a result is over its limit.

Name measures to run only those: sheets mixed equations rebuild check linked scale
"""

import compileall
import os
import platform
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import NamedTuple

import pikepdf

from scripts.bench import jobs, release
from scripts.bench.process import Cost, measure
from scripts.bench.sheet_counts import sheet_counts


class Row(NamedTuple):
    title: str
    measured: str
    result: float
    limit: float


@dataclass(frozen=True)
class Bench:
    scratch: Path
    release: Path

    def mixed_project(self, name: str, count: int) -> Path:
        """From the release's starters, so that both versions can build it and it never changes."""
        return jobs.mixed_project(self.scratch / name, count, self.release / "calcdocs" / "starters")


def calcdocs(
    *arguments: str | Path, source: Path = release.ROOT, cache: Path | None = None, weighed: bool = False
) -> Cost:
    """`python -m` takes the package from the folder in which it is run."""
    return measure(sys.executable, "-m", "calcdocs", *arguments, cwd=source, cache=cache, weighed=weighed)


def cold(project: Path, source: Path = release.ROOT, *, weighed: bool = False) -> Cost:
    with tempfile.TemporaryDirectory() as cache:
        return calcdocs("report", project, source=source, cache=Path(cache), weighed=weighed)


def side_by_side(
    ours: Callable[[], Cost], theirs: Callable[[], Cost], runs: int, their_runs: int | None = None
) -> tuple[str, float]:
    """Medians of alternating runs, so that a busy moment falls on both."""
    first, second = [], []
    for run in range(runs):
        first.append(ours().seconds)
        if run < (their_runs or runs):
            second.append(theirs().seconds)
    return f"{median(first):.2f} s against {median(second):.2f} s", median(first) / median(second)


def sheets(bench: Bench) -> Iterator[Row]:
    counts = sheet_counts(bench.scratch)
    yield Row("Sheets for a simple beam, with its demand worked", "Example F.1-1A", counts["beam"], 3)
    yield Row("The same at `summary` detail", "Example F.1-1A", counts["summary"], 1)
    yield Row("Sheets for the webinar arch", "`projects/arch-roof`", counts["arch"], 8)


def mixed(bench: Bench) -> Iterator[Row]:
    project = bench.mixed_project("mixed", 32)
    timed = side_by_side(lambda: cold(project), lambda: cold(project, bench.release), runs=2)
    yield Row(f"Cold `report` of 32 mixed members, over commit {release.COMMIT}", *timed, 0.6)


def equations(bench: Bench) -> Iterator[Row]:
    yield _against_handcalcs(bench.scratch, 150, (5, 3), 0.45)
    yield _against_handcalcs(bench.scratch, 1500, (2, 1), 0.1)


def _against_handcalcs(scratch: Path, count: int, runs: tuple[int, int], limit: float) -> Row:
    project = jobs.equations_project(scratch / f"equations-{count}", count)
    peer = jobs.peer_script(scratch / f"peer-{count}", count)
    timed = side_by_side(lambda: cold(project), lambda: measure(sys.executable, peer, cwd=peer.parent), *runs)
    return Row(f"Cold `report` of {count:,} equations, over handcalcs with pdflatex", *timed, limit)


def rebuild(bench: Bench) -> Iterator[Row]:
    project, cache = bench.mixed_project("rebuild", 200), bench.scratch / "cache"
    first = calcdocs("report", project, cache=cache).seconds
    edited, times = project / "members" / "M-97.toml", []
    for _ in range(9):
        edited.write_text(jobs.with_loads_times(edited.read_text("utf-8"), 0.97), "utf-8")
        times.append(calcdocs("report", project, cache=cache).seconds)
    timed = f"{median(times):.2f} s against {first:.1f} s"
    yield Row(
        "Rebuild after editing one member of 200, over the cold build", timed, median(times) / first, 0.06
    )


def check(bench: Bench) -> Iterator[Row]:
    project = bench.mixed_project("check", 1)
    timed = side_by_side(
        lambda: calcdocs("check", project),
        lambda: measure(sys.executable, "-c", "import pint; pint.UnitRegistry()"),
        runs=5,
    )
    yield Row("`check` of one analyzed beam, over starting Pint", *timed, 2)


def linked(bench: Bench) -> Iterator[Row]:
    """In processor time, less that of a job of five: the start of Python would hide growth."""

    def seconds(project: Path) -> float:
        before = os.times()
        calcdocs("check", project)
        return os.times().children_user - before.children_user

    projects = [jobs.linked_project(bench.scratch / f"linked-{count}", count) for count in (5, 100, 500)]
    turns = [[seconds(project) for project in projects] for _ in range(3)]
    one, few, many = map(median, zip(*turns, strict=True))
    each_of_few, each_of_many = (few - one) / 95, (many - one) / 495
    timed = f"{1000 * each_of_many:.1f} ms against {1000 * each_of_few:.1f} ms"
    yield Row(
        "`check` of each of 500 linked members, over each of 100", timed, each_of_many / each_of_few, 1.25
    )


def scale(bench: Bench) -> Iterator[Row]:
    projects = [bench.mixed_project(f"scale-{count}", count) for count in (1, 50, 500)]
    _, few, many = (cold(project, weighed=True) for project in projects)
    times = f"{many.seconds:.1f} s against {few.seconds:.1f} s"
    yield Row("Time of 500 mixed members, over 50", times, many.seconds / few.seconds, 11)
    memory = f"{many.megabytes:.0f} MB against {few.megabytes:.0f} MB"
    yield Row("Memory of 500 mixed members, over 50", memory, many.megabytes / few.megabytes, 3)
    yield Row("Memory of 500 mixed members, GB", "all processes together", many.megabytes / 1000, 1)
    for name, project in (("one member", projects[0]), ("500 members", projects[-1])):
        path = project / "output" / "package.pdf"
        with pikepdf.open(path) as pdf:
            size, count = path.stat().st_size / 1000, len(pdf.pages)
        yield Row(f"PDF of {name}, kB a sheet", f"{size:,.0f} kB, {count:,} sheets", size / count, 25)


def main(names: list[str]) -> int:
    measures = {work.__name__: work for work in (sheets, mixed, equations, rebuild, check, linked, scale)}
    if unknown := [name for name in names if name not in measures]:
        raise SystemExit(f"There is no measure named {unknown[0]}. Choose from: {' '.join(measures)}")
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}\n\n| Measure | Measured | Result |\n|---|---|---|")
    missed = []
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch), release.checked_out(Path(scratch, "release")))
        # pip compiled the peers, but leaves a checkout to Python, which may be told not to.
        for source in (release.ROOT, bench.release):
            compileall.compile_dir(source / "calcdocs", quiet=1)
        for name in names or measures:
            for row in measures[name](bench):
                print(f"| {row.title} | {row.measured} | {row.result:.3g} |", flush=True)
                missed += [row] * (row.result > row.limit)
    for row in missed:
        print(f"\nOver its limit of {row.limit:g}: {row.title}", file=sys.stderr)
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
