import time
from dataclasses import replace
from threading import Event

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressDialog

from patrolcube import Priority, Service, evaluate
from patrolcube.errors import CancelledError
from patrolcube.gui import live_figures
from patrolcube.gui.what_if_dialog import CASE, RESULT
from patrolcube.gui.worker import Worker
from patrolcube.solver.analysis import findings
from patrolcube.wording.words import percent_down

QUEUE = Service(calls_wait=True, priorities=(Priority("<b>Urgent", 1), Priority("Routine", 3)))


def change_problem(officer, **changes):
    problem = replace(officer.project.problem, **changes)
    officer.document.edit("Change", lambda project: replace(project, problem=problem))
    officer.wait()


def until_stopped(*_, stop, **__):
    while not stop():
        time.sleep(0.001)
    raise CancelledError


def methods(officer):
    return [evaluation.method for evaluation in officer.window.figures.current]


def test_a_drag_is_estimated_and_a_resting_plan_is_checked(at_work):
    summary = at_work.workspace.summary
    at_work.pick_up(0)
    at_work.carry_to(0)
    assert methods(at_work) == ["jarvis", "exact"]
    assert "not yet checked" in summary.method.text()
    at_work.qtbot.mouseRelease(
        at_work.map.viewport(), Qt.MouseButton.LeftButton, pos=at_work.map.corner_position(0)
    )
    at_work.wait()
    assert methods(at_work) == ["exact", "exact"]
    exact = evaluate(at_work.project.problem, at_work.project.plan, method="exact")
    assert summary.travel.value.text() == f"{exact.mean_travel_min:.2f} min"


def test_a_drag_continues_from_the_checked_figures(at_work):
    change_problem(at_work, calls_per_hour=6)
    checked = at_work.window.figures.current.shown
    at_work.pick_up(0)
    at_work.carry_to(19)
    at_work.carry_to(18)
    back = at_work.window.figures.current.shown
    assert (checked.method, back.method) == ("exact", "jarvis")
    assert back.reached_share == pytest.approx(checked.reached_share, abs=1e-5)
    assert back.mean_travel_min == pytest.approx(checked.mean_travel_min, abs=1e-5)
    assert at_work.workspace.summary.reached.value.text() == percent_down(checked.reached_share)


def test_a_check_under_way_gives_way_to_the_next_move(at_work, monkeypatch):
    under_way, given_up = Event(), Event()

    def slow_to_check(*_, stop):
        under_way.set()
        try:
            until_stopped(stop=stop)
        finally:
            given_up.set()

    monkeypatch.setattr(live_figures, "check", slow_to_check)
    figures = at_work.window.figures
    at_work.workspace.editor.move(0, 0)
    at_work.qtbot.waitUntil(under_way.is_set)
    at_work.pick_up(0)
    at_work.carry_to(7)
    at_work.qtbot.waitUntil(given_up.is_set)
    assert figures.current.shown.plan[0].corner == 7


def test_waits_appear_by_priority_and_move_nothing_when_they_arrive(at_work):
    change_problem(at_work, service=QUEUE, calls_per_hour=6)
    workspace = at_work.workspace
    urgent, routine = (
        [cell.text() for cell in row] for row in workspace.summary.responses.rows[:2]
    )
    assert urgent[0] == "<b>Urgent"
    assert 0 < float(urgent[1]) < float(routine[1])
    assert float(urgent[3]) == pytest.approx(float(urgent[1]) + float(urgent[2]), abs=0.11)
    at_work.document.select(0)
    at_work.qtbot.waitUntil(workspace.beats.brief.isVisible)
    at_work.qtbot.wait(10)
    checked = workspace.units.geometry()
    at_work.pick_up(0)
    at_work.carry_to(19)
    at_work.qtbot.wait(10)
    assert workspace.summary.responses.rows[0][1].text() == "–"
    assert workspace.units.geometry() == checked


def test_an_overloaded_queue_is_said_plainly(at_work):
    change_problem(at_work, service=QUEUE, calls_per_hour=40)
    assert "queue" in at_work.workspace.summary.verdict.text().lower()


def test_what_if_lists_every_case_and_says_which_break(at_work):
    at_work.use(at_work.commands.plan.what_if)
    dialog = at_work.commands.plan.what_if_dialog
    rows = [dialog.cases.topLevelItem(row) for row in range(dialog.cases.topLevelItemCount())]
    assert {row.text(CASE) for row in rows[7:]} == {f"Car {n} out of service" for n in (1, 2, 3)}
    worst = min(rows[1:], key=lambda row: float(row.text(RESULT + 1).rstrip("%")))
    assert f"The greatest risk is “{worst.text(CASE)}”" in dialog.headline.text()
    assert dialog.views.currentWidget() is dialog.chart


def test_a_cancelled_report_writes_nothing(at_work, monkeypatch, tmp_path):
    monkeypatch.setattr(findings, "evaluate", until_stopped)
    at_work.use(at_work.commands.file.pdf, tmp_path / "plan.pdf", wait=False)
    at_work.window.findChild(QProgressDialog).canceled.emit()
    at_work.wait()
    at_work.window.output.findChild(Worker).close(wait=True)  # it may still be winding down
    assert (list(tmp_path.iterdir()), at_work.messages) == ([], [])
