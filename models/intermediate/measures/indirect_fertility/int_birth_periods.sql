-- Children aged 0-4 and 5-9 are the survivors of two five-year periods' births. A period is dated by the calendar year
-- that starts at its middle, and takes the nearest life table that has five-year groups up to age 60.
{% set years_from_life_table = 15 %}

with whole_tables as (
    select source, area_code, year, avg(ex) filter (where age_from = 0) as e0
    from {{ ref('int_life_tables') }}
    where age_from < 60 and age_from // 5 = age_to // 5
    group by all
    having count(distinct sex || age_from // 5) = 2 * 12
),

periods as (
    select distinct
        census.area_code,
        census.year as census_year,
        children.child_age,
        census.year - children.child_age - 2 as year
    from {{ ref('int_census_midyear') }} as census
    semi join whole_tables using (area_code)
    cross join (values (0), (5)) as children (child_age)
    where census.open_age >= 60
)

select periods.*, whole_tables.source, whole_tables.year as table_year, whole_tables.e0
from periods
inner join whole_tables using (area_code)
where abs(whole_tables.year - periods.year) <= {{ years_from_life_table }}
qualify row_number() over (
        partition by periods.area_code, periods.census_year, periods.child_age
        order by {{ nearest_first('whole_tables', 'periods.year') }}
    ) = 1
