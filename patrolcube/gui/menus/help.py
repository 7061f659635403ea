"""The Help menu."""

from PySide6.QtWidgets import QMainWindow

from patrolcube.gui import dialogs
from patrolcube.gui.help import HelpDialog
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.wording.words import tr


class HelpMenu(Menu):
    def __init__(self, window: QMainWindow, state: WindowState) -> None:
        super().__init__(tr("&Help"), window, state)
        self.guide = self.add(
            tr("&How to use PatrolCube"), lambda: self._show_guide(window), keys="F1"
        )
        about = tr(
            "PatrolCube tells a police station where to post its units.\n\n"
            "Its model is that of Mendes and dos Santos (2016), which builds on Larson's hypercube "
            "queue and Jarvis's approximation."
        )
        self.add(tr("&About"), lambda: dialogs.inform(window, about))

    def _show_guide(self, window: QMainWindow) -> None:
        dialog = window.findChild(HelpDialog) or HelpDialog(window)
        dialog.show()
        dialog.raise_()
