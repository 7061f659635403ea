"""Shows a print-out's pages, from where they are printed or saved."""

from collections.abc import Mapping

from PySide6.QtCore import Signal
from PySide6.QtPrintSupport import QPrintPreviewDialog, QPrintPreviewWidget
from PySide6.QtWidgets import QBoxLayout, QButtonGroup, QRadioButton, QWidget

from patrolcube.gui.document import Document
from patrolcube.gui.output.paper import ask_and_print, ask_and_save, paint_in_sight, printer_for
from patrolcube.gui.widgets import close_box, hbox, push_button, quiet_label, strong_label
from patrolcube.report.pages import page_size
from patrolcube.report.printouts import Printout, Study, study_printout
from patrolcube.solver.report_setup import Reader
from patrolcube.wording.words import tr


class Preview(QPrintPreviewDialog):
    """Qt's own way to print is one icon among sixteen, so this has buttons beneath."""

    def __init__(self, parent: QWidget, document: Document, printout: Printout) -> None:
        printer = printer_for(printout.project)
        super().__init__(printer, parent)
        self._printer, self._parent, self._document = printer, parent, document
        self.printout, self.status = printout, quiet_label()
        self.setWindowTitle(tr("Print preview"))
        self.resize(self.screen().availableSize() * 0.85)
        self.save = push_button(tr("Save as PDF…"), self._save)
        self.print = push_button(tr("Print…"), self._print)
        close = close_box(self)
        close.button(close.StandardButton.Close).setAutoDefault(False)
        buttons = hbox(self.status, self.save, self.print, close, grow=self.status)
        buttons.setContentsMargins(10, 4, 10, 8)
        layout = self.layout()
        assert isinstance(layout, QBoxLayout), "Qt puts its toolbar and pages in one"
        self._rows, [self._pages] = layout, self.findChildren(QPrintPreviewWidget)
        self._rows.addLayout(buttons)
        self.paintRequested.connect(self._paint)

    def run(self) -> None:
        self.exec()
        self.deleteLater()

    def _paint(self) -> None:
        # Qt has freed the old pages by now, and would crash if it drew them during the progress.
        self._pages.setUpdatesEnabled(False)
        try:
            paint_in_sight(self if self.isVisible() else self._parent, self._printer, self.printout)
        finally:
            self._pages.setUpdatesEnabled(True)

    def _save(self) -> None:
        if path := ask_and_save(self, self._document, self.printout):
            self.status.setText(tr("The report is saved as {path}.", path=path))

    def _print(self) -> None:
        if ask_and_print(self, self.printout, self._printer):
            self.accept()


class PlanPreview(Preview):
    """A plan's preview, with the choice of reader above it."""

    reader_chosen = Signal(object)
    set_up_asked = Signal()

    def __init__(self, parent: QWidget, document: Document, printout: Printout) -> None:
        super().__init__(parent, document, printout)
        self.readers = {reader: QRadioButton(label) for reader, label in _reader_labels().items()}
        group = QButtonGroup(self)
        for reader, button in self.readers.items():
            group.addButton(button)
            button.clicked.connect(lambda _=False, reader=reader: self.reader_chosen.emit(reader))
        self.set_up = push_button(tr("Report set-up…"), self.set_up_asked.emit)
        title = strong_label(tr("Print for"))
        title.setWordWrap(False)
        row = hbox(title, *self.readers.values())
        row.addStretch(1)
        row.addWidget(self.set_up)
        row.setSpacing(18)
        row.setContentsMargins(10, 8, 10, 4)
        self._rows.insertLayout(0, row)

    def mark(self, reader: Reader | None) -> None:
        """Show whose pages these are. None stands for the project's own choice of sections."""
        self.readers[None].setVisible(self.printout.project.report.omits_sections)
        self.readers[reader].setChecked(True)

    def replace(self, printout: Printout) -> None:
        if printout.project.report.paper != self.printout.project.report.paper:
            self._printer.setPageSize(page_size(printout.project))
        self.printout = printout
        self.status.clear()
        self._pages.updatePreview()
        self._pages.setCurrentPage(1)


def preview_study(parent: QWidget, document: Document, study: Study) -> None:
    """Show the pages of a week, a staffing study, a review or a roll call."""
    Preview(parent, document, study_printout(document.project, study)).run()


def _reader_labels() -> Mapping[Reader | None, str]:
    return {
        Reader.CHIEF: tr("The chief: two pages"),
        Reader.SHIFT: tr("The shift: wall map and unit sheets"),
        Reader.ANALYST: tr("The analyst: full study"),
        None: tr("Saved sections"),
    }
