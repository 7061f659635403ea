"""Starts the window."""

import gc
from importlib import resources
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from patrolcube.gui.files import Loader
from patrolcube.gui.preferences import use_preferences
from patrolcube.gui.startup.session import Session
from patrolcube.wording.words import isolating


def run(loader: Loader, source: Path | None, language: str | None, *, miles: bool) -> None:
    """Show the window on what `loader` opens, until the user closes it."""
    app = QApplication(["patrolcube"])
    app.setApplicationName("PatrolCube")
    app.setDesktopFileName("patrolcube")
    app.setWindowIcon(QIcon(str(resources.files("patrolcube") / "resources" / "icon.svg")))
    app.setStyle("Fusion")
    use_preferences(language, miles=miles)
    _collect_garbage_on_this_thread(app)
    with isolating():
        session = Session()
        if not session.autosave.recover(session.window):
            session.window.files.load(loader, source)
        app.exec()
    session.end()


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
