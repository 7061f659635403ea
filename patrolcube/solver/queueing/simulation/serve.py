"""The simulation's kernels: serving the requests, and sampling who was busy."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import Zones

LOST = _NOBODY = -1
END, BEGIN, BREAK, WIND_DOWN = range(4)
"""The kinds of change in a duty. At one moment they come in this order."""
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
    calls_out: Bools
    """These three are by priority. The last: whether it takes a unit that rests or winds down."""
    longest_free_goes: bool
    """Of equally near units. Otherwise the earlier in the order goes."""
    duty_share: float
    duty_min: float
    seed: int
    """For the other duties."""


class Changes(NamedTuple):
    """Who comes on duty, rests and goes off, in order of time. With none, all work for ever."""

    at_min: Floats
    kind: Ints
    """END, BEGIN, BREAK or WIND_DOWN."""
    unit: Ints
    length_min: Floats
    """Of the briefing that begins a tour, or of a break."""


class Served(NamedTuple):
    """By request."""

    unit: Ints
    """Or LOST."""
    wait_min: Floats
    travel_min: Floats


class _Crew(NamedTuple):
    """By unit, as the clock runs. Each unit's next free moment stands in for an event list."""

    free_at: Floats
    """Infinite while it is off duty."""
    on_call_until: Floats
    rests_until: Floats
    winds_down: Bools
    first_break: Ints
    """The earliest of its breaks that are due and not begun, as an index into the changes."""
    on_duty: Ints
    """The units that are, in the first `counts[0]` places. `counts[1]` of them have a break due."""
    counts: Ints


@kernel
def serve(
    requests: Requests,
    zones: Zones,
    minutes: Floats,
    changes: Changes,
    rules: DispatchRules,
    watched: Ints,
) -> tuple[Served, Floats, Ints]:
    """Send units to requests. Those that wait go by priority, and then by age.

    `minutes` is by unit and corner. Also returns how late each change came about (the overtime of
    an END; the delay of a BREAK, or infinity if it was missed) and, by unit, a bit for each
    `watched` request: set if it found the unit away.
    """
    np.random.seed(rules.seed)
    duty_share, duty_min = rules.duty_share, rules.duty_min
    count, (priorities, units) = len(requests.corner), rules.may_answer.shape
    served = Served(np.full(count, LOST, np.int32), np.zeros(count), np.zeros(count))
    away, seen = np.zeros((units, len(watched) // 64), np.uint64), 0
    late_min, changed = np.zeros(len(changes.kind)), 0
    crew, clock = _crew(units, len(changes.kind) == 0), -np.inf
    free_at, on_call_until, rests_until, winds_down, _, on_duty, counts = crew
    # One linked list of waiting requests for each priority.
    first, last = np.full(priorities, _NOBODY, np.int32), np.full(priorities, _NOBODY, np.int32)
    behind, waiting, arrived = np.full(count, _NOBODY, np.int32), 0, 0

    # A reserve that other duties never leave free would keep a queue alive for ever.
    for _ in range(_EVENTS_PER_REQUEST * (count + len(late_min)) + _SPARE_EVENTS):
        next_ready = requests.ready_min[arrived] if arrived < count else np.inf
        next_free = changes.at_min[changed] if changed < len(late_min) else np.inf
        for place in range(counts[0] if waiting or counts[1] else 0):
            if clock < free_at[on_duty[place]] < next_free:
                next_free = free_at[on_duty[place]]
        clock, newcomer = min(next_ready, next_free), next_ready < next_free
        if clock == np.inf:
            break
        while changed < len(late_min) and changes.at_min[changed] <= clock:
            _change(crew, changes, changed, late_min)
            changed += 1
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
                request, sent, calls_out = first[priority], _NOBODY, rules.calls_out[priority]
                corner, reserve, free = requests.corner[request], rules.reserve[priority], 0
                for place in range(counts[0] if reserve else 0):
                    if rules.takes_calls[on_duty[place]]:
                        free += _is_free(free_at, on_duty[place], clock, duty_share, duty_min)
                held_back = reserve > 0 and free <= reserve
                for rank in range(0 if held_back else units):
                    unit = int(np.int64(zones.order[zones.of_corner[corner], rank]))
                    if sent != _NOBODY and minutes[unit, corner] != minutes[sent, corner]:
                        break
                    called_out = calls_out and rests_until[unit] > clock
                    if (free_at[unit] > clock and not called_out) or not rules.may_answer[
                        priority, unit
                    ]:
                        continue
                    if winds_down[unit] and not calls_out:
                        continue
                    if sent != _NOBODY:
                        since = max(on_call_until[unit], rests_until[unit])
                        if since >= max(on_call_until[sent], rests_until[sent]):
                            continue
                    if (
                        called_out
                        or duty_share == 0
                        or _is_free(free_at, unit, clock, duty_share, duty_min)
                    ):
                        sent = unit
                        if not rules.longest_free_goes:
                            break
                if sent != _NOBODY:
                    route_min = requests.trip_factor[request] * minutes[sent, corner]
                    travel_min = max(requests.trip_offset_min[request] + route_min, 0.0)
                    served.unit[request], served.travel_min[request] = sent, travel_min
                    served.wait_min[request] = clock - requests.ready_min[request]
                    free_at[sent] = clock + travel_min + requests.on_scene_min[request]
                    on_call_until[sent], rests_until[sent] = free_at[sent], -np.inf
                elif rules.waits[priority]:
                    break
                first[priority], waiting = behind[request], waiting - 1

        # Whoever is still free has no request to take, and may begin a break that is due.
        for place in range(counts[0] if counts[1] else 0):
            unit = on_duty[place]
            if crew.first_break[unit] != _NOBODY and _is_free(
                free_at, unit, clock, duty_share, duty_min
            ):
                _begin_break(crew, changes, changed, unit, clock, late_min)
    return served, late_min, away


@kernel
def _crew(units: int, for_ever: bool) -> _Crew:
    counts = np.zeros(2, np.int64)
    counts[0] = units * for_ever
    return _Crew(
        np.full(units, -np.inf if for_ever else np.inf),
        np.full(units, -np.inf),
        np.full(units, -np.inf),
        np.zeros(units, np.bool_),
        np.full(units, _NOBODY),
        np.arange(units),
        counts,
    )


@kernel
def _change(crew: _Crew, changes: Changes, index: int, late_min: Floats) -> None:
    unit, now, kind = changes.unit[index], changes.at_min[index], changes.kind[index]
    if kind == BEGIN:  # a fresh crew, even if the last is still out on overtime
        crew.on_duty[crew.counts[0]] = unit
        crew.counts[0] += 1
        crew.free_at[unit] = crew.rests_until[unit] = now + changes.length_min[index]
        crew.on_call_until[unit], crew.winds_down[unit] = -np.inf, False
    elif kind == END:
        late_min[index] = max(crew.on_call_until[unit] - now, 0.0)
        crew.counts[0] -= 1
        for place in range(crew.counts[0]):
            if crew.on_duty[place] == unit:
                crew.on_duty[place] = crew.on_duty[crew.counts[0]]
        crew.counts[1] -= crew.first_break[unit] != _NOBODY
        crew.free_at[unit], crew.rests_until[unit] = np.inf, -np.inf
        crew.first_break[unit] = _NOBODY
    elif kind == BREAK:
        late_min[index] = np.inf
        if crew.first_break[unit] == _NOBODY:
            crew.first_break[unit] = index
            crew.counts[1] += 1
    else:
        crew.winds_down[unit] = True


@kernel
def _begin_break(
    crew: _Crew, changes: Changes, changed: int, unit: int, now: float, late_min: Floats
) -> None:
    """Begin the unit's earliest break that is due. Another may have come due behind it."""
    index = crew.first_break[unit]
    late_min[index] = now - changes.at_min[index]
    crew.free_at[unit] = crew.rests_until[unit] = now + changes.length_min[index]
    for later in range(index + 1, changed):
        if changes.unit[later] == unit and changes.kind[later] == BREAK:
            crew.first_break[unit] = later
            return
    crew.first_break[unit] = _NOBODY
    crew.counts[1] -= 1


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
