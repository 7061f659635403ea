"""Each beat's figures, and what is wrong with the beats."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QColor, QPixmap
from PySide6.QtWidgets import QHeaderView, QPlainTextEdit, QTreeWidgetItem, QWidget

from patrolcube.api.beats import ROUNDING, BeatFigures, OneBeat, Redrawing
from patrolcube.gui.colours import status_colour, tint
from patrolcube.gui.widgets import FlatTable, plain_label, quiet_label, strong_label, vbox
from patrolcube.solver.beat_plan import Balance, BeatPlan
from patrolcube.solver.units import Plan
from patrolcube.wording.of_steps import land_name, tradeoff_line
from patrolcube.wording.words import minutes, tr

BEAT, SHARE, OFF_EQUAL, TRAVEL = range(4)
_MOST_NAMED = 4
_SPARE_PX = 8


class AdjustTab(QWidget):
    picked = Signal(object)
    """The beat that is to be given zones, or None."""

    def __init__(self) -> None:
        super().__init__(autoFillBackground=True)  # as the other tabs, which scroll
        self.headline, self.verdict = strong_label(scale=1.1), plain_label()
        self.table = FlatTable(tr("Beats"))
        self.table.header().setStretchLastSection(False)
        self.table.header().setSectionResizeMode(BEAT, QHeaderView.ResizeMode.Stretch)
        self._rows: list[QTreeWidgetItem] = []
        self.notes = QPlainTextEdit(readOnly=True)
        self.notes.setAccessibleName(tr("Notes on the design"))
        self.notes.hide()
        self.today = plain_label()
        self.today.hide()
        basis = quiet_label(tr("From each beat's centre, as if its unit were always free."))
        how = plain_label(tr("Pick a beat here, then click or drag on the map to give it zones."))
        # The verdict stands below the table, so that the rows keep still as it grows.
        layout = vbox(
            self.headline, self.today, basis, how, self.table, self.verdict, self.notes, on=self
        )
        layout.setStretchFactor(self.table, 3)
        layout.setStretchFactor(self.notes, 1)
        layout.addStretch()
        self.table.itemSelectionChanged.connect(self._report_pick)

    def pick(self, beat: int | None) -> None:
        """Mark the row, without emitting `picked`."""
        with QSignalBlocker(self):
            self.table.clearSelection()
            if beat is not None and (row := self.table.topLevelItem(beat)):
                self.table.setCurrentItem(row)

    def tell(self, notes: str, today_min: float | None) -> None:
        """Show notes on the design, and mean travel in today's beats if that is known."""
        self.today.setText(tr("In today's beats: {time}", time=minutes(today_min)))
        self.today.setVisible(today_min is not None)
        self.notes.setPlainText(notes)
        self.notes.setVisible(bool(notes))

    def show_beats(self, plan: BeatPlan, colours: Sequence[QColor]) -> None:
        with QSignalBlocker(self):
            if len(self._rows) != len(plan.units):
                self.table.clear()
                self._rows = [QTreeWidgetItem(self.table) for _ in plan.units]
        shared = tr("Calls") if plan.balance == Balance.CALLS else tr("Workload")
        self.table.setHeaderLabels([tr("Beat"), shared, tr("Over/under"), tr("Trip")])
        for row, unit, colour in zip(self._rows, plan.units, colours, strict=True):
            swatch = QPixmap(12, 12)
            swatch.fill(colour)
            row.setText(BEAT, unit)
            row.setData(BEAT, Qt.ItemDataRole.DecorationRole, swatch)
        rows_px = len(plan.units) * self.table.sizeHintForRow(0)
        self.table.setMaximumHeight(self.table.header().sizeHint().height() + rows_px + _SPARE_PX)

    def show_figures(self, plan: BeatPlan, posted: Plan, figures: BeatFigures) -> None:
        for row, beat in zip(self._rows, figures.beats, strict=True):
            share = beat.calls_share if plan.balance == Balance.CALLS else beat.workload_share
            off_equal = tr("{share:+z.1%}", share=beat.imbalance)
            self._write(row, BEAT, beat.unit, faulty=beat.pieces > 1)
            self._write(row, SHARE, tr("{share:.1%}", share=share))
            self._write(row, OFF_EQUAL, off_equal, faulty=_is_uneven(beat, plan))
            self._write(row, TRAVEL, minutes(beat.mean_travel_min if share else None))
        self.headline.setText(
            tr("Mean travel in a beat: {minutes:.2f} min", minutes=figures.mean_travel_min)
        )
        faults = _faults(plan, posted, figures.beats)
        sound = tr(
            "Every beat is in one piece, and within {share:.3g}% of an equal share.",
            share=100 * plan.tolerance,
        )
        self.verdict.setText("\n".join(f"✘ {fault}" for fault in faults) or f"✔ {sound}")
        tint(self.verdict, not faults)

    def _write(self, row: QTreeWidgetItem, column: int, text: str, *, faulty: bool = False) -> None:
        row.setText(column, f"✘ {text}" if faulty else text)
        colour = status_colour(self, good=False) if faulty else None
        row.setData(column, Qt.ItemDataRole.ForegroundRole, colour)
        if column != BEAT:
            right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            row.setTextAlignment(column, right)

    def _report_pick(self) -> None:
        self.picked.emit(next((index.row() for index in self.table.selectedIndexes()), None))


def redrawing_lines(redrawing: Redrawing) -> list[str]:
    """The gain in balance and its cost, and a line for each piece of land that changes beat."""
    lines = [tradeoff_line(redrawing)]
    for transfer in redrawing.transfers:
        land, before, after = land_name(redrawing, transfer), transfer.from_unit, transfer.to_unit
        if before is None:
            lines.append(tr("{zone}: to beat {after}", zone=land, after=after))
        else:
            lines.append(
                tr("{zone}: from beat {before} to {after}", zone=land, before=before, after=after)
            )
    return lines


def _is_uneven(beat: OneBeat, plan: BeatPlan) -> bool:
    return abs(beat.imbalance) > plan.tolerance + ROUNDING


def _faults(plan: BeatPlan, posted: Plan, beats: Sequence[OneBeat]) -> list[str]:
    def named(units: list[str]) -> str:
        if len(units) <= _MOST_NAMED:
            return ", ".join(tr("beat {name}", name=u) if u.isdecimal() else u for u in units)
        return tr("{count} of the {total} beats", count=len(units), total=len(beats))

    faults = []
    if split := [beat.unit for beat in beats if beat.pieces > 1]:
        faults.append(tr("Split into pieces: {beats}.", beats=named(split)))
    if uneven := [beat.unit for beat in beats if _is_uneven(beat, plan)]:
        faults.append(
            tr(
                "More than {share:.3g}% off an equal share: {beats}.",
                share=100 * plan.tolerance,
                beats=named(uneven),
            )
        )
    own_unit = plan.own_unit(posted)
    away = [unit.name for index, unit in enumerate(posted) if own_unit[unit.corner] != index]
    if strays := [name for name in away if name in plan.units]:
        faults.append(tr("The post lies outside the beat: {beats}.", beats=named(strays)))
    return faults
