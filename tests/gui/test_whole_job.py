import pytest
from PySide6.QtPrintSupport import QPrintPreviewDialog

from patrolcube import evaluate


def test_the_sample_is_optimised_adjusted_saved_reopened_and_printed(
    officer, tmp_path, monkeypatch
):
    commands, summary = officer.commands, officer.workspace.summary
    officer.window.files.open(None)
    officer.wait()
    officer.type_into(officer.workspace.settings.fields["seed"], "5")
    officer.use(commands.plan.optimise)
    suggested = officer.project.plan
    assert "All targets met" in summary.verdict.text()
    assert len(officer.workspace.plots.objective.xData) >= 2

    officer.drag(len(suggested) - 1, suggested[0].corner)
    adjusted = officer.project.plan
    assert adjusted[:-1] == suggested[:-1]
    assert adjusted[-1] != suggested[-1]
    assert "vs suggested" in summary.travel.change.text()

    officer.use(commands.file.save, tmp_path / "night.patrol")
    officer.window.files.open(None)
    officer.wait()
    officer.use(commands.file.open, tmp_path / "night.patrol")
    assert (officer.project.plan, officer.project.suggested) == (adjusted, suggested)
    minutes = evaluate(officer.project.problem, adjusted).mean_travel_min
    assert float(summary.travel.value.text().split()[0]) == pytest.approx(minutes, rel=0.1)

    previews = []
    monkeypatch.setattr(QPrintPreviewDialog, "exec", lambda dialog: previews.append(dialog))
    officer.use(commands.file.preview)
    officer.use(commands.file.pdf, tmp_path / "night.pdf")
    assert len(previews) == 1
    assert (tmp_path / "night.pdf").read_bytes().startswith(b"%PDF")
    assert officer.messages == []
