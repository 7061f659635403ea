"""The list of a project's events, and the form for one."""

from dataclasses import replace
from datetime import date

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtWidgets import (
    QComboBox,
    QCompleter,
    QDialog,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QTreeWidgetItem,
    QWidget,
)

from patrolcube.api.tonight import (
    all_call_signs,
    corner_named,
    cross_streets,
    event_closure,
    with_event,
    without_events,
)
from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.time_boxes import ClockBox, DateBox
from patrolcube.gui.tonight.boxes import UnitCounts, UnitTicks
from patrolcube.gui.widgets import (
    FlatTable,
    NumberBox,
    close_box,
    hbox,
    ok_or_cancel,
    plain_label,
    push_button,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.solver.event import Event
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.service import MAX_CALLS_PER_HOUR
from patrolcube.solver.town.finding import PlaceFinder
from patrolcube.solver.town.travellers import Closure
from patrolcube.wording import of_roll_calls, words
from patrolcube.wording.words import tr

_USUAL_HOURS = (18 * 60, 22 * 60)


class EventsDialog(QDialog):
    """Lists the events. A new or repeated one is offered `day` as its date."""

    def __init__(self, document: Document, day: date, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._day = document, day
        self.setWindowTitle(tr("Events"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.table = FlatTable(tr("Events"))
        self.table.setHeaderLabels([tr("Name"), tr("Date"), tr("Hours"), tr("What changes")])
        self.table.wrap_columns(3)
        self.table.itemDoubleClicked.connect(self._change)
        self.new = push_button(tr("New…"), self._add)
        self.change = push_button(tr("Change…"), self._change)
        self.again = push_button(tr("Use again…"), self._repeat)
        self.remove = push_button(tr("Remove"), self._remove)
        about = quiet_label(
            tr("An event counts only in the roll call for its date, and only in its own hours.")
        )
        close = close_box(self)
        buttons = hbox(self.new, self.change, self.again, self.remove, close, grow=close)
        vbox(self.table, about, buttons, on=self, grow=self.table)
        self.resize(820, 380)
        document.changed.connect(self._show)
        self._show(document.project)

    def _show(self, project: Project) -> None:
        events, network = project.station.events, project.problem.network
        self.table.clear()
        for event in events:
            hours = of_roll_calls.hours_text([event.minutes_from(event.day)])
            changes = of_roll_calls.event_changes(event, network)
            row = QTreeWidgetItem(self.table, [event.name, words.date(event.day), hours, changes])
            self.table.setCurrentItem(row)
        for button in (self.change, self.again, self.remove):
            button.setEnabled(bool(events))

    @property
    def _chosen(self) -> Event:
        return self._document.project.station.events[self.table.currentIndex().row()]

    def _add(self) -> None:
        self._edit(tr("Add an event"), Event(tr("Event"), self._day, *_USUAL_HOURS))

    def _change(self) -> None:
        self._edit(tr("Change an event"), self._chosen, in_place_of=self._chosen)

    def _repeat(self) -> None:
        self._edit(tr("Use an event again"), replace(self._chosen, day=self._day))

    def _remove(self) -> None:
        gone = [self._chosen]
        self._document.edit(tr("Remove an event"), lambda project: without_events(project, gone))

    def _edit(self, description: str, event: Event, in_place_of: Event | None = None) -> None:
        form = EventForm(self._document.project, event, in_place_of, self)
        form.setWindowTitle(description)
        form.edit(self._document, description)


class EventForm(dialogs.EditDialog):
    """Starts from `event`, and adds the result to the project."""

    def __init__(
        self, project: Project, event: Event, in_place_of: Event | None, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self._project, self._in_place_of = project, in_place_of
        self.name, self.day = QLineEdit(event.name, maxLength=60), DateBox(tr("Date"), event.day)
        self.name.selectAll()
        self.start, self.end = ClockBox(tr("From")), ClockBox(tr("Until"))
        self.start.show_minute(event.start_min)
        self.end.show_minute(event.end_min)
        self.calls = NumberBox(0, MAX_CALLS_PER_HOUR, decimals=2)
        self.calls.show_value(event.calls_per_hour)
        self.place = _PlaceBox(project.problem, event.corner)
        self.streets = _ClosedStreets(project.problem, event.closures)
        signs = {sign: sign for sign in (*all_call_signs(project), *event.tied_up)}
        self.tied_up = UnitTicks(tr("Units tied up"), signs, event.tied_up)
        self.added = UnitCounts(project.problem, event.added)
        rows = QFormLayout()
        rows.addRow(tr("Name"), self.name)
        rows.addRow(tr("Date"), self.day)
        rows.addRow(tr("Hours"), hbox(self.start, self.end))
        rows.addRow(tr("Extra calls per hour"), self.calls)
        rows.addRow(tr("Around"), self.place)
        left = vbox(rows, strong_label(tr("Streets closed to vehicles")), self.streets)
        right = vbox(
            strong_label(tr("Units tied up")),
            self.tied_up,
            strong_label(tr("Units added")),
            self.added,
        )
        vbox(hbox(left, right, grow=left), ok_or_cancel(self), on=self)
        self.resize(820, 460)

    def edited(self) -> Project:
        event = Event(
            self.name.text().strip(),
            self.day.day,
            self.start.minute,
            self.end.minute,
            closures=self.streets.closures,
            corner=self.place.corner,
            calls_per_hour=self.calls.number,
            tied_up=self.tied_up.ticked,
            added=self.added.roster,
        )
        return with_event(self._project, event, in_place_of=self._in_place_of)


class _PlaceBox(QLineEdit):
    """Suggests streets and crossings as the user types."""

    def __init__(self, problem: Problem, corner: int | None) -> None:
        super().__init__(placeholderText=tr("A street, or a crossing such as Oak & Main"))
        self._network, self._finder = problem.network, PlaceFinder(problem.network)
        self._corners = {} if corner is None else {problem.network.place(corner): corner}
        self.setText(next(iter(self._corners), ""))
        self._names = QStringListModel(self)
        completer = QCompleter(self._names, self)
        completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.setCompleter(completer)
        self.textEdited.connect(self._suggest)

    @property
    def corner(self) -> int | None:
        if (text := self.text()) in self._corners:
            return self._corners[text]
        return corner_named(self._network, text) if text.strip() else None

    def _suggest(self, text: str) -> None:
        found = dict(self._finder.find(text))
        self._corners |= found
        self._names.setStringList(list(found))


class _ClosedStreets(QWidget):
    """A list of closures, and a row of boxes that describes one more."""

    def __init__(self, problem: Problem, closures: tuple[Closure, ...]) -> None:
        super().__init__()
        self._problem, self._listed = problem, list(closures)
        self._streets = sorted(filter(None, problem.network.segments.names), key=str.casefold)
        self.street = QLineEdit(placeholderText=tr("Street"))
        self.street.setAccessibleName(tr("Street"))
        completer = QCompleter(self._streets, self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        self.street.setCompleter(completer)
        self.street.textChanged.connect(self._offer_ends)
        self.first, self.last = QComboBox(), QComboBox()
        for box, name in ((self.first, tr("From")), (self.last, tr("To"))):
            box.setAccessibleName(name)
            box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setMinimumContentsLength(12)
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setAccessibleName(tr("Streets closed to vehicles"))
        ends = hbox(plain_label(tr("From")), self.first, plain_label(tr("To")), self.last)
        buttons = push_button(tr("Add"), self._add), push_button(tr("Remove"), self._remove)
        vbox(self.street, hbox(ends, *buttons, grow=ends), self.list, on=self, tight=True)
        self._show()

    @property
    def closures(self) -> tuple[Closure, ...]:
        """Those listed, and any street that is typed but not yet added."""
        if not (street := self.street.text().strip()):
            return tuple(self._listed)
        is_whole = (self.first.currentIndex(), self.last.currentIndex()) in (
            (-1, -1),
            (0, self.last.count() - 1),
        )
        between = None if is_whole else (self.first.currentText(), self.last.currentText())
        return tuple(dict.fromkeys([*self._listed, event_closure(self._problem, street, between)]))

    def _offer_ends(self, text: str) -> None:
        street = text.strip()
        is_known = street.casefold() in map(str.casefold, self._streets)
        names = list(cross_streets(self._problem.network, street)) if is_known else []
        for box, chosen in ((self.first, 0), (self.last, len(names) - 1)):
            box.clear()
            box.addItems(names)
            box.setCurrentIndex(chosen)

    def _add(self) -> None:
        try:
            self._listed = list(self.closures)
        except InputError as error:
            dialogs.warn(self, str(error))
        else:
            self.street.clear()
            self._show()

    def _remove(self) -> None:
        if self._listed:
            del self._listed[self.list.currentRow()]
            self._show()

    def _show(self) -> None:
        network = self._problem.network
        self.list.clear()
        self.list.addItems([of_roll_calls.closure_text(each, network) for each in self._listed])
        self.list.setCurrentRow(len(self._listed) - 1)
