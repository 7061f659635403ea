"""The one page for how a station works: priorities, delays, backups and other duties."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QCheckBox, QFormLayout, QLabel, QWidget

from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import EditDialog
from patrolcube.gui.setting_boxes import ChoiceSettingBox, NumberSettingBox
from patrolcube.gui.station.fit_dialog import FitDialog
from patrolcube.gui.station.rules_table import COLUMN_PX, RulesTable
from patrolcube.gui.widgets import (
    hbox,
    ok_or_cancel,
    plain_label,
    plain_tooltip,
    push_button,
    quiet_label,
    scrolling,
    strong_label,
    vbox,
)
from patrolcube.io.durations import read_on_scene_times
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.service import Spread
from patrolcube.solver.settings import Group
from patrolcube.solver.starting_points import StartingPoint
from patrolcube.wording.of_fits import basis_line
from patrolcube.wording.words import tr


class HowWeWorkDialog(EditDialog):
    """Works on its own copy of the project, so that Cancel loses nothing."""

    def __init__(self, project: Project, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("How we work"))
        self._project = project
        self.starts = {
            start: push_button(start.label, partial(self._start_from, start))
            for start in StartingPoint
        }
        self.fit = push_button(tr("Fit to the call log…"), self._fit)
        self.fit.setEnabled(bool(project.calls and project.calls.is_timed))
        self.basis = plain_label()
        self.rules = RulesTable([kind.name for kind in project.problem.unit_types])
        for_all = [setting for setting in SETTINGS.values() if setting.group == Group.STATION]
        self.for_all = {setting.path: NumberSettingBox(setting) for setting in for_all}
        self.spread = ChoiceSettingBox(SETTINGS["problem.service.spread"])
        self.variation = NumberSettingBox(SETTINGS["problem.service.variation"])
        self.variation.setPrefix("± ")
        for box in (*self.for_all.values(), self.variation):
            box.edited.connect(partial(self._set, box))
        self.load = push_button(tr("Load a table…"), self._load)
        self.use_mean, self.note = QCheckBox(), quiet_label()
        self.spread.currentIndexChanged.connect(self._show_spread)
        self._arrange()
        self._adopt(project)

    def edited(self) -> Project:
        problem, spread = self._project.problem, self.spread.choice
        service = replace(
            problem.service, priorities=self.rules.read(), spread=spread, records=self._records
        )
        if spread == Spread.RECORDS and self.use_mean.isChecked():
            problem = replace(problem, on_scene_min=self._recorded_mean_min())
        return self._project.edited(problem=replace(problem, service=service))

    def _arrange(self) -> None:
        for start, button in self.starts.items():
            button.setToolTip(plain_tooltip(start.description))
        starts = hbox(
            plain_label(tr("With no log, start from:"), wrap=False), *self.starts.values()
        )
        starts.addStretch()
        starts.addWidget(self.fit)
        form = QFormLayout(verticalSpacing=3)
        for box in self.for_all.values():
            box.setFixedWidth(COLUMN_PX)
            form.addRow(self._row_title(box), box)
        spread = hbox(self.spread, self.variation, self.load)
        spread.addStretch()
        form.addRow(self._row_title(self.spread), spread)
        form.addRow("", vbox(self.note, self.use_mean))
        body = QWidget()
        sections = vbox(strong_label(Group.PRIORITY.title), self.rules, on=body, tight=True)
        sections.addSpacing(8)
        sections.addLayout(vbox(strong_label(tr("For all calls")), form))
        sections.addStretch()
        page = scrolling(body, sideways=True)
        vbox(starts, self.basis, page, ok_or_cancel(self), on=self, grow=page)
        self.resize(820, 650)

    def _row_title(self, box: QWidget) -> QLabel:
        """As wide as those of the table above, so that the boxes line up."""
        title = plain_label(box.accessibleName(), wrap=False)
        title.setMinimumWidth(self.rules.titles_px)
        title.setToolTip(box.toolTip())
        return title

    def _adopt(self, project: Project) -> None:
        self._project, service = project, project.problem.service
        self._records = service.records
        self.basis.setText(basis_line(service))
        self.rules.show_service(service)
        self.spread.show_value(service.spread)
        for box in (*self.for_all.values(), self.variation):
            box.show_value(box.setting.read(project))
        self._show_spread()

    def _set(self, box: NumberSettingBox, value: float) -> None:
        self._project = box.setting.changed(self._project, value)

    def _start_from(self, start: StartingPoint) -> None:
        if project := self._checked():
            service = start.applied_to(project.problem.service)
            self._adopt(project.edited(problem=replace(project.problem, service=service)))

    def _fit(self) -> None:
        if (project := self._checked()) and (fitted := FitDialog.ask(project, self)):
            self._adopt(fitted)

    def _checked(self) -> Project | None:
        try:
            return self.edited()
        except InputError as error:
            dialogs.warn(self, str(error))
            return None

    def _recorded_mean_min(self) -> float:
        return round(float(self._records.minutes.mean()), 2) if self._records else 0.0

    def _load(self) -> None:
        if not (path := dialogs.table_to_open(self, tr("Load times on scene"))):
            return
        try:
            self._records, warnings = read_on_scene_times(path)
        except InputError as error:
            dialogs.warn(self, str(error))
            return
        self.use_mean.setChecked(True)
        self._show_spread()
        if warnings:
            dialogs.inform(self, "\n".join(warnings))

    def _show_spread(self) -> None:
        from_records = self.spread.choice == Spread.RECORDS
        self.variation.setVisible(self.spread.choice == Spread.LOGNORMAL)
        self.load.setVisible(from_records)
        is_news = self._recorded_mean_min() not in (0, round(self._project.problem.on_scene_min, 2))
        self.use_mean.setVisible(from_records and is_news)
        self.use_mean.setText(
            tr("Use their mean, {min:g} min, as the time on scene", min=self._recorded_mean_min())
        )
        self.note.setVisible(from_records)
        if self._records:
            note = tr(
                "Records loaded: {n:,}. They are scaled to the mean time on scene.",
                n=len(self._records.minutes),
            )
            self.note.setText(note)
        else:
            self.note.setText(tr("Load a table with the minutes on scene of each past call."))
