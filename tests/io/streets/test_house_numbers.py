from dataclasses import replace

import numpy as np
import pytest

from patrolcube import InputError
from patrolcube.io.loading import load
from patrolcube.io.network_check import check_network
from patrolcube.io.project_file import read_project, write_project
from patrolcube.io.projection import to_lon_lat, to_plane
from tests.io.streets.drawn import ORIGIN, UTM, write

BLOCKS = [[(0, 0), (200, 0)], [(200, 0), (400, 0)], [(200, 0), (200, 300)]]
NAMES = ["Elm St", "Elm St", "Oak St"]


def ranged_town(tmp_path, headings):
    ranges = [[101, 201, 99999], [199, 299, 99999], [100, 0, 2], [198, 0, 40]]
    columns = dict(zip(headings.split(), ranges, strict=True))
    return load(write(tmp_path / "s.gpkg", BLOCKS, name=NAMES, **columns))


@pytest.mark.parametrize(
    "headings",
    ["LFROMADD LTOADD RFROMADD RTOADD", "LeftFromAd LeftToAddr RightFromA RightToAdd",
     "FRADDL TOADDL FRADDR TOADDR", "lf_fadd lf_toadd rt_fadd rt_toadd",
     "LO_NUM_L HI_NUM_L LO_NUM_R HI_NUM_R", "alt_izqini alt_izqfin alt_derini alt_derfin",
     "inicio_impar fim_impar inicio_par fim_par"],
)  # fmt: skip
def test_each_side_of_a_block_gives_its_ends_and_its_middle(tmp_path, headings):
    network = ranged_town(tmp_path, headings).problem.network
    houses = network.house_numbers
    xy = (to_plane(houses.xy.astype(float), network.crs, UTM) - ORIGIN).round().tolist()
    found = {
        (houses.streets[s], n): p for s, n, p in zip(houses.street, houses.number, xy, strict=True)
    }
    assert len(found) == 12
    assert [found["Elm St", n] for n in (101, 149, 198)] == [[0, 0], [100, 0], [200, 0]]
    assert found["Oak St", 20] == [200, 150]


def test_the_ids_of_junctions_are_no_house_numbers(tmp_path):
    path = write(tmp_path / "s.gpkg", BLOCKS, name=NAMES, F_JNCT=[11, 13, 13], T_JNCT=[13, 15, 17])
    assert load(path).problem.network.house_numbers is None


def test_osm_gives_points_buildings_and_interpolations(tmp_path):
    def tags(**address):
        return "".join(f'<tag k="addr:{key}" v="{value}"/>' for key, value in address.items())

    def way(nodes, body):
        return f'<way id="{nodes[0]}">{"".join(f"<nd ref={str(n)!r}/>" for n in nodes)}{body}</way>'

    east = {1: 0, 2: 9, 3: 1, 4: 2, 5: 3, 6: 4, 7: 5, 8: 7}
    on_nodes = {3: tags(street="Elm", housenumber="12B"), 7: tags(housenumber=50)}
    on_nodes[8] = tags(housenumber=70)
    nodes = (
        f'<node id="{n}" lon="0.00{x}" lat="0">{on_nodes.get(n, "")}</node>'
        for n, x in east.items()
    )
    ways = (
        way([1, 2], '<tag k="highway" v="residential"/>'),
        way([4, 5, 6, 5, 4], tags(street="Elm", housenumber="30-34")),
        way([7, 8], tags(street="Elm", interpolation="even")),
    )
    (tmp_path / "t.osm").write_text(f'<osm version="0.6">{"".join((*nodes, *ways))}</osm>')
    network = load(tmp_path / "t.osm").problem.network
    houses = network.house_numbers
    assert houses.streets == ("Elm",)
    assert houses.number.tolist() == [12, 30, 50, 60, 70]
    lon = to_lon_lat(houses.xy.astype(float), network.crs)[:, 0]
    assert lon * 1000 == pytest.approx([1, 3, 5, 6, 7], abs=1e-3)


def test_house_numbers_are_saved_and_checked(tmp_path):
    project = ranged_town(tmp_path, "L_From L_To R_From R_To")
    write_project(project, tmp_path / "t.patrol")
    network = read_project(tmp_path / "t.patrol").problem.network
    houses = network.house_numbers
    assert houses.number.tolist() == project.problem.network.house_numbers.number.tolist()
    for fault in ({"streets": ()}, {"number": houses.number[1:]}, {"xy": houses.xy * np.nan}):
        with pytest.raises(InputError, match="house number"):
            check_network(replace(network, house_numbers=replace(houses, **fault)))
