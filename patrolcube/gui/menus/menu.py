"""A menu whose commands know when they may be used."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QMenu, QWidget

from patrolcube.gui.document import Document
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.worker import Worker
from patrolcube.solver.project import Project

Key = QKeySequence.StandardKey
Condition = Callable[[], bool]


@dataclass(frozen=True)
class WindowState:
    """The conditions under which commands are enabled."""

    document: Document
    optimiser: Optimiser
    file_worker: Worker

    def idle(self) -> bool:
        return not self.optimiser.running and not self.file_worker.busy

    def editable(self) -> bool:
        """Not in mid-drag either, when an edit would pull the plan from under the mouse."""
        document = self.document
        return document.is_open and self.idle() and document.shown_plan is document.project.plan

    def dragging(self) -> bool:
        return self.document.is_open and self.idle() and not self.editable()

    def has(self, part: Callable[[Project], object]) -> Condition:
        """The condition that the project is editable, and this part of it is not empty."""
        return lambda: self.editable() and bool(part(self.document.project))

    def has_plan(self) -> bool:
        return self.editable() and bool(self.document.project.plan)

    def has_selection(self) -> bool:
        return self.editable() and self.document.selected is not None


class Menu(QMenu):
    """A menu whose commands each have a condition, which `refresh` applies."""

    def __init__(self, title: str, window: QWidget, state: WindowState) -> None:
        super().__init__(title, window)
        self._window, self._document, self._state = window, state.document, state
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
            if when():  # in mid-drag, a command that looks enabled may not be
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
