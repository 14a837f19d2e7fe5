"""A data set's boundaries, thinned to what a screen can show."""

import gzip
import json
import zlib
from collections.abc import Collection
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from duckdb import DuckDBPyConnection
from numpy.typing import NDArray

from coorte.errors import CoorteError

FILE = "boundaries.topojson.gz"
KEY = "municipality_code"
WITHOUT_SURFACE = (None, "Point", "MultiPoint", "LineString", "MultiLineString")
# Grid steps across an area of average size.
STEPS_PER_AREA = 120
TOLERANCE_IN_STEPS = 2


class BoundariesError(CoorteError):
    pass


def thin_boundaries(data: Path, codes: Collection[str]) -> str | BoundariesError | None:
    """The data set's boundaries, or what is wrong with them, which is no reason to fail a build; None without any."""
    try:
        return read_boundaries(data / FILE, codes) if (data / FILE).exists() else None
    except BoundariesError as error:
        return error


def keep_boundaries(connection: DuckDBPyConnection, thinned: str | BoundariesError | None) -> list[str]:
    """Store boundaries in the warehouse, where any later report finds them. Returns warnings."""
    if isinstance(thinned, BoundariesError):
        return [f"{FILE}: {thinned}; the report's map has points instead, if areas.csv has coordinates"]
    if thinned:
        connection.execute("create schema if not exists maps")
        connection.execute("create or replace table maps.boundaries as select ?::varchar as topojson", [thinned])
    return []


def read_boundaries(path: Path, codes: Collection[str]) -> str:
    """TopoJSON with one object, `areas`, whose ids are those of `codes` that the file has."""
    try:
        topology = json.loads(gzip.decompress(path.read_bytes()))
        if not isinstance(topology, dict) or topology.get("type") != "Topology":
            raise BoundariesError("it is not TopoJSON")
        shapes = _shapes(topology, codes)
        if not shapes:
            raise BoundariesError(f"no polygon has a {KEY} that is in areas.csv")
        thinned = _thin(*_points(topology), len(shapes))
    except (OSError, EOFError, zlib.error) as error:
        raise BoundariesError(f"it cannot be read as gzip: {error}") from error
    except (ValueError, LookupError, TypeError, AttributeError, shapely.errors.ShapelyError) as error:
        raise BoundariesError(f"it is not valid TopoJSON ({type(error).__name__}: {error})") from error
    objects = {"areas": {"type": "GeometryCollection", "geometries": shapes}}
    return json.dumps({"type": "Topology", "objects": objects, **thinned}, separators=(",", ":"))


def _shapes(topology: dict[str, Any], codes: Collection[str]) -> list[dict[str, Any]]:
    count = len(topology["arcs"])
    shapes = []
    for layer in topology["objects"].values():
        for shape in layer.get("geometries", [layer]):
            code = str((shape.get("properties") or {}).get(KEY)).removesuffix(".0")
            if code not in codes or shape["type"] in WITHOUT_SURFACE:
                continue
            if shape["type"] not in ("Polygon", "MultiPolygon"):
                raise BoundariesError(f"{code} has the type {shape['type']!r}, not Polygon or MultiPolygon")
            polygons = [shape["arcs"]] if shape["type"] == "Polygon" else shape["arcs"]
            if not polygons or not all(polygons):
                continue
            for ring in chain.from_iterable(polygons):
                if not ring or not all(type(arc) is int and -count <= arc < count for arc in ring):
                    raise BoundariesError(f"the polygon of {code} names an arc that the file lacks")
            shapes.append({"type": "MultiPolygon", "id": code, "arcs": polygons})
    return shapes


def _points(topology: dict[str, Any]) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
    """Every point in degrees, and the arc that it belongs to."""
    lengths = np.array([len(arc) for arc in topology["arcs"]])
    arcs = np.repeat(np.arange(len(lengths)), lengths)
    points = np.array(list(chain.from_iterable(topology["arcs"])), dtype=np.float64)[:, :2]
    if transform := topology.get("transform"):
        running = points.cumsum(axis=0)
        before = (running - points)[lengths.cumsum() - lengths]
        points = (running - before[arcs]) * transform["scale"] + transform["translate"]
    if not (np.abs(points) <= (360, 90)).all() or not np.ptp(points, axis=0).all():
        raise BoundariesError("its coordinates are not longitudes and latitudes")
    return points, arcs


def _thin(points: NDArray[np.float64], arcs: NDArray[np.int64], areas: int) -> dict[str, Any]:
    """Neighbours share an arc, and simplifying keeps its ends, so no gap opens between them."""
    corner = points.min(axis=0)
    step = float(np.ptp(points, axis=0).max() / np.sqrt(areas) / STEPS_PER_AREA)
    lines = shapely.linestrings((points - corner) / step, indices=arcs)
    kept, owners = shapely.get_coordinates(
        shapely.simplify(lines, TOLERANCE_IN_STEPS, preserve_topology=False), return_index=True
    )
    grid = kept.round().astype(np.int64)
    starts = np.flatnonzero(np.diff(owners, prepend=-1))
    moves = np.diff(grid, axis=0, prepend=0)
    moves[starts] = grid[starts]
    return {
        "transform": {"scale": [step, step], "translate": corner.tolist()},
        "arcs": [arc.tolist() for arc in np.split(moves, starts[1:])],
    }
