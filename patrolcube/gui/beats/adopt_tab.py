"""Working by the beats: whom to send first, and files for the dispatch system."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from patrolcube.api.beats import clear_beats, export_beats
from patrolcube.api.studies import compare_dispatch
from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.setting_boxes import ChoiceSettingBox
from patrolcube.gui.widgets import plain_label, push_button, quiet_label, strong_label, vbox
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.wording.words import tr

_DISPATCH = SETTINGS["problem.dispatch"]


class AdoptTab(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._comparer, self._writer = Worker(self), Worker(self)
        self.dispatch = ChoiceSettingBox(_DISPATCH)
        self.cost, self.saved = plain_label(), quiet_label()
        tables = {".csv": "CSV", ".xlsx": "Excel"}
        self.export_table = push_button(
            tr("Export the zone-to-beat table…"), partial(self._export, tables)
        )
        self.export_polygons = push_button(
            tr("Export the beats as polygons…"), partial(self._export, {".geojson": "GeoJSON"})
        )
        self.remove = push_button(
            tr("Remove the beats"), lambda: document.edit(tr("Remove the beats"), clear_beats)
        )
        in_use = tr(
            "These beats are in use, and are saved with the project. Optimise now finds each unit "
            "the best post within its beat."
        )
        layout = vbox(plain_label(in_use), on=self)
        layout.addSpacing(10)
        layout.addLayout(vbox(strong_label(_DISPATCH.label.translated), self.dispatch, self.cost))
        layout.addSpacing(10)
        files = (self.export_table, self.export_polygons, self.saved)
        layout.addLayout(vbox(strong_label(tr("For your dispatch system")), *files))
        layout.addStretch()
        layout.addWidget(self.remove)
        self.dispatch.edited.connect(self._set_dispatch)
        document.changed.connect(self._follow)

    def showEvent(self, _: object) -> None:
        self._follow(self._document.project)

    def _follow(self, project: Project) -> None:
        """The comparison is slow, so it is only worked out while it can be read."""
        self._comparer.cancel()
        self.saved.clear()
        self.dispatch.show_value(project.problem.dispatch)
        if self.isVisible() and project.problem.beat_plan:
            self.cost.setText(tr("Comparing the two ways to dispatch…"))
            self._comparer.submit(partial(_cost_sentence, project), self.cost.setText)

    def _set_dispatch(self, rule: DispatchRule) -> None:
        self._document.edit(tr("Change who is sent first"), partial(_DISPATCH.changed, value=rule))

    def _export(self, kinds: dict[str, str]) -> None:
        project = self._document.project
        beside = suggested_path(self._document, next(iter(kinds)))
        suggestion = beside.with_stem(f"{beside.stem} – {tr('Beats')}")
        if path := dialogs.file_to_write(self, tr("Export the beats"), suggestion, kinds):
            self._writer.submit(lambda _: _write(project, path), self.saved.setText)


def _cost_sentence(project: Project, job: Job) -> str:
    try:
        return compare_dispatch(project, stop=job.should_stop).sentence
    except InputError as error:  # nobody asked, so it is no cause for a message box
        return str(error)


def _write(project: Project, path: Path) -> str:
    check_destinations([path], inputs_read())
    export_beats(project, path)
    return tr("Saved “{file}”.", file=path.name)
