-- Part of a steep change between two censuses is one census's error, and the registers kept meanwhile show which.
-- A roll is a register of residents, such as voters. Deaths tell of age more than of numbers, and are left out.
with registers as (
    select distinct indicator, register = 'births' as is_births
    from {{ ref('indicator_parameters') }}
    where held_out = 'none' and register != 'deaths'
),

-- Each figure per head of the population on the line between the censuses.
figures as (
    select
        growth.first_year,
        growth.second_year,
        growth.parent_code,
        area_code,
        indicator,
        registers.is_births,
        coalesce(counts.source, 'unstated') as source,
        counts.year,
        ln((counts.value + 0.5) / growth.second_population) + growth.growth_rate * (growth.second_year - counts.year)
            as per_head
    from {{ ref('int_census_growth') }} as growth
    inner join {{ ref('symptomatic_indicators') }} as counts using (area_code)
    inner join registers using (indicator)
    where
        growth.boundary_status = 'unchanged' and growth.second_population > 0
        and counts.year between growth.first_year and growth.second_year
        and counts.year >= growth.second_year - {{ constant('register_check_years') }}
),

usual as (
    select first_year, second_year, parent_code, indicator, source, year, median(per_head) as usual_per_head
    from figures
    group by all
),

series as (
    select
        first_year,
        second_year,
        figures.area_code,
        indicator,
        source,
        figures.is_births,
        if(max(year) - min(year) >= 4, regr_slope(figures.per_head - usual.usual_per_head, year), null) as gap,
        avg(figures.per_head - usual.usual_per_head) filter (where year >= second_year - 2) as excess
    from figures
    inner join usual using (first_year, second_year, parent_code, indicator, source, year)
    group by first_year, second_year, figures.area_code, indicator, source, figures.is_births
)

select
    first_year,
    second_year,
    area_code,
    median(gap) filter (where is_births) as births_gap,
    median(gap) filter (where not is_births) as rolls_gap,
    median(excess) filter (where not is_births) as rolls_excess
from series
group by all
