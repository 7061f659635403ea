"""A box for each setting. Those of the targets are laid out by `TargetsPanel`."""

from functools import partial

from PySide6.QtWidgets import QComboBox, QPushButton, QVBoxLayout, QWidget

from patrolcube.gui.document import Document
from patrolcube.gui.panels.targets import TARGETS_PATH
from patrolcube.gui.panels.unit_types import edit_unit_types
from patrolcube.gui.setting_boxes import box_for
from patrolcube.gui.widgets import hbox, plain_label, push_button, quiet_label, strong_label, vbox
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.settings import Group, Setting
from patrolcube.wording.words import tr

_BOX_WIDTH = 96
_GROUPS = (Group.CALLS, Group.TARGETS, Group.ADVANCED)


class SettingsPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.fields = {
            path: box_for(setting) for path, setting in SETTINGS.items() if setting.group in _GROUPS
        }
        """By the path of the setting that each one edits."""
        for box in self.fields.values():
            box.edited.connect(partial(self._set, box.setting))
        self.service = QPushButton(tr("How we work…"))
        unit_types = push_button(
            tr("Unit types and speeds…"), lambda: edit_unit_types(document, self)
        )
        self._document = document
        self._demand_note = quiet_label()

        layout = vbox(strong_label(Group.CALLS.title), on=self)
        self._add_group(layout, Group.CALLS)
        for widget in (self._demand_note, self.service, unit_types):
            layout.addWidget(widget)
        layout.addSpacing(8)
        layout.addWidget(strong_label(Group.ADVANCED.title))
        self._add_group(layout, Group.ADVANCED)
        layout.addStretch()
        document.changed.connect(self._show)

    def _add_group(self, layout: QVBoxLayout, group: Group) -> None:
        for path, box in self.fields.items():
            if box.setting.group != group or path.startswith(TARGETS_PATH):
                continue
            label = plain_label(box.setting.label.translated)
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
