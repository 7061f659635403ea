"""Rotating rotas: the 20 public instances, and made-up tours such as staffing gives.

Each answer is checked here, day by day, by code that shares nothing with the solver.
"""

import re
import time
from collections import Counter
from itertools import groupby, pairwise
from zipfile import ZipFile

import numpy as np
import scipy.optimize  # noqa: F401  (so that its import is not timed)

from benchmarks.instances import DATA
from patrolcube.solver.hours import Hours
from patrolcube.solver.payroll_setup import RotaRules
from patrolcube.solver.rota.flow import Run, Workforce, rotate
from patrolcube.solver.rota.rotating import NoRotaError, Rota, lines_for_hours, rota_for
from patrolcube.solver.shift import Tour

Instance = dict[str, list[int]]
_MADE_UP = [  # start times, tour lengths, about how many lines
    (4, [8], 30),
    (4, [12], 45),
    (6, [8, 10], 50),
    (6, [10], 500),
    (12, [8, 10, 12], 120),
    (24, [8], 30),
    (24, [8], 500),
    (24, [8, 10, 12], 500),
]


def main() -> None:
    public_instances()
    made_up_tours()


def public_instances() -> None:
    times = []
    with ZipFile(DATA / "benchmark" / "week" / "rotas.zip") as archive:
        for number in range(1, 21):
            given = read_instance(archive.read(f"rotas/i{number}.dzn").decode())
            (lines,), began = given["numberEmployees"], time.process_time()
            shifts = rotate(workforce_of(given), lines, seconds=60)
            times.append(time.process_time() - began)
            assert shifts is not None
            check_instance(given, (shifts.ravel() + 1).tolist())
            print(f"i{number}: {lines} lines, {times[-1]:.2f} s", flush=True)
    print(f"All are valid. Processor time: mean {np.mean(times):.2f} s, most {max(times):.2f} s")


def read_instance(text: str) -> Instance:
    """The numbers of each MiniZinc assignment, row after row."""
    return {
        name: [] if "array2d" in value else [int(n) for n in re.findall(r"\d+", value)]
        for name, value in re.findall(r"(\w+)\s*=([^;]*);", text)
    }


def workforce_of(given: Instance) -> Workforce:
    def runs(of: str) -> list[Run]:
        return list(map(Run, given[f"minDays{of}"], given[f"maxDays{of}"]))

    def pairs(name: str) -> frozenset[tuple[int, int]]:
        return frozenset((a - 1, b - 1) for a, b in _pairs(given[name]))

    return Workforce(
        np.array(given["requirements"]).reshape(-1, 7),
        runs("Work")[0],
        runs("Off")[0],
        runs("Shift"),
        pairs("forbiddenShifts2"),
        pairs("forbiddenShifts3"),
    )


def check_instance(given: Instance, days: list[int]) -> None:
    """`days` is the whole cycle from a Monday. Shifts count from 1, and 0 is a day off."""
    assert len(days) == 7 * given["numberEmployees"][0]
    shifts = range(1, given["numberShifts"][0] + 1)
    assert [days[day::7].count(s) for s in shifts for day in range(7)] == given["requirements"]
    for works, length in _runs([int(shift > 0) for shift in days]):
        of = "Work" if works else "Off"
        assert given[f"minDays{of}"][0] <= length <= given[f"maxDays{of}"][0]
    for shift, length in _runs(days):
        if shift:
            assert given["minDaysShift"][shift - 1] <= length <= given["maxDaysShift"][shift - 1]
    for at, shift in enumerate(days):
        assert (days[at - 1], shift) not in _pairs(given["forbiddenShifts2"])
        assert days[at - 1] or (days[at - 2], shift) not in _pairs(given["forbiddenShifts3"])


def made_up_tours() -> None:
    random, rules = np.random.default_rng(0), RotaRules()
    for starts, lengths, size in _MADE_UP:
        mean = size * 40 / (7 * starts * sum(lengths))
        tours = [
            Tour(
                hours=Hours(60 * start, 60 * ((start + length) % 24), frozenset({day})),
                roster={"car": int(mean * random.uniform(0.7, 1.3) + random.random())},
            )
            for start in range(0, 24, 24 // starts)
            for length in lengths
            for day in range(7)
        ]
        began = time.process_time()
        try:
            rota = rota_for(tours, "car", rules)
        except NoRotaError as refusal:
            print(refusal)
            rota = refusal.longer
        seconds = time.process_time() - began
        check_rota(rota, tours, rules)
        fewest = lines_for_hours(sum(rota.hours_by_line), rules.weekly_hours)
        runs = _runs([int(bool(duty)) for line in rota.duties for duty in line])
        breaks = [length for works, length in runs if not works]
        print(
            f"{starts} starts, {lengths} h: {len(rota.duties)} lines (the hours need {fewest}), "
            f"{seconds:.1f} s; {breaks.count(1) / len(breaks):.0%} of breaks are one day, the "
            f"longest is {max(breaks)}; {rota.weekends_off:.0%} of weekends off",
            flush=True,
        )


def check_rota(rota: Rota, tours: list[Tour], rules: RotaRules) -> None:
    days = [duty for line in rota.duties for duty in line]
    wanted = Counter[tuple[int, int, int]]()
    for tour in tours:
        for day in tour.hours.days:
            wanted[day, tour.hours.start_min, tour.hours.length_min] += tour.roster["car"]
    assert Counter((at % 7, *duty) for at, duty in enumerate(days) if duty) == wanted
    runs = _runs([int(bool(duty)) for duty in days])
    assert all(length <= rules.days_running for works, length in runs if works)
    spells = [(1440 * at + duty[0], duty[1]) for at, duty in enumerate(2 * days) if duty]
    for (start, length), (following, _) in pairwise(spells):
        assert following - start - length >= 60 * rules.rest_hours
    assert rota.mean_hours <= rules.weekly_hours


def _pairs(numbers: list[int]) -> list[tuple[int, int]]:
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def _runs(cycle: list[int]) -> list[tuple[int, int]]:
    """Each run's value and length, across the join too."""
    first = next(at for at, value in enumerate(cycle) if value != cycle[at - 1])
    return [(value, len(list(run))) for value, run in groupby(cycle[first:] + cycle[:first])]


if __name__ == "__main__":
    main()
