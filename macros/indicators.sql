{% macro sex_ratio(men, women) -%}
    100 * {{ men }} / nullif({{ women }}, 0)
{%- endmacro %}


{% macro other_sex() -%}
    case sex when 'male' then 'female' else 'male' end
{%- endmacro %}


{% macro usual_sex_ratio_at_birth() -%}
    (select sex_ratio_at_birth from {{ ref('sex_ratio_settings') }})
{%- endmacro %}


{% macro growth_rate_pct(first, last, years) -%}
    100 * (pow({{ last }} / nullif({{ first }}, 0), 1 / ({{ years }})) - 1)
{%- endmacro %}


{% macro child_woman_ratio(people, child_age) -%}
    sum({{ people }}) filter (where age_from - {{ child_age }} between 0 and 4)
    / nullif(sum({{ people }}) filter (where sex = 'female' and age_from - {{ child_age }} between 15 and 49), 0)
{%- endmacro %}


{% macro dependency_ratios(children, working_age, old, people) -%}
    100 * {{ children }} / nullif({{ working_age }}, 0) as child_dependency_ratio,
    100 * {{ old }} / nullif({{ working_age }}, 0) as old_age_dependency_ratio,
    child_dependency_ratio + old_age_dependency_ratio as total_dependency_ratio,
    100 * {{ old }} / nullif({{ people }}, 0) as share_65_plus_pct
{%- endmacro %}


{% macro pooled_asfr(asfr, women) -%}
    coalesce(sum({{ asfr }} * {{ women }}) / nullif(sum({{ women }}), 0), avg({{ asfr }}))
{%- endmacro %}


{% macro fertility_scale(births, births_at_rates) -%}
    coalesce({{ births }} / nullif({{ births_at_rates }}, 0), 1)
{%- endmacro %}


{% macro fertility_summary() -%}
    5 * sum(asfr) as tfr,
    weighted_avg(age_from + 2.5, asfr) as mean_age_at_childbearing,
    100 * sum(if(age_from < 35, asfr, 0)) / sum(asfr) as under_35_pct
{%- endmacro %}
