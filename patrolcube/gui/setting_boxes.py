"""The widget that edits a setting, made from its description."""

from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox

from patrolcube.gui.widgets import NumberBox, plain_tooltip
from patrolcube.solver.settings import Measure, Setting
from patrolcube.wording.words import tr

_DECIMALS = {Measure.WHOLE: 0, Measure.SHARE: 1}
_LARGEST_EXACT = 2**53
"""A spin box holds a float."""


class NumberSettingBox(NumberBox):
    edited = Signal(object)

    def __init__(self, setting: Setting) -> None:
        assert setting.limits, "a number has a range"
        scale = 100 if setting.measure == Measure.SHARE else 1
        low, high = (min(scale * limit, _LARGEST_EXACT) for limit in setting.limits)
        super().__init__(
            low, high, decimals=_DECIMALS.get(setting.measure, 2), shown_per_unit=scale
        )
        _describe(self, setting)
        self.setting = setting
        self.setSingleStep(0.05 if high < 10 else 1)
        self.setSuffix({Measure.SHARE: "%", Measure.MINUTES: tr(" min")}.get(setting.measure, ""))
        self.setSpecialValueText(setting.off.translated if setting.off else "")
        self.valueChanged.connect(lambda: self.edited.emit(self.number))


class ChoiceBox(QComboBox):
    """Is not turned by a wheel that is scrolling the page."""

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class ChoiceSettingBox(ChoiceBox):
    edited = Signal(object)

    def __init__(self, setting: Setting) -> None:
        super().__init__()
        _describe(self, setting)
        self.setting, self._values = setting, list(setting.choices)
        self.addItems([label.translated for label in setting.choices.values()])
        self.activated.connect(lambda index: self.edited.emit(self._values[index]))

    @property
    def choice(self) -> Any:
        return self._values[self.currentIndex()]

    def show_value(self, value: Any) -> None:
        """A value that is none of the choices, as the command line may set, is shown as it is."""
        self.setPlaceholderText(self.setting.in_words(value))
        self.setCurrentIndex(self._values.index(value) if value in self._values else -1)


SettingBox = NumberSettingBox | ChoiceSettingBox


def box_for(setting: Setting) -> SettingBox:
    """The widget that edits a setting: a list of its choices, or a number box."""
    return ChoiceSettingBox(setting) if setting.choices else NumberSettingBox(setting)


def _describe(box: SettingBox, setting: Setting) -> None:
    box.setAccessibleName(setting.label.translated)
    box.setToolTip(plain_tooltip(setting.help.translated))
