"""What a search is asked to do."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress
from typing import Self

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.beat_plan import NOBODY
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.numbering import numbered_across_map
from patrolcube.solver.problem import Model, Problem, Target
from patrolcube.solver.progress import Stop
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import METHODS, default_method, evaluate
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.search.best.data import UNPOSTED
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.settings import require_between, require_one_of
from patrolcube.solver.units import MAX_UNITS, Plan, Roster, Unit, roster_of, within_roster
from patrolcube.wording.words import tr

_CALLS_PER_ESTIMATE = 50_000

OnBest = Callable[[Evaluation], None]
"""Is told of each better plan."""


def ignore(_: Evaluation) -> None:
    """The `OnBest` that does nothing, for a caller that wants only the last plan."""


@dataclass(frozen=True)
class Task:
    """Who is to be posted, under which problem, from which plan, and by which figures."""

    problem: Problem
    roster: Roster
    current: Plan = ()
    """The plan as it stands. Its units keep their names, and the pinned ones their posts."""
    max_moves: int | None = None
    """How many units of `current` may leave their posts. Posting a waiting unit is no move."""
    seed: int = 0
    search: SearchChoice = SearchChoice.BEST
    method: str = Method.JARVIS
    """How plans are judged. The search sees the rules that this method sees."""
    _checks: dict[Plan, Evaluation] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    def __post_init__(self) -> None:
        require_one_of(self.method, METHODS)
        self.problem.fleet(self.roster)
        self.problem.check_plan(self.current)
        require_between(tr("The number of units to move"), self.max_moves or 0, 0, MAX_UNITS)
        require_between(tr("The seed"), self.seed, 0, 2**63)
        if not len(self.open_posts) and not all(unit.pinned for unit in self.units):
            raise InputError(tr("Every corner is forbidden as a post. Allow some again."))

    @classmethod
    def of(
        cls, project: Project, max_moves: int | None = None, method: str = Method.JARVIS
    ) -> Self:
        given = project.problem, project.roster, project.plan
        return cls(*given, max_moves, project.seed, project.search, method)

    def of_units(self, chosen: Bools) -> Self:
        """The same task for some of `units` alone."""
        units = tuple(compress(self.units, chosen))
        posted = tuple(unit for unit in units if unit.corner != UNPOSTED)
        return replace(self, roster=roster_of(units), current=posted)

    def without_targets(self, *dropped: Target) -> Self:
        """The same task without these targets, or without any. Checks that still hold are kept."""
        free = replace(self, problem=self.problem.without_targets(*dropped))
        if free.problem.service is self.problem.service:  # the other targets alter no figure
            for plan, known in self._checks.items():
                free._checks[plan] = replace(known, problem=free.problem)
        return free

    @property
    def sees_rules(self) -> bool:
        """Whether plans are judged by a queue or station rules that Jarvis's method would miss."""
        return Method.JARVIS not in (self.method, default_method(self.problem))

    def estimate(self, plan: Plan) -> Evaluation:
        """Quick figures that see the same rules as `check`."""
        if self.sees_rules:
            return simulate(self.problem, plan, seed=self.seed, calls=_CALLS_PER_ESTIMATE)
        return evaluate(self.problem, plan)

    def check(self, plan: Plan, stop: Stop) -> Evaluation:
        """The figures that the verdict goes by. All plans meet the same simulated calls."""
        if plan not in self._checks:
            self._checks[plan] = evaluate(
                self.problem, plan, method=self.method, seed=self.seed, stop=stop
            )
        return self._checks[plan]

    @cached_property
    def units(self) -> Plan:
        """Everyone on duty, with UNPOSTED as the corner of those who have no post yet."""
        units = list(within_roster(self.roster, self.current))
        for type_name in (Counter(self.roster) - Counter(unit.type for unit in units)).elements():
            units.append(Unit(self.problem.name_for(type_name, units), type_name, UNPOSTED))
        if self.max_moves is None:  # else the order stays, as it settles ties
            units.sort(key=lambda unit: self.problem.type_index(unit.type))
        return tuple(units)

    @cached_property
    def posts_by_type(self) -> Mapping[str, Ints]:
        """For each type on duty: the corners where the search may post it."""
        types = dict.fromkeys(unit.type for unit in self.units)
        return {name: np.flatnonzero(self.problem.posts_for(name)) for name in types}

    @cached_property
    def open_posts(self) -> Ints:
        """The corners where it may post any of them."""
        return np.unique(np.concatenate(list(self.posts_by_type.values())))

    @cached_property
    def beats_by_unit(self) -> Bools:
        """By unit and corner: whether that is in the unit's fixed beat."""
        beats, corners = self.problem.beat_plan, self.problem.network.corner_count
        own = beats.own_unit(self.units) if beats else np.full(corners, NOBODY)
        return np.asarray(np.arange(len(self.units))[:, None] == own)

    @property
    def has_beats(self) -> bool:
        """Whether any unit on duty has a fixed beat."""
        return self.problem.beat_plan is not None and bool(self.beats_by_unit.any())

    @cached_property
    def posts_by_unit(self) -> tuple[Ints, ...]:
        """The posts of each unit's type, cut to its fixed beat if that holds any of them."""
        by_type = (self.posts_by_type[unit.type] for unit in self.units)
        return tuple(
            posts[beat[posts]] if beat[posts].any() else posts
            for posts, beat in zip(by_type, self.beats_by_unit, strict=True)
        )

    @cached_property
    def homes(self) -> Ints:
        """By unit: the corner where it may stay whatever the rules, or UNPOSTED."""
        limited = self.max_moves is not None
        return np.array([u.corner if u.pinned or limited else UNPOSTED for u in self.units])

    @cached_property
    def lawful_current(self) -> Plan | None:
        """The current plan, if a search could itself have come up with it."""
        corners = np.array([unit.corner for unit in self.units])
        allowed = [
            corner in posts for corner, posts in zip(corners, self.posts_by_unit, strict=True)
        ]
        lawful = (corners == self.homes) | allowed
        return self.units if (lawful & (corners != UNPOSTED)).all() else None

    @property
    def is_fixed(self) -> bool:
        """Whether the current plan is the only one allowed."""
        still = self.max_moves == 0 or all(unit.pinned for unit in self.units)
        return still and self.lawful_current is not None

    @property
    def needs_lengths(self) -> bool:
        """Whether the objective counts metres that cannot be had from the travel times."""
        steady = all(self.problem.traveller(name).has_one_speed for name in self.posts_by_type)
        return self.problem.model == Model.PAPER and not steady

    def numbered(self, found: Evaluation) -> Evaluation:
        """The plan with its unnamed units numbered across the map, unless they had posts."""
        has_posts = any(not unit.pinned for unit in self.current)
        return found if has_posts else numbered_across_map(found)

    def corners_in(self, plan: Plan) -> Ints:
        """By unit: its post in a plan of the same units, which may list them in another order."""
        posts = {unit.name: unit.corner for unit in plan}
        in_order = all(a.name == b.name for a, b in zip(plan, self.units, strict=True))
        return np.array(
            [u.corner for u in plan] if in_order else [posts[u.name] for u in self.units]
        )

    def plan_at(self, corners: Ints) -> Plan:
        return tuple(
            Unit(unit.name, unit.type, int(corner), pinned=unit.pinned)
            for unit, corner in zip(self.units, corners, strict=True)
        )
