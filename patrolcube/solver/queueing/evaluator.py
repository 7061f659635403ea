"""From a plan to its figures, by Jarvis's approximation."""

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.compiled import kernel
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.queueing.dispatch import Dispatch, find_zones, move_unit, rank_units
from patrolcube.solver.queueing.erlang import erlang_loss
from patrolcube.solver.queueing.jarvis import (
    MAX_ROUNDS,
    Calls,
    Workload,
    answered_within,
    balance,
    expected_trips,
    first_guess,
    reach_within,
    who_answers,
)
from patrolcube.solver.town.travel import Row, travel_on
from patrolcube.solver.units import Plan, Unit
from patrolcube.words import tr

_MOST_MOVES_IN_PLACE = 4
_NEGLIGIBLE = 1e-9


def evaluate(problem: Problem, plan: Plan) -> Evaluation:
    return Evaluator(problem)(plan)


class Evaluator:
    """Evaluates plan after plan, quickly when each is much like the last. For one thread."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._travel = travel_on(problem.network)
        self._calls = Calls(problem.calls_per_hour / 60, float(problem.on_scene_min))
        self._plan: Plan = ()
        self.dispatch: Dispatch
        self._workload: Workload | None = None

    def __call__(self, plan: Plan) -> Evaluation:
        if not plan:
            raise InputError(tr("The plan has no units. Post at least one."))
        self._adopt(tuple(plan))
        problem, calls = self.problem, self._calls
        start = self._workload or cold_start(self.dispatch, problem.shares, calls)
        workload, travel_min, expected_m, reliability, close_reliability, in_time = _figures(
            self.dispatch,
            problem.shares,
            calls,
            start,
            float(problem.tolerance),
            float(problem.targets.t_max_min),
            problem.model == Model.PAPER,
        )
        self._workload = workload
        lost_share = erlang_loss(len(plan), calls.per_min * workload.service_min)
        return Evaluation(
            problem=problem,
            plan=self._plan,
            method=Method.JARVIS,
            converged=workload.rounds < MAX_ROUNDS,
            lost_share=lost_share,
            busy=workload.busy,
            travel_min=travel_min,
            expected_m=expected_m,
            reliability=reliability,
            close_reliability=close_reliability,
            reached=in_time * (1 - lost_share),
        )

    def _adopt(self, plan: Plan) -> None:
        pairs = enumerate(zip(plan, self._plan, strict=False))
        moved = [index for index, (new, old) in pairs if new is not old and new != old]
        if len(plan) == len(self._plan) and len(moved) <= _MOST_MOVES_IN_PLACE:
            self.problem.check_plan(tuple(plan[index] for index in moved))
            for index in moved:
                move_unit(self.dispatch, index, *self._row(plan[index]))
        else:
            self.problem.check_plan(plan)
            minutes, metres = zip(*map(self._row, plan), strict=True)
            self.dispatch = rank_units(np.array(minutes), np.array(metres))
            self._workload = None
        self._plan = plan

    def _row(self, unit: Unit) -> Row:
        return self._travel.row(self.problem.traveller(unit.type), unit.corner)


def cold_start(dispatch: Dispatch, shares: Floats, calls: Calls) -> Workload:
    return first_guess(find_zones(dispatch, shares, 1), calls, len(dispatch.rank))


@kernel
def _figures(
    dispatch: Dispatch,
    shares: Floats,
    calls: Calls,
    start: Workload,
    tolerance: float,
    t_max_min: float,
    paper_model: bool,
) -> tuple[Workload, Floats, Floats, Floats, Floats, Floats]:
    zones, workload = balance(dispatch, shares, calls, start, tolerance, _NEGLIGIBLE)
    answers = who_answers(zones, calls, workload, paper_model)
    travel_min, expected_m = expected_trips(dispatch, zones, answers)
    near = reach_within(t_max_min, dispatch, zones, answers)
    close = reach_within(2 * t_max_min, dispatch, zones, answers)
    in_time = answered_within(t_max_min, dispatch, zones, answers)
    return workload, travel_min, expected_m, near.reliability, close.reliability, in_time
