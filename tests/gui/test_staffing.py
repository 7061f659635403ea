import csv
from dataclasses import replace

import pytest
from PySide6.QtCore import QCoreApplication

from patrolcube import Project, Service
from patrolcube.api.staffing import Pattern, compare_patterns, study_staffing
from patrolcube.api.week import with_tours
from patrolcube.gui.staffing import answer
from patrolcube.gui.week import live_week
from patrolcube.solver.hours import Hours
from patrolcube.solver.shift import Tour
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on


@pytest.fixture
def study(officer, monkeypatch, brief_simulation):
    """The study, open on a station with two cars on each of three 8-hour tours."""
    monkeypatch.setitem(study_staffing.__kwdefaults__, "effort", 0.01)
    for name in ("ROUGH_CALLS", "FULL_CALLS"):
        monkeypatch.setattr(live_week, name, 2_000)
    problem = problem_on(grid(4, 4, block_m=300), calls_per_hour=1)
    project = Project("Grid", replace(problem, service=Service(calls_wait=True)))
    plan = make_plan(["car"] * 2, [5, 10])
    tours = [
        Tour(f"From {hour}", Hours(60 * hour, 60 * ((hour + 8) % 24)), roster={"car": 2}, plan=plan)
        for hour in (6, 14, 22)
    ]
    officer.document.open(with_tours(project, tours), None)
    officer.turn_to("STAFFING")
    return officer.window.pages.staffing.week


def press(officer, button):
    assert button.isEnabled()
    button.click()
    officer.wait()
    QCoreApplication.processEvents()  # the buttons follow a worker one event later


def column(table, index):
    return [table.topLevelItem(row).text(index) for row in range(table.topLevelItemCount())]


def test_todays_hours_are_placed_costed_exported_and_used(officer, study, tmp_path):
    """336 hours are 9 lines of 40, which at 2,080 paid hours to 1,720 on patrol take 11."""
    press(officer, study.start)
    found = study.study.staffing
    assert "11 officers for 336 unit-hours" in study.headline.text()
    officer.type_into(study.payroll.cost, "1000")
    assert column(study.pages.payroll, 2) == ["336", "9", "9", "11", "11,000"]
    assert study.study.staffing is found, "pay needs no new search"

    for export, rows in ((study.export_rota, 9), (study.export_duties, 6)):
        officer.use(export, tmp_path / "table.csv")
        assert len(list(csv.DictReader(officer.file.read_text("utf-8-sig").splitlines()))) == rows

    before = officer.project
    press(officer, study.use)
    assert officer.project.station.tours == found.tours
    assert officer.project.problem.unit_type("car").officer_cost == 1000
    assert officer.window.pages.week.isVisible()
    officer.turn_to("STAFFING")
    assert study.print.isEnabled(), "the page can still be printed"
    officer.document.history.undo()
    assert officer.project is before
    assert study.use.isEnabled()


def test_the_least_needs_a_target_and_an_old_answer_is_marked_or_dropped(officer, study):
    study.question.least.click()
    press(officer, study.start)
    assert "Give a response target" in officer.messages.pop()
    officer.type_into(study.question.targets[0], "30")
    assert officer.project.problem.service.kinds[0].target_min == 30
    study.question.start_hours.setText("7, 15:00 23")
    press(officer, study.start)
    assert {start.first_hour % 24 for start in study.study.staffing.starts} == {7, 15, 23}
    assert study.outdated.isHidden()
    officer.type_into(study.question.targets[0], "20")
    assert study.outdated.isVisible()

    officer.turn_to("TONIGHT")
    officer.turn_to("STAFFING")
    assert study.study
    officer.turn_to("TONIGHT")
    officer.drag(0, 0)
    assert study.study is None


@pytest.mark.parametrize("typed", ["7:30", "seven", "25"])
def test_a_start_that_is_no_hour_is_refused_by_name(officer, study, typed):
    study.question.start_hours.setText(f"6, {typed}")
    press(officer, study.start)
    assert typed in officer.messages.pop()
    assert study.study is None


def test_a_typed_cycle_stands_beside_the_named_ones(officer, study, monkeypatch):
    monkeypatch.setattr(answer, "PATTERNS", (Pattern("Pitman", "DD--DDD--DD---", 12),))
    monkeypatch.setitem(compare_patterns.__kwdefaults__, "effort", 0.04)
    press(officer, study.start)
    study.pages.cycle.setText("dd ---")
    press(officer, study.pages.compare)
    assert column(study.pages.patterns, 0) == ["Pitman", "DD---"]
    assert column(study.pages.patterns, 2) == ["42.0", "33.6"], "hours a week"
