"""What the officer is asked on the way to a comparison. None stands for Cancel."""

from PySide6.QtWidgets import QInputDialog, QWidget

from patrolcube.solver.project import Project
from patrolcube.solver.units import type_label
from patrolcube.words import tr


def ask_name(parent: QWidget, suggestion: str) -> str | None:
    name, accepted = QInputDialog.getText(
        parent, "PatrolCube", tr("The plan's name:"), text=suggestion
    )
    return name if accepted else None


def ask_unit_type(parent: QWidget, project: Project) -> str | None:
    names = [kind.name for kind in project.problem.unit_types]
    labels = [type_label(name) for name in names]
    question = tr("One unit is posted at the central corner of each beat. Of which type?")
    usual = names.index("car") if "car" in names else 0
    label, accepted = QInputDialog.getItem(parent, "PatrolCube", question, labels, usual, False)
    return names[labels.index(label)] if accepted else None
