"""An error that nothing else caught is logged and explained, and the window carries on."""

import sys
import threading
from types import TracebackType

from PySide6.QtCore import QDeadlineTimer, QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QWidget

from patrolcube import log
from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.wording.words import tr

_QUIET_MS = 20_000
"""After a message is dismissed. An error in painting would otherwise bring it straight back."""


class CrashHandler(QObject):
    _happened = Signal(str)
    _interrupted = Signal()

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._quiet = QDeadlineTimer(0)
        # Queued, as the error may come from any thread, or from the middle of painting.
        self._happened.connect(self._explain, Qt.ConnectionType.QueuedConnection)
        self._interrupted.connect(window.close, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self._catch
        threading.excepthook = lambda thrown: self._report(thrown.exc_value)
        sys.unraisablehook = lambda thrown: thrown.exc_value and log.record(thrown.exc_value)

    def _catch(self, _: type, error: BaseException, __: TracebackType | None) -> None:
        self._report(error)

    def _report(self, error: BaseException | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            self._interrupted.emit()
        elif isinstance(error, InputError):
            self._happened.emit(str(error))
        elif error:
            advice = tr("You can carry on, but save your work soon, under a new name.")
            self._happened.emit(f"{log.record(error)}\n\n{advice}")

    def _explain(self, message: str) -> None:
        if not self._quiet.hasExpired():
            return
        self._quiet = QDeadlineTimer(QDeadlineTimer.ForeverConstant.Forever)
        dialogs.warn(QApplication.activeModalWidget() or self._window, message)
        self._quiet = QDeadlineTimer(_QUIET_MS)
