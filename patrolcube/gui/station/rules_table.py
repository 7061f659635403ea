"""The table of priorities: a column for each, and a row for each rule."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLineEdit, QMenu, QPushButton, QWidget

from patrolcube.errors import InputError
from patrolcube.gui.panels.priorities import ROUNDING_PERCENT, check_names_and_shares, share_box
from patrolcube.gui.setting_boxes import NumberSettingBox
from patrolcube.gui.widgets import menu_text, plain_label, plain_tooltip, push_button
from patrolcube.solver.priority import PRIORITY_SETTINGS, Priority
from patrolcube.solver.service import MAX_PRIORITIES, Service
from patrolcube.solver.units import type_label
from patrolcube.wording.words import tr

COLUMN_PX = 140
_RULES = {field: rule for field, rule in PRIORITY_SETTINGS.items() if field != "target_min"}
"""A priority's target is set with the other targets."""


class RulesTable(QWidget):
    def __init__(self, type_names: list[str]) -> None:
        super().__init__()
        self._type_names = type_names
        self.columns: list[PriorityColumn] = []
        self.add = push_button(tr("Add a priority"), self._add)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnStretch(MAX_PRIORITIES + 1, 1)
        titles = [plain_label(title, wrap=False) for title in _row_titles()]
        self.titles_px = max(title.sizeHint().width() for title in titles)
        for row, title in enumerate(titles):
            self._grid.addWidget(title, row, 0)
        self._grid.addWidget(self.add, len(_row_titles()), 0, Qt.AlignmentFlag.AlignLeft)

    def show_service(self, service: Service) -> None:
        for column in self.columns[:]:
            self._remove(column)
        for kind, share in zip(service.kinds, service.shares, strict=True):
            self._append(kind, float(share))

    def read(self) -> tuple[Priority, ...]:
        """Empty where a lone priority has neither a name nor a rule."""
        kinds = [column.read() for column in self.columns]
        if len(kinds) == 1:
            return () if kinds[0].is_plain and not kinds[0].name else (kinds[0],)
        shares = [column.share.value() for column in self.columns]
        check_names_and_shares([(k.name, share) for k, share in zip(kinds, shares, strict=True)])
        if any(column.share_changed for column in self.columns):
            return tuple(replace(k, weight=share) for k, share in zip(kinds, shares, strict=True))
        return tuple(kinds)

    def _add(self) -> None:
        """The new priority takes the calls that are left over or, if none are, half the last's."""
        last = self.columns[-1]
        if sum(column.share.value() for column in self.columns) >= 100 - ROUNDING_PERCENT:
            last.share.setValue(last.share.value() / 2)
        last.name.setText(last.name.text() or tr("Priority {n}", n=len(self.columns)))
        left = 100 - sum(column.share.value() for column in self.columns)
        self._append(Priority(tr("Priority {n}", n=len(self.columns) + 1), 1), 0)
        self.columns[-1].share.setValue(left)

    def _append(self, kind: Priority, share: float) -> None:
        column = PriorityColumn(kind, share, self._type_names)
        column.remove.clicked.connect(lambda: self._remove(column))
        self.columns.append(column)
        self._lay_out()

    def _remove(self, column: "PriorityColumn") -> None:
        self.columns.remove(column)
        for widget in column.widgets:
            self._grid.removeWidget(widget)
            widget.hide()
            widget.deleteLater()
        self._lay_out()

    def _lay_out(self) -> None:
        for place, column in enumerate(self.columns, 1):
            column.remove.setEnabled(len(self.columns) > 1)
            for row, widget in enumerate(column.widgets):
                self._grid.addWidget(widget, row, place)
        self.add.setEnabled(len(self.columns) < MAX_PRIORITIES)
        # Tab would else visit a new column last of all, after the dialog's buttons.
        boxes = [widget for column in self.columns for widget in column.widgets]
        for first, second in pairwise([self.add, *boxes]):
            self.setTabOrder(first, second)


class PriorityColumn:
    """The widgets of one priority. A value that is not touched is not rounded."""

    def __init__(self, kind: Priority, share: float, type_names: list[str]) -> None:
        self._kind = kind
        self._edits: dict[str, Any] = {}
        self.name = QLineEdit(kind.name, placeholderText=tr("All calls"), maxLength=40)
        self.share = share_box(100 * share)
        self._share_shown = self.share.value() if share else None
        self.units = QLineEdit(
            " / ".join(tr("{number:.3g}", number=100 * part) for part in kind.unit_shares)
        )
        self.units.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.units.setToolTip(plain_tooltip(tr("60 / 30 / 10 means that 10% need three units.")))
        self._units_shown = self.units.text()
        self.types = _TypeChooser(type_names, kind.types)
        self.rules = {field: NumberSettingBox(rule) for field, rule in _RULES.items()}
        for field, box in self.rules.items():
            box.show_value(getattr(kind, field))
            box.edited.connect(lambda value, field=field: self._edits.update({field: value}))
        self.remove = QPushButton(tr("Remove"), autoDefault=False)
        fields = [self.name, self.share, self.units, self.types, *self.rules.values()]
        self.widgets: list[QWidget] = [*fields, self.remove]
        for widget, title in zip(self.widgets, [*_row_titles(), tr("Remove")], strict=True):
            widget.setFixedWidth(COLUMN_PX)
            widget.setAccessibleName(f"{kind.name} {title}".strip())

    @property
    def share_changed(self) -> bool:
        return self.share.value() != self._share_shown

    def read(self) -> Priority:
        edits = dict(self._edits)
        if self.units.text() != self._units_shown:
            edits["units_per_call"] = _shares_in(self.units.text())
        return replace(self._kind, name=self.name.text().strip(), types=self.types.chosen, **edits)


class _TypeChooser(QPushButton):
    def __init__(self, names: list[str], chosen: frozenset[str]) -> None:
        super().__init__(autoDefault=False)
        menu = QMenu(self)
        self.ticks = {name: menu.addAction(menu_text(type_label(name))) for name in names}
        for name, tick in self.ticks.items():
            tick.setCheckable(True)
            tick.setChecked(name in chosen or not chosen)
            tick.toggled.connect(self._show)
        self.setMenu(menu)
        self._show()

    @property
    def chosen(self) -> frozenset[str]:
        """Empty where all may answer."""
        ticked = frozenset(name for name, tick in self.ticks.items() if tick.isChecked())
        return ticked if len(ticked) < len(self.ticks) else frozenset()

    def _show(self) -> None:
        self.setText(menu_text(", ".join(sorted(map(type_label, self.chosen)))) or tr("Any unit"))


def _row_titles() -> list[str]:
    rules = (rule.label.translated for rule in _RULES.values())
    first = tr("Priority, the most urgent first"), tr("Share of calls")
    return [*first, tr("Calls that need 1, 2, 3… units (%)"), tr("Who may answer"), *rules]


def _shares_in(text: str) -> tuple[float, ...]:
    """Commas part the shares where nothing else does; otherwise they are decimal marks."""
    parts = text.replace("%", "").replace(";", "/").split("/" if {*text} & {*"/;"} else ",")
    try:
        return tuple(float(part.replace(",", ".")) for part in parts)
    except ValueError:
        raise InputError(
            tr("“{text}” is not a list of shares. Write it as 60 / 30 / 10.", text=text)
        ) from None
