"""The first steps with a new town, which stand beside the menus until each is done or skipped."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QToolButton, QWidget, QWidgetAction

from patrolcube.gui.document import Document
from patrolcube.gui.files import Files
from patrolcube.gui.menus.calls import CallsMenu
from patrolcube.gui.menus.menu import Condition, Menu, WindowState
from patrolcube.gui.menus.plan import PlanMenu
from patrolcube.gui.menus.town import AreaMenu
from patrolcube.gui.preferences import recent_files, settings
from patrolcube.gui.questions import QuestionPages
from patrolcube.gui.week.commands import WeekCommands
from patrolcube.gui.widgets import embolden, hbox, menu_text, plain_label, plain_tooltip
from patrolcube.io.endings import PROJECT_ENDING
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr

_HINT_PX, _FILE_NAME_PX = 340, 160


class Way(NamedTuple):
    """One way to take a step, and when it is open."""

    run: Callable[[], object]
    when: Condition


@dataclass(frozen=True)
class Step:
    key: str
    """Under which it is remembered as skipped."""
    label: str
    hint: str
    ways: Mapping[str, Way]
    """By their labels."""
    skip_label: str
    is_done: Callable[[Project], object]


class FirstSteps(QWidget):
    """Step 1, opening the streets, is all that the sample offers: it is nobody's own town."""

    def __init__(self, state: WindowState, files: Files, steps: list[Step]) -> None:
        super().__init__()
        self._state, self._document, self._files, self._steps = state, state.document, files, steps
        self.lead = plain_label(wrap=False)
        self.streets = _button(f"1. {tr('Open your streets…')}", files.choose_and_open)
        self.streets.setToolTip(
            plain_tooltip(tr("Open your town's street file or project, or drop it on this window."))
        )
        self.reopen = _button(tr("Open"), lambda: files.open(_last_project()))
        self.buttons = [self._step_button(number, s) for number, s in enumerate(steps, start=2)]
        self.skip_all = _button(tr("Hide"), partial(self._skip, *steps))
        self.skip_all.setAutoRaise(True)
        embolden(self.streets)
        parts = self.lead, self.streets, self.reopen, *self.buttons, self.skip_all
        hbox(*parts, on=self, tight=True).addStretch()

    @property
    def left(self) -> list[Step]:
        """Doing a later step does not pass over an earlier one."""
        if not self._is_own_town():
            return []
        project, skipped = self._document.project, _skipped(self._document)
        return [step for step in self._steps if not (step.is_done(project) or step.key in skipped)]

    def bring_back(self) -> None:
        settings().remove(_skipped_key(self._document))
        self.refresh()

    def has_skipped(self) -> bool:
        return self._is_own_town() and bool(_skipped(self._document))

    def refresh(self) -> None:
        left, is_own = self.left, self._is_own_town()
        log = self._document.project.calls if self._document.is_open else None
        if log and log.made_up:
            self.lead.setText(tr("A sample: the streets are real, and the rest is made up."))
        else:
            self.lead.setText(tr("First steps:") if left else "")
        for step, button in zip(self._steps, self.buttons, strict=True):
            is_next = bool(left) and step is left[0]
            button.setVisible(step in left)
            button.setEnabled(self._state.editable())
            button.setAutoRaise(not is_next)
            embolden(button, is_next)
        self.skip_all.setVisible(bool(left))
        self._offer_opening(wanted=not is_own)

    def _is_own_town(self) -> bool:
        document = self._document
        return document.is_open and (document.path is not None or not self._files.is_sample)

    def _offer_opening(self, *, wanted: bool) -> None:
        """Every start opens the sample, so the user's own project is kept one click away."""
        last = _last_project() if wanted else None
        if last:
            name = self.fontMetrics().elidedText(
                last.name, Qt.TextElideMode.ElideMiddle, _FILE_NAME_PX
            )
            self.reopen.setText(menu_text(tr("Open {file}", file=name)))
        self.reopen.setVisible(last is not None)
        self.streets.setVisible(wanted and not last)
        for button in (self.streets, self.reopen):
            button.setEnabled(self._state.idle())

    def _step_button(self, number: int, step: Step) -> QToolButton:
        button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setText(f"{number}. {step.label}")
        button.setToolTip(plain_tooltip(step.hint))
        menu = Menu(step.label, button, self._state)
        menu.addAction(_heading(step.hint, menu))
        menu.addSeparator()
        for label, way in step.ways.items():
            menu.add(label, way.run, way.when)
        menu.addSeparator()
        menu.add(step.skip_label, partial(self._skip, step), self._state.editable)
        menu.aboutToShow.connect(menu.refresh)
        button.setMenu(menu)
        return button

    def _skip(self, *steps: Step) -> None:
        if self._is_own_town():
            keys = _skipped(self._document) | {step.key for step in steps}
            settings().setValue(_skipped_key(self._document), " ".join(sorted(keys)))
            self.refresh()


def set_up_steps(
    state: WindowState, pages: QuestionPages, area: AreaMenu, calls: CallsMenu, plan: PlanMenu
) -> list[Step]:
    """Steps 2 to 6."""

    def in_week(do: Callable[[WeekCommands], None], when: Condition = state.editable) -> Way:
        return Way(lambda: do(pages.show_week().commands), when)

    has_call_signs = state.has(lambda project: project.calls and project.calls.units)
    return [
        Step(
            "area",
            tr("Area"),
            tr("Mark the area that you answer for, so that no unit is posted for another town."),
            {
                tr("Use the outline of today's beats…"): _by(area.from_beats),
                tr("Load a boundary…"): _by(area.load),
                tr("Draw it on the map"): _by(area.draw),
            },
            tr("The whole map is ours"),
            lambda project: project.problem.area is not None,
        ),
        Step(
            "log",
            tr("Call log"),
            tr("Your dispatch system's export shows where and when calls come."),
            {tr("Import a call log…"): _by(calls.import_log)},
            tr("We have none: spread calls along the streets"),
            lambda project: project.calls is not None,
        ),
        Step(
            "tours",
            tr("Tours"),
            tr("Say who works when. A duty table can give the posts too."),
            {
                tr("Tours from the log…"): in_week(WeekCommands.read_log, has_call_signs),
                tr("Load a duty table…"): in_week(WeekCommands.load_duties),
                tr("Add the usual three"): in_week(WeekCommands.add_usual),
            },
            tr("One plan serves the whole week"),
            lambda project: project.shift_names,
        ),
        Step(
            "today",
            tr("Today's posts"),
            tr("Say where units stand now. Every new plan is then compared with that."),
            {
                tr("As they stand in every shift"): _by(plan.today_in_all),
                tr("As they stand on the map"): _by(plan.today_by_hand),
                tr("From a table…"): _by(plan.today_from_table),
                tr("From beat polygons…"): _by(plan.today_from_beats),
            },
            tr("We have no set posts"),
            lambda it: it.station.record or any(tour.today for tour in it.station.tours),
        ),
        Step(
            "fit",
            tr("Fit"),
            tr(
                "Figures are best cases until the model learns your delays, backups and other "
                "duties. That needs a log with dispatch and arrival times."
            ),
            {tr("Fit the model to the log…"): _by(calls.fit)},
            tr("Keep to best cases"),
            lambda project: project.problem.service.is_fitted,
        ),
    ]


def _by(command: QAction) -> Way:
    return Way(command.trigger, command.isEnabled)


def _button(text: str, on_click: Callable[[], object]) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    button.clicked.connect(on_click)
    return button


def _heading(text: str, menu: QMenu) -> QAction:
    label, heading = plain_label(text), QWidgetAction(menu)
    label.setContentsMargins(10, 6, 10, 6)
    label.setFixedSize(_HINT_PX, label.heightForWidth(_HINT_PX))
    heading.setDefaultWidget(label)
    return heading


def _last_project() -> Path | None:
    return next((path for path in recent_files() if path.suffix.lower() == PROJECT_ENDING), None)


def _skipped_key(document: Document) -> str:
    """The streets tell one town from another, whether or not its project has been saved."""
    network = document.project.problem.network
    return f"skipped_steps/{network.corner_count}-{network.corner_xy.sum():.0f}"


def _skipped(document: Document) -> set[str]:
    return set(str(settings().value(_skipped_key(document), "")).split())
