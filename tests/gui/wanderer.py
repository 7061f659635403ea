"""Uses whatever the window offers, at random. It knows no command, so none can be left out."""

import random
import sys
import time
from collections import Counter
from functools import partial

from PySide6.QtCore import QCoreApplication, QEvent, QPoint
from PySide6.QtPrintSupport import QPrintDialog, QPrintPreviewDialog
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QInputDialog,
    QMenu,
    QTabBar,
    QWidget,
)

from patrolcube import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.worker import Worker
from tests.gui.officer import LEFT

NEVER = {"Quit", "Open the sample town", "Language", "Distances"}
"""These would end the window, slow the walk, or change the wording for later tests."""
TYPED = ("", " ", "Car 1", "Day", "0", "<b>Ação & 夜</b>")
MOST_STEPS_IN_A_DIALOG = 8
PATIENCE_S = 0.3
"""Work that takes longer is stopped."""


class Wanderer:
    def __init__(self, officer, monkeypatch, folder, *, seed):
        """Files are read and written only in `folder`."""
        self.officer, self.folder = officer, folder
        self.window, self.rng = officer.window, random.Random(seed)
        self._used, self._stayed, self._faults = Counter(), Counter(), []
        monkeypatch.setattr(sys, "excepthook", self._catch)
        monkeypatch.setattr(QDialog, "exec", lambda dialog: self._visit(dialog))
        monkeypatch.setattr(QPrintDialog, "exec", lambda _: 0)
        monkeypatch.setattr(dialogs, "_show", self._answer)
        monkeypatch.setattr(dialogs, "choose", lambda _, __, labels: self.rng.choice([*labels]))
        monkeypatch.setattr(dialogs, "file_to_open", self._any)
        monkeypatch.setattr(dialogs, "files_to_open", lambda *_: [*filter(None, [self._any()])])
        monkeypatch.setattr(dialogs, "file_to_write", self._file_to_write)
        for name, value in {
            "getText": lambda *_, **__: self.rng.choice(TYPED),
            "getItem": lambda _, __, ___, items, *____, **_____: self.rng.choice(items),
            "getInt": lambda *given: self.rng.randint(*given[-2:]),
        }.items():
            monkeypatch.setattr(QInputDialog, name, partial(self._type, value))

    def walk(self, steps):
        """Raises the first error that the window would not have put in a message of its own."""
        while self._used.total() < steps and not self._faults:
            self.step()
        while shown := [each for each in self.window.findChildren(QDialog) if each.isVisible()]:
            self.do(f"close {shown[-1].windowTitle()}", shown[-1].reject)
        if self._faults:
            raise self._faults[0]

    def step(self):
        """Do one of the things that have been done least."""
        scope = QApplication.activeModalWidget() or self.window
        self._stayed[scope] += 1
        options = [*self.options(scope)]
        if scope is not self.window and (
            self._stayed[scope] > MOST_STEPS_IN_A_DIALOG or not options
        ):
            del self._stayed[scope]
            return self.do(f"leave {scope.windowTitle()}", partial(self._leave, scope))
        weights = [1 / (1 + self._used[name]) ** 2 for name, _ in options]
        [option] = self.rng.choices(options, weights)
        return self.do(*option)

    def do(self, name, act):
        self._used[name] += 1
        print(name)  # pytest shows the trail of a walk that fails
        act()
        self._settle()

    def options(self, scope):
        """The name of each thing that can be done now, and a function that does it."""
        yield from self.commands(scope)
        for widget in self._widgets(scope):
            name = f"{widget.window().windowTitle()}: {widget.accessibleName()}"
            if isinstance(widget, QAbstractButton) and not getattr(widget, "menu", bool)():
                yield f"{name} {widget.text()}", widget.click
            elif isinstance(widget, QAbstractSpinBox):
                yield name, partial(widget.stepBy, self.rng.choice([-100, -1, 1, 3]))
            elif isinstance(widget, QComboBox) and widget.count():
                yield name, partial(self._pick, widget)
            elif isinstance(widget, QTabBar):
                yield name, partial(widget.setCurrentIndex, self.rng.randrange(widget.count()))
            elif isinstance(widget, QAbstractItemView) and not isinstance(widget, QHeaderView):
                yield name, partial(self._stroke, widget.viewport(), length_px=0)
        if scope is self.window and self.officer.map.isVisible():
            yield "stroke the map", partial(self._stroke, self.officer.map.viewport())
            if plan := self.officer.project.plan:
                corner = self.rng.randrange(self.officer.project.problem.network.corner_count)
                yield "drag", partial(self.officer.drag, self.rng.randrange(len(plan)), corner)

    def commands(self, scope):
        """The same for the enabled actions of every menu and toolbar in sight."""
        menus = {menu.menuAction(): menu for menu in scope.findChildren(QMenu)}
        found = {}

        def search(holder):
            if isinstance(holder, QMenu):
                holder.aboutToShow.emit()
            for action in holder.actions():
                name = action.text().replace("&", "")
                if name and name not in NEVER and action.isEnabled() and action.isVisible():
                    search(menus[action]) if action in menus else found.setdefault(action, name)

        for widget in self._widgets(scope):
            search(widget)
            if isinstance(widget, QAbstractButton) and (menu := getattr(widget, "menu", bool)()):
                search(menu)
        return [(name, action.trigger) for action, name in found.items()]

    def _widgets(self, scope):
        if isinstance(scope, QPrintPreviewDialog):  # its own toolbar leads to a real printer
            scope = scope.findChild(QDialogButtonBox)
        return [
            each for each in scope.findChildren(QWidget) if each.isVisible() and each.isEnabled()
        ]

    def _settle(self):
        stop_at = time.monotonic() + PATIENCE_S
        while True:
            QCoreApplication.processEvents()
            if not (busy := [each for each in self.window.findChildren(Worker) if each.busy]):
                break
            if time.monotonic() > stop_at:
                for worker in busy:
                    worker.stop()
            time.sleep(0.01)
        QCoreApplication.processEvents()
        if not QApplication.activeModalWidget():
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def _visit(self, dialog):
        dialog.setModal(True)
        dialog.show()
        self._settle()
        while dialog.isVisible():
            self.step()
        return dialog.result()

    def _leave(self, dialog):
        """By its way of saying yes, if that is open."""
        for box in dialog.findChildren(QDialogButtonBox):
            for button in box.buttons():
                if box.buttonRole(button) == box.ButtonRole.AcceptRole and button.isVisible():
                    return button.click()
        return dialog.reject()

    def _pick(self, box):
        index = self.rng.randrange(box.count())
        box.setCurrentIndex(index)
        box.activated.emit(index)

    def _stroke(self, viewport, length_px=120):
        start = QPoint(*(self.rng.randrange(size + 1) for size in viewport.size().toTuple()))
        end = start + QPoint(*(self.rng.randint(-length_px, length_px) for _ in "xy"))
        self.officer.qtbot.mousePress(viewport, LEFT, pos=start)
        self.officer.qtbot.mouseMove(viewport, end)
        self.officer.qtbot.mouseRelease(viewport, LEFT, pos=end)

    def _catch(self, _kind, error, _traceback):
        print(f"  raised: {error!r}")
        if not isinstance(error, InputError):
            self._faults.append(error)

    def _answer(self, _parent, _icon, text, buttons):
        print(f"  told: {text}")
        return self.rng.choice([*buttons])

    def _type(self, value, *given, **options):
        return value(*given, **options), self.rng.random() < 0.8

    def _any(self, *_):
        return self.rng.choice([None, *sorted(self.folder.iterdir())])

    def _file_to_write(self, _parent, _caption, suggestion, kinds):
        return self.folder / suggestion.with_suffix(self.rng.choice([*kinds])).name
