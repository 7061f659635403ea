"""The View menu."""

from functools import partial

from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QComboBox, QWidget

from patrolcube.drawing.layers import Layer
from patrolcube.gui.menus.menu import Key, Menu, WindowState
from patrolcube.gui.questions import Question, QuestionPages
from patrolcube.wording.words import tr


class ViewMenu(Menu):
    def __init__(self, window: QWidget, state: WindowState, pages: QuestionPages) -> None:
        super().__init__(tr("&View"), window, state)
        self._pages = pages
        self._workspace = workspace = pages.workspace
        view = workspace.map
        self.questions = self._add_questions()
        self.addSeparator()
        add = partial(self.add, when=lambda: state.document.is_open)
        self.fit = add(tr("&Fit the town"), view.fit, keys="Ctrl+0")
        add(tr("Zoom &in"), lambda: view.zoom(1.5), keys=Key.ZoomIn)
        add(tr("Zoom &out"), lambda: view.zoom(1 / 1.5), keys=Key.ZoomOut)
        self.addSeparator()
        self.layers = QComboBox()
        self.layers.setAccessibleName(tr("Colour the map by"))
        self.layers.setToolTip(self.layers.accessibleName())
        group = QActionGroup(self)
        for index, layer in enumerate(Layer):
            self.layers.addItem(layer.label)
            action = add(layer.label, partial(self.colour_by, layer), keys=f"Ctrl+{index + 1}")
            action.setCheckable(True)
            action.setChecked(index == 0)
            group.addAction(action)
        self.layers.currentIndexChanged.connect(self._show_layer)
        self.layers.currentIndexChanged.connect(lambda i: group.actions()[i].setChecked(True))
        self.addSeparator()
        self.beats = self.addAction(tr("Outline the &beats"))
        self.beats.setCheckable(True)
        self.beats.setChecked(True)
        self.beats.toggled.connect(workspace.beats.set_outlined)
        plots = workspace.plots
        self.plots = self.add(
            tr("&Plots of the last search"),
            lambda: plots.setVisible(plots.isHidden()),
            lambda: plots.has_points,
        )
        self.plots.setCheckable(True)
        self.aboutToShow.connect(lambda: self.plots.setChecked(plots.isVisible()))
        self._usual_layer: int | None = None
        workspace.beat_page.toggled.connect(self._follow_beat_page)

    def _add_questions(self) -> dict[Question, QAction]:
        """No page is left during a search, whose result would undo what was edited there."""
        group, commands = QActionGroup(self), {}
        for question, label, in_full, keys in (
            (Question.TONIGHT, tr("&Tonight"), tr("Where do we stand tonight?"), "Alt+1"),
            (Question.WEEK, tr("The w&eek"), tr("How does our week run?"), "Alt+2"),
            (Question.STAFFING, tr("&How many?"), tr("How many do we need?"), "Alt+3"),
            (Question.REVIEW, tr("&Did it work?"), tr("Did the last change work?"), "Alt+4"),
        ):
            turn = partial(self._pages.turn_to, question)
            commands[question] = command = self.add(label, turn, self._state.editable, keys)
            command.setCheckable(True)
            command.setChecked(question == self._pages.question)
            command.setToolTip(in_full)
            group.addAction(command)
        self._pages.turned.connect(self._mark_question)
        group.triggered.connect(self._mark_question)  # in mid-drag, the page stays as it is
        return commands

    def _mark_question(self) -> None:
        self.questions[self._pages.question].setChecked(True)

    def colour_by(self, layer: Layer) -> None:
        self._pages.turn_to_map()
        self.layers.setCurrentIndex(list(Layer).index(layer))

    def _follow_beat_page(self, is_open: bool) -> None:
        """Coloured streets would hide the zones, so they wait until the page closes."""
        usual, now = self._usual_layer, self.layers.currentIndex()
        usual = now if usual is None else usual
        self._usual_layer = usual if is_open else None
        self.layers.setCurrentIndex(list(Layer).index(Layer.BEATS) if is_open else usual)

    def _show_layer(self, index: int) -> None:
        layer, workspace = list(Layer)[index], self._workspace
        workspace.map.set_layer(layer)
        workspace.beats.set_tinted(layer is Layer.BEATS)
