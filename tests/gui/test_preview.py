from collections import Counter

import pytest
from PySide6.QtPrintSupport import QPrintDialog, QPrintPreviewWidget

from patrolcube.gui.output.preview import PlanPreview
from patrolcube.gui.output.report_setup import ReportSetupDialog
from patrolcube.report import content
from patrolcube.solver.analysis.comparison import with_today
from patrolcube.solver.report_setup import Reader, ReportSetup, Section
from patrolcube.solver.units import make_plan
from tests.report.test_output import pages_of


@pytest.fixture
def open_preview(at_work, monkeypatch):
    """Presses Print report, and leaves the preview open."""
    monkeypatch.setattr(PlanPreview, "run", PlanPreview.show)

    def press():
        at_work.use(at_work.commands.file.preview)
        return at_work.window.findChildren(PlanPreview)[-1]

    return press


@pytest.fixture
def studies_made(monkeypatch):
    made = Counter()

    def count(name):
        study = getattr(content, name)
        monkeypatch.setattr(content, name, lambda *a, **k: made.update([name]) or study(*a, **k))

    for name in ("check", "check_kept", "rank_steps", "price_paid", "what_ifs", "unit_briefs"):
        count(name)
    return made


def choose(officer, preview, reader):
    preview.readers[reader].click()
    officer.wait()
    assert preview.readers[reader].isChecked()
    return preview.findChild(QPrintPreviewWidget).pageCount()


def test_no_study_is_made_twice_whatever_is_shown_saved_or_printed(
    at_work, open_preview, studies_made, tmp_path, monkeypatch
):
    at_work.document.edit(
        "", lambda project: with_today(project, make_plan(["car"] * 3, [0, 1, 2]))
    )
    preview = open_preview()
    assert preview.readers[Reader.CHIEF].isChecked()
    assert not preview.readers[None].isVisible()
    assert set(studies_made) == {"check", "check_kept", "rank_steps", "price_paid"}
    pages = [
        choose(at_work, preview, reader) for reader in ("analyst", "shift", "chief", "analyst")
    ]
    assert pages[0] == pages[3] > pages[1] == 1 + 2 > pages[2] == 1

    monkeypatch.setattr(ReportSetupDialog, "exec", lambda box: box.station.setText("North") or 1)
    preview.set_up.click()
    at_work.wait()
    at_work.file = tmp_path / "saved.pdf"
    preview.save.click()
    printed = tmp_path / "printed.pdf"
    monkeypatch.setattr(
        QPrintDialog, "exec", lambda box: box.printer().setOutputFileName(str(printed)) or 1
    )
    preview.print.click()
    for path in (at_work.file, printed):
        assert (len(found := pages_of(path)), found[0][:5]) == (pages[0], "North")
    assert open_preview().readers[Reader.ANALYST].isChecked()
    assert list(studies_made.values()) == [1] * 6

    at_work.drag(0, 10)
    open_preview()
    assert studies_made["check"] == 2


def test_a_saved_choice_of_sections_comes_first_until_it_is_given_up(
    at_work, open_preview, monkeypatch
):
    chosen = ReportSetup(sections=frozenset({Section.SHEETS}))
    at_work.document.open(at_work.project.edited(report=chosen), None)
    preview = open_preview()
    assert preview.readers[None].isChecked()
    assert [choose(at_work, preview, reader) for reader in (Reader.CHIEF, None)] == [1, 2]
    assert not at_work.document.modified
    monkeypatch.setattr(ReportSetupDialog, "exec", lambda box: box.keeps_sections.toggle() or 1)
    preview.set_up.click()
    at_work.wait()
    assert at_work.project.report.sections == set(Section)
    assert (preview.readers[None].isVisible(), preview.readers["chief"].isChecked()) == (
        False,
        True,
    )
