"""Everything that decides how good a plan is."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.demand import Demand
from patrolcube.solver.post_rules import PostRules
from patrolcube.solver.service import MAX_CALLS_PER_HOUR, MAX_ON_SCENE_MIN, Service
from patrolcube.solver.settings import require_between
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.built_up import busiest_corners, off_motorways
from patrolcube.solver.town.network import Network, RoadClass
from patrolcube.solver.town.travellers import SPEED_BY_CLASS_KPH, Closure, Traveller
from patrolcube.solver.units import (
    DEFAULT_UNIT_TYPES,
    MAX_UNITS,
    Plan,
    PostZone,
    Roster,
    Unit,
    UnitType,
    unused_name,
)
from patrolcube.words import tr


class Model(StrEnum):
    RESPONSE = "response"
    """Minimise the mean travel time of all answered calls."""
    PAPER = "paper"
    """MERLP-MECC as published: minimise the expected distance to covered corners."""


@dataclass(frozen=True, kw_only=True)
class Targets:
    t_max_min: float = 4.0
    alpha: float = 0.90
    """A corner is covered when a unit within `t_max_min` is free this often."""
    coverage: float = 0.60
    """Covered corners must hold this share of the calls."""
    beta: float = 0.50
    """Every corner must be close: have a free unit within twice `t_max_min` this often."""
    max_busy: float = 1.0
    """No unit may spend more than this share of its time on calls."""
    reached: float = 0.0
    """This share of the calls must have a unit there within `t_max_min`. 0 sets no target."""

    def __post_init__(self) -> None:
        require_between(tr("The share of calls to reach in time"), self.reached, 0, 1)
        require_between(tr("The travel-time target (minutes)"), self.t_max_min, 0.1, 600)
        require_between(tr("The reliability for coverage (alpha)"), self.alpha, 0, 1)
        require_between(tr("The share of calls to cover"), self.coverage, 0, 1)
        require_between(tr("The reliability for every corner (beta)"), self.beta, 0, 1)
        require_between(tr("The highest workload"), self.max_busy, 0, 1)

    @property
    def share_in_reach(self) -> float:
        """The least share of calls that must arise within `t_max_min` of some post."""
        return max(self.coverage if self.alpha > 0 else 0.0, self.reached)


@dataclass(frozen=True)
class Problem:
    network: Network
    demand: Demand
    calls_per_hour: float = field(default=7.0, kw_only=True)
    on_scene_min: float = field(default=15.0, kw_only=True)
    targets: Targets = field(default=Targets(), kw_only=True)
    model: Model = field(default=Model.RESPONSE, kw_only=True)
    unit_types: tuple[UnitType, ...] = field(default=DEFAULT_UNIT_TYPES, kw_only=True)
    tolerance: float = field(default=1e-6, kw_only=True)
    """Jarvis's iteration ends when nothing moves by more than this. The paper uses 0.1."""
    speed_factor: float = field(default=1.0, kw_only=True)
    """Multiplies the speed of vehicles, for traffic."""
    closures: tuple[Closure, ...] = field(default=(), kw_only=True)
    area: Area | None = field(default=None, kw_only=True)
    """Of responsibility. Outside it, streets carry routes but have no calls, targets or posts."""
    service: Service = field(default=Service(), kw_only=True)
    posts: PostRules = field(default=PostRules(), kw_only=True)
    exempt: frozenset[int] = field(default=frozenset(), kw_only=True)
    """Corners that need not be close. Their calls are still answered, and still count."""
    built_up: Area | None = field(default=None, kw_only=True)
    """The town, as against its outskirts."""
    outskirts_apart: bool = field(default=True, kw_only=True)
    """Whether corners outside `built_up` need not be close. Their calls still count."""

    def __post_init__(self) -> None:
        require_between(tr("Calls per hour"), self.calls_per_hour, 0, MAX_CALLS_PER_HOUR)
        require_between(tr("Time on scene (minutes)"), self.on_scene_min, 0, MAX_ON_SCENE_MIN)
        require_between(tr("The tolerance"), self.tolerance, 1e-12, 1)
        if self.model not in list(Model):
            raise InputError(tr("The model must be “response” or “paper”."))
        if self.demand.weights.shape != (self.network.corner_count,):
            raise InputError(tr("Demand needs exactly one weight for each corner."))
        names = {unit_type.name.casefold() for unit_type in self.unit_types}
        if len(names) < len(self.unit_types):
            raise InputError(tr("Two unit types have the same name. Rename one of them."))
        for corner in self.exempt | self.posts.forbidden | self.posts.only:
            require_between(tr("A corner number"), corner, 0, self.network.corner_count - 1)
        require_between(tr("The speed factor"), self.speed_factor, 0.1, 3)
        for segment in (segment for closure in self.closures for segment in closure.segments):
            require_between(tr("A street number"), segment, 0, len(self.network.segments) - 1)
        if self.area and not self.demand.weights[self.in_area].any():
            raise InputError(tr("The area holds no corner that has calls. Choose another area."))

    @cached_property
    def in_area(self) -> Bools:
        xy = self.network.corner_xy
        return self.area.holds(xy) if self.area else np.ones(len(xy), dtype=bool)

    @cached_property
    def shares(self) -> Floats:
        """Each corner's share of the calls in the area: the paper's `h`."""
        weights = self.demand.weights * self.in_area
        return weights / weights.sum()

    @cached_property
    def in_town(self) -> Bools:
        """By corner: in the area but not its outskirts. An area that holds no town is all town."""
        if not (self.built_up and self.outskirts_apart):
            return self.in_area
        built_up = self.built_up.holds(self.network.corner_xy) & off_motorways(self.network)
        return self.in_area & built_up if built_up[self.in_area].any() else self.in_area

    @cached_property
    def outskirts(self) -> Bools:
        return self.in_area & ~self.in_town

    def street_demand(self) -> Demand:
        """What stands in for calls where nothing is known of them."""
        if self.outskirts.any():
            return Demand.from_built_up_streets(self.network, self.in_town)
        return Demand.from_street_length(self.network)

    @cached_property
    def allowed_posts(self) -> Bools:
        """By corner: whether a search may post a unit of any type there."""
        listed = np.isin(np.arange(self.network.corner_count), list(self.posts.only))
        return self.posts.allowed(self.network) & (self.in_area | listed)

    def posts_for(self, type_name: str) -> Bools:
        """The allowed posts within the type's zone. A list of the only posts outranks the zones."""
        zone = self.unit_type(type_name).posted
        if zone == PostZone.ANYWHERE or self.posts.only:
            return self.allowed_posts
        return self._town_posts if zone == PostZone.TOWN else self._busiest_posts

    def allows(self, unit: Unit) -> bool:
        """Whether a search could have posted it where it stands."""
        return bool(self.posts_for(unit.type)[unit.corner])

    @cached_property
    def _town_posts(self) -> Bools:
        in_town = self.allowed_posts & self.in_town
        return in_town if in_town.any() else self.allowed_posts

    @cached_property
    def _busiest_posts(self) -> Bools:
        if not self._town_posts.any():
            return self._town_posts
        return busiest_corners(self.network.corner_xy, self.shares, self._town_posts)

    @cached_property
    def must_be_close(self) -> Bools:
        required = self.in_town.copy()
        required[list(self.exempt)] = False
        return required

    def unit_type(self, name: str) -> UnitType:
        for unit_type in self.unit_types:
            if unit_type.name == name:
                return unit_type
        known = ", ".join(unit_type.name for unit_type in self.unit_types)
        raise InputError(
            tr("There is no unit type “{name}”. Use one of: {known}.", name=name, known=known)
        )

    def type_index(self, type_name: str) -> int:
        return self.unit_types.index(self.unit_type(type_name))

    def name_for(self, type_name: str, others: Iterable[Unit]) -> str:
        """For a unit that joins these."""
        return unused_name(type_name, others, self.unit_type(type_name).call_signs)

    def traveller(self, type_name: str) -> Traveller:
        kind = self.unit_type(type_name)
        speed_kph = SPEED_BY_CLASS_KPH[RoadClass.LOCAL] if kind.road_speeds else kind.speed_kph
        barring = (c.segments for c in self.closures if not c.types or type_name in c.types)
        return Traveller(
            speed_kph * (1 if kind.on_foot else self.speed_factor),
            on_foot=kind.on_foot,
            road_speeds=kind.road_speeds,
            avoids_motorways=kind.avoids_motorways,
            closed=frozenset().union(*barring),
        )

    def fleet(self, roster: Roster) -> tuple[UnitType, ...]:
        """The type of each unit on duty, in the order of `unit_types`."""
        for name, count in roster.items():
            self.unit_type(name)
            require_between(tr("The number of {type} units", type=name), count, 0, MAX_UNITS)
        require_between(tr("The number of units on duty"), sum(roster.values()), 1, MAX_UNITS)
        return tuple(kind for kind in self.unit_types for _ in range(roster.get(kind.name, 0)))

    def check_plan(self, plan: Plan) -> None:
        """Refuse a plan that does not belong to this problem. An empty plan belongs to any."""
        require_between(tr("The number of units in a plan"), len(plan), 0, MAX_UNITS)
        for unit in plan:
            self.unit_type(unit.type)
            what = tr("The corner number of {unit}", unit=unit.name)
            require_between(what, unit.corner, 0, self.network.corner_count - 1)
