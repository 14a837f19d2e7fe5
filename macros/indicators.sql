{# Men per 100 women (razão de sexo). #}
{% macro sex_ratio(men, women) -%}
    100 * {{ men }} / nullif({{ women }}, 0)
{%- endmacro %}


{# Boys born per girl, where a projection does not say. #}
{% macro usual_sex_ratio_at_birth() -%}
    1.05
{%- endmacro %}


{# Geometric growth per year, in percent. #}
{% macro growth_rate_pct(first, last, years) -%}
    100 * (pow({{ last }} / nullif({{ first }}, 0), 1 / ({{ years }})) - 1)
{%- endmacro %}


{# One row per area, census and age group, with the sexes side by side. #}
{% macro census_men_and_women() -%}
    select
        area_code,
        year,
        age_from,
        open_age,
        sum(population) filter (where sex = 'male') as men,
        sum(population) filter (where sex = 'female') as women
    from {{ ref('int_census_midyear') }}
    group by all
{%- endmacro %}
