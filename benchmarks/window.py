"""How soon the window shows, and how quickly it follows a drag. Needs a display."""

import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from benchmarks.instances import DATA
from patrolcube import load
from patrolcube.gui.window import MainWindow
from patrolcube.solver.editing.plans import with_suggestion
from patrolcube.solver.units import make_plan

_QUIT_WHEN_PAINTED = """
import os, sys
from patrolcube.cli import main
from patrolcube.gui.window import MainWindow
MainWindow.paintEvent = lambda *_: os._exit(0)
main([])
"""


def main() -> None:
    print(f"Start to first paint: {min(start_seconds() for _ in range(3)):.2f} s")
    QApplication([]).setStyle("Fusion")
    for town, units in (("formiga/formiga.osm", 15), ("columbus/columbus.osm.pbf", 50)):
        median, slow = np.percentile(drag_milliseconds(DATA / "data" / town, units), [50, 95])
        print(f"{town}, {units} units: median {median:.0f} ms, 95th percentile {slow:.0f} ms")


def start_seconds() -> float:
    began = time.perf_counter()
    subprocess.run([sys.executable, "-c", _QUIT_WHEN_PAINTED], check=True)
    return time.perf_counter() - began


def drag_milliseconds(source: Path, units: int) -> list[float]:
    """From each mouse move that reaches a new corner, until map and figures are repainted."""
    project = load(source)
    corners = np.random.default_rng(0).choice(project.problem.network.corner_count, units)
    window = MainWindow()
    window.show()
    window.document.open(with_suggestion(project, make_plan(["car"] * units, corners)), None)

    def figures_are_current() -> bool:
        figures = window.figures.current
        return figures is not None and figures.shown.plan == window.document.shown_plan

    run_until(figures_are_current)
    view, times = window.workspace.map, []
    QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=view.unit_position(0))
    for angle in np.linspace(0, 2 * np.pi, 120):
        step = QPoint(round(90 * np.cos(angle)), round(90 * np.sin(angle)))
        before, began = window.document.shown_plan, time.perf_counter()
        QTest.mouseMove(view.viewport(), view.viewport().rect().center() + step)
        run_until(figures_are_current)
        if window.document.shown_plan != before:
            times.append(1000 * (time.perf_counter() - began))
    QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton)
    window.document.history.setClean()
    window.close()
    return times


def run_until(done: Callable[[], bool]) -> None:
    while not done():
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    for _ in range(2):  # the layout, then the painting
        QApplication.processEvents()


if __name__ == "__main__":
    main()
