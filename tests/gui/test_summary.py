from patrolcube import Priority, Project, Service, Targets
from patrolcube.solver.analysis.comparison import with_today
from patrolcube.solver.service import Basis
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on


def test_a_fitted_project_leads_with_response_against_today(officer):
    """Every call is at the car's post, two minutes from where it stands today."""
    service = Service(priorities=(Priority("Urgent", 1, handling_min=1),), basis=Basis.FITTED)
    problem = problem_on(grid(3), [1, 0, 0], service=service, targets=Targets(coverage=0, beta=0))
    project = Project("Fitted", problem, plan=make_plan(["car"], [0]))
    officer.document.open(with_today(project, make_plan(["car"], [2])), None)
    officer.wait()
    summary = officer.workspace.summary
    assert summary.verdict.text() == "2.00 min quicker than today's posts"
    assert summary.response.value.text() == "1.00 min"
    assert summary.responses.heads[1].text() == "To dispatch"
    others = summary.travel, summary.reached, summary.coverage, summary.closeness
    assert all(row.isHidden() for row in others)


def test_figures_are_marked_as_rough_until_they_are_checked(at_work):
    summary = at_work.workspace.summary
    at_work.document.preview(make_plan(["car"] * 3, [17, 29, 51]))
    at_work.wait()
    assert summary.verdict.text()[0] == summary.travel.value.text()[0] == "≈"
    at_work.document.end_preview()
    at_work.wait()
    assert "≈" not in summary.verdict.text() + summary.travel.value.text()
