"""A sentence with boxes standing among its words."""

import re
from collections.abc import Mapping

from PySide6.QtCore import QRect, QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from patrolcube.gui.widgets import hbox, plain_label


class Sentence(QWidget):
    """Wraps like text. Each "{name}" in the text gives way to the box of that name."""

    def __init__(self, text: str, boxes: Mapping[str, QWidget]) -> None:
        super().__init__()
        self._words = [self._add_word(word, boxes) for word in text.split()]
        policy = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def minimumSizeHint(self) -> QSize:
        return QSize(max(word.sizeHint().width() for word in self._words), 0)

    def heightForWidth(self, width: int) -> int:
        return self._places(width)[-1].bottom() + 1

    def resizeEvent(self, event: QResizeEvent) -> None:
        for word, place in zip(self._words, self._places(self.width()), strict=True):
            word.setGeometry(place)

    def _add_word(self, text: str, boxes: Mapping[str, QWidget]) -> QWidget:
        """A box and the punctuation that follows it are one word."""
        parts = [
            boxes[part[1:-1]] if part.startswith("{") else plain_label(part, wrap=False)
            for part in re.findall(r"\{\w+\}|[^{]+", text)
        ]
        word = QWidget(self)
        hbox(*parts, on=word, tight=True).setSpacing(1)
        return word

    def _places(self, width: int) -> list[QRect]:
        sizes = [word.sizeHint() for word in self._words]
        line_height = max(size.height() for size in sizes)
        space = self.fontMetrics().horizontalAdvance(" ")
        places, x, y = [], 0, 0
        for size in sizes:
            if x and x + size.width() > width:
                x, y = 0, y + line_height
            places.append(QRect(x, y, size.width(), line_height))
            x += size.width() + space
        return places
