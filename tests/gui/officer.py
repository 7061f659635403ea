"""Uses the window as a person would."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMenu

from patrolcube.gui import dialogs
from patrolcube.gui.questions import Question
from patrolcube.gui.worker import Worker

LEFT = Qt.MouseButton.LeftButton


class Officer:
    def __init__(self, window, qtbot):
        self.window, self.qtbot = window, qtbot
        self.document, self.commands = window.document, window.commands
        self.workspace, self.map = window.workspace, window.workspace.map
        self.messages = []
        self.answer = dialogs.Button.Cancel
        self.file = None

    @property
    def project(self):
        return self.document.project

    def read_message(self, _parent, _icon, text, _buttons):
        self.messages.append(text)
        return self.answer

    def choose_file(self, *_):
        return self.file

    def wait(self):
        workers = self.window.findChildren(Worker)
        self.qtbot.waitUntil(lambda: not any(worker.busy for worker in workers))

    def use(self, action, file=None, *, wait=True):
        assert action.isEnabled()
        self.file = file
        action.trigger()
        if wait:
            self.wait()

    def turn_to(self, question):
        self.use(self.commands.view.questions[Question[question]])

    def type_into(self, box, text):
        box.selectAll()
        self.qtbot.keyClicks(box, text)
        self.qtbot.keyClick(box, Qt.Key.Key_Return)
        self.wait()

    def click_map(self, *points):
        for point in points:
            self.qtbot.mouseClick(self.map.viewport(), LEFT, pos=point)
        self.wait()

    def press(self, key):
        self.qtbot.keyClick(self.map, key)
        self.wait()

    def right_click(self, point, choice):
        viewport = self.map.viewport()
        reason = QContextMenuEvent.Reason.Mouse
        event = QContextMenuEvent(reason, point, viewport.mapToGlobal(point))
        QApplication.sendEvent(viewport, event)
        [menu] = [menu for menu in self.map.findChildren(QMenu) if menu.isVisible()]
        [action] = [action for action in menu.actions() if action.text() == choice]
        action.trigger()
        menu.close()
        self.wait()

    def pick_up(self, unit):
        self.qtbot.mousePress(self.map.viewport(), LEFT, pos=self.map.unit_position(unit))

    def carry_to(self, corner):
        self.qtbot.mouseMove(self.map.viewport(), self.map.corner_position(corner))
        self.wait()

    def drag(self, unit, corner):
        self.pick_up(unit)
        self.carry_to(corner)
        self.qtbot.mouseRelease(self.map.viewport(), LEFT, pos=self.map.corner_position(corner))
        self.wait()

    def drag_from_roster(self, type_name, corner):
        data = self.workspace.roster.rows[type_name].drag_data()
        point = QPointF(self.map.corner_position(corner))
        rest = (Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier)
        for event in (QDragEnterEvent(point.toPoint(), *rest), QDropEvent(point, *rest)):
            QApplication.sendEvent(self.map.viewport(), event)
        self.wait()
