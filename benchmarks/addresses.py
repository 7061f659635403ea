"""Calls placed by their addresses alone, against the coordinates in the same rows."""

import csv
import time
from pathlib import Path
from random import Random

import numpy as np

from benchmarks.instances import DATA
from patrolcube import load
from patrolcube.io.calls.places.addresses import PlacedBy
from patrolcube.io.calls.places.place_columns import guess_place_columns
from patrolcube.io.calls.places.placing import PlaceReader, Places
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.town.network import Network

REACH_M = 500
ROWS_TIMED = 1_000_000
CHUNK_ROWS = 500


def main() -> None:
    print("| log | rows | placed | by number | by crossing | short street | median | 90% within |")
    print("| --- " * 8 + "|")
    folder = DATA / "data" / "berkeley"
    berkeley = load(folder / "Centerlines.zip").problem.network
    compare(folder / "calls.csv", berkeley, "BLKADDR", "Block_Location")
    folder = DATA / "data" / "san-francisco"
    streets = load(folder / "tl_2017_06075_roads.shp").problem.network
    compare(folder / "calls.csv", streets, "intersection_name", "intersection_point")
    speed(berkeley)


def compare(path: Path, network: Network, address: str, point: str) -> None:
    """Rows with a blank address count as not placed."""
    with path.open(newline="", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    found, truth = (place({h: [row[h] for row in rows]}, network) for h in (address, point))
    error_m = np.hypot(*(found.xy - truth.xy)[truth.by == PlacedBy.NOTHING].T)
    median_m, most_m = np.nanquantile(error_m, (0.5, 0.9))
    placed = np.isfinite(found.xy[:, 0])
    ways = (
        placed & (found.by == by)
        for by in (PlacedBy.NUMBER, PlacedBy.CROSSING, PlacedBy.SHORT_STREET)
    )
    shares = " | ".join(f"{chosen.mean():.1%}" for chosen in (placed, *ways))
    blank = sum(not row[address] for row in rows)
    print(
        f"| {path.parent.name} | {len(rows):,} ({blank:,} blank) | {shares} "
        f"| {median_m:.0f} m | {most_m:.0f} m |"
    )


def speed(network: Network) -> None:
    """No two points are alike, and the addresses are spread over the whole town."""
    houses, random = network.house_numbers, Random(0)
    assert houses
    rows = np.random.default_rng(0).integers(len(houses.xy), size=ROWS_TIMED)
    xy = houses.xy[rows] + np.random.default_rng(1).normal(0, 20, (ROWS_TIMED, 2))
    lon, lat = ([f"{d:.7f}" for d in axis] for axis in to_lon_lat(xy, network.crs or "").T.tolist())
    known = zip(houses.number[rows].tolist(), houses.street[rows].tolist(), strict=True)
    addresses = [f"{n + random.randrange(20)} {houses.streets[street]}" for n, street in known]
    for name, columns in {
        "coordinates": {"lon": lon, "lat": lat},
        f"addresses ({len(set(addresses)):,} distinct)": {"address": addresses},
    }.items():
        began = time.process_time()
        place(columns, network)
        print(f"{ROWS_TIMED:,} {name}: {time.process_time() - began:.1f} s of processor time")


def place(columns: dict[str, list[str]], network: Network) -> Places:
    sample = {heading: cells[:1000] for heading, cells in columns.items()}
    reader = PlaceReader(guess_place_columns(sample, network), network)
    for start in range(0, len(next(iter(columns.values()))), CHUNK_ROWS):
        reader.read({h: cells[start : start + CHUNK_ROWS] for h, cells in columns.items()})
    return reader.finish(None, REACH_M)


if __name__ == "__main__":
    main()
