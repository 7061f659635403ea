"""The one window, and what watches over it."""

from PySide6.QtCore import QObject, Qt

from patrolcube.gui.safety.autosave import Autosave, autosave_folder
from patrolcube.gui.safety.crashes import Crashes
from patrolcube.gui.startup.head_start import HeadStart
from patrolcube.gui.window import MainWindow
from patrolcube.language import translate_qts_own_dialogs


class Session(QObject):
    """Widgets are worded when they are made, so another language means another window."""

    def __init__(self) -> None:
        super().__init__()
        self._make_window()
        self.autosave = Autosave(self.window.document, autosave_folder())
        self.autosave.failed.connect(lambda news: self.window.workspace.notice.tell(news))
        self.window.showMaximized()

    def end(self) -> None:
        # If the window never closed, nobody was asked about saving.
        self.autosave.end(keep=self.window.isVisible())
        self._head_start.end()

    def _make_window(self) -> None:
        translate_qts_own_dialogs()
        self.window = MainWindow()
        Crashes(self.window).install()
        self._head_start = HeadStart(self.window)
        reworded = self.window.commands.file.reworded
        reworded.connect(self._replace_window, Qt.ConnectionType.QueuedConnection)

    def _replace_window(self) -> None:
        old = self.window
        self._head_start.end()
        self._make_window()
        self.window.files.take_over(old.files)
        self.autosave.follow(self.window.document)
        old.retire()
        self.window.show()
        old.deleteLater()
