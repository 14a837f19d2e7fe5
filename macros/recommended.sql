{% macro constant(name) -%}
    (select value from {{ ref('constants') }} where constant = '{{ name }}')
{%- endmacro %}


{% macro chosen() -%}
    (
        select {% for name in varargs %}{{ constant(name) }} as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
    ) as chosen
{%- endmacro %}


{% macro fading(years, fade_years='fade_years') -%}
    ({{ fade_years }} * (1 - exp(-({{ years }}) / {{ fade_years }})))
{%- endmacro %}


{% macro faded_years(years) -%}
    fitted_years * {{ fading(years) }} / {{ fading('fitted_years') }}
{%- endmacro %}


{% macro momentum(years, momentum_years=constant('momentum_years')) -%}
    exp(-({{ years }}) / {{ momentum_years }})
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
