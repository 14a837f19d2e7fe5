"""A data set's boundaries as IBGE's meshes. An earlier one is real, or made by giving new municipalities back."""

import gzip
import io
import json
import zipfile

import numpy as np
import pandas as pd
import shapefile
import shapely
from shapely.affinity import translate

from coorte.dataset.topology import Topology

# Earlier editions lie some 300 m off, so that every overlay has slivers.
SHIFT_DEGREES = 0.002


def topology_of(shapes, key):
    """Unquantized TopoJSON with an arc for each ring."""
    arcs, geometries = [], []
    for code, shape in shapes.items():
        parts = []
        for polygon in shapely.get_parts(shape):
            rings = [shapely.get_coordinates(ring).tolist() for ring in shapely.get_rings(polygon)]
            parts.append([[len(arcs) + n] for n in range(len(rings))])
            arcs += rings
        geometries.append({"type": "MultiPolygon", "arcs": parts, "properties": {key: code}})
    return {
        "type": "Topology",
        "arcs": arcs,
        "objects": {"x": {"type": "GeometryCollection", "geometries": geometries}},
    }


class Meshes:
    def __init__(self, data, real=None):
        self.real = {
            int(path.name[-16:-12]): Topology(gzip.decompress(path.read_bytes()))
            for path in (real.glob("municipalities_*.topojson.gz") if real else ())
        }
        self.text = gzip.decompress((data / "boundaries.topojson.gz").read_bytes())
        self.topology = Topology(self.text)
        self.changes = pd.read_csv(data / "area_changes.csv", dtype=str)

    def latest(self):
        document = json.loads(self.text)
        (layer,) = document["objects"].values()
        for geometry in layer["geometries"]:
            geometry["properties"] = {"codarea": str(geometry["properties"]["municipality_code"])}
        return document | {"objects": {"BRMU": layer}}

    def topojson(self, state, year):
        return topology_of(self.earlier(state, year), "codarea")

    def shapefile(self, state, year):
        members = {suffix: io.BytesIO() for suffix in ("shp", "shx", "dbf")}
        with shapefile.Writer(**members, encoding="latin-1") as writer:
            writer.field("GEOCODIGO" if year == 2000 else "CD_GEOCODM", "C", 20)
            writer.field("NOME", "C", 20)
            for code, shape in self.earlier(state, year).items():
                for polygon in shapely.get_parts(shape):
                    writer.shape(polygon.__geo_interface__)
                    writer.record(code, "São João")
        body = io.BytesIO()
        with zipfile.ZipFile(body, "w") as archive:
            for suffix, member in members.items():
                archive.writestr(f"{state}MU500G.{suffix.upper()}", member.getvalue())
        return body.getvalue()

    def earlier(self, state, year):
        if mesh := self.real.get(year):
            return {code: mesh.shape(code) for code in mesh.polygons if code.startswith(state)}
        shapes = {code: self.topology.shape(code) for code in self.topology.polygons if code.startswith(state)}
        later = self.changes[(self.changes.first_year.astype(int) > year) & self.changes.area_code.isin(shapes)]
        for code, origins in later.groupby("area_code").parent_area_code:
            for origin, piece in zip(origins, strips(shapes.pop(code), len(origins)), strict=True):
                shapes[origin] = shapes[origin].union(piece)
        return {code: translate(shape, SHIFT_DEGREES, SHIFT_DEGREES) for code, shape in shapes.items()}


def strips(shape, count):
    """North-south strips of about equal area."""
    west, south, east, north = shape.bounds
    edges = np.linspace(west, east, 30)
    areas = [shape.intersection(shapely.box(west - 1, south, edge, north)).area for edge in edges]
    cuts = np.interp(np.linspace(0, shape.area, count + 1), areas, edges)
    return [shape.intersection(shapely.box(cuts[n], south, cuts[n + 1], north)).buffer(0) for n in range(count)]
