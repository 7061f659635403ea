"""A menu whose commands know when they may be used."""

from collections.abc import Callable

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QMenu

from patrolcube.gui.parts import Parts

Key = QKeySequence.StandardKey
Condition = Callable[[], bool]


class Menu(QMenu):
    def __init__(self, title: str, parts: Parts) -> None:
        super().__init__(title, parts.window)
        self._parts = parts
        self._conditions: dict[QAction, Condition] = {}

    def add(
        self,
        text: str,
        run: Callable[[], object],
        when: Condition = lambda: True,
        keys: Key | str = "",
    ) -> QAction:
        def trigger() -> None:
            # A toolbar click takes no focus, so a number just typed would otherwise be missed.
            if isinstance(typing_in := QApplication.focusWidget(), QAbstractSpinBox):
                typing_in.interpretText()
            run()

        action = self.addAction(text)
        action.setShortcuts(
            QKeySequence.keyBindings(keys) if isinstance(keys, Key) else [QKeySequence(keys)]
        )
        action.triggered.connect(trigger)
        self._conditions[action] = when
        return action

    def add_menu(self, title: str, when: Condition) -> QMenu:
        menu = self.addMenu(title)
        self._conditions[menu.menuAction()] = when
        return menu

    def refresh(self) -> None:
        for action, condition in self._conditions.items():
            action.setEnabled(condition())
