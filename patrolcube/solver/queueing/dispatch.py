"""Who goes first to each corner."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel


class Dispatch(NamedTuple):
    """By unit and corner: the trip, and how many units go before it. Lower numbers win ties."""

    minutes: Floats
    metres: Floats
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


def rank_units(minutes: Floats, metres: Floats) -> Dispatch:
    """Trips are given by unit and corner, and are copied."""
    minutes = np.array(minutes, dtype=np.float32, order="C")
    rank = np.empty(minutes.shape, dtype=np.uint16)
    ranks = np.arange(len(minutes), dtype=np.uint16)[:, None]
    np.put_along_axis(rank, np.argsort(minutes, axis=0, kind="stable"), ranks, axis=0)
    return Dispatch(minutes, np.array(metres, dtype=np.float32, order="C"), rank)


@kernel
def move_unit(dispatch: Dispatch, unit: int, minutes: Floats, metres: Floats) -> None:
    """Give one unit new trips. Only its own pairings can change order, so nothing is sorted."""
    old, new_rank = dispatch.minutes[unit], np.zeros(len(minutes), np.uint16)
    for other in range(len(dispatch.minutes)):
        if other != unit:
            theirs, their_rank = dispatch.minutes[other], dispatch.rank[other]
            _compare_again(old, minutes, new_rank, theirs, their_rank, unit < other)
    for corner in range(len(minutes)):
        dispatch.minutes[unit, corner] = minutes[corner]
        dispatch.metres[unit, corner] = metres[corner]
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
def find_zones(dispatch: Dispatch, shares: Floats, depth: int) -> Zones:
    """`depth` ranks are kept: all of them, or for speed only those that calls ever reach."""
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
