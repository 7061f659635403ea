"""Rotating workforce scheduling, as a flow of crews round the week.

A node is a weekday with all that the rules need to know of a crew's last days, and an arc is a
next day that they allow. Any whole flow keeps the rules. If it is connected, a walk along all
of it is one rota. If not, its cycles are spliced, or else a flow is sought that links them.
"""

import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from patrolcube.solver.arrays import Bools, Floats, Ints

OFF = -1
"""In place of a shift's number."""
_LONGEST_COUNTED = 5
"""Of a run of work or of days off that has no limit, so that a long one can have a cost."""
_NEAR_ENOUGH = 0.2
"""Costs are only preferences, so a flow within this share of the cheapest will do."""
_INFEASIBLE = 2  # a status of `milp`


class Run(NamedTuple):
    """How many days in a row something may last."""

    least: int = 1
    most: int | None = None

    def longer(self, days: int, counted: int = 1) -> int:
        """The count after one more day, or 0 if that is too many. With no limit, it levels off."""
        if self.most is None:
            return min(days + 1, max(self.least, counted))
        return days + 1 if days < self.most else 0


@dataclass(frozen=True, eq=False)
class Workforce:
    """The shifts to be worked, and the rules. They hold round the whole cycle."""

    required: Ints
    """By shift and weekday: exactly how many crews work it."""
    work: Run
    off: Run
    shift_runs: Sequence[Run]
    forbidden: frozenset[tuple[int, int]] = frozenset()
    """Pairs of shifts that may not fall on consecutive days."""
    forbidden_round_day_off: frozenset[tuple[int, int]] = frozenset()
    """Pairs that may not fall on either side of a single day off."""


class Day(NamedTuple):
    """A crew's day, and what it remembers of those before."""

    weekday: int
    shift: int
    run: int
    """Days of work in a row, or days off, with this one."""
    shift_run: int = 0
    came_off: int = OFF
    """On a first day off: the shift before, if that bars any after."""


Cost = Callable[[Day, Day], float]
"""How unwelcome it is that one day is followed by another."""


def rotate(
    workforce: Workforce, lines: int, *, seconds: float, cost: Cost = lambda *_: 0
) -> Ints | None:
    """One cycle, as the shift or `OFF` by line and weekday. None if there is proved to be none.

    Raises `TimeoutError` if the time runs out before either is known.
    """
    deadline = time.monotonic() + seconds
    graph = _Graph(workforce)
    costs = np.array([cost(graph.days[a], graph.days[b]) for a, b in graph.arcs], dtype=float)
    islands: list[Bools] = []
    while (flow := _cheapest_flow(graph, lines, costs, islands, deadline)) is not None:
        parts = graph.parts(flow)
        if cycle := graph.joined([graph.walk(flow * part[graph.tails]) for part in parts]):
            monday = -graph.days[cycle[0]].weekday % 7
            return np.roll([graph.days[node].shift for node in cycle], -monday).reshape(-1, 7)
        islands += parts
    return None


class _Graph:
    def __init__(self, workforce: Workforce) -> None:
        self.workforce = workforce
        self._barring = {first for first, _ in workforce.forbidden_round_day_off}
        self._worked = [np.flatnonzero(crews).tolist() for crews in workforce.required.T]
        self.days = [
            Day(weekday, shift, 1, 1) for weekday in range(7) for shift in self._worked[weekday]
        ]
        numbers = {day: number for number, day in enumerate(self.days)}
        self.arcs: list[tuple[int, int]] = []
        for number, day in enumerate(self.days):  # which grows as new ones are reached
            for following in self._after(day):
                if following not in numbers:
                    numbers[following] = len(self.days)
                    self.days.append(following)
                self.arcs.append((number, numbers[following]))
        self.tails, self.heads = np.array(self.arcs, dtype=np.int64).reshape(-1, 2).T
        self._next = {(tail, self.days[head].shift): head for tail, head in self.arcs}

    def _after(self, day: Day) -> Iterator[Day]:
        rules, weekday = self.workforce, (day.weekday + 1) % 7
        if day.shift == OFF:
            if run := rules.off.longer(day.run, _LONGEST_COUNTED):
                yield Day(weekday, OFF, run)
            if day.run >= rules.off.least:
                for shift in self._worked[weekday]:
                    if (day.came_off, shift) not in rules.forbidden_round_day_off:
                        yield Day(weekday, shift, 1, 1)
            return
        own = rules.shift_runs[day.shift]
        may_change = day.shift_run >= own.least
        if may_change and day.run >= rules.work.least:
            yield Day(weekday, OFF, 1, came_off=day.shift if day.shift in self._barring else OFF)
        if run := rules.work.longer(day.run, _LONGEST_COUNTED):
            for shift in self._worked[weekday]:
                shift_run = own.longer(day.shift_run) if shift == day.shift else int(may_change)
                if shift_run and (day.shift, shift) not in rules.forbidden:
                    yield Day(weekday, shift, run, shift_run)

    def equations(self, lines: int) -> tuple[Any, Ints]:
        """As many crews leave a node as reach it, and each shift and day off has its number."""
        required = self.workforce.required
        crews = np.vstack([lines - required.sum(axis=0), required]).ravel()
        slots = np.array([7 * (day.shift - OFF) + day.weekday for day in self.days])
        arcs = np.arange(len(self.arcs))

        def ones(rows: Ints, count: int) -> Any:
            return sparse.csr_array((np.ones(len(arcs)), (rows, arcs)), (count, len(arcs)))

        balance = ones(self.heads, len(self.days)) - ones(self.tails, len(self.days))
        matrix = sparse.vstack([balance, ones(slots[self.heads], len(crews))])
        return matrix, np.concatenate([np.zeros(len(self.days), dtype=np.int64), crews])

    def parts(self, flow: Ints) -> list[Bools]:
        """The nodes of each connected part of a flow."""
        ends = self.tails[flow > 0], self.heads[flow > 0]
        used = sparse.csr_array((flow[flow > 0], ends), (len(self.days),) * 2)
        _, labels = connected_components(used, directed=False)
        return [labels == label for label in np.unique(labels[ends[0]])]

    def walk(self, flow: Ints) -> list[int]:
        """Hierholzer's circuit. It takes a node's arcs in turn, so that nights are spread out."""
        turns = defaultdict[int, list[tuple[float, int, int]]](list)
        for (tail, head), crews in zip(self.arcs, flow.tolist(), strict=True):
            turns[tail] += [((n + 0.5) / crews, self.days[head].shift, head) for n in range(crews)]
        for own in turns.values():
            own.sort(reverse=True)
        path = [next(node for node, own in turns.items() if own)]
        backwards = []
        while path:
            if own := turns[path[-1]]:
                path.append(own.pop()[-1])
            else:
                backwards.append(path.pop())
        return backwards[:0:-1]

    def joined(self, cycles: list[list[int]]) -> list[int] | None:
        """One cycle of nodes that works the shifts of them all, if splicing can make one."""
        whole, *rest = sorted(cycles, key=len, reverse=True)
        while rest:
            splices = ((other, both) for other in rest for both in self._splices(whole, other))
            if (found := next(splices, None)) is None:
                return None
            rest.remove(found[0])
            whole = found[1]
        return whole

    def _splices(self, one: list[int], other: list[int]) -> Iterator[list[int]]:
        """Two crews with the same shift on the same weekday swap futures, if the rules allow."""
        for (i, a), (j, b) in product(enumerate(one), enumerate(other)):
            if self.days[a][:2] == self.days[b][:2]:
                there = self._following(a, other[j + 1 :] + other[: j + 1])
                if there and (back := self._following(b, one[i + 1 :] + one[: i + 1])):
                    yield there + back

    def _following(self, node: int, route: list[int]) -> list[int] | None:
        """A route's shifts, worked from another node. None unless it comes back onto the route."""
        detour: list[int] = []
        for at, planned in enumerate(route):
            if (reached := self._next.get((node, self.days[planned].shift))) is None:
                break
            if reached == planned:
                return detour + route[at:]
            detour.append(node := reached)
        return None


def _cheapest_flow(
    graph: _Graph, lines: int, costs: Floats, islands: list[Bools], deadline: float
) -> Ints | None:
    """A flow that crosses each island's edge, unless it keeps wholly inside or wholly outside.

    Each island adds two switches to the variables, one for each of those exceptions.
    """
    from scipy.optimize import Bounds, LinearConstraint, milp  # slow to import

    if not graph.arcs:
        return None
    arcs, switches, days = len(costs), 2 * len(islands), 7 * lines
    matrix, totals = graph.equations(lines)
    matrix = sparse.hstack([matrix, sparse.csr_array((len(totals), switches))])
    constraints = [LinearConstraint(matrix, totals, totals)]
    for number, island in enumerate(islands):
        inside, switch = island[graph.tails], arcs + 2 * number
        rows = np.zeros((3, arcs + switches))
        rows[:, :arcs] = inside & ~island[graph.heads], inside, ~inside
        rows[:, switch : switch + 2] = (1, 1), (days, 0), (0, days)
        constraints.append(LinearConstraint(rows, [1, 0, 0], [np.inf, days, days]))
    if (seconds := deadline - time.monotonic()) <= 0:
        raise TimeoutError
    answer = milp(
        np.pad(costs, (0, switches)),
        constraints=constraints,
        integrality=1,
        bounds=Bounds(0, lines),
        options={"time_limit": seconds, "mip_rel_gap": _NEAR_ENOUGH},
    )
    if answer.status == _INFEASIBLE:
        return None
    if answer.x is None:
        raise TimeoutError
    return np.asarray(np.rint(answer.x[:arcs]), dtype=np.int64)
