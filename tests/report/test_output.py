import os
import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import platformdirs
import pytest
from PySide6.QtGui import QImage

from patrolcube import Unit, adopt_beats, evaluate, load, move_zones, write_report
from patrolcube.errors import CancelledError, InputError
from patrolcube.report.content import ReportContent
from patrolcube.report.logo import read_logo
from patrolcube.report.pages import write_pdf
from patrolcube.report.printouts import plan_printout
from patrolcube.solver.analysis.comparison import with_today, with_todays_beats
from patrolcube.solver.analysis.what_if import Kind, Scenario
from patrolcube.solver.districting.design import beats_from_names
from patrolcube.solver.editing.area import with_exempt, with_post_rules
from patrolcube.solver.editing.plans import with_pins
from patrolcube.solver.evaluation import Method
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Targets
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.report_setup import Paper, ReportSetup, Section
from patrolcube.solver.service import Basis, Service
from patrolcube.solver.shift import Break
from patrolcube.solver.units import make_plan
from patrolcube.solver.week.calls import WeekCalls
from patrolcube.wording.words import isolating, tr
from tests import processes
from tests.drawing.figures import figures_for
from tests.fixed_beats import with_beats
from tests.towns import grid, problem_on
from tests.weeks import station_with, tour, week_for

pytestmark = pytest.mark.usefixtures("qapp")


def town(units):
    plan = make_plan(["car"] * units, range(units))
    network = replace(grid(10, 10), credit="Drawn by the council")
    return Project("São <b>Tomé</b>", problem_on(network), plan=plan, warnings=("A ford is shut.",))


def printout_of(project, reader=None, **studies):
    """With made-up figures and no what-if cases, unless these are given."""
    content = ReportContent(project)
    vars(content).update({"evaluation": figures_for(project), "scenarios": (), **studies})
    return plan_printout(content, reader)


def pages_of(path, *, layout=True):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    text = processes.output_of(
        ["pdftotext", "-layout" if layout else "-raw", path, "-"], encoding="utf-8"
    )
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "plan.pdf"


def test_page_one_gives_the_verdict_the_figures_and_a_vector_map(path):
    write_pdf(printout_of(town(3), evaluation=figures_for(town(3), travel_min=2.5)), path)
    first, *rest = pages_of(path)
    for words in ["São <b>Tomé</b>", "All targets met", "2.50 min", "1.2%", "Drawn by the council"]:
        assert words in first
    assert "not real calls" in first
    assert "A ford is shut." in rest[-3], "the cautions come just before the sheets"
    assert "figures" in " ".join(rest), "joined letters would hide words from a search"
    assert b"/Subtype /Image" not in path.read_bytes()


def test_a_missed_target_is_printed_as_missed(path):
    write_pdf(
        printout_of(town(3), evaluation=figures_for(town(3), close_reliability=[0] + [1] * 99)),
        path,
    )
    first, *rest = pages_of(path)
    targets = " ".join(rest).split("Targets")[1].split("The worst-served")[0]
    assert (targets.count("Met"), targets.count("Missed")) == (1, 1)
    assert "1 corner too often has no free unit within 8 min: Street 0 × Avenue 0" in first
    assert "All targets met" not in first


def test_a_hundred_posts_are_all_listed_under_repeated_heads(path):
    project = replace(town(100), report=ReportSetup(sections=frozenset({Section.POSTS})))
    write_pdf(printout_of(project), path)
    pages = pages_of(path)
    for index in range(100):
        row = f"Car {index + 1} Street {index // 10} × Avenue {index % 10} Car"
        (page,) = (page for page in pages if row in page)
        assert "Unit Post Backed up by Workload" in page
    assert all(f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, start=1))


def test_each_unit_gets_a_sheet_with_its_post_and_the_names_of_its_streets(path):
    plan = (Unit("=1+1", "car", 11), Unit("<b>x</b>", "foot", 88))
    setup = ReportSetup(station="North", sections=frozenset({Section.SHEETS}))
    project = Project("Town", problem_on(grid(10, 10, block_m=150)), plan=plan, report=setup)
    write_pdf(printout_of(project), path)
    (page,) = pages_of(path, layout=False)
    car, foot = page.split("<b>x</b> Foot")
    assert car.startswith("=1+1 Car · North")
    assert "Post: Street 8 × Avenue 8" in foot
    assert "Backed up by: <b>x</b>" in car
    assert "Street 9" in foot.split("Busiest corners of the beat")[1]


def test_the_worst_served_street_comes_first(path):
    project = replace(town(1), report=ReportSetup(sections=frozenset({Section.STREETS})))
    write_report(project, path)
    rows = pages_of(path)[0].split("The worst-served streets")[1].split("Corners too far")[0]
    assert "8 min Street 9 × Avenue 9 Car 1 18.0 min 0.0%" in rows
    assert "17.0 min" not in rows, "the corners a block from the worst are in its neighbourhood"


def test_letter_paper_and_a_logo_are_used(path, tmp_path):
    QImage(900, 30, QImage.Format.Format_RGB32).save(str(tmp_path / "badge.png"))
    setup = ReportSetup(logo=read_logo(tmp_path / "badge.png"), paper=Paper.LETTER)
    write_pdf(printout_of(replace(town(1), report=setup)), path)
    assert b"/MediaBox [0 0 612" in path.read_bytes()
    assert b"/Subtype /Image" in path.read_bytes()


def test_a_plan_with_no_units_is_refused(path):
    with pytest.raises(InputError, match="no units"):
        write_report(town(0), path)


def test_the_first_page_says_what_the_plan_gains_on_todays_posts(path):
    project = replace(town(1), plan=make_plan(["car"], [44]))
    project = with_today(project, town(1).plan)
    write_report(replace(project, report=ReportSetup(sections=frozenset({Section.SUMMARY}))), path)
    (page,) = pages_of(path)
    # A block takes a minute; weighted by street length, the centre is 2 × 860 / 360 blocks away.
    assert "Yes. Against “Today”, this plan cuts mean travel from 9.00 to 4.78 min." in page
    answers = ["How fast", "than today?", "be done?", "Send Car 1 to Street 4 × Avenue 4.", "weak?"]
    assert sorted(answers, key=page.index) == answers


def test_the_first_page_says_no_to_a_slower_plan_and_has_no_jargon(path):
    project = with_today(town(1), make_plan(["car"], [44]))
    write_report(replace(project, report=ReportSetup(sections=frozenset({Section.SUMMARY}))), path)
    (page,) = pages_of(path)
    assert "No. Against “Today”, this plan raises" in page
    assert "Consider keeping “Today”" in page
    assert not {"hypercube", "seed", "simulation", "Jarvis"} & set(page.split())


def test_a_right_to_left_name_is_isolated_once_and_only_where_it_is_drawn():
    name = "\u05d0\u05d1"
    with isolating():
        assert tr("{a}, {b}", a=tr("{c} 3", c=name), b="é") == f"\u2068{name}\u2069 3, é"
    assert tr("{a} 3", a=name) == f"{name} 3"


def test_a_cancelled_report_leaves_the_old_one(path):
    def cancel_on_page_two(what, fraction):
        if what.startswith("Page 2"):
            raise CancelledError

    path.write_text("old")
    with pytest.raises(CancelledError):
        write_pdf(printout_of(town(3)), path, cancel_on_page_two)
    assert path.read_text() == "old"


def test_a_report_can_be_written_off_the_main_thread(path):
    with ThreadPoolExecutor(1) as pool:
        pool.submit(write_pdf, printout_of(town(3)), path).result()
    assert path.read_bytes().rstrip().endswith(b"%%EOF")


def test_a_missing_folder_is_named_as_the_cause(tmp_path):
    with pytest.raises(InputError, match="folder does not exist"):
        write_pdf(printout_of(town(3)), tmp_path / "gone" / "plan.pdf")


WRITE_WITHOUT_AND_WITH_A_FONT = """
import pathlib, shutil, sys
import pytest
from PySide6.QtGui import QGuiApplication
from tests.report.test_output import InputError, printout_of, town, write_pdf
application, path = QGuiApplication([]), pathlib.Path(sys.argv[1])
printout = printout_of(town(3), "chief")
with pytest.raises(InputError, match="needs a font"):
    write_pdf(printout, path)
assert path.read_text() == "old"
shutil.copy(sys.argv[2], path.with_name("fonts"))
write_pdf(printout, path)
"""


def test_with_no_font_the_old_report_is_kept_and_one_that_qt_overlooks_is_found(path):
    """As on Windows without a screen. The system's font folder is `fonts`, beside `path`."""
    installed = next(Path("/usr/share/fonts").rglob("DejaVuSans.ttf"), None)
    if sys.platform != "linux" or not installed:
        pytest.skip("needs DejaVu Sans, and hides the fonts through fontconfig")
    path.write_text("old")
    path.with_name("fonts").mkdir()
    settings = path.with_name("fonts.conf")
    settings.write_text("<fontconfig/>")
    folders = dict.fromkeys(["HOME", "XDG_DATA_HOME", "XDG_DATA_DIRS"], str(path.parent))
    folders["XDG_CACHE_HOME"] = platformdirs.user_cache_dir()  # or the kernels are compiled anew
    done = processes.run(
        [sys.executable, "-c", WRITE_WITHOUT_AND_WITH_A_FONT, path, installed],
        env={**os.environ, **folders, "FONTCONFIG_FILE": str(settings)},
        cwd=Path(__file__).parents[2],
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert "All targets met" in pages_of(path)[0]


def test_exemptions_failing_corners_pins_and_rules_are_printed_by_name(path):
    project = with_pins(with_exempt(town(3), frozenset({99})), [1], pinned=True)
    project = with_post_rules(project, forbidden=frozenset({2}))
    project = replace(project, problem=replace(project.problem, targets=Targets(max_busy=0.55)))
    write_pdf(
        printout_of(project, evaluation=figures_for(project, close_reliability=[1] * 98 + [0, 0])),
        path,
    )
    text, place = " ".join(pages_of(path)), project.problem.network.place
    failing, exempt = text.split("Corners too far from help")[1].split("Exempt corners")[:2]
    assert (place(98) in failing, place(99) in failing, place(99) in exempt) == (True, False, True)
    for words in ["Car 2 (pinned)", f"Forbidden as posts: {place(2)}", "rules: Car 3", "55%"]:
        assert words in text


def test_zones_that_leave_todays_beats_are_listed_and_a_numbered_unit_is_called_a_unit(path):
    project = town(2)
    zoning = with_beats(project.problem, [0] * 100).beat_plan.zoning
    named = tuple(replace(zone, name=f"Z{n}") for n, zone in enumerate(zoning.zones))
    today = beats_from_names(replace(zoning, zones=named), ["1"] * 50 + ["2"] * 50)
    project = move_zones(adopt_beats(with_todays_beats(project, today), today), [50, 51], 0)
    write_report(project, path)
    pages = pages_of(path)
    assert "Keep today's beats and posts" in pages[0], "they were even, and now are not"
    assert "Redraw" not in pages[0]
    assert re.search(r"Where A 2 1 (Between|Around) .* \(Z50, Z51\)", " ".join(pages))
    assert "Unit 2 Car · " in pages_of(path, layout=False)[-1]


def test_beats_that_mend_the_balance_are_advised_once_with_their_gain_and_cost(path):
    project = town(2)
    zoning = with_beats(project.problem, [0] * 100).beat_plan.zoning
    today = beats_from_names(zoning, ["1"] * 40 + ["2"] * 60)
    project = move_zones(adopt_beats(with_todays_beats(project, today), today), range(40, 50), 0)
    write_report(replace(project, report=ReportSetup(sections=frozenset({Section.SUMMARY}))), path)
    (page,) = pages_of(path)
    assert re.search("Redraw the beats.* to 0% off an equal share. Help comes", page)
    assert "keep" not in page.lower()


def test_the_sample_with_its_footpaths_is_compared_with_today_on_a_map(path):
    sample = load()
    setup = ReportSetup(sections=frozenset({Section.COMPARISON}))
    now, before = (evaluate(sample.problem, plan) for plan in (sample.plan, sample.kept[0].plan))
    known = {"evaluation": now, "kept": (("Today", before),), "steps": None, "review": None}
    write_pdf(printout_of(replace(sample, report=setup), **known), path)
    assert "Better by over 15 s of travel" in pages_of(path)[0]


def test_a_fitted_report_leads_with_response_against_today_and_states_no_target(path):
    kinds = Priority("Urgent", 1, handling_min=1), Priority("Routine", 1, handling_min=3)
    service = Service(priorities=kinds, basis=Basis.FITTED)
    problem = problem_on(
        grid(3), [1, 0, 0], calls_per_hour=1, service=service, targets=Targets(coverage=0, beta=0)
    )
    project = Project("Fitted", problem, plan=make_plan(["car"], [0]))
    project = with_today(project, make_plan(["car"], [2]))
    now, today = (simulate(problem, plan, calls=20_000) for plan in (project.plan, project.today))
    write_pdf(printout_of(project, evaluation=now, today=today, steps=None), path)
    first, *rest = pages_of(path)
    for words in ["2.00 min quicker than today's posts", "Urgent response", "Response today"]:
        assert words in first
    assert re.search(r"Response: Urgent from [\d.]+ to [\d.]+ min; Routine from", " ".join(rest))
    for words in ["targets met", "well-covered streets,", "Too often no unit free"]:
        assert words not in " ".join([first, *rest])


@pytest.mark.usefixtures("brief_simulation")
def test_only_a_station_with_tours_of_its_own_gets_the_week(path, monkeypatch):
    monkeypatch.setitem(WeekCalls.__init__.__kwdefaults__, "count", 30_000)
    setup = ReportSetup(sections=frozenset({Section.SUMMARY, Section.WEEK}))
    write_report(town(3).edited(report=setup), path)
    [page] = pages_of(path)
    assert "briefings" not in page
    tours = (tour("7-19", 5, "day", briefing_min=30), tour("19-7", 5, "night"))
    station = station_with(2, at=3, calls_wait=True).edited(tours=tours, report=setup)
    write_report(Project(station=station), path)
    first, week, tables = pages_of(path)
    assert "leave out briefings, breaks and overlapping tours" in first
    assert "daily: the whole day tour is in briefing" in week
    assert "day 07:00–19:00 daily 5 30 min – 420" in tables


def test_the_whole_week_s_report_lists_each_unit_s_post_and_break(path):
    night = tour("22-6", [2], "<b>night</b>", breaks={"Car 1": (Break(100, 40),)})
    station = station_with(1).edited(tours=(night,))
    write_report(Project(station=station), path, study=week_for(station, night, calls=5000))
    text = " ".join(pages_of(path))
    assert "Nobody is on duty: 06:00–22:00 daily." in text
    assert "<b>night</b> Car 1 Car Street 0" in text
    assert "23:40–00:20" in text


def test_a_shift_whose_units_are_only_assumed_earns_no_verdict(path):
    station = town(14).station.edited(
        report=ReportSetup(sections=frozenset(Section) - {Section.SHEETS})
    )
    project = Project(station=station.with_each_tour(lambda t: replace(t, name="Night")))
    figures = replace(figures_for(project), method=Method.EXACT)
    cases = (Scenario(kind=Kind.UNIT_OUT, label="Car 1 is out", evaluation=figures),)
    known = {"evaluation": figures, "scenarios": cases, "kept": (("Before", figures),)}
    write_pdf(printout_of(project, **known), path)
    text = " ".join(pages_of(path))
    for words in ["Nobody has said who is on duty in “Night”", "Car 1 is out", "Before", "Target"]:
        assert words in text
    assert not re.search(r"\b(Met|Missed|targets met|still met)\b", text)
