"""Made-up calls in a small town, and ways to write and read them."""

import csv
from dataclasses import replace
from datetime import datetime, timedelta
from random import Random
from typing import NamedTuple

from patrolcube.io.calls.importer import import_calls
from patrolcube.io.calls.reading.source import open_calls
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.call_options import CallOptions
from tests.towns import grid, problem_on

PLANE = "+proj=aeqd +lat_0=43.65 +lon_0=-79.38 +datum=WGS84 +units=m"  # Toronto
TOWN = problem_on(replace(grid(3, 3), crs=PLANE))
LON_LAT = to_lon_lat(TOWN.network.corner_xy, PLANE).round(6).tolist()


class Visit(NamedTuple):
    unit: str
    dispatch: datetime
    arrival: datetime
    clear: datetime


class Call(NamedTuple):
    number: int
    received: datetime
    corner: int
    visits: list[Visit]
    """The first to arrive comes last."""

    @property
    def on_scene_min(self):
        return (self.visits[-1].clear - self.visits[-1].arrival).seconds / 60


def made_calls(seed=0, count=30, most_units=1, start=datetime(2025, 1, 28)):
    random, calls, received = Random(seed), [], start
    for number in range(1001, 1001 + count):
        received += timedelta(minutes=random.randint(20, 600))
        visits, arrival = [], received + timedelta(minutes=4)
        for unit in random.sample(["A1", "A2", "B7", "K9"], random.randint(1, most_units)):
            arrival += timedelta(minutes=random.randint(1, 6))
            clear = arrival + timedelta(minutes=random.randint(8, 90))
            visits.insert(0, Visit(unit, received + timedelta(minutes=2), arrival, clear))
        calls.append(Call(number, received, random.randrange(9), visits))
    return calls


def write(path, headings, rows):
    """Each row begins with a corner, which is written as its coordinates."""
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(
            [["lon", "lat", *headings], *([*LON_LAT[corner], *cells] for corner, *cells in rows)]
        )
    return path


def read(paths, town=TOWN, **options):
    return import_calls(open_calls(paths), town, CallOptions(**options))


def moments(log):
    return log.time_s.astype("datetime64[s]").tolist()


def said(found):
    return " ".join(found.warnings)
