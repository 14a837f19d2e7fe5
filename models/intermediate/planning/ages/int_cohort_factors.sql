-- A cohort keeps its irregularity for life. The area's own census says most; then its births, and then its parent's
-- latest count. Migrants blur the births, and misreported ages an older count, so those count by their square root.
with irregularities as (
    select * from {{ ref('int_cohort_irregularities') }}
),

series as (
    select area_code, areas.parent_code, sex, min(year) as first_year, max(year) as horizon_year
    from {{ ref('int_series_pyramids') }}
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    group by all
),

-- Each year goes by the nearest of the area's censuses in single ages.
spans as (
    select
        series.* exclude (first_year),
        censuses.year as census_year,
        coalesce((lag(censuses.year) over area + censuses.year) // 2 + 1, series.first_year) as first_year,
        coalesce((lead(censuses.year) over area + censuses.year) // 2, series.horizon_year) as last_year
    from series
    left join (select distinct area_code, year from irregularities where counted_by = 'census') as censuses
        using (area_code)
    window area as (partition by area_code, series.sex order by censuses.year)
),

parents as (
    select
        area_code as parent_code,
        sex,
        cohort,
        arg_max(pow(irregularity, if(year = projection.base_year, 1, 0.5)), (year, counted_by)) as factor
    from irregularities
    cross join {{ ref('int_current') }} as projection
    where area_code in (select series.parent_code from series)
    group by all
),

-- A year far out of line with the next ones is a lapse of the register.
births as (
    select area_code, cohort, sqrt({{ clamp('irregularity', 0.8, 1.2) }}) as factor
    from irregularities
    where counted_by = 'births'
),

cohorts as (
    select *, unnest(range(90 + horizon_year - first_year)) as age_from, horizon_year - age_from as cohort from spans
)

select
    area_code,
    parent_code,
    sex,
    cohorts.first_year,
    cohorts.last_year,
    cohorts.horizon_year,
    {{ by_age('coalesce(own.irregularity, births.factor, parents.factor, 1)::float') }} as factors
from cohorts
left join (select * rename (year as census_year) from irregularities where counted_by = 'census') as own
    using (area_code, census_year, sex, cohort)
left join births using (area_code, cohort)
left join parents using (parent_code, sex, cohort)
group by area_code, parent_code, sex, cohorts.first_year, cohorts.last_year, cohorts.horizon_year
order by area_code
