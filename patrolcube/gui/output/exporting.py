"""The window's way to an export, and the map as a picture."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, QObject, QRectF, Signal
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtWidgets import QFileDialog, QWidget

from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.map.geometry import StreetGeometry
from patrolcube.gui.map.layers import Layer
from patrolcube.gui.map.picture import Picture
from patrolcube.gui.map.theme import PAPER
from patrolcube.gui.progress import ProgressDialog
from patrolcube.gui.report.fonts import require_fonts
from patrolcube.gui.report.maps import PrintedMap
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.exports.formats import check_export, require_plan, write_export
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED, evaluate
from patrolcube.words import tr

_WIDTH_PX, _HEIGHT_PX, _MARGIN_PX = 1200, 900, 16
_SHARPNESS = 2


class Exporting(QObject):
    announced = Signal(str)

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._worker = Worker(self)

    def choose_and_export(self) -> None:
        project = self._document.project
        try:
            require_plan(project)
            if not (path := choose_file(self._window, suggested_path(self._document, ".xlsx"))):
                return
            check_export(project, path)
        except InputError as error:
            dialogs.warn(self._window, str(error))
            return
        self._worker.cancel()
        ProgressDialog(tr("Checking the figures…"), self._worker, self._window)
        self._worker.submit(partial(_export, project, path), partial(self._finish, path))

    def _finish(self, path: Path, refusal: str | None) -> None:
        if refusal:
            dialogs.warn(self._window, refusal)
        else:
            self.announced.emit(tr("Exported to {path}.", path=path))


def choose_file(parent: QWidget, suggestion: Path) -> Path | None:
    suffixes = {
        f"{label} (*{suffix})": suffix
        for suffix, label in (
            (".xlsx", tr("Posts and figures, for Excel")),
            (".csv", tr("Posts and figures, as a plain table")),
            (".geojson", tr("Units and beats, for a GIS")),
            (".png", tr("The map, as a picture")),
        )
    }
    dialog = QFileDialog(parent, tr("Export"), str(suggestion), ";;".join(suffixes))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suggestion.suffix)
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes[chosen]))
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return path


def as_png(evaluation: Evaluation) -> bytes:
    """Needs a `QGuiApplication`, but neither a screen nor the main thread."""
    require_fonts()
    problem = evaluation.problem
    picture = Picture(
        StreetGeometry(problem.network), problem, evaluation, Layer.TRAVEL_TIME, PAPER
    )
    image = QImage(_WIDTH_PX * _SHARPNESS, _HEIGHT_PX * _SHARPNESS, QImage.Format.Format_RGB32)
    image.fill(PAPER.ground)
    inside = QRectF(_MARGIN_PX, _MARGIN_PX, _WIDTH_PX - 2 * _MARGIN_PX, _HEIGHT_PX - 2 * _MARGIN_PX)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(_SHARPNESS, _SHARPNESS)
        PrintedMap(picture, evaluation.plan, picture.extent).paint(painter, inside)
    png = QBuffer()  # Qt would not tell us of a full disk, so Python writes the file
    QImageWriter(png, b"png").write(image)
    return bytes(png.data().data())


def _export(project: Project, path: Path, job: Job) -> str | None:
    """Why the file could not be written, if it could not."""
    try:
        evaluation = evaluate(
            project.problem, project.plan, method=CHECKED, seed=project.seed, stop=job.should_stop
        )
        job.raise_if_stopped()
        write_export(project, evaluation, path, as_png=as_png)
    except InputError as error:
        return str(error)
    return None
