"""The speed of the week's simulation: beside Ciw, after a tour is moved, and as it grows.

    python -m benchmarks.week FOLDER

FOLDER holds node and edge tables, `log.csv`, `today.csv` and `truth.json`. Times are processor
times, each the best of a few runs. The peer is the `ciw` package, which has no travel.
"""

import json
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

import numpy as np

import patrolcube
from patrolcube import Priority, Service, Unit
from patrolcube.io.duty_table import read_duties
from patrolcube.solver.demand import Demand, DemandSource
from patrolcube.solver.hours import DAY_MIN, WEEK_HOURS, WEEK_MIN, HourlyRates, Hours
from patrolcube.solver.shift import Period, Tour
from patrolcube.solver.station import Station
from patrolcube.solver.week.calls import WeekCalls
from patrolcube.solver.week.figures import week_of
from patrolcube.solver.week.rates import week_rates

CALLS, CALLS_FOR_A_FIRST_FIGURE, CIW_WEEKS = 1_000_000, 60_000, 60
ON_SCENE_MIN = 30
UNITS_BY_TOUR = {"0-8": 4, "8-16": 6, "16-24": 6}
"""For the race with Ciw. They are few enough for calls to queue."""


def main(folder: Path) -> None:
    project = patrolcube.load_calls(patrolcube.load(folder), folder / "log.csv")
    tours, rates = read_duties(folder / "today.csv", project), week_rates(project.station).per_hour
    true = json.loads((folder / "truth.json").read_text())["station"]
    full = with_service(project.station, true_service(true), hourly_rates=HourlyRates(rates))
    plain = with_service(full, Service(calls_wait=True))
    for name, station in (("one unit a call", plain), ("every rule", full)):
        report_speed(name, WeekCalls(station, count=CALLS), tours)
    race_ciw(plain)
    move_a_tour(full, tours)
    grow(full, tours)


def true_service(true: dict) -> Service:
    kinds = tuple(
        Priority(
            kind["name"],
            kind["share"],
            units_per_call=kind["needs"],
            handling_min=kind["handling"],
            start_min=kind["start"],
            speed=kind["speed"],
            on_scene_min=kind["scene"],
            backup_on_scene_min=kind["backup_scene"],
        )
        for kind in true["priorities"]
    )
    return Service(
        calls_wait=True,
        priorities=kinds,
        scatter=true["scatter"],
        other_duties=true["duty_share"],
        other_duty_min=true["duty_min"],
    )


def with_service(station: Station, service: Service, **changes: object) -> Station:
    base = replace(station.base, service=service, on_scene_min=ON_SCENE_MIN)
    return station.edited(base=base, **changes)


def seconds(work: Callable[[], object], runs: int = 3) -> float:
    times = []
    for _ in range(runs):
        began = time.process_time()
        work()
        times.append(time.process_time() - began)
    return min(times)


def report_speed(name: str, calls: WeekCalls, tours: Sequence[Tour]) -> float:
    """Calls a second, from drawing them to the week's figures."""
    count = len(calls.called_min)
    draw_s = seconds(lambda: WeekCalls(calls.station, count=CALLS))
    serve_s, tally_s = seconds(lambda: calls.run(tours)), seconds(lambda: week_of(calls, tours))
    print(
        f"{name}: millions of calls a second: served {count / serve_s / 1e6:.2f}, "
        f"served and tallied {count / tally_s / 1e6:.2f}, "
        f"drawn too {count / (draw_s + tally_s) / 1e6:.2f}"
    )
    return count / (draw_s + tally_s)


def race_ciw(station: Station) -> None:
    """All calls and units are at one corner. In both, a tour's units finish their jobs in hand."""
    if not find_spec("ciw"):
        print("Install ciw to compare with it.")
        return
    here = DemandSource(given=Demand(1.0 * (np.arange(station.base.network.corner_count) == 0)))
    station = station.edited(periods=(Period(demand=here, calls_per_hour=None),))
    tours = [
        Tour(hours, Hours.parse(hours), plan=tuple(Unit(f"U{n}", "car", 0) for n in range(units)))
        for hours, units in UNITS_BY_TOUR.items()
    ]
    calls = WeekCalls(station, count=CALLS)
    ours, week = report_speed("no travel", calls, tours), week_of(calls, tours)
    began = time.process_time()
    waits_min = ciw_waits(station, tours)
    theirs = len(waits_min) / (time.process_time() - began)
    print(f"Ciw: {theirs:,.0f} calls a second, so {ours / theirs:.0f} times as many here")
    print(f"  mean wait {week.mean_response_min:.2f} min; Ciw's {np.mean(waits_min):.2f}")


def ciw_waits(station: Station, tours: Sequence[Tour]) -> list[float]:
    """Without pre-emption Ciw brings fresh servers at each entry, so an entry is a whole tour."""
    import ciw  # type: ignore[import-not-found, import-untyped, unused-ignore]

    ciw.seed(0)
    end_min, per_min = CIW_WEEKS * WEEK_MIN, (week_rates(station).per_hour / 60).tolist()
    hour_ends_min = [60.0 * (hour + 1) for hour in range(WEEK_HOURS)]
    schedule = ciw.Schedule([len(t.plan) for t in tours], [t.hours.end_min for t in tours])
    network = ciw.create_network(
        arrival_distributions=[ciw.dists.PoissonIntervals(per_min, hour_ends_min, end_min)],
        service_distributions=[ciw.dists.Exponential(1 / ON_SCENE_MIN)],
        number_of_servers=[schedule],
    )
    simulation = ciw.Simulation(network)
    simulation.simulate_until_max_time(end_min)
    return [record.waiting_time for record in simulation.get_all_records()]


def move_a_tour(station: Station, tours: Sequence[Tour]) -> None:
    calls, (first, *rest) = WeekCalls(station, count=CALLS_FOR_A_FIRST_FIGURE), tours
    start_min, end_min = (
        (at - 30) % DAY_MIN for at in (first.hours.start_min, first.hours.end_min)
    )
    moved = [replace(first, hours=Hours(start_min, end_min, first.hours.days)), *rest]
    print(f"a first figure after moving a tour: {seconds(lambda: week_of(calls, moved)):.3f} s")


def grow(station: Station, tours: Sequence[Tour]) -> None:
    """Ten times the calls; ten times the units; and both, as in a town ten times as busy."""
    rng, corners = np.random.default_rng(0), station.base.network.corner_count
    tenfold = [
        replace(t, plan=tuple(Unit(f"U{n}", "car", c) for n, c in enumerate(posts.tolist())))
        for t in tours
        for posts in [rng.integers(corners, size=10 * len(t.plan))]
    ]
    busier = station.edited(hourly_rates=HourlyRates(10 * week_rates(station).per_hour))

    def cost(station: Station, tours: Sequence[Tour], count: int) -> float:
        return seconds(lambda: week_of(WeekCalls(station, count=count), tours))

    count = CALLS // 10
    base_s = cost(station, tours, count)
    print(f"ten times the calls: {cost(station, tours, CALLS) / base_s:.1f} times the time")
    print(f"ten times the units: {cost(station, tenfold, count) / base_s:.1f}")
    print(f"both at once: {cost(busier, tenfold, CALLS) / base_s:.1f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
