"""Previews, prints or saves the report, and exports the plan."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QPaintEngine
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrintPreviewDialog
from PySide6.QtWidgets import QProgressDialog, QWidget

from patrolcube.api.files import export, for_report, write_report
from patrolcube.api.studies import Findings
from patrolcube.errors import CancelledError, InputError
from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import ProgressDialog
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.output.report_setup import ReportSetupDialog
from patrolcube.gui.widgets import close_box
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.report.pages import Subject, page_size, paint_report
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr

_Commands = Mapping[str, Callable[[], None]]
"""By the text of their buttons."""


class PlanOutput(QObject):
    """Checks the plan's figures in the background, then prints, saves or exports them."""

    announced = Signal(str)

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._worker = Worker(self)

    def set_up(self) -> None:
        dialog = ReportSetupDialog(self._document.project, self._window)
        dialog.edit(self._document, tr("Report set-up"))

    def preview(self) -> None:
        self._run(_findings, self._show_preview)

    def print(self) -> None:
        self._run(_findings, partial(print_report, self._window, self._document.project))

    def save_pdf(self) -> None:
        suggestion = suggested_path(self._document, ".pdf")
        path = dialogs.file_to_write(
            self._window, tr("Save the report"), suggestion, {".pdf": "PDF"}
        )
        if path:
            message = tr("The report is saved as {path}.", path=path)
            self._run(partial(_save, path), lambda _: self.announced.emit(message))

    def choose_and_export(self) -> None:
        kinds = {
            ".xlsx": tr("Posts and figures, for Excel"),
            ".csv": tr("Posts and figures, as a plain table"),
            ".geojson": tr("Units and beats, for a GIS"),
            ".png": tr("The map, as a picture"),
        }
        suggestion = suggested_path(self._document, ".xlsx")
        if path := dialogs.file_to_write(self._window, tr("Export"), suggestion, kinds):
            message = tr("Exported to {path}.", path=path)
            self._run(partial(_export, path), lambda _: self.announced.emit(message))

    def _show_preview(self, findings: Findings) -> None:
        commands: _Commands = {
            tr("What to print…"): self._set_up_and_preview,
            tr("Save as PDF…"): self.save_pdf,
        }
        preview_report(self._window, self._document.project, findings, commands)

    def _set_up_and_preview(self) -> None:
        self.set_up()
        self.preview()

    def _run(self, work: Callable[[Project, Job], Any], on_done: Callable[[Any], None]) -> None:
        self._worker.cancel()
        progress = ProgressDialog(tr("Checking the figures…"), self._worker, self._window)
        self._worker.submit(partial(work, self._document.project), on_done, progress.tell)


def _findings(project: Project, job: Job) -> Findings:
    return for_report(project, stop=job.should_stop, on_progress=job.tell)


def _save(path: Path, project: Project, job: Job) -> None:
    check_destinations([path], inputs_read())
    write_report(project, path, stop=job.should_stop, on_progress=job.tell)


def _export(path: Path, project: Project, job: Job) -> None:
    check_destinations([path], inputs_read())
    export(project, path, stop=job.should_stop)


def print_report(parent: QWidget | None, project: Project, findings: Subject) -> None:
    _ask_and_print(parent, _printer(project), project, findings)


def _ask_and_print(
    parent: QWidget | None, printer: QPrinter, project: Project, findings: Subject
) -> None:
    dialog = QPrintDialog(printer, parent)
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted:
        _paint_in_sight(parent, printer, project, findings)


def preview_report(
    parent: QWidget | None, project: Project, findings: Subject, commands: _Commands | None = None
) -> None:
    """Each command gets a button beside Print, and runs once that has closed the preview."""
    printer = _printer(project)
    dialog = QPrintPreviewDialog(printer, parent)
    dialog.setWindowTitle(tr("Print preview"))
    dialog.resize(dialog.screen().availableSize() * 0.85)
    failures: list[InputError] = []
    print_it = partial(_ask_and_print, parent, printer, project, findings)
    commands = {**(commands or {}), tr("Print…"): print_it}
    pressed = _add_buttons(dialog, list(commands))

    def paint() -> None:
        try:
            _paint_in_sight(dialog if dialog.isVisible() else parent, printer, project, findings)
        except InputError as error:  # it cannot pass through Qt to our caller
            failures.append(error)

    dialog.paintRequested.connect(paint)
    dialog.exec()
    dialog.deleteLater()
    if failures:
        raise failures[-1]
    for choice in pressed:
        commands[choice]()


def _add_buttons(dialog: QPrintPreviewDialog, choices: Sequence[str]) -> list[str]:
    """Qt's own way to print is one icon among sixteen. The list is filled by a press."""
    buttons, pressed = close_box(dialog), list[str]()
    for choice in choices:
        button = buttons.addButton(choice, buttons.ButtonRole.ActionRole)
        button.setAutoDefault(False)
        button.clicked.connect(partial(pressed.append, choice))
        button.clicked.connect(dialog.reject)
    buttons.button(buttons.StandardButton.Close).setAutoDefault(False)
    buttons.setContentsMargins(8, 0, 8, 8)
    if layout := dialog.layout():
        layout.addWidget(buttons)
    return pressed


def _paint_in_sight(
    parent: QWidget | None, printer: QPrinter, project: Project, findings: Subject
) -> None:
    """Qt's dialogs want their pages on the main thread, where a hundred take some seconds."""
    progress = QProgressDialog(parent, minimumDuration=500, autoReset=False)
    progress.setCancelButtonText(tr("Cancel"))
    progress.setWindowTitle("PatrolCube")
    progress.setModal(True)

    def tell(what: str, fraction: float) -> None:
        progress.setLabelText(what)
        progress.setValue(round(100 * fraction))
        if progress.wasCanceled():
            printer.abort()
            raise CancelledError

    try:
        with suppress(CancelledError):
            paint_report(printer, project, findings, tell, partial(_in_printing_order, printer))
    finally:
        progress.reset()
        progress.deleteLater()


def _in_printing_order(printer: QPrinter, numbers: list[int]) -> list[int]:
    """Qt leaves the order to us, and the copies too where the printer cannot make them."""
    if printer.paintEngine().type() == QPaintEngine.Type.Picture:  # the preview
        return numbers
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        numbers = numbers[::-1]
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    return (
        numbers * copies if printer.collateCopies() else [n for n in numbers for _ in range(copies)]
    )


def _printer(project: Project) -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(project.title)
    printer.setPageSize(page_size(project))
    printer.setFullPage(True)
    return printer
