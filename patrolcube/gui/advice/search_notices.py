"""What is said above the map after a search: who moves where, and any offers of a quicker plan."""

from functools import partial
from itertools import zip_longest

from PySide6.QtWidgets import QWidget

from patrolcube.drawing.highlights import paint_trails
from patrolcube.gui.advice.adviser import Adviser
from patrolcube.gui.document import Document
from patrolcube.gui.map.view import MapView
from patrolcube.gui.optimiser import Optimiser, Outcome
from patrolcube.gui.widgets import Notice, vbox
from patrolcube.solver.town.network import Network
from patrolcube.solver.units import Plan, Unit
from patrolcube.wording.words import tr, tr_count

_MOST_MOVES_LISTED = 6


class SearchNotices(QWidget):
    def __init__(
        self, document: Document, optimiser: Optimiser, adviser: Adviser, view: MapView
    ) -> None:
        super().__init__()
        self._adviser, self._view = adviser, view
        self.moves, self.offers = Notice(), (Notice(), Notice())
        layout = vbox(self.moves, *self.offers, on=self, tight=True)
        layout.setSpacing(0)
        document.changed.connect(self.moves.hide)
        optimiser.running_changed.connect(self.moves.hide)
        optimiser.finished.connect(self._tell_moves)
        adviser.changed.connect(self._tell_offer)

    def _tell_moves(self, outcome: Outcome) -> None:
        if outcome.max_moves is None:
            return
        network = outcome.project.problem.network
        moves = _moves(outcome.project.plan, outcome.result.plan)
        self.moves.tell(_describe(moves, network))
        ends_xy = network.corner_xy[[unit.corner for move in moves for unit in move]]
        self._view.point_out(partial(paint_trails, ends_xy))

    def _tell_offer(self) -> None:
        advice = self._adviser.advice
        offers = advice.remedies if advice and advice.outcome.result.evaluation.feasible else ()
        for notice, offer in zip_longest(self.offers, offers):
            if offer:
                notice.tell(offer.description, apply=partial(self._adviser.apply, offer))
            else:
                notice.hide()


def _moves(before: Plan, after: Plan) -> list[tuple[Unit, Unit]]:
    was = {unit.name: unit for unit in before}
    pairs = [(was[unit.name], unit) for unit in after if unit.name in was]
    return [(old, new) for old, new in pairs if old.corner != new.corner]


def _describe(moves: list[tuple[Unit, Unit]], network: Network) -> str:
    lines = [
        tr(
            "{unit} moves from {old} to {new}.",
            unit=new.name,
            old=network.place(old.corner),
            new=network.place(new.corner),
        )
        for old, new in moves[:_MOST_MOVES_LISTED]
    ]
    if rest := len(moves[_MOST_MOVES_LISTED:]):
        lines.append(tr_count("The map shows {n} more move.", "The map shows {n} more.", rest))
    return "\n".join(lines) or tr("Nobody moves: no better plan was found within that limit.")
