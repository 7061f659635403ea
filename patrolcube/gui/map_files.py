"""Reads map files for the window, and asks for the coordinate system of one that names none."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

import numpy as np
from PySide6.QtWidgets import QInputDialog, QWidget

from patrolcube.api.edits import set_area
from patrolcube.api.studies import beats_caveat
from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.worker import Worker
from patrolcube.io.areas import AreaTable, read_area_table
from patrolcube.io.endings import GIS_ENDINGS
from patrolcube.io.gis import MissingCrsError
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.project import Project
from patrolcube.solver.town.areas import Area
from patrolcube.wording.words import tr

Contents = TypeVar("Contents")


def choose_polygons(
    parent: QWidget,
    worker: Worker,
    project: Project,
    caption: str,
    on_read: Callable[[AreaTable], None],
) -> None:
    """Ask for a file of polygons, and read it."""
    if path := dialogs.file_to_open(parent, caption, tr("Map files"), GIS_ENDINGS):
        read = partial(read_area_table, path, project.problem.network)
        read_map_file(parent, worker, read, on_read)


def offer_as_area(parent: QWidget, document: Document, beats: Sequence[Area]) -> None:
    """Ask only where today's beats leave out much of what the project answers for."""
    question = tr("Use the beats' outline as the area of responsibility?")
    caveat = beats_caveat(document.project.problem, beats)
    if caveat and dialogs.confirm(parent, f"{caveat}\n\n{question}"):
        document.edit(tr("Change the area"), partial(set_area, source=Area.union(beats)))


def read_map_file(
    parent: QWidget,
    worker: Worker,
    read: Callable[..., Contents],
    on_read: Callable[[Contents], None],
) -> None:
    """Call `read` on the worker's thread, and again with the user's `crs` if it needs one."""

    def work(_: object) -> Contents | None:
        try:
            return read()
        except MissingCrsError:
            return None

    def take(contents: Contents | None) -> None:
        if contents is not None:
            on_read(contents)
        elif crs := ask_for_crs(parent):
            read_map_file(parent, worker, partial(read, crs=crs), on_read)

    worker.submit(work, take)


def ask_for_crs(window: QWidget, *, again: bool = False, optional: bool = False) -> str:
    """Ask until the user names a known coordinate system. Empty if they give none."""
    question = tr(
        "This file does not say which coordinate system it uses.\n"
        "Whoever made it will know the code, such as EPSG:31983:"
    )
    without = tr("With none, the town opens in plain metres, with no place on Earth.")
    failure = tr("The streets lie nowhere on Earth in that system.") if again else ""
    while True:
        text = "\n\n".join(filter(None, (failure, without if optional else "", question)))
        answer, agreed = QInputDialog.getText(window, "PatrolCube", text)
        if not (agreed and (crs := answer.strip())):
            return ""
        crs = f"EPSG:{crs}" if crs.isdecimal() else crs
        try:
            to_lon_lat(np.zeros((1, 2)), crs)
        except InputError:
            failure = tr("That is not the code of a known coordinate system.")
        else:
            return crs
