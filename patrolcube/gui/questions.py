"""The station's four questions, each on a page of the window."""

from enum import Enum, auto
from functools import cached_property

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from patrolcube.api.review import surprise
from patrolcube.gui.document import Document
from patrolcube.gui.review.page import ReviewPage
from patrolcube.gui.staffing.page import StaffingPage
from patrolcube.gui.week.view import WeekView
from patrolcube.gui.widgets import Notice, vbox
from patrolcube.gui.workspace import Workspace
from patrolcube.wording.words import tr


class Question(Enum):
    TONIGHT = auto()
    WEEK = auto()
    STAFFING = auto()
    REVIEW = auto()


class QuestionPages(QWidget):
    """Tonight's page is the map. The others are made when first asked for, to start quickly."""

    turned = Signal(Question)
    log_asked = Signal()
    fit_asked = Signal(object)
    """The first day of the calls to fit."""

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__()
        self._document, self.workspace = document, workspace
        self.question = Question.TONIGHT
        self.notice = Notice()
        """Repeats the map's messages while the map is out of sight."""
        self._stack = QStackedWidget()
        self._stack.addWidget(workspace)
        vbox(self.notice, self._stack, on=self, grow=self._stack, tight=True).setSpacing(0)
        workspace.notice.told.connect(self._repeat)
        document.opened.connect(self.turn_to_map)

    @cached_property
    def week(self) -> WeekView:
        view = WeekView(self._document)
        view.told.connect(self.notice.tell)
        view.follow_up_asked.connect(self.follow_up)
        return view

    @cached_property
    def staffing(self) -> StaffingPage:
        page = StaffingPage(self._document)
        page.week.used.connect(self._show_proposed_week)
        page.shift.used.connect(self.turn_to_map)
        return page

    @cached_property
    def review(self) -> ReviewPage:
        page = ReviewPage(self._document)
        page.log_asked.connect(self.log_asked)
        page.fit_asked.connect(self.fit_asked)
        return page

    def turn_to(self, question: Question) -> None:
        if question == self.question:
            return
        self.question, page = question, self._page(question)
        self._document.select(None)  # or Delete would remove a unit that is out of sight
        self.notice.hide()
        if self._stack.indexOf(page) < 0:
            self._stack.addWidget(page)
        self._stack.setCurrentWidget(page)
        self.turned.emit(question)

    def turn_to_map(self) -> None:
        self.turn_to(Question.TONIGHT)

    def show_week(self) -> WeekView:
        self.turn_to(Question.WEEK)
        return self.week

    def follow_up(self) -> None:
        """Where the latest calls differ from the figures: review an adoption, or else refit."""
        latest = surprise(self._document.project.station)
        if latest and not latest.is_adopted:
            self.fit_asked.emit(latest.since)
        else:
            self.turn_to(Question.REVIEW)

    def _page(self, question: Question) -> QWidget:
        match question:
            case Question.TONIGHT:
                return self.workspace
            case Question.WEEK:
                return self.week
            case Question.STAFFING:
                return self.staffing
            case Question.REVIEW:
                return self.review

    def _show_proposed_week(self) -> None:
        self.turn_to(Question.WEEK)
        self.notice.tell(
            tr("These are the proposed tours. Adjust them, and adopt them once they are agreed."),
            apply=self._adopt,
            apply_label=tr("Adopt…"),
        )

    def _adopt(self) -> None:
        self.turn_to(Question.REVIEW)
        self.review.adopt.click()

    def _repeat(self, text: str) -> None:
        if self.question != Question.TONIGHT:
            self.notice.tell(text)
