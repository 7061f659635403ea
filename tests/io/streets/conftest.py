import numpy as np
import pytest
from scipy.sparse.csgraph import csgraph_from_dense, dijkstra

# One degree at the equator, on the WGS 84 ellipsoid.
METRES_PER_DEGREE_EAST = 111_319.49
METRES_PER_DEGREE_NORTH = 110_574.28


@pytest.fixture
def osm_file(tmp_path):
    """Write nodes {id: (metres east, metres north)} and ways (node ids, tags) as OSM XML."""

    def write(nodes, ways, *, ways_first=False):
        node_xml = "".join(
            f'<node id="{node}" lon="{x / METRES_PER_DEGREE_EAST:.7f}" '
            f'lat="{y / METRES_PER_DEGREE_NORTH:.7f}"/>'
            for node, (x, y) in nodes.items()
        )
        way_xml = "".join(
            f'<way id="{number}">'
            + "".join(f'<nd ref="{node}"/>' for node in route)
            + "".join(
                f'<tag k="{key}" v="{value}"/>'
                for key, value in ({"highway": "residential"} | tags).items()
            )
            + "</way>"
            for number, (route, tags) in enumerate(ways, 1)
        )
        body = way_xml + node_xml if ways_first else node_xml + way_xml
        path = tmp_path / "são-joão.osm"
        path.write_text(f'<?xml version="1.0"?>\n<osm version="0.6">{body}</osm>', "utf-8")
        return path

    return write


@pytest.fixture(scope="session")
def metres():
    """The shortest route between two corners, named by their ids."""

    def measure(network, start, end, *, on_foot=False):
        segments = network.segments
        links = np.full((len(network.node_xy),) * 2, np.inf)
        for s in np.flatnonzero(segments.drivable | on_foot):
            a, b = segments.ends[s]
            links[a, b] = min(links[a, b], segments.length_m[s])
            if on_foot or not segments.one_way[s]:
                links[b, a] = min(links[b, a], segments.length_m[s])
        start, end = (network.corner_ids.index(str(corner)) for corner in (start, end))
        return dijkstra(csgraph_from_dense(links, null_value=np.inf), indices=start)[end]

    return measure
