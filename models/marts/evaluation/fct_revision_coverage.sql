with people as (
    select source, area_code, year, age_group, level as population
    from {{ ref('int_revision_levels') }}
    where component = 'population'
),

corrections as (
    select distinct source, area_code, year from {{ ref('int_revised_censuses') }} where is_correction
),

checked as (
    select
        runs.source,
        runs.base_year,
        area_code,
        year,
        age_group,
        older.population,
        {% for side, sign, level in [('lower', -1, 95), ('lower', -1, 80), ('upper', 1, 80), ('upper', 1, 95)] %}
            older.population * exp({{ sign }} * {{ together('base_width_' ~ level, 'future_width_' ~ level) }})
                as {{ side }}_{{ level }},
        {% endfor %}
        corrections.source as later_source,
        later.population as later_population
    from {{ ref('int_error_runs') }} as runs
    semi join {{ ref('int_current') }} as projection on runs.rates_id = projection.projection_id
    inner join (select * rename (whole_code as area_code) from {{ ref('int_parent_errors') }}) as errors
        using (projection_id)
    inner join people as older using (source, area_code, year, age_group)
    inner join corrections using (area_code, year)
    inner join people as later using (area_code, year, age_group)
    where runs.is_check and year = runs.horizon_year and later.source = corrections.source
)

select
    *,
    later_population between lower_80 and upper_80 as is_within_80,
    later_population between lower_95 and upper_95 as is_within_95
from checked
order by all
