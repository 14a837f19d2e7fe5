"""areas.csv, area_groups.csv and area_changes.csv."""

import pyarrow as pa

from coorte.demo.geography import Municipalities
from coorte.demo.tables import DatasetWriter, tidy
from coorte.ibge import brazil_areas

AREAS_PER_HEALTH_REGION = 6
_TEXT = "area_code name level parent_code abbreviation intermediate_region_code immediate_region_code"
_SCHEMA = pa.schema(dict.fromkeys(_TEXT.split(), pa.string()) | dict.fromkeys(["latitude", "longitude"], pa.float64()))


def write_upper_areas(out: DatasetWriter) -> None:
    out.append("areas", pa.Table.from_pylist([area._asdict() for area in brazil_areas()], _SCHEMA))


def write_municipalities(out: DatasetWriter, state_code: str, places: Municipalities) -> None:
    count = len(places.codes)
    columns = [
        places.codes,
        places.names,
        ["municipality"] * count,
        [state_code] * count,
        [None] * count,
        [f"{state_code}{region + 1:02d}" for region in places.intermediate_region.tolist()],
        [f"{state_code}{region + 1:04d}" for region in places.immediate_region.tolist()],
        *places.coordinates.T,
    ]
    out.append("areas", pa.table(columns, schema=_SCHEMA))
    # Health regions cut across the other regions, as real ones do.
    regions = [index * (1 + count // AREAS_PER_HEALTH_REGION) // count + 1 for index in range(count)]
    groups = {
        "grouping": ["health_region"] * count,
        "group_code": [f"{state_code}{region:03d}" for region in regions],
        "group_name": [f"Região de Saúde {state_code}-{region}" for region in regions],
        "area_code": places.codes,
    }
    out.append("area_groups", pa.table(groups))
    if places.creation:
        axes = [{"area_code": places.codes[-1:]}, {"parent_area_code": places.codes[places.creation.origins]}]
        out.append("area_changes", tidy(axes, first_year=places.creation.first_year))
