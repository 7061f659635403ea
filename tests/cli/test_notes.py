from dataclasses import replace

import patrolcube
from patrolcube.cli import main
from patrolcube.wording import reading_summary

NOTES = ("Two streets were joined.", "An island was left out.")


def test_the_summary_never_calls_a_note_harmless():
    sample = patrolcube.load()
    assert "made up" in reading_summary(sample)
    sample = replace(sample, calls=None)
    assert "nothing repaired" in reading_summary(replace(sample, warnings=()))
    assert "may affect the figures" in reading_summary(replace(sample, warnings=NOTES[:1]))


def test_stored_notes_take_one_line_and_new_ones_are_printed(tmp_path, capsys):
    saved, minutes = tmp_path / "town.patrol", tmp_path / "minutes.csv"
    patrolcube.save(replace(patrolcube.load(), warnings=NOTES), saved)
    minutes.write_text("minutes\n" + "10\n20\n" * 20 + "unknown\n")
    assert main(["evaluate", str(saved), "--on-scene-records", str(minutes)]) == 0
    summary, new, *_ = told = capsys.readouterr().err.splitlines()
    assert summary.startswith("2 notes")
    assert "inspect" in summary
    assert "1" in new
    assert not set(NOTES) & set(told)
    assert main(["inspect", str(saved)]) == 0
    assert set(NOTES) <= set(capsys.readouterr().out.splitlines())
