"""Patrol rounds in the report: their cost, and each unit's own on its sheet."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from patrolcube.drawing.scene import MapScene
from patrolcube.report.blocks import Figure, Paragraph, heading
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block, PageBreak, Strip
from patrolcube.report.maps import PrintedMap
from patrolcube.report.table import Column, Table
from patrolcube.solver.analysis.briefs import spoken_name
from patrolcube.solver.rounds.planning import Rounds
from patrolcube.wording import of_rounds
from patrolcube.wording.words import tr

_MAP_PX = 300
_MARGIN_M = 120
_PLACE = 1


def rounds_in_brief(content: ReportContent) -> Iterator[Block]:
    """What the rounds cost and what their hot spots rest on, for whoever signs the plan."""
    if rounds := content.rounds:
        yield heading(tr("Patrol rounds"))
        yield Paragraph(" ".join([of_rounds.cost_line(rounds), *of_rounds.notes(rounds)]))


def unit_rounds(rounds: Rounds, index: int, scene: MapScene) -> Iterator[Block]:
    """Each round's stops, streets and times above its map. The first fills the sheet's front."""
    plan, network = rounds.evaluation.plan, scene.problem.network
    yield Paragraph(of_rounds.instructions(rounds))
    letter, *heads = of_rounds.stop_heads()
    columns = [Column(letter, width_px=14), *map(Column, heads)]
    for number, each in enumerate(rounds.units[index].rounds, start=1):
        title = of_rounds.round_title(number, each)
        around_xy = np.vstack([each.xy - _MARGIN_M, each.xy + _MARGIN_M])
        stops = tuple(stop.place.corner for stop in each.stops)
        drawn = PrintedMap(
            scene,
            plan,
            around_xy,
            own_unit=index,
            lettered=stops,
            route_xy=each.xy,
            has_legend=number == 1,
        )
        yield heading(title if number == 1 else f"{spoken_name(plan[index])} · {title}")
        rows = of_rounds.stop_rows(network, each)
        for row, stop in zip(rows, each.stops, strict=False):
            row[_PLACE] = " — ".join(
                filter(None, (row[_PLACE], of_rounds.what_happens(stop.place)))
            )
        yield _KeptWithMap(columns, rows)
        yield Figure(drawn.paint, _MAP_PX, fills_page=True)
        if number == 1:
            yield PageBreak()


class _KeptWithMap(Table):
    def strips(self, width: float) -> Iterator[Strip]:
        return (replace(strip, keep_with_next=True) for strip in super().strips(width))
