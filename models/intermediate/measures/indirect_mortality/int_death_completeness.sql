with balances as (
    select 'brass' as method, * exclude (people_above) from {{ ref('int_brass_points') }}
    where entry_rate is not null
    union all by name
    select 'hill' as method, * exclude (mean_above) from {{ ref('int_hill_points') }}
    where entry_rate is not null
),

-- External causes are taken as fully registered, so they move to the known side of the balance.
points as (
    select
        points.*,
        kinds.causes,
        if(kinds.causes = 'natural', points.external_death_rate, 0) as known_death_rate,
        points.death_rate - known_death_rate as registered_rate,
        points.entry_rate - coalesce(points.growth_rate, 0) + coalesce(points.migration_rate, 0)
        - known_death_rate as residual_rate
    from balances as points
    inner join {{ ref('growth_balance_ages') }} as ages
        on points.method = ages.method and points.age between ages.first_age and ages.last_age
    cross join (values ('all'), ('natural')) as kinds (causes)
),

-- Both rates have errors, so the slope is the ratio of their standard deviations.
lines as (
    select
        area_code,
        method,
        first_year,
        second_year,
        sex,
        causes,
        min(age) as first_age,
        max(age) as last_age,
        count(migration_rate) > 0 as has_migrants,
        stddev_pop(residual_rate) / nullif(stddev_pop(registered_rate), 0) as slope,
        avg(residual_rate) - slope * avg(registered_rate) as intercept,
        pow(corr(residual_rate, registered_rate), 2) as r_squared,
        exp(intercept * any_value(years)) as census_coverage_ratio
    from points
    where registered_rate is not null
    group by area_code, method, first_year, second_year, sex, causes
    having count(*) >= 3 and covar_pop(residual_rate, registered_rate) > 0
),

-- Each point implies a completeness of its own. The misfit is how far those lie from the line's.
misfits as (
    select
        area_code,
        method,
        second_year,
        sex,
        causes,
        100 * sqrt(avg(pow(
            (points.residual_rate - lines.intercept) / nullif(lines.slope * points.registered_rate, 0) - 1, 2
        ))) as misfit_pct
    from lines
    inner join points using (area_code, method, second_year, sex, causes)
    group by all
)

-- The better counted of two censuses is taken as complete.
select
    *,
    1 / slope as completeness_against_census,
    sqrt(coalesce(least(census_coverage_ratio, 1 / census_coverage_ratio), 1)) / slope as completeness
from lines
inner join misfits using (area_code, method, second_year, sex, causes)
where slope > 0
