"""Spreads work over the cores, while the caller's thread watches for Stop."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Self, TypeVar

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.progress import Stop

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
_POLL_S = 0.02


class WorkerPool:
    """A thread for each core. Leaving the `with` block cancels what is still running."""

    def __init__(self, stop: Stop) -> None:
        self.cancelled = np.zeros(1, dtype=bool)
        """Kernels watch this, and return early once nobody wants their answer."""
        self._stop = stop
        self._threads = ThreadPoolExecutor(os.cpu_count(), thread_name_prefix="search")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.cancelled[0] = True
        self._threads.shutdown(wait=False, cancel_futures=True)

    def run(self, work: Callable[[], Outcome]) -> Outcome:
        return self.map(lambda _: work(), [None])[0]

    def map(self, work: Callable[[Item], Outcome], items: Iterable[Item]) -> list[Outcome]:
        """Outcomes keep the order of their items. Raises CancelledError on Stop."""
        futures = [self._threads.submit(work, item) for item in items]
        while not self._stop():
            if not wait(futures, _POLL_S).not_done:
                return [future.result() for future in futures]
        raise CancelledError
