"""Commands that prepare a comparison: keep a plan, enter today's posts, load districts."""

from collections.abc import Callable

from PySide6.QtWidgets import QInputDialog, QWidget

from patrolcube.api.edits import (
    set_plan,
    set_today,
    with_kept,
    with_plans_as_today,
    with_today,
    with_today_in_beats,
)
from patrolcube.gui import dialogs
from patrolcube.gui.compare.compare_dialog import CompareDialog, ask_name
from patrolcube.gui.document import Document
from patrolcube.gui.map_files import choose_polygons, offer_as_area
from patrolcube.gui.widgets import Notice
from patrolcube.gui.worker import Worker
from patrolcube.io.areas import AreaTable
from patrolcube.io.plan_table import read_plan
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan, type_label
from patrolcube.wording.words import tr


class PlanComparer:
    def __init__(self, window: QWidget, document: Document, notice: Notice, worker: Worker) -> None:
        self._window, self._document, self._notice = window, document, notice
        self._worker = worker

    def compare(self) -> CompareDialog:
        dialog = CompareDialog(self._document, self._window)
        dialog.open()
        return dialog

    def keep(self) -> None:
        suggestion = tr("Plan {number}", number=len(self._document.project.kept) + 1)
        if (name := ask_name(self._window, suggestion)) is not None:
            self._document.edit(tr("Keep the plan"), lambda p: with_kept(p, name, p.plan))

    def keep_today(self) -> None:
        self._document.edit(tr("Enter today's posts"), lambda p: with_today(p, p.plan))
        self._notice.tell(_kept_message())

    def keep_all_as_today(self) -> None:
        self._document.edit(tr("Enter today's posts"), with_plans_as_today)
        self._notice.tell(_kept_message())

    def read_table(self) -> None:
        if path := dialogs.table_to_open(self._window, tr("Today's posts")):
            problem = self._document.project.problem
            self._worker.submit(
                lambda job: read_plan(path, problem, on_note=job.report),
                self._take_today,
                self._notice.tell,
            )

    def read_beats(self) -> None:
        project, caption = self._document.project, tr("Today's beats")
        choose_polygons(self._window, self._worker, project, caption, self._post_in_beats)

    def read_districts(self) -> None:
        project, caption = self._document.project, tr("Districts")
        choose_polygons(self._window, self._worker, project, caption, self._take_districts)

    def clear_districts(self) -> None:
        self._document.edit(tr("Clear the districts"), lambda p: p.edited(districts=()))

    def _post_in_beats(self, beats: AreaTable) -> None:
        project = self._document.project
        if (kind := ask_unit_type(self._window, project)) is None:
            return
        offer_as_area(self._window, self._document, beats.areas)
        self._enter_today(lambda now: with_today_in_beats(now, beats.areas, kind))

    def _take_today(self, plan: Plan) -> None:
        self._enter_today(lambda project: set_today(project, plan))

    def _enter_today(self, keep: Callable[[Project], Project]) -> None:
        """With no plan to compare them with yet, today's posts go on the map instead."""
        if self._document.project.plan:
            self._document.edit(tr("Enter today's posts"), keep)
            self.compare()
        else:
            self._document.edit(tr("Enter today's posts"), lambda p: _with_today_posted(keep(p)))
            self._notice.tell(_kept_message())

    def _take_districts(self, table: AreaTable) -> None:
        self._document.edit(tr("Load districts"), lambda p: p.edited(districts=table.areas))
        if self._document.project.plan:
            self.compare().turn_to_districts()


def _with_today_posted(project: Project) -> Project:
    return set_plan(project, project.today)


def _kept_message() -> str:
    return tr("Today's posts are kept. Optimise or move units, then compare the plans.")


def ask_unit_type(parent: QWidget, project: Project) -> str | None:
    names = [kind.name for kind in project.problem.unit_types]
    labels = [type_label(name) for name in names]
    question = tr("One unit is posted at the central corner of each beat. Of which type?")
    usual = names.index("car") if "car" in names else 0
    label, accepted = QInputDialog.getItem(parent, "PatrolCube", question, labels, usual, False)
    return names[labels.index(label)] if accepted else None
