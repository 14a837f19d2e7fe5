-- IBGE: the age pattern passes through two observed years, follows their trend for a while, then moves to a limit.
with assumptions as (
    select * from {{ ref('fertility_assumptions') }} where method = 'logistic'
),

starting as (
    select *, asfr / nullif(sum(asfr) over (partition by fertility, area_code, year), 0) as share
    from {{ ref('int_starting_fertility') }}
    where method = 'logistic'
),

wanted as (
    select assumptions.*, ages.area_code, ages.age_from, unnest([assumptions.first_year, assumptions.last_year]) as year
    from assumptions
    inner join (select distinct fertility, area_code, age_from from starting) as ages using (fertility)
),

observed as (
    {{ interpolate('wanted', 'starting', ['fertility', 'area_code', 'age_from'], ['share']) }}
),

trend as (
    select
        fertility,
        area_code,
        trend_year as year,
        age_from,
        greatest(regr_intercept(share, year) + regr_slope(share, year) * trend_year, 0) as share
    from observed
    where trend_year > last_year and last_year > first_year
    group by fertility, area_code, trend_year, age_from
),

limits as (
    select
        observed.fertility, observed.area_code, observed.limit_year as year, observed.age_from, coalesce(paths.asfr, 0)
    from observed
    left join {{ ref('int_fertility_paths') }} as paths
        on observed.path = paths.path and observed.limit_year = paths.year and observed.age_from = paths.age_from
    where observed.year = observed.last_year
    qualify count(paths.asfr) over (partition by observed.fertility, observed.area_code) > 0
),

patterns as (
    select fertility, area_code, year, age_from, share from observed
    union
    select * from trend
    union
    select * from limits
)

select * replace (share / sum(share) over (partition by fertility, area_code, year) as share)
from patterns
