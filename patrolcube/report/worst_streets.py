"""The report on the streets that fare worst, and on corners that are too far or exempt."""

from collections.abc import Iterable, Iterator

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from patrolcube.report.blocks import Paragraph, heading, note
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Column, Table
from patrolcube.report.text import NOTE
from patrolcube.solver.arrays import Bools
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.town.network import Network
from patrolcube.wording import outskirts_line, percent_down
from patrolcube.words import tr, tr_count

_MOST_STREETS = 12
_MOST_PLACES = 20


def worst_streets(content: ReportContent) -> Iterator[Block]:
    evaluation = content.evaluation
    yield heading(tr("The worst-served streets"))
    yield note(tr("Each street is listed once, at its slowest corner."))
    yield _street_table(evaluation, evaluation.problem.in_town, _MOST_STREETS)


def outskirts(content: ReportContent) -> Iterator[Block]:
    evaluation = content.evaluation
    if line := outskirts_line(evaluation):
        yield heading(tr("Outskirts"))
        yield note(line)
        yield _street_table(evaluation, evaluation.problem.outskirts, _MOST_STREETS // 2)


def _street_table(evaluation: Evaluation, corners: Bools, most: int) -> Table:
    problem = evaluation.problem
    network, worst = problem.network, dict[str | int, int]()
    piece = _unnamed_pieces(network)
    for corner in _slowest_first(evaluation, np.flatnonzero(corners)):
        worst.setdefault(next(iter(network.street_names(corner)), piece[corner]), corner)
        if len(worst) == most:
            break
    return Table(
        [Column(tr("Corner")), *_service_columns(problem.targets.t_max_min)],
        [
            [network.place(c), *_service(evaluation.travel_min[c], evaluation.reliability[c])]
            for c in worst.values()
        ],
    )


def _unnamed_pieces(network: Network) -> list[int]:
    """By node: a number that it shares with all those joined to it by unnamed streets."""
    segments, nodes = network.segments, len(network.node_xy)
    unnamed = np.array([not name for name in segments.names])[segments.name] & segments.drivable
    links = coo_array((np.ones(unnamed.sum()), segments.ends[unnamed].T), shape=(nodes, nodes))
    return connected_components(links, directed=False)[1].tolist()


def failing_corners(content: ReportContent) -> Iterator[Block]:
    evaluation = content.evaluation
    if not evaluation.corners_not_close:
        return
    places = _by_place(evaluation, np.flatnonzero(evaluation.not_close))
    yield heading(tr("Corners too far from help"))
    yield _place_table(evaluation, places[:_MOST_PLACES])
    if rest := sum(map(len, places[_MOST_PLACES:])):
        more = tr_count("The map marks {n} more.", "The map marks {n:,} more.", rest)
        yield Paragraph(more, NOTE, space_before=4)


def exemptions(content: ReportContent) -> Iterator[Block]:
    """List every exempt corner, since whoever signs the plan answers for each."""
    evaluation, problem = content.evaluation, content.evaluation.problem
    if not problem.exempt:
        return
    yield heading(tr("Exempt corners"))
    yield note(
        tr(
            "These corners need not be reached within {minutes:g} min. Their calls are still "
            "answered, and count in every other figure.",
            minutes=2 * problem.targets.t_max_min,
        )
    )
    yield _place_table(evaluation, _by_place(evaluation, sorted(problem.exempt)))


def _slowest_first(evaluation: Evaluation, corners: Iterable[int]) -> list[int]:
    return sorted(map(int, corners), key=lambda corner: -evaluation.travel_min[corner])


def _by_place(evaluation: Evaluation, corners: Iterable[int]) -> list[list[int]]:
    """Corners that go by one name are kept together."""
    places: dict[str, list[int]] = {}
    for corner in _slowest_first(evaluation, corners):
        places.setdefault(evaluation.problem.network.place(corner), []).append(corner)
    return list(places.values())


def _place_table(evaluation: Evaluation, places: list[list[int]]) -> Table:
    """The figures are those of each place's slowest corner."""
    problem = evaluation.problem
    columns = [Column(tr("Place")), Column(tr("Corners"), right=True)]
    return Table(
        [*columns, *_service_columns(2 * problem.targets.t_max_min)],
        [
            [
                problem.network.place(slowest),
                tr("{n:,}", n=1 + len(others)),
                *_service(evaluation.travel_min[slowest], evaluation.close_reliability[slowest]),
            ]
            for slowest, *others in places
        ],
    )


def _service_columns(limit_min: float) -> list[Column]:
    within = tr("A unit free within {minutes:g} min", minutes=limit_min)
    return [Column(tr("Mean travel"), right=True), Column(within, right=True)]


def _service(travel_min: float, reliability: float) -> list[str]:
    return [tr("{minutes:.1f} min", minutes=travel_min), percent_down(reliability)]
