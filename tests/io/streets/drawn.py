"""Small files of centre lines, in metres from a point in Minas Gerais."""

import numpy as np
import pyogrio
import shapely

UTM, ORIGIN = "EPSG:31983", np.array([500_000, 7_700_000])
LADDER = [[(0, 0), (500, 0), (999, 0)], [(0, 300), (500, 300), (999, 300)], [(500, 0), (500, 300)]]


def write(path, lines, **columns):
    shapes = [shapely.LineString(np.array(line) + ORIGIN) if line else None for line in lines]
    cells = [np.array(values, dtype=object) for values in columns.values()]
    pyogrio.raw.write(
        path,
        shapely.to_wkb(shapes),
        cells,
        list(columns),
        crs=UTM,
        driver="LIBKML" if path.suffix == ".kml" else None,
        geometry_type="LineString",
    )
    return path
