-- IBGE (2013): a census asks where each person lived five years before. A fifth of an area's balance is dated at the
-- census, and after the last one all flows shrink, interval by interval, as their volume did between the last two.
{% set intervals_ahead = 10 %}

with areas as (
    select * from {{ ref('stg_areas') }}
),

flows as (
    select flows.*, areas.level
    from {{ ref('fixed_date_migrants') }} as flows
    inner join areas on flows.origin_code = areas.area_code
    where flows.origin_code != flows.destination_code
),

ends as (
    select year, destination_code as area_code, migrants as in_migrants, 0 as out_migrants from flows
    union all
    select year, origin_code, 0, migrants from flows
),

censuses as (
    select
        level,
        year,
        year - lag(year) over in_time as span_years,
        -- The rule is one of decay: a volume that grew is held.
        least(sum(migrants) / nullif(lag(sum(migrants)) over in_time, 0), 1) as decay
    from flows
    group by level, year
    window in_time as (partition by level order by year)
),

dates as (
    select level, year, year as census_year, 1 as factor from censuses
    union all
    select last.level, last.year + ahead.n * last.span_years, last.year, pow(last.decay, ahead.n)
    from (select * from censuses qualify year = max(year) over (partition by level)) as last
    cross join generate_series(1, {{ intervals_ahead }}) as ahead (n)
    where last.span_years is not null
)

select
    areas.area_code,
    dates.year::integer as year,
    dates.year > dates.census_year as is_projected,
    coalesce(sum(ends.in_migrants), 0) * dates.factor as in_migrants,
    coalesce(sum(ends.out_migrants), 0) * dates.factor as out_migrants,
    coalesce(sum(ends.in_migrants - ends.out_migrants), 0) * dates.factor / 5 as net_migrants_per_year
from dates
inner join areas using (level)
left join ends on areas.area_code = ends.area_code and dates.census_year = ends.year
group by areas.area_code, dates.year, dates.census_year, dates.factor
