"""A warehouse of a few towns whose denominators are round numbers, with no macro or standard of its own."""

import csv
import io

import duckdb
import pytest

from coorte.cli import main

# Each sex has `size` people of each age to 89, and ten times that from 90 on.
MARTS = """
    create schema marts;
    use marts;
    create table dim_area as
    select *, 'unchanged' as boundary_status from (values
        ('0', 'Brasil', 'country', null, 0, 'BR', null),
        ('23', 'Ceará', 'state', '0', 1, 'CE', null),
        ('22', 'Piauí', 'state', '0', 1, 'PI', null),
        ('2304400', 'Fortaleza', 'municipality', '23', 2, null, 500),
        ('2312908', 'Sobral', 'municipality', '23', 2, null, 50),
        ('2303600', 'Catarina', 'municipality', '23', 2, null, 5),
        ('2211001', 'Teresina', 'municipality', '22', 2, null, 100)
    ) as areas (area_code, name, level, parent_code, depth, abbreviation, size);
    create table population_by_age as
    select area_code, year, sex, age::integer as age, size * if(age = 90, 10, 1)::double as population
    from dim_area, unnest([2020, 2021, 2022]) as y (year), unnest(['female', 'male']) as s (sex), range(91) as a (age)
    where size is not null;
    create table fct_denominators as
    select area_code, year, sex, least(age // 5 * 5, 80) as age_from, nullif(age_from + 4, 84) as age_to,
        sum(population) as population, sum(population) / 2 as population_official
    from population_by_age group by all;
    create table fct_census as
    select '0' as area_code, year, sex, age_from, age_to, sum(population) * if(age_from < 20, 2023 - year, 1) population
    from fct_denominators group by year, sex, age_from, age_to;
    create table dim_group_area as
    select 'region' as grouping, 'N' as group_code, '=Norte' as group_name, unnest(['2312908', '2303600']) as area_code;
"""


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    path = tmp_path_factory.mktemp("rates") / "small.duckdb"
    with duckdb.connect(path) as connection:
        connection.execute(MARTS)
    return path


@pytest.fixture
def run(small, tmp_path, capsys):
    """`coorte rates` on a file with this text: its rows, and what it printed on standard error."""

    def run(text, *options, out=small):
        path = tmp_path / "counts.csv"
        path.write_text(text, encoding="cp1252")
        status = main(["rates", str(path), "--out", str(out), *options])
        printed = capsys.readouterr()
        assert status == printed.err.startswith("error: ")
        return list(csv.DictReader(io.StringIO(printed.out))), printed.err

    return run
