"""The list of posted units."""

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QStyledItemDelegate,
    QTreeWidget,
    QTreeWidgetItem,
)

from patrolcube.drawing.markers import marker_icon, short_names
from patrolcube.gui.document import Document
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.widgets import FlatTable, plain_tooltip
from patrolcube.solver.evaluation import Method
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import Unit
from patrolcube.wording.of_plans import unit_flags
from patrolcube.wording.words import tr

NAME, PLACE, BUSY = range(3)


class UnitList(FlatTable):
    def __init__(self, document: Document) -> None:
        super().__init__(tr("Units"))
        self._document = document
        self._rows: list[_Row] = []
        self._flags: dict[Unit, str] = {}
        self.setHeaderLabels([tr("Unit"), tr("Post"), tr("Busy")])
        self.setIconSize(QSize(24, 24))
        self.setItemDelegate(QStyledItemDelegate(self))  # unpadded: the posts need the width
        self.wrap_columns(PLACE)
        self.itemSelectionChanged.connect(self._send_selection)
        document.selection_changed.connect(self._show_selection)

    def show_figures(self, figures: Figures | None) -> None:
        plan = figures.shown.plan if figures else ()
        if len(plan) != len(self._rows):
            with QSignalBlocker(self):
                self.clear()
            self._rows = [_Row(self) for _ in plan]
            self._show_selection(self._document.selected)
        if figures:
            shown = figures.shown
            times = zip(shown.busy, shown.other_duties, shown.free, strict=True)
            labels = short_names([unit.name for unit in plan])
            if shown.method != Method.JARVIS:  # not for every frame of a drag
                self._flags = unit_flags(shown)
            for row, unit, label in zip(self._rows, plan, labels, strict=True):
                row.show_unit(shown.problem, unit, label, self._flags.get(unit, ""))
            for row, (busy, duties, free) in zip(self._rows, times, strict=True):
                row.setText(BUSY, tr("{busy:.0%}", busy=busy))
                split = tr(
                    "On calls {busy:.0%}, on other duties {duties:.0%}, free {free:.0%}",
                    busy=busy,
                    duties=duties,
                    free=free,
                )
                row.setToolTip(BUSY, split)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The list shrinks for the selected unit's brief, and must not lose sight of that unit."""
        super().resizeEvent(event)
        for row in self.selectedItems():
            self.scrollToItem(row)

    def _send_selection(self) -> None:
        chosen = self.selectedIndexes()
        self._document.select(chosen[0].row() if chosen else None)

    def _show_selection(self, index: int | None) -> None:
        with QSignalBlocker(self):
            if index is None or index >= len(self._rows):
                self.clearSelection()
            else:
                self.setCurrentItem(self._rows[index])


class _Row(QTreeWidgetItem):
    def __init__(self, parent: QTreeWidget) -> None:
        super().__init__(parent)
        self._shown: tuple[Problem, Unit, str, str] | None = None
        self._marker: tuple[int, str, bool] | None = None
        small = parent.font()
        small.setPointSizeF(0.9 * small.pointSizeF())
        self.setFont(PLACE, small)
        self.setTextAlignment(BUSY, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def show_unit(self, problem: Problem, unit: Unit, label: str, flag: str) -> None:
        """`label` is what its marker bears on the map."""
        if self._shown == (problem, unit, label, flag):
            return
        self._shown = (problem, unit, label, flag)
        place = problem.network.place(unit.corner)
        if not problem.allows(unit):
            place = tr("⚠ {place} (against the rules)", place=place)
        kind = problem.type_index(unit.type)
        if self._marker != (kind, label, unit.pinned):  # a search moves every unit in each frame
            self._marker = (kind, label, unit.pinned)
            self.setIcon(NAME, marker_icon(kind, label, pinned=unit.pinned))
        self.setText(NAME, tr("{unit} (pinned)", unit=unit.name) if unit.pinned else unit.name)
        self.setText(
            PLACE, _on_two_lines(place) + (f"\n⚠ {tr('seldom first due')}" if flag else "")
        )
        self.setToolTip(PLACE, plain_tooltip(f"{place}. {flag}" if flag else place))


def _on_two_lines(place: str) -> str:
    """A street to each line, as one line has room for little more than the first."""
    return place.replace(" × ", "\n× ", 1) if " × " in place else place.replace(", ", ",\n", 1)
