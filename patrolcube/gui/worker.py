"""Work that the window must not wait for."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache, partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from patrolcube.errors import CancelledError, InputError

Outcome = TypeVar("Outcome")


class Job:
    """Lets background work report progress, and learn that it should stop."""

    def __init__(self, report: Callable[[Any], None]) -> None:
        self.report = report
        self._stop = threading.Event()
        self.ask_to_stop = self._stop.set
        self.should_stop = self._stop.is_set

    def pause(self, seconds: float) -> None:
        """Raises CancelledError as soon as the job is stopped."""
        self._stop.wait(seconds)
        self.raise_if_stopped()

    def tell(self, what: str, fraction: float) -> None:
        """An `OnProgress` that also ends the work once the job is stopped."""
        self.raise_if_stopped()
        self.report((what, fraction))

    def raise_if_stopped(self) -> None:
        if self.should_stop():
            raise CancelledError


class _Courier(QObject):
    """Carries calls from any thread to the main one."""

    deliver = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.deliver.connect(self._call, Qt.ConnectionType.QueuedConnection)

    def _call(self, callback: Callable[[], object]) -> None:
        callback()


@cache
def _courier() -> _Courier:
    """One that never dies, as work may still be winding down when its dialog is deleted."""
    return _Courier()


class Worker(QObject):
    """One background thread. A new request replaces one that is still waiting.

    Every callback and signal arrives on the main thread. None arrives once the worker is deleted.
    """

    busy_changed = Signal(bool)
    refused = Signal(str)
    """The message of an InputError."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="patrolcube")
        self._jobs: dict[Job, Future[Any]] = {}
        self._deliver = _courier().deliver
        self.destroyed.connect(partial(_abandon, self._jobs, self._thread))

    @property
    def busy(self) -> bool:
        return bool(self._jobs)

    def submit(
        self,
        work: Callable[[Job], Outcome],
        on_done: Callable[[Outcome], None],
        on_progress: Callable[[Any], None] = lambda _: None,
    ) -> None:
        def tell(progress: object) -> None:
            if job in self._jobs:
                on_progress(progress)

        was_busy = self.busy
        for replaced in [job for job, future in self._jobs.items() if future.cancel()]:
            del self._jobs[replaced]
        job = Job(lambda progress: self._deliver.emit(lambda: tell(progress)))
        self._jobs[job] = future = self._thread.submit(work, job)
        future.add_done_callback(lambda _: self._deliver.emit(lambda: self._finish(job, on_done)))
        if not was_busy:
            self.busy_changed.emit(True)

    def stop(self) -> None:
        """Ask for an early result."""
        for job in self._jobs:
            job.ask_to_stop()

    def cancel(self) -> None:
        """Forget all requests at once; their work winds down unheard."""
        if self.busy:
            _forget(self._jobs)
            self.busy_changed.emit(False)

    def close(self, *, wait: bool = False) -> None:
        """Cancel, and let the thread end. `wait` blocks until it has."""
        self.cancel()
        self._thread.shutdown(wait)

    def _finish(self, job: Job, on_done: Callable[[Any], None]) -> None:
        if (future := self._jobs.pop(job, None)) is None:
            return
        if not self.busy:
            self.busy_changed.emit(False)
        try:
            on_done(future.result())
        except CancelledError:
            pass
        except InputError as error:
            self.refused.emit(str(error))


def _forget(jobs: dict[Job, Future[Any]]) -> None:
    while jobs:
        job, future = jobs.popitem()
        job.ask_to_stop()
        future.cancel()


def _abandon(jobs: dict[Job, Future[Any]], thread: ThreadPoolExecutor) -> None:
    """Not a method, as Qt calls no method of an object that it is deleting."""
    _forget(jobs)
    thread.shutdown(wait=False)
