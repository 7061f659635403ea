"""Says why a first command is slow, and shares its compiling with a second core."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from numba.core import event

from patrolcube.api import compile_ahead
from patrolcube.wording.words import tr

_SECONDS_BETWEEN_LINES = 5


@contextmanager
def watch_compiling(*, share: bool) -> Iterator[None]:
    """`share` suits a command that searches: it compiles the annealing, and a child the rest."""
    watcher = _Watcher(share and (os.cpu_count() or 1) > 1)
    try:
        with event.install_listener("numba:compile", watcher):
            yield
    finally:
        if watcher.child:
            watcher.child.kill()
            watcher.child.wait()


class _Watcher(event.Listener):
    """Hears of each function that Numba compiles, and of none that it finds in the cache."""

    def __init__(self, share: bool) -> None:
        self.child: subprocess.Popen[bytes] | None = None
        self._share, self._done, self._line_due = share, 0, 0.0

    def on_start(self, _: event.Event) -> None:
        if self._line_due:
            return
        self._say(tr("Compiling for this computer. That is done once, and can take half a minute."))
        if self._share:
            self.child = compile_ahead.start(compile_ahead.Share.REST)

    def on_end(self, _: event.Event) -> None:
        self._done += 1
        if time.monotonic() >= self._line_due:
            self._say(tr("Functions compiled so far: {count}", count=self._done))

    def _say(self, line: str) -> None:
        self._line_due = time.monotonic() + _SECONDS_BETWEEN_LINES
        if sys.stderr and sys.stderr.isatty():  # a script gets the same output from every run
            print(line, file=sys.stderr)
