"""The tours as bars along the clock, where they, their ends and their breaks are dragged."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from patrolcube.api.week import BreakKey, breaks_in, shifted, with_breaks_changed
from patrolcube.drawing.chart_parts import CENTRE, RIGHT, paint_label
from patrolcube.drawing.theme import Theme, mixed, pen, theme_for
from patrolcube.gui.week.charts import NAMES_PX, RIGHT_PX
from patrolcube.gui.widgets import plain_tooltip
from patrolcube.solver.hours import DAY_MIN, WEEK_MIN, day_names
from patrolcube.solver.shift import Break, Tour
from patrolcube.wording.of_weeks import clock
from patrolcube.wording.words import tr, tr_count

_STEP_MIN, _BREAK_STEP_MIN, _SHORTEST_MIN = 15, 5, 30
_DAY_NAMES_PX, _TITLE_PX, _GAP_PX, _END_PX, _SLIP_PX = 18, 17, 4, 6, 3
_LANE_PX = (30, 64)
_LEAST_TITLE_PX = 60
_Cursor = Qt.CursorShape


class Grip(NamedTuple):
    """A place at which a tour can be taken hold of."""

    area: QRectF
    tour: int
    moved: Callable[[float], Tour]
    """The tour once this is so many minutes later."""
    cursor: Qt.CursorShape = _Cursor.OpenHandCursor
    rest: BreakKey | None = None


class Timeline(QWidget):
    """A lane for each tour, over one day or all the week. A change holds on all the tour's days."""

    chosen = Signal(int, object)
    """A tour's index, and the BreakKey if one of its breaks was pressed."""
    opened = Signal()
    """A double click asks for the chosen tour's form."""
    dragged = Signal(object)
    """All the tours as they now lie."""
    dropped = Signal(int, object)
    """A tour's index and the Tour that it has become, which after Esc is what it was."""

    def __init__(self, above: QWidget) -> None:
        """It is as wide as the charts `above`, scroll bar or not, so that their clocks line up."""
        super().__init__()
        self._above = above
        self._tours: tuple[Tour, ...] = ()
        self._chosen, self._first_min, self._span_min = 0, 0, DAY_MIN
        self._held: tuple[Grip, float] | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Tours along the clock"))

    def show_tours(self, tours: tuple[Tour, ...], chosen: int) -> None:
        self._tours, self._chosen, self._held = tours, chosen, None
        self.setMinimumHeight(_DAY_NAMES_PX + len(tours) * _LANE_PX[0])
        self.update()

    def show_day(self, day: int | None) -> None:
        """None shows all the week."""
        self._first_min, self._span_min = (0, WEEK_MIN) if day is None else (day * DAY_MIN, DAY_MIN)
        self.update()

    def x_of(self, minute_of_week: float) -> float:
        return NAMES_PX + (minute_of_week - self._first_min) * self._px_per_min

    def grips(self) -> Iterator[Grip]:
        """The topmost first. One plan for the whole week has none."""
        for index, tour in enumerate(self._tours):
            for bar in self._bars(index) if tour.name else ():
                for key, _, area in self._breaks(tour, bar) if self._span_min == DAY_MIN else ():
                    spare = max(7 - area.height(), 0) / 2
                    area.adjust(0, -spare, 0, spare)
                    yield Grip(area, index, partial(_break_moved, tour, key), rest=key)
                for x, move in ((bar.left(), _start_moved), (bar.right(), _end_moved)):
                    area = QRectF(x - _END_PX, bar.top(), 2 * _END_PX, bar.height())
                    yield Grip(area, index, partial(move, tour), _Cursor.SizeHorCursor)
                yield Grip(bar, index, partial(_moved, tour))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        lane = int((event.position().y() - self._axis_px) // self._lane_px)
        if event.button() == Qt.MouseButton.LeftButton and 0 <= lane < len(self._tours):
            grip = self._grip_at(event.position())
            self.chosen.emit(grip.tour if grip else lane, grip and grip.rest)
            self._held = (grip, event.position().x()) if grip else None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.opened.emit()
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held:
            grip, from_x = self._held
            px = event.position().x() - from_x
            self._carry(grip.tour, grip.moved(px / self._px_per_min if abs(px) > _SLIP_PX else 0))
        else:
            under = self._grip_at(event.position())
            self.setCursor(under.cursor if under else _Cursor.ArrowCursor)
            self.setToolTip(plain_tooltip(self._describe(under)) if under else "")

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._held and event.button() == Qt.MouseButton.LeftButton:
            index, self._held = self._held[0].tour, None
            self.dropped.emit(index, self._tours[index])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, tour = Qt.Key(event.key()), self._tours[self._chosen]
        sideways = {Qt.Key.Key_Left: -_STEP_MIN, Qt.Key.Key_Right: _STEP_MIN}.get(key)
        down = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(key)
        if self._held:
            if key == Qt.Key.Key_Escape:
                grip, self._held = self._held[0], None
                self.dropped.emit(grip.tour, grip.moved(0))
        elif sideways and tour.name:
            stretch = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self.dropped.emit(self._chosen, (_end_moved if stretch else _moved)(tour, sideways))
        elif down:
            self.chosen.emit((self._chosen + down) % len(self._tours), None)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = theme_for(self.palette())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.card))
            self._paint_clock(painter, theme)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for index, tour in enumerate(self._tours):
                painter.setClipping(False)
                margin = QRectF(2, self._top(index), NAMES_PX - 7, self._lane_px - _GAP_PX)
                name = tour.name or tr("All week")
                paint_label(painter, margin, name, theme.ink, RIGHT, bold=index == self._chosen)
                painter.setClipRect(self._plot)
                for bar in self._bars(index):
                    self._paint_bar(painter, theme, index, bar)

    @property
    def _axis_px(self) -> int:
        """A day needs none, as its hours stand under the curves."""
        return _DAY_NAMES_PX if self._span_min == WEEK_MIN else 0

    @property
    def _plot(self) -> QRectF:
        width = self._above.width() - NAMES_PX - RIGHT_PX
        return QRectF(NAMES_PX, self._axis_px, width, self.height() - self._axis_px)

    @property
    def _px_per_min(self) -> float:
        return self._plot.width() / self._span_min

    @property
    def _lane_px(self) -> float:
        return min(self._plot.height() // max(len(self._tours), 1), _LANE_PX[1])

    def _top(self, index: int) -> float:
        return self._axis_px + index * self._lane_px + _GAP_PX / 2

    def _bars(self, index: int) -> Iterator[QRectF]:
        """Each spell of the tour that is in sight, last Sunday night's included."""
        hours = self._tours[index].hours
        width, height = hours.length_min * self._px_per_min, self._lane_px - _GAP_PX
        for start_min in (int(hours.starts_min[-1]) - WEEK_MIN, *hours.starts_min.tolist()):
            if -hours.length_min < start_min - self._first_min < self._span_min:
                yield QRectF(self.x_of(start_min), self._top(index), width, height)

    def _breaks(self, tour: Tour, bar: QRectF) -> Iterator[tuple[BreakKey, Break, QRectF]]:
        """Under the bar's title, with a row for each unit."""
        row_px = (bar.height() - _TITLE_PX - 2) / max(len(tour.plan), 1)
        for key, rest in breaks_in(tour):
            x, width = (minutes * self._px_per_min for minutes in (rest.after_min, rest.length_min))
            top = bar.top() + _TITLE_PX + key[0] * row_px
            yield key, rest, QRectF(bar.left() + x, top, width, max(row_px - 0.5, 1.5))

    def _grip_at(self, point: QPointF) -> Grip | None:
        """Of breaks that lie close together, the nearest."""
        under = [grip for grip in self.grips() if grip.area.contains(point)]
        if not (under and self._plot.adjusted(-_END_PX, 0, _END_PX, 0).contains(point)):
            return None
        rests = (grip for grip in under if grip.rest)
        return min(rests, key=lambda it: abs(it.area.center().y() - point.y()), default=under[0])

    def _carry(self, index: int, tour: Tour) -> None:
        if tour != self._tours[index]:
            self._tours = (*self._tours[:index], tour, *self._tours[index + 1 :])
            self.update()
            self.dragged.emit(self._tours)

    def _describe(self, grip: Grip) -> str:
        tour = self._tours[grip.tour]
        return break_label(tour, grip.rest) if grip.rest else tour.label

    def _paint_clock(self, painter: QPainter, theme: Theme) -> None:
        by_day = self._span_min == WEEK_MIN
        for minute in range(0, self._span_min + 1, DAY_MIN if by_day else 60):
            x = self.x_of(self._first_min + minute)
            marked = by_day or minute % 180 == 0
            painter.setPen(pen(theme.rule if marked else mixed(theme.rule, theme.card, 0.35)))
            painter.drawLine(QPointF(x, self._axis_px - 2), QPointF(x, self.height()))
            if by_day and minute < WEEK_MIN:
                above = QRectF(x, 0, self._plot.width() / 7, self._axis_px)
                paint_label(painter, above, day_names()[minute // DAY_MIN], theme.quiet_ink, CENTRE)

    def _paint_bar(self, painter: QPainter, theme: Theme, index: int, bar: QRectF) -> None:
        tour, chosen = self._tours[index], index == self._chosen
        colour = theme.station if tour.plan else theme.not_close
        painter.setPen(pen(colour, (3 if self.hasFocus() else 2) if chosen else 0.6))
        painter.setBrush(QColor(mixed(colour, theme.card, 0.26 if chosen else 0.14)))
        painter.drawRoundedRect(bar, 3, 3)
        briefing = QRectF(bar.left(), bar.top(), tour.briefing_min * self._px_per_min, bar.height())
        painter.fillRect(briefing, QColor(theme.ink))
        for *_, area in self._breaks(tour, bar):
            painter.fillRect(area, QColor(theme.ramp[3]))
        title = QRectF(bar.left() + briefing.width(), bar.top() + 1, 0, _TITLE_PX)
        title.setRight(bar.right())
        held = self._held[0] if self._held and self._held[0].tour == index else None
        text = self._describe(held) if held and held.rest else _title(tour)
        if (room := title.intersected(self._plot).adjusted(5, 0, -2, 0)).width() > _LEAST_TITLE_PX:
            paint_label(painter, room, text, theme.ink)


def break_label(tour: Tour, key: BreakKey) -> str:
    rest = tour.breaks_of(key[0])[key[1]]
    due_min = tour.hours.start_min + rest.after_min
    begins, ends = (clock(at % DAY_MIN) for at in (due_min, due_min + rest.length_min))
    return f"{tour.plan[key[0]].name}, {begins}–{ends}"


def _title(tour: Tour) -> str:
    units = tr_count("{n} unit", "{n} units", len(tour.plan)) if tour.plan else tr("no posts")
    return f"{clock(tour.hours.start_min)}–{clock(tour.hours.end_min)} · {units}"


def _in_steps(minutes: float, step_min: int = _STEP_MIN) -> int:
    return round(minutes / step_min) * step_min


def _lengthening(tour: Tour, minutes: float) -> int:
    """As much of this as leaves the tour longer than its briefing, and a day at most."""
    length_min = tour.hours.length_min
    least_min = min(int(tour.briefing_min) + _SHORTEST_MIN, length_min)
    return min(max(_in_steps(minutes), least_min - length_min), DAY_MIN - length_min)


def _moved(tour: Tour, minutes: float) -> Tour:
    return shifted(tour, _in_steps(minutes), _in_steps(minutes))


def _start_moved(tour: Tour, minutes: float) -> Tour:
    return shifted(tour, -_lengthening(tour, -minutes), 0)


def _end_moved(tour: Tour, minutes: float) -> Tour:
    return shifted(tour, 0, _lengthening(tour, minutes))


def _break_moved(tour: Tour, key: BreakKey, minutes: float) -> Tour:
    if not (by_min := _in_steps(minutes, _BREAK_STEP_MIN)):
        return tour
    return with_breaks_changed(
        tour, [key], lambda _, it: replace(it, after_min=it.after_min + by_min)
    )
