"""Loading and clearing the map's backdrop."""

from functools import partial

from PySide6.QtWidgets import QWidget

from patrolcube.api.edits import set_backdrop
from patrolcube.api.files import load_backdrop
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.map_files import read_map_file
from patrolcube.gui.worker import Worker
from patrolcube.io.endings import BACKDROP_ENDINGS
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.wording.words import tr


class BackdropEditor:
    def __init__(self, window: QWidget, document: Document, worker: Worker) -> None:
        self._window, self._document, self._worker = window, document, worker

    def load(self) -> None:
        caption = tr("Open a file of water, parks, railways, districts or police stations")
        if path := dialogs.file_to_open(self._window, caption, tr("Map files"), BACKDROP_ENDINGS):
            read = partial(load_backdrop, path, self._document.project.problem.network)
            read_map_file(self._window, self._worker, read, self._take)

    def clear(self) -> None:
        self._document.edit(tr("Change the backdrop"), partial(set_backdrop, path=None))

    def _take(self, found: Backdrop) -> None:
        self._document.edit(tr("Change the backdrop"), partial(set_backdrop, path=found))
