from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from patrolcube import write_report
from patrolcube.drawing.staffing_charts import CoverChart
from patrolcube.drawing.theme import PAPER
from patrolcube.solver.hours import Hours
from patrolcube.solver.priority import Priority
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import Paper, ReportSetup
from patrolcube.solver.rota.patterns import PATTERNS
from patrolcube.solver.service import MAX_PRIORITIES
from patrolcube.solver.staffing.officers import PatternTrial, StaffingStudy, establishment_of
from patrolcube.solver.staffing.rules import StaffingRules
from patrolcube.solver.staffing.study import CurvePoint, Staffing
from patrolcube.solver.units import UnitType
from patrolcube.wording import of_staffing_caveats
from tests.report.test_output import pages_of
from tests.weeks import station_with, tour, week_for

pytestmark = pytest.mark.usefixtures("qapp")


def study_of(units, *, today=None, cost=None, calls_per_hour=1, **service):
    """So many cars on each of two 12-hour tours."""
    station = station_with([calls_per_hour], calls_wait=True, **service)

    def side(cars):
        tours = tour("06:00-18:00", cars, "<b>day</b>"), tour("18:00-06:00", cars, "night")
        kind = UnitType("car", 30, officer_cost=cost)
        return establishment_of(week_for(station, *tours, calls=5_000), kind, station.payroll)

    new, old = side(units), today and side(today)
    found = Staffing(StaffingRules(), new.week, True, today=old and old.week)
    return StaffingStudy(found, new, old)


@pytest.fixture
def printed(tmp_path):
    def pages(study, paper=Paper.A4):
        station = study.proposal.week.station.edited(report=ReportSetup(paper=paper))
        write_report(Project(station=station), tmp_path / "staff.pdf", study=study)
        return pages_of(tmp_path / "staff.pdf")

    return pages


def test_the_budget_page_works_from_unit_hours_to_cost(printed):
    budget, *rest = printed(study_of(2, today=1, cost=50_000))
    # 168 and 336 hours fill 5 and 9 lines of 40. Times 2,080 / 1,720, those are 7 and 11 officers.
    for words in ["168 336", "5 9", "7 11", "350,000 550,000", "4 officers more", "min sooner"]:
        assert words in budget
    assert "<b>day</b> Car 2 Car" in " ".join(rest)
    assert rest[-1].split("Rota")[1].count("18:00–06:00") == 2 * 7


def test_with_no_today_and_no_cost_it_speaks_of_neither(printed):
    budget = printed(study_of(2))[0]
    assert "takes 11 officers" in budget
    assert budget.index("are best cases") < budget.index("Units proposed")
    assert "Today" not in budget
    assert "cost" not in budget.casefold()


def test_the_fullest_budget_page_is_still_one_page(printed):
    kinds = [Priority(f"P{n}", 1 / MAX_PRIORITIES, target_min=1) for n in range(MAX_PRIORITIES)]
    study = study_of(1, today=2, cost=1, calls_per_hour=3, priorities=tuple(kinds))
    missed = replace(study.staffing, meets_rules=False)
    budget, second, *_ = printed(replace(study, staffing=missed), Paper.LETTER)
    for words in ["too few to keep up", "No tours were found", "What is assumed"]:
        assert words in budget
    assert second.startswith("The proposed tours")


def test_a_search_that_was_stopped_blames_no_rule():
    study = study_of(1)
    stopped = replace(study, staffing=replace(study.staffing, meets_rules=False, is_rough=True))
    told = " ".join(of_staffing_caveats.warnings(stopped))
    assert "did not finish" in told
    assert "ease the rule" not in told


def test_the_curve_and_the_patterns_are_printed_once_they_are_known(printed):
    study, night = study_of(2), Hours.parse("18:00-06:00")
    assert "Patterns" not in " ".join(printed(study))
    curve = (
        CurvePoint(252, np.inf, np.inf, night),
        CurvePoint(336, 2, 2),
        CurvePoint(420, 1, 1, night),
    )
    refused = PatternTrial(PATTERNS[0], refusal="Too short.")
    study = replace(study, staffing=replace(study.staffing, curve=curve), patterns=(refused,))
    text = " ".join(printed(study))
    for words in ["One more unit, 18:00–06:00 daily", "endless", "5-2: Too short."]:
        assert words in text


def test_twice_the_units_are_drawn_twice_as_high():
    image = QImage(800, 400, QImage.Format.Format_RGB32)
    image.fill("white")
    with QPainter(image) as painter:
        CoverChart(study_of(2, today=1).staffing).paint(painter, QRectF(image.rect()))

    def row_of(colour):
        wanted = np.array(QColor(colour).getRgb()[2::-1])
        pixels = np.frombuffer(image.constBits(), np.uint8).reshape(400, 800, 4)[..., :3]
        return (np.abs(pixels - wanted).max(axis=2) < 60).sum(axis=1).argmax()

    floor = 400 - 16
    ratio = (floor - row_of(PAPER.station)) / (floor - row_of(PAPER.ramp[3]))
    assert ratio == pytest.approx(2, abs=0.05)
