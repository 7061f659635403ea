"""Retakes the guide's pictures from the sample town, in every language or in those named.

PYTHONPATH=. xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python packaging/screenshots.py [es]

It needs ImageMagick's convert and Poppler's pdftoppm.
"""

import csv
import subprocess
import sys
import time
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import numpy as np
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication, QWidget

from patrolcube import study_staffing, write_report
from patrolcube.gui.calls.import_dialog import ImportDialog
from patrolcube.gui.help import GUIDE
from patrolcube.gui.questions import Question
from patrolcube.gui.staffing import whole_week
from patrolcube.gui.window import MainWindow
from patrolcube.gui.worker import Worker
from patrolcube.io.projection import to_lon_lat
from patrolcube.language import LANGUAGES, translate_qts_own_dialogs, use_language
from patrolcube.solver.arrays import Floats
from patrolcube.solver.editing.calls import without_calls
from patrolcube.solver.project import Project

WINDOW_PX = (1280, 680)
"""Smaller than the screen, so that Help need shrink the pictures little."""
STAFFING_EFFORT = 0.05
IDLE_S, PATIENCE_S = 0.8, 300
FRIDAY = 4


def main(languages: Iterable[str], scratch: Path) -> None:
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(scratch))
    QApplication([]).setStyle("Fusion")
    for language in languages:
        use_language(language)
        translate_qts_own_dialogs()
        folder = Path(str(GUIDE)) / language
        folder.mkdir(exist_ok=True)
        take_pictures(folder, scratch)


def take_pictures(folder: Path, scratch: Path) -> None:
    window = MainWindow()
    window.resize(*WINDOW_PX)
    window.show()
    window.files.open(None)
    wait_until_idle(window)
    sample, pages = window.document.project, window.pages

    log = write_log(sample, scratch / "calls.csv")
    importing = ImportDialog([log], without_calls(sample), window)
    importing.show()
    shoot(importing, folder / "import.png")
    importing.reject()

    pages.show_week().day.setCurrentIndex(FRIDAY)
    shoot(pages, folder / "week.png")
    pages.turn_to(Question.STAFFING)
    with patch.object(
        whole_week, "study_staffing", partial(study_staffing, effort=STAFFING_EFFORT)
    ):
        pages.staffing.week.start.click()
        shoot(pages, folder / "staffing.png")
    pages.turn_to(Question.REVIEW)
    shoot(pages, folder / "review.png")

    pages.turn_to_map()
    shoot(window, folder / "tonight.png")
    print_pages(window.document.project, folder / "print.png", scratch)
    window.retire()


def shoot(widget: QWidget, path: Path) -> None:
    wait_until_idle(widget.window())
    widget.grab().save(str(path))
    save_small([path], path)


def wait_until_idle(window: QWidget) -> None:
    began = busy_at = time.monotonic()
    while time.monotonic() < busy_at + IDLE_S:
        QApplication.processEvents()
        time.sleep(0.02)  # which lets the workers have Python's lock
        if any(worker.busy for worker in window.findChildren(Worker)):
            busy_at = time.monotonic()
        if busy_at > began + PATIENCE_S:
            sys.exit("The window is stuck.")


def save_small(pictures: Iterable[Path], path: Path) -> None:
    """Side by side, each in a thin frame, with a palette."""
    frame = ["-bordercolor", "#b0b0b0", "-border", "1", "+append"]
    palette = ["-strip", "+dither", "-colors", "128"]
    subprocess.run(["convert", *pictures, *frame, *palette, f"PNG8:{path}"], check=True)
    print(path, flush=True)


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


def print_pages(project: Project, path: Path, scratch: Path) -> None:
    """The chief's two pages, and a unit's sheet."""
    pictures = []
    for reader, pages in (("chief", (1, 2)), ("shift", (3,))):
        write_report(project, scratch / "report.pdf", reader=reader)
        for page in pages:
            pictures.append(picture := scratch / f"{reader}{page}.png")
            options = ["-png", "-r", "50", "-f", str(page), "-singlefile"]
            command = [
                "pdftoppm",
                *options,
                str(scratch / "report.pdf"),
                str(picture.with_suffix("")),
            ]
            subprocess.run(command, check=True)
    save_small(pictures, path)


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        main(sys.argv[1:] or LANGUAGES, Path(temporary))
