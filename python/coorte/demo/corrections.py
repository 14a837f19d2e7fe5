"""territory_transfers.csv and population_targets.csv: one town gives a district to another, and plans to regrow."""

import pyarrow as pa

from coorte.demo.arrays import Counts
from coorte.demo.geography import Municipalities
from coorte.demo.tables import DatasetWriter

STATE = "27"
TRANSFER_YEAR, PART_TRANSFERRED = 2025, 0.15
TARGET_YEAR = 2035


def write_corrections(out: DatasetWriter, places: Municipalities, estimates: Counts) -> None:
    """`estimates` are those of the year of the transfer, and are moved onto the new boundary."""
    giver, taker = 1, 2 % len(places.codes)
    before = int(estimates[giver])
    people = int(PART_TRANSFERRED * before)
    estimates[[giver, taker]] += [-people, people]
    transfer = {"from_area_code": places.codes[giver], "to_area_code": places.codes[taker], "people": people}
    out.append("territory_transfers", pa.Table.from_pylist([{"year": TRANSFER_YEAR} | transfer]))
    target = {"projection_id": "current", "area_code": places.codes[giver], "year": TARGET_YEAR, "population": before}
    out.append("population_targets", pa.Table.from_pylist([target]))
