from functools import partial

from patrolcube.gui.menus.menu import Menu
from patrolcube.gui.parts import Parts
from patrolcube.gui.streets.repairs import paint_repairs, repairs_key
from patrolcube.words import tr


class StreetsMenu(Menu):
    def __init__(self, parts: Parts) -> None:
        super().__init__(tr("S&treets"), parts)
        files, document = parts.files, parts.document
        self.add(
            tr("Show what was &repaired or left out"),
            self._show_repairs,
            lambda: parts.editable() and document.project.problem.network.repairs is not None,
        )
        self.correct_columns = self.add(
            tr("Correct the street file's &columns…"),
            files.correct_columns,
            lambda: parts.editable() and files.street_file is not None,
        )

    def _show_repairs(self) -> None:
        project, workspace = self._parts.document.project, self._parts.workspace
        if repairs := project.problem.network.repairs:
            workspace.map.point_out(partial(paint_repairs, repairs))
            workspace.notice.tell(f"{repairs_key()} {tr('The marks go with your next change.')}")
