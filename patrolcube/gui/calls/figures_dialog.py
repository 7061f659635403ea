"""The figures drawn from a call log, each beside a box that overrides it."""

from dataclasses import replace
from datetime import date

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QWidget,
)

from patrolcube.api.calls import (
    MAX_SMOOTHING_M,
    Smoothing,
    automatic_distance_m,
    chosen_span,
    figure_notes,
    log_figures,
    rate_per_hour,
)
from patrolcube.api.edits import with_smoothing
from patrolcube.errors import InputError
from patrolcube.gui.colours import tint
from patrolcube.gui.panels.priorities import PriorityTable
from patrolcube.gui.time_boxes import DateBox
from patrolcube.gui.widgets import NumberBox, distance_box, plain_label, quiet_label
from patrolcube.gui.worker import Worker
from patrolcube.solver.priority import MAX_ON_SCENE_MIN
from patrolcube.solver.project import Project
from patrolcube.solver.service import MAX_CALLS_PER_HOUR
from patrolcube.wording.words import length, tr

_Button = QDialogButtonBox.StandardButton
_USUAL_SMOOTHING_M = 200


class FiguresDialog(QDialog):
    """Edits the figures taken from a call log. Once accepted, `project` holds them."""

    def __init__(self, project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        assert project.calls, "there is a log to draw figures from"
        self.setWindowTitle(tr("Figures from the calls"))
        self.project, self._log, problem = project, project.calls, project.problem
        self._figures = log_figures(self._log, problem)
        self.first, self.last = self._date_boxes()
        self._dates = self.first.day, self.last.day
        self.rate = _box(problem.calls_per_hour, MAX_CALLS_PER_HOUR, decimals=3)
        self.on_scene = _box(problem.on_scene_min, MAX_ON_SCENE_MIN, decimals=1, suffix=tr(" min"))
        for box, name in (
            (self.first, tr("From")),
            (self.last, tr("Until")),
            (self.rate, tr("Calls per hour")),
            (self.on_scene, tr("Time on scene")),
        ):
            box.setAccessibleName(name)
        self.smoothing = SmoothingChooser(project)
        self._as_shown = {box: box.value() for box in (self.rate, self.on_scene)}
        self.priorities = PriorityTable(problem.service.priorities)
        self.refusal = plain_label()
        tint(self.refusal, good=False)
        self.buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        self.buttons.accepted.connect(self._apply)
        self.buttons.rejected.connect(self.reject)
        self._worker = Worker(self)
        self._worker.refused.connect(self.refusal.setText)
        self._worker.busy_changed.connect(self.buttons.button(_Button.Ok).setDisabled)
        self.finished.connect(self._worker.close)
        self._arrange()

    def _date_boxes(self) -> tuple[DateBox, DateBox]:
        """They are not shown where the log has no dates."""
        span = self._figures.span
        first = DateBox(tr("From"), span.first if span else date.today())
        last = DateBox(tr("Until"), span.last if span else date.today())
        for box in (first, last):
            box.setEnabled(not self.project.shift_names)  # a shift's rate is of its own hours
            box.dateChanged.connect(self._follow_span)
        return first, last

    def _arrange(self) -> None:
        figures, form = self._figures, QFormLayout(self)
        if figures.span:
            form.addRow(tr("Period"), _row(self.first, QLabel("–"), self.last))
        form.addRow(tr("Calls per hour"), _row(self.rate, quiet_label(self._rate_hint())))
        form.addRow(tr("Time on scene"), _row(self.on_scene, quiet_label(self._on_scene_hint())))
        form.addRow(tr("Smoothing"), self.smoothing)
        form.addRow(tr("Priorities"), self.priorities)
        form.addRow(quiet_label("\n".join(figure_notes(figures))))
        form.addRow(self.refusal)
        form.addRow(self.buttons)
        self.resize(660, 400)

    def _rate_hint(self) -> str:
        if (rate := self._figures.per_hour) is None:
            return tr("Not in the log.")
        if name := self.project.shift.name:
            return tr("For “{name}”. The whole log gives {rate:.2f}.", name=name, rate=rate)
        return tr("The log gives {rate:.2f}.", rate=rate)

    def _on_scene_hint(self) -> str:
        if (records := self._figures.on_scene) is None:
            return tr("Not in the log.")
        minutes = records.minutes
        return tr(
            "The log gives {mean:.1f} min, over {n:,} calls.", mean=minutes.mean(), n=minutes.size
        )

    def _follow_span(self) -> None:
        if (dates := (self.first.day, self.last.day)) == self._dates:
            return  # Enter reports a change where there is none
        first, last = self._dates = dates
        span = chosen_span(self._log, first, last)
        rate = rate_per_hour(self._log, self.project.problem.in_area, span=span)
        self.refusal.setText("" if rate else tr("Those days hold too few calls to give a rate."))
        if rate:
            self.rate.setValue(rate)

    def _apply(self) -> None:
        try:
            project = self._overridden()
        except InputError as error:
            self.refusal.setText(str(error))
            return
        if smoothing := self.smoothing.changed_setting():
            self._worker.submit(lambda _: with_smoothing(project, smoothing), self._finish)
        else:
            self._finish(project)

    def _overridden(self) -> Project:
        problem = self.project.problem
        problem = replace(
            problem,
            calls_per_hour=self._typed(self.rate, problem.calls_per_hour),
            on_scene_min=self._typed(self.on_scene, problem.on_scene_min),
            service=problem.service.with_mix(self.priorities.read()),
        )
        return self.project.edited(problem=problem)

    def _typed(self, box: NumberBox, exact: float) -> float:
        """A figure is not rounded by a mere look."""
        box.interpretText()
        return exact if box.value() == self._as_shown[box] else box.number

    def _finish(self, project: Project) -> None:
        self.project = project
        self.accept()


class SmoothingChooser(QWidget):
    """Chooses automatic smoothing, a distance or none, and describes the effect."""

    AUTOMATIC, DISTANCE, OFF = range(3)

    def __init__(self, project: Project) -> None:
        super().__init__()
        assert project.calls, "there is a log to smooth"
        set_m = project.smoothing.distance_for(project.calls.used)
        automatic_m = automatic_distance_m(project.calls, project.problem, project.shift.hours)
        self._hints = {
            self.AUTOMATIC: _automatic_hint(automatic_m, project.shift.name),
            self.DISTANCE: tr("Spreads each call along the streets."),
            self.OFF: tr("Each call stays at its own corner."),
        }
        self.mode = QComboBox()
        self.mode.addItems([tr("Automatic"), tr("A distance"), tr("Off")])
        self.mode.setAccessibleName(tr("Smoothing"))
        self.distance = distance_box(MAX_SMOOTHING_M)
        self.distance.setAccessibleName(tr("A distance"))
        self.distance.setSingleStep(50)
        self.distance.show_value(set_m or automatic_m or _USUAL_SMOOTHING_M)
        self.hint = quiet_label()
        row = _row(self.mode, self.distance, self.hint)
        row.setContentsMargins(0, 0, 0, 0)
        self.setLayout(row)
        self.mode.setCurrentIndex(
            self.AUTOMATIC if set_m is None else self.DISTANCE if set_m else self.OFF
        )
        self.mode.currentIndexChanged.connect(self._show_mode)
        self._show_mode()
        self._as_shown = self._setting()

    def changed_setting(self) -> Smoothing | None:
        """None if the user left it as it was."""
        self.distance.interpretText()
        return None if self._setting() == self._as_shown else self._setting()

    def _setting(self) -> Smoothing:
        choices: dict[int, str | float] = {
            self.AUTOMATIC: "auto",
            self.DISTANCE: self.distance.number,
            self.OFF: 0,
        }
        return Smoothing.of(choices[self.mode.currentIndex()])

    def _show_mode(self) -> None:
        self.distance.setVisible(self.mode.currentIndex() == self.DISTANCE)
        self.hint.setText(self._hints[self.mode.currentIndex()])


def _automatic_hint(distance_m: float, shift_name: str) -> str:
    if distance_m:
        hint = tr("Spreads each call about {length} along the streets.", length=length(distance_m))
    else:
        hint = tr("These calls need no smoothing.")
    if shift_name:
        hint += " " + tr("Chosen for “{name}”. Each shift has its own.", name=shift_name)
    return hint


def _box(value: float, most: float, *, decimals: int, suffix: str = "") -> NumberBox:
    box = NumberBox(0, most, decimals=decimals)
    box.setSuffix(suffix)
    box.setMinimumWidth(110)
    box.show_value(value)
    return box


def _row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget, stretch=isinstance(widget, QLabel) and widget.wordWrap())
    row.addStretch()
    return row
