"""The forms beside the timeline: one tour, its breaks, and the rules that hold for all tours."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from patrolcube.api.edits import with_roster
from patrolcube.api.week import (
    BreakKey,
    breaks_in,
    retimed,
    with_break_added,
    with_breaks_changed,
    with_breaks_staggered,
    with_tour_changed,
)
from patrolcube.gui.document import Document
from patrolcube.gui.setting_boxes import ChoiceBox
from patrolcube.gui.time_boxes import ClockBox
from patrolcube.gui.week.timeline import break_label
from patrolcube.gui.widgets import NumberBox, hbox, plain_label, push_button, quiet_label, vbox
from patrolcube.solver.hours import DAY_MIN, Hours, day_names
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Break, DutyRules, Tour
from patrolcube.solver.units import MAX_UNITS, type_label
from patrolcube.wording.words import tr


def minutes_box(
    name: str, least: int, most: int, on_edit: Callable[[], object] = lambda: None
) -> NumberBox:
    box = NumberBox(least, most)
    box.setAccessibleName(name)
    box.setSuffix(tr(" min"))
    box.setSingleStep(5)
    box.valueChanged.connect(lambda _: on_edit())
    return box


class TourForm(QWidget):
    """Edits the tour of the shift in view."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.name = QLineEdit(maxLength=40)
        self.name.editingFinished.connect(self._rename)
        self.days = [QCheckBox(name) for name in day_names()]
        self.start, self.end = (ClockBox(name, self._retime) for name in (tr("From"), tr("Until")))
        self.briefing = minutes_box(tr("Briefing"), 0, DAY_MIN, self._set_briefing)
        self.counts: dict[str, NumberBox] = {}
        self.breaks = BreaksForm()
        self.breaks.edited.connect(self._edit)
        days = QGridLayout()
        for day, box in enumerate(self.days):
            box.clicked.connect(self._retime)
            days.addWidget(box, *divmod(day, 4))
        self._rows = QFormLayout(self)
        self._rows.setContentsMargins(0, 0, 0, 0)
        self._rows.addRow(tr("Name"), self.name)
        self._rows.addRow(tr("Begins on"), days)
        self._rows.addRow(tr("Hours"), hbox(self.start, self.end))
        self._rows.addRow(tr("Briefing"), self.briefing)
        self._rows.addRow(tr("Breaks"), self.breaks)

    def fill(self, project: Project) -> None:
        tour = project.shift.tour
        self.name.setText(tour.name)
        self.start.show_minute(tour.hours.start_min)
        self.end.show_minute(tour.hours.end_min)
        for day, box in enumerate(self.days):
            box.setChecked(day in tour.hours.days)
        self._list_types([kind.name for kind in project.problem.unit_types])
        for name, count in self.counts.items():
            count.show_value(tour.roster.get(name, 0))
        self.briefing.show_value(tour.briefing_min)
        self.breaks.fill(tour)
        for part in (self.name, self.start, self.end, *self.days):
            part.setEnabled(bool(tour.name))

    def _list_types(self, names: list[str]) -> None:
        if names == list(self.counts):
            return
        for box in self.counts.values():
            self._rows.removeRow(box)
        self.counts = {name: NumberBox(0, MAX_UNITS) for name in names}
        previous: QWidget = self.end
        for row, (name, box) in enumerate(self.counts.items(), start=3):
            box.setAccessibleName(type_label(name))
            box.valueChanged.connect(partial(self._set_count, name))
            self._rows.insertRow(row, plain_label(type_label(name)), box)
            self.setTabOrder(previous, box)
            previous = box

    def _edit(self, description: str, change: Callable[[Tour], Tour]) -> None:
        self._document.edit(
            description,
            lambda it: with_tour_changed(it, it.shift_index, change(it.shift.tour)),
            merge=True,
        )

    def _rename(self) -> None:
        if self.name.isModified():
            self.name.setModified(False)  # a refusal takes the focus, which ends editing again
            self._edit(tr("Rename a tour"), lambda tour: replace(tour, name=self.name.text()))

    def _retime(self) -> None:
        days = frozenset(day for day, box in enumerate(self.days) if box.isChecked())
        self._edit(
            tr("Change a tour's hours"),
            lambda tour: retimed(tour, Hours(self.start.minute, self.end.minute, days)),
        )

    def _set_briefing(self) -> None:
        minutes = self.briefing.number
        self._edit(tr("Change a briefing"), lambda tour: replace(tour, briefing_min=minutes))

    def _set_count(self, type_name: str, count: float) -> None:
        self._document.edit(
            tr("Change the number of {type} units", type=type_label(type_name)),
            lambda project: with_roster(project, {**project.roster, type_name: int(count)}),
            merge=True,
        )


class BreaksForm(QWidget):
    """Edits one unit's break, or the first, second or later break of all units together."""

    edited = Signal(str, object)
    """What is done, and the function from a Tour to a Tour that does it."""

    def __init__(self) -> None:
        super().__init__()
        self._tour = Tour()
        self._choices: list[list[BreakKey]] = []
        self.which = ChoiceBox(placeholderText=tr("No breaks"))
        self.which.setAccessibleName(tr("Breaks"))
        self.which.setSizeAdjustPolicy(
            ChoiceBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.which.activated.connect(self._show_chosen)
        self.due = ClockBox(tr("The break is due at"), self._move)
        self.length = minutes_box(tr("The length of the break"), 1, 240, self._resize)
        self.add = push_button(
            tr("Add"), lambda: self.edited.emit(tr("Add a break"), with_break_added)
        )
        self.stagger = push_button(tr("Stagger"), self._stagger)
        self.stagger.setToolTip(tr("Let the units take this break in turn."))
        self.remove = push_button(tr("Remove"), self._remove)
        buttons = hbox(self.add, self.stagger, self.remove)
        vbox(self.which, hbox(self.due, self.length), buttons, on=self, tight=True)

    def fill(self, tour: Tour) -> None:
        chosen, keys = self._keys, [key for key, _ in breaks_in(tour)]
        rounds = sorted({which for _, which in keys}) if len(tour.plan) > 1 else []
        self._tour = tour
        self._choices = [[key for key in keys if key[1] == which] for which in rounds]
        self._choices += [[key] for key in keys]
        self.which.clear()
        self.which.addItems([tr("Break {number} of all units", number=n + 1) for n in rounds])
        self.which.addItems([break_label(tour, key) for key in keys])
        self.add.setEnabled(bool(tour.plan))
        self.choose(chosen)

    def choose(self, keys: list[BreakKey]) -> None:
        self.which.setCurrentIndex(self._choices.index(keys) if keys in self._choices else 0)
        self._show_chosen()

    @property
    def _keys(self) -> list[BreakKey]:
        return self._choices[self.which.currentIndex()] if self._choices else []

    @property
    def _earliest(self) -> Break:
        chosen = (rest for key, rest in breaks_in(self._tour) if key in self._keys)
        return min(chosen, key=lambda rest: rest.after_min)

    def _show_chosen(self) -> None:
        for part in (self.which, self.remove):
            part.setEnabled(bool(self._keys))
        self.stagger.setEnabled(len(self._keys) > 1)
        if self._keys:
            self.due.show_minute(self._tour.hours.start_min + self._earliest.after_min)
            self.length.show_value(self._earliest.length_min)
        for box in (self.due, self.length):
            box.setVisible(bool(self._keys))

    def _change(self, description: str, change: Callable[[Break], Break | None]) -> None:
        keys = self._keys
        self.edited.emit(
            description, lambda t: with_breaks_changed(t, keys, lambda _, it: change(it))
        )

    def _move(self) -> None:
        after_min = (self.due.minute - self._tour.hours.start_min) % DAY_MIN
        by_min, keys = after_min - self._earliest.after_min, self._keys

        def moved(tour: Tour) -> Tour:
            breaks = {
                unit.name: tuple(
                    replace(rest, after_min=rest.after_min + by_min * ((index, which) in keys))
                    for which, rest in enumerate(tour.breaks_of(index))
                )
                for index, unit in enumerate(tour.plan)
            }
            return replace(tour, breaks=breaks)  # which refuses a typed time outside the tour

        self.edited.emit(tr("Move a break"), moved)

    def _resize(self) -> None:
        self._change(
            tr("Change a break"), lambda rest: replace(rest, length_min=self.length.number)
        )

    def _remove(self) -> None:
        self._change(tr("Remove a break"), lambda _: None)

    def _stagger(self) -> None:
        self.edited.emit(tr("Stagger the breaks"), partial(with_breaks_staggered, keys=self._keys))


class DutyRulesForm(QWidget):
    """What softens briefings, breaks and the end of a tour."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._names: list[str] = []
        self.priorities = QListWidget()
        self.priorities.setMaximumHeight(120)
        self.priorities.setAccessibleName(tr("Priorities that call a unit out"))
        self.priorities.itemChanged.connect(self._edit)
        self.wind_down = minutes_box(tr("The quiet end of a tour"), 0, 240, self._edit)
        vbox(
            plain_label(tr("These priorities call a unit out of a briefing or a break:")),
            self.priorities,
            plain_label(tr("At the end of its tour, a unit takes only those priorities for:")),
            self.wind_down,
            quiet_label(tr("Both hold for every tour.")),
            on=self,
        ).addStretch()

    def fill(self, project: Project) -> None:
        rules = project.station.duty_rules
        names = [kind.name for kind in project.problem.service.kinds]
        with QSignalBlocker(self.priorities):
            if names != self._names:
                self._names = names
                self.priorities.clear()
                for name in names:
                    QListWidgetItem(name or tr("All calls"), self.priorities)
            for row, name in enumerate(names):
                on = name in rules.called_out_by
                state = Qt.CheckState.Checked if on else Qt.CheckState.Unchecked
                self.priorities.item(row).setCheckState(state)
        self.wind_down.show_value(rules.wind_down_min)

    def _edit(self) -> None:
        ticked = frozenset(
            name
            for row, name in enumerate(self._names)
            if self.priorities.item(row).checkState() == Qt.CheckState.Checked
        )
        rules = DutyRules(called_out_by=ticked, wind_down_min=self.wind_down.number)
        self._document.edit(tr("Change the rules of duty"), lambda it: it.edited(duty_rules=rules))
