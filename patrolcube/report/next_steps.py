"""What the first page advises."""

import math
from collections.abc import Iterator

from patrolcube.report.blocks import Bullet
from patrolcube.report.comparison import moves_table, speed_gain
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Table
from patrolcube.report.targets import price_line, shortfalls
from patrolcube.report.text import SMALL
from patrolcube.solver.advice.changes import far_corners
from patrolcube.solver.analysis.comparison import Comparison
from patrolcube.solver.analysis.steps import Steps
from patrolcube.solver.districting.redrawing import Redrawing
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.review.review import Review, surprise
from patrolcube.wording import of_plans, of_reviews, of_steps
from patrolcube.wording.words import tr, tr_count

_MOST_STEPS_NAMED, _FIRST_OF_MANY = 7, 5
_MOST_PAID_FOR_BALANCE = 0.1
"""Of the mean time. Beats that cost more are not advised, however even they are."""


def next_steps(content: ReportContent) -> list[Block]:
    """What to change first, and what to do about targets that are missed or dear."""
    rest = [*_for_missed_targets(content.evaluation), *filter(None, [price_line(content)])]
    return [
        *map(_advice, _after_review(content)),
        *_first_change(content),
        *map(_advice, rest),
    ] or [_advice(tr("Post the units as the map shows."))]


def _after_review(content: ReportContent) -> Iterator[str]:
    """A log that belies the figures comes before any advice that rests on them."""
    if surprise(content.project.station) and isinstance(content.review, Review):
        yield of_reviews.next_step(content.review).text


def _advice(text: str) -> Bullet:
    return Bullet(text, space_before=3)


def _first_change(content: ReportContent) -> Iterator[Block]:
    """One piece of advice: on the beats if they are redrawn, and otherwise on the posts."""
    if content.today and content.redrawing:
        yield _advice(_on_beats(content.redrawing, Comparison(content.today, content.evaluation)))
    elif content.steps:
        yield from _on_posts(content.steps, content.project.kept[0].name)


def _on_beats(redrawing: Redrawing, change: Comparison) -> str:
    before, after = change.before, change.after
    speed, balance = speed_gain(change), redrawing.balance_gain
    cost_min = of_plans.lead_min(after) - of_plans.lead_min(before)
    is_dear = speed < 0 and cost_min > _MOST_PAID_FOR_BALANCE * of_plans.lead_min(before)
    mends_balance = balance > 0 and not redrawing.before.balanced and not is_dear
    is_needed = len(after.plan) != len(before.plan) or after.feasible > before.feasible
    if mends_balance or is_needed or (speed > 0 and (balance >= 0 or redrawing.after.balanced)):
        advice = tr("Redraw the beats, and post the units as the map shows.")
    else:
        advice = tr("Keep today's beats and posts: the new ones gain too little.")
    if not speed or math.isinf(cost_min):
        time = "" if speed else tr("Help comes about as fast.")
    elif speed < 0:
        time = tr("Help comes {minutes:.2f} min later, on average.", minutes=cost_min)
    else:
        time = tr("Help comes {minutes:.2f} min sooner, on average.", minutes=-cost_min)
    return f"{advice} {of_steps.balance_line(redrawing)} {time}".rstrip()


def _on_posts(steps: Steps, today_name: str) -> Iterator[Block]:
    if steps.worthwhile == len(steps.steps) == 1:
        yield _advice(of_steps.step_sentence(steps.steps[0], steps.goal.problem.network))
        return
    advice = [of_steps.advice_line(steps, today_name)]
    named = steps.worthwhile if steps.worthwhile <= _MOST_STEPS_NAMED else _FIRST_OF_MANY
    if named < steps.worthwhile:
        advice.append(tr("The full study lists them all. The first {n} are:", n=named))
    yield _advice(" ".join(advice))
    if named:
        moves = moves_table(steps)
        unnumbered = [row[1:] for row in moves.rows[:named]]
        yield Table(moves.columns[1:], unnumbered, space_before=5, size_px=SMALL.size_px)


def _for_missed_targets(planned: Evaluation) -> Iterator[str]:
    if planned.overloaded:
        yield tr("Add units: no choice of posts makes up for too few.")
        return
    if planned.unanswered:
        yield tr("Put units on duty that may answer every priority, or ease the reserve.")
        return
    if far := far_corners(planned):
        yield tr_count(
            "Bring a unit nearer to {place}, or exempt that corner if it needs no patrol.",
            "Bring a unit nearer to the corners crossed on the map, or exempt those that need no "
            "patrol.",
            len(far),
            place=planned.problem.network.place(far[0]),
        )
    if shortfalls(planned):
        yield tr("Put more units on duty, or agree on easier targets.")
