"""Keeps plans, and takes in today's posts and the districts."""

from dataclasses import replace

from patrolcube.gui import dialogs
from patrolcube.gui.area.polygon_files import choose_polygons
from patrolcube.gui.compare.dialog import CompareDialog
from patrolcube.gui.compare.questions import ask_name, ask_unit_type
from patrolcube.gui.parts import Parts
from patrolcube.io.areas import AreaTable
from patrolcube.io.plan_table import read_plan
from patrolcube.solver.analysis.comparison import with_kept, with_today
from patrolcube.solver.analysis.districts import beats_caveat, posts_in_beats
from patrolcube.solver.units import Plan
from patrolcube.words import tr


class Keeper:
    def __init__(self, parts: Parts) -> None:
        self._parts, self._document = parts, parts.document

    def compare(self) -> None:
        CompareDialog(self._document, self._parts.window).open()

    def keep(self) -> None:
        suggestion = tr("Plan {number}", number=len(self._document.project.kept) + 1)
        if (name := ask_name(self._parts.window, suggestion)) is not None:
            self._document.edit(tr("Keep the plan"), lambda p: with_kept(p, name, p.plan))

    def keep_today(self) -> None:
        self._document.edit(tr("Enter today's posts"), lambda p: with_today(p, p.plan))
        message = tr("Today's posts are kept. Optimise or move units, then compare the plans.")
        dialogs.inform(self._parts.window, message)

    def read_table(self) -> None:
        if path := dialogs.table_to_open(self._parts.window, tr("Today's posts")):
            problem = self._document.project.problem
            self._parts.files.worker.submit(
                lambda job: read_plan(path, problem, on_note=job.report),
                self._take_today,
                self._parts.workspace.notice.tell,
            )

    def read_beats(self) -> None:
        choose_polygons(self._parts, tr("Today's beats"), self._post_in_beats)

    def read_districts(self) -> None:
        choose_polygons(self._parts, tr("Districts"), self._take_districts)

    def clear_districts(self) -> None:
        self._document.edit(tr("Clear the districts"), lambda p: replace(p, districts=()))

    def _post_in_beats(self, beats: AreaTable) -> None:
        project = self._document.project
        if (kind := ask_unit_type(self._parts.window, project)) is None:
            return
        plan = posts_in_beats(project.problem, beats.areas, kind)
        if caveat := beats_caveat(project.problem, beats.areas):
            dialogs.warn(self._parts.window, caveat)
        self._take_today(plan)

    def _take_today(self, plan: Plan) -> None:
        self._document.edit(tr("Enter today's posts"), lambda p: with_today(p, plan))
        self.compare()

    def _take_districts(self, table: AreaTable) -> None:
        self._document.edit(tr("Load districts"), lambda p: replace(p, districts=table.areas))
        if self._document.project.plan:
            self.compare()
