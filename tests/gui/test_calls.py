import pytest
from PySide6.QtCore import QDate, Qt

from patrolcube import load, log, write_report
from patrolcube.gui.calls.figures_dialog import FiguresDialog
from patrolcube.gui.calls.import_dialog import ImportDialog
from patrolcube.gui.safety import autosave
from patrolcube.solver.editing.calls import with_calls
from tests.cli.test_calls import files  # noqa: F401
from tests.io.calls.test_privacy import MARK, POSTED, contents, planted  # noqa: F401
from tests.report.test_output import pages_of
from tests.solver.from_calls.test_smoothing_setting import TOWN, scattered


@pytest.fixture
def begin(officer, files):  # noqa: F811
    town, _, calls = files
    officer.document.open(load(town), None)

    def begin(path=calls):
        officer.use(officer.commands.calls.import_log, path)
        return officer.window.findChild(ImportDialog)

    return begin


def test_an_import_asks_the_date_order_filters_and_is_undone_in_one_step(officer, begin):
    before, dialog = officer.project, begin()
    assert not dialog.next.isEnabled()
    dialog.date_question.day_first.click()
    dialog.filters.column.setCurrentText("agency")
    officer.wait()
    (fire,) = dialog.filters.values.findItems("Fire", Qt.MatchFlag.MatchStartsWith)
    fire.setCheckState(Qt.CheckState.Unchecked)
    officer.wait()
    assert dialog.headline.text() == "Calls on the map: 24, from 48 rows"
    dialog.next.click()
    figures = dialog.findChild(FiguresDialog)
    assert figures.rate.value() == 0.5
    figures.rate.setValue(3)
    figures.first.dateChanged.emit(figures.first.date())
    assert figures.rate.value() == 3
    figures.last.setDate(QDate(2025, 5, 6))
    assert figures.smoothing.mode.currentText() == "Off"
    figures.smoothing.mode.setCurrentText("A distance")
    figures.smoothing.distance.setValue(200)
    figures.buttons.accepted.emit()
    officer.wait()
    problem = officer.project.problem
    assert (problem.calls_per_hour, problem.demand.smoothed_m) == (0.25, 200)
    officer.use(officer.commands.calls.forget)
    assert officer.project.calls is None
    officer.document.history.undo()
    officer.document.history.undo()
    assert officer.project is before


def test_an_officer_answers_a_question_and_marks_a_call_type(at_work, tmp_path):
    rows = [
        f"2025-05-{day}T{clock},{kind},{100 * (day % 3)},{y}"
        for day in range(13, 28)
        for clock, kind, y in (("00:00", "Theft", 0), (f"{day - 9:02}:{day}", "Alarm", 100))
    ]
    (path := tmp_path / "may.csv").write_text("\n".join(["received,nature,x,y", *rows]))
    at_work.use(at_work.commands.calls.import_log, path)
    dialog = at_work.window.findChild(ImportDialog)
    assert "pile up" in dialog.questions.evidence.text()
    dialog.questions.no.click()
    at_work.wait()
    assert "15 calls (50%) came at exactly midnight" in dialog.questions.evidence.text()
    assert dialog.weeks.counts == [12, 14, 4]
    dialog.questions.yes.click()
    at_work.wait()
    assert dialog.hours.counts[0] == 0
    dialog.types.table.findItems("ALARM", Qt.MatchFlag.MatchExactly)[0].setSelected(True)
    dialog.types.buttons["own"].click()
    at_work.wait()
    assert dialog.headline.text() == "Calls on the map: 15, from 30 rows"
    assert "Officers' own activity: 15" in dialog.account.toPlainText()
    assert not any(dialog.hours.counts)
    dialog.finish.click()
    at_work.wait()
    assert at_work.project.calls.public.type_counts() == [("THEFT", 15)]
    assert at_work.project.call_options.answers == {"place-0": False, "time-00:00": True}


def test_a_failed_import_names_the_cause_and_changes_nothing(officer, begin, tmp_path):
    dialog = begin(tmp_path / "absent.csv")
    assert "absent.csv" in dialog.account.toPlainText()
    assert not dialog.next.isEnabled()
    dialog.reject()
    assert not officer.document.modified


def test_automatic_smoothing_shows_its_distance_and_can_be_turned_off(officer):
    project = with_calls(TOWN, scattered(200))
    dialog = FiguresDialog(project, officer.window)
    dialog.open()
    assert dialog.smoothing.mode.currentText() == "Automatic"
    assert f"{project.problem.demand.smoothed_m:.0f} m" in dialog.smoothing.hint.text()
    assert dialog.smoothing.changed_setting() is None
    dialog.smoothing.mode.setCurrentText("Off")
    dialog.buttons.accepted.emit()
    officer.wait()
    assert (dialog.project.smoothing.distance_m, dialog.project.problem.demand.smoothed_m) == (0, 0)


def export(path, days):
    rows = [
        f"2025-05-{day}T{hour:02}:10:00,{agency},{1 + hour % 2},{100 * hour},0"
        for day in days
        for hour, agency in enumerate(["Police"] * 5 + ["Fire"])
    ]
    path.write_text("\n".join(["received,agency,priority,x,y", *rows]))
    return path


def test_next_months_export_is_one_click_and_counts_no_call_twice(at_work, tmp_path):
    at_work.use(at_work.commands.calls.import_log, export(tmp_path / "may.csv", range(13, 17)))
    dialog = at_work.window.findChild(ImportDialog)
    assert dialog.hours.counts[:7] == [4] * 6 + [0]
    dialog.priorities.down.click()
    dialog.filters.column.setCurrentText("agency")
    (fire,) = dialog.filters.values.findItems("Fire", Qt.MatchFlag.MatchStartsWith)
    fire.setCheckState(Qt.CheckState.Unchecked)
    at_work.wait()
    dialog.finish.click()
    at_work.wait()
    at_work.use(at_work.commands.calls.import_log, export(tmp_path / "more.csv", range(16, 20)))
    at_work.window.findChildren(ImportDialog)[-1].finish.click()
    log = at_work.project.calls
    assert (log.used, log.priorities) == (7 * 5, ("2", "1"))
    assert log.skipped == {"filtered": 8, "imported before": 5}


def test_planted_text_is_in_no_recovery_file_error_log_or_report(
    officer,
    planted,  # noqa: F811
    tmp_path,
    monkeypatch,
    qtbot,
):
    ours = tmp_path / "written"
    monkeypatch.setattr(autosave, "DELAY_MS", 0)
    monkeypatch.setattr(log, "log_path", lambda: ours / "errors.log")
    officer.document.open(POSTED, None)
    saver = autosave.Autosave(officer.document, ours)
    officer.use(officer.commands.calls.import_log, planted)
    dialog = officer.window.findChild(ImportDialog)
    with pytest.raises(AttributeError) as caught:
        dialog.rows.fill([[MARK], [type(MARK, (), {})()]])
    log.record(caught.value)
    dialog.finish.click()
    officer.wait()
    qtbot.waitUntil(lambda: any(ours.glob("*/work.patrol")))
    saver.end(keep=True)
    assert load(next(ours.glob("*/work.patrol"))).calls.used == 60
    written = [path for path in ours.rglob("*") if path.is_file()]
    assert [path.name for path in written if MARK.encode() in contents(path).upper()] == []
    assert MARK in str(caught.value)
    write_report(officer.project, report := tmp_path / "report.pdf")
    assert MARK not in " ".join(pages_of(report)).upper()
