"""Sending the report to a printer or a preview. Each raises `InputError` if it cannot."""

from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrintPreviewDialog
from PySide6.QtWidgets import QProgressDialog, QWidget

from patrolcube.errors import InputError
from patrolcube.report.document import paint_report
from patrolcube.report.output import page_size
from patrolcube.solver.analysis.findings import Findings
from patrolcube.solver.project import Project
from patrolcube.words import tr


def print_report(parent: QWidget | None, project: Project, findings: Findings) -> None:
    printer = _printer(project)
    dialog = QPrintDialog(printer, parent)
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted:
        _paint_in_sight(parent, printer, project, findings)


def preview_report(parent: QWidget | None, project: Project, findings: Findings) -> None:
    printer = _printer(project)
    dialog = QPrintPreviewDialog(printer, parent)
    dialog.setWindowTitle(tr("Print preview"))
    dialog.resize(dialog.screen().availableSize() * 0.85)
    failures: list[InputError] = []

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


def _paint_in_sight(
    parent: QWidget | None, printer: QPrinter, project: Project, findings: Findings
) -> None:
    """Qt's dialogs want their pages on the main thread, where a hundred take some seconds."""
    progress = QProgressDialog(parent, minimumDuration=500, autoReset=False)
    progress.setCancelButton(None)
    progress.setWindowTitle("PatrolCube")
    progress.setModal(True)

    def tell(what: str, fraction: float) -> None:
        progress.setLabelText(what)
        progress.setValue(round(100 * fraction))

    try:
        paint_report(printer, project, findings, tell)
    finally:
        progress.reset()
        progress.deleteLater()


def _printer(project: Project) -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(project.title)
    printer.setPageSize(page_size(project))
    printer.setFullPage(True)
    return printer
