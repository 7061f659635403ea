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
    reached: float
    max_busy: float
    max_moves: int
    negligible: float
    """The share of calls that may be dropped from the far end of a dispatch order."""


class SearchData(NamedTuple):
    model: ModelParams
    minutes: Floats
    """By kind of unit, site and point."""
    length_min: Floats
    """Likewise: the route's metres over `metres_per_min`. Only the paper's model reads it."""
    shares: Floats
    alpha: Floats
    beta: Floats
    """These three are by point. An exempt point's `beta` is 0."""
    inflation: Floats
    """By number of units in reach: how much likelier they are all to be busy than Jarvis says."""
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
