"""Which places each unit visits, and in what order. Place 0 is the unit's post."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import ceil, sqrt

import numpy as np

from patrolcube.solver.arrays import Floats

_ADDED_PLACE_WORTH = 1e4
_LEAST_SHARE_OF_CALLS = 0.5
"""What an alternative must visit, against the best circuit."""
_LONGEST_DETOUR = 1.35
"""An alternative's travel, against the quickest order of the same places."""
_BUDGET_STEPS_PER_UNIT = 200


@dataclass(frozen=True)
class Circuit:
    order: tuple[int, ...] = ()
    travel_min: float = 0.0
    cost_min: float = 0.0
    """What it adds to the mean response, if no other unit leaves its post."""
    calls: int = 0
    added: int = 0
    """How many of its places the user added."""

    @property
    def worth(self) -> float:
        """Added places come first. The root favours a round for each unit over a few long ones."""
        return _ADDED_PLACE_WORTH * self.added + sqrt(self.calls)


def quickest_orders(
    minutes: Floats, stop_min: float, free_min: float
) -> Iterator[tuple[tuple[int, ...], float]]:
    """For each set of places and each last stop: the quickest order, if it fits, and its travel.

    This is Held and Karp's recursion.
    """
    between = minutes.tolist()
    paths: list[tuple[float, tuple[int, ...]]] = [(0.0, (0,))]
    while paths:
        longer: dict[tuple[frozenset[int], int], tuple[float, tuple[int, ...]]] = {}
        for so_far, path in paths:
            for place in set(range(len(between))).difference(path):
                onward = so_far + between[path[-1]][place], (*path, place)
                if onward[0] + between[place][0] + stop_min * len(path) <= free_min:
                    key = frozenset(path), place
                    longer[key] = min(onward, longer.get(key, onward))
        paths = list(longer.values())
        yield from ((path[1:], so_far + between[path[-1]][0]) for so_far, path in paths)


def weighted_minutes(
    order: Sequence[int], minutes: Floats, stop_min: float, by_place: Sequence[float]
) -> float:
    """A circuit's minutes, each times a figure of the place. A leg counts half for either end."""
    legs = pairwise((0, *order, 0))
    moving = sum(minutes[a, b] * (by_place[a] + by_place[b]) / 2 for a, b in legs)
    return float(moving + stop_min * sum(by_place[place] for place in order))


def best_within(circuits_by_unit: Sequence[Sequence[Circuit]], budget_min: float) -> list[Circuit]:
    """A circuit for each unit, or the empty one, of the most worth in all within the budget.

    A multiple-choice knapsack, with costs rounded up to small steps.
    """
    steps = min(_BUDGET_STEPS_PER_UNIT * len(circuits_by_unit), 10_000)
    step_min = max(budget_min, 1e-12) / steps
    worth, stages = np.zeros(steps + 1), []
    for circuits in circuits_by_unit:
        options = [
            (ceil(circuit.cost_min / step_min), circuit) for circuit in _undominated(circuits)
        ]
        options = [(cost, circuit) for cost, circuit in options if cost <= steps]
        totals = np.full((len(options), steps + 1), -np.inf)
        for total, (cost, circuit) in zip(totals, options, strict=True):
            total[cost:] = worth[: steps + 1 - cost] + circuit.worth
        worth = totals.max(axis=0)
        stages.append((options, totals.argmax(axis=0)))
    chosen = []
    for options, best in reversed(stages):
        cost, circuit = options[best[steps]]
        chosen.append(circuit)
        steps -= cost
    return chosen[::-1]


def _undominated(circuits: Sequence[Circuit]) -> list[Circuit]:
    kept = [Circuit()]
    for circuit in sorted(circuits, key=lambda circuit: (circuit.cost_min, circuit.travel_min)):
        if circuit.worth > kept[-1].worth:
            kept.append(circuit)
    return kept


def alternatives(
    best: Circuit,
    circuits: Sequence[Circuit],
    count: int,
    allowance_min: float,
    rng: np.random.Generator,
) -> list[Circuit]:
    """The best circuit and others nearly as good, which reach their places in other turns."""
    if not best.order:
        return []
    quickest: dict[frozenset[int], float] = {}
    for circuit in sorted(circuits, key=lambda circuit: circuit.travel_min):
        quickest.setdefault(frozenset(circuit.order), circuit.travel_min)
    merit = {
        circuit: (circuit.calls + 1) / (best.calls + 1) * rng.uniform(0.85, 1)
        for circuit in circuits
        if circuit != best
        and circuit.added >= best.added
        and circuit.cost_min <= allowance_min
        and circuit.calls >= _LEAST_SHARE_OF_CALLS * best.calls
        and circuit.travel_min <= _LONGEST_DETOUR * quickest[frozenset(circuit.order)]
    }
    chosen = [best]
    while merit and len(chosen) < count:
        used = {turn for circuit in chosen for turn in enumerate(circuit.order)}
        scores = {
            circuit: value
            - len(used.intersection(enumerate(circuit.order))) / len(circuit.order) / 2
            for circuit, value in merit.items()
        }
        chosen.append(max(scores, key=scores.__getitem__))
        del merit[chosen[-1]]
    return chosen
