"""From a plan to its dispatch orders, and to its figures by Jarvis's approximation."""

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.beat_plan import NOBODY, DispatchRule
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.queueing import equivalent, jarvis
from patrolcube.solver.queueing.dispatch import Dispatch, move_unit, rank_units
from patrolcube.solver.queueing.erlang import erlang_loss
from patrolcube.solver.town.travel import Row, travel_on
from patrolcube.solver.units import Plan, Unit
from patrolcube.wording.words import tr

_MOST_MOVES_IN_PLACE = 4


def approximate(problem: Problem, plan: Plan) -> Evaluation:
    """The figures of one plan by Jarvis's approximation."""
    return Evaluator(problem)(plan)


class Evaluator:
    """Evaluates plan after plan, quickly when each is much like the last. For one thread."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._plan: Plan = ()
        self.dispatch: Dispatch
        self._nearest_first: Dispatch
        self._workload: jarvis.Workload | None = None

    def __call__(self, plan: Plan) -> Evaluation:
        if not plan:
            raise InputError(tr("The plan has no units. Post at least one."))
        self._adopt(tuple(plan))
        problem, calls = self.problem, equivalent.equivalent_calls(self.problem, len(plan))
        start = self._workload or jarvis.initial_workload(self.dispatch, problem.shares, calls)
        t_max_min, paper = float(problem.targets.t_max_min), problem.model == Model.PAPER
        workload, travel_min, expected_m, reliability, close_reliability, in_time = jarvis.figures(
            self.dispatch, problem.shares, calls, start, float(problem.tolerance), t_max_min, paper
        )
        self._workload = workload
        lost_share = erlang_loss(len(plan), calls.per_min * workload.service_min)
        if not problem.service.has_sure_times:
            in_time = equivalent.reached_in_time(problem, self.dispatch, workload.busy, travel_min)
        return Evaluation(
            problem=problem,
            plan=self._plan,
            method=Method.JARVIS,
            converged=workload.rounds < jarvis.MAX_ROUNDS,
            lost_share=lost_share,
            busy=equivalent.on_calls_share(problem, workload.busy),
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
                move_unit(self._nearest_first, index, *routes_from(self.problem, plan[index]))
        else:
            self.problem.check_plan(plan)
            self._nearest_first, self._workload = _nearest_first(self.problem, plan), None
        self.dispatch = _under_dispatch_rule(self.problem, plan, self._nearest_first)
        self._plan = plan


def dispatch_of(problem: Problem, plan: Plan) -> Dispatch:
    """The trips of a plan's units, and their order at every corner."""
    return _under_dispatch_rule(problem, plan, _nearest_first(problem, plan))


def _under_dispatch_rule(problem: Problem, plan: Plan, nearest_first: Dispatch) -> Dispatch:
    """The orders by the problem's rule. A beat whose unit is off duty goes by travel time."""
    if not (problem.beat_plan and problem.dispatch == DispatchRule.OWN_BEAT):
        return nearest_first
    is_own = np.arange(len(plan))[:, None] == problem.beat_plan.own_unit(plan)
    rank = nearest_first.rank
    overtaken = rank < (rank * is_own).max(axis=0)
    return nearest_first._replace(rank=(rank + overtaken) * ~is_own)


def beat_units(problem: Problem, plan: Plan, first_due: Ints) -> Ints:
    """By corner: the unit of its fixed beat or, failing that, the one that is first due."""
    if not problem.beat_plan:
        return first_due
    own = problem.beat_plan.own_unit(plan)
    return np.where(own == NOBODY, first_due, own)


def _nearest_first(problem: Problem, plan: Plan) -> Dispatch:
    minutes, metres = zip(*(routes_from(problem, unit) for unit in plan), strict=True)
    return rank_units(np.array(minutes), np.array(metres))


def travel_minutes(problem: Problem, plan: Plan) -> Floats:
    """By unit and corner: the travel time from the unit's post."""
    return np.array([routes_from(problem, unit).minutes for unit in plan])


def routes_from(problem: Problem, unit: Unit) -> Row:
    """The minutes and metres from a unit's post to each corner."""
    return travel_on(problem.network).row(problem.traveller(unit.type), unit.corner)
