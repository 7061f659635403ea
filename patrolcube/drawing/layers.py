"""The figures by which streets can be coloured, and their colour scales."""

from dataclasses import dataclass
from enum import Enum
from itertools import pairwise

import numpy as np

from patrolcube.drawing.theme import Theme
from patrolcube.solver.arrays import Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.wording.of_targets import has_travel_target
from patrolcube.wording.words import tr

_ROUND_MIN = (0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 4, 5, 10, 15, 20, 30, 60, 120, 180, 300)


class Layer(Enum):
    TRAVEL_TIME = "travel time"
    RELIABILITY = "reliability"
    DEMAND = "demand"
    BEATS = "beats"

    @property
    def label(self) -> str:
        return {
            Layer.TRAVEL_TIME: tr("Travel time"),
            Layer.RELIABILITY: tr("Reliability"),
            Layer.DEMAND: tr("Calls"),
            Layer.BEATS: tr("Beats"),
        }[self]


@dataclass(frozen=True, eq=False)
class Shading:
    """Corners sorted into a few classes, each a step on the theme's ramp."""

    title: str
    labels: list[str]
    """By step."""
    steps: Ints
    """By corner."""
    on_ramp: tuple[int, ...] = (0, 1, 2, 4, 5)
    """By step: its place on the ramp, which turns loud at 3."""

    def colours(self, theme: Theme) -> list[str]:
        """By step."""
        return [theme.ramp[place] for place in self.on_ramp]


def shade(layer: Layer, problem: Problem, evaluation: Evaluation | None) -> Shading | None:
    """The colours of a layer's streets. None for beats, and where there is nothing to go by."""
    if layer is Layer.DEMAND:
        return _by_demand(problem)
    if layer is Layer.BEATS or evaluation is None or not evaluation.plan:
        return None
    return _by_travel(evaluation) if layer is Layer.TRAVEL_TIME else _by_reliability(evaluation)


def _by_travel(evaluation: Evaluation) -> Shading:
    """Where most of the town is past the usual scale, it stretches, so that the worst shows.

    With no target to measure from, it begins at the start delay, and leaves most of the
    town in the calm colours. No class lies wholly under the start delay.
    """
    problem = evaluation.problem
    target_min, on_ramp = problem.targets.t_max_min, Shading.on_ramp
    limits = np.array([_round(target_min / 4), _round(target_min / 2), target_min, 2 * target_min])
    most, worst = np.quantile(evaluation.travel_min[problem.in_town], (0.5, 0.9), method="lower")
    if not has_travel_target(problem) and np.isfinite(most):
        span_min = (worst if np.isfinite(worst) else most) - problem.mean_start_min
        step = _round(max(span_min / 3, 1))
        limits = step * (np.round(problem.mean_start_min / step) + np.array([1, 2, 3, 4]))
    elif most > limits[-1] and np.isfinite(worst):
        step = np.ceil(target_min)
        middle = np.ceil(most / step)
        top = max(np.round(worst / step), middle + 1)
        limits, on_ramp = np.array([target_min, step * middle, step * top]), (2, 3, 4, 5)
    unreachable = np.count_nonzero(limits[:-1] <= problem.mean_start_min)
    limits, on_ramp = limits[unreachable:], on_ramp[unreachable:]
    labels = [
        tr("Up to {high:g} min", high=limits[0]),
        *(tr("{low:g} to {high:g} min", low=low, high=high) for low, high in pairwise(limits)),
        tr("Over {low:g} min", low=limits[-1]),
    ]
    steps = np.searchsorted(limits, evaluation.travel_min)
    return Shading(tr("Mean travel time"), labels, steps, on_ramp)


def _round(minutes: float) -> float:
    """The nearest round number of minutes, by ratio."""
    return float(min(_ROUND_MIN, key=lambda each: abs(np.log(each / minutes))))


def _by_reliability(evaluation: Evaluation) -> Shading:
    """The first two classes are the covered corners."""
    targets = evaluation.problem.targets
    ever = np.finfo(float).tiny  # sets apart the corners that no unit reaches
    above, below = (
        np.ceil(np.round(50 * (1 + targets.alpha), 6)) / 100,
        round(10 * targets.alpha) / 20,
    )
    floors = np.maximum([above, targets.alpha, below, 0], ever)
    steps = np.searchsorted(-floors, -evaluation.reliability)
    percent = [100.0, *np.round(100 * floors, 4)]
    labels = [tr("{low:g}% to {high:g}%", low=low, high=high) for high, low in pairwise(percent)]
    title = tr("A unit free within {minutes:g} min", minutes=targets.t_max_min)
    return Shading(title, [*labels, tr("Never")], steps, on_ramp=(0, 2, 3, 4, 5))


def _by_demand(problem: Problem) -> Shading:
    limits = np.array([0.5, 1, 2, 4])
    labels = [
        tr("Up to {high:g} × average", high=limits[0]),
        *(tr("{low:g} to {high:g} ×", low=low, high=high) for low, high in pairwise(limits)),
        tr("Over {low:g} × average", low=limits[-1]),
    ]
    # Rounded, or evenly spread calls would fall on both sides of the average.
    steps = np.searchsorted(limits, np.round(problem.shares * problem.in_area.sum(), 9))
    return Shading(tr("Calls at each corner"), labels, steps)
