"""The left-hand panel: the roster, and a box for each setting."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QPushButton, QToolButton, QVBoxLayout, QWidget

from patrolcube.gui.document import Document
from patrolcube.gui.panels.roster import RosterPanel
from patrolcube.gui.panels.unit_types import edit_unit_types
from patrolcube.gui.setting_boxes import SettingBox, box_for
from patrolcube.gui.widgets import hbox, plain_label, push_button, quiet_label, strong_label, vbox
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.settings import Group, Setting
from patrolcube.words import tr

_BOX_WIDTH = 84


class SettingsPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.roster = RosterPanel(document)
        self.fields: dict[str, SettingBox] = {}
        """By the path of the setting that each one edits."""
        self.service = QPushButton(tr("How we work…"))
        unit_types = push_button(
            tr("Unit types and speeds…"), lambda: edit_unit_types(document, self)
        )
        self._document = document
        self._demand_note = quiet_label()

        layout = vbox(self.roster, on=self)
        _add_heading(layout, Group.CALLS.title)
        self._add_group(layout, Group.CALLS)
        layout.addWidget(self.service)
        layout.addWidget(self._demand_note)
        _add_heading(layout, Group.TARGETS.title)
        self._add_group(layout, Group.TARGETS)
        advanced = _folded(layout, Group.ADVANCED.title)
        advanced.addWidget(unit_types)
        self._add_group(advanced, Group.ADVANCED)
        layout.addStretch()
        document.changed.connect(self._show)

    def _add_group(self, layout: QVBoxLayout, group: Group) -> None:
        for setting in (each for each in SETTINGS.values() if each.group == group):
            box = self.fields[setting.path] = box_for(setting)
            box.edited.connect(partial(self._set, setting))
            label = plain_label(setting.label.translated)
            if isinstance(box, QComboBox) and box.sizeHint().width() > 1.5 * _BOX_WIDTH:
                layout.addWidget(label)
                layout.addWidget(box)
            else:
                box.setFixedWidth(_BOX_WIDTH)
                layout.addLayout(hbox(label, box, grow=label))

    def _set(self, setting: Setting, value: object) -> None:
        description = tr("Change “{setting}”", setting=setting.label.translated)
        self._document.edit(description, partial(setting.changed, value=value), merge=True)

    def _show(self, project: Project) -> None:
        caveats = (project.problem.demand.caveat, project.log_caveat)
        self._demand_note.setText(" ".join(filter(None, caveats)))
        for box in self.fields.values():
            box.show_value(box.setting.read(project))
            box.setEnabled(box.setting.applies(project))


def _add_heading(layout: QVBoxLayout, text: str) -> None:
    layout.addSpacing(8)
    layout.addWidget(strong_label(text))


def _folded(layout: QVBoxLayout, title: str) -> QVBoxLayout:
    """A section that opens on a click."""
    body = QWidget(visible=False)
    button = QToolButton(autoRaise=True)
    button.setText(title)
    button.setCheckable(True)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setArrowType(Qt.ArrowType.RightArrow)

    def unfold(shown: bool) -> None:
        body.setVisible(shown)
        button.setArrowType(Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow)

    button.toggled.connect(unfold)
    layout.addWidget(button)
    layout.addWidget(body)
    return vbox(on=body, tight=True)
