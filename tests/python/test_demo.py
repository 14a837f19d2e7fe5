import duckdb
import numpy as np
import pandas as pd
import pytest

from coorte.dataset import prepare_seeds
from coorte.demo import write_demo
from coorte.demo.arrays import apportion
from coorte.errors import CoorteError
from coorte.project import project_dir


def connect(folder):
    """The data set's files and the published tables, as DuckDB tables."""
    connection = duckdb.connect()
    for file in [*folder.glob("*.csv"), *(project_dir() / "seeds" / "published").glob("*.csv")]:
        connection.execute(f"create view {file.stem} as from read_csv('{file}', sample_size = -1)")
    connection.execute("create table counts as from census join areas using (area_code)")
    return connection


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.fixture(scope="module")
def db(demo_data):
    return connect(demo_data)


@pytest.fixture(scope="module", params=[60, 1500])
def resized(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("resized")
    write_demo(path, request.param, seed=7, yearly_estimates=False)
    return request.param, connect(path)


def assert_municipalities_add_up(db):
    cells = db.sql("""
        select
            sum(population) filter (level = 'state') as own,
            sum(population) filter (level = 'municipality') as children
        from counts where year(reference_date) >= 2000
        group by
            if(level = 'state', area_code, parent_code), reference_date, sex, if(age_from > 80, 16, age_from // 5)
    """).df()
    assert len(cells) == 27 * 3 * 2 * 17 + 4  # two states have unknown ages
    assert (cells.own == cells.children).all()
    assert db.sql("select min(population) >= 0, typeof(min(population)) from census").fetchall()[0] == (True, "BIGINT")


def test_the_seed_decides_every_byte(demo_data, tmp_path):
    write_demo(tmp_path, seed=1)
    assert contents(tmp_path)["census.csv"] != contents(demo_data)["census.csv"]
    write_demo(tmp_path)
    assert contents(tmp_path) == contents(demo_data)


def test_it_is_a_valid_data_set(demo_data, tmp_path):
    assert [warning for warning in prepare_seeds(demo_data, tmp_path) if "unknown age" not in warning] == []
    assert len(pd.read_parquet(tmp_path / "census.parquet")) == len(pd.read_csv(demo_data / "census.csv"))


def test_it_is_labelled_synthetic_and_borrows_no_name(db):
    assert dict(db.sql("from dataset").fetchall()) == {"name": "Demo", "synthetic": "true"}
    for table in ("reference_projections", "reference_indicators", "reference_estimates", "life_tables"):
        assert db.sql(f"select bool_and(source like 'demo%') from {table}").fetchall()[0] == (True,)
    names = db.sql("select name from areas where level = 'municipality'").df().name
    assert names.is_unique and names.str.fullmatch(r"(São )?Demo [A-Z]{2} \d{3}").all()


def test_municipalities_add_up_to_their_state_and_their_totals(db):
    assert_municipalities_add_up(db)
    sums = db.sql("select area_code, reference_date, sum(population) from counts where level != 'state' group by all")
    assert sorted(sums.fetchall()) == sorted(db.sql("from census_totals").fetchall())


def test_the_size_is_a_parameter(resized):
    size, db = resized
    assert db.sql("""
        select count(distinct area_code // 10), count_if(parent_code = 53), bool_and(area_code // 100000 = parent_code)
        from areas where level = 'municipality'
    """).fetchall()[0] == (size, 1, True)
    assert db.sql("select year, count(*) from reference_estimates group by all").fetchall() == [(2025, size)]
    assert db.sql("select count(*) from area_changes where area_code != parent_area_code").fetchall()[0] == (4,)
    assert_municipalities_add_up(db)


@pytest.mark.parametrize("size", [0, 59, 800_001])
def test_an_impossible_size_writes_nothing(size, tmp_path):
    with pytest.raises(CoorteError, match="from 60 to 800,000 municipalities"):
        write_demo(tmp_path / "demo", size)
    assert not (tmp_path / "demo").exists()


def test_new_municipalities_appear_from_their_first_year(db):
    assert db.sql("""
        select
            first_year,
            count(*),
            (select min(year) from reference_estimates e where e.area_code = c.area_code),
            (select min(year(reference_date)) from census e where e.area_code = c.area_code)
        from area_changes c group by area_code, first_year order by first_year
    """).fetchall() == [(2005, 1, 2005, 2010), (2013, 2, 2013, 2022), (2025, 1, 2025, None)]


def test_origins_lose_what_a_new_municipality_gains(db):
    for new, year in db.sql("select distinct area_code, first_year from area_changes").fetchall():
        before, after, gained = db.sql(f"""
            select
                sum(population) filter (year = {year - 1}),
                sum(population) filter (year = {year}),
                sum(population) filter (year = {year} and area_code = {new})
            from reference_estimates
            where area_code = {new} or area_code in (select parent_area_code from area_changes where area_code = {new})
        """).fetchall()[0]
        assert abs(after - before) < min(gained / 2, 0.04 * before)


def test_sizes_are_skewed(db):
    sizes = db.sql("select population from census_totals where year(reference_date) = 2010").df().population
    assert sizes.min() < 1000 and sizes.max() > 5e6
    assert (sizes < 50_000).mean() > 0.6


def test_survival_and_sex_ratios_are_plausible(db):
    cells = db.sql("""
        select year(reference_date) as year, area_code, age_from // 5 * 5 as age, sex, sum(population) as population
        from counts where level = 'state' and age_from < 80 group by all
    """).df()
    people = cells.pivot(index=["year", "age"], columns=["sex", "area_code"], values="population").sort_index()
    survival = people.loc[2010].loc[10:].to_numpy() / people.loc[2000].loc[:65].to_numpy()
    assert survival[:9].min() > 0.75 and survival[:9].max() < 1.25
    assert 0.55 < survival[-1].mean() < 0.8
    assert survival[0].mean() > 1  # children missed by the first census are found by the second
    ratios = (people["male"] / people["female"]).mean(axis=1).loc[2010]
    assert 1.02 < ratios[0] < 1.06 and 0.6 < ratios[75] < 0.9


def test_past_growth_predicts_future_growth_imperfectly(resized):
    size, db = resized
    totals = db.sql("""
        from census_totals anti join area_changes on census_totals.area_code = parent_area_code
    """).df()
    totals = totals.pivot(index="area_code", columns="reference_date", values="population").dropna()
    growth = np.diff(np.log(totals.to_numpy(dtype=float)))
    assert (0.4 if size > 100 else 0.2) < np.corrcoef(growth.T)[0, 1] < 0.9


def test_revisions_start_from_the_published_rates_and_sizes(db):
    e0, tfr, size = db.sql("""
        with ours as (
            select *, abbreviation as state from reference_indicators join areas using (area_code)
            where year = 2010 and level = 'state'
        ), sizes as (
            select abbreviation as state, year, sum(population) as population
            from reference_projections join areas using (area_code) where year = 2015 group by source, state, year
        )
        select
            (select max(abs(value - e0)) from ours natural join ibge2013_life_expectancy where indicator = 'e0'),
            (select max(abs(value - tfr)) from ours natural join ibge2013_tfr where indicator = 'tfr'),
            (select max(abs(population / population_thousands / 1000 - 1)) from sizes natural join cedeplar_population)
    """).fetchall()[0]
    assert e0 < 0.01 and tfr < 0.001 and size < 0.03


def test_revisions_differ_slightly_and_sum_to_the_country(db):
    assert db.sql("""
        select count(*), count_if(gap != 0) from (
            select sum(if(area_code = 0, -population, population)) as gap from reference_projections
            group by source, year, sex, age_from having count(*) = 28
        )
    """).fetchall()[0] == ((31 + 51 + 71) * 2 * 19, 0)
    totals = db.sql("select sum(population) from reference_projections where year = 2030 group by source").fetchall()
    assert len(set(totals)) == 3 and max(totals)[0] / min(totals)[0] < 1.03


def test_rates_agree_with_indicators(db):
    tfr_gap = db.sql("""
        select max(abs(value - tfr)) from reference_indicators
        natural join (select source, area_code, year, 5 * sum(asfr) as tfr from fertility_rates group by all)
        where indicator = 'tfr'
    """).fetchall()[0][0]
    qx_gap = db.sql("""
        select max(abs(qx - if(age_to is null, mx * ax, n * mx / (1 + (n - ax) * mx))))
        from (select *, age_to - age_from + 1 as n from life_tables)
    """).fetchall()[0][0]
    assert tfr_gap < 0.001 and qx_gap < 0.0001


def test_deaths_are_under_registered_in_the_north_and_northeast(db):
    rows = db.sql("""
        select area_code // 10, sum(deaths) / sum(value)
        from (select area_code, year, sum(deaths) as deaths from deaths where year = 2000 group by all)
        natural join reference_indicators where indicator = 'deaths' group by all
    """).fetchall()
    assert {region for region, completeness in rows if completeness < 0.85} == {1, 2}


def test_external_deaths_are_a_part_of_deaths_that_peaks_in_young_men(db):
    cells = db.sql("""
        select sex, age_from, deaths.deaths, external_deaths.deaths as external
        from deaths full join external_deaths using (area_code, year, sex, age_from)
    """).df()
    assert (cells.external <= cells.deaths).all()
    totals = cells.groupby(["sex", "age_from"]).sum()
    assert (totals.external / totals.deaths).idxmax() in {("male", 15), ("male", 20)}
    assert 0.05 < totals.external.sum() / totals.deaths.sum() < 0.15


def test_older_women_have_borne_and_lost_more_children(db):
    cells = db.sql("from children_ever_born").df()
    assert len(cells) == 27 * 2 * 7
    assert (cells[["births_last_year", "children_surviving"]].max(axis=1) <= cells.children_ever_born).all()
    totals = cells[cells.year == 2010].groupby("age_from").sum()
    parity, dead = totals.children_ever_born / totals.women, 1 - totals.children_surviving / totals.children_ever_born
    assert parity.is_monotonic_increasing and 2.2 < parity[45] < 3.5
    assert dead.is_monotonic_increasing and 0.015 < dead[20] < 0.03


def test_households_shrink_and_are_as_many_as_their_heads(db):
    years = db.sql("""
        select year, sum(households) as households, sum(population) / sum(households) as size
        from households natural join (select *, year(reference_date) as year from census_totals)
        group by year order by year
    """).df()
    heads = db.sql("select sum(heads) from household_heads where area_code = 0 group by year order by year").fetchall()
    assert [count for (count,) in heads] == years.households.tolist()
    assert years["size"].is_monotonic_decreasing and years["size"].between(2.6, 4).all()


def test_towns_grow_more_urban_and_a_few_are_wholly_so(db):
    shares = db.sql("""
        select area_code, year, urban / population as share
        from urban_population natural join (select *, year(reference_date) as year from census_totals)
    """).df()
    shares = shares.pivot(index="area_code", columns="year", values="share").dropna()
    assert shares.median().is_monotonic_increasing and shares.max().max() == 1
    assert 3 <= (shares == 1).all(axis=1).sum() <= 20


def test_apportioning_is_exact_and_within_one_of_each_quota():
    rng = np.random.default_rng(0)
    weights, totals = rng.lognormal(0, 3, (50, 400)), rng.integers(0, 1000, 400)
    counts = apportion(totals, weights, rng)
    assert (counts.sum(axis=0) == totals).all()
    assert np.abs(counts - totals * weights / weights.sum(axis=0)).max() < 1
