"""How the files that can be read are usually named. Readers go by content wherever they can."""

from pathlib import Path

from patrolcube.wording.spelling import plain_words

PROJECT_ENDING = ".patrol"
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
GIS_ENDINGS = (".shp", ".zip", ".geojson", ".json", ".gpkg", ".kml", ".kmz")
BACKDROP_ENDINGS = (".osm", ".pbf", ".gz", ".bz2", *GIS_ENDINGS)
SHAPEFILE_COMPANIONS = (".shx", ".dbf", ".prj", ".cpg")
SHAPEFILE_ENDINGS = (".shp", *SHAPEFILE_COMPANIONS)
STREET_ENDINGS = (".osm", ".pbf", ".gz", ".bz2", ".xml", ".graphml", ".csv", ".tsv", *GIS_ENDINGS)


_LAST_WORDS = {
    "nodes": ("nodes", "node"),
    "edges": ("edges", "edge", "links", "link"),
    "geometry": ("geometry",),
    "config": ("config",),
}


def street_table_role(path: Path) -> str | None:
    """A file's part in a folder of node and edge tables, if any: Lima_links.csv gives "edges"."""
    if path.suffix.lower() not in TABLE_ENDINGS:
        return None
    last_word = plain_words(path.stem).rpartition(" ")[2]
    return next((role for role, words in _LAST_WORDS.items() if last_word in words), None)
