"""Annual components take half of a build, and two years of them run the same models."""

import csv

import tiny


def shorten(data, project):
    """Rewrite the data set's projections.csv, with the rows that `project` ships."""
    rows = {}
    for path in (project / "seeds" / "assumptions" / "projections.csv", data / "projections.csv"):
        rows |= {row["projection_id"]: row for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines())}
    for row in rows.values():
        if row["method"] == "cohort_component_annual":
            row |= {"horizon_year": "", "horizon_years": "2", "country_horizon_year": ""}
    return tiny.write(data, projections=list(rows.values()))
