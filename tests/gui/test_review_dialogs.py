from datetime import date

from patrolcube.gui.review.adopt_dialog import AdoptDialog
from tests.reviews import STATIONS, adopted_town, reviewed_town


def test_adopting_records_the_plan_and_can_be_undone(at_work, monkeypatch):
    def press_adopt(dialog):
        at_work.wait()
        dialog.confirm.click()
        return dialog.result()

    monkeypatch.setattr(AdoptDialog, "exec", press_adopt)
    at_work.turn_to("REVIEW")
    page = at_work.window.pages.review
    assert page.headline.text() == "No plan has been adopted yet"
    page.adopt.click()
    at_work.wait()
    [entry] = at_work.project.station.record
    assert (entry.since, entry.tours[0].plan) == (date.today(), at_work.project.plan)
    assert "needs a call log" in page.summary.text()
    assert page.forecast.isVisible()
    mean_min = entry.forecast.responses[0].mean_min
    assert page.forecast.topLevelItem(0).text(2).startswith(f"{mean_min:.1f}")
    at_work.document.history.undo()
    assert not at_work.project.station.record


def test_a_log_that_differs_takes_the_verdict_s_place_and_leads_to_the_review(officer):
    today, new = STATIONS["one plan"]
    project = reviewed_town(adopted_town(today, new), today, new, "trips 25% longer", weeks=4)
    officer.document.open(project, None)
    officer.wait()
    assert "latest calls differ" in officer.workspace.summary.verdict.text()
    officer.workspace.summary.follow_up.click()
    officer.wait()
    dialog = officer.window.pages.review
    assert dialog.headline.text().startswith("Worse than forecast")
    assert dialog.causes.topLevelItem(0).text(0) == "Time on the way"
    assert dialog.refit.isVisible()
    assert officer.project is project
