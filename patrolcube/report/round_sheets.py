"""Patrol rounds in the report: their cost, and each unit's own on its sheet."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QSizeF

from patrolcube.drawing.scene import MapScene
from patrolcube.report.blocks import Illustrated, Paragraph, heading
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.maps import PrintedMap
from patrolcube.report.table import Column, Table
from patrolcube.report.text import SMALL, STRONG
from patrolcube.solver.rounds.planning import Rounds
from patrolcube.wording import of_rounds
from patrolcube.wording.words import tr

_MAP_PX = QSizeF(300, 170)
_MARGIN_M = 120


def rounds_in_brief(content: ReportContent) -> Iterator[Block]:
    """What the rounds cost and what their hot spots rest on, for whoever signs the plan."""
    if rounds := content.rounds:
        yield heading(tr("Patrol rounds"))
        yield Paragraph(" ".join([of_rounds.cost_line(rounds), *of_rounds.notes(rounds)]))


def unit_rounds(rounds: Rounds, index: int, shown: range, scene: MapScene) -> Iterator[Block]:
    """These of a unit's rounds, each beside its map, and then what happens at their stops."""
    plan, network = rounds.evaluation.plan, scene.problem.network
    yield Paragraph(of_rounds.instructions(rounds), SMALL, 2)
    letter, *heads = of_rounds.stop_heads()
    columns, told = [Column(letter, width_px=10), *map(Column, heads)], dict[str, str]()
    for number in shown:
        each = rounds.units[index].rounds[number]
        around_xy = np.vstack([each.xy - _MARGIN_M, each.xy + _MARGIN_M])
        stops = tuple(stop.place.corner for stop in each.stops)
        drawn = PrintedMap(
            scene, plan, around_xy, index, lettered=stops, route_xy=each.xy, has_legend=False
        )
        title = Paragraph(of_rounds.round_title(number + 1, each), STRONG, 0)
        table = Table(columns, of_rounds.stop_rows(network, each), 4, SMALL.size_px)
        yield Illustrated([title, table], drawn.paint, _MAP_PX, space_before=10, fills_page=True)
        told |= {network.place(s.place.corner): of_rounds.what_happens(s.place) for s in each.stops}
    if rows := [[place, what] for place, what in told.items() if what]:
        yield Table([Column(tr("Stop at")), Column(tr("Calls there"))], rows, size_px=SMALL.size_px)
