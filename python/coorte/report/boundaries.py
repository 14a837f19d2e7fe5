"""A data set's boundaries, thinned to what a screen can show."""

import gzip
import json
import zlib
from collections.abc import Collection
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from duckdb import DuckDBPyConnection

from coorte.dataset.topology import BOUNDARIES, Topology, TopologyError
from coorte.errors import CoorteError
from coorte.kernels.arrays import Floats

# Grid steps across an area of average size.
STEPS_PER_AREA = 120
TOLERANCE_IN_STEPS = 2


class BoundariesError(CoorteError):
    pass


def thin_boundaries(data: Path, codes: Collection[str]) -> str | BoundariesError | None:
    """The data set's boundaries, or what is wrong with them, which is no reason to fail a build; None without any."""
    try:
        return read_boundaries(data / BOUNDARIES, codes) if (data / BOUNDARIES).exists() else None
    except BoundariesError as error:
        return error


def keep_boundaries(connection: DuckDBPyConnection, thinned: str | BoundariesError | None) -> list[str]:
    """Store boundaries in the warehouse, where any later report finds them. Returns warnings."""
    if isinstance(thinned, BoundariesError):
        return [f"{BOUNDARIES}: {thinned}; the report's map has points instead, if areas.csv has coordinates"]
    if thinned:
        connection.execute("create schema if not exists maps")
        connection.execute("create or replace table maps.boundaries as select ?::varchar as topojson", [thinned])
    return []


def read_boundaries(path: Path, codes: Collection[str]) -> str:
    """TopoJSON with one object, `areas`, whose ids are those of `codes` that the file has."""
    try:
        topology = Topology(gzip.decompress(path.read_bytes()), wanted=codes)
        thinned = _thin(topology.arcs, len(topology.polygons))
    except TopologyError as error:
        raise BoundariesError(str(error)) from error
    except (OSError, EOFError, zlib.error) as error:
        raise BoundariesError(f"it cannot be read as gzip: {error}") from error
    except (ValueError, LookupError, TypeError, AttributeError, shapely.errors.ShapelyError) as error:
        raise BoundariesError(f"it is not valid TopoJSON ({type(error).__name__}: {error})") from error
    shapes = [{"type": "MultiPolygon", "id": code, "arcs": polygons} for code, polygons in topology.polygons.items()]
    objects = {"areas": {"type": "GeometryCollection", "geometries": shapes}}
    return json.dumps({"type": "Topology", "objects": objects, **thinned}, separators=(",", ":"))


def _thin(arcs: list[Floats], areas: int) -> dict[str, Any]:
    """Neighbours share an arc, and simplifying keeps its ends, so no gap opens between them."""
    points = np.concatenate(arcs)
    corner = points.min(axis=0)
    step = float(np.ptp(points, axis=0).max() / np.sqrt(areas) / STEPS_PER_AREA)
    lines = shapely.linestrings((points - corner) / step, indices=np.repeat(np.arange(len(arcs)), list(map(len, arcs))))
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
