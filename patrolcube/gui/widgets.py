"""Small widgets and layouts that several panels share."""

import html
import math
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from PySide6.QtCore import (
    QModelIndex,
    QPersistentModelIndex,
    QSignalBlocker,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QFontMetrics, QPalette, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from patrolcube.gui.colours import hush
from patrolcube.wording.words import METRES_PER_FOOT, in_miles, tr

_Box = TypeVar("_Box", bound=QBoxLayout)
_CELL_PADDING = QSize(8, 4)
_NARROWEST_FIGURES_PX = 88


def plain_label(text: str = "", *, wrap: bool = True, scale: float = 1.0) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    font = label.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    label.setFont(font)
    return label


def quiet_label(text: str = "") -> QLabel:
    label = plain_label(text, scale=0.9)
    hush(label)
    return label


def strong_label(text: str = "", *, scale: float = 1.0) -> QLabel:
    label = plain_label(text, scale=scale)
    embolden(label)
    return label


def embolden(widget: QWidget, bold: bool = True) -> None:
    font = widget.font()
    font.setBold(bold)
    widget.setFont(font)


def hairline() -> QFrame:
    line = QFrame(frameShape=QFrame.Shape.HLine)
    line.setForegroundRole(QPalette.ColorRole.Mid)
    line.setFixedHeight(1)
    return line


def plain_tooltip(text: str) -> str:
    """Escape text for a tooltip, since tooltips have no plain-text mode."""
    return f"<p>{html.escape(text)}</p>"


def menu_text(text: str) -> str:
    """Escape &, which a menu would take for the mark of a shortcut."""
    return text.replace("&", "&&")


def ok_or_cancel(dialog: QDialog) -> QDialogButtonBox:
    standard = QDialogButtonBox.StandardButton
    buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def close_box(dialog: QDialog) -> QDialogButtonBox:
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.rejected.connect(dialog.reject)
    return buttons


def push_button(text: str, on_click: Callable[[], object]) -> QPushButton:
    """A button that Enter, typed elsewhere in its dialog, does not press."""
    button = QPushButton(text, autoDefault=False)
    button.clicked.connect(on_click)
    return button


def scrolling(widget: QWidget, *, sideways: bool = False) -> QScrollArea:
    """Wrap a widget in a frameless area that scrolls up and down, and `sideways` if need be."""
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    if not sideways:
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(widget)
    return area


class _Padded(QStyledItemDelegate):
    def sizeHint(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        return super().sizeHint(option, index) + _CELL_PADDING


class _Wrapped(QStyledItemDelegate):
    def __init__(self, table: QTreeWidget) -> None:
        super().__init__(table)
        self._table = table

    def sizeHint(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        metrics = QFontMetrics(index.data(Qt.ItemDataRole.FontRole) or self._table.font())
        width = self._table.columnWidth(index.column()) - _CELL_PADDING.width()
        text = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, index.data() or "")
        return QSize(0, text.height() + _CELL_PADDING.height())


class FlatTable(QTreeWidget):
    """Striped rows, in columns as wide as their contents. Screen readers speak the title."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.setAccessibleName(title)
        self.setRootIsDecorated(False)
        self.setAlternatingRowColors(True)
        self.setHeaderLabel("")
        self.setItemDelegate(_Padded(self))
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def show_rows(self, cells: Sequence[Sequence[str]], *, selectable: bool = False) -> None:
        """The first row is the heads. Labels are at the left, and figures at the right."""
        heads, *rows = cells
        self.clear()
        self.setColumnCount(len(heads))
        self.setHeaderLabels(heads)
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(_NARROWEST_FIGURES_PX)
        modes = self.SelectionMode
        self.setSelectionMode(modes.SingleSelection if selectable else modes.NoSelection)
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        for row in (self.headerItem(), *(QTreeWidgetItem(self, list(texts)) for texts in rows)):
            for column in range(1, len(heads)):
                row.setTextAlignment(column, right)

    def wrap_columns(self, *columns: int) -> None:
        """These share the spare width, and each row grows until their text is whole."""
        self.setWordWrap(True)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.header().setStretchLastSection(False)
        self.header().sectionResized.connect(lambda: self.scheduleDelayedItemsLayout())
        for column in columns:
            self.setItemDelegateForColumn(column, _Wrapped(self))
            self.header().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)


def vbox(
    *items: QWidget | QLayout, on: QWidget | None = None, grow: object = None, tight: bool = False
) -> QVBoxLayout:
    """Lay items out downwards `on` a widget. `grow` takes the spare room; `tight` has no margin."""
    return _fill(QVBoxLayout(on) if on else QVBoxLayout(), items, grow, tight)


def hbox(
    *items: QWidget | QLayout, on: QWidget | None = None, grow: object = None, tight: bool = False
) -> QHBoxLayout:
    """Like `vbox`, from left to right."""
    return _fill(QHBoxLayout(on) if on else QHBoxLayout(), items, grow, tight)


def _fill(layout: _Box, items: Iterable[QWidget | QLayout], grow: object, tight: bool) -> _Box:
    if tight:
        layout.setContentsMargins(0, 0, 0, 0)
    for item in items:
        if isinstance(item, QLayout):
            layout.addLayout(item, stretch=item is grow)
        else:
            layout.addWidget(item, stretch=item is grow)
    return layout


class NumberBox(QDoubleSpinBox):
    """Reports a number when typing ends, and is not spun by a passing wheel."""

    def __init__(
        self, low: float, high: float, *, decimals: int = 0, shown_per_unit: float = 1
    ) -> None:
        super().__init__()
        self._shown_per_unit = shown_per_unit
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setKeyboardTracking(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)

    @property
    def number(self) -> float:
        """A whole number where the box has no decimals; a share where it shows per cent."""
        return round(self.value() / self._shown_per_unit, 9 if self.decimals() else None)

    def show_value(self, value: float) -> None:
        with QSignalBlocker(self):
            self.setValue(value * self._shown_per_unit)

    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        return text.rstrip("0").rstrip(self.locale().decimalPoint()) if self.decimals() else text

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


def distance_box(most_m: float) -> NumberBox:
    """A box that shows metres or feet. Its `number` is always in whole metres."""
    per_metre = 1 / METRES_PER_FOOT if in_miles() else 1
    box = NumberBox(0, math.floor(most_m * per_metre), shown_per_unit=per_metre)
    box.setSuffix(tr(" ft") if in_miles() else tr(" m"))
    return box


class Notice(QFrame):
    """A strip for a message that does not stop the work, with optional Apply and Details."""

    told = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.AlternateBase)
        self.setAutoFillBackground(True)
        self.label = plain_label()
        self.button = push_button(tr("Apply"), lambda: self._apply and self._apply())
        self._apply: Callable[[], None] | None = None
        self.details = push_button(tr("Details…"), lambda: self._explain and self._explain())
        self._explain: Callable[[], None] | None = None
        close = QToolButton(autoRaise=True)
        close.setText(tr("Close"))
        close.clicked.connect(self.hide)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 4, 4, 4)
        layout.addWidget(self.label, 1)
        layout.addWidget(self.button, alignment=Qt.AlignmentFlag.AlignTop)
        layout.addWidget(self.details, alignment=Qt.AlignmentFlag.AlignTop)
        layout.addWidget(close, alignment=Qt.AlignmentFlag.AlignTop)
        self.hide()

    def tell(
        self,
        text: str,
        *,
        apply: Callable[[], None] | None = None,
        apply_label: str = "",
        explain: Callable[[], None] | None = None,
    ) -> None:
        self._apply, self._explain = apply, explain
        self.details.setVisible(explain is not None)
        self.button.setText(menu_text(apply_label) or tr("Apply"))
        self.button.setVisible(apply is not None)
        self.label.setText(text)
        self.setVisible(bool(text))
        self.told.emit(text)
