import re
from dataclasses import replace

import pytest

import patrolcube
from patrolcube import Demand, InputError, Project, Targets, write_report
from patrolcube.cli import main
from patrolcube.errors import CancelledError
from patrolcube.report.content import ReportContent
from patrolcube.report.pages import write_pdf
from patrolcube.report.printouts import plan_printout
from patrolcube.solver.analysis.comparison import with_today
from patrolcube.solver.priority import Priority
from patrolcube.solver.report_setup import Paper, Reader, ReportSetup
from patrolcube.solver.service import MAX_PRIORITIES, Basis
from patrolcube.solver.shift import Break
from patrolcube.solver.units import make_plan
from patrolcube.solver.week.calls import WeekCalls
from tests.report.test_output import pages_of, printout_of, town
from tests.reviews import STATIONS, adopted_town, reviewed_town
from tests.towns import grid, problem_on
from tests.weeks import station_with, tour

pytestmark = pytest.mark.usefixtures("qapp", "brief_simulation")


@pytest.fixture(autouse=True)
def _short_weeks(monkeypatch):
    monkeypatch.setitem(WeekCalls.__init__.__kwdefaults__, "count", 10_000)


@pytest.fixture
def printed(tmp_path):
    def pages(project, reader):
        write_report(project, tmp_path / "plan.pdf", reader=reader)
        return pages_of(tmp_path / "plan.pdf", layout=False)

    return pages


def test_the_chief_reads_of_a_log_that_differs_first_and_of_its_review(printed):
    today, new = STATIONS["one plan"]
    adopted = adopted_town(today, new)
    assert "Add a log from that day on" in printed(adopted, "chief")[-1]
    first, second = printed(reviewed_town(adopted, today, new, "trips 25% longer"), "chief")
    order = ["Your latest calls differ", "your log shows", "be done?", "Trips take longer"]
    assert sorted(order, key=first.index) == order
    assert re.search(r"Did the last change work\?.*Worse than forecast", second)


def test_the_chief_never_gets_a_third_page(printed):
    kinds = [Priority(f"P{n}", 1, target_min=0.1) for n in range(MAX_PRIORITIES)]
    station = station_with(1, calls_wait=True, priorities=tuple(kinds), basis=Basis.FITTED)
    tours = [tour(f"{n}-{n + 1}", 2, f"Tour {n}", briefing_min=10) for n in range(1, 23)]
    setup = ReportSetup(station="A very long name " * 8, paper=Paper.LETTER)
    first, second = printed(
        Project(station=station.edited(tours=tuple(tours), report=setup)), "chief"
    )
    assert all(kind.name in first for kind in kinds)
    assert "Where is it weak?" in first
    assert "Nobody is on duty" in second


def test_shifts_that_have_no_posts_yet_make_no_week(printed):
    project = patrolcube.add_shift(patrolcube.add_shift(town(2), "Day", "6-18"), "Night", "18-6")
    night = patrolcube.set_plan(project.in_shift("Night"), town(2).plan)
    for day_plan, pages in (((), 1), (town(2).plan, 2)):
        both = night.in_shift("Day").edited(plan=day_plan).in_shift("Night")
        assert len(printed(both, "chief")) == pages


def test_the_shift_gets_a_wall_map_and_two_sheets_to_a_page_with_their_breaks(printed):
    night = tour("22-6", 5, "night", breaks={"Car 4": (Break(100, 40),)})
    wall, *sheets = printed(Project(station=station_with(1).edited(tours=(night,))), "shift")
    assert re.search(r"Posts and beats.*Car 4 Street.* 23:40–00:20", wall)
    assert [page.count("Post: ") for page in sheets] == [2, 2, 1]
    assert "Breaks due: 23:40–00:20" in sheets[1].split("Car 4 Car")[1]


def test_the_study_has_each_case_once_and_no_sheets(printed):
    text = " ".join(printed(town(3), "analyst"))
    assert (text.count("25% fewer calls"), text.count("Post: ")) == (1, 0)
    assert "Post: " in printed(town(3), None)[-1]


def test_moves_name_the_marker_where_the_map_has_other_call_signs(tmp_path):
    project = replace(town(2), plan=make_plan(["car"] * 2, [25, 75]))
    today = tuple(replace(unit, name=f"B{unit.corner}") for unit in town(2).plan)
    write_pdf(printout_of(with_today(project, today), Reader.ANALYST), tmp_path / "plan.pdf")
    text = " ".join(pages_of(tmp_path / "plan.pdf"))
    assert re.search(r"B\d Street 0 × Avenue \d Street 7 × Avenue 5 Car 2", text)


@pytest.mark.usefixtures("full_search")
def test_a_targets_price_is_told_only_of_a_plan_that_pays_nothing_else(printed):
    # All calls are at one end of nine blocks of a minute. Eight minutes must reach the other end.
    targets = Targets(t_max_min=4, coverage=0, beta=0.5)
    problem = problem_on(grid(10), [1] + [0] * 9, calls_per_hour=0.01, targets=targets)

    def page_for(corner):
        plan = make_plan(["car"], [corner])
        return printed(patrolcube.set_plan(Project("Row", problem), plan, suggested=True), "chief")[
            0
        ]

    assert re.search(r"costs 1\.00 min\. Without it: 0\.00 min in place of 1\.00\.", page_for(1))
    assert "costs" not in page_for(4)


def test_a_unit_that_only_backs_up_another_is_named_to_the_chief(printed):
    project = replace(town(2), plan=make_plan(["car", "foot"], [44, 44]))
    problem = replace(project.problem, demand=Demand([0] * 99 + [1]))
    [page] = printed(project.edited(problem=problem), "chief")
    assert "Foot 1 is first due for almost no calls" in page


def test_a_study_that_was_stopped_is_made_again():
    content = ReportContent(town(2))
    with pytest.raises(CancelledError):
        plan_printout(content, Reader.CHIEF, stop=lambda: True)
    assert "evaluation" not in vars(content)
    assert plan_printout(content, Reader.CHIEF).blocks


def test_an_unknown_reader_is_refused(tmp_path):
    with pytest.raises(InputError, match="chief, shift, analyst"):
        write_report(town(1), tmp_path / "plan.pdf", reader="mayor")


def test_the_command_line_names_a_reader_and_tells_of_options_left_idle(tmp_path, capsys):
    project, pdf = str(tmp_path / "town.patrol"), str(tmp_path / "plan.pdf")
    patrolcube.save(town(2), project)
    options = ["evaluate", project, "--reader", "shift"]
    assert main([*options, "--report", pdf, "--sections", "method"]) == 0
    assert pages_of(pdf)[0].startswith("Posts and beats")
    assert "“evaluate”: --sections." in capsys.readouterr().err
    assert main(options) == 0
    assert "“evaluate”: --reader." in capsys.readouterr().err
