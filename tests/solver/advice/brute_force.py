"""A search that tries every plan, for towns of a few corners."""

from itertools import pairwise, product

from patrolcube.solver.queueing.evaluator import approximate


def every_plan(task):
    homes = task.homes.tolist()
    choices = [
        [home] if unit.pinned else sorted({*task.open_posts.tolist(), home} - {-1})
        for unit, home in zip(task.units, homes, strict=True)
    ]
    for posts in product(*choices):
        moves = sum(home not in (-1, post) for home, post in zip(homes, posts, strict=True))
        types = [unit.type for unit in task.units]
        free = [(t, post) for t, post, home in zip(types, posts, homes, strict=True) if home < 0]
        repeats = any(a[0] == b[0] and a[1] > b[1] for a, b in pairwise(free))
        if not repeats and (task.max_moves is None or moves <= task.max_moves):
            yield approximate(task.problem, task.plan_at(posts))


def exhaustive(task, **_):
    def rank(e):
        return not e.feasible, e.corners_not_close, not e.meets_coverage, e.objective

    return min(every_plan(task), key=rank)
