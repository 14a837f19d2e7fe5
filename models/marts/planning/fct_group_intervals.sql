{% set ages = {
    'all': 'population', '0-14': 'population_0_14', '15-64': 'population_15_64', '65+': 'population_65_plus'
} %}

with sums as (
    select
        members.grouping,
        members.group_code,
        totals.year,
        [sum(totals.{{ ages.values() | join('), sum(totals.') }})] as people
    from {{ ref('int_totals') }} as totals
    semi join {{ ref('int_current') }} as projection using (projection_id)
    inner join {{ ref('int_group_members') }} as members using (area_code)
    group by all
),

forecasts as (
    select * exclude (people), unnest({{ ages.keys() | list }}) as age_group, unnest(people) as population from sums
)

select
    forecasts.*,
    {{ interval_bounds('forecasts.population', 'forecasts.year') }},
    {{ three_errors('forecasts.population', 'forecasts.year') }}
from forecasts
inner join {{ ref('int_group_widths') }} as widths using (grouping, group_code, age_group)
inner join {{ ref('int_parent_errors') }} as parents on {{ with_parents('forecasts.year') }}
where widths.projection_id = 'current' and forecasts.population is not null
order by all
