import threading
import time
from dataclasses import replace

import pytest

from patrolcube import Project, evaluate
from patrolcube.gui import dialogs, optimiser
from patrolcube.solver.advice import remedies
from patrolcube.solver.advice.remedies import Remedy
from tests.towns import grid, problem_on


@pytest.fixture
def short_handed(officer):
    """One car, whose 8 minutes take it 4 km, has been optimised on a road of 10 km."""
    problem = problem_on(grid(11, block_m=1000), calls_per_hour=0.1)
    officer.document.open(Project("Road", problem, roster={"car": 1}), None)
    officer.use(officer.commands.plan.optimise)
    return officer


def test_an_impossible_task_is_called_so_and_its_far_corners_can_be_found(short_handed):
    panel, view = short_handed.workspace.advice, short_handed.map
    assert panel.isVisible()
    assert "Impossible" in panel.verdict.text()
    assert panel.corners.list.count() >= 2
    panel.corners.list.setCurrentRow(0)
    assert view.corner_at(view.frame.rect.center()) in (0, 10)


def test_each_remedy_meets_the_targets_and_is_one_step_to_undo(short_handed):
    panel, before = short_handed.workspace.advice, short_handed.project
    assert panel.remedies.rows
    for row in panel.remedies.rows:
        row.button.click()
        assert evaluate(short_handed.project.problem, short_handed.project.plan).feasible
        assert panel.isHidden()
        short_handed.use(short_handed.commands.edit.undo)
        assert short_handed.project is before
        assert panel.isVisible()


def test_an_edit_takes_the_advice_away(short_handed):
    short_handed.drag(0, 0)
    assert short_handed.workspace.advice.isHidden()


def test_the_fewest_cars_are_found_plotted_and_taken_up(short_handed):
    """A car covers five corners in 4 minutes, and 60% of the calls need seven."""
    short_handed.turn_to("STAFFING")
    dialog = short_handed.window.pages.staffing.shift
    assert "the targets: 2 cars" in dialog.answer.text(), "with one type, it starts by itself"
    assert "With 1 car: too few calls" in dialog.reason.text()
    assert {1, 2} <= set(dialog.plots.reached.xData)
    dialog.use.click()
    assert (short_handed.project.roster, len(short_handed.project.plan)) == ({"car": 2}, 2)


def test_a_limited_improvement_says_who_moves(at_work, monkeypatch):
    monkeypatch.setattr(dialogs, "ask_count", lambda *_, **__: 1)
    at_work.drag(0, 0)
    at_work.drag(1, 1)
    before = at_work.project.plan
    at_work.use(at_work.commands.plan.improve)
    [moved] = set(at_work.project.plan) - set(before)
    assert at_work.workspace.search_notices.moves.label.text().startswith(
        f"{moved.name} moves from"
    )


def test_stop_frees_the_window_from_work_that_cannot_be_interrupted(at_work, monkeypatch):
    compiled, asked = threading.Event(), {}

    def compiling(project, **_):
        asked["search"] = project.search
        compiled.wait(30)

    monkeypatch.setattr(optimiser, "optimise", compiling)
    at_work.workspace.settings.fields["search"].activated.emit(2)  # the paper's, random start
    at_work.use(at_work.commands.plan.optimise, wait=False)
    assert "Preparing" in at_work.workspace.status.text()
    at_work.qtbot.waitUntil(lambda: bool(asked))
    at_work.use(at_work.commands.plan.stop)
    compiled.set()
    assert at_work.commands.plan.optimise.isEnabled()
    assert asked["search"] == "paper-random"
    assert at_work.document.history.count() == 1, "only the choice of search"


def test_an_offer_for_a_feasible_plan_is_one_click_away(at_work, monkeypatch):
    def offer(task, found, **_):
        return Remedy(
            "Exempt it", evaluate(replace(task.problem, exempt=frozenset({0})), found.plan)
        )

    monkeypatch.setattr(remedies, "costly_corners", offer)
    at_work.type_into(at_work.workspace.settings.fields["problem.calls_per_hour"], "0.5")
    at_work.use(at_work.commands.plan.optimise)
    notice = at_work.workspace.search_notices.offers[0]
    assert (notice.isVisible(), at_work.workspace.advice.isVisible()) == (True, False)
    notice.button.click()
    assert (at_work.project.problem.exempt, notice.isVisible()) == ({0}, False)


def test_stop_ends_the_look_for_remedies_and_keeps_those_found(short_handed, monkeypatch):
    first, panel = short_handed.window.adviser.advice.remedies[0], short_handed.workspace.advice

    def endless(*_, stop, **_options):
        yield first
        while not stop():
            time.sleep(0.001)

    monkeypatch.setattr(remedies, "find_remedies", endless)
    short_handed.use(short_handed.commands.plan.optimise, wait=False)
    short_handed.qtbot.waitUntil(lambda: panel.isVisible() and len(panel.remedies.rows) == 1)
    short_handed.use(short_handed.commands.plan.stop)
    assert (len(panel.remedies.rows), panel.remedies.look.isVisible()) == (1, True)
