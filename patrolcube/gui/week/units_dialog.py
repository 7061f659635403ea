"""Asks who is on duty, where a tour's units were never given."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from patrolcube.api.edits import with_roster
from patrolcube.errors import InputError
from patrolcube.gui.dialogs import EditDialog
from patrolcube.gui.document import Document
from patrolcube.gui.widgets import NumberBox, ok_or_cancel, plain_label, vbox
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Tour
from patrolcube.solver.units import MAX_UNITS, type_label
from patrolcube.wording.words import tr


def lacks_units(tour: Tour) -> bool:
    return tour.roster_assumed or not any(tour.roster.values())


def once_units_are_given(
    parent: QWidget, document: Document, tours: Iterable[Tour], then: Callable[[], object]
) -> None:
    """Go on at once if all these tours have their units, and else once the user has given them."""
    if not (lacking := [tour for tour in tours if lacks_units(tour)]):
        then()
        return
    dialog = UnitsDialog(document.project, lacking, parent)
    dialog.accepted.connect(
        lambda: document.edit(tr("Say who is on duty"), lambda _: dialog.edited())
    )
    dialog.accepted.connect(then)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()


class UnitsDialog(EditDialog):
    """A row for each tour, and a column for each type of unit."""

    def __init__(self, project: Project, tours: list[Tour], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Who is on duty?"))
        self._project = project
        types = [kind.name for kind in project.problem.unit_types]
        self.counts = {t.name: {name: NumberBox(0, MAX_UNITS) for name in types} for t in tours}
        table = QGridLayout()
        for column, name in enumerate(types, start=1):
            head = plain_label(type_label(name), wrap=False)
            table.addWidget(head, 0, column, Qt.AlignmentFlag.AlignCenter)
        for row, tour in enumerate(tours, start=1):
            table.addWidget(plain_label(tour.label or tr("On duty"), wrap=False), row, 0)
            for column, (name, box) in enumerate(self.counts[tour.name].items(), start=1):
                box.setAccessibleName(f"{tour.name} {type_label(name)}")
                table.addWidget(box, row, column)
        question = plain_label(
            tr("Posts are found for the units that you have. How many are there?")
        )
        vbox(question, table, ok_or_cancel(self), on=self).setSpacing(12)

    def edited(self) -> Project:
        project = self._project
        for name, boxes in self.counts.items():
            roster = {type_name: int(box.number) for type_name, box in boxes.items()}
            if not any(roster.values()):
                raise InputError(tr("Give each row at least one unit."))
            project = with_roster(project.in_shift(name) if name else project, roster)
        return project.edited(shift_index=self._project.shift_index)
