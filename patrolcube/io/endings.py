"""How the files that can be read are usually named. Readers go by content wherever they can."""

PROJECT_ENDING = ".patrol"
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
GIS_ENDINGS = (".shp", ".zip", ".geojson", ".json", ".gpkg", ".kml", ".kmz")
SHAPEFILE_COMPANIONS = (".shx", ".dbf", ".prj", ".cpg")
STREET_ENDINGS = (".osm", ".pbf", ".gz", ".bz2", ".xml", ".graphml", ".csv", ".tsv", *GIS_ENDINGS)
