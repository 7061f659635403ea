"""Puts any print-out on paper or into a PDF file."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from PySide6.QtGui import QPaintEngine
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QProgressDialog, QWidget

from patrolcube.errors import CancelledError, InputError
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.io.endings import PROJECT_ENDING
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.report.pages import page_size, paint_report, write_pdf
from patrolcube.report.printouts import Printout
from patrolcube.solver.progress import OnProgress
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr


def ask_and_save(parent: QWidget, document: Document, printout: Printout) -> Path | None:
    """The file that was written, if any."""
    usual = suggested_path(document, ".pdf" if printout.is_of_shift else PROJECT_ENDING)
    suggestion = usual.with_name(f"{usual.stem} - {printout.name}.pdf")
    if path := dialogs.file_to_write(parent, tr("Save the report"), suggestion, {".pdf": "PDF"}):
        with _in_sight(parent) as tell:
            check_destinations([path], inputs_read())
            write_pdf(printout, path, tell)
            return path
    return None


def ask_and_print(parent: QWidget, printout: Printout, printer: QPrinter | None = None) -> bool:
    """Whether the user went on to print."""
    printer = printer or printer_for(printout.project)
    dialog = QPrintDialog(printer, parent)
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    if accepted:
        paint_in_sight(parent, printer, printout)
    return accepted


def paint_in_sight(parent: QWidget, printer: QPrinter, printout: Printout) -> None:
    with _in_sight(parent) as tell:

        def tell_or_abort(what: str, fraction: float) -> None:
            try:
                tell(what, fraction)
            except CancelledError:
                printer.abort()  # before the painter ends, which would send the pages so far
                raise

        paint_report(printer, printout, tell_or_abort, partial(_in_printing_order, printer))


@contextmanager
def _in_sight(parent: QWidget) -> Iterator[OnProgress]:
    """Qt's dialogs want their pages on the main thread, where a hundred take some seconds."""
    progress = QProgressDialog(parent, minimumDuration=500, autoReset=False)
    progress.setCancelButtonText(tr("Cancel"))
    progress.setWindowTitle("PatrolCube")
    progress.setModal(True)

    def tell(what: str, fraction: float) -> None:
        progress.setLabelText(what)
        progress.setValue(round(100 * fraction))
        if progress.wasCanceled():
            raise CancelledError

    try:
        yield tell
    except CancelledError:
        pass
    except InputError as error:
        progress.reset()
        dialogs.warn(parent, str(error))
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


def printer_for(project: Project) -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(project.title)
    printer.setPageSize(page_size(project))
    printer.setFullPage(True)
    return printer
