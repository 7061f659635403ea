"""Drawing the map with no window."""

from patrolcube.gui.startup.display import require_qt_libraries
from patrolcube.solver.evaluation import Evaluation


def as_png(evaluation: Evaluation) -> bytes:
    require_qt_libraries()  # before the imports that need them
    from PySide6.QtWidgets import QApplication

    from patrolcube.gui.output import exporting

    if QApplication.instance() is None:
        QApplication(["patrolcube", "-platform", "offscreen"])
    return exporting.as_png(evaluation)
