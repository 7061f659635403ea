"""Short searches on variants of a task."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from patrolcube.errors import CancelledError
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import Stop
from patrolcube.solver.search.default import default_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import Plan, roster_of

SHORT_EFFORT = 0.1


class Trials:
    """Remembers every plan found, as one that fails its own task may pass an easier one.

    The tasks may differ in their rosters, targets and exemptions, and in nothing else.
    """

    def __init__(self, stop: Stop, *known: Evaluation) -> None:
        self._stop = stop
        self._seen = list(known)

    def run(self, task: Task, *, effort: float = SHORT_EFFORT) -> Evaluation:
        """Search from the most promising plan so far. Raises CancelledError on Stop."""
        if not self._stop():
            found = default_search(task, hint=self._hint(task), effort=effort, stop=self._stop)
            if not self._stop():
                self._seen.append(found)
                return self.passing(task) or found
        raise CancelledError

    def known(self, task: Task) -> list[Evaluation]:
        """The plans whose figures hold for this task, judged by its targets."""
        return [
            replace(seen, problem=task.problem)
            for seen in self._seen
            if seen.problem.targets.t_max_min == task.problem.targets.t_max_min
            and Counter(roster_of(seen.plan)) == Counter(task.roster)
        ]

    def passing(self, task: Task) -> Evaluation | None:
        """The best plan already known to meet this task's targets."""
        feasible = (known for known in self.known(task) if known.feasible)
        return min(feasible, key=lambda known: known.objective, default=None)

    def _hint(self, task: Task) -> Plan:
        def unlikeness(seen: Evaluation) -> tuple[int, bool, int, float]:
            ours, theirs = Counter(task.roster), Counter(roster_of(seen.plan))
            judged = replace(seen, problem=task.problem)
            other_units = (ours - theirs).total() + (theirs - ours).total()
            return other_units, not judged.feasible, judged.corners_not_close, -judged.coverage

        return min(self._seen, key=unlikeness).plan if self._seen else ()


def with_count(task: Task, type_name: str, count: int) -> Task:
    return replace(task, roster={**task.roster, type_name: count})


def with_targets(task: Task, **targets: float) -> Task:
    problem = task.problem
    return replace(task, problem=replace(problem, targets=replace(problem.targets, **targets)))


def first_passing(
    passes: Callable[[int], bool], lowest: int, highest: int, *, start: int
) -> int | None:
    """The least number that passes: found by doubling strides from `start`, then by halving."""
    fails, works, number, stride = lowest - 1, highest + 1, start, 1
    while works - fails > 1:
        number = min(max(number, fails + 1), works - 1)
        if passes(number):
            works, number = number, number - stride
        else:
            fails, number = number, number + stride
        stride *= 2
        if lowest <= fails and works <= highest:
            number = (fails + works) // 2
    return works if works <= highest else None
