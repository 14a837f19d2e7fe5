{% macro constant(name) -%}
    (select value from {{ ref('constants') }} where constant = '{{ name }}')
{%- endmacro %}


{% macro chosen() -%}
    (
        select {% for name in varargs %}{{ constant(name) }} as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
    ) as chosen
{%- endmacro %}


{% macro faded_years(years) -%}
    fitted_years * (1 - exp(-({{ years }}) / fade_years)) / (1 - exp(-fitted_years / fade_years))
{%- endmacro %}


{% macro widening(years) -%}
    pow(({{ years }}) / fitted_years, widening_power)
{%- endmacro %}


{% macro momentum(years, momentum_years=constant('momentum_years')) -%}
    exp(-({{ years }}) / {{ momentum_years }})
{%- endmacro %}


{% macro normal_width(standard_error, level) -%}
    {{ {80: 1.2816, 95: 1.96}[level] }} * {{ standard_error }}
{%- endmacro %}


{% macro width_in(year, width, explained_width) -%}
    {% set widened = widening(year ~ ' - base_year') -%}
    {% set explained = widening('indicator_year - base_year') ~ ' * ' ~ carried('indicator_year', year, 'momentum_years') -%}
    sqrt(pow({{ width }} * {{ widened }}, 2) - case
        when indicator_year is null then 0
        else pow({{ explained_width }} * least({{ widened }}, {{ explained }}), 2)
    end)
{%- endmacro %}


{% macro interval_bounds(value, year, whole=false) -%}
    {% for side, sign, level in [('lower', -1, 95), ('lower', -1, 80), ('upper', 1, 80), ('upper', 1, 95)] %}
        ({{ value }} * exp({{ sign }} * {{ portable(width_in(year, 'width_' ~ level, 'explained_width_' ~ level)) }}))
        {{- '::bigint' if whole }} as {{ side }}_{{ level }}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}


{% macro coverage_columns() -%}
    count(*) as areas,
    {% for level in [80, 95] %}
        100 * avg(is_within_{{ level }}::integer) as coverage_{{ level }}_pct,
    {% endfor %}
    {% for level in [80, 95] %}
        100 * avg(is_split_within_{{ level }}::integer) as split_coverage_{{ level }}_pct,
    {% endfor %}
    min(scoring) as scoring,
    bool_or(is_in_sample) as is_in_sample
{%- endmacro %}


{#
    Leaving home and coming back turn more sharply than cohorts followed over a decade can show. At those ages an area
    keeps this part of its own age pattern, as far as its cell of `people` is large enough to have one. The sharper its
    `peak` (int_youth_peaks), the more it keeps on either side too: a college's students would otherwise stay on.
#}
{% macro pattern_weight(age_from, people, peak) -%}
    coalesce(
        1 - (1 - case when {{ age_from }} = 20 then pattern_kept when {{ age_from }} in (15, 25) then pattern_kept_beside end)
        / (1 + pattern_per_peak * pow(coalesce({{ peak }}, 0), 2)),
        0
    ) * ({{ people }}) / ({{ people }} + pattern_people)
{%- endmacro %}


{% macro pattern_constants() -%}
    {{ chosen('pattern_kept', 'pattern_kept_beside', 'pattern_per_peak', 'pattern_people', *varargs) }}
{%- endmacro %}


{% macro within_k_limit(k) -%}
    least(greatest({{ k }}, 1 / k_limit), k_limit)
{%- endmacro %}
