import pytest
import small_databases

# A country of two towns, in which every check passes.
SOUND_MARTS = """
create schema marts;
use marts;
create table dim_dataset as select 'Two towns' as name, false as is_synthetic;
create table dim_area as select *, 2010 as last_census_year from (values
    ('0', 'Country', 'country', null, 0), ('1', 'São <b>Um</b>', 'town', '0', 1), ('2', 'Dois', 'town', '0', 1)
) t(area_code, name, level, parent_code, depth);
create temp table fct_population as
    select 'p' as projection_id, area_code, year, sex, age_from, if(depth = 0, 200, 100)::double as population
    from dim_area, (values (2010), (2015)) y(year), (values ('male'), ('female')) s(sex), (values (0), (5)) a(age_from);
-- Its stored figures. `p` has the towns as shares of the country, and `q` has them by components.
create schema intermediate;
create table intermediate.int_age_groups as from (values (2, 1, 0), (2, 2, 5)) t(groups, position, age_from);
create table intermediate.int_upper_populations as from fct_population where area_code = '0';
create table intermediate.int_component_populations as select * replace ('q' as projection_id) from fct_population;
create table intermediate.int_small_area_pyramids as
    select distinct projection_id, area_code, year, sex,
        [0.5, 0.5]::double[] as shares, [200, 200]::double[] as parent_people, 1::double as scale
    from fct_population where area_code != '0';
create table fct_population_totals as
    select projection_id, area_code, year, sum(population) as population from fct_population group by all;
create table fct_components as
    select distinct projection_id, area_code, 2010 as period_start, sex, 200::double as population_start,
        20::double as births, 15::double as deaths, -5::double as net_migrants, 200::double as population_end
    from fct_population;
create table fct_indicators as
    select *, if(year = 2010, null, 0)::double as growth_rate_pct, 100::double as sex_ratio,
        50::double as total_dependency_ratio, 9::double as share_65_plus_pct, 30::double as median_age
    from fct_population_totals;
create table fct_k_factors as
    select distinct projection_id, area_code, sex, age_from, 1::double as k_raw, 1::double as k_shrunk,
        1::double as k_applied, 0.5::double as shrinkage_weight
    from fct_population;
create table fct_life_tables as
    select 'reference' as source_kind, 'official' as source, area_code, year, sex, age_from,
        if(age_from = 5, 1, 0.1)::double as qx,
        0.02::double as mx, 1::double as lx, 4::double as person_years, 70::double as ex, 0.9::double as survival_ratio
    from fct_population;
create table fct_sex_ratios as select distinct area_code, year, age_from, 100::double as sex_ratio from fct_population;
create table fct_symptomatic_indicators as
    select distinct area_code, year, 'births' as indicator, null::double as jump_pct from fct_population;
create table fct_estimate_contributions as
    select *, 'registry' as source, 30::double as change_pct, 0.5::double as contribution_pct, false as is_limited
    from fct_symptomatic_indicators;
create table fct_households as
    select area_code, year, 100::double as households, 4::double as people_per_household, 0::double as new_households,
        110::double as upper_95
    from fct_population_totals;
create table fct_urban_population as
    select area_code, year, 300::double as urban, 100::double as rural, 75::double as urban_pct from fct_households;
create table fct_death_completeness as
    select area_code, 'hill' as method, 2000 as first_year, 2010 as second_year, 'male' as sex, 'all' as causes,
        0.9::double as completeness, 3::double as misfit_pct
    from dim_area;
create table fct_infant_mortality_estimates as
    select area_code, 'west' as method, 2010 as year, -5::double as misfit_pct from dim_area;
-- A life far shorter than in a later table is as expected, and so is any gap of registered deaths.
create table fct_mortality_estimates as
    select area_code, source, year, 'male' as sex, e0::double as e0, imr::double as imr_per_1000,
        2010 as reference_year, 70 as reference_e0, 20 as reference_imr_per_1000
    from dim_area, (values
        ('corrected_deaths', 2010, 71, 18), ('corrected_deaths', 2000, 60, 50), ('registered_deaths', 2010, 80, 5)
    ) estimates (source, year, e0, imr)
    order by source, year desc;
create table fct_fertility_estimates as
    select area_code, 'brass_pf' as method, 2010 as year, 2.1::double as tfr, 5::double as misfit_pct,
        2 as reference_tfr
    from dim_area;
"""


@pytest.fixture
def marts():
    with small_databases.connect() as connection:
        connection.execute(SOUND_MARTS)
        yield connection
