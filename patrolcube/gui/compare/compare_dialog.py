"""The dialog that shows the plan on the map beside each kept plan."""

from functools import partial

from PySide6.QtCore import QRectF, QSignalBlocker, Qt
from PySide6.QtGui import QKeySequence, QPainter, QPaintEvent, QShortcut
from PySide6.QtWidgets import (
    QDialog,
    QInputDialog,
    QProgressBar,
    QTabWidget,
    QTreeWidgetItem,
    QWidget,
)

from patrolcube.api.edits import set_plan, with_kept_renamed, without_kept
from patrolcube.api.studies import Comparison, check, check_kept
from patrolcube.drawing.change_map import ChangeMap
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.theme import theme_for
from patrolcube.gui.compare.steps_panel import StepsPanel
from patrolcube.gui.document import Document
from patrolcube.gui.widgets import (
    FlatTable,
    hbox,
    plain_label,
    plain_tooltip,
    push_button,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Job, Worker
from patrolcube.report import comparison as tables
from patrolcube.report.table import on_two_lines
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan
from patrolcube.wording.of_responses import priority_changes_line
from patrolcube.wording.words import tr, tr_count

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_NARROWEST_COLUMN_PX, _WIDEST_COLUMN_PX = 70, 220
_PLANS_PX = 118


class FigureTable(FlatTable):
    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.header().setMinimumSectionSize(_NARROWEST_COLUMN_PX)
        self.header().setMaximumSectionSize(_WIDEST_COLUMN_PX)

    def fill(self, cells: list[list[str]]) -> None:
        """The first row is the heads."""
        self.clear()
        self.setHeaderLabels([on_two_lines(head) for head in cells[0]])
        for texts in cells[1:]:
            row = QTreeWidgetItem(self, texts)
            row.setToolTip(0, plain_tooltip(texts[0]))
            for column in range(1, len(texts)):
                row.setTextAlignment(column, _RIGHT)
                self.headerItem().setTextAlignment(column, _RIGHT)


class ChangeView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.shown: ChangeMap | None = None
        self.setAccessibleName(tr("Map of where service gets better and worse"))
        self.setMinimumSize(440, 320)

    def display(self, change_map: ChangeMap | None) -> None:
        self.shown = change_map
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.shown:
            with QPainter(self) as painter:
                self.shown.paint(painter, QRectF(self.rect()), theme_for(self.palette()))


class CompareDialog(QDialog):
    """Compares the plan with the kept plans. Modal, and deleted when closed."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._worker = Worker(self)
        self._geometry = StreetGeometry(document.project.problem.network)
        self._checked: dict[Plan, Evaluation] = {}
        self._first_kept_row = self._last_chosen = 0
        self.headline, self.detail = strong_label(scale=1.15), plain_label()
        self.by_priority = plain_label()
        self._district_note = quiet_label()
        self.plans, self.districts = FigureTable(tr("Plans")), FigureTable(tr("Districts"))
        self.steps, self._map_title = StepsPanel(document), strong_label()
        self._tabs, self._district_tab = (
            QTabWidget(tabBarAutoHide=True),
            QWidget(self, visible=False),
        )
        self._change: Comparison | None = None
        self._before_name = ""
        self.map = ChangeView()
        self._bar = QProgressBar(maximum=0, textVisible=False)
        self.put = push_button(tr("&Put on the map"), self._put_on_map)
        self.rename = push_button(tr("&Rename…"), self._rename)
        self.delete = push_button(tr("&Delete"), self._delete)
        self.undo = push_button(tr("&Undo"), self._undo)
        self._edits_before = document.history.index()
        self.setWindowTitle(tr("Compare plans"))
        self._arrange()
        QShortcut(QKeySequence(QKeySequence.StandardKey.Undo), self, self.undo.click)
        self.plans.itemSelectionChanged.connect(self._show_chosen)
        self._bar.hide()
        self.steps.picked.connect(self._show_map)
        for worker in (self._worker, self.steps.worker):
            worker.busy_changed.connect(self._show_busy)
        self._worker.refused.connect(self.headline.setText)
        self.undo.setEnabled(False)
        document.history.indexChanged.connect(self._offer_undo)
        document.changed.connect(self._follow)
        self.finished.connect(self._let_go)
        self._follow(document.project)

    def _arrange(self) -> None:
        buttons = hbox(self.put, self.rename, self.delete, self.undo)
        buttons.addStretch()
        vbox(self._district_note, self.districts, on=self._district_tab, grow=self.districts)
        self._tabs.addTab(self.steps, tr("Steps"))
        if self._document.project.districts:
            self._tabs.addTab(self._district_tab, tr("Districts"))
        self.plans.setFixedHeight(_PLANS_PX)
        middle = hbox()
        middle.addLayout(vbox(self.plans, buttons, self._tabs, grow=self._tabs), 6)
        middle.addLayout(vbox(self._map_title, self.map, self.steps.curve, grow=self.map), 5)
        close = push_button(tr("Close"), self.reject)
        bottom = hbox(self._bar)
        bottom.addStretch()
        bottom.addWidget(close)
        vbox(self.headline, self.by_priority, self.detail, middle, bottom, on=self, grow=middle)
        self.resize(1200, 660)

    def turn_to_districts(self) -> None:
        self._tabs.setCurrentWidget(self._district_tab)

    def _let_go(self) -> None:
        self._document.changed.disconnect(self._follow)
        self._worker.close()
        self.steps.worker.close()
        self.deleteLater()

    def _show_busy(self) -> None:
        self._bar.setVisible(self._worker.busy or self.steps.worker.busy)

    def _offer_undo(self, edits: int) -> None:
        self.undo.setEnabled(edits > self._edits_before)

    def _follow(self, project: Project) -> None:
        plans = (project.plan, *(kept.plan for kept in project.kept))
        unchecked = {plan for plan in plans if plan and plan not in self._checked}
        self._last_chosen = self._chosen or 0
        self._worker.cancel()
        with QSignalBlocker(self.plans):
            self.plans.clear()
        self._show_chosen()
        if unchecked:
            self.headline.setText(tr("Checking each plan…"))
            self._worker.submit(partial(_check_all, project, unchecked), self._show_plans)
        else:
            self._show_plans({})

    def _show_plans(self, newly_checked: dict[Plan, Evaluation]) -> None:
        self._checked |= newly_checked
        project, chosen = self._document.project, self._last_chosen
        named = [(tr("This plan"), project.plan), *((k.name, k.plan) for k in project.kept)]
        rows = [(name, self._checked[plan]) for name, plan in named if plan]
        self._first_kept_row = len(rows) - len(project.kept)
        if rows:
            self.plans.fill(tables.plan_table(rows, judged=not project.shift.tour.awaits_units))
        if row := self.plans.topLevelItem(min(self._first_kept_row + chosen, len(rows) - 1)):
            self.plans.setCurrentItem(row)

    @property
    def _chosen(self) -> int | None:
        """A position among the kept plans."""
        rows = [self.plans.indexOfTopLevelItem(row) for row in self.plans.selectedItems()]
        return rows[0] - self._first_kept_row if rows and rows[0] >= self._first_kept_row else None

    def _show_chosen(self) -> None:
        project, chosen = self._document.project, self._chosen
        kept = None if chosen is None else project.kept[chosen]
        present = self._checked.get(project.plan)
        before = self._checked[kept.plan] if kept else None
        for button in (self.put, self.rename, self.delete):
            button.setEnabled(kept is not None)
        self._show_districts(present, before, kept.name if kept else "")
        change = Comparison(before, present) if before and present else None
        self._change, self._before_name = change, kept.name if kept else ""
        self.steps.follow(change, self._before_name)
        self.by_priority.setText(
            priority_changes_line(before, present) if before and present else ""
        )
        self.by_priority.setVisible(bool(self.by_priority.text()))
        if change:
            self.headline.setText(tables.gain_line(change, self._before_name))
            self.detail.setText(tables.detail_line(change))
        else:
            self.headline.setText(_what_to_do(project))
            self.detail.clear()

    def _show_map(self) -> None:
        """Of the steps chosen or, while their figures are unknown, of the whole plan."""
        change, steps, count = self._change, self.steps.steps, self.steps.count
        title, moves = tr("The whole plan"), []
        if steps and count is not None and (figures := steps.after(count)):
            change = Comparison(steps.start, figures)
            title = tr_count("After {n} step", "After {n} steps", count)
            ends = ((step.from_corner, step.to_corner) for step in steps.steps[:count])
            moves = [(old, new) for old, new in ends if old is not None and new is not None]
        self._map_title.setText(title if change else "")
        name = self._before_name
        self.map.display(ChangeMap(self._geometry, change, name, moves) if change else None)

    def _show_districts(
        self, present: Evaluation | None, before: Evaluation | None, name: str
    ) -> None:
        districts = self._document.project.districts
        self.districts.clear()
        self._district_note.setText(
            tables.brackets_line(name) if districts and present and before else ""
        )
        if districts and present:
            self.districts.fill(tables.district_table(districts, present, before))

    def _put_on_map(self) -> None:
        if (index := self._chosen) is not None:
            self._document.edit(
                tr("Put a kept plan on the map"), lambda p: set_plan(p, p.kept[index].plan)
            )

    def _rename(self) -> None:
        if (index := self._chosen) is None:
            return
        if (name := ask_name(self, self._document.project.kept[index].name)) is not None:
            self._document.edit(tr("Rename a plan"), lambda p: with_kept_renamed(p, index, name))

    def _delete(self) -> None:
        if (index := self._chosen) is not None:
            self._document.edit(tr("Delete a plan"), lambda p: without_kept(p, index))

    def _undo(self) -> None:
        self._document.history.undo()


def _what_to_do(project: Project) -> str:
    if not project.plan:
        return tr("The map has no posts. Optimise, or put a kept plan on the map.")
    if not project.kept:
        return tr("To compare, keep a plan or enter today's posts, in the Plan menu.")
    return tr("Choose a kept plan to see where this plan does better and worse.")


def _check_all(project: Project, plans: set[Plan], job: Job) -> dict[Plan, Evaluation]:
    return {
        plan: (check if plan == project.plan else check_kept)(project, plan, stop=job.should_stop)
        for plan in plans
    }


def ask_name(parent: QWidget, suggestion: str) -> str | None:
    name, accepted = QInputDialog.getText(
        parent, "PatrolCube", tr("The plan's name:"), text=suggestion
    )
    return name if accepted else None
