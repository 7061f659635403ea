"""Small questions and messages. Their text is never read as markup."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QInputDialog, QMessageBox, QWidget

from patrolcube.gui.routine.memory import last_folder, remember_folder
from patrolcube.io.endings import TABLE_ENDINGS
from patrolcube.io.overwriting import remember_input
from patrolcube.words import tr

Button = QMessageBox.StandardButton


def warn(parent: QWidget, message: str) -> None:
    _show(parent, QMessageBox.Icon.Warning, message, Button.Ok)


def inform(parent: QWidget, message: str) -> None:
    _show(parent, QMessageBox.Icon.Information, message, Button.Ok)


def confirm(parent: QWidget, question: str) -> bool:
    return _show(parent, QMessageBox.Icon.Question, question, Button.Yes | Button.No) == Button.Yes


def ask_to_save(parent: QWidget, title: str) -> Button:
    question = tr("Save the changes to “{title}”?", title=title)
    return _show(
        parent, QMessageBox.Icon.Question, question, Button.Save | Button.Discard | Button.Cancel
    )


def ask_count(parent: QWidget, question: str, *, suggestion: int, most: int) -> int | None:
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
    """`kinds` is by ending. The dialog adds that itself, so that it also warns of overwriting."""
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
