"""Starts the window."""

import gc
from importlib import resources
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from patrolcube.gui.files import Loader
from patrolcube.gui.routine.preferences import preferred_language, prefers_miles
from patrolcube.gui.safety.autosave import Autosave, autosave_folder
from patrolcube.gui.safety.crashes import Crashes
from patrolcube.gui.startup.head_start import HeadStart
from patrolcube.gui.startup.language import translate_qts_own_dialogs, use_language
from patrolcube.gui.window import MainWindow


def run(loader: Loader, source: Path | None, language: str | None, *, miles: bool) -> None:
    app = QApplication(["patrolcube"])
    app.setApplicationName("PatrolCube")
    app.setDesktopFileName("patrolcube")
    app.setWindowIcon(QIcon(str(resources.files("patrolcube") / "resources" / "icon.svg")))
    app.setStyle("Fusion")
    use_language(language or preferred_language(), miles=miles or prefers_miles())
    translate_qts_own_dialogs(app)
    _collect_garbage_on_this_thread(app)
    window = MainWindow()
    Crashes(window).install()
    autosave = Autosave(window.document, autosave_folder())
    autosave.failed.connect(window.workspace.notice.tell)
    head_start = HeadStart(window)
    window.showMaximized()
    if not autosave.recover(window):
        window.files.load(loader, source)
    app.exec()
    autosave.end(keep=window.isVisible())  # if it never closed, nobody was asked about saving
    head_start.end()


def _collect_garbage_on_this_thread(app: QApplication) -> None:
    """Python collects on whichever thread allocates, and Qt crashes if that destroys a widget."""

    def collect() -> None:
        due = zip(gc.get_count(), gc.get_threshold(), strict=True)
        generations = [age for age, (count, limit) in enumerate(due) if count > limit]
        if generations:
            gc.collect(max(generations))

    gc.disable()
    gc.freeze()  # modules and the like never die, and scanning them would stall a drag
    timer = QTimer(app, interval=500)
    timer.timeout.connect(collect)
    timer.start()
