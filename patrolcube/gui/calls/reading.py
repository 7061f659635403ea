"""The choices that say how a log is read: its columns, places, dates and text."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from patrolcube.gui.setting_boxes import ChoiceBox
from patrolcube.gui.widgets import distance_box, hbox, push_button, strong_label
from patrolcube.io.calls.reading.columns import column_labels
from patrolcube.io.calls.times.zone_database import zone_names, zones_near
from patrolcube.io.projection import centre_of
from patrolcube.solver.call_options import CallOptions
from patrolcube.wording.words import tr

_ENCODINGS = ("utf-8", "utf-16", "cp1252", "cp850", "mac_roman", "cp1250", "cp1251", "cp1256")


class ReadingForm(QWidget):
    changed = Signal()

    def __init__(self, plane: str | None) -> None:
        """`plane` is the town's coordinate system. The time zones near it are listed first."""
        super().__init__()
        self.columns = {role: _choice_box({}) for role in column_labels()}
        self.day_first = _choice_box(
            {tr("Day first (31/12)"): True, tr("Month first (12/31)"): False}
        )
        near = zones_near(*centre_of(plane)) if plane else []
        self.time_zone = _choice_box({zone: zone for zone in (*near, *zone_names())})
        self.encoding = _choice_box({name: name for name in _ENCODINGS})
        self.crs = QLineEdit(placeholderText=tr("Detect it, or e.g. EPSG:31983"))
        self.distance = distance_box(100_000)
        self.distance.show_value(CallOptions().max_distance_m)
        form = QFormLayout(self)
        form.setVerticalSpacing(4)
        form.addRow(tr("Order in dates"), self.day_first)
        form.addRow(tr("The station's time zone"), self.time_zone)
        form.addRow(tr("Coordinate system"), self.crs)
        form.addRow(tr("Farthest from a corner"), self.distance)
        form.addRow(tr("Text encoding"), self.encoding)
        heading = strong_label(tr("Which column holds what"))
        heading.setContentsMargins(0, 8, 0, 0)
        form.addRow(heading)
        for role, label in column_labels().items():
            form.addRow(label, self.columns[role])
        for box in (*self.columns.values(), self.day_first, self.time_zone):
            box.activated.connect(self.changed)
        self.crs.editingFinished.connect(self._follow_crs)
        self.distance.valueChanged.connect(self.changed)

    def offer(self, headings: Iterable[str], options: CallOptions) -> None:
        choices = {tr("(none)"): "", **{heading: heading for heading in headings}}
        for role, box in self.columns.items():
            _fill(box, choices)
            _choose(box, options.columns.get(role))
        _choose(self.day_first, options.day_first)
        _choose(self.time_zone, options.time_zone)
        self.crs.setText(options.crs or "")
        self.distance.show_value(options.max_distance_m)

    def show_conclusions(self, found: CallOptions) -> None:
        """Each box that is left to the importer says what the importer chose."""
        chosen = {box: found.columns.get(role) for role, box in self.columns.items()}
        for box, choice in (chosen | {self.time_zone: found.time_zone}).items():
            missing = tr("(not found)") if box in chosen else tr("Detect it")
            said = tr("{choice} (found)", choice=choice) if choice else missing
            box.setItemText(0, said if box.currentIndex() == 0 else tr("Detect it"))

    def read(self, others: CallOptions) -> CallOptions:
        """`others` holds the choices that are made elsewhere."""
        corrected = {role: box for role, box in self.columns.items() if box.currentIndex() > 0}
        return replace(
            others,
            columns={role: box.currentData() for role, box in corrected.items()},
            crs=self.crs.text().strip() or None,
            day_first=self.day_first.currentData(),
            time_zone=self.time_zone.currentData(),
            encoding=self.encoding.currentData(),
            max_distance_m=self.distance.number,
        )

    def set_day_first(self, day_first: bool) -> None:
        _choose(self.day_first, day_first)
        self.changed.emit()

    def set_columns(self, headings: Mapping[str, str]) -> None:
        for role, heading in headings.items():
            _choose(self.columns[role], heading)
        self.changed.emit()

    def set_encoding(self, encoding: str | None) -> None:
        _choose(self.encoding, encoding)

    def _follow_crs(self) -> None:
        if self.crs.isModified():
            self.crs.setModified(False)
            self.changed.emit()


class DateQuestion(QWidget):
    answered = Signal(bool)
    """Whether the day comes first."""

    def __init__(self) -> None:
        super().__init__()
        self.hide()
        self.day_first = push_button(tr("The day (31/12)"), lambda: self.answered.emit(True))
        self.month_first = push_button(tr("The month (12/31)"), lambda: self.answered.emit(False))
        hbox(self.day_first, self.month_first, on=self, tight=True)


def _choice_box(choices: Mapping[str, object]) -> QComboBox:
    """Narrow, since a long heading must not widen the form."""
    box = ChoiceBox(minimumContentsLength=12)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    _fill(box, choices)
    return box


def _fill(box: QComboBox, choices: Mapping[str, object]) -> None:
    box.clear()
    box.addItem(tr("Detect it"), None)
    for label, choice in choices.items():
        box.addItem(label, choice)


def _choose(box: QComboBox, choice: object) -> None:
    if choice is not None and box.findData(choice) < 0:
        box.addItem(str(choice), choice)
    box.setCurrentIndex(0 if choice is None else box.findData(choice))
