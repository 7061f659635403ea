"""Proofs that no plan can meet the targets, in plain words. An empty string is no proof."""

import math
from concurrent.futures import ThreadPoolExecutor, wait

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.advice.changes import name_places
from patrolcube.solver.advice.covering import Covering, Obstacle, Posts
from patrolcube.solver.evaluation import IN_TIME_SHARE, Evaluation
from patrolcube.solver.problem import Model
from patrolcube.solver.progress import Stop, after, either
from patrolcube.solver.queueing.erlang import erlang_loss
from patrolcube.solver.search.best.data import UNPOSTED
from patrolcube.solver.search.task import Task
from patrolcube.wording.words import tr, tr_count

_ROUNDING = 1e-7
_POLL_S = 0.02


def prove_impossible(task: Task, nearest: Evaluation, *, seconds: float, stop: Stop) -> str:
    """Why no plan is feasible, if shown within `seconds`. `nearest` is the best plan found."""
    # HiGHS cannot be interrupted, so it runs aside, where it can be left to reach its time limit.
    give_up = either(stop, after(seconds))
    aside = ThreadPoolExecutor(1, thread_name_prefix="proof")
    proof = aside.submit(_prove, task, nearest, seconds, give_up)
    aside.shutdown(wait=False)
    while wait([proof], _POLL_S).not_done:
        if give_up():
            return ""
    return proof.result()


def prove_at_a_glance(task: Task) -> str:
    """Try to prove the targets impossible, by the proofs that need no integer program."""
    return _overloaded(task) or _out_of_reach(task, Covering(task))


def _prove(task: Task, nearest: Evaluation, seconds: float, stop: Stop) -> str:
    covering = Covering(task)
    if proof := _overloaded(task) or _out_of_reach(task, covering):
        return proof
    posts = {
        name: np.array([unit.corner for unit in nearest.plan if unit.type == name], dtype=int)
        for name in task.roster
    }
    try:
        obstacle = covering.obstacle(posts, seconds=seconds, stop=stop)
    except CancelledError:
        return ""
    return _too_few_units(task, obstacle, keeps_close=bool(covering.far)) if obstacle else ""


def _overloaded(task: Task) -> str:
    """Erlang's loss and the load carried both rise with travel, so leave travel out."""
    problem, targets, units = task.problem, task.problem.targets, len(task.units)
    if not problem.service.is_plain:
        return _overworked(task) or _too_slow_to_start(task)
    load = problem.calls_per_hour / 60 * problem.on_scene_min
    free = 1 - erlang_loss(units, load)
    busy = load * free / units
    if busy > targets.max_busy + _ROUNDING:
        return _too_busy(busy, targets.max_busy)
    needed = max(
        targets.alpha if targets.coverage else 0,
        targets.beta if problem.must_be_close.any() else 0,
        0 if problem.service.calls_wait else targets.reached,  # a call that waits may be in time
    )
    # The paper's reliability [25] is not scaled to Erlang's loss, and can exceed this bound.
    if problem.model == Model.RESPONSE and free < needed - _ROUNDING:
        return tr(
            "The units cannot carry the load. Even if travel took no time, a unit would be free "
            "for only {free:g}% of calls, and the targets need {needed:g}%.",
            free=math.floor(1000 * free) / 10,
            needed=100 * needed,
        )
    return ""


def _overworked(task: Task) -> str:
    """Erlang's formula fails with backups or a reserve, but calls that wait are all served."""
    problem, ceiling = task.problem, task.problem.targets.max_busy
    busy = problem.requests_per_min * problem.request_on_scene_min / len(task.units)
    return _too_busy(busy, ceiling) if problem.service.calls_wait and busy > ceiling else ""


def _too_slow_to_start(task: Task) -> str:
    """A priority's target may be spent on handling and the start delay alone."""
    service = task.problem.service
    for kind in (kind for kind in service.kinds if kind.target_min):
        spare_min = kind.target_min - (0 if service.scatter else kind.start_min)
        if spare_min < kind.handling_min * -math.log(1 - IN_TIME_SHARE):
            return tr(
                "Even from the doorstep, call handling and the start delay keep over 1 in 10 "
                "calls of priority “{name}” from being reached within {minutes:g} min.",
                name=kind.name or tr("All calls"),
                minutes=kind.target_min,
            )
    return ""


def _too_busy(busy: float, ceiling: float) -> str:
    return tr(
        "The units cannot carry the load. Even if travel took no time, the average unit would "
        "be busy {busy:g}% of the time, and the most allowed is {ceiling:g}%.",
        busy=_percent_up(busy),
        ceiling=100 * ceiling,
    )


def _out_of_reach(task: Task, covering: Covering) -> str:
    everywhere, t_max_min = _possible_posts(task), task.problem.targets.t_max_min
    if stranded := covering.stranded(everywhere).tolist():
        return tr_count(
            "{n} corner is more than {minutes:g} min from every post that a unit may take: "
            "{places}.",
            "{n:,} corners are more than {minutes:g} min from every post that a unit may take: "
            "{places}.",
            len(stranded),
            minutes=2 * t_max_min,
            places=name_places(task.problem.network, stranded),
        )
    if not covering.covers(everywhere):
        return tr(
            "Only {share:g}% of calls are within {minutes:g} min of a post that a unit may take, "
            "and the target is {target:g}%.",
            share=math.floor(1000 * covering.share_reached(everywhere)) / 10,
            minutes=t_max_min,
            target=100 * task.problem.share_in_reach,
        )
    return ""


def _possible_posts(task: Task) -> Posts:
    posts: dict[str, set[int]] = {unit.type: set() for unit in task.units}
    roaming = set()
    for unit, home in zip(task.units, task.homes, strict=True):
        if home != UNPOSTED:
            posts[unit.type].add(home)
        if home == UNPOSTED or (not unit.pinned and task.max_moves):
            roaming.add(unit.type)
    for name in roaming:
        posts[name].update(task.posts_by_type[name].tolist())
    return {name: np.array(sorted(corners), dtype=int) for name, corners in posts.items()}


def _too_few_units(task: Task, obstacle: Obstacle, *, keeps_close: bool) -> str:
    targets = task.problem.targets
    near, far, share = targets.t_max_min, 2 * targets.t_max_min, 100 * task.problem.share_in_reach
    if obstacle == Obstacle.CLOSENESS:
        return tr(
            "Even if no unit were ever busy, no allowed placement of these units "
            "reaches every corner within {far:g} min.",
            far=far,
        )
    if keeps_close:
        return tr(
            "Even if no unit were ever busy, no allowed placement of these units reaches both "
            "{share:g}% of calls within {near:g} min and every corner within {far:g} min.",
            share=share,
            near=near,
            far=far,
        )
    return tr(
        "Even if no unit were ever busy, no allowed placement of these units "
        "reaches {share:g}% of calls within {near:g} min.",
        share=share,
        near=near,
    )


def _percent_up(share: float) -> float:
    return math.ceil(1000 * share - _ROUNDING) / 10
