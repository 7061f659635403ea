"""The report on the streets that fare worst, and on corners that are too far or exempt."""

from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np

from patrolcube.report.blocks import Paragraph, heading, note
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Column, Table
from patrolcube.report.text import NOTE
from patrolcube.solver.arrays import Bools
from patrolcube.solver.evaluation import Evaluation
from patrolcube.wording.of_plans import outskirts_line
from patrolcube.wording.words import length, percent_down, tr, tr_count

_MOST_STREETS = 10
_MOST_PLACES = 20
_NEIGHBOURHOOD_M = 500


def neighbourhoods(evaluation: Evaluation, corners: Bools) -> Iterator[list[int]]:
    """The slowest of these corners with those round it, then the slowest of the rest, and so on."""
    xy = evaluation.problem.network.corner_xy
    left = np.array(_slowest_first(evaluation, np.flatnonzero(corners)), dtype=int)
    while len(left):
        near = np.hypot(*(xy[left] - xy[left[0]]).T) <= _NEIGHBOURHOOD_M
        yield left[near].tolist()
        left = left[~near]


def worst_streets(content: ReportContent) -> Iterator[Block]:
    """The places in town to which travel takes longest."""
    yield heading(tr("The worst-served streets"))
    yield note(_one_to_a_neighbourhood())
    yield _slowest_table(content, content.evaluation.problem.in_town, _MOST_STREETS)


def outskirts(content: ReportContent) -> Iterator[Block]:
    """How the outskirts fare, if there are any."""
    if line := outskirts_line(content.evaluation):
        yield heading(tr("Outskirts"))
        yield note(line)
        yield _slowest_table(content, content.evaluation.problem.outskirts, _MOST_STREETS // 2)


def failing_corners(content: ReportContent) -> Iterator[Block]:
    """The corners that are too far from help, counted by neighbourhood."""
    evaluation = content.evaluation
    if not evaluation.corners_not_close:
        return
    places = list(neighbourhoods(evaluation, evaluation.not_close))
    yield heading(tr("Corners too far from help"))
    yield note(_one_to_a_neighbourhood())
    yield _place_table(content, places[:_MOST_PLACES], counted=True)
    if rest := sum(map(len, places[_MOST_PLACES:])):
        more = tr_count("The map marks {n} more.", "The map marks {n:,} more.", rest)
        yield Paragraph(more, NOTE, space_before=4)


def exemptions(content: ReportContent) -> Iterator[Block]:
    """List every exempt corner, since whoever signs the plan answers for each."""
    evaluation, problem = content.evaluation, content.evaluation.problem
    if not (problem.exempt and problem.targets.beta):
        return
    yield heading(tr("Exempt corners"))
    yield note(
        tr(
            "These corners need not be reached within {minutes:g} min. Their calls are still "
            "answered, and count in every other figure.",
            minutes=2 * problem.targets.t_max_min,
        )
    )
    by_name: dict[str, list[int]] = {}
    for corner in _slowest_first(evaluation, sorted(problem.exempt)):
        by_name.setdefault(problem.network.place(corner), []).append(corner)
    yield _place_table(content, by_name.values(), counted=True)


def _one_to_a_neighbourhood() -> str:
    return tr(
        "Each row is the slowest corner of a neighbourhood, and stands for the rest within "
        "{distance}.",
        distance=length(_NEIGHBOURHOOD_M),
    )


def _slowest_first(evaluation: Evaluation, corners: Iterable[int]) -> list[int]:
    return sorted(map(int, corners), key=lambda corner: -evaluation.travel_min[corner])


def _slowest_table(content: ReportContent, corners: Bools, most: int) -> Table:
    places = islice(neighbourhoods(content.evaluation, corners), most)
    return _place_table(content, places, counted=False)


def _place_table(content: ReportContent, places: Iterable[list[int]], *, counted: bool) -> Table:
    """The figures are those of each place's first corner. `counted` adds how many it has."""
    evaluation, problem = content.evaluation, content.evaluation.problem
    within = tr("A unit free within {minutes:g} min", minutes=2 * problem.targets.t_max_min)
    is_target = problem.targets.beta > 0
    figures = [*[tr("Corners")] * counted, tr("Mean travel"), *[within] * is_target]
    return Table(
        [Column(tr("Place")), Column(tr("Beat")), *(Column(name, right=True) for name in figures)],
        [
            [
                problem.network.place(corner),
                evaluation.plan[content.beats.first_due[corner]].name,
                *[tr("{n:,}", n=1 + len(others))] * counted,
                tr("{minutes:.1f} min", minutes=evaluation.travel_min[corner]),
                *[percent_down(evaluation.close_reliability[corner])] * is_target,
            ]
            for corner, *others in places
        ],
    )
