import csv
import json
import re
import shutil
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest

import patrolcube
from patrolcube.cli import main
from tests import processes
from tests.patrols import patrolled_town


@pytest.fixture(autouse=True)
def town(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    patrolcube.save(patrolled_town(), "town.patrol")


def test_every_export_holds_the_rounds_that_are_printed(tmp_path, capsys):
    exports = "--export r.gpx --export r.geojson --export r.csv --save saved.patrol"
    assert main(f"rounds town.patrol --json --add-places 26 {exports}".split()) == 0
    printed = json.loads(capsys.readouterr().out)
    rounds = [each for unit in printed["units"] for each in unit["rounds"]]
    corners = [stop["corner"] for each in rounds for stop in each["stops"]]
    assert "26" in corners
    rows = csv.DictReader((tmp_path / "r.csv").read_text("utf-8-sig").splitlines())
    assert [row["corner"] for row in rows] == corners
    features = json.loads((tmp_path / "r.geojson").read_bytes())["features"]
    assert len(features) == len(rounds) + len(corners)
    tracks = ElementTree.parse("r.gpx").findall("{*}trk/{*}trkseg")
    assert len(tracks) == len(rounds)
    assert all(track[0].attrib == track[-1].attrib for track in tracks)
    assert float(tracks[0][0].get("lat")) == pytest.approx(40 + 900 / 111_035, abs=1e-5)
    assert patrolcube.load("saved.patrol").rounds.added == {26}


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")
def test_the_sheet_shows_the_stops_that_the_text_gives(qapp, capsys):
    assert main(["rounds", "town.patrol", "--report", "r.pdf", "--sections", "sheets"]) == 0
    title = next(line for line in capsys.readouterr().out.splitlines() if "Round 1" in line)
    text = processes.output_of(["pdftotext", "-l", "1", "r.pdf", "-"], encoding="utf-8")
    assert title in " ".join(text.split())


def test_hot_spots_can_be_of_one_offence_and_say_what_happens_there(capsys):
    project = patrolled_town()
    log = project.calls
    robbed = np.arange(len(log.corner)) % 4 > 0
    time_s = log.time_s // 86_400 * 86_400 + np.where(robbed, 22, 9) * 3600
    log = replace(log, time_s=time_s, call_type=robbed * 1, call_types=("NOISE", "ROBBERY"))
    patrolcube.save(project.edited(calls=log), "town.patrol")
    assert main(["rounds", "town.patrol", "--hot-types", "robbery"]) == 0
    printed = capsys.readouterr().out
    assert f"from {robbed.sum():,} calls" in printed
    assert re.search(r"A: ROBBERY \(\d+\); busiest 22:00–23:00 \(100% of calls\)", printed)
    assert main(["rounds", "town.patrol", "--hot-types", "arson"]) != 0
    assert "ROBBERY, NOISE" in capsys.readouterr().err


def test_an_unknown_ending_is_refused_before_any_work(capsys):
    assert main(["rounds", "town.patrol", "--export", "r.png"]) != 0
    assert ".gpx, .geojson or .csv" in capsys.readouterr().err
