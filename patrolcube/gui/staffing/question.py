"""The forms of the staffing study: what to find under which rules, and what officers cost."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from enum import IntEnum
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QRadioButton,
    QWidget,
)

from patrolcube.api.edits import with_unit_types
from patrolcube.api.staffing import Scope, StaffingRules, todays_unit_hours, with_budget
from patrolcube.drawing.markers import marker_icon
from patrolcube.errors import InputError
from patrolcube.gui.document import Document
from patrolcube.gui.panels.unit_types import cost_box, crew_box
from patrolcube.gui.setting_boxes import ChoiceBox, NumberSettingBox
from patrolcube.gui.widgets import (
    NumberBox,
    embolden,
    hairline,
    hbox,
    menu_text,
    plain_label,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.solver.hours import WEEK_HOURS
from patrolcube.solver.priority import PRIORITY_SETTINGS
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.settings import Group, Setting
from patrolcube.solver.units import MAX_UNITS, Roster, type_label
from patrolcube.wording.of_responses import priority_label
from patrolcube.wording.words import tr

_USUAL_TOUR_HOURS = (8, 10, 12)
_INDENT_PX, _BOX_PX = 22, 120


class Means(IntEnum):
    """What a station has to place."""

    TODAY = 0
    OFFICERS = 1
    UNIT_HOURS = 2


class Question(NamedTuple):
    """All that the user set for one search."""

    rules: StaffingRules
    officers: int | None
    as_today: bool
    targets_min: tuple[float, ...]
    officers_hours: float | None
    """The unit-hours a week that `officers` give, which change with crew, leave and the rota."""


class TypeBox(ChoiceBox):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Unit type"))

    def offer(self, project: Project, counts: Roster) -> None:
        """List the project's types, and choose the one with the highest count."""
        names = [unit_type.name for unit_type in project.problem.unit_types]
        self.clear()
        for index, name in enumerate(names):
            self.addItem(marker_icon(index), type_label(name), name)
        commonest = max(reversed(names), key=lambda name: counts.get(name, 0))
        self.setCurrentIndex(names.index(commonest))

    @property
    def names(self) -> list[str]:
        return [self.itemData(index) for index in range(self.count())]


class QuestionForm(QWidget):
    """The targets are the project's own, so changing one is an edit. The rest is not saved."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.best = QRadioButton(tr("The best from what we have"))
        self.best.setChecked(True)
        self.least = QRadioButton(tr("The least that meets the targets"))
        self._for_best, self._for_least, self.types = QWidget(), QWidget(), TypeBox()
        self._add_means()
        self._add_targets()
        for choice in (self.best, self.least):
            embolden(choice)
        ways = self.best, self._for_best, self.least, self._for_least
        layout = vbox(*ways, hairline(), self._tour_rules(), on=self)
        layout.addStretch()
        for box in self.findChildren(NumberBox):
            box.valueChanged.connect(self.changed)
        for choice_box in self.findChildren(ChoiceBox):
            choice_box.activated.connect(self.changed)
        for button in (self.best, *self.lengths.values()):
            button.toggled.connect(self.changed)
        self.start_hours.textChanged.connect(self.changed)

    @property
    def type_name(self) -> str:
        return str(self.types.currentData())

    def forget_type(self) -> None:
        """So that the next `fill` chooses it afresh."""
        self.types.clear()

    def read(self) -> Question:
        means = None if self.least.isChecked() else Means(self.means.currentIndex())
        officers = int(self.officers.number) if means == Means.OFFICERS else None
        targets_min = tuple(box.number for box in self.targets)
        rules = self._rules(means)
        hours = (
            officers and with_budget(self._document.project, rules, officers=officers).unit_hours
        )
        return Question(rules, officers, means == Means.TODAY, targets_min, hours)

    def _rules(self, means: Means | None) -> StaffingRules:
        least = means is None
        if least and not any(box.number for box in self.targets) and self.ceiling.number == 1:
            raise InputError(tr("Give a response target, or a ceiling on time spent on calls."))
        lengths = [hours for hours, tick in self.lengths.items() if tick.isChecked()]
        return StaffingRules(
            type_name=self.type_name,
            unit_hours=self.unit_hours.number if means == Means.UNIT_HOURS else None,
            tour_hours=tuple(filter(None, [*lengths, int(self.other_length.number)])),
            starts=int(self.starts.number),
            start_hours=_hours_in(self.start_hours.text()),
            same_every_day=self.days.currentIndex() == 0,
            scope=self.scope.currentData() if least else Scope.HOUR,
            max_busy=self.ceiling.number if least else 1.0,
            min_on_duty=int(self.fewest.number),
            max_on_duty=int(self.available.number) or MAX_UNITS,
            keep=self.keep.chosen,
        )

    def fill(self, project: Project) -> None:
        tours, kinds = project.station.tours, project.problem.service.kinds
        if is_new := self.types.names != [kind.name for kind in project.problem.unit_types]:
            self.types.offer(project, sum((Counter(tour.roster) for tour in tours), Counter()))
        self.keep.offer({tour.name: tour.label for tour in tours if tour.name and tour.plan})
        self._list_priorities([kind.name for kind in kinds])
        for box, kind in zip(self.targets, kinds, strict=True):
            box.show_value(kind.target_min)
        hours = todays_unit_hours(project, self.type_name)
        today = tr("Today's {hours:,.0f} unit-hours a week", hours=hours)
        self.means.setItemText(Means.TODAY, today if hours else tr("Today's tours (none given)"))
        if is_new:
            self.means.setCurrentIndex(Means.TODAY if hours else Means.OFFICERS)
            self.unit_hours.show_value(hours or self.unit_hours.number)
        self._show_what_applies()

    def _add_means(self) -> None:
        self.means = _choices(tr("What we have"), "", tr("Officers"), tr("Unit-hours a week"))
        self.officers = _count_box(tr("Officers on the payroll"), 1, 100_000, 40)
        self.unit_hours = _count_box(tr("Unit-hours a week"), 1, WEEK_HOURS * MAX_UNITS, 1000)
        row = hbox(self.means, self.officers, self.unit_hours, on=self._for_best)
        row.setStretch(0, 1)
        row.setContentsMargins(_INDENT_PX, 0, 0, 0)

    def _add_targets(self) -> None:
        self.targets: list[NumberSettingBox] = []
        self._priorities: list[str] = []
        self.scope = ChoiceBox()
        self.scope.addItem(tr("In every hour"), Scope.HOUR)
        self.scope.addItem(tr("Over each day"), Scope.DAY)
        self.scope.addItem(tr("Over the week"), Scope.WEEK)
        self.ceiling = NumberBox(1, 100, shown_per_unit=100)
        self.ceiling.setSuffix("%")
        self.ceiling.show_value(1)
        self._target_rows = _rows(
            (tr("Time on calls, at most"), self.ceiling), (tr("These must hold"), self.scope)
        )
        lead = plain_label(tr("9 calls in 10 have a unit there within:"))
        layout = vbox(lead, self._target_rows, on=self._for_least)
        layout.setContentsMargins(_INDENT_PX, 0, 0, 0)

    def _tour_rules(self) -> QFormLayout:
        self.lengths = {hours: QCheckBox(str(hours)) for hours in _USUAL_TOUR_HOURS}
        self.lengths[_USUAL_TOUR_HOURS[0]].setChecked(True)
        self.other_length = _count_box(tr("Another length of tour"), 0, 24, 0, off=tr("Other"))
        self.starts = _count_box("", 1, 24, StaffingRules().starts)
        self.start_hours = QLineEdit(placeholderText=tr("Any hour, or 7, 15, 23…"))
        self.days = _choices("", tr("The same every day"), tr("Different by day"))
        self.fewest = _count_box("", 0, MAX_UNITS, StaffingRules().min_on_duty)
        self.available = _count_box("", 0, MAX_UNITS, 0, off=tr("No limit"))
        self.keep = _TourChooser()
        self.keep.changed.connect(self.changed)
        return _rows(
            (tr("Unit type"), self.types),
            (tr("Hours in a tour"), hbox(*self.lengths.values(), self.other_length)),
            (tr("Start times, at most"), self.starts),
            (tr("Tours may start at"), self.start_hours),
            (tr("Tours are"), self.days),
            (tr("On duty, at least"), self.fewest),
            (tr("Units available"), self.available),
            (tr("Tours to keep"), self.keep),
        )

    def _list_priorities(self, names: list[str]) -> None:
        if names == self._priorities:
            return
        for box in self.targets:
            self._target_rows.removeRow(box)
        self._priorities = names
        self.targets = [NumberSettingBox(PRIORITY_SETTINGS["target_min"]) for _ in names]
        previous: QWidget = self.least
        for row, (name, box) in enumerate(zip(names, self.targets, strict=True)):
            label = plain_label(priority_label(name))
            box.setAccessibleName(f"{label.text()}: {box.accessibleName()}")
            box.edited.connect(partial(self._set_target, name))
            self._target_rows.insertRow(row, label, box)
            self.setTabOrder(previous, box)
            previous = box

    def _set_target(self, name: str, minutes: float) -> None:
        def change(project: Project) -> Project:
            service = project.problem.service.with_target(name, minutes)
            return project.edited(problem=replace(project.problem, service=service))

        self._document.edit(tr("Change a response target"), change, merge=True)

    def _show_what_applies(self) -> None:
        self._for_best.setVisible(self.best.isChecked())
        self._for_least.setVisible(self.least.isChecked())
        self.officers.setVisible(self.means.currentIndex() == Means.OFFICERS)
        self.unit_hours.setVisible(self.means.currentIndex() == Means.UNIT_HOURS)


class PayrollForm(QWidget):
    """Edits the crew and cost of one unit type, an officer's year, and the rota's rules."""

    def __init__(self, document: Document, type_name: Callable[[], str]) -> None:
        super().__init__()
        self._document, self._type_name = document, type_name
        self.crew, self.cost = crew_box(), cost_box()
        self.fields = {
            path: NumberSettingBox(setting)
            for path, setting in SETTINGS.items()
            if setting.group == Group.PAYROLL
        }
        """By the path of the setting that each one edits."""
        for number in (self.crew, self.cost):
            number.valueChanged.connect(self._set_type)
        for box in self.fields.values():
            box.edited.connect(partial(self._set, box.setting))
        self._type, self._labels = strong_label(), dict[NumberSettingBox, QLabel]()
        year = [box for path, box in self.fields.items() if ".rota." not in path]
        rota = [box for box in self.fields.values() if box not in year]
        vbox(
            self._type,
            _line(plain_label(tr("Officers in a unit")), self.crew),
            _line(plain_label(tr("An officer's yearly cost")), self.cost),
            strong_label(tr("An officer's year")),
            *(_line(self._labels.setdefault(box, plain_label()), box) for box in year),
            quiet_label(tr("Hours marked * are assumed. Put in your own.")),
            strong_label(tr("The rota")),
            *(_line(plain_label(box.setting.label.translated), box) for box in rota),
            on=self,
        ).addStretch()

    def fill(self, project: Project) -> None:
        kind = project.problem.unit_type(self._type_name())
        self._type.setText(type_label(kind.name))
        self.crew.show_value(kind.crew)
        self.cost.show_value(kind.officer_cost or 0)
        for box in self.fields.values():
            box.show_value(box.setting.read(project))
        for box, label in self._labels.items():
            assumed = box.setting.read(project) == box.setting.default
            label.setText(box.setting.label.translated + " *" * assumed)

    def _set(self, setting: Setting, value: object) -> None:
        description = tr("Change “{setting}”", setting=setting.label.translated)
        self._document.edit(description, partial(setting.changed, value=value), merge=True)

    def _set_type(self) -> None:
        crew, cost = int(self.crew.number), self.cost.number or None

        def change(project: Project) -> Project:
            kinds = tuple(
                replace(kind, crew=crew, officer_cost=cost)
                if kind.name == self._type_name()
                else kind
                for kind in project.problem.unit_types
            )
            return with_unit_types(project, kinds, {kind.name: kind.name for kind in kinds})

        self._document.edit(tr("Change a crew or its cost"), change, merge=True)


class _TourChooser(QPushButton):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__(autoDefault=False)
        self._menu = QMenu(self)
        self._labels: dict[str, str] | None = None
        self._menu.triggered.connect(self._show)
        self._menu.triggered.connect(self.changed)
        self.setMenu(self._menu)

    @property
    def chosen(self) -> frozenset[str]:
        return frozenset(tick.data() for tick in self._menu.actions() if tick.isChecked())

    def offer(self, labels: dict[str, str]) -> None:
        """`labels` are by the names of the tours. Those that were ticked stay so."""
        if labels == self._labels:
            return
        chosen, self._labels = self.chosen, labels
        self._menu.clear()
        for name, label in labels.items():
            tick = self._menu.addAction(menu_text(label))
            tick.setData(name)
            tick.setCheckable(True)
            tick.setChecked(name in chosen)
        self.setEnabled(bool(labels))
        self._show()

    def _show(self) -> None:
        names = ", ".join(sorted(self.chosen)) or tr("None")
        short = self.fontMetrics().elidedText(names, Qt.TextElideMode.ElideRight, _BOX_PX)
        self.setText(menu_text(short))


def _hours_in(text: str) -> frozenset[int]:
    """From such as "7, 15:00 23"."""
    hours = []
    for part in re.findall(r"[^\s,;]+", text):
        if not (hour := re.fullmatch(r"([0-9]{1,2})(?:[:.h]?00)?", part)):
            raise InputError(
                tr("Tours start on the hour, and “{text}” is none. Write 7, 15, 23.", text=part)
            )
        hours.append(int(hour[1]))
    return frozenset(hours)


def _count_box(name: str, least: int, most: int, value: int, *, off: str = "") -> NumberBox:
    box = NumberBox(least, most)
    box.setAccessibleName(name)
    box.setSpecialValueText(off)
    box.setValue(value)
    return box


def _choices(name: str, *choices: str) -> ChoiceBox:
    box = ChoiceBox()
    box.setAccessibleName(name)
    box.addItems(choices)
    return box


def _rows(*rows: tuple[str, QWidget | QLayout]) -> QFormLayout:
    form = QFormLayout()
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for label, field in rows:
        form.addRow(label, field)
        if isinstance(field, QWidget):
            field.setAccessibleName(label)
    return form


def _line(label: QLabel, box: NumberBox) -> QLayout:
    box.setAccessibleName(box.accessibleName() or label.text())
    box.setFixedWidth(_BOX_PX)
    return hbox(label, box, grow=label)
