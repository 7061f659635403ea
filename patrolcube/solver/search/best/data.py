"""A task as the kernels see it: calls come from demand *points*, and units stand at *sites*."""

from typing import NamedTuple

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.jarvis import Calls

UNPOSTED = -1


class ModelParams(NamedTuple):
    calls: Calls
    paper_model: bool
    t_max_min: float
    coverage: float
    max_busy: float
    max_moves: int
    negligible: float
    """The share of calls that may be dropped from the far end of a dispatch order."""


class Queue(NamedTuple):
    """What becomes of the calls that find no unit to send."""

    may_go: Floats
    """By the number of units that are busy: the share of calls that the reserve lets one go to."""
    has_reserve: bool
    calls_wait: bool
    requests_per_min: float
    on_scene_min: float


class Deadlines(NamedTuple):
    """By target: a share of some calls that must be reached in some time."""

    shares: Floats
    """By target and point: its share of those calls."""
    chance: Floats
    """By target and step of travel time: the chance of being in time."""
    steps_per_min: Floats
    late_min: Floats
    """The trip beyond which that chance is under half of its best."""
    required: Floats


class SearchData(NamedTuple):
    model: ModelParams
    queue: Queue
    deadlines: Deadlines
    group_shares: Floats
    """The points come once for each group of calls that the same kinds of unit may answer."""
    minutes: Floats
    """By kind of unit, site and point. A unit that may not answer is farther than any other."""
    any_call_min: Floats
    """By kind and site: the mean trip to all calls, as a call that has waited may be anywhere."""
    length_min: Floats
    """Likewise: the route's metres over `metres_per_min`. Only the paper's model reads it."""
    shares: Floats
    alpha: Floats
    beta: Floats
    """These three are by point. An exempt point's `beta` is 0."""
    sites: Ints
    """The corner of each site, in rising order."""
    is_open: Bools
    """By kind and site."""
    open_sites: Ints
    open_count: Ints
    """By kind: its open sites are the first so many of its row."""
    nearby: Ints
    """By kind and site: the nearest open sites, nearest first."""
    kind: Ints
    metres_per_min: Floats
    home: Ints
    """These three are by unit. `home` is the site that costs no move, or UNPOSTED."""
    movable: Ints


@kernel
def open_to(data: SearchData, unit: int) -> Ints:
    """The sites where a unit may be posted."""
    return data.open_sites[data.kind[unit], : data.open_count[data.kind[unit]]]
