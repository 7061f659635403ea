"""The simulation's kernels: serving the requests, and sampling who was busy."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import Zones

LOST = _NOBODY = -1
_ONE = np.uint64(1)
_EVENTS_PER_REQUEST = 10
_SPARE_EVENTS = 100_000


class Requests(NamedTuple):
    """One for each unit that a call needs, in the order in which they are ready for dispatch."""

    ready_min: Floats
    corner: Ints
    priority: Ints
    """0 is the most urgent."""
    on_scene_min: Floats
    trip_offset_min: Floats
    trip_factor: Floats
    """The trip takes the offset, plus the factor times the minutes in the travel table."""


class DispatchRules(NamedTuple):
    may_answer: Bools
    """By priority and unit."""
    takes_calls: Bools
    """By unit. One that takes none is no part of a reserve."""
    reserve: Ints
    waits: Bools
    """These two are by priority."""
    duty_share: float
    duty_min: float
    seed: int
    """For the other duties."""


class Served(NamedTuple):
    """By request."""

    unit: Ints
    """Or LOST."""
    wait_min: Floats
    travel_min: Floats


@kernel
def serve(
    requests: Requests, zones: Zones, minutes: Floats, rules: DispatchRules, watched: Ints
) -> tuple[Served, Ints]:
    """Send units to requests. Those that wait go by priority, and then by age.

    `minutes` is by unit and corner. Each unit's next free moment stands in for an event list.
    Also returns, by unit, a bit for each `watched` request: set if it found the unit away.
    """
    np.random.seed(rules.seed)
    duty_share, duty_min = rules.duty_share, rules.duty_min
    count, (priorities, units) = len(requests.corner), rules.may_answer.shape
    served = Served(np.full(count, LOST, np.int32), np.zeros(count), np.zeros(count))
    away, seen = np.zeros((units, len(watched) // 64), np.uint64), 0
    free_at, clock = np.full(units, -np.inf), -np.inf
    # One linked list of waiting requests for each priority.
    first, last = np.full(priorities, _NOBODY, np.int32), np.full(priorities, _NOBODY, np.int32)
    behind, waiting, arrived = np.full(count, _NOBODY, np.int32), 0, 0

    # A reserve that other duties never leave free would keep a queue alive for ever.
    for _ in range(_EVENTS_PER_REQUEST * count + _SPARE_EVENTS):
        next_ready = requests.ready_min[arrived] if arrived < count else np.inf
        next_free = np.inf
        for unit in range(units if waiting else 0):
            next_free = min(next_free, free_at[unit] if free_at[unit] > clock else np.inf)
        clock, newcomer = min(next_ready, next_free), next_ready < next_free
        if clock == np.inf:
            break
        if newcomer:
            if seen < len(watched) and watched[seen] == arrived:
                for unit in range(units):
                    if not _is_free(free_at, unit, clock, duty_share, duty_min):
                        away[unit, seen >> 6] |= _ONE << np.uint64(seen & 63)
                seen += 1
            priority = requests.priority[arrived]
            if first[priority] == _NOBODY:
                first[priority] = arrived
            else:
                behind[last[priority]] = arrived
            last[priority], waiting, arrived = arrived, waiting + 1, arrived + 1

        for priority in range(priorities):
            while first[priority] != _NOBODY:
                request, sent = first[priority], _NOBODY
                corner, reserve, free = requests.corner[request], rules.reserve[priority], 0
                for unit in range(units if reserve else 0):
                    if rules.takes_calls[unit]:
                        free += _is_free(free_at, unit, clock, duty_share, duty_min)
                held_back = reserve > 0 and free <= reserve
                for rank in range(0 if held_back else units):
                    unit = int(np.int64(zones.order[zones.of_corner[corner], rank]))
                    if free_at[unit] > clock or not rules.may_answer[priority, unit]:
                        continue
                    if duty_share == 0 or _is_free(free_at, unit, clock, duty_share, duty_min):
                        sent = unit
                        break
                if sent != _NOBODY:
                    route_min = requests.trip_factor[request] * minutes[sent, corner]
                    travel_min = max(requests.trip_offset_min[request] + route_min, 0.0)
                    served.unit[request], served.travel_min[request] = sent, travel_min
                    served.wait_min[request] = clock - requests.ready_min[request]
                    free_at[sent] = clock + travel_min + requests.on_scene_min[request]
                elif rules.waits[priority]:
                    break
                first[priority], waiting = behind[request], waiting - 1
    return served, away


@kernel
def _is_free(free_at: Floats, unit: int, now: float, duty_share: float, duty_min: float) -> bool:
    """Look at a unit, and bring `free_at` up to date.

    Other duties are drawn only when someone looks: a unit last known to be free at `free_at` has
    since been a two-state Markov chain, whose chance of being away now has a closed form.
    """
    if free_at[unit] > now or duty_share == 0:
        return bool(free_at[unit] <= now)
    settled = 1 - np.exp((free_at[unit] - now) / ((1 - duty_share) * duty_min))
    on_duty = np.random.random() < duty_share * settled
    free_at[unit] = now - duty_min * np.log(1 - np.random.random()) if on_duty else now
    return not on_duty


@kernel
def take_snapshots(
    requests: Requests, served: Served, units: int, from_min: float, words: int
) -> Ints:
    """By unit: one bit for each of `64 * words` moments, set where the unit was on a call."""
    busy, moments = np.zeros((units, words), np.uint64), 64 * words
    per_min = moments / (requests.ready_min[-1] - from_min)
    for request, unit in enumerate(served.unit):
        if unit != LOST:
            start = requests.ready_min[request] + served.wait_min[request] - from_min
            end = start + served.travel_min[request] + requests.on_scene_min[request]
            first, beyond = np.ceil(start * per_min), np.ceil(end * per_min)
            for moment in range(int(max(first, 0)), int(min(beyond, moments))):
                busy[unit, moment >> 6] |= _ONE << np.uint64(moment & 63)
    return busy


@kernel
def all_busy_shares(busy: Ints, orders: Ints) -> Floats:
    """By order and `k`: the share of moments at which its first `k` units were all busy."""
    shares, together = np.zeros((len(orders), orders.shape[1] + 1)), np.empty_like(busy[0])
    for index in range(len(orders)):
        together[:], shares[index, 0] = ~np.uint64(0), 1.0
        for rank in range(orders.shape[1]):
            unit_busy, count = busy[orders[index, rank]], np.uint64(0)
            for word in range(len(together)):
                together[word] &= unit_busy[word]
                count += _bit_count(together[word])
            shares[index, rank + 1] = count / (64 * len(together))
            if count == 0:
                break
    return shares


@kernel
def _bit_count(word: np.uint64) -> np.uint64:
    """The compiler knows this idiom, and makes it one instruction."""
    pairs, nibbles = np.uint64(0x3333333333333333), np.uint64(0x0F0F0F0F0F0F0F0F)
    word -= (word >> _ONE) & np.uint64(0x5555555555555555)
    word = (word & pairs) + ((word >> np.uint64(2)) & pairs)
    word = (word + (word >> np.uint64(4))) & nibbles
    return (word * np.uint64(0x0101010101010101)) >> np.uint64(56)
