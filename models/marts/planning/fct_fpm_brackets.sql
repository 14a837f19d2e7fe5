with brackets as (
    select
        coefficient as bracket,
        population_from,
        lead(population_from) over (order by population_from) as next_from
    from {{ ref('fpm_brackets') }}
),

-- The fund goes by official figures, so the projection runs through them, and is uncertain only after the last:
-- by the errors that as many years add to a base.
forecasts as (
    select
        scales.projection_id,
        area_code,
        scales.year,
        scales.official_year::integer as official_year,
        scales.population * scales.official_ratio as population,
        round(scales.population * scales.official_ratio)::bigint as people,
        any_value(people) filter (where scales.year = scales.official_year)
            over (partition by scales.projection_id, area_code) as official_people,
        {{ together('parents.future_width_80', 'widths.split_width_80 * ' ~ widening('parents.year - base_year')) }}
            as width
    from {{ ref('int_official_scales') }} as scales
    inner join {{ ref('int_area_widths') }} as widths using (projection_id, area_code)
    inner join {{ ref('int_parent_errors') }} as parents
        on {{ with_parents('widths.base_year + greatest(scales.year - scales.official_year, 0)') }}
    inner join {{ ref('dim_area') }} as areas using (area_code)
    semi join {{ ref('stg_brazil_areas') }} as states on areas.parent_code = states.area_code
    anti join {{ ref('state_capitals') }} as capitals on scales.area_code = capitals.ibge_code
    where widths.age_group = 'all' and areas.level = 'municipality'
),

placed as (
    select
        forecasts.*,
        brackets.*,
        {% for side, sign, edge in [('lower', 1, 'population_from'), ('higher', -1, 'next_from')] %}
            ln((nullif(base.{{ edge }}, 0) - 0.5) / nullif(forecasts.population, 0)) as gap_{{ side }},
            coalesce(round({{ probability_under(sign ~ ' * gap_' ~ side, 'width') }}, 4) * sign(width), 0)
                as probability_{{ side }},
        {% endfor %}
        base.bracket as base_bracket
    from forecasts
    asof inner join brackets on forecasts.people >= brackets.population_from
    asof inner join brackets as base on forecasts.official_people >= base.population_from
)

select
    projection_id,
    area_code,
    year,
    people as population,
    bracket,
    base_bracket,
    next_from - people as people_to_next_bracket,
    people - nullif(population_from, 0) as people_above_bracket_floor,
    probability_lower,
    probability_higher,
    probability_lower + probability_higher as probability_of_change,
    official_year
from placed
semi join {{ ref('fct_population_totals') }} as results using (projection_id, area_code, year)
order by area_code, projection_id, year
