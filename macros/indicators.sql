{# Men per 100 women (razão de sexo). #}
{% macro sex_ratio(men, women) -%}
    100 * {{ men }} / nullif({{ women }}, 0)
{%- endmacro %}


{% macro other_sex() -%}
    case sex when 'male' then 'female' else 'male' end
{%- endmacro %}


{# Boys born per girl, where a projection does not say. It has no other default. #}
{% macro usual_sex_ratio_at_birth() -%}
    (select sex_ratio_at_birth from {{ ref('sex_ratio_settings') }})
{%- endmacro %}


{# Geometric growth per year, in percent. #}
{% macro growth_rate_pct(first, last, years) -%}
    100 * (pow({{ last }} / nullif({{ first }}, 0), 1 / ({{ years }})) - 1)
{%- endmacro %}


{# An aggregate over cells: children aged 0-4 per woman of 15-49, or, with `child_age` 5, those of 5-9 per woman of 20-54. #}
{% macro child_woman_ratio(people, child_age) -%}
    sum({{ people }}) filter (where age_from - {{ child_age }} between 0 and 4)
    / nullif(sum({{ people }}) filter (where sex = 'female' and age_from - {{ child_age }} between 15 and 49), 0)
{%- endmacro %}


{# The columns of dependency and ageing, from the people under 15, of 15-64 and of 65 and over. #}
{% macro dependency_ratios(children, working_age, old, people) -%}
    100 * {{ children }} / nullif({{ working_age }}, 0) as child_dependency_ratio,
    100 * {{ old }} / nullif({{ working_age }}, 0) as old_age_dependency_ratio,
    child_dependency_ratio + old_age_dependency_ratio as total_dependency_ratio,
    100 * {{ old }} / nullif({{ people }}, 0) as share_65_plus_pct
{%- endmacro %}


{# An aggregate: the rate of several areas together, or the mean of theirs where they have no women. #}
{% macro pooled_asfr(asfr, women) -%}
    coalesce(sum({{ asfr }} * {{ women }}) / nullif(sum({{ women }}), 0), avg({{ asfr }}))
{%- endmacro %}


{# Aggregates over five-year rates: the level and timing of fertility. #}
{% macro fertility_summary() -%}
    5 * sum(asfr) as tfr,
    weighted_avg(age_from + 2.5, asfr) as mean_age_at_childbearing,
    100 * sum(if(age_from < 35, asfr, 0)) / sum(asfr) as under_35_pct
{%- endmacro %}
