"""Asks how to read a street file's columns."""

from collections import Counter
from functools import partial

import numpy as np
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QWidget,
)

from patrolcube.gui.widgets import quiet_label
from patrolcube.io.streets.columns import Columns, StreetColumns, role_labels
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

_EXAMPLES = 5
_ENCODINGS = {
    "UTF-8": "utf-8",
    "Windows-1252": "cp1252",
    "DOS 850": "cp850",
    "DOS 860": "cp860",
    "DOS 437": "cp437",
    "Mac Roman": "mac_roman",
}
_FAR_FROM_ORIGIN_M = 100_000


class StreetColumnsDialog(QDialog):
    def __init__(self, columns: Columns, guess: StreetColumns, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("The street file's columns"))
        self.setMinimumWidth(520)
        self._columns = columns
        self.boxes = {role: QComboBox() for role in role_labels()}
        form = QFormLayout(self)
        for role, label in role_labels().items():
            box, examples = self.boxes[role], quiet_label()
            box.addItem(tr("(none)"), "")
            for heading in columns:
                box.addItem(heading, heading)
            box.currentIndexChanged.connect(partial(self._show_examples, box, examples))
            box.setCurrentIndex(box.findData(getattr(guess, role)))
            form.addRow(label, box)
            form.addRow("", examples)
        self.mph = QCheckBox(tr("Speeds with no unit are in miles an hour"))
        self.mph.setChecked(bool(guess.mph))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("Read the file again"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(self.mph)
        self.encoding = _encoding_box(guess.encoding)
        form.addRow(tr("If accents look wrong"), self.encoding)
        form.addRow(
            quiet_label(tr("Reading again starts a new project, as the corners may change."))
        )
        form.addRow(buttons)

    def chosen(self) -> StreetColumns:
        headings = {role: box.currentData() for role, box in self.boxes.items()}
        return StreetColumns(
            **headings, mph=self.mph.isChecked(), encoding=self.encoding.currentData()
        )

    def _show_examples(self, box: QComboBox, label: QLabel, _: int) -> None:
        cells = Counter(filter(None, self._columns.get(box.currentData(), ())))
        label.setText(" · ".join(cell[:24] for cell, _ in cells.most_common(_EXAMPLES)))


def _encoding_box(chosen: str | None) -> QComboBox:
    box = QComboBox()
    box.addItem(tr("Let PatrolCube choose the encoding"), None)
    for label, encoding in _ENCODINGS.items():
        box.addItem(label, encoding)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    return box


def looks_projected(network: Network) -> bool:
    """Whether a network with no coordinate system has numbers as large as a projection's."""
    return network.crs is None and np.abs(network.node_xy).max() > _FAR_FROM_ORIGIN_M
