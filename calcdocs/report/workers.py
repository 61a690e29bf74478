"""Runs members' jobs, in other processes when there are enough to repay starting them."""

import gc
from collections.abc import Callable, Generator, Mapping
from concurrent.futures import as_completed
from importlib import import_module

from calcdocs.inputs.problems import InputError
from calcdocs.processes import NO_STANDBY, Pool, Standby, can_fork, processors
from calcdocs.report.rendered import MemberJob

MOST_WORKERS = 4  # each takes about 170 MB
_JOBS_PER_WORKER = 4  # spawning a worker takes about as long as this many members
_JOBS_FOR_A_STANDBY = 3  # more are done sooner by several new workers

Outcome = list[bytes] | InputError


def run_jobs(
    jobs: Mapping[str, MemberJob],
    workers: int | None,
    meanwhile: Callable[[], None] = lambda: None,
    standby: Standby = NO_STANDBY,
) -> Generator[tuple[str, Outcome]]:
    """Each job's name and outcome, as they finish. None chooses the number of workers.

    `meanwhile` is this process's own work, which it does once any others have been set going.
    """
    if standby.pool and len(jobs) <= _JOBS_FOR_A_STANDBY:
        yield from _run_in(standby.pool, jobs, meanwhile)
        return
    standby.dismiss()
    if workers is None:
        workers = _helpful_workers(jobs)
    elif (workers := min(workers, len(jobs))) == 1:
        workers = 0
    if not workers:
        meanwhile()
        yield from ((name, _attempt(job)) for name, job in jobs.items())
        return
    import_module("calcdocs.report.rendering")  # once, for all the workers that are forked
    with Pool(workers) as pool:
        yield from _run_in(pool, jobs, meanwhile)


def _run_in(
    pool: Pool, jobs: Mapping[str, MemberJob], meanwhile: Callable[[], None]
) -> Generator[tuple[str, Outcome]]:
    names = {}
    for name, job in jobs.items():
        try:
            names[pool.start(_attempt_and_tidy, job.detached())] = name
        except InputError as error:
            yield name, error
    meanwhile()
    for future in as_completed(names):
        yield names.pop(future), future.result()


def _helpful_workers(jobs: Mapping[str, MemberJob]) -> int:
    cores = processors()
    if cores > 1 and can_fork():
        # With few jobs, sharing the cores among them all ends sooner than leaving one to the last.
        return min(len(jobs) if len(jobs) < 2 * cores else cores, MOST_WORKERS)
    effort = sum(job.effort for job in jobs.values())
    workers = min(cores, MOST_WORKERS, len(jobs), int(effort / _JOBS_PER_WORKER))
    return workers if workers > 1 else 0


def _attempt(job: MemberJob) -> Outcome:
    try:
        return job.run()
    except InputError as error:
        return error


def _attempt_and_tidy(job: MemberJob) -> Outcome:
    """A member's page layout is garbage by now, and several workers must share the memory."""
    outcome = _attempt(job)
    gc.collect(0)
    return outcome
