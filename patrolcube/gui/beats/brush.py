"""Painting zones into a beat on the map."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication, QPainter

from patrolcube.api.beats import zone_label
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.strokes import path_through
from patrolcube.drawing.theme import Theme, pen
from patrolcube.drawing.zones import ZoneShapes
from patrolcube.gui.document import Document
from patrolcube.gui.map.cards import Hover
from patrolcube.gui.map.tools import Tool
from patrolcube.gui.map.view import MapView
from patrolcube.solver.beat_plan import NOBODY, BeatPlan
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

OnZones = Callable[[set[int]], None]


@dataclass(eq=False)
class ZoneBrush(Tool):
    """The map tool that gives zones to one beat. A click with Ctrl picks another beat."""

    document: Document
    view: MapView
    shapes: ZoneShapes
    beat: int
    previewed: OnZones
    """Given the zones of the stroke so far; none when it is cancelled."""
    painted: OnZones
    picked: Callable[[int], None]

    lasting = True

    @property
    def _plan(self) -> BeatPlan:
        plan = self.document.project.problem.beat_plan
        assert plan, "the brush is put down when the beats go"
        return plan

    @property
    def hint(self) -> str:
        return tr(
            "Click or drag to give zones to beat “{unit}”. Ctrl+click picks another. Esc ends.",
            unit=self._plan.units[self.beat],
        )

    def drag(self, point: QPointF) -> "_Stroke | None":
        if QGuiApplication.keyboardModifiers() & Qt.KeyboardModifier.ControlModifier:
            return None
        movable = [beat != self.beat for beat in self._plan.beat_of_zone]
        return _Stroke(self, movable, point)

    def click(self, point: QPointF, frame: Frame) -> bool:
        zone = self.shapes.at(frame.to_metres(point))
        if zone is not None and (beat := self._plan.beat_of_zone[zone]) != NOBODY:
            self.picked(beat)
        return False

    def paint(self, painter: QPainter, frame: Frame, pointer: QPointF | None, theme: Theme) -> None:
        if pointer is None or (zone := self.shapes.at(frame.to_metres(pointer))) is None:
            return
        plan = self._plan
        area, beat = plan.zoning.zones[zone], plan.beat_of_zone[zone]
        outline = path_through(map(frame.to_pixels, area.rings))
        painter.strokePath(outline, pen(theme.card, 4.5))
        painter.strokePath(outline, pen(theme.ink, 2))
        if QGuiApplication.mouseButtons() == Qt.MouseButton.NoButton:
            owner = (
                tr("In no beat") if beat == NOBODY else tr("Beat: {unit}", unit=plan.units[beat])
            )
            lines = [zone_name(area, self.document.project.problem.network), owner]
            if plan.zoning.calls is not None:
                lines.append(tr("Calls: {calls:,.0f}", calls=plan.zoning.calls[zone]))
            Hover(lines).paint(painter, frame, pointer, theme)


def zone_name(zone: Area, network: Network) -> str:
    """With a word before it, where the name is only a number."""
    name = zone_label(zone, network)
    return tr("Zone {name}", name=name) if name.isdecimal() else name


class _Stroke:
    """Takes every zone on the pointer's way, so a quick hand skips none."""

    def __init__(self, brush: ZoneBrush, movable: list[bool], point: QPointF) -> None:
        self._brush, self._movable = brush, movable
        self._last = brush.view.frame.to_metres(point)
        self._zones: set[int] = set()
        self.move(point)

    def move(self, point: QPointF) -> None:
        here = self._brush.view.frame.to_metres(point)
        crossed, self._last = self._brush.shapes.crossed(self._last, here), here
        if new := {int(zone) for zone in crossed if self._movable[zone]} - self._zones:
            self._zones |= new
            self._brush.previewed(self._zones)

    def finish(self, point: QPointF) -> None:
        self.move(point)
        if self._zones:
            self._brush.painted(self._zones)

    def cancel(self) -> None:
        self._brush.previewed(set())
