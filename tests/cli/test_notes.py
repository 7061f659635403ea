import json
from dataclasses import replace

import patrolcube
from patrolcube.cli import main
from patrolcube.wording.of_caveats import reading_summary

NOTES = ("Two streets were joined.", "An island was left out.")


def test_the_summary_calls_no_unknown_note_harmless():
    sample = patrolcube.load()
    assert "made up" in reading_summary(sample)
    sample = replace(sample, calls=None)
    assert "nothing repaired" in reading_summary(replace(sample, warnings=()))
    assert "may affect the figures" in reading_summary(replace(sample, warnings=NOTES[:1]))


def test_a_routine_repair_needs_no_look_even_after_a_save(tmp_path):
    def line(*places):
        shape = {
            "type": "LineString",
            "coordinates": [[x / 1000 - 46, y / 1000 - 20] for x, y in places],
        }
        return {"type": "Feature", "properties": {"oneway": "no"}, "geometry": shape}

    streets = [line((0, 0), (1, 0)), line((0, 0), (1, 0)), line((1, 0), (1, 1))]
    for name, features in (("twice", streets), ("island", [*streets, line((5, 5), (6, 5))])):
        path = tmp_path / f"{name}.geojson"
        path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
        patrolcube.save(patrolcube.load(path), path.with_suffix(".patrol"))
    assert "Nothing in the files" in reading_summary(patrolcube.load(tmp_path / "twice.patrol"))
    assert "1 note on the files" in reading_summary(patrolcube.load(tmp_path / "island.patrol"))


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
