"""Shared dialogs: questions, messages, file choosers and progress. Text is never markup."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QFileDialog,
    QInputDialog,
    QMessageBox,
    QProgressBar,
    QProgressDialog,
    QTextBrowser,
    QWidget,
)

from patrolcube.errors import InputError
from patrolcube.gui.document import Document
from patrolcube.gui.preferences import last_folder, remember_folder
from patrolcube.gui.widgets import close_box, plain_label, vbox
from patrolcube.gui.worker import Worker
from patrolcube.io.endings import TABLE_ENDINGS
from patrolcube.io.overwriting import remember_input
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr

Button = QMessageBox.StandardButton
Answer = QMessageBox.ButtonRole
_STEPS = 1000


def warn(parent: QWidget, message: str) -> None:
    _show(parent, QMessageBox.Icon.Warning, message, Button.Ok)


def inform(parent: QWidget, message: str) -> None:
    _show(parent, QMessageBox.Icon.Information, message, Button.Ok)


def list_notes(parent: QWidget, title: str, notes: Mapping[str, Sequence[str]]) -> None:
    """Show notes under their headings. A heading with none is left out."""
    dialog, page = QDialog(parent), QTextBrowser(openLinks=False)
    dialog.setWindowTitle(title)
    page.setAccessibleName(title)
    page.document().setDocumentMargin(12)
    page.setHtml(
        "".join(
            f"<h4>{escape(heading)}</h4>" + "".join(f"<p>{escape(note)}</p>" for note in listed)
            for heading, listed in notes.items()
            if listed
        )
    )
    vbox(page, close_box(dialog), on=dialog)
    dialog.resize(620, 460)
    dialog.exec()
    dialog.deleteLater()


def confirm(parent: QWidget, question: str) -> bool:
    return _show(parent, QMessageBox.Icon.Question, question, Button.Yes | Button.No) == Button.Yes


def ask_to_save(parent: QWidget, question: str) -> Button:
    return _show(
        parent, QMessageBox.Icon.Question, question, Button.Save | Button.Discard | Button.Cancel
    )


def choose(parent: QWidget, question: str, labels: Mapping[Answer, str]) -> Answer:
    """Ask with buttons of our own wording. Enter gives the first, and Escape `RejectRole`."""
    box = QMessageBox(QMessageBox.Icon.Question, "PatrolCube", question, Button.NoButton, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    first, *_ = [box.addButton(label, answer) for answer, label in labels.items()]
    box.setDefaultButton(first)
    box.exec()
    answer = box.buttonRole(box.clickedButton()) if box.clickedButton() else Answer.RejectRole
    box.deleteLater()
    return answer


def ask_count(parent: QWidget, question: str, *, suggestion: int, most: int) -> int | None:
    """A number from 1 to `most`, or None if the user cancels."""
    count, accepted = QInputDialog.getInt(parent, "PatrolCube", question, suggestion, 1, most)
    return count if accepted else None


def file_to_open(parent: QWidget, caption: str, kind: str, endings: Iterable[str]) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, caption, *_folder_and_filters(kind, endings))
    return _opened(name) if name else None


def files_to_open(parent: QWidget, caption: str, kind: str, endings: Iterable[str]) -> list[Path]:
    names, _ = QFileDialog.getOpenFileNames(parent, caption, *_folder_and_filters(kind, endings))
    return [_opened(name) for name in names]


def _folder_and_filters(kind: str, endings: Iterable[str]) -> tuple[str, str]:
    patterns = " ".join(f"*{ending}" for ending in endings)
    return str(last_folder()), f"{kind} ({patterns});;{tr('All files')} (*)"


def _opened(name: str) -> Path:
    remember_folder(Path(name).parent)
    remember_input(Path(name))
    return Path(name)


def table_to_open(parent: QWidget, caption: str) -> Path | None:
    return file_to_open(parent, caption, tr("Tables"), TABLE_ENDINGS)


def file_to_write(
    parent: QWidget, caption: str, suggestion: Path, kinds: Mapping[str, str]
) -> Path | None:
    """Ask where to save. `kinds` maps each file ending to its description."""
    endings = {f"{kind} (*{ending})": ending for ending, kind in kinds.items()}
    start = last_folder() / suggestion  # a suggestion with a folder of its own keeps it
    dialog = QFileDialog(parent, caption, str(start), ";;".join(endings))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suggestion.suffix)
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(endings[chosen]))
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if chosen:
        remember_folder(chosen.parent)
    return chosen


def _show(parent: QWidget, icon: QMessageBox.Icon, text: str, buttons: Button) -> Button:
    box = QMessageBox(icon, "PatrolCube", text, buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    answer = Button(box.exec())
    box.deleteLater()
    return answer


class ProgressDialog(QProgressDialog):
    """Shown while the worker is busy. Modal, so that the project cannot change meanwhile."""

    def __init__(self, doing: str, worker: Worker, parent: QWidget) -> None:
        super().__init__("", tr("Cancel"), 0, _STEPS, parent)
        self._bar = QProgressBar(maximum=_STEPS)
        self.setBar(self._bar)
        self.setLabel(plain_label(doing))
        self.setWindowTitle("PatrolCube")
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.setMinimumWidth(360)
        self.setMinimumDuration(300)
        self.setAutoReset(False)
        self.setValue(0)
        self.canceled.connect(worker.cancel)
        worker.busy_changed.connect(self._follow)

    def tell(self, progress: tuple[str, float]) -> None:
        what, fraction = progress
        self.setLabelText(what)
        self._bar.setValue(round(fraction * _STEPS))  # our own setValue would run the event loop

    def _follow(self, busy: bool) -> None:
        if not busy:
            self.reset()
            self.deleteLater()


class EditDialog(QDialog):
    """A dialog whose OK checks `edited()`, and stays open if that raises InputError."""

    def edited(self) -> Project:
        raise NotImplementedError

    def edit(self, document: Document, description: str) -> None:
        if self.exec():
            document.edit(description, lambda _: self.edited())
        self.deleteLater()

    def accept(self) -> None:
        try:
            self.edited()
        except InputError as error:
            warn(self, str(error))
        else:
            super().accept()
