"""A search that tries every plan, for towns of a few corners."""

from functools import reduce
from itertools import pairwise

from patrolcube.solver.queueing.evaluator import approximate


def every_plan(task):
    homes = task.homes.tolist()
    choices = [
        [home] if unit.pinned else sorted({*task.open_posts.tolist(), home} - {-1})
        for unit, home in zip(task.units, homes, strict=True)
    ]

    def is_in_order(posts):
        """Units of one type that have no post yet are alike, so one order of them is enough."""
        placed = zip(task.units, posts, homes, strict=False)
        free = [(unit.type, post) for unit, post, home in placed if home < 0]
        return not any(a[0] == b[0] and a[1] > b[1] for a, b in pairwise(free))

    def extended(plans, choice):
        return filter(is_in_order, ((*posts, post) for posts in plans for post in choice))

    for posts in reduce(extended, choices, [()]):
        moves = sum(home not in (-1, post) for home, post in zip(homes, posts, strict=True))
        if task.max_moves is None or moves <= task.max_moves:
            yield approximate(task.problem, task.plan_at(posts))


def exhaustive(task, **_):
    def rank(e):
        return not e.feasible, e.corners_not_close, not e.meets_coverage, e.objective

    return min(every_plan(task), key=rank)
