"""IBGE's municipal meshes: today's, and a state's at a census."""

import io
import struct
from collections import defaultdict

import shapefile
import shapely
from shapely.geometry import shape
from shapely.geometry.base import BaseGeometry

from coorte.dataset.topology import Topology, repaired
from coorte.download.archives import unzip
from coorte.download.client import Client
from coorte.download.settings import Addresses
from coorte.ibge import Area
from coorte.text.codes import clean_code

Shapes = dict[str, BaseGeometry]

_OPTIONS = "formato=application/json&qualidade=intermediaria&intrarregiao=municipio"
# The mesh service has no edition this old, so these come as shapefiles. The value is the field with the code.
_SHAPEFILE_YEARS = {2000: "geocodigo", 2010: "cd_geocodm"}
_SHAPEFILE_FOLDER = "organizacao_do_territorio/malhas_territoriais/malhas_municipais"


def fetch_latest_mesh(client: Client, addresses: Addresses) -> Topology:
    return client.get(f"{addresses.api}/v4/malhas/paises/BR?{_OPTIONS}", _read_mesh)


def fetch_census_mesh(client: Client, addresses: Addresses, state: Area, year: int) -> Shapes:
    if year not in _SHAPEFILE_YEARS:
        mesh = client.get(f"{addresses.api}/v3/malhas/estados/{state.area_code}?{_OPTIONS}&periodo={year}", _read_mesh)
        return {code: mesh.shape(code) for code in mesh.polygons}
    letters = (state.abbreviation or "").lower()
    address = f"{addresses.meshes}/{_SHAPEFILE_FOLDER}/municipio_{year}/{letters}/{letters}_municipios.zip"
    return client.get(address, lambda body: _read_shapefile(body, _SHAPEFILE_YEARS[year]))


def _read_mesh(body: bytes) -> Topology:
    return Topology(body, "codarea")


def _read_shapefile(body: bytes, code_field: str) -> Shapes:
    members = {name.lower()[-4:]: io.BytesIO(content) for name, content in unzip(body).items()}
    parts = defaultdict(list)
    try:
        with shapefile.Reader(shp=members[".shp"], dbf=members[".dbf"], encoding="latin-1") as reader:
            for outline, record in zip(reader.iterShapes(), reader.iterRecords(), strict=True):
                if record is not None and outline is not None and outline.points:
                    fields = {name.lower(): value for name, value in record.as_dict().items()}
                    # A municipality's islands have a record each.
                    code = clean_code(str(fields[code_field]).strip())
                    parts[code].append(repaired(shape(dict(outline.__geo_interface__))))
    except (shapefile.ShapefileException, shapely.errors.ShapelyError, struct.error) as error:
        raise ValueError(error) from None
    return {code: shapely.union_all(shapes) for code, shapes in parts.items()}
