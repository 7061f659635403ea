"""What a search is asked to do."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol, Self

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.beat_plan import NOBODY
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.numbering import numbered_across_map
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.progress import Stop
from patrolcube.solver.project import Project
from patrolcube.solver.search.best.data import UNPOSTED
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.settings import require_between
from patrolcube.solver.units import MAX_UNITS, Plan, Roster, Unit, within_roster
from patrolcube.words import tr


@dataclass(frozen=True)
class Task:
    problem: Problem
    roster: Roster
    current: Plan = ()
    """The plan as it stands. Its units keep their names, and the pinned ones their posts."""
    max_moves: int | None = None
    """How many units of `current` may leave their posts. Posting a waiting unit is no move."""
    seed: int = 0
    search: SearchChoice = SearchChoice.BEST

    def __post_init__(self) -> None:
        self.problem.fleet(self.roster)
        self.problem.check_plan(self.current)
        require_between(tr("The number of units to move"), self.max_moves or 0, 0, MAX_UNITS)
        require_between(tr("The seed"), self.seed, 0, 2**63)
        if not len(self.open_posts) and not all(unit.pinned for unit in self.units):
            raise InputError(tr("Every corner is forbidden as a post. Allow some again."))

    @classmethod
    def of(cls, project: Project, max_moves: int | None = None) -> Self:
        return cls(
            project.problem, project.roster, project.plan, max_moves, project.seed, project.search
        )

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
        """With unnamed units numbered across the map, unless most are to stay as they were."""
        return numbered_across_map(found) if self.max_moves is None else found

    def plan_at(self, corners: Ints) -> Plan:
        return tuple(
            Unit(unit.name, unit.type, int(corner), pinned=unit.pinned)
            for unit, corner in zip(self.units, corners, strict=True)
        )


class Search(Protocol):
    def __call__(self, task: Task, *, hint: Plan, effort: float, stop: Stop) -> Evaluation: ...
