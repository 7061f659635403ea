"""The dialog for priorities, and for how time on scene varies."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QWidget

from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import EditDialog
from patrolcube.gui.document import Document
from patrolcube.gui.panels.priorities import PriorityTable
from patrolcube.gui.setting_boxes import ChoiceSettingBox, NumberSettingBox
from patrolcube.gui.widgets import (
    hbox,
    ok_or_cancel,
    push_button,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.io.durations import read_on_scene_times
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.service import Spread
from patrolcube.words import tr


def edit_service(document: Document, parent: QWidget) -> None:
    ServiceDialog(document.project, parent).edit(document, tr("Change priorities and spread"))


class ServiceDialog(EditDialog):
    def __init__(self, project: Project, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        service = project.problem.service
        self._project, self._records = project, service.records
        self.spread = ChoiceSettingBox(SETTINGS["problem.service.spread"])
        self.spread.show_value(service.spread)
        self.variation = NumberSettingBox(SETTINGS["problem.service.variation"])
        self.variation.show_value(service.variation)
        self.variation.setPrefix("± ")
        self.load = push_button(tr("Load a table…"), self._load)
        self.use_mean, self.note = QCheckBox(), quiet_label()
        self.priorities = PriorityTable(service.priorities)
        self.spread.currentIndexChanged.connect(self._show)
        self.setWindowTitle(tr("Priorities and spread"))
        self._arrange()
        self._show()

    def edited(self) -> Project:
        problem, spread = self._project.problem, self.spread.choice
        service = replace(
            problem.service,
            priorities=self.priorities.read(),
            spread=spread,
            variation=self.variation.number,
            records=self._records,
        )
        if spread == Spread.RECORDS and self.use_mean.isChecked():
            problem = replace(problem, on_scene_min=self._recorded_mean_min())
        return replace(self._project, problem=replace(problem, service=service))

    def _arrange(self) -> None:
        buttons = ok_or_cancel(self)
        row = hbox(self.spread, self.variation, self.load, grow=self.spread)
        layout = vbox(strong_label(tr("Time on scene")), row, self.note, self.use_mean, on=self)
        layout.addSpacing(8)
        layout.addWidget(strong_label(tr("Priorities, the most urgent first")))
        layout.addWidget(self.priorities, 1)
        layout.addWidget(buttons)
        self.resize(520, 440)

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
        self._show()
        if warnings:
            dialogs.inform(self, "\n".join(warnings))

    def _show(self) -> None:
        from_records = self.spread.choice == Spread.RECORDS
        self.variation.setVisible(self.spread.choice == Spread.LOGNORMAL)
        self.load.setVisible(from_records)
        self.use_mean.setVisible(from_records and self._records is not None)
        self.use_mean.setText(
            tr("Use their mean, {min:g} min, as the time on scene", min=self._recorded_mean_min())
        )
        if not from_records:
            self.note.setText(tr("The mean stays as it is set in the main window."))
        elif self._records:
            note = tr(
                "Records loaded: {n:,}. They are scaled to the mean time on scene.",
                n=len(self._records.minutes),
            )
            self.note.setText(note)
        else:
            self.note.setText(tr("Load a table with the minutes on scene of each past call."))
