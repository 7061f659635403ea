"""The report on corners that miss a target or are exempt, and on the rules for posts."""

from collections.abc import Iterable, Iterator

import numpy as np

from patrolcube.gui.report.blocks import Bullet, Paragraph, heading
from patrolcube.gui.report.flow import Block
from patrolcube.gui.report.table import Column, Table
from patrolcube.gui.report.text import NOTE
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.wording import percent_down
from patrolcube.words import tr, tr_count

_MOST_NAMED = 40


def failing_corners(evaluation: Evaluation) -> Iterator[Block]:
    if not evaluation.plan or not evaluation.corners_not_close:
        return
    failing = _slowest_first(evaluation, np.flatnonzero(evaluation.not_close))
    yield heading(tr("Corners too far from help"))
    yield _corner_table(evaluation, failing[:_MOST_NAMED])
    if rest := len(failing[_MOST_NAMED:]):
        more = tr_count("The map marks {n} more.", "The map marks {n:,} more.", rest)
        yield Paragraph(more, NOTE, space_before=4)


def exemptions(evaluation: Evaluation) -> Iterator[Block]:
    """All of them, however many: whoever signs the plan answers for each."""
    problem = evaluation.problem
    if not problem.exempt:
        return
    note = tr(
        "These corners need not be reached within {minutes:g} min. Their calls are still "
        "answered, and count in every other figure.",
        minutes=2 * problem.targets.t_max_min,
    )
    yield heading(tr("Exempt corners"))
    yield Paragraph(note, NOTE, space_before=2, keep_with_next=True)
    yield _corner_table(evaluation, _slowest_first(evaluation, sorted(problem.exempt)))


def post_rules(evaluation: Evaluation) -> Iterator[Block]:
    problem, plan = evaluation.problem, evaluation.plan
    lines = list(_rule_lines(problem))
    if pinned := [unit.name for unit in plan if unit.pinned]:
        lines.append(tr("Pinned, so that no search moves them: {units}.", units=", ".join(pinned)))
    if astray := [unit.name for unit in plan if not problem.allowed_posts[unit.corner]]:
        lines.append(tr("Posted against these rules: {units}.", units=", ".join(astray)))
    yield heading(tr("Rules for posts"))
    for line in lines:
        yield Bullet(line, space_before=4)


def _rule_lines(problem: Problem) -> Iterator[str]:
    rules = problem.posts
    if rules.only:
        yield tr("Only these posts are allowed: {places}.", places=_places(problem, rules.only))
    elif rules.on_motorways:
        yield tr("Posts on motorways are allowed.")
    else:
        yield tr("Posts on motorways are not allowed.")
    if rules.forbidden:
        yield tr("Forbidden as posts: {places}.", places=_places(problem, rules.forbidden))
    if rules.forbidden_areas:
        yield tr_count(
            "Posts are forbidden in {n} area, shaded on the map.",
            "Posts are forbidden in {n} areas, shaded on the map.",
            len(rules.forbidden_areas),
        )


def _places(problem: Problem, corners: frozenset[int]) -> str:
    names = sorted(problem.network.place(corner) for corner in corners)
    named = "; ".join(names[:_MOST_NAMED])
    rest = len(names[_MOST_NAMED:])
    return tr("{places}; and {n:,} more on the map", places=named, n=rest) if rest else named


def _slowest_first(evaluation: Evaluation, corners: Iterable[int]) -> list[int]:
    return sorted(map(int, corners), key=lambda corner: -evaluation.travel_min[corner])


def _corner_table(evaluation: Evaluation, corners: list[int]) -> Table:
    problem = evaluation.problem
    within = tr("Reached within {minutes:g} min", minutes=2 * problem.targets.t_max_min)
    return Table(
        [
            Column(tr("Corner"), 57),
            Column(tr("Mean travel time"), 18, right=True),
            Column(within, 25, right=True),
        ],
        [
            [
                problem.network.place(corner),
                tr("{minutes:.1f} min", minutes=evaluation.travel_min[corner]),
                percent_down(evaluation.close_reliability[corner]),
            ]
            for corner in corners
        ],
    )
