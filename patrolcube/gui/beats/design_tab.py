"""What beats are to be made of, and the search that designs them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QProgressBar, QWidget

from patrolcube.api import beats as api
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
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
from patrolcube.io.areas import AreaTable, read_area_table
from patrolcube.io.endings import GIS_ENDINGS
from patrolcube.solver.beat_plan import NOBODY, Balance, BeatPlan, Zoning
from patrolcube.solver.districting.design import beats_from_names
from patrolcube.solver.districting.figures import stored_beats
from patrolcube.solver.districting.zoning import block_zoning, zoning_from
from patrolcube.solver.project import Project
from patrolcube.words import tr, tr_count

_STEPS = 1000


@dataclass(frozen=True)
class NewBeats:
    """A project with new beats, and what the user is told of them."""

    project: Project
    moved: tuple[int, ...] = ()
    notes: str = ""


class DesignTab(QWidget):
    zones_changed = Signal()
    made = Signal(NewBeats)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.zoning: Zoning | None = None
        """What the next design is made of. None is street blocks."""
        self._path: Path | None = None
        self._cells: Mapping[str, Sequence[str]] = {}
        self._followed: BeatPlan | None = None
        self._reader, self.designer = Worker(self), Worker(self)
        self.source, self.count = plain_label(), quiet_label()
        self.open_zones = push_button(tr("Open a file of zones…"), self._choose_file)
        self.use_blocks = push_button(tr("Use street blocks"), self._forget_zones)
        self.calls_column, self.today_column = _column_box(), _column_box()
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
        self.calls_column.activated.connect(self._load_zones)
        self.today_column.activated.connect(self._refresh)
        for worker in (self._reader, self.designer):
            worker.busy_changed.connect(self._refresh)
        document.opened.connect(self._start_afresh)
        document.changed.connect(self._follow)

    def _arrange(self) -> None:
        self._columns, self._choices = QWidget(), QWidget()
        columns = QFormLayout(self._columns)
        columns.setContentsMargins(0, 0, 0, 0)
        columns.addRow(tr("Calls"), self.calls_column)
        columns.addRow(tr("Today's beats"), self.today_column)
        columns.addRow("", self.show_today)
        aims = QFormLayout()
        aims.addRow(tr("Equal shares of"), self.balance)
        aims.addRow(tr("To within"), self.tolerance)
        zones = (self.source, hbox(self.open_zones, self.use_blocks), self._columns)
        choices = vbox(strong_label(tr("Zones")), *zones, on=self._choices, tight=True)
        choices.addSpacing(10)
        choices.addLayout(vbox(strong_label(tr("Beats")), self.count, aims, self.from_today))
        effect = quiet_label(tr("Each unit is then posted at the centre of its beat."))
        buttons = hbox(self.design, self.stop)
        vbox(self._choices, buttons, effect, self._bar, self.status, on=self).addStretch()

    def _start_afresh(self) -> None:
        self._reader.cancel()
        self._followed = None
        self.from_today.setChecked(False)
        self._forget_zones()

    def _follow(self, project: Project) -> None:
        """A design of the project as it was would undo this change, so it is dropped."""
        was_designing = self.designer.busy
        self.designer.cancel()
        plan, before = project.problem.beat_plan, self._followed
        self._followed = plan
        if plan and not (before and before.zoning is plan.zoning):
            self.tolerance.show_value(plan.tolerance)
            self.balance.setCurrentIndex(list(Balance).index(plan.balance))
            if plan.zoning is not self.zoning:
                self.zoning, self._path = plan.zoning, None
        self._refresh()
        if was_designing:
            self.status.setText(tr("The project changed meanwhile. Press Design again."))

    def _refresh(self) -> None:
        project, designing = self._document.project, self.designer.busy
        idle = not designing and not self._reader.busy
        self.source.setText(self._source_line())
        self.count.setText(
            tr_count(
                "{n} beat, for the unit on duty.",
                "{n} beats, one for each unit on duty.",
                sum(project.roster.values()),
            )
        )
        if not idle:
            self.setFocus()  # or it would jump to the roster, where a key changes the project
        self._choices.setEnabled(idle)
        self._columns.setVisible(self._path is not None)
        self.use_blocks.setEnabled(self.zoning is not None)
        self.show_today.setEnabled(self._today is not None)
        on_map = self._today is None and project.problem.beat_plan is not None
        self.from_today.setText(
            tr("Start from the beats on the map") if on_map else tr("Start from today's beats")
        )
        self.from_today.setEnabled(on_map or self._today is not None)
        self.design.setEnabled(idle)
        self.stop.setEnabled(designing)
        self._bar.setVisible(designing)
        self._bar.setMaximum(0)
        self.status.clear()

    def _source_line(self) -> str:
        if self.zoning is None:
            return tr("Street blocks, unless you open your station's reporting zones.")
        zones = tr_count("{n:,} zone", "{n:,} zones", len(self.zoning.zones))
        return f"{self._path.name}: {zones}" if self._path else zones

    @property
    def _today(self) -> str | None:
        """The heading of the file's column that holds today's beats."""
        return self.today_column.currentData() if self._path else None

    def _choose_file(self) -> None:
        project = self._document.project
        if path := dialogs.file_to_open(self, tr("Open the zones"), tr("Map files"), GIS_ENDINGS):
            self._reader.submit(
                lambda _: _read(project, path), lambda read: self._offer(path, *read)
            )

    def _offer(self, path: Path, table: AreaTable, zoning: Zoning) -> None:
        _fill(self.calls_column, tr("As on the map"), table.count_columns)
        filled = [heading for heading, cells in table.columns.items() if any(cells)]
        _fill(self.today_column, tr("Not in the file"), filled)
        self._path, self._cells = path, table.columns
        self._take_zones(zoning)

    def _load_zones(self) -> None:
        project, path, column = self._document.project, self._path, self.calls_column.currentData()
        if path:
            self._reader.submit(
                lambda _: api.load_zones(project, path, calls_column=column), self._take_zones
            )

    def _forget_zones(self) -> None:
        self._path = None
        self._take_zones(None)

    def _take_zones(self, zoning: Zoning | None) -> None:
        self.zoning = zoning
        self._refresh()
        self.zones_changed.emit()

    @property
    def _balance(self) -> Balance:
        return list(Balance)[self.balance.currentIndex()]

    def _todays_beats(self) -> BeatPlan | None:
        """Those of the chosen column, or else those on the map."""
        if self._today is None or self.zoning is None:
            return self._document.project.problem.beat_plan
        beats = beats_from_names(self.zoning, self._cells[self._today])
        return replace(beats, tolerance=self.tolerance.number, balance=self._balance)

    def _show_today(self) -> None:
        project = self._document.project
        if today := self._todays_beats():
            adopt = partial(self._adopt, tr("Show today's beats"))
            self.designer.submit(lambda _: NewBeats(api.adopt_beats(project, today)), adopt)

    def _design(self) -> None:
        self.tolerance.interpretText()
        from_today = self.from_today.isEnabled() and self.from_today.isChecked()
        today = self._todays_beats() if from_today else None
        aims = (self.zoning, self.tolerance.number, self._balance, today)
        self.designer.submit(
            partial(_designed, self._document.project, *aims),
            partial(self._adopt, tr("Design beats")),
            self._show_progress,
        )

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


def _read(project: Project, path: Path) -> tuple[AreaTable, Zoning]:
    table = read_area_table(path, project.problem.network)
    return table, zoning_from(project.problem, table.areas, None)


def _designed(
    project: Project,
    zoning: Zoning | None,
    tolerance: float,
    balance: Balance,
    today: BeatPlan | None,
    job: Job,
) -> NewBeats:
    if zoning is None:  # street blocks, whatever the present beats are made of
        zoning = block_zoning(project.problem) if today else None
        project = api.clear_beats(project)
    design = api.design_beats(
        project,
        zones=zoning,
        tolerance=tolerance,
        balance=balance,
        from_today=today,
        stop=job.should_stop,
        on_progress=lambda what, fraction: job.report((what, fraction)),
    )
    stopped = tr("Stopped early. A full search may find better beats.")
    reason = stopped if job.should_stop() else design.reason
    notes = [reason] if reason else []
    if today:
        notes += _moves(today, stored_beats(design.project.problem), design.moved)
    return NewBeats(design.project, design.moved, "\n".join(notes))


def _moves(today: BeatPlan, new: BeatPlan, moved: Sequence[int]) -> list[str]:
    if not moved:
        return [tr("No zone moves.")]
    lines = [tr_count("{n:,} zone moves:", "{n:,} zones move:", len(moved))]
    for zone in moved:
        name, after = new.zoning.zones[zone].name, new.units[new.beat_of_zone[zone]]
        was = today.beat_of_zone[zone] if today.zoning is new.zoning else NOBODY
        if was == NOBODY:
            lines.append(tr("{zone}: to beat {after}", zone=name, after=after))
        else:
            before = today.units[was]
            lines.append(
                tr("{zone}: from beat {before} to {after}", zone=name, before=before, after=after)
            )
    return lines


def _column_box() -> QComboBox:
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box


def _fill(box: QComboBox, none: str, headings: list[str]) -> None:
    box.clear()
    box.addItem(none)
    for heading in headings:
        box.addItem(tr("Column “{heading}”", heading=heading), heading)
