{% macro clamp(value, low, high) -%}
    least(greatest({{ value }}, {{ low }}), {{ high }})
{%- endmacro %}


{% macro within(value, limit) -%}
    {{ clamp(value, '-' ~ limit, limit) }}
{%- endmacro %}


{% macro by_year(value) -%}
    list_select(list({{ value }}), list_grade_up(list(year)))
{%- endmacro %}


{% macro by_decade(years) -%}
    pow(({{ years }}) / 10, widening_power)
{%- endmacro %}


{% macro carried(last_year, year, momentum_years=constant('momentum_years')) -%}
    (
        1 + ({{ last_year }} - base_year - 1) / pow({{ last_year }} - base_year, 2) * {{ momentum_years }}
        * (1 - {{ momentum('greatest(' ~ year ~ ' - ' ~ last_year ~ ', 0)', momentum_years) }})
    )
{%- endmacro %}


{% macro estimate_name(projection_id, cut_off) -%}
    format('estimate: {}, indicators to {}', {{ projection_id }}, {{ cut_off }})
{%- endmacro %}
