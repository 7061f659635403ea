"""The targets, as sentences whose numbers can be edited, each beside its result."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget

from patrolcube.gui.colours import tint, untint
from patrolcube.gui.document import Document
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.panels.sentence import Sentence
from patrolcube.gui.setting_boxes import NumberSettingBox, SettingBox
from patrolcube.gui.widgets import (
    embolden,
    hairline,
    hbox,
    plain_label,
    push_button,
    quiet_label,
    vbox,
)
from patrolcube.solver.evaluation import IN_TIME_SHARE
from patrolcube.solver.priority import PRIORITY_SETTINGS
from patrolcube.solver.problem import Targets
from patrolcube.solver.project import Project
from patrolcube.wording import of_targets
from patrolcube.wording.of_responses import priority_label, tells_responses
from patrolcube.wording.words import tr

TARGETS_PATH = "problem.targets."
_OFF_AT_PERCENT = {"reached": 0, "coverage": 0, "closeness": 0, "workload": 100}


class TargetsPanel(QWidget):
    def __init__(self, document: Document, fields: Mapping[str, SettingBox]) -> None:
        """`fields` are the boxes of the settings, by path."""
        super().__init__()
        boxes = {
            path.removeprefix(TARGETS_PATH): box
            for path, box in fields.items()
            if path.startswith(TARGETS_PATH) and isinstance(box, NumberSettingBox)
        }
        for box in boxes.values():
            box.setSpecialValueText("")  # "at least 0%" reads better in a sentence
            _fit_to(box, "00.0 min")
        self.priorities = PriorityTargets(document)
        layout = vbox(self.priorities, on=self)
        self.results = {name: _Result() for name in _sentences()}
        self._off: dict[str, QLabel] = {}
        for name, text in _sentences().items():
            sentence = Sentence(text, boxes)
            layout.addLayout(hbox(sentence, self.results[name], grow=sentence))
            self._off[name] = quiet_label(
                tr("At {share:g}%, this target is off.", share=_OFF_AT_PERCENT[name])
            )
            layout.addWidget(self._off[name])
            layout.addWidget(hairline())
        restore = tr("Bring back the default targets")
        self.restore = push_button(restore, lambda: document.edit(restore, _with_defaults_back))
        layout.addWidget(self.restore)
        document.changed.connect(self._show_what_is_off)
        layout.addWidget(
            quiet_label(tr("Beside each target is what the plan on the map achieves."))
        )
        layout.addStretch()

    def show_figures(self, figures: Figures | None) -> None:
        self.priorities.show_lines(
            of_targets.response_target_lines(figures.shown) if figures else {}
        )
        if figures is None:
            for result in self.results.values():
                result.clear()
            return
        shown = figures.shown
        lines = {
            "reached": of_targets.reached_line(shown),
            "coverage": of_targets.coverage_line(shown),
            "closeness": of_targets.closeness_line(shown),
            "workload": of_targets.workload_line(shown),
        }
        for name, line in lines.items():
            self.results[name].show_line(line)
        if not lines["closeness"].is_set:  # with no share of the time asked for, all would pass
            self.results["closeness"].clear()

    def _show_what_is_off(self, project: Project) -> None:
        targets = project.problem.targets
        self._off["coverage"].setVisible(not targets.coverage)
        self._off["closeness"].setVisible(not targets.beta)
        self.restore.setVisible(not (targets.coverage and targets.beta))


class PriorityTargets(QWidget):
    """A response target for each priority. It is hidden where the station tells no response."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.boxes: dict[str, NumberSettingBox] = {}
        self.results: dict[str, _Result] = {}
        self._rows: list[QWidget] = []
        self._list = vbox()
        share = 100 * IN_TIME_SHARE
        lead = plain_label(tr("{share:g}% of calls must have a unit there within:", share=share))
        vbox(lead, self._list, hairline(), on=self, tight=True)
        self.hide()
        document.changed.connect(self._show)

    def show_lines(self, lines: Mapping[str, of_targets.TargetLine]) -> None:
        """`lines` are by the name of the priority."""
        for name, result in self.results.items():
            if name in lines:
                result.show_line(lines[name])
            else:
                result.clear()

    def _show(self, project: Project) -> None:
        service = project.problem.service
        self.setVisible(tells_responses(project.problem))
        if (names := [kind.name for kind in service.kinds]) != list(self.boxes):
            for row in self._rows:
                row.hide()
                row.deleteLater()
            self.boxes = {name: NumberSettingBox(PRIORITY_SETTINGS["target_min"]) for name in names}
            self.results = {name: _Result() for name in names}
            self._rows = [self._add_row(name) for name in names]
        for kind in service.kinds:
            self.boxes[kind.name].show_value(kind.target_min)

    def _add_row(self, name: str) -> QWidget:
        row, label, box = QWidget(), plain_label(priority_label(name)), self.boxes[name]
        box.setAccessibleName(f"{label.text()} {box.accessibleName()}")
        _fit_to(box, f"{box.specialValueText()} ")
        box.edited.connect(partial(self._set, name))
        hbox(label, box, self.results[name], on=row, grow=label, tight=True)
        self._list.addWidget(row)
        return row

    def _set(self, name: str, target_min: float) -> None:
        def with_target(project: Project) -> Project:
            service = project.problem.service.with_target(name, target_min)
            return project.edited(problem=replace(project.problem, service=service))

        setting = self.boxes[name].accessibleName()
        self._document.edit(tr("Change “{setting}”", setting=setting), with_target, merge=True)


class _Result(QLabel):
    """What the plan achieves, with a tick or a cross if the target is set."""

    def __init__(self) -> None:
        super().__init__(alignment=Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        embolden(self)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("✔ 100.0% "))

    def show_line(self, line: of_targets.TargetLine) -> None:
        self.setText(line.marked_value if line.is_set else line.value)
        if line.is_set:
            tint(self, line.met)
        else:
            untint(self)


def _fit_to(box: NumberSettingBox, text: str) -> None:
    box.setFixedWidth(box.fontMetrics().horizontalAdvance(text) + 24)


def _with_defaults_back(project: Project) -> Project:
    own, default = project.problem.targets, Targets()
    targets = replace(own, coverage=own.coverage or default.coverage, beta=own.beta or default.beta)
    return project.edited(problem=replace(project.problem, targets=targets))


def _sentences() -> dict[str, str]:
    """By the name of the result that stands beside each. The braces are left for the boxes."""
    return {
        "reached": tr(
            "A unit should reach a call within {time}. At least {share} of calls must be reached "
            "in that time.",
            time="{t_max_min}",
            share="{reached}",
        ),
        "coverage": tr(
            "A street is well covered if it has a free unit within the target time, "
            "{often} of the time. At least {share} of calls must come from such streets.",
            often="{alpha}",
            share="{coverage}",
        ),
        "closeness": tr(
            "Every corner in town must have a free unit within twice the target time, "
            "{often} of the time.",
            often="{beta}",
        ),
        "workload": tr(
            "No unit may spend more than {share} of its time on calls.", share="{max_busy}"
        ),
    }
