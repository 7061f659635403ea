from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt, QTime

from patrolcube.api.week import with_tours
from patrolcube.gui import dialogs
from patrolcube.gui.week import live_week
from patrolcube.gui.week.logged_dialog import LoggedToursDialog
from patrolcube.gui.week.units_dialog import UnitsDialog
from patrolcube.solver.hours import Hours
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Break
from tests.gui.officer import LEFT
from tests.gui.test_accessibility import faults_of
from tests.gui.test_shifts import add_the_usual_shifts
from tests.logs import logged_town
from tests.logs import tour as logged_tour


@pytest.fixture(autouse=True)
def few_calls(monkeypatch):
    for name, value in (("ROUGH_CALLS", 2_000), ("FULL_CALLS", 6_000), ("REST_S", 0)):
        monkeypatch.setattr(live_week, name, value)


def open_the_week(officer):
    officer.turn_to("WEEK")
    return officer.window.pages.week


@pytest.fixture
def view(at_work):
    add_the_usual_shifts(at_work)
    return open_the_week(at_work)


def carry(officer, timeline, start, by_min):
    """Press at `start`, and move so many minutes along the clock. Returns where that is."""
    end = start + QPoint(round(timeline.x_of(by_min) - timeline.x_of(0)), 0)
    officer.qtbot.mousePress(timeline, LEFT, pos=start)
    officer.qtbot.mouseMove(timeline, end)
    officer.wait()
    return end


def drag(officer, timeline, start, by_min):
    officer.qtbot.mouseRelease(timeline, LEFT, pos=carry(officer, timeline, start, by_min))
    officer.wait()


def on_the_day_tour(timeline, hour):
    return QPoint(round(timeline.x_of(60 * hour)), 8)


def test_a_dragged_tour_is_priced_roughly_then_in_full_and_is_one_step(at_work, view):
    before, was = at_work.project, view.live.current.week
    end = carry(at_work, view.timeline, on_the_day_tour(view.timeline, 10), 120)
    assert view.headline.mean.text().startswith("≈")
    assert at_work.project is before
    at_work.qtbot.mouseRelease(view.timeline, LEFT, pos=end)
    at_work.wait()
    assert at_work.project.shift.hours == Hours.parse("8-16")
    week, earlier, rough = view.live.current
    assert (earlier, rough) == (was, False)
    assert (week.by_clock.calls == was.by_clock.calls).all()
    assert "Nobody is on duty: 06:00–08:00 daily" in view.summary.warnings.text()
    at_work.commands.edit.undo.trigger()
    assert at_work.project is before
    assert view.live.current.week is was


def test_escape_puts_a_dragged_tour_back(at_work, view):
    was = view.live.current
    carry(at_work, view.timeline, on_the_day_tour(view.timeline, 10), 120)
    at_work.qtbot.keyClick(view.timeline, Qt.Key.Key_Escape)
    assert view.isVisible()
    assert view.live.current == was
    assert not at_work.document.modified


def test_a_gap_that_loses_calls_is_not_called_quicker(at_work, view):
    view.remove.click()
    at_work.wait()
    assert "of calls get no unit, against" in view.headline.change.text()


def test_ends_and_breaks_are_dragged_and_breaks_keep_their_times(at_work, view):
    view.form.breaks.add.click()
    view.form.breaks.stagger.click()
    due = [rests[0].after_min for rests in at_work.project.shift.tour.breaks.values()]
    assert due == [195, 225, 255]
    [grip] = [grip for grip in view.timeline.grips() if grip.rest == (1, 0)]
    drag(at_work, view.timeline, grip.area.center().toPoint(), 60)
    drag(at_work, view.timeline, on_the_day_tour(view.timeline, 6), -60)
    drag(at_work, view.timeline, on_the_day_tour(view.timeline, 14), -180)
    tour = at_work.project.shift.tour
    assert tour.hours == Hours.parse("5-11")
    assert list(tour.breaks.values()) == [(Break(255, 30),), (Break(330, 30),), (Break(315, 30),)]


def test_a_tour_moved_past_midnight_changes_its_days(at_work, view):
    late = replace(at_work.project.shift.tour, hours=Hours.parse("Fri-Sun 23:45-6"))
    at_work.document.edit("", lambda project: with_tours(project, [late]))
    at_work.qtbot.keyClick(view.timeline, Qt.Key.Key_Right)
    assert at_work.project.shift.hours == Hours.parse("Sat-Mon 0-6:15")


def test_the_form_takes_any_minute_and_going_back_leaves_no_trace(at_work, view):
    before = at_work.project
    view.form.start.setTime(QTime(6, 47))
    assert at_work.project.shift.label == "Day (every day, 06:47–14:00)"
    view.form.start.setTime(QTime(6, 0))
    assert at_work.project == before


def test_two_tours_cannot_share_a_name(at_work, view):
    at_work.type_into(view.form.name, "night")
    assert ["same name" in message for message in at_work.messages] == [True]
    assert view.form.name.text() == "Day"


def test_a_new_tour_asks_for_its_units_and_is_then_posted(at_work, view):
    before = at_work.project.station.tours
    view.add.click()
    assert "Tour 4" in view.next_step.label.text()
    view.next_step.button.click()
    asking = view.findChild(UnitsDialog)
    assert not [*faults_of(asking), *faults_of(view.window())]
    asking.counts["Tour 4"]["car"].setValue(1)
    asking.accept()
    assert "no post" in view.next_step.label.text()
    view.next_step.button.click()
    at_work.wait()
    assert at_work.project.station.tours[:3] == before
    assert [unit.type for unit in at_work.project.plan] == ["car"]
    assert view.next_step.isHidden()


def test_optimise_asks_for_units_that_were_never_given(at_work):
    at_work.document.open(Project("New", at_work.project.problem), None)
    at_work.use(at_work.commands.plan.optimise)
    asking = at_work.window.findChild(UnitsDialog)
    asking.accept()
    assert (len(at_work.messages), at_work.project.plan) == (1, ())
    asking.counts[""]["car"].setValue(2)
    asking.accept()
    at_work.wait()
    assert len(at_work.project.plan) == 2


def test_overlapping_shifts_are_offered_posts_together(at_work, view):
    view.form.end.setTime(QTime(18, 0))
    at_work.turn_to("TONIGHT")
    at_work.drag(0, 0)
    at_work.answer = dialogs.Button.Yes
    at_work.use(at_work.commands.plan.optimise_all)
    assert at_work.document.history.undoText() == "Find posts for all tours"


def test_a_saved_duty_table_brings_a_removed_tour_back(at_work, view, tmp_path):
    hours = [tour.hours for tour in at_work.project.station.tours]
    at_work.use(view.save_duties, tmp_path / "duties.csv")
    view.remove.click()
    at_work.use(view.load_duties, tmp_path / "duties.csv")
    assert [tour.hours for tour in at_work.project.station.tours] == hours


def test_a_typical_week_is_marked_as_assumed_and_a_click_shows_its_day(at_work, view):
    at_work.use(view.typical)
    assert "assumption" in view.summary.sources.text()
    at_work.qtbot.mouseClick(view.grid, LEFT, pos=view.grid.cell(4 * 24 + 7).center().toPoint())
    assert (view.day.currentText(), view.curves.day) == ("Fri", 4)


def test_the_logs_tours_are_corrected_before_they_are_taken(officer):
    worked = [logged_tour("D", "7-19", 5), logged_tour("N", "19-7", 5)]
    officer.document.open(logged_town(worked), None)
    view = open_the_week(officer)
    officer.use(view.from_log)
    proposal = view.findChild(LoggedToursDialog)
    proposal.rows[1].ticked.setChecked(False)
    proposal.rows[0].briefing.setValue(25)
    proposal.accept()
    officer.wait()
    assert [tour.briefing_min for tour in officer.project.station.tours] == [25]


def test_calling_units_out_of_a_briefing_wins_back_its_calls(at_work, view):
    view.form.briefing.setValue(60)
    view.rules.priorities.item(0).setCheckState(Qt.CheckState.Checked)
    at_work.wait()
    week, before, _ = view.live.current
    assert week.by_clock.answered.sum() > 1.02 * before.by_clock.answered.sum()
