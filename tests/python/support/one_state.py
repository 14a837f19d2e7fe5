"""Most of the demo's rows are its states' rates and projections, whatever the number of towns."""

import shutil

import pandas as pd


def ceara_alone(demo_data, folder):
    shutil.copytree(demo_data, folder)
    for between_areas in ("fixed_date_migrants.csv", "territory_transfers.csv"):
        (folder / between_areas).unlink()
    for path in folder.glob("*.csv"):
        rows = pd.read_csv(path, dtype=str)
        if "area_code" in rows:
            rows = rows[rows.area_code.str.startswith("23")]
            rows.replace({"parent_code": {"2": None}}).to_csv(path, index=False)
    return folder
