import pytest

from patrolcube import Priority, Project, Service, Targets
from patrolcube.solver.analysis.comparison import with_today
from patrolcube.solver.service import Basis
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on


def fitted(posts=(0,), **settings):
    """Every call is at the car's post, two minutes from where it stands today."""
    kinds = Priority("A", 1, handling_min=1, speed=2), Priority("Routine", 1, handling_min=3)
    service = Service(priorities=kinds, basis=Basis.FITTED)
    settings = {"targets": Targets(coverage=0, beta=0), **settings}
    problem = problem_on(grid(3), [1, 0, 0], service=service, **settings)
    project = Project("Fitted", problem, plan=make_plan(["car"] * len(posts), posts))
    return with_today(project, make_plan(["car"], [2]))


def shown(labels):
    return [label.text() for label in labels if not label.isHidden()]


def test_a_fitted_project_leads_with_urgent_response_and_takes_its_target(
    officer, brief_simulation
):
    officer.document.open(fitted(), None)
    officer.wait()
    summary, plots = officer.workspace.summary, officer.workspace.plots
    urgent, gain = summary.verdict.text().splitlines()
    assert urgent.startswith("Urgent response: 1.0")
    assert gain.endswith(" min quicker than today's posts")
    assert float(gain.split()[0]) == pytest.approx(1, abs=0.05)
    assert summary.response.value.text() == "2.00 min"
    assert shown(summary.responses.rows[0])[:3] == ["Priority A", "1.0", "2.0"]
    others = summary.travel, summary.reached, summary.coverage, summary.on_targets
    assert all(row.isHidden() for row in others)
    plots.begin(officer.project.problem)
    assert not any(curve.isVisible() for curve in (plots.reached, plots.coverage, plots.in_time))

    targets = officer.workspace.targets.priorities
    targets.boxes["A"].setValue(0.5)
    officer.wait()
    assert [kind.target_min for kind in officer.project.problem.service.kinds] == [0.5, 0]
    assert targets.results["A"].text().startswith("✘")
    assert summary.verdict.text().startswith("Urgent response")
    assert summary.on_targets.text() == "✘ Priority A misses its response target"
    plots.begin(officer.project.problem)
    assert plots.in_time.isVisible()


def test_notes_fold_away_and_an_idle_unit_is_flagged(officer, brief_simulation):
    project = fitted(posts=(0, 1), dispatch="own-beat", exempt=frozenset({1}), targets=Targets())
    officer.document.open(project.edited(kept=()), None)
    officer.wait()
    summary, units = officer.workspace.summary, officer.workspace.units
    assert summary.verdict.text().startswith("Urgent response: ")
    assert "exempt" in summary.notes.folded[-1]
    assert "exempt" not in summary.notes.text()
    assert ["seldom first due" in units.topLevelItem(row).text(1) for row in (0, 1)] == [
        False,
        True,
    ]


def test_figures_are_marked_as_rough_until_they_are_checked(at_work):
    summary = at_work.workspace.summary
    at_work.document.preview(make_plan(["car"] * 3, [17, 29, 51]))
    at_work.wait()
    assert summary.verdict.text()[0] == summary.travel.value.text()[0] == "≈"
    at_work.document.end_preview()
    at_work.wait()
    assert "≈" not in summary.verdict.text() + summary.travel.value.text()
