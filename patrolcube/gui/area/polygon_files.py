"""Asks for a file of polygons, and reads it without holding up the window."""

from collections.abc import Callable

from patrolcube.gui import dialogs
from patrolcube.gui.parts import Parts
from patrolcube.io.areas import AreaTable, read_area_table
from patrolcube.io.endings import GIS_ENDINGS
from patrolcube.words import tr


def choose_polygons(parts: Parts, caption: str, on_read: Callable[[AreaTable], None]) -> None:
    if path := dialogs.file_to_open(parts.window, caption, tr("Map files"), GIS_ENDINGS):
        network = parts.document.project.problem.network
        parts.files.worker.submit(lambda _: read_area_table(path, network), on_read)
