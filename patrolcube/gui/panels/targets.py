"""The targets, as sentences whose numbers can be edited, each beside its result."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from patrolcube import wording
from patrolcube.gui.colours import tint, untint
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.panels.sentence import Sentence
from patrolcube.gui.setting_boxes import NumberSettingBox, SettingBox
from patrolcube.gui.widgets import hairline, hbox, quiet_label, strong_label, vbox
from patrolcube.words import tr

TARGETS_PATH = "problem.targets."
_OFF_AT_PERCENT = {"reached": 0, "workload": 100}


class TargetsPanel(QWidget):
    def __init__(self, fields: Mapping[str, SettingBox]) -> None:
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
        for name, text in _sentences().items():
            result = self.results[name]
            result.setWordWrap(False)
            result.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            result.setFixedWidth(result.fontMetrics().horizontalAdvance("✔ 100.0% "))
            sentence = Sentence(text, boxes)
            layout.addLayout(hbox(sentence, result, grow=sentence))
            if name in _OFF_AT_PERCENT:
                off = tr("At {share:g}%, this target is off.", share=_OFF_AT_PERCENT[name])
                layout.addWidget(quiet_label(off))
            layout.addWidget(hairline())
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
        coverage, closeness, *_ = wording.target_lines(shown)
        lines = {
            "reached": wording.reached_line(shown),
            "coverage": coverage,
            "closeness": closeness,
            "workload": wording.workload_line(shown),
        }
        targets = shown.problem.targets
        is_off = {"reached": targets.reached == 0, "workload": targets.max_busy == 1}
        for name, line in lines.items():
            result = self.results[name]
            if is_off.get(name):
                result.setText(line.value)
                untint(result)
            else:
                result.setText(f"{'✔' if line.met else '✘'} {line.value}")
                tint(result, line.met)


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
            "A corner is dependably served if it has a free unit within the target time, "
            "{often} of the time. At least {share} of calls must come from such corners.",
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
