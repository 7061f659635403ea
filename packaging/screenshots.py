"""Regenerates the pictures in docs/images from the sample town. Needs a display of 1366×768.

PYTHONPATH=. xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python packaging/screenshots.py
"""

import csv
import subprocess
import time
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PySide6.QtCore import QSettings
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from patrolcube import load, write_report
from patrolcube.api.week import breaks_in, with_break_added, with_breaks_staggered, with_tours
from patrolcube.gui.calls.import_dialog import ImportDialog
from patrolcube.gui.station.fit_dialog import FitDialog
from patrolcube.gui.window import MainWindow
from patrolcube.gui.worker import Worker
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.arrays import Floats
from patrolcube.solver.editing.calls import without_calls
from patrolcube.solver.editing.plans import with_roster
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import ReportSetup, Section
from patrolcube.solver.shift import Tour

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"


def main(scratch: Path) -> None:
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(scratch))
    QApplication([]).setStyle("Fusion")
    window = MainWindow()
    window.resize(1366, 740)
    window.show()
    window.document.open(load(), None)
    window.commands.steps.wanted.setChecked(False)
    window.optimiser.start()
    shoot(window, "window")
    print_pages(window.document.project, scratch)

    window.workspace.turn_to(window.workspace.targets)
    shoot(window, "targets")
    window.workspace.turn_to(window.workspace.summary)
    fit = FitDialog(window.document.project, window)
    fit.show()
    shoot(fit, "fit")
    fit.reject()
    log = write_log(window.document.project, scratch / "calls.csv")
    importing = ImportDialog([log], without_calls(window.document.project), window)
    importing.show()
    shoot(importing, "import")
    importing.reject()

    window.document.select(len(window.document.project.plan) - 2)
    window.workspace.map.centre_on(window.document.project.plan[-2].corner)
    window.workspace.map.zoom(3)
    shoot(window, "beat")
    window.document.select(None)
    window.workspace.map.fit()
    window.commands.view.layers.setCurrentText("Beats")
    shoot(window, "beats")
    window.commands.view.layers.setCurrentIndex(0)
    shoot_studies(window)
    shoot_week(window)

    window.document.open(with_roster(load().edited(plan=(), suggested=()), {"car": 6}), None)
    window.workspace.map.fit()
    window.optimiser.start()
    shoot(window, "remedies")
    window.document.history.setClean()
    window.close()


def shoot_studies(window: MainWindow) -> None:
    """Fixed beats come last, as they replace the plan."""
    menu = window.commands.plan
    for dialog, name in ((menu.what_if_dialog, "what-if"), (menu.rounds_dialog, "rounds")):
        dialog.ask()
        shoot(dialog, name)
        dialog.reject()
    page = window.workspace.beat_page
    page.bring_out()
    page.design.design.click()
    shoot(window, "fixed-beats")


def shoot_week(window: MainWindow) -> None:
    """The sample, where calls wait and each tour has a briefing and staggered breaks."""

    def with_rests(tour: Tour) -> Tour:
        tour = with_break_added(replace(tour, briefing_min=15))
        return with_breaks_staggered(tour, dict(breaks_in(tour)))

    sample = load()
    service = replace(sample.problem.service, calls_wait=True)
    sample = sample.edited(problem=replace(sample.problem, service=service))
    window.document.open(with_tours(sample, list(map(with_rests, sample.station.tours))), None)
    week = window.commands.shifts.dialog
    week.view.day.setCurrentIndex(4)
    week.open()
    shoot(week, "week")
    week.reject()


def shoot(window: QWidget, name: str) -> None:
    """Once the window has been idle for a second."""
    idle_ms = 0
    while idle_ms < 1000:
        QTest.qWait(1)
        time.sleep(0.02)  # qWait alone would keep Python's lock from the workers
        busy = any(worker.busy for worker in window.findChildren(Worker))
        idle_ms = 0 if busy else idle_ms + 20
    window.grab().save(str(IMAGES / f"{name}.png"))


def write_log(sample: Project, path: Path) -> Path:
    """The sample's made-up calls as a dispatch system would export them: a row for each unit."""
    log, network = sample.calls, sample.problem.network
    assert log, "the sample has a log"
    assert log.units, "which names the units sent"
    assert network.crs, "and a place on Earth"
    units, call = log.units, log.units.call
    longitude, latitude = to_lon_lat(network.corner_xy[log.corner[call]], network.crs).round(6).T

    def clock(after_s: Floats | float) -> list[str]:
        moments = np.asarray(log.time_s[call] + after_s).astype(np.int64).astype("datetime64[s]")
        return [str(moment) for moment in moments.tolist()]

    columns: dict[str, Iterable[object]] = {
        "Incident number": 250_001 + call,
        "Received": clock(0),
        "Priority": np.take(log.priorities, log.priority[call]),
        "Latitude": latitude,
        "Longitude": longitude,
        "Unit": np.take(units.call_signs, units.unit),
        "Dispatched": clock(units.dispatch_s),
        "Arrived": clock(units.arrival_s),
        "Cleared": clock(units.clear_s),
    }
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([list(columns), *zip(*columns.values(), strict=True)])
    return path


def print_pages(project: Project, scratch: Path) -> None:
    """Needs Poppler's pdftoppm."""
    for section, page in ((Section.SUMMARY, 1), (Section.SHEETS, len(project.plan) - 1)):
        setup = ReportSetup(sections=frozenset({section}))
        write_report(project.edited(report=setup), scratch / "report.pdf")
        options = ["-png", "-r", "70", "-f", str(page), "-singlefile"]
        subprocess.run(["pdftoppm", *options, scratch / "report.pdf", IMAGES / section], check=True)


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        main(Path(folder))
