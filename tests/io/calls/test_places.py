from dataclasses import replace

import numpy as np
import pyproj
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patrolcube.io.calls.importer import import_calls
from patrolcube.io.calls.places.coordinates import read_coordinate
from patrolcube.io.calls.places.place_columns import guess_place_columns
from patrolcube.io.calls.places.placing import PlaceReader
from patrolcube.io.calls.reading.source import open_calls
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.town.network import Repairs, RoadClass
from tests.towns import grid, network_of, problem_on


def town_at(lon, lat):
    plane = f"+proj=aeqd +lat_0={lat} +lon_0={lon} +datum=WGS84 +units=m"
    return replace(grid(5, 5, block_m=300, jitter=0.2), crs=plane)


FORMIGA, COLUMBUS = town_at(-45.43, -20.46), town_at(-83, 40)
CORNERS = list(range(25))


def degrees_of(town):
    return to_lon_lat(town.corner_xy, town.crs).T.tolist()


def place(columns, town, roles=None):
    reader = PlaceReader(roles or guess_place_columns(columns, town), town)
    for rows in (slice(7), slice(7, None)):
        reader.read({heading: list(map(str, cells[rows])) for heading, cells in columns.items()})
    return reader.finish(None, 500)


def texts(**columns):
    return {heading: list(map(str, cells)) for heading, cells in columns.items()}


def sexagesimal(template):
    def spell(degrees, letters):
        minutes, seconds = divmod(round(abs(degrees) * 3600, 1), 60)
        d, m = divmod(int(minutes), 60)
        return template.format(d=d, m=m, s=seconds, mm=m + seconds / 60, h=letters[degrees < 0])

    return spell


SPELLINGS = [
    lambda degrees, _: f"{degrees:.5f}".replace(".", ","),
    lambda degrees, letters: f"{abs(degrees):.5f} {letters[degrees < 0]}",
    lambda degrees, letters: f"{letters[degrees < 0]}{abs(degrees):.5f}°".replace("W", "O"),
    lambda degrees, _: f"{abs(degrees):.5f}",
    lambda degrees, _: f"{degrees * 1e6:.0f}",
    lambda degrees, _: f"{degrees * 1e6:,.0f}".replace(",", "."),
    lambda degrees, _: str(round(degrees, 5)).replace(".", ""),
    sexagesimal("{d}°{m}'{s:.1f}\"{h}"),
    sexagesimal("{h} {d} {m} {s:.1f}"),
    sexagesimal("{d}º {mm:.3f}' {h}"),
    sexagesimal("{d}{m:02}{s:04.1f}"),
    sexagesimal("{d}{mm:06.3f}{h}"),
]


@settings(max_examples=10)
@given(
    st.sampled_from([FORMIGA, town_at(-122.27, 37.87), town_at(151.2, -33.87)]),
    st.sampled_from(SPELLINGS),
    st.permutations(range(4)),
    st.sampled_from(["", "NULL", "0", "-1", "999"]),
)
def test_a_log_is_placed_alike_in_any_notation_under_any_headings(
    tmp_path_factory, town, spell, order, placeholder
):
    rows = [("a", "b", "c", "d"), ("1", "7", placeholder, placeholder)]
    for corner, (lon, lat) in enumerate(zip(*degrees_of(town), strict=True)):
        rows.append((str(corner + 2), "7", spell(lon, "EW"), spell(lat, "NS")))
    path = tmp_path_factory.getbasetemp() / "notation.csv"
    path.write_text("\n".join(";".join(row[i] for i in order) for row in rows), encoding="utf-8")
    assert import_calls(open_calls(path), problem_on(town)).log.corner.tolist() == [-1, *CORNERS]


@pytest.mark.parametrize(
    ("cell", "value"),
    [("20°30'36\"S", -20.51), ("20d30m36s N", 20.51), ("45:30 w", -45.5), ("1 828 420", 1_828_420),
     ("7.736.123,5", 7_736_123.5), ("455120 mE", 455_120), ("-0°30'", -0.5), ("20°75'", np.nan)],
)  # fmt: skip
def test_spellings_of_one_coordinate(cell, value):
    assert read_coordinate(cell) == pytest.approx(value, nan_ok=True)


@pytest.mark.parametrize(
    ("town", "crs", "spell", "named"),
    [
        (COLUMBUS, 3735, "{:.0f}".format, "Ohio South (ftUS), EPSG:3735"),
        (COLUMBUS, 3735, "{:,.0f}".format, "thousands marks"),
        (COLUMBUS, 3735, lambda feet: f"{feet * 100:.0f}", "multiplied by 100"),
        (COLUMBUS, 26717, "{:.1f}".format, "NAD27 / UTM zone 17N"),  # 200 m from NAD83's
        (FORMIGA, 29193, "{:.1f}".format, "SAD69"),  # 65 m from SIRGAS's
        (FORMIGA, 3857, "{:.1f}".format, "Pseudo-Mercator"),
    ],
)
def test_an_undeclared_system_is_found_and_named(town, crs, spell, named):
    x, y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(*degrees_of(town))
    places = place(texts(id=CORNERS, n=map(spell, y), e=map(spell, x)), town)
    assert np.abs(places.xy - town.corner_xy).max() < 15
    assert named in places.notes(np.ones(25, bool))[0]


def test_another_towns_log_is_too_far_in_every_system():
    x, y = pyproj.Transformer.from_crs(4326, 3735, always_xy=True).transform(
        *degrees_of(town_at(-83.3, 39.8))
    )
    assert place(texts(X=x, Y=y), COLUMBUS).skipped["too far"].all()


@pytest.mark.parametrize(
    "cell", ["{1:.5f}, {0:.5f}", '{{"lat": {1:.5f}, "lng": {0:.5f}}}', "{3:.5f} S {2:.5f} W"]
)
def test_a_point_stands_in_for_blank_columns_whatever_its_order(cell):
    lon, lat = degrees_of(FORMIGA)
    points = [cell.format(x, y, -x, -y) for x, y in zip(lon, lat, strict=True)]
    columns = texts(lon=lon[:20] + [""] * 5, lat=lat[:20] + [""] * 5, where=points)
    assert place(columns, FORMIGA).corner.tolist() == CORNERS


def test_the_calls_own_coordinates_are_preferred_to_the_stations():
    lon, lat = degrees_of(FORMIGA)
    columns = texts(base_lon=lon[:1] * 25, base_lat=lat[:1] * 25, p=lat, q=lon)
    assert guess_place_columns(columns, FORMIGA) == {"x": "q", "y": "p"}


def snapped(town, *points):
    x, y = zip(*points, strict=True)
    return place(texts(x=x, y=y), town, {"x": "x", "y": "y"})


def test_a_call_on_an_island_is_counted_apart_but_one_up_a_drive_is_not():
    island, drive = [(900, 0), (900, 200)], [(250, 500), (250, 800)]
    none = np.empty((0, 2, 2))
    town = replace(grid(2, 2), repairs=Repairs(none, none, np.array([island, drive])))
    places = snapped(town, (905, 100), (240, 790), (600, 10))
    assert places.corner.tolist() == [-1, 2, 1]
    assert places.skipped["cut off"].tolist() == [True, False, False]


def test_only_a_call_on_a_motorway_goes_to_its_corner():
    town = network_of(
        [(0, 0), (600, 0), (250, 60)],
        [(0, 1), (0, 2), (2, 1)],
        road_class=[RoadClass.LOCAL, RoadClass.MOTORWAY, RoadClass.MOTORWAY],
    )
    assert snapped(town, (250, 5), (240, 55)).corner.tolist() == [0, 2]
