"""The week: its picture, one day's curves over the tours, and the figures and forms beside them."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QHideEvent, QShowEvent
from PySide6.QtWidgets import QMenu, QPushButton, QTabWidget, QWidget

from patrolcube.api.review import surprise
from patrolcube.api.week import BreakKey, week_rates, with_tour_changed
from patrolcube.gui.document import Document
from patrolcube.gui.output.preview import preview_study
from patrolcube.gui.setting_boxes import ChoiceBox
from patrolcube.gui.week.charts import CurvesChart, GridChart
from patrolcube.gui.week.commands import WeekCommands
from patrolcube.gui.week.forms import DutyRulesForm, TourForm
from patrolcube.gui.week.live_week import LiveWeek, WeekFigures
from patrolcube.gui.week.summary import Headline, WeekSummary
from patrolcube.gui.week.timeline import Timeline
from patrolcube.gui.week.units_dialog import lacks_units, once_units_are_given
from patrolcube.gui.widgets import (
    Notice,
    embolden,
    hbox,
    push_button,
    quiet_label,
    scrolling,
    vbox,
)
from patrolcube.solver.hours import day_names
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Tour
from patrolcube.wording.of_reviews import follow_up_label, surprise_line
from patrolcube.wording.of_weeks import HourlyMeasure, hourly_measures
from patrolcube.wording.words import tr

_SIDE_PX = 372
_ALL_WEEK = 7
_MEAN_RESPONSE = 3
"""Its place among the hourly measures."""


class WeekView(QWidget):
    """Follows the document only while it is in sight. Its chosen tour is the shift in view."""

    told = Signal(str)
    follow_up_asked = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._measure_index = document, _MEAN_RESPONSE
        self.live, self.commands = LiveWeek(self), WeekCommands(document, self)
        self.grid, self.curves = GridChart(), CurvesChart()
        self.timeline = Timeline(self.grid)
        self.headline, self.summary = Headline(), WeekSummary()
        self.form, self.rules = TourForm(document), DutyRulesForm(document)
        self.next_step, self.tabs = Notice(), QTabWidget()
        self.measure, self.day, self.tour = ChoiceBox(), ChoiceBox(), ChoiceBox()
        self._needs: dict[QAction | QWidget, Callable[[Project], object]] = {}
        pictures = self._pictures()
        hbox(pictures, self._side(), on=self, grow=pictures)

        self.measure.activated.connect(self._choose_measure)
        self.day.currentIndexChanged.connect(self._choose_day)
        self.tour.activated.connect(self._choose_tour)
        self.grid.day_clicked.connect(self.day.setCurrentIndex)
        self.timeline.chosen.connect(self._choose_tour)
        self.timeline.dragged.connect(self._preview)
        self.timeline.dropped.connect(self._drop)
        self.timeline.opened.connect(self.edit_tour)
        self.live.changed.connect(self._show_figures)
        for signal in (self.live.refused, self.commands.told):
            signal.connect(self.told)
        document.changed.connect(self._show)

    def edit_tour(self) -> None:
        self.tabs.setCurrentWidget(self._editor)

    def showEvent(self, event: QShowEvent) -> None:
        self._show(self._document.project)
        self._show_figures(self.live.current)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self.live.sleep()

    def _pictures(self) -> QWidget:
        self.measure.setAccessibleName(tr("What the picture shows"))
        self.measure.setMinimumWidth(300)
        self.day.setAccessibleName(tr("Day of the week"))
        self.day.addItems([*day_names(), tr("All week")])
        choices = hbox(self.measure, self.day)
        choices.addStretch()
        self.print = push_button(tr("Print…"), self._print)
        for button in (self._tours_button(), self._rates_button(), self.print):
            choices.addWidget(button)
        self._lanes = scrolling(self.timeline)
        charts = vbox(tight=True)
        charts.setSpacing(0)
        for chart, share in ((self.grid, 10), (self.curves, 10), (self._lanes, 9)):
            charts.addWidget(chart, share)
        hint = quiet_label(
            tr(
                "Drag a tour, its ends or a break (orange). The solid edge is the briefing. "
                "A change holds on all the tour's days."
            )
        )
        page = QWidget()
        vbox(choices, self.next_step, charts, hint, on=page, grow=charts, tight=True)
        return page

    def _side(self) -> QWidget:
        self.tour.setAccessibleName(tr("Tour"))
        self.tour.setSizeAdjustPolicy(
            ChoiceBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.add = push_button(tr("Add a tour"), self._add)
        self.copy = push_button(tr("Copy"), self.commands.copy)
        self.remove = push_button(tr("Remove"), self.commands.remove)
        for part in (self.tour, self.copy, self.remove):
            self._needs[part] = lambda project: project.shift_names
        self._calls = quiet_label()
        editor = QWidget()
        buttons = hbox(self.add, self.copy, self.remove)
        vbox(self.tour, buttons, self.form, self._calls, on=editor).addStretch()
        self._editor = scrolling(editor)
        self.tabs.addTab(scrolling(self.summary), tr("Figures"))
        self.tabs.addTab(self._editor, tr("Tour"))
        self.tabs.addTab(self.rules, tr("Calling out"))
        self.post = push_button(tr("Find posts for all tours together"), self.commands.post_all)
        embolden(self.post)
        side = QWidget()
        side.setFixedWidth(_SIDE_PX)
        vbox(self.headline, self.tabs, self.post, on=side, grow=self.tabs, tight=True)
        return side

    def _tours_button(self) -> QPushButton:
        do, menu = self.commands, QMenu(self)
        menu.addAction(tr("Add a tour"), self._add)
        self.usual = menu.addAction(tr("Add the usual three"), do.add_usual)
        self._needs[self.usual] = lambda project: not project.shift_names
        menu.addSeparator()
        self.from_log = menu.addAction(tr("Tours from the log…"), do.read_log)
        self._needs[self.from_log] = lambda project: project.calls is not None
        self.load_duties = menu.addAction(tr("Load a duty table…"), do.load_duties)
        self.save_duties = menu.addAction(tr("Save the duty table…"), do.save_duties)
        self._needs[self.save_duties] = lambda it: any(tour.plan for tour in it.station.tours)
        return _menu_button(tr("Tours"), menu)

    def _rates_button(self) -> QPushButton:
        do, menu = self.commands, QMenu(self)
        self.load_rates = menu.addAction(tr("Load hourly rates…"), do.load_rates)
        self.typical = menu.addAction(tr("Assume a typical week"), do.take_typical_rates)
        drop = menu.addAction(tr("Go back to the log's or the shifts' rates"), do.drop_rates)
        self._needs[drop] = lambda project: project.station.hourly_rates
        return _menu_button(tr("Call rates"), menu)

    def _show(self, project: Project) -> None:
        if not self.isVisible():
            return
        tours = project.station.tours
        self.timeline.show_tours(tours, project.shift_index)
        self.tour.clear()
        self.tour.addItems([tour.label or tr("All week") for tour in tours])
        self.tour.setCurrentIndex(project.shift_index)
        self.form.fill(project)
        self.rules.fill(project)
        rate = tr("{rate:.2f} calls per hour in these hours.", rate=project.problem.calls_per_hour)
        self._calls.setText(f"{rate} {project.log_caveat}")
        for part, need in self._needs.items():
            part.setEnabled(bool(need(project)))
        self._offer_next_step(project)
        self.live.follow(project.station)

    def _offer_next_step(self, project: Project) -> None:
        tours, tell = project.station.tours, self.next_step.tell

        def names(chosen: list[Tour]) -> str:
            return ", ".join(tour.name or tr("All week") for tour in chosen)

        if latest := surprise(project.station):
            label = follow_up_label(latest)
            tell(surprise_line(latest), apply=self.follow_up_asked.emit, apply_label=label)
        elif not (project.shift_names or (project.roster_assumed and project.plan)):
            text = tr("With no tours, one plan serves the whole week.")
            offer = self.from_log if project.calls and project.calls.units else self.usual
            tell(text, apply=offer.trigger, apply_label=offer.text())
        elif lacking := [tour for tour in tours if lacks_units(tour)]:
            tell(
                tr("You have not said who is on duty in: {tours}.", tours=names(lacking)),
                apply=lambda: once_units_are_given(self, self._document, tours, lambda: None),
                apply_label=tr("Give the units…"),
            )
        elif unposted := [tour for tour in tours if len(tour.plan) < sum(tour.roster.values())]:
            some_posted = any(tour.plan for tour in unposted)
            tell(
                tr(
                    "Units with no post are left out of the figures, in: {tours}.",
                    tours=names(unposted),
                ),
                apply=self.commands.post_all if some_posted else self.commands.post_missing,
                apply_label=self.post.text() if some_posted else tr("Find posts"),
            )
        else:
            self.next_step.hide()

    def _show_figures(self, figures: WeekFigures | None) -> None:
        if not self.isVisible():
            return
        station = self._document.project.station
        self.print.setEnabled(figures is not None and not figures.rough)
        self.headline.fill(figures)
        self.summary.fill(figures, station)
        if figures:
            measures = hourly_measures(figures.week)
        else:
            measures = [HourlyMeasure(tr("Calls per hour"), week_rates(station).per_hour)]
        titles = [measure.title for measure in measures]
        if titles != list(map(self.measure.itemText, range(self.measure.count()))):
            self.measure.clear()
            self.measure.addItems(titles)
        self.grid.measures = self.curves.measures = measures
        self.curves.week = figures.week if figures else None
        self.curves.update()
        self._choose_measure(self._measure_index)

    def _choose_measure(self, index: int) -> None:
        self._measure_index = index
        self.measure.setCurrentIndex(min(index, self.measure.count() - 1))
        measure, figures = self.grid.measures[self.measure.currentIndex()], self.live.current
        rough = figures is not None and figures.rough
        self.grid.measure = measure._replace(title="≈ " * rough + measure.title)
        self.grid.update()

    def _choose_day(self, index: int) -> None:
        day = None if index == _ALL_WEEK else index
        self.grid.day = self.curves.day = day
        self.curves.setVisible(day is not None)
        self.timeline.show_day(day)
        self.grid.update()
        self.curves.update()

    def _choose_tour(self, index: int, rest: BreakKey | None = None) -> None:
        if index != self._document.project.shift_index:
            self._document.show_shift(self._document.project.shift_names[index])
        if rest:
            self.form.breaks.choose([rest])

    def _add(self) -> None:
        self.commands.add()
        self.edit_tour()
        self.form.name.setFocus()
        self.form.name.selectAll()

    def _print(self) -> None:
        assert self.live.current, "the button needs figures"
        preview_study(self, self._document, self.live.current.week)

    def _preview(self, tours: tuple[Tour, ...]) -> None:
        self.live.preview(replace(self._document.project.station, tours=tours))

    def _drop(self, index: int, tour: Tour) -> None:
        old = self._document.project.station.tours[index]
        description = tr("Move a break") if tour.hours == old.hours else tr("Move a tour")
        self._document.edit(description, lambda project: with_tour_changed(project, index, tour))


def _menu_button(text: str, menu: QMenu) -> QPushButton:
    button = QPushButton(text, autoDefault=False)
    button.setMenu(menu)
    return button
