"""The boundaries of a data set, and IBGE's meshes: TopoJSON whose shapes carry an area's code."""

import json
from collections.abc import Container, Mapping
from itertools import chain
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from coorte.kernels.arrays import Floats
from coorte.text.codes import clean_code

BOUNDARIES = "boundaries.topojson.gz"
_WITHOUT_SURFACE = (None, "Point", "MultiPoint", "LineString", "MultiLineString")

Polygon = list[list[int]]  # Its rings, each as the numbers of its arcs. ~n is arc n backwards.


class TopologyError(ValueError):
    """A fault that is put in words. JSON of another shape raises Python's own errors."""


class Topology:
    def __init__(self, body: bytes, key: str = "municipality_code", wanted: Container[str] | None = None) -> None:
        """`key` is the property that holds the code. Shapes that are not `wanted` are passed over."""
        self._document = json.loads(body)
        if not isinstance(self._document, dict) or self._document.get("type") != "Topology":
            raise TopologyError("it is not TopoJSON")
        self.polygons: dict[str, list[Polygon]] = {}
        for layer in self._document["objects"].values():
            for shape in layer.get("geometries", [layer]):
                code = clean_code(str((shape.get("properties") or {}).get(key, "")))
                if code and (wanted is None or code in wanted) and shape["type"] not in _WITHOUT_SURFACE:
                    self._add(code, shape)
        if not self.polygons:
            raise TopologyError(f"no polygon has a {key}" + ("" if wanted is None else " that is in areas.csv"))
        self.arcs = _in_degrees(self._document["arcs"], self._document.get("transform"))

    def __contains__(self, code: str) -> bool:
        return code in self.polygons

    def shape(self, code: str) -> BaseGeometry:
        polygons = []
        for polygon in self.polygons[code]:
            shell, *holes = map(self._ring, polygon)
            # Simplification can leave an islet with too few points for a ring.
            if len(shell) >= 4:
                polygons.append(shapely.Polygon(shell, [hole for hole in holes if len(hole) >= 4]))
        return repaired(shapely.MultiPolygon(polygons))

    def subset(self, names: Mapping[str, str]) -> dict[str, Any]:
        """The named municipalities, with only the arcs that they use."""
        numbers: dict[int, int] = {}

        def renumber(item: Any) -> Any:
            if isinstance(item, list):
                return [renumber(inner) for inner in item]
            number = numbers.setdefault(max(item, ~item), len(numbers))
            return number if item >= 0 else ~number

        geometries = [
            {
                "type": "MultiPolygon",
                "arcs": renumber(polygons),
                "properties": {"municipality_code": int(code), "name": names[code], "state_code": int(code[:2])},
            }
            for code, polygons in sorted(self.polygons.items())
            if code in names
        ]
        return {
            "type": "Topology",
            **{key: value for key, value in self._document.items() if key == "transform"},
            "arcs": [self._document["arcs"][number] for number in numbers],
            "objects": {"municipalities": {"type": "GeometryCollection", "geometries": geometries}},
        }

    def _add(self, code: str, shape: dict[str, Any]) -> None:
        """An area's islands may have a shape each."""
        if shape["type"] not in ("Polygon", "MultiPolygon"):
            raise TopologyError(f"{code} has the type {shape['type']!r}, not Polygon or MultiPolygon")
        count = len(self._document["arcs"])
        for polygon in filter(None, [shape["arcs"]] if shape["type"] == "Polygon" else shape["arcs"]):
            if not all(ring and all(type(arc) is int and -count <= arc < count for arc in ring) for ring in polygon):
                raise TopologyError(f"the polygon of {code} names an arc that the file lacks")
            if polygon not in self.polygons.setdefault(code, []):
                self.polygons[code].append(polygon)

    def _ring(self, numbers: list[int]) -> Floats:
        first, *others = (self.arcs[number] if number >= 0 else self.arcs[~number][::-1] for number in numbers)
        return np.concatenate([first, *(arc[1:] for arc in others)])


def _in_degrees(arcs: list[Any], transform: dict[str, Any] | None) -> list[Floats]:
    """With a transform, each point after an arc's first is a move from the one before."""
    lengths = np.array([len(arc) for arc in arcs])
    starts = lengths.cumsum() - lengths
    points = np.array(list(chain.from_iterable(arcs)), dtype=np.float64)[:, :2]
    if transform:
        running = points.cumsum(axis=0)
        before = np.repeat((running - points)[starts], lengths, axis=0)
        points = (running - before) * transform["scale"] + transform["translate"]
    if not (np.abs(points) <= (360, 90)).all() or not np.ptp(points, axis=0).all():
        raise TopologyError("its coordinates are not longitudes and latitudes")
    return np.split(points, starts[1:])


def repaired(shape: BaseGeometry) -> BaseGeometry:
    return shape if shape.is_valid else shapely.make_valid(shape, method="structure", keep_collapsed=False)
