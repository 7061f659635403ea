"""The streets, calls, rules and targets that a plan is judged by."""

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, field, replace
from enum import Enum, StrEnum, auto
from functools import cached_property
from typing import Any

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.beat_plan import BeatPlan, DispatchRule, damaged_beats
from patrolcube.solver.demand import Demand
from patrolcube.solver.priority import MAX_ON_SCENE_MIN
from patrolcube.solver.service import MAX_CALLS_PER_HOUR, Service
from patrolcube.solver.settings import Group, Measure, check_settings, require_between, setting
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
from patrolcube.wording.words import Text, tr

OF_THE_PERIOD = ("demand", "calls_per_hour", "speed_factor", "shift_name")
"""The fields of a `Problem` that each period has of its own."""


class Model(StrEnum):
    """The choice of what a search minimises."""

    RESPONSE = "response"
    """Minimise the mean response of all answered calls."""
    PAPER = "paper"
    """MERLP-MECC as published: minimise the expected distance to covered corners."""


class Target(Enum):
    """What a plan can be asked to meet."""

    REACHED = auto()
    RESPONSES = auto()
    """The priorities' own response targets."""
    COVERAGE = auto()
    CLOSENESS = auto()
    WORKLOAD = auto()


def _share(default: float, label: Text, help_text: Text, option: str, **details: Any) -> float:
    details.setdefault("group", Group.TARGETS)
    return setting(
        default, label, help_text, option=option, limits=(0, 1), measure=Measure.SHARE, **details
    )


@dataclass(frozen=True, kw_only=True)
class Targets:
    """The standards that a plan must meet. Times are in minutes, and shares run from 0 to 1."""

    t_max_min: float = setting(
        4.0,
        Text("Travel time"),
        Text("Calls should be reached in this time, and every corner in twice this. (T)"),
        Group.TARGETS,
        option="--t-max",
        limits=(0.1, 600),
        measure=Measure.MINUTES,
    )
    reached: float = _share(
        0.0,
        Text("Calls reached in that time"),
        Text("The share of calls that must have a unit there in that time."),
        "--reached",
        off=Text("No target"),
    )
    coverage: float = _share(
        0.60,
        Text("Calls from well-covered streets"),
        Text("The share of calls that must come from well-covered streets. (Coverage, c)"),
        "--coverage",
        off=Text("No target"),
    )
    alpha: float = _share(
        0.90,
        Text("A unit free for such a street"),
        Text("A street is well covered when a unit near it is free this often. (Reliability, α)"),
        "--alpha",
    )
    beta: float = _share(
        0.50,
        Text("A unit free for any corner, in twice the time"),
        Text("Every corner needs a free unit within twice the time this often. (β)"),
        "--beta",
        off=Text("No target"),
    )
    max_busy: float = _share(
        1.0,
        Text("Highest workload"),
        Text("No unit may spend more of its time on calls than this. 100% sets no limit."),
        "--max-busy",
        group=Group.ADVANCED,
    )

    def __post_init__(self) -> None:
        check_settings(self)


@dataclass(frozen=True, kw_only=True)
class PostRules:
    """The rules on where a search may post units. An officer can still pin one anywhere."""

    forbidden: frozenset[int] = frozenset()
    forbidden_areas: tuple[Area, ...] = ()
    only: frozenset[int] = frozenset()
    """If any corners are listed, no others will do. A listed corner may be on a motorway."""
    on_motorways: bool = False

    def allowed(self, network: Network) -> Bools:
        allowed = np.full(network.corner_count, not self.only)
        if not self.on_motorways:
            segments = network.segments
            allowed[segments.ends[segments.road_class == RoadClass.MOTORWAY]] = False
        allowed[list(self.only)] = True
        allowed[list(self.forbidden)] = False
        for area in self.forbidden_areas:
            allowed &= ~area.holds(network.corner_xy)
        return allowed


@dataclass(frozen=True)
class Problem:
    """Everything that decides how good a plan is, for one shift: streets, calls, rules, targets."""

    network: Network
    demand: Demand = field(default=None)  # type: ignore[assignment]
    """Without one, every corner has as many calls as any other."""
    _: KW_ONLY
    calls_per_hour: float = setting(
        7.0,
        Text("Calls per hour"),
        Text("The mean number of calls in the area of responsibility. (λ)"),
        Group.CALLS,
        option="--calls-per-hour",
        limits=(0, MAX_CALLS_PER_HOUR),
    )
    speed_factor: float = setting(
        1.0,
        Text("Speed factor"),
        Text("For traffic: at 0.8, vehicles go a fifth slower."),
        Group.CALLS,
        option="--speed-factor",
        limits=(0.1, 3),
    )
    on_scene_min: float = setting(
        15.0,
        Text("Time on scene"),
        Text("The mean time that a unit spends at a call, after it has arrived."),
        Group.CALLS,
        option="--on-scene",
        limits=(0, MAX_ON_SCENE_MIN),
        measure=Measure.MINUTES,
        applies=lambda project: not project.problem.service.has_own_scenes,
        why_not=Text(
            "Every priority has its own time on scene. Change those under “How we work” "
            "(--first-on-scene)."
        ),
    )
    service: Service = field(default=Service())
    targets: Targets = field(default=Targets())
    model: Model = setting(
        Model.RESPONSE,
        Text("What to minimise"),
        Text("The paper's objective counts covered corners only, and so gains by giving some up."),
        Group.ADVANCED,
        option="--model",
        choices={
            Model.RESPONSE: Text("Mean travel time"),
            Model.PAPER: Text("The paper's objective"),
        },
    )
    tolerance: float = setting(
        1e-6,
        Text("Precision"),
        Text("Jarvis's iteration ends when nothing moves by more than this. The paper uses 0.1."),
        Group.ADVANCED,
        option="--tolerance",
        limits=(1e-12, 1),
        choices={1e-6: Text("Fine"), 0.1: Text("Rough, as in the paper")},
    )
    unit_types: tuple[UnitType, ...] = DEFAULT_UNIT_TYPES
    closures: tuple[Closure, ...] = ()
    area: Area | None = None
    """Of responsibility. Outside it, streets carry routes but have no calls, targets or posts."""
    posts: PostRules = field(default=PostRules())
    exempt: frozenset[int] = frozenset()
    """Corners that need not be close. Their calls are still answered, and still count."""
    built_up: Area | None = None
    """The town, as against its outskirts."""
    outskirts_apart: bool = True
    """Whether corners outside `built_up` need not be close. Their calls still count."""
    beat_plan: BeatPlan | None = None
    """Without one, a unit's beat is wherever it is nearest."""
    dispatch: DispatchRule = setting(
        DispatchRule.NEAREST,
        Text("Send first"),
        Text("With fixed beats: whether a call goes to the nearest free unit, or its beat's own."),
        Group.BEATS,
        option="--dispatch",
        choices={
            DispatchRule.NEAREST: Text("The nearest free unit"),
            DispatchRule.OWN_BEAT: Text("The beat's own unit"),
        },
        applies=lambda project: project.problem.beat_plan is not None,
        why_not=Text("There are no fixed beats."),
    )
    shift_name: str = field(default="", compare=False, repr=False)
    """Whose demand, rate and speed these are, so that no other shift takes them for edits."""

    def __post_init__(self) -> None:
        check_settings(self)
        if self.demand is None:
            object.__setattr__(self, "demand", Demand(np.ones(self.network.corner_count)))
        if self.demand.weights.shape != (self.network.corner_count,):
            raise InputError(tr("Demand needs exactly one weight for each corner."))
        if self.beat_plan and self.beat_plan.zoning.of_corner.shape != (self.network.corner_count,):
            raise damaged_beats()
        if not self.unit_types:
            raise InputError(tr("A station needs at least one unit type. Keep one, or add one."))
        names = {unit_type.name.casefold() for unit_type in self.unit_types}
        if len(names) < len(self.unit_types):
            raise InputError(tr("Two unit types have the same name. Rename one of them."))
        for name in (name for kind in self.service.priorities for name in kind.types):
            self.unit_type(name)
        for corner in self.exempt | self.posts.forbidden | self.posts.only:
            require_between(tr("A corner number"), corner, 0, self.network.corner_count - 1)
        for segment in (segment for closure in self.closures for segment in closure.segments):
            require_between(tr("A street number"), segment, 0, len(self.network.segments) - 1)
        if self.area and not self.demand.weights[self.in_area].any():
            raise InputError(tr("The area holds no corner that has calls. Choose another area."))

    @cached_property
    def in_area(self) -> Bools:
        xy = self.network.corner_xy
        return self.area.holds(xy) if self.area else np.ones(len(xy), dtype=bool)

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

    @cached_property
    def must_be_close(self) -> Bools:
        required = self.in_town.copy()
        required[list(self.exempt)] = False
        return required

    @cached_property
    def allowed_posts(self) -> Bools:
        """By corner: whether a search may post a unit of any type there."""
        listed = np.isin(np.arange(self.network.corner_count), list(self.posts.only))
        return self.posts.allowed(self.network) & (self.in_area | listed)

    def street_demand(self) -> Demand:
        """What stands in for calls where nothing is known of them."""
        if self.outskirts.any():
            return Demand.from_built_up_streets(self.network, self.in_town)
        return Demand.from_street_length(self.network)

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
        """A name for a new unit of this type, which none of the other units has."""
        return unused_name(type_name, others, self.unit_type(type_name).call_signs)

    def fleet(self, roster: Roster) -> tuple[UnitType, ...]:
        """The type of each unit on duty, in the order of `unit_types`."""
        for name, count in roster.items():
            self.unit_type(name)
            require_between(tr("The number of {type} units", type=name), count, 0, MAX_UNITS)
        require_between(tr("The number of units on duty"), sum(roster.values()), 1, MAX_UNITS)
        return tuple(kind for kind in self.unit_types for _ in range(roster.get(kind.name, 0)))

    def may_answer(self, plan: Plan) -> Bools:
        """By priority and unit: whether the unit's type may be sent to such a call."""
        kinds = self.service.kinds
        allowed = [[not kind.types or unit.type in kind.types for unit in plan] for kind in kinds]
        return np.array(allowed, dtype=bool)

    def takes_calls(self, plan: Plan) -> Bools:
        """By unit: whether any priority may be given to it. The others change no figure."""
        return np.asarray(self.may_answer(plan).any(axis=0))

    def unanswered(self, plan: Plan) -> tuple[str, ...]:
        """The priorities to which no unit ever goes, for want of a type or beyond the reserve."""
        units = self.takes_calls(plan).sum()
        kinds = zip(self.service.kinds, self.may_answer(plan), strict=True)
        return tuple(kind.name for kind, may in kinds if not may.any() or kind.reserve >= units)

    def check_plan(self, plan: Plan) -> None:
        """Refuse a plan that does not belong to this problem. An empty plan belongs to any."""
        require_between(tr("The number of units in a plan"), len(plan), 0, MAX_UNITS)
        for unit in plan:
            self.unit_type(unit.type)
            if not 0 <= unit.corner < self.network.corner_count:  # a drag has no time for `tr`
                what = tr("The corner number of {unit}", unit=unit.name)
                require_between(what, unit.corner, 0, self.network.corner_count - 1)

    @cached_property
    def shares(self) -> Floats:
        """Each corner's share of the calls in the area: the paper's `h`."""
        weights = self.demand.weights * self.in_area
        return weights / weights.sum()

    def without_targets(self, *dropped: Target) -> "Problem":
        """The same calls and rules without these targets or, if none is named, without any."""
        off = {
            Target.REACHED: {"reached": 0.0},
            Target.COVERAGE: {"coverage": 0.0},
            Target.CLOSENESS: {"beta": 0.0},
            Target.WORKLOAD: {"max_busy": 1.0},
        }
        targets, service = self.targets, self.service
        for target in dropped or Target:
            if target in off:
                targets = replace(targets, **off[target])
            elif any(kind.target_min for kind in service.kinds):
                service = service.with_rules(target_min=0.0)
        return replace(self, targets=targets, service=service)

    @property
    def has_targets(self) -> bool:
        """Whether a plan can miss any target."""
        free = self.without_targets()
        return free.targets != self.targets or free.service is not self.service

    @property
    def share_in_reach(self) -> float:
        """The least share of calls that must arise within `t_max_min` of some post."""
        targets = self.targets  # a trip that varies may be in time from farther away
        reached = targets.reached if self.service.has_sure_times else 0.0
        return max(targets.coverage if targets.alpha > 0 else 0.0, reached)

    @cached_property
    def requests_per_min(self) -> float:
        """Each unit that a call needs is one request."""
        return self.calls_per_hour / 60 * self.service.mean(lambda kind: kind.mean_units)

    @cached_property
    def request_on_scene_min(self) -> float:
        """The mean time on scene over all requests."""
        work_min = self.service.mean(lambda kind: kind.work_min(self.on_scene_min))
        return work_min / self.service.mean(lambda kind: kind.mean_units)

    @cached_property
    def mean_start_min(self) -> float:
        return self.service.mean(lambda kind: kind.start_min)

    @cached_property
    def mean_slowness(self) -> float:
        """What the priorities' speeds multiply route times by, on average."""
        return self.service.mean(lambda kind: 1 / kind.speed)

    def traveller(self, type_name: str) -> Traveller:
        """How a type makes the average call's trip, with its start delay and at its speed."""
        kind = self.unit_type(type_name)
        speed_kph = SPEED_BY_CLASS_KPH[RoadClass.LOCAL] if kind.road_speeds else kind.speed_kph
        barring = (c.segments for c in self.closures if not c.types or type_name in c.types)
        return Traveller(
            speed_kph * (1 if kind.on_foot else self.speed_factor) / self.mean_slowness,
            start_min=self.mean_start_min,
            on_foot=kind.on_foot,
            road_speeds=kind.road_speeds,
            avoids_motorways=kind.avoids_motorways,
            closed=frozenset().union(*barring),
        )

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
