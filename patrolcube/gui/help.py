"""The officer's guide, one task at a time, and the list of shortcuts."""

import re
from collections.abc import Iterable, Iterator
from html import escape
from importlib import resources

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QAction, QImage, QKeySequence, QResizeEvent, QTextCursor, QTextDocument
from PySide6.QtWidgets import QDialog, QListWidget, QTextBrowser, QWidget

from patrolcube.gui.widgets import close_box, hbox, quiet_label, vbox
from patrolcube.wording.words import language, tr

GUIDE = resources.files("patrolcube") / "resources" / "guide"
PICTURE = re.compile(r"!\[[^\]]*\]\(([^)]+)\)")
_MARGIN_PX, _BETWEEN_PARAGRAPHS_PX = 14, 7


def tasks_in(code: str) -> dict[str, str]:
    """The sections of the guide in a language, as Markdown, by their heading lines."""
    text = (GUIDE / f"{code}.md").read_text(encoding="utf-8")
    _, *sections = re.split(r"\n(?=##)", text)
    return {section.partition("\n")[0]: section for section in sections}


class HelpDialog(QDialog):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setWindowTitle(tr("PatrolCube help"))
        self.resize(window.size() * 0.88)
        tasks = tasks_in(language())
        self._window, self._tasks, self.page = window, [*tasks.values()], _Page()
        self.contents = QListWidget()
        self.contents.setSpacing(4)
        self.contents.setAccessibleName(tr("Tasks"))
        titles = (heading.replace("###", "\N{EM SPACE}").removeprefix("## ") for heading in tasks)
        self.contents.addItems([*titles, tr("Shortcuts")])
        self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 2 * _MARGIN_PX)
        self.contents.currentRowChanged.connect(self._turn_to)
        self.contents.setCurrentRow(0)
        credit = quiet_label("" if language() == "en" else tr("This guide is model-translated."))
        both = hbox(self.contents, self.page, grow=self.page)
        vbox(both, hbox(credit, close_box(self), grow=credit), on=self, grow=both)

    def _turn_to(self, row: int) -> None:
        title = self.contents.item(row).text().strip()
        self.page.setAccessibleName(title)
        if row < len(self._tasks):
            self.page.show_task(self._tasks[row])
        else:
            self.page.show_rows(title, _shortcuts(self._window.findChildren(QAction)))


class _Page(QTextBrowser):
    """Its text takes the window's colours, and its pictures shrink to its width."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self._pictures: dict[str, QImage] = {}
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 1.1)
        self.setFont(font)
        self.document().setDocumentMargin(_MARGIN_PX)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)  # a steady width

    def show_task(self, markdown: str) -> None:
        self._pictures = {
            name: QImage.fromData((GUIDE / name).read_bytes()) for name in PICTURE.findall(markdown)
        }
        self.setMarkdown(markdown)
        block = self.document().begin()
        while block.isValid():
            spaced = block.blockFormat()
            spaced.setTopMargin(_BETWEEN_PARAGRAPHS_PX)
            spaced.setBottomMargin(_BETWEEN_PARAGRAPHS_PX)
            QTextCursor(block).setBlockFormat(spaced)
            block = block.next()
        self._fit_pictures()

    def show_rows(self, title: str, rows: Iterable[tuple[str, str]]) -> None:
        self._pictures = {}
        cells = "".join(
            f"<tr><td><b>{escape(term)}</b></td><td>{escape(meaning)}</td></tr>"
            for term, meaning in rows
        )
        self.setHtml(f"<h2>{escape(title)}</h2><table cellpadding='4'>{cells}</table>")

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_pictures()

    def _fit_pictures(self) -> None:
        """Scaled here, to the screen's own pixels, since Qt would scale them coarsely."""
        document, ratio = self.document(), self.devicePixelRatioF()
        room = self.viewport().width() - 2 * _MARGIN_PX - 1
        for name, picture in self._pictures.items():
            width = int(min(picture.width(), room) * ratio)
            fitted = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
            fitted.setDevicePixelRatio(ratio)
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), fitted)
        document.markContentsDirty(0, document.characterCount())


def _shortcuts(actions: Iterable[QAction]) -> Iterator[tuple[str, str]]:
    """Read from the menus, so that the list cannot go out of date."""
    for action in actions:
        if keys := action.shortcut().toString(QKeySequence.SequenceFormat.NativeText):
            name, _, _last_edit = action.text().replace("&", "").partition(": ")  # as after Undo
            yield keys, name.strip("… ")
    yield tr("Enter"), tr("In the list of units, go to the selected one on the map")
    yield tr("Arrow keys"), tr("Move the selected unit to the next corner, or else move the map")
