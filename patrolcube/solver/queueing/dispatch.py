"""The order in which units are sent to each corner, the nearest first."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel


class Dispatch(NamedTuple):
    """By unit and corner: the trip, the sort key, and how many go first. Earlier units win ties."""

    minutes: Floats
    metres: Floats
    keys: Floats
    rank: Ints


class Zones(NamedTuple):
    """Corners that share a dispatch order, to some depth. The queue cannot tell them apart."""

    of_corner: Ints
    order: Ints
    """By zone and rank: the unit."""
    share: Floats
    """By zone: its share of all calls."""
    weighted_min: Floats
    """By zone and rank: the sum over its corners of share times travel time."""


@kernel
def dispatch_keys(unit: int, minutes: Floats) -> Floats:
    """The dispatch rule. By corner, the unit's sort key: the free unit with the lowest is sent.

    It is the travel time. With fixed beats, `own_beat.py` moves a beat's unit to the front.
    """
    return minutes


def rank_units(minutes: Floats, metres: Floats) -> Dispatch:
    """Sort the units at every corner. Trips are given by unit and corner, and are copied."""
    minutes, metres = (np.array(table, np.float32, order="C") for table in (minutes, metres))
    keys, rank = _keys(minutes), np.empty(minutes.shape, dtype=np.uint16)
    ranks = np.arange(len(minutes), dtype=np.uint16)[:, None]
    np.put_along_axis(rank, np.argsort(keys, axis=0, kind="stable"), ranks, axis=0)
    return Dispatch(minutes, metres, keys, rank)


def first_due(minutes: Floats) -> Ints:
    """By corner: the unit that heads its dispatch order. `minutes` is by unit and corner."""
    return np.asarray(_keys(minutes).argmin(axis=0))


def _keys(minutes: Floats) -> Floats:
    return np.array([dispatch_keys(unit, row) for unit, row in enumerate(minutes)], np.float32)


@kernel
def move_unit(dispatch: Dispatch, unit: int, minutes: Floats, metres: Floats) -> None:
    """Give one unit new trips. Only its own pairings can change order, so nothing is sorted."""
    old, new = dispatch.keys[unit], dispatch_keys(unit, minutes)
    new_rank = np.zeros(len(minutes), np.uint16)
    for other in range(len(dispatch.minutes)):
        if other != unit:
            theirs, their_rank = dispatch.keys[other], dispatch.rank[other]
            _compare_again(old, new, new_rank, theirs, their_rank, unit < other)
    for corner in range(len(minutes)):
        dispatch.minutes[unit, corner] = minutes[corner]
        dispatch.metres[unit, corner] = metres[corner]
        dispatch.keys[unit, corner] = new[corner]
        dispatch.rank[unit, corner] = new_rank[corner]


@kernel
def _compare_again(
    old: Floats, new: Floats, new_rank: Ints, theirs: Floats, their_rank: Ints, wins_ties: bool
) -> None:
    for corner in range(len(new)):
        was_ahead = old[corner] <= theirs[corner] if wins_ties else old[corner] < theirs[corner]
        is_ahead = new[corner] <= theirs[corner] if wins_ties else new[corner] < theirs[corner]
        their_rank[corner] += is_ahead - was_ahead
        new_rank[corner] += not is_ahead


@kernel
def count_in_reach(dispatch: Dispatch, limit_min: float) -> tuple[Ints, bool]:
    """By corner, how many units are within the limit; and whether they lead every order."""
    counts, limit = np.zeros(dispatch.rank.shape[1], np.uint32), np.float32(limit_min)
    overtaken = 0  # k ranks add up to k(k - 1) / 2 only if they are the first k
    for unit in range(len(dispatch.rank)):
        excess = np.int32(0)
        for corner in range(len(counts)):
            near = np.int32(dispatch.minutes[unit, corner] <= limit)
            behind = np.int32(dispatch.rank[unit, corner]) - np.int32(counts[corner])
            excess = np.int32(excess + near * behind)
            counts[corner] += near
        overtaken += int(excess)
    return counts, overtaken == 0


@kernel
def zones_in_reach_first(dispatch: Dispatch, limit_min: float, depth: int) -> Zones:
    """Zones, without calls, of the orders rearranged so that the units within the limit lead.

    Whether those units are all busy can then be read from the head of an order.
    """
    rank, limit = np.empty_like(dispatch.rank), np.float32(limit_min)
    counts, order = count_in_reach(dispatch, limit_min)[0], np.empty(len(rank), np.int64)
    for corner in range(len(counts)):
        for unit in range(len(rank)):
            order[dispatch.rank[unit, corner]] = unit
        near, far = 0, int(np.int64(counts[corner]))
        for sent in order:
            in_reach = dispatch.minutes[sent, corner] <= limit
            rank[sent, corner] = near if in_reach else far
            near, far = near + in_reach, far + (not in_reach)
    rearranged = Dispatch(dispatch.minutes, dispatch.metres, dispatch.keys, rank)
    return find_zones(rearranged, np.zeros(len(counts)), depth)


@kernel
def find_zones(dispatch: Dispatch, shares: Floats, depth: int) -> Zones:
    """Group the corners whose orders agree in the first `depth` ranks; `shares` is by corner."""
    of_corner, first_corners = _number_distinct(_order_digests(dispatch.rank, depth))
    order = np.empty((len(first_corners), depth), np.uint16)
    ranked = np.empty(depth + 1, np.uint16)  # the last slot takes all who are deeper
    for zone, corner in enumerate(first_corners):
        for unit in range(len(dispatch.rank)):
            ranked[min(dispatch.rank[unit, corner], np.uint16(depth))] = unit
        for rank in range(depth):
            order[zone, rank] = ranked[rank]
    share, weighted_min = np.zeros(len(order)), np.zeros(order.shape)
    for corner in range(len(shares)):
        zone, corner_share = of_corner[corner], shares[corner]
        share[zone] += corner_share
        for rank in range(depth):
            weighted_min[zone, rank] += corner_share * dispatch.minutes[order[zone, rank], corner]
    return Zones(of_corner, order, share, weighted_min)


_MIXER = np.uint64(0x9E3779B97F4A7C15)


@kernel
def _order_digests(rank: Ints, depth: int) -> Ints:
    """64 bits for each corner, equal where the dispatch orders are equal."""
    digests = np.zeros(rank.shape[1], np.uint64)
    tag = _MIXER
    for unit in range(len(rank)):
        tag = (tag ^ (tag >> np.uint64(29))) * _MIXER
        for corner in range(len(digests)):
            digests[corner] += tag * min(rank[unit, corner], np.uint16(depth))
    return digests


@kernel
def _number_distinct(digests: Ints) -> tuple[Ints, Ints]:
    """Each digest's number among the distinct ones, and where each of those first stands."""
    bits = int(np.log2(len(digests))) + 2
    slots = np.full(1 << bits, -1, np.int32)
    numbers, firsts, count = np.empty(len(digests), np.uint32), np.empty_like(digests, np.uint32), 0
    for index, digest in enumerate(digests):
        slot = np.int64(digest >> np.uint64(64 - bits))
        while slots[slot] >= 0 and digests[firsts[slots[slot]]] != digest:
            slot = (slot + 1) & (len(slots) - 1)
        if slots[slot] < 0:
            slots[slot], firsts[count] = count, index
            count += 1
        numbers[index] = slots[slot]
    return numbers, firsts[:count]
