with starting as (
    select * from {{ ref('int_starting_life_tables') }}
),

series as (
    select
        projection_id,
        area_code,
        sex,
        method,
        limit_year,
        if(sex = 'male', limit_e0_male, limit_e0_female) as limit_e0,
        min(year) as first_year,
        max(year) as second_year,
        arg_min(e0, year) as first_e0,
        arg_max(e0, year) as second_e0
    from starting
    where limit_year is not null
    group by all
),

anchors as (
    select projection_id, area_code, sex, 'start' as role, year, age_from, lx, person_years_above, target_e0
    from starting
    union all
    select
        series.projection_id, series.area_code, sex, 'limit', series.limit_year,
        tables.age_from, tables.lx, tables.person_years_above, series.limit_e0
    from series
    inner join {{ ref('int_limit_life_table') }} as tables using (sex)
    union all
    -- Where men's own trend would take their last table, for the hybrid limit.
    select
        projection_id, area_code, sex, 'trend', series.limit_year,
        starting.age_from, starting.lx, starting.person_years_above,
        {{ exponential_hyperbola('first_e0', 'second_e0', 'series.limit_year') }}
    from series
    inner join starting using (projection_id, area_code, sex)
    where series.method = 'hyperbolic' and sex = 'male' and starting.year = series.second_year
),

-- Tables can only be mixed at the ages that they all have.
shared as (
    select projection_id, age_from
    from anchors
    group by projection_id, age_from
    qualify count(*) = max(count(*)) over (partition by projection_id)
),

-- Of the tables up to the base year only the last is read, unless a trend runs through them.
last_before_base as (
    select projection_id, max(starting.year) as year
    from starting
    inner join {{ ref('int_projection_settings') }} as settings using (projection_id)
    where starting.year <= settings.base_year and starting.method not in ('converging', 'hyperbolic')
    group by projection_id, starting.area_code, starting.sex
),

common_ages as (
    select anchors.*
    from anchors
    semi join shared using (projection_id, age_from)
    left join (select projection_id, min(year) as first_read from last_before_base group by all) using (projection_id)
    where anchors.role != 'start' or anchors.year >= coalesce(first_read, anchors.year)
)

select
    * exclude (common_ages.person_years_above),
    lead(common_ages.age_from) over ages - 1 as age_to,
    {{ years_lived_by_dying('common_ages', 'ages') }} as ax
from common_ages
window ages as (partition by projection_id, area_code, sex, role, year order by age_from)
