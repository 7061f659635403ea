"""The box that finds a street or a crossing."""

from PySide6.QtCore import QModelIndex, QSize, QStringListModel, Signal
from PySide6.QtWidgets import QCompleter, QLineEdit

from patrolcube.gui.document import Document
from patrolcube.gui.map.view import MapView
from patrolcube.gui.widgets import Notice, plain_tooltip
from patrolcube.solver.town.finding import Place, PlaceFinder
from patrolcube.wording.words import tr

_STREET_LEVEL_METRES_PER_PX = 2.5


class SearchBox(QLineEdit):
    corner_found = Signal(int)

    def __init__(self, document: Document, view: MapView, notice: Notice) -> None:
        super().__init__(placeholderText=tr("Find a street (Ctrl+F)"), clearButtonEnabled=True)
        self._document, self._view, self._notice = document, view, notice
        self._finder: PlaceFinder | None = None
        self._places: list[Place] = []
        self._names = QStringListModel(self)
        self.suggestions = QCompleter(self._names, self, maxVisibleItems=12)
        self.suggestions.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.suggestions.setWidget(self)
        self.suggestions.activated[QModelIndex].connect(self._choose)  # type: ignore[index]
        self.setAccessibleName(tr("Find a street or a crossing"))
        self.setToolTip(plain_tooltip(tr("For a crossing, put & between the two streets.")))
        self.setEnabled(False)
        self.textEdited.connect(self._suggest)
        self.returnPressed.connect(self._take_best)
        document.opened.connect(self._start_afresh)

    def sizeHint(self) -> QSize:
        return QSize(300, super().sizeHint().height())

    def begin(self) -> None:
        self.setFocus()
        self.selectAll()

    def _start_afresh(self) -> None:
        self._finder, self._places = None, []
        self.clear()
        self.setEnabled(True)

    def _suggest(self, text: str) -> None:
        self._finder = self._finder or PlaceFinder(self._document.project.problem.network)
        self._places = self._finder.find(text)
        self._names.setStringList([place.name for place in self._places])
        room = self.rect()
        if popup := self.suggestions.popup():
            room.setWidth(max(room.width(), popup.sizeHintForColumn(0) + 24))
        self.suggestions.complete(room)

    def _choose(self, row: QModelIndex) -> None:
        self._go_to(self._places[row.row()])

    def _take_best(self) -> None:
        popup = self.suggestions.popup()
        if popup and popup.isVisible() and popup.currentIndex().isValid():
            self._choose(popup.currentIndex())
        elif self._places:
            self._go_to(self._places[0])
        elif text := self.text().strip():
            message = tr("No street or crossing matches “{text}”. Try fewer letters.", text=text)
            self._notice.tell(message)

    def _go_to(self, place: Place) -> None:
        if popup := self.suggestions.popup():
            popup.hide()
        self.setText(place.name)
        self.setCursorPosition(0)
        self._places = [place] * len(self._places)  # Enter may be reported twice
        self._view.zoom(max(self._view.frame.metres_per_px / _STREET_LEVEL_METRES_PER_PX, 1))
        self.corner_found.emit(place.corner)
