"""Make the sample town, Coquimbo in Chile, from the data in the AequilibraE 1.7.2 wheel.

    pip download --no-deps aequilibrae==1.7.2
    python packaging/make_sample.py aequilibrae-1.7.2-*.whl

The streets are © OpenStreetMap contributors (ODbL). The population by zone is that of the example
model which ships with AequilibraE (© AequilibraE Developers). The calls, the tours, today's posts
and their adoption are made up.
"""

import argparse
import sqlite3
import struct
import tempfile
import zipfile
from contextlib import closing
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import shapely
from made_up_calls import (
    Calls,
    Spell,
    at_station_houses,
    make_up_log,
    meal_breaks,
    posts_among_homes,
    with_hot_spots,
)

from patrolcube.io.project_file import write_project
from patrolcube.io.projection import to_local_plane, to_lon_lat
from patrolcube.io.streets import osm_tags
from patrolcube.io.streets.build import build_network
from patrolcube.io.streets.lines import OSM_CREDIT, Line, Lines
from patrolcube.solver.analysis.briefs import seldom_first_due
from patrolcube.solver.analysis.comparison import with_plans_as_today
from patrolcube.solver.arrays import Floats
from patrolcube.solver.demand import Demand, DemandOrigin, DemandSource
from patrolcube.solver.editing.shifts import each_shift, usual_shifts, with_suggestions
from patrolcube.solver.evaluation import Method
from patrolcube.solver.fit.fit import fit
from patrolcube.solver.from_calls.merging import merged
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.evaluator import approximate
from patrolcube.solver.queueing.methods import CHECKED, evaluate
from patrolcube.solver.review.adoption import adopt
from patrolcube.solver.shift import Period, Tour
from patrolcube.solver.solve import solve
from patrolcube.solver.town.built_up import find_built_up
from patrolcube.solver.town.network import Network
from patrolcube.solver.units import TOWN_UNIT_TYPES, Plan, Unit, within_roster

SAMPLE = Path(__file__).parents[1] / "patrolcube" / "resources" / "coquimbo.patrol"
CREDIT = f"Streets {OSM_CREDIT}. Population from AequilibraE’s Coquimbo model."
ROSTER = {"foot": 3, "motorcycle": 4, "car": 6}
ROSTERS = (ROSTER, ROSTER, {**ROSTER, "foot": 1})
CALLS_PER_HOUR = (6.915, 7.92, 4.27)
"""These two are by shift."""
BRIEFING_MIN = 10.0
ADOPTED, WEEKS_BEFORE, WEEKS_AFTER = date(2025, 3, 24), 3, 4
STATION_HOUSES = 2
"""Where the vehicles waited until the adoption."""
SLOWER_TRIPS = 1.18
"""Since then, as with roadworks. The review has this to find."""
POSTS_TRIED = 150
SMOOTHING_M = 150.0
"""Fixed, so that opening the sample does not have to choose it."""
TOWN = shapely.Polygon(
    [
        (-71.37, -29.93),
        (-71.33, -29.93),
        (-71.287, -29.951),
        (-71.287, -29.985),
        (-71.33, -30.04),
        (-71.37, -30.04),
    ]
)
"""Coquimbo proper, in longitude and latitude: without La Serena and the country roads."""


def main() -> None:
    parser = argparse.ArgumentParser(description="Make the sample town.")
    parser.add_argument("wheel", type=Path, help="the wheel of aequilibrae 1.7.2")
    with tempfile.TemporaryDirectory() as folder:
        path = unpack_database(parser.parse_args().wheel, folder)
        with closing(sqlite3.connect(path)) as database:
            lines = read_streets(database)
            network = build_network(lines).network
            demand = spread_population(database, network)
    problem = Problem(network, demand, built_up=find_built_up(network), unit_types=TOWN_UNIT_TYPES)
    project = with_made_up_work(Project("Coquimbo", problem))
    write_project(with_suggestions(project, each_shift(project, best_plan)), SAMPLE)
    print(f"{network.corner_count} corners, {demand.weights.sum():.0f} people: {SAMPLE}")


def with_made_up_work(town: Project) -> Project:
    """Three tours, and a log that runs from before today's posts were adopted until weeks after.

    The ways of working stay plain, and so exact. Only the forecast rests on a fit.
    """
    rng, problem = np.random.default_rng(0), town.problem
    today = posts_among_homes(problem, ROSTER, rng)
    earlier = at_station_houses(today, posts_among_homes(problem, {"car": STATION_HOUSES}, rng))
    calls = [Calls(per_hour, with_hot_spots(problem, rng)) for per_hour in CALLS_PER_HOUR]
    before = Spell(ADOPTED - timedelta(weeks=WEEKS_BEFORE), WEEKS_BEFORE, tours_at(earlier))
    after = Spell(ADOPTED, WEEKS_AFTER, tours_at(today), SLOWER_TRIPS)
    first_log, next_log = (make_up_log(problem, spell, calls, rng) for spell in (before, after))

    demand = DemandSource(from_log=True, given=problem.demand)
    periods = tuple(
        Period(t.name, t.hours, demand=demand, calls_per_hour=None) for t in after.tours
    )
    station = town.edited(periods=periods, tours=after.tours, smoothing=Smoothing(SMOOTHING_M))
    fitted = fit(station.edited(calls=first_log), duties=before.tours).project
    return with_plans_as_today(station).edited(
        calls=replace(merged(first_log, next_log)[0], made_up=True),
        record=adopt(fitted, ADOPTED, duties=after.tours).project.station.record,
    )


def tours_at(posts: Plan) -> tuple[Tour, ...]:
    tours = []
    for (name, hours), roster in zip(usual_shifts().items(), ROSTERS, strict=True):
        plan = within_roster(roster, posts)
        tour = Tour(name, hours, roster=roster, plan=plan, briefing_min=BRIEFING_MIN)
        tours.append(replace(tour, breaks=meal_breaks(plan)))
    return tuple(tours)


def best_plan(shift: Project) -> Plan:
    """The search's, but with calls of its own for every unit, so that the window flags none."""
    problem = shift.problem
    plan = solve(problem, shift.roster, method=CHECKED).plan
    for unit in seldom_first_due(problem, plan):
        plan = with_calls_for(unit, problem, plan)
    if not all(evaluate(problem, plan, method=by).feasible for by in (Method.JARVIS, CHECKED)):
        raise SystemExit(f"{shift.shift.name} must meet the targets. Enlarge its roster.")
    return plan


def with_calls_for(unit: Unit, problem: Problem, plan: Plan) -> Plan:
    """With this unit at the best of the busiest posts from which it is often first due."""
    flagged = len(seldom_first_due(problem, plan))
    busiest = np.argsort(-problem.shares * problem.posts_for(unit.type))[:POSTS_TRIED].tolist()
    moved = (tuple(replace(u, corner=post) if u == unit else u for u in plan) for post in busiest)
    better = (each for each in moved if len(seldom_first_due(problem, each)) < flagged)
    return min(better, key=lambda each: approximate(problem, each).mean_travel_min, default=plan)


def unpack_database(wheel: Path, folder: str) -> str:
    with (
        zipfile.ZipFile(wheel) as outer,
        zipfile.ZipFile(outer.open("aequilibrae/reference_files/coquimbo.zip")) as inner,
    ):
        return inner.extract("project_database.sqlite", folder)


def read_streets(database: sqlite3.Connection) -> Lines:
    """The links inside the town. Centroid connectors have no road class, and so drop out."""
    point_of_id: dict[str, int] = {}
    lon_lat: list[Floats] = []
    lines = []
    query = "SELECT link_id, a_node, b_node, direction, link_type, name, geometry FROM links"
    for link, start, end, direction, link_type, name, blob in database.execute(query):
        road_class = osm_tags.road_class({"highway": link_type})
        shape = shapely.get_coordinates(read_geometry(blob))
        if road_class is None or not shapely.contains_xy(TOWN, shape).all():
            continue
        ids = [str(start), *(f"{link}-{bend}" for bend in range(1, len(shape) - 1)), str(end)]
        for point_id, place in zip(ids, shape, strict=True):
            if point_id not in point_of_id:
                point_of_id[point_id] = len(lon_lat)
                lon_lat.append(place)
        points = [point_of_id[point_id] for point_id in ids][:: direction or 1]
        lines.append(Line(points, road_class, bool(direction), (name or "").strip()))
    xy, crs = to_local_plane(np.array(lon_lat))
    return Lines(lines=lines, point_xy=xy, point_ids=list(point_of_id), crs=crs, credit=CREDIT)


def spread_population(database: sqlite3.Connection, network: Network) -> Demand:
    """Share each zone's people evenly among its corners: homes are where corners are dense.

    A zone that the town's edge cuts keeps the share of its junctions that lie inside.
    """
    nodes = database.execute("SELECT geometry FROM nodes WHERE NOT is_centroid")
    node_lon_lat = shapely.get_coordinates([read_geometry(blob) for (blob,) in nodes])
    in_town = shapely.contains_xy(TOWN, node_lon_lat)
    assert network.crs is not None
    corner_lon_lat = to_lon_lat(network.corner_xy, network.crs)
    people = np.zeros(network.corner_count)
    for population, blob in database.execute("SELECT population, geometry FROM zones"):
        zone = read_geometry(blob)
        corners = shapely.contains_xy(zone, corner_lon_lat)
        if corners.any():
            share_in_town = in_town[shapely.contains_xy(zone, node_lon_lat)].mean()
            people[corners] += population * share_in_town / corners.sum()
    return Demand(people, DemandOrigin.POPULATION)


def read_geometry(blob: bytes) -> shapely.Geometry:
    """A little-endian SpatiaLite blob is WKB behind a 39-byte header, but for two kinds of mark."""
    wkb = bytearray(b"\x01" + blob[39:-1])
    kind, count = struct.unpack_from("<II", wkb, 1)
    if kind == shapely.GeometryType.MULTIPOLYGON:
        offset = 9
        for _ in range(count):
            wkb[offset] = 1  # SpatiaLite marks a member where WKB gives its byte order
            (rings,) = struct.unpack_from("<I", wkb, offset + 5)
            offset += 9
            for _ in range(rings):
                offset += 4 + 16 * struct.unpack_from("<I", wkb, offset)[0]
    return shapely.from_wkb(bytes(wkb))


if __name__ == "__main__":
    main()
