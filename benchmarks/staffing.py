"""Staffing: unit-hours beside pyworkforce's on real call profiles, and a station's quickest week.

    python -m benchmarks.staffing FOLDER [--only NAME ...]

FOLDER holds `profiles.csv`, and the station that `benchmarks.week` reads. The peer is the
`pyworkforce` package, and is left out if it is not installed.
"""

import csv
import json
import time
from argparse import ArgumentParser
from collections import defaultdict
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

import numpy as np

import patrolcube
from benchmarks.week import true_service, with_service
from patrolcube import Demand, Priority, Problem, Project, Service
from patrolcube.solver.arrays import Floats
from patrolcube.solver.editing.tours import with_hourly_rates
from patrolcube.solver.hours import WEEK_HOURS, HourlyRates
from patrolcube.solver.search.warm_up import one_street
from patrolcube.solver.staffing.rules import StaffingRules
from patrolcube.solver.staffing.study import Staffing, staff
from patrolcube.solver.station import Station
from patrolcube.solver.week.calls import WeekCalls
from patrolcube.solver.week.figures import week_of

MEAN_PER_HOUR, ON_SCENE_MIN, WAIT_MIN, TOUR_HOURS = 6, 40, 10, 8
UNSEEN_CALLS, UNSEEN_RUNS = 3_000_000, 3


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--only", nargs="+", help="towns, `san-antonio-whole` or `station`")
    options = parser.parse_args()
    profiles = read_profiles(options.folder / "profiles.csv")
    cases = {town: rates * MEAN_PER_HOUR / rates.mean() for town, rates in profiles.items()}
    cases["san-antonio-whole"] = profiles["san-antonio"]
    staff(desk(cases["berkeley"]), StaffingRules(), effort=0.001)  # compiles
    for name in options.only or [*cases, "station"]:
        if name == "station":
            quickest(options.folder, profiles["berkeley"])
        else:
            least(name, cases[name])


def read_profiles(path: Path) -> dict[str, Floats]:
    rates = defaultdict(list)
    with path.open(newline="") as file:
        for row in csv.DictReader(file):
            rates[row["town"]].append(float(row["calls_per_hour"]))
    return {town: np.array(values) for town, values in rates.items()}


def desk(per_hour: Floats) -> Station:
    """All calls come from one corner, so nobody travels."""
    service = Service(calls_wait=True, priorities=(Priority("", 1, target_min=WAIT_MIN),))
    demand = Demand(np.array([1.0, 0]))
    problem = Problem(one_street(), demand, on_scene_min=ON_SCENE_MIN, service=service)
    return with_hourly_rates(Project("Desk", problem), HourlyRates(per_hour)).station


def timed(station: Station, rules: StaffingRules) -> tuple[Staffing, str]:
    began, processor, answers_s = time.monotonic(), time.process_time(), []
    found = staff(station, rules, on_progress=lambda *_: answers_s.append(time.monotonic() - began))
    return found, (
        f"first answer {answers_s[0]:.1f} s, finished {time.monotonic() - began:.0f} s, "
        f"processor {time.process_time() - processor:.0f} s"
    )


def least(name: str, per_hour: Floats) -> None:
    station = desk(per_hour)
    found, times = timed(station, StaffingRules(tour_hours=(TOUR_HOURS,), starts=24))
    unseen = (WeekCalls(station, count=UNSEEN_CALLS, seed=100 + run) for run in range(UNSEEN_RUNS))
    worst = np.nanmin(np.mean([week_of(c, found.tours).in_time_by_hour() for c in unseen], axis=0))
    line = f"{name}: {found.unit_hours:.0f} unit-hours, worst hour {worst:.1%}; {times}"
    if find_spec("pyworkforce"):
        theirs = by_pyworkforce(per_hour)
        line += f"; pyworkforce {theirs}, saved {1 - found.unit_hours / theirs:.1%}"
    print(line, flush=True)


def by_pyworkforce(per_hour: Floats) -> int:
    """Erlang C for each hour, then a cover of the week as one day of 168 periods."""
    from pyworkforce.queuing import ErlangC  # type: ignore[import-not-found]
    from pyworkforce.scheduling import MinRequiredResources  # type: ignore[import-not-found]

    queues = (ErlangC(max(rate, 1e-6), ON_SCENE_MIN, WAIT_MIN, 60) for rate in per_hour)
    needed = [queue.required_positions(0.9)["positions"] for queue in queues]
    hours = np.arange(WEEK_HOURS)
    tours = {
        str(start): ((hours - start) % WEEK_HOURS < TOUR_HOURS).astype(int).tolist()
        for start in hours
    }
    cover = MinRequiredResources(1, WEEK_HOURS, tours, [needed], 1000, 1000, max_search_time=20.0)
    return TOUR_HOURS * sum(each["resources"] for each in cover.solve()["resources_shifts"])


def quickest(folder: Path, profile: Floats) -> None:
    """Fitted to the log alone. The proposal is then run under the station's true settings."""
    project = patrolcube.load_calls(patrolcube.load(folder), folder / "log.csv")
    duties = patrolcube.read_duties(folder / "today.csv", project)
    station = patrolcube.fit(project, duties=duties).project.station
    hours = sum(tour.unit_hours for tour in duties)
    found, times = timed(station, StaffingRules(unit_hours=hours, starts=6))
    true = json.loads((folder / "truth.json").read_text())["station"]
    rates = HourlyRates(profile * true["per_hour"] / profile.mean())
    periods = tuple(replace(period, calls_per_hour=None) for period in station.periods)
    truth = with_service(station, true_service(true), hourly_rates=rates, periods=periods)
    real = week_of(WeekCalls(truth, seed=100), found.tours).responses[0].mean_min
    foretold = found.week.responses[0].mean_min
    print(f"station: urgent mean foretold {foretold:.2f} min, true {real:.2f}; {times}")


if __name__ == "__main__":
    main()
