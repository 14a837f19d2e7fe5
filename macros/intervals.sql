{% macro widening(years) -%}
    pow(({{ years }}) / fitted_years, widening_power)
{%- endmacro %}


{% macro normal_width(standard_error, level) -%}
    {{ {80: 1.2816, 95: 1.96}[level] }} * {{ standard_error }}
{%- endmacro %}


{% macro registered_until(source) -%}
    ({{ vintage(source) }} - {{ constant('register_lag') }})
{%- endmacro %}


{% macro together() -%}
    sqrt({% for width in varargs %}{{ ' + ' if not loop.first }}pow({{ width }}, 2){% endfor %})
{%- endmacro %}


{% macro own_widths() -%}
    {%- for part in ['base', 'split', 'explained'] %}{% for level in [80, 95] -%}
        {{ part }}_width_{{ level }}{{ ' ' }}
    {%- endfor %}{% endfor -%}
{%- endmacro %}


{% macro in_ages(widths, keys) -%}
    select
        {{ keys }},
        ages.age_group,
        ages.band,
        ages.chance,
        {% for width in own_widths().split() %}
            sum(ages.weight * ranges.{{ width }}) as {{ width }},
        {% endfor %}
        min(ranges.indicator_year) as indicator_year,
        min(ranges.fitted_years) as fitted_years,
        min(ranges.widening_power) as widening_power
    from {{ widths }} as ranges
    inner join {{ ref('int_error_ages') }} as ages on ranges.age_group = ages.of_range
    where ages.band is null or ranges.projection_id = 'current'
    group by all
{%- endmacro %}


{% macro base_width(people, level) -%}
    sqrt(
        pow(parents.base_width_{{ level }}, 2) + pow(widths.base_width_{{ level }}, 2)
        + pow({{ normal_width(1, level) }}, 2) * widths.chance / ({{ people }} + 1)
    )
{%- endmacro %}


{% macro split_width(year, level) -%}
    {% set widened = widening(year ~ ' - base_year') -%}
    {% set explained = widening('indicator_year - base_year') ~ ' * '
        ~ carried('indicator_year', year, 'momentum_years') -%}
    sqrt(greatest(pow(widths.split_width_{{ level }} * {{ widened }}, 2) - case
        when indicator_year is null then 0
        else pow(widths.explained_width_{{ level }} * least({{ widened }}, {{ explained }}), 2)
    end, 0))
{%- endmacro %}


{% macro whole_width(people, year, level, more=none) -%}
    {{ together(
        base_width(people, level), 'parents.future_width_' ~ level, split_width(year, level),
        normal_width(more or 0, level)
    ) }}
{%- endmacro %}


{% macro with_parents(year) -%}
    widths.errors_id = parents.projection_id and widths.whole_code = parents.whole_code
    and widths.age_group = parents.age_group and {{ year }} = parents.year
{%- endmacro %}


{% macro interval_bounds(people, year, whole=false, more=none) -%}
    {% for side, sign, level in [('lower', -1, 95), ('lower', -1, 80), ('upper', 1, 80), ('upper', 1, 95)] %}
        ({{ people }} * exp({{ sign }} * {{ whole_width(people, year, level, more) }}))
        {{- '::bigint' if whole }} as {{ side }}_{{ level }}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}


{% macro three_errors(people, year) -%}
    100 * {{ base_width(people, 80) }} as base_error_pct,
    100 * parents.future_width_80 as parent_error_pct,
    100 * {{ split_width(year, 80) }} as split_error_pct
{%- endmacro %}


{# A logistic error, whose tails are as heavy as the backtest's. #}
{% macro probability_under(gap, width_80) -%}
    (1 + tanh(({{ gap }}) / greatest({{ width_80 }}, 1e-12) * ln(3))) / 2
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
    bool_or(is_in_sample) as is_in_sample,
    100 * avg(is_count_within_80::integer) as count_coverage_80_pct
{%- endmacro %}


{% macro is_beyond_backtest(year) -%}
    coalesce({{ year }} > last_backtested_year, true) as is_beyond_backtest
{%- endmacro %}
