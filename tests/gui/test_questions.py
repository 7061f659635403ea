import pytest

from patrolcube.gui.questions import Question
from patrolcube.gui.week import live_week, view


@pytest.fixture
def pages(at_work, monkeypatch):
    for name in ("ROUGH_CALLS", "FULL_CALLS"):
        monkeypatch.setattr(live_week, name, 2_000)
    at_work.turn_to("WEEK")
    return at_work.window.pages


def test_optimising_from_another_page_shows_the_map_until_it_is_done(at_work, pages):
    tabs = at_work.commands.view.questions
    at_work.use(at_work.commands.plan.optimise, wait=False)
    assert at_work.map.isVisible()
    assert tabs[Question.TONIGHT].isChecked()
    assert not tabs[Question.WEEK].isEnabled()
    at_work.wait()
    assert tabs[Question.WEEK].isEnabled()


def test_a_unit_that_is_out_of_sight_cannot_be_deleted(at_work):
    at_work.document.select(0)
    at_work.turn_to("REVIEW")
    assert not at_work.commands.edit.remove.isEnabled()


def test_a_message_is_seen_on_any_page(at_work, pages):
    at_work.workspace.notice.tell("Saved")
    assert (pages.notice.isVisible(), pages.notice.label.text()) == (True, "Saved")
    at_work.turn_to("TONIGHT")
    assert pages.notice.isHidden()


def test_the_week_prints_the_figures_that_it_shows(at_work, pages, monkeypatch):
    printed = []
    monkeypatch.setattr(view, "preview_study", lambda *given: printed.append(given[-1]))
    at_work.qtbot.waitUntil(pages.week.print.isEnabled)
    pages.week.print.click()
    assert f"{printed[0].mean_response_min:.2f} min" == pages.week.headline.mean.text()


def test_another_project_opens_on_the_map(at_work, pages):
    at_work.document.open(at_work.project, None)
    assert at_work.map.isVisible()
