from patrolcube.gui import dialogs
from patrolcube.gui.menus.menu import Menu
from patrolcube.gui.parts import Parts
from patrolcube.gui.routine.help import HelpDialog
from patrolcube.words import tr


class HelpMenu(Menu):
    def __init__(self, parts: Parts) -> None:
        super().__init__(tr("&Help"), parts)
        self.guide = self.add(tr("&How to use PatrolCube"), self._show_guide, keys="F1")
        about = tr(
            "PatrolCube tells a police station where to post its units.\n\n"
            "Its model is that of Mendes and dos Santos (2016), which builds on Larson's hypercube "
            "queue and Jarvis's approximation."
        )
        self.add(tr("&About"), lambda: dialogs.inform(parts.window, about))

    def _show_guide(self) -> None:
        window = self._parts.window
        dialog = window.findChild(HelpDialog) or HelpDialog(window)
        dialog.show()
        dialog.raise_()
