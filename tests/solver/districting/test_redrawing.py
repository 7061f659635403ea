from dataclasses import replace

import pytest
import shapely

from patrolcube.solver.beat_plan import BeatPlan
from patrolcube.solver.districting.redrawing import Redrawing
from patrolcube.solver.districting.zoning import block_zoning, zone_label
from patrolcube.solver.town.areas import Area
from patrolcube.wording.of_steps import land_name
from tests.towns import grid, problem_on

TOWN = problem_on(grid(6, 6))
BLOCKS = block_zoning(TOWN)


def redrawn(*points):
    """The blocks at these points, in metres, pass from beat 1 to beat 2."""
    moved = [any(zone.shape.contains(shapely.Point(p)) for p in points) for zone in BLOCKS.zones]
    today = BeatPlan(BLOCKS, ("1", "2"), (1, *[0] * (len(moved) - 1)))
    beats = replace(today, beat_of_zone=(1, *map(int, moved[1:])))
    return Redrawing(replace(TOWN, beat_plan=beats), today)


def test_a_block_is_named_by_a_crossing_and_a_stations_zone_keeps_its_name():
    north_west = BLOCKS.zones[0]
    corners = TOWN.network.nearest_corners(shapely.get_coordinates(north_west.shape))[0]
    names = {f"Block near {TOWN.network.place(corner)}" for corner in corners}
    assert zone_label(north_west, TOWN.network) in names
    assert zone_label(Area.from_shape(north_west.shape, "Docks"), TOWN.network) == "Docks"


def test_neighbouring_blocks_are_told_together_by_the_streets_around_them():
    redrawing = redrawn((750, 750), (1250, 750))
    [transfer] = redrawing.transfers
    assert set(transfer.streets) == {"Street 1", "Street 2", "Avenue 1", "Avenue 3"}
    assert land_name(redrawing, transfer).startswith("Between Street")
    assert "Block" not in land_name(redrawing, transfer)


@pytest.mark.parametrize("far_m", [1750, 2250])
def test_blocks_apart_are_told_apart(far_m):
    assert [len(each.zones) for each in redrawn((750, 750), (far_m, 750)).transfers] == [1, 1]
