"""The targets, as sentences whose numbers can be edited, each beside its result."""

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget

from patrolcube.gui.colours import tint, untint
from patrolcube.gui.document import Document
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.panels.sentence import Sentence
from patrolcube.gui.setting_boxes import NumberSettingBox, SettingBox
from patrolcube.gui.widgets import hairline, hbox, push_button, quiet_label, strong_label, vbox
from patrolcube.solver.problem import Targets
from patrolcube.solver.project import Project
from patrolcube.wording import of_targets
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
            box.setFixedWidth(box.fontMetrics().horizontalAdvance("00.0 min") + 24)
        layout = vbox(on=self)
        self.results = {name: strong_label() for name in _sentences()}
        self._off: dict[str, QLabel] = {}
        for name, text in _sentences().items():
            result = self.results[name]
            result.setWordWrap(False)
            result.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            result.setFixedWidth(result.fontMetrics().horizontalAdvance("✔ 100.0% "))
            sentence = Sentence(text, boxes)
            layout.addLayout(hbox(sentence, result, grow=sentence))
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
            result = self.results[name]
            if line.is_set:
                result.setText(f"{'✔' if line.met else '✘'} {line.value}")
                tint(result, line.met)
            else:  # with no share of the time asked for, every corner would pass for close
                result.setText("" if name == "closeness" else line.value)
                untint(result)

    def _show_what_is_off(self, project: Project) -> None:
        targets = project.problem.targets
        self._off["coverage"].setVisible(not targets.coverage)
        self._off["closeness"].setVisible(not targets.beta)
        self.restore.setVisible(not (targets.coverage and targets.beta))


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
