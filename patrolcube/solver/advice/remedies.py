"""Changes that would let the targets be met, each verified by a plan that meets them."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from operator import itemgetter

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.advice import changes
from patrolcube.solver.advice.changes import Relaxation, exempting, far_corners, most_exempt
from patrolcube.solver.advice.trials import Trials, first_passing, with_targets
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Model
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.queueing.dispatch import first_due
from patrolcube.solver.queueing.evaluator import approximate, travel_minutes
from patrolcube.solver.search.default import quickest_plan
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import Roster, roster_of
from patrolcube.wording.words import tr, tr_count

_HALVINGS = 2
_OUTPOST_SHARE = 0.5  # of the calls that the average unit is nearest to
_WORTHWHILE_GAIN = 0.02
_OFFER_EFFORT, _GLANCE_EFFORT = 0.4, 0.05


@dataclass(frozen=True)
class Remedy:
    description: str
    evaluation: Evaluation
    """Feasible. Its problem and its plan are what applying the remedy takes up."""

    @property
    def roster(self) -> Roster:
        return roster_of(self.evaluation.plan)


@dataclass(frozen=True)
class _Concession:
    """The first half of a remedy."""

    task: Task
    description: str

    def followed_by(self, second: Remedy | None) -> Iterator[Remedy]:
        if second:
            both = tr("{change}. {other}", change=second.description, other=self.description)
            yield replace(second, description=both)


def advise(
    task: Task, given: Evaluation, nearest: Evaluation, *, stop: Stop = never
) -> Iterator[Remedy]:
    """Remedies for a plan that misses a target, or offers to quicken one that meets them all.

    `nearest` came closest to the targets, and may have been passed over for a quicker plan.
    """
    if given.feasible:
        offers = (offer(task, given, stop=stop) for offer in (costly_corners, price_of_targets))
        yield from filter(None, offers)
        return
    if given.plan != nearest.plan and given.missed and not (given.overloaded or given.unanswered):
        description = tr_count(
            "Keep this plan, and drop the target for {targets}",
            "Keep this plan, and drop the targets for {targets}",
            len(given.missed),
            targets=changes.name_targets(given.missed),
        )
        yield Remedy(description, _without_missed(task, given))
    yield from find_remedies(task, nearest, stop=stop)


def _without_missed(task: Task, found: Evaluation) -> Evaluation:
    freed = replace(task, problem=task.problem.without_targets(*found.missed))
    return freed.check(found.plan, never)


def find_remedies(task: Task, nearest: Evaluation, *, stop: Stop = never) -> Iterator[Remedy]:
    """Remedies for a task that `nearest` fails, the cheapest to verify first."""
    if nearest.feasible:
        return
    trials = Trials(stop, nearest)
    with suppress(CancelledError):
        for remedy in _remedies(trials, task, nearest):
            if unchanged := trials.passing(task):
                yield Remedy(tr("Change nothing: more searching met every target"), unchanged)
                return
            yield remedy


def _remedies(trials: Trials, task: Task, nearest: Evaluation) -> Iterator[Remedy]:
    one_will_do = False
    for remedy in _concessions(trials, task, nearest):
        one_will_do = True
        yield remedy
    first = None if one_will_do else _first_concession(task, nearest)
    if first:
        for change in (changes.lower_coverage, changes.lower_reached, changes.raise_ceiling):
            yield from first.followed_by(_least_concession(trials, change(first.task)))

    # More of the fastest type on duty; then whatever needs no more units than that.
    on_duty = [kind for kind in task.problem.unit_types if task.roster.get(kind.name)]
    fastest, *others = (kind.name for kind in sorted(on_duty, key=lambda kind: -kind.speed_kph))
    if more := _least_by_search(trials, changes.add_units(task, fastest)):
        yield more
        added = len(more.evaluation.plan) - len(task.units)
        if first:
            yield from first.followed_by(_add_at_most(trials, first.task, fastest, added - 1))
        yield from filter(None, (_add_at_most(trials, task, name, added) for name in others))
    elif first:
        yield from first.followed_by(
            _least_by_search(trials, changes.add_units(first.task, fastest))
        )

    if longer := _least_by_search(trials, changes.allow_longer(task)):
        yield longer


def _concessions(trials: Trials, task: Task, nearest: Evaluation) -> Iterator[Remedy]:
    """Changes that alter no figure of a plan, only how it is judged."""

    def easing(change: Relaxation) -> Callable[[], Remedy | None]:
        return partial(_least_concession, trials, change)

    # A target that is met can still be the cause, by drawing units away from one that is missed.
    attempts: list[tuple[bool, Callable[[], Remedy | None]]] = [
        (nearest.corners_not_close == 0, partial(_exemption, trials, task)),
        (nearest.corners_not_close == 0, easing(changes.lower_beta(task))),
        (nearest.meets_coverage, easing(changes.lower_coverage(task))),
        (nearest.meets_coverage, easing(changes.lower_alpha(task))),
        (nearest.meets_reached, easing(changes.lower_reached(task))),
        (nearest.meets_workload, easing(changes.raise_ceiling(task))),
    ]
    missed_first = sorted(attempts, key=itemgetter(0))
    return filter(None, (attempt() for _, attempt in missed_first))


def _first_concession(task: Task, nearest: Evaluation) -> _Concession | None:
    """Give way on one target, as far as the nearest plan needs."""
    far = far_corners(nearest)
    if 0 < len(far) <= most_exempt(task.problem):
        description = changes.describe_exemption(task.problem.network, far)
        return _Concession(exempting(task, far), description)
    if nearest.corners_not_close:
        change = changes.lower_beta(task)
        reached = nearest.close_reliability[task.problem.must_be_close].min()
        enough = [beta for beta in change.values if beta <= reached]
    elif not nearest.meets_workload:
        change = changes.raise_ceiling(task)
        enough = [ceiling for ceiling in change.values if ceiling >= nearest.busy.max()]
    elif not nearest.meets_reached:
        change = changes.lower_reached(task)
        enough = [share for share in change.values if share <= nearest.reached_share]
    else:
        return None
    return _Concession(change.task_with(enough[0]), change.describe(enough[0])) if enough else None


def _add_at_most(trials: Trials, task: Task, type_name: str, most: int) -> Remedy | None:
    change = replace(changes.add_units(task, type_name), values=range(1, most + 1))
    return _least_by_search(trials, change, start=most - 1)


def _least_by_search(trials: Trials, change: Relaxation, *, start: int = 0) -> Remedy | None:
    """For a change that alters the figures, so that every level tried costs a search."""
    top = len(change.values) - 1
    level = first_passing(
        lambda level: trials.run(change.task(level)).feasible, 0, top, start=start
    )
    return None if level is None else _remedy_at(trials, change, level)


def _least_concession(trials: Trials, change: Relaxation) -> Remedy | None:
    """For a concession. Even a search that fails may show a lower level to be enough."""
    levels = range(len(change.values))

    def lowest_known() -> int:
        return bisect_left(levels, True, key=lambda level: bool(trials.passing(change.task(level))))

    if not levels or (lowest_known() not in levels and not trials.run(change.task(-1)).feasible):
        return None
    failed = -1
    for _ in range(_HALVINGS):
        level = (failed + lowest_known()) // 2
        if level > failed and not trials.run(change.task(level)).feasible:
            failed = level
    return _remedy_at(trials, change, lowest_known())


def _remedy_at(trials: Trials, change: Relaxation, level: int) -> Remedy | None:
    found = trials.passing(change.task(level))
    return Remedy(change.describe(change.values[level]), found) if found else None


def _exemption(trials: Trials, task: Task) -> Remedy | None:
    def fewest_far() -> list[int] | None:
        otherwise_fine = [
            e
            for e in trials.known(task)
            if e.meets_coverage and e.meets_reached and e.meets_workload and e.meets_responses
        ]
        return min(map(far_corners, otherwise_fine), key=len, default=None)

    if fewest_far() is None and task.problem.targets.beta:
        trials.run(with_targets(task, beta=0))
    far, too_few, most = fewest_far(), 0, most_exempt(task.problem)
    if far is None:
        return None
    for _ in range(_HALVINGS + 1):
        count = min((too_few + len(far)) // 2, most)
        if count > too_few and not trials.run(exempting(task, far[:count])).feasible:
            too_few = count
        far = fewest_far() or []
    found = trials.passing(exempting(task, far))
    if not found or len(far) > most:
        return None
    return Remedy(changes.describe_exemption(task.problem.network, far), found)


def price_of_targets(task: Task, found: Evaluation, *, stop: Stop = never) -> Remedy | None:
    """What the targets that bind a feasible plan cost, and the plan without them."""
    if not task.problem.has_targets or task.problem.model == Model.PAPER or task.is_fixed:
        return None
    try:
        # Most plans pay nothing, which a glance shows in a fifth of the time.
        glance = quickest_plan(task, found, effort=_GLANCE_EFFORT, stop=stop)
        if not glance.missed or glance.objective >= found.objective * (1 - _WORTHWHILE_GAIN / 2):
            return None
        quickest = quickest_plan(task, found, stop=stop)
    except CancelledError:
        return None
    price_min, binding = found.objective - quickest.objective, quickest.missed
    if stop() or not binding or price_min < _WORTHWHILE_GAIN * found.objective:
        return None
    description = tr_count(
        "Meeting the target for {targets} costs {price:.2f} min. Without it: {new:.2f} min in "
        "place of {old:.2f}",
        "Meeting the targets for {targets} costs {price:.2f} min. Without them: {new:.2f} min in "
        "place of {old:.2f}",
        len(binding),
        targets=changes.name_targets(binding),
        price=round(found.objective, 2) - round(quickest.objective, 2),  # adds up as printed
        new=quickest.objective,
        old=found.objective,
    )
    return Remedy(description, _without_missed(task, quickest))


def price_paid(task: Task, found: Evaluation, *, stop: Stop = never) -> Remedy | None:
    """`price_of_targets` for a plan that may not be the best.

    What a plan loses to a limit on moves, or to a hurried search, is no price of its targets. Stop
    gives None, or raises CancelledError.
    """
    if not (found.feasible and (price := price_of_targets(task, found, stop=stop))):
        return None
    best = Trials(stop, found).run(task)
    return price if best.objective > found.objective * (1 - _WORTHWHILE_GAIN) else None


def costly_corners(task: Task, found: Evaluation, *, stop: Stop = never) -> Remedy | None:
    """An offer to exempt the far corners that tie a unit of a feasible plan to a quiet post."""
    held = _held_by_outposts(found) if found.feasible else []
    if not held:
        return None
    try:
        freed = Trials(stop, found).run(exempting(task, held), effort=_OFFER_EFFORT)
    except CancelledError:
        return None
    far = far_corners(replace(freed, problem=task.problem))
    gains = freed.mean_travel_min < found.mean_travel_min * (1 - _WORTHWHILE_GAIN)
    if not (freed.feasible and far and gains):
        return None
    description = tr_count(
        "Exempting this far corner would cut mean travel from {old:.2f} to {new:.2f} min: {places}",
        "Exempting these {n:,} far corners would cut mean travel "
        "from {old:.2f} to {new:.2f} min: {places}",
        len(far),
        old=found.mean_travel_min,
        new=freed.mean_travel_min,
        places=changes.name_places(task.problem.network, far),
    )
    return Remedy(description, replace(freed, problem=exempting(task, far).problem))


def _held_by_outposts(found: Evaluation) -> list[int]:
    """The few corners that are close only thanks to units with little else to do."""
    problem, plan = found.problem, found.plan
    minutes = travel_minutes(problem, plan)
    calls = np.bincount(first_due(minutes), problem.shares, len(plan))
    held: list[int] = []
    outposts: list[int] = []
    for index in np.argsort(calls, kind="stable").tolist():
        if plan[index].pinned or calls[index] >= _OUTPOST_SHARE / len(plan):
            continue
        gone = [*outposts, index]  # together, as outposts may back each other up
        without = approximate(problem, tuple(u for i, u in enumerate(plan) if i not in gone))
        in_reach = minutes[gone].min(axis=0) <= 2 * problem.targets.t_max_min
        left_far = np.flatnonzero(without.not_close & in_reach).tolist()
        if len(held) < len(left_far) <= most_exempt(problem):
            held, outposts = left_far, gone
    return held
