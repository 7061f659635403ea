"""Many weeks of a station's calls, drawn once, for any number of duty tables to meet."""

from collections.abc import Sequence

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.hours import WEEK_HOURS, WEEK_MIN
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.dispatch import Zones
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.queueing.simulation.calls import CallStream, draw_by_share, drawn_at
from patrolcube.solver.queueing.simulation.duties import Duties
from patrolcube.solver.queueing.simulation.simulator import CallSet, Run, TravelTimes, run_calls
from patrolcube.solver.shift import Tour
from patrolcube.solver.station import Station
from patrolcube.solver.units import Plan
from patrolcube.solver.week.rates import week_rates
from patrolcube.wording.words import tr

DEFAULT_CALLS = 1_000_000
WARM_UP_WEEKS = 1
_FEWEST_WEEKS, _MOST_WEEKS = 3, 3000


class WeekCalls:
    """About `count` calls, after a week of warming up. Safe to share between threads.

    Where periods differ in speed or closures, the corners come once for each state of the roads,
    and a call's corner is its place in that longer list.
    """

    def __init__(self, station: Station, *, count: int = DEFAULT_CALLS, seed: int = 0) -> None:
        self.station, self.rates = station, week_rates(station)
        if not (per_week := self.rates.per_hour.sum()):
            raise InputError(tr("The week has no calls. Set the calls per hour, or import a log."))
        self.weeks = int(np.clip(round(count / per_week), _FEWEST_WEEKS, _MOST_WEEKS))
        """That are counted."""
        problems = [station.problem(period) for period in station.periods]
        roads = {(each.speed_factor, each.closures): each for each in problems}
        self._roads = list(roads.values())
        offsets = [list(roads).index((each.speed_factor, each.closures)) for each in problems]

        rng = np.random.default_rng(seed)
        hourly = rng.poisson(np.tile(self.rates.per_hour, WARM_UP_WEEKS + self.weeks))
        called_min = 60 * np.sort(
            np.repeat(np.arange(len(hourly)), hourly) + rng.random(hourly.sum())
        )
        period = station.period_by_minute[called_min.astype(np.int64) % WEEK_MIN]
        corner = np.empty(len(period), np.int32)
        for index, (problem, offset) in enumerate(zip(problems, offsets, strict=True)):
            own = np.flatnonzero(period == index)
            corner[own] = draw_by_share(problem.shares, len(own), rng) + offset * len(
                problem.shares
            )
        stream = drawn_at(station.base, called_min, corner, rng)
        if stream.handling_min.any():
            stream = stream._replace(ready_min=called_min + stream.handling_min)
            order = np.argsort(stream.ready_min, kind="stable")
            stream, called_min = CallStream._make(c[order] for c in stream), called_min[order]
        self.calls = CallSet.of(station.base, stream, rng)
        self.called_min: Floats = called_min
        """By call: when it came in, from the start of the warm-up."""

    @property
    def hour(self) -> Ints:
        """By call: the hour of the week in which it came in."""
        return self.called_min.astype(np.int64) // 60 % WEEK_HOURS

    def run(self, tours: Sequence[Tour]) -> Run:
        """Serve the calls with the posted units of these tours."""
        station, weeks = self.station, WARM_UP_WEEKS + self.weeks
        duties = Duties.of(tours, weeks, station.duty_rules, station.base.unit_types)
        if not duties.units:
            raise InputError(tr("No tour has a unit at a post. Optimise, or load a duty table."))
        return run_calls(self.calls, duties, self.travel_times(duties.units))

    def travel_times(self, units: Plan) -> TravelTimes:
        """To every corner under each state of the roads. Every corner is a zone of its own."""
        minutes = np.hstack([travel_minutes(problem, units) for problem in self._roads])
        is_own = np.tile(_in_own_beat(self.station.base, units), len(self._roads))
        order = np.lexsort((minutes.T, ~is_own.T)).astype(np.uint16, order="C")
        corners = np.arange(len(order), dtype=np.uint32)
        return TravelTimes(minutes, Zones(corners, order, np.zeros(0), np.zeros((0, 0))))


def _in_own_beat(problem: Problem, units: Plan) -> Bools:
    """By unit and corner: whether it goes first there, under the rule that a beat's own does."""
    if not (problem.beat_plan and problem.dispatch == DispatchRule.OWN_BEAT):
        return np.zeros((len(units), problem.network.corner_count), bool)
    return np.array([problem.beat_plan.own_unit((unit,)) == 0 for unit in units])
