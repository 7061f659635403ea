import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st

from patrolcube.io.projection import to_local_plane, to_lon_lat


@given(st.sampled_from([179.99, -180.0]) | st.floats(-180, 180), st.floats(-75, 75))
def test_a_towns_distances_are_true_anywhere_on_earth(lon, lat):
    geod = pyproj.Geod(ellps="WGS84")
    start = geod.fwd(lon, lat, 10, 15_000)[:2]
    lon_lat = np.array([(lon, lat), start, geod.fwd(*start, 100, 20_000)[:2]])
    xy, plane = to_local_plane(lon_lat)
    assert np.hypot(*(xy[2] - xy[1])) == pytest.approx(20_000, abs=0.5)
    assert np.abs(xy).max() < 40_000
    assert to_lon_lat(xy[2], plane)[0] == pytest.approx(lon_lat[2], abs=1e-7)
