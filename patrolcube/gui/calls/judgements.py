"""What only the user can judge: the import's questions, and what each call type counts as."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QTreeWidget, QTreeWidgetItem, QWidget

from patrolcube.api.calls import CallImport, Question
from patrolcube.gui.widgets import (
    FlatTable,
    hbox,
    plain_label,
    push_button,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.io.calls import conclusions
from patrolcube.solver.call_options import CallKind
from patrolcube.wording.words import tr

_NAME, _COUNT, _KIND = range(3)


class Questions(QFrame):
    """Puts one question at a time, with its evidence."""

    changed = Signal()
    corrected = Signal(object)
    """The question, where yes means other columns or a choice that the user must make."""

    def __init__(self) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel)
        self.answers: dict[str, bool] = {}
        self._open: Sequence[Question] = ()
        self.evidence, self.ask = plain_label(), strong_label()
        self.yes = push_button(tr("Yes"), partial(self._answer, yes=True))
        self.no = push_button(tr("No"), partial(self._answer, yes=False))
        self.again = push_button(tr("Ask again"), self._forget)
        words = vbox(self.evidence, self.ask)
        hbox(words, self.yes, self.no, self.again, on=self, grow=words)
        self.hide()

    def show_questions(self, questions: Sequence[Question]) -> None:
        self._open = questions
        if questions:
            ask = questions[0].ask
            more = tr("{question} (1 of {n})", question=ask, n=len(questions))
            self.evidence.setText(questions[0].evidence)
            self.ask.setText(more if len(questions) > 1 else ask)
        else:
            self.evidence.setText(tr("Your answers are kept for the next export."))
        for widget in (self.ask, self.yes, self.no):
            widget.setVisible(bool(questions))
        self.again.setVisible(bool(self.answers))
        self.setVisible(bool(questions or self.answers))
        self.setEnabled(True)

    def _answer(self, *, yes: bool) -> None:
        question = self._open[0]
        if yes and (question.columns or question.remedy):
            self.corrected.emit(question)
        else:
            self.answers[question.key] = yes
            self.changed.emit()

    def _forget(self) -> None:
        self.answers.clear()
        self.changed.emit()


class CallTypes(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.marks: Mapping[str, CallKind] = {}
        self.table, self._hint = FlatTable(tr("Call types")), quiet_label()
        self.table.setColumnCount(3)
        self.table.wrap_columns(_NAME)
        self.table.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.table.itemSelectionChanged.connect(self._enable_buttons)
        self.buttons = {
            kind: push_button(label, partial(self._mark, kind))
            for kind, label in conclusions.kind_labels().items()
        }
        vbox(self._hint, self.table, hbox(*self.buttons.values()), on=self)
        self._enable_buttons()

    def show_types(self, found: CallImport) -> None:
        chosen, scrolled = self._chosen(), self.table.verticalScrollBar().value()
        heads, *rows = conclusions.type_rows(found)
        self.table.clear()
        self.table.setHeaderLabels(list(heads))
        for cells, each in zip(rows, found.types, strict=True):
            row = QTreeWidgetItem(self.table, list(cells))
            row.setTextAlignment(
                _COUNT, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            )
            row.setSelected(each.name in chosen)
            font = self.table.font()
            font.setBold(each.kind != CallKind.PUBLIC)
            row.setFont(_KIND, font)
        self.table.doItemsLayout()
        self.table.verticalScrollBar().setValue(scrolled)
        self._hint.setText(
            tr("Select types, and say what they count as. Only calls from the public are demand.")
            if rows
            else tr("No column of call types was found. Choose one under “Correct it”.")
        )

    def _chosen(self) -> list[str]:
        return [row.text(_NAME) for row in self.table.selectedItems()]

    def _mark(self, kind: CallKind) -> None:
        self.marks = {**self.marks, **dict.fromkeys(self._chosen(), kind)}
        for row in self.table.selectedItems():
            row.setText(_KIND, conclusions.kind_labels()[kind])
        self.changed.emit()

    def _enable_buttons(self) -> None:
        for button in self.buttons.values():
            button.setEnabled(bool(self.table.selectedItems()))
