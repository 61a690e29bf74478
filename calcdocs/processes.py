"""Other processes, which leave Ctrl-C to their parent and never outlive it."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from pathlib import Path
from typing import Self, TypeVar

from calcdocs import moved
from calcdocs.files import OutputError
from calcdocs.gc_tuning import collect_less_often

T = TypeVar("T")

_THREADS_END_WITHIN = 0.1  # seconds


class Pool:
    """Use it in a `with` statement."""

    def __init__(self, workers: int) -> None:
        context = multiprocessing.get_context("fork" if can_fork() else "spawn")
        self._executor = ProcessPoolExecutor(workers, context, initializer=_start_worker)

    def start(self, work: Callable[..., T], *arguments: object) -> Future[T]:
        with _interrupts_ignored():
            return self._executor.submit(work, *arguments)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        self._executor.shutdown(cancel_futures=True)
        if isinstance(error, BrokenProcessPool):
            raise OutputError(
                "A worker process was stopped, perhaps for lack of memory, and nothing was written. "
                "Try again with --jobs 1"
            ) from None


class Standby:
    """One worker that is forked early, and prepares while this process is busy. Use `with`.

    There is none without `prepare`, or where a worker would have to start from nothing.
    """

    def __init__(self, prepare: Callable[[], None] | None = None) -> None:
        self.pool: Pool | None = None
        if prepare and processors() > 1 and can_fork():
            self.pool = Pool(1)
            self.pool.start(prepare)
            self.pool.start(gc.freeze)  # or its first collection would go through all that it has loaded

    def take(self, work: Callable[[], T]) -> Callable[[], T]:
        """Gives a function that returns the result. If there is a worker, it starts on it now."""
        return self.pool.start(work).result if self.pool else work

    def dismiss(self) -> None:
        """So that others can be forked. The pool's threads outlast it by a moment."""
        if self.pool:
            self.__exit__(None, None, None)
            deadline = time.monotonic() + _THREADS_END_WITHIN
            while not can_fork() and time.monotonic() < deadline:
                time.sleep(0.001)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        pool, self.pool = self.pool, None
        if pool:
            pool.__exit__(kind, error, traceback)


NO_STANDBY = Standby()


def can_fork() -> bool:
    """A forked worker starts at once, with nothing to import. Threads, such as Pango's, do not survive it."""
    if sys.platform != "linux" or not os.access("/dev/shm", os.W_OK):  # where a pool keeps its locks
        return False
    try:
        return len(list(Path("/proc/self/task").iterdir())) == 1
    except OSError:
        return False


def processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _interrupts_ignored() -> Iterator[None]:
    """Workers inherit this, so that Ctrl-C cannot reach one that is still importing."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)


def _start_worker() -> None:
    collect_less_often()
    gc.freeze()  # a collection would copy every page that is shared with the parent
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    """A parent that is killed has no chance to stop its workers."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


moved.keep_old_names(__name__)
