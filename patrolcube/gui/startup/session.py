"""Owns the window, with its autosave, crash handler and background compilation."""

from subprocess import Popen

from PySide6.QtCore import QObject, Qt

from patrolcube.api import compile_ahead
from patrolcube.api.compile_ahead import Share, compiling_elsewhere
from patrolcube.gui.safety.autosave import Autosave, autosave_folder
from patrolcube.gui.safety.crashes import CrashHandler
from patrolcube.gui.window import MainWindow
from patrolcube.language import translate_qts_own_dialogs


class Session(QObject):
    """Widgets are worded when they are made, so another language means another window."""

    def __init__(self) -> None:
        super().__init__()
        self._make_window()
        self.autosave = Autosave(self.window.document, autosave_folder())
        self.autosave.failed.connect(lambda message: self.window.workspace.notice.tell(message))
        self.window.showMaximized()

    def end(self) -> None:
        # If the window never closed, nobody was asked about saving.
        self.autosave.end(keep=self.window.isVisible())
        self._precompiler.end()

    def _make_window(self) -> None:
        translate_qts_own_dialogs()
        self.window = MainWindow()
        CrashHandler(self.window).install()
        self._precompiler = Precompiler(self.window)
        language_changed = self.window.commands.file.language_changed
        language_changed.connect(self._replace_window, Qt.ConnectionType.QueuedConnection)

    def _replace_window(self) -> None:
        old = self.window
        self._precompiler.end()
        self._make_window()
        self.window.files.take_over(old.files)
        self.autosave.follow(self.window.document)
        old.retire()
        self.window.show()
        old.deleteLater()


class Precompiler(QObject):
    """Compiles on two cores once a town is open. A search waits, and compiles what is missing."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._children: list[Popen[bytes]] = []
        window.document.opened.connect(self._begin, Qt.ConnectionType.SingleShotConnection)

    def start(self) -> None:
        for shares in ([Share.ANNEALING, Share.STAFFING], [Share.REST, Share.BEATS]):
            if child := compile_ahead.start(*shares):
                self._children.append(child)
                compiling_elsewhere.append(child)

    def end(self) -> None:
        while self._children:
            child = self._children.pop()
            compiling_elsewhere.remove(child)
            child.kill()
            child.wait()

    def _begin(self) -> None:
        self.start()
