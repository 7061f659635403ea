"""What a design starts from: the zones, their calls, and today's beats."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QWidget

from patrolcube.api.beats import beats_from_names, beats_from_polygons, zoning_from
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.map_files import offer_as_area, read_map_file
from patrolcube.gui.widgets import hbox, plain_label, push_button, vbox
from patrolcube.gui.worker import Worker
from patrolcube.io.areas import AreaTable, read_area_table
from patrolcube.io.endings import GIS_ENDINGS
from patrolcube.solver.beat_plan import BeatPlan, Zoning
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr, tr_count

OUTLINES, OPEN_OUTLINES = range(2)
"""Stand in `today_column` for a file that was read, and for the choice that asks for one."""
_CALLS_HEADING = re.compile(r"call|cfs|incident|chamad|ocorr|llamad", re.IGNORECASE)
_BEAT_HEADING = re.compile(r"beat|today|current|se[ct]+or|cuadrante|atual|actual", re.IGNORECASE)


class Sources(QWidget):
    """The controls that choose a design's zones, their calls, and today's beats."""

    zones_changed = Signal()
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.reader = document, Worker(self)
        self.zoning: Zoning | None = None
        """What the next design is made of. None is street blocks."""
        self._zones: tuple[Path, AreaTable] | None = None
        self._outlines: tuple[Path, AreaTable] | None = None
        self.zones_line = plain_label()
        self.open_zones = push_button(tr("Open a file of zones…"), self._open_zones)
        self.use_blocks = push_button(tr("Use street blocks"), partial(self.use, None))
        self.calls_column, self.today_column = _column_box(), _column_box()
        self._form = QFormLayout()
        self._form.addRow(tr("Calls"), self.calls_column)
        self._form.addRow(tr("Today's beats"), self.today_column)
        buttons = hbox(self.open_zones, self.use_blocks)
        vbox(self.zones_line, buttons, self._form, on=self, tight=True)
        self.calls_column.activated.connect(self._count_calls)
        self.today_column.activated.connect(self._choose_today)
        self.forget()

    def forget(self) -> None:
        """Go back to street blocks, with no beats of today."""
        self.reader.cancel()
        self._outlines = None
        self.use(None)

    def use(self, zoning: Zoning | None) -> None:
        """Take zones that come from no file, such as those of the beats in use."""
        self._zones = None
        self._list_todays(OUTLINES)
        self._take(zoning)

    @property
    def today(self) -> Callable[[Project], BeatPlan] | None:
        """What makes today's beats, if any are chosen. It may be slow, and runs on any thread."""
        choice, zoning = self.today_column.currentData(), self.zoning
        if choice == OUTLINES and self._outlines:
            return partial(beats_from_polygons, areas=self._outlines[1].areas, zones=zoning)
        if isinstance(choice, str) and self._zones and zoning:
            names = self._zones[1].columns[choice]
            return lambda _: beats_from_names(zoning, names)
        return None

    @property
    def today_count(self) -> int:
        """How many beats there are today; 0 if none are chosen."""
        choice = self.today_column.currentData()
        if choice == OUTLINES and self._outlines:
            return len({area.name for area in self._outlines[1].areas})
        if isinstance(choice, str) and self._zones:
            return len({*self._zones[1].columns[choice]} - {""})
        return 0

    def _take(self, zoning: Zoning | None) -> None:
        self.zoning = zoning
        if zoning is None:
            line = tr("Street blocks, unless you open your station's reporting zones.")
        else:
            line = tr_count("{n:,} zone", "{n:,} zones", len(zoning.zones))
        self.zones_line.setText(f"{self._zones[0].name}: {line}" if self._zones else line)
        self._form.setRowVisible(self.calls_column, self._zones is not None)
        self.use_blocks.setEnabled(zoning is not None)
        self.changed.emit()
        self.zones_changed.emit()

    def _open_zones(self) -> None:
        self._open(tr("Open the zones"), self._offer_zones)

    def _offer_zones(self, path: Path, table: AreaTable) -> None:
        problem = self._document.project.problem
        self.reader.submit(
            lambda _: zoning_from(problem, table.areas), partial(self._take_file, path, table)
        )

    def _take_file(self, path: Path, table: AreaTable, zoning: Zoning) -> None:
        """Columns are chosen for the user where their headings say what they hold."""
        self._zones, self.zoning = (path, table), zoning
        by_streets = self._document.project.problem.demand.follows_streets
        none = tr("By street length") if by_streets else tr("As on the map")
        counts = table.count_columns
        _fill(self.calls_column, none, counts)
        _select(self.calls_column, _first(_CALLS_HEADING, counts) if by_streets else None)
        self._list_todays(OUTLINES if self._outlines else _first(_BEAT_HEADING, _groupings(table)))
        self._count_calls()

    def _count_calls(self) -> None:
        if self._zones and self.zoning:
            column = self.calls_column.currentData()
            calls = None if column is None else np.nan_to_num(self._zones[1].counts(column))
            self._take(replace(self.zoning, calls=calls))

    def _list_todays(self, choice: str | int | None) -> None:
        box = self.today_column
        _fill(box, tr("Not given"), _groupings(self._zones[1]) if self._zones else [])
        if self._outlines:
            box.addItem(self._outlines[0].name, OUTLINES)
        box.addItem(tr("From a file of outlines…"), OPEN_OUTLINES)
        _select(box, choice)

    def _choose_today(self) -> None:
        if self.today_column.currentData() == OPEN_OUTLINES:
            _select(self.today_column, OUTLINES)
            self._open(tr("Today's beats"), self._take_outlines)
        self.changed.emit()

    def _take_outlines(self, path: Path, table: AreaTable) -> None:
        self._outlines = path, table
        self._list_todays(OUTLINES)
        self.changed.emit()
        offer_as_area(self, self._document, table.areas)

    def _open(self, caption: str, on_read: Callable[[Path, AreaTable], None]) -> None:
        if path := dialogs.file_to_open(self, caption, tr("Map files"), GIS_ENDINGS):
            read = partial(read_area_table, path, self._document.project.problem.network)
            read_map_file(self, self.reader, read, partial(on_read, path))


def _groupings(table: AreaTable) -> list[str]:
    """The headings of the columns that could name beats, the fewest beats first."""
    counts = {heading: len({*cells} - {""}) for heading, cells in table.columns.items()}
    return sorted(filter(counts.__getitem__, counts), key=counts.__getitem__)


def _first(pattern: re.Pattern[str], headings: Iterable[str]) -> str | None:
    return next(filter(pattern.search, headings), None)


def _column_box() -> QComboBox:
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box


def _fill(box: QComboBox, none: str, headings: list[str]) -> None:
    box.clear()
    box.addItem(none)
    for heading in headings:
        box.addItem(tr("Column “{heading}”", heading=heading), heading)


def _select(box: QComboBox, choice: str | int | None) -> None:
    """Or the first item, if the choice is not among them."""
    choices = [box.itemData(index) for index in range(box.count())]
    box.setCurrentIndex(choices.index(choice) if choice in choices else 0)
