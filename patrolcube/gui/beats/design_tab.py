"""What beats are asked for, and the search that designs them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QProgressBar, QWidget

from patrolcube.api.beats import (
    adopt_beats,
    beat_figures,
    block_zoning,
    design_beats,
    on_zones,
    stored_beats,
    with_todays_beats,
)
from patrolcube.gui.beats.sources import Sources
from patrolcube.gui.document import Document
from patrolcube.gui.panels.roster import RosterPanel
from patrolcube.gui.widgets import (
    NumberBox,
    hbox,
    plain_label,
    push_button,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Job, Worker
from patrolcube.solver.beat_plan import Balance, BeatPlan, Zoning
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr, tr_count

_STEPS = 1000


@dataclass(frozen=True)
class NewBeats:
    """A project with new beats, and what the user is told of them."""

    project: Project
    start: BeatPlan | None = None
    """The beats, on the same zones, against which moves are listed."""
    today_min: float | None = None
    """Mean travel in today's beats."""
    note: str = ""


@dataclass(frozen=True)
class _Request:
    """The tab's choices, for the worker's thread."""

    project: Project
    zoning: Zoning | None
    tolerance: float
    balance: Balance
    make_today: Callable[[Project], BeatPlan] | None
    from_today: bool

    def shown(self, _: Job) -> NewBeats:
        project, today = self._with_today()
        assert today, "the button is off until today's beats are chosen"
        project = adopt_beats(project, today)
        return NewBeats(project, start=stored_beats(project.problem))

    def designed(self, job: Job) -> NewBeats:
        project, today = self._with_today()
        start = (today or project.problem.beat_plan) if self.from_today else None
        design = design_beats(
            project,
            zones=self.zoning or (today.zoning if today else block_zoning(project.problem)),
            tolerance=self.tolerance,
            balance=self.balance,
            from_today=start,
            stop=job.should_stop,
            on_progress=lambda what, fraction: job.report((what, fraction)),
        )
        problem = design.project.problem
        stopped = tr("Stopped early. A full search may find better beats.")
        return NewBeats(
            design.project,
            start and on_zones(problem, start, stored_beats(problem).zoning),
            beat_figures(replace(problem, beat_plan=today)).mean_travel_min if today else None,
            stopped if job.should_stop() else design.reason,
        )

    def _with_today(self) -> tuple[Project, BeatPlan | None]:
        if self.make_today is None:
            return self.project, None
        today = replace(
            self.make_today(self.project), tolerance=self.tolerance, balance=self.balance
        )
        return with_todays_beats(self.project, today), today


class DesignTab(QWidget):
    made = Signal(NewBeats)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._followed: BeatPlan | None = None
        self.designer = Worker(self)
        self.sources, self.roster = Sources(document), RosterPanel(document)
        self.count = quiet_label()
        self.show_today = push_button(tr("Show today's beats"), self._show_today)
        self.balance = QComboBox()
        self.balance.addItems([tr("Calls"), tr("Workload")])
        self.tolerance = NumberBox(0.5, 50, decimals=1, shown_per_unit=100)
        self.tolerance.setSuffix("%")
        self.tolerance.show_value(BeatPlan.tolerance)
        self.from_today = QCheckBox()
        self.design = push_button(f"▶ {tr('Design')}", self._design)
        self.stop = push_button(f"■ {tr('Stop')}", self._stop)
        self._bar = QProgressBar(textVisible=False)
        self.status = plain_label()
        self._arrange()
        for worker in (self.sources.reader, self.designer):
            worker.busy_changed.connect(self._refresh)
        self.sources.changed.connect(self._refresh)
        document.opened.connect(self._start_afresh)
        document.changed.connect(self._follow)

    def _arrange(self) -> None:
        self._choices, aims = QWidget(), QFormLayout()
        aims.addRow(tr("Equal shares of"), self.balance)
        aims.addRow(tr("To within"), self.tolerance)
        zones = (strong_label(tr("Zones")), self.sources, self.show_today)
        choices = vbox(*zones, on=self._choices, tight=True)
        choices.addSpacing(6)
        choices.addLayout(vbox(self.roster, self.count, aims, self.from_today))
        buttons = hbox(self.design, self.stop)
        vbox(self._choices, buttons, self._bar, self.status, on=self).addStretch()

    def _start_afresh(self) -> None:
        self._followed = None
        self.from_today.setChecked(False)
        self.sources.forget()

    def _follow(self, project: Project) -> None:
        """A design of the project as it was would undo this change, so it is dropped."""
        was_designing = self.designer.busy
        self.designer.cancel()
        plan, before = project.problem.beat_plan, self._followed
        self._followed = plan
        if plan and not (before and before.zoning is plan.zoning):
            self.tolerance.show_value(plan.tolerance)
            self.balance.setCurrentIndex(list(Balance).index(plan.balance))
            if plan.zoning is not self.sources.zoning:
                self.sources.use(plan.zoning)
        self._refresh()
        if was_designing:
            self.status.setText(tr("The project changed meanwhile. Press Design again."))

    def _refresh(self) -> None:
        project, designing = self._document.project, self.designer.busy
        idle, today_count = not designing and not self.sources.reader.busy, self.sources.today_count
        self.count.setText(_count_line(project, today_count))
        if not idle:
            self.setFocus()  # or it would jump to the roster, where a key changes the project
        self._choices.setEnabled(idle)
        self.show_today.setVisible(today_count > 0)
        on_map = not today_count and project.problem.beat_plan is not None
        self.from_today.setText(
            tr("Start from the beats on the map") if on_map else tr("Start from today's beats")
        )
        self.from_today.setEnabled(on_map or today_count > 0)
        self.design.setEnabled(idle)
        self.stop.setEnabled(designing)
        self._bar.setVisible(designing)
        self._bar.setMaximum(0)
        self.status.clear()

    def _request(self) -> _Request:
        self.tolerance.interpretText()
        return _Request(
            self._document.project,
            self.sources.zoning,
            self.tolerance.number,
            list(Balance)[self.balance.currentIndex()],
            self.sources.today,
            self.from_today.isEnabled() and self.from_today.isChecked(),
        )

    def _show_today(self) -> None:
        self.designer.submit(self._request().shown, partial(self._adopt, tr("Show today's beats")))

    def _design(self) -> None:
        adopt = partial(self._adopt, tr("Design beats"))
        self.designer.submit(self._request().designed, adopt, self._show_progress)

    def _show_progress(self, progress: tuple[str, float]) -> None:
        what, fraction = progress
        self.status.setText(what)
        self._bar.setMaximum(_STEPS if fraction else 0)  # with none, it only shows activity
        self._bar.setValue(round(fraction * _STEPS))

    def _stop(self) -> None:
        self.setFocus()
        self.designer.stop()

    def _adopt(self, description: str, new: NewBeats) -> None:
        self._document.edit(description, lambda _: new.project)
        self.made.emit(new)


def _count_line(project: Project, today_count: int) -> str:
    units = sum(project.roster.values())
    line = tr_count(
        "{n} beat, for the unit on duty.", "{n} beats, one for each unit on duty.", units
    )
    if today_count in (0, units):
        return line
    return f"{line} {tr_count('Today there is {n}.', 'Today there are {n}.', today_count)}"
