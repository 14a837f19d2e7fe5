{% macro interpolate(wanted, known, keys, values, at='year') -%}
    select
        wanted.*
        {%- for value in values %},
        coalesce(
            earlier.{{ value }} + (later.{{ value }} - earlier.{{ value }})
            * (wanted.{{ at }} - earlier.year) / (later.year - earlier.year),
            earlier.{{ value }},
            later.{{ value }}
        ) as {{ value }}
        {%- endfor %}
    from {{ wanted }} as wanted
    asof left join {{ known }} as earlier
        on {% for key in keys %}wanted.{{ key }} = earlier.{{ key }} and {% endfor %}wanted.{{ at }} >= earlier.year
    asof left join {{ known }} as later
        on {% for key in keys %}wanted.{{ key }} = later.{{ key }} and {% endfor %}wanted.{{ at }} < later.year
    where coalesce(earlier.year, later.year) is not null
{%- endmacro %}


{% macro logit(p) -%}
    ln(({{ p }}) / (1 - ({{ p }})))
{%- endmacro %}


{% macro inverse_logit(x) -%}
    (1 / (1 + exp(-({{ x }}))))
{%- endmacro %}


{#
    Through two points, closing the same share of the gap to `limit` every year. Where the two points do not approach
    the limit, the path runs straight through them and then straight to the limit.
#}
{% macro converging(first, second, limit) -%}
    {% set gap_left = '(' ~ limit ~ ' - ' ~ second ~ ') / nullif(' ~ limit ~ ' - ' ~ first ~ ', 0)' %}
    {% set intervals = '(year - second_year) / (second_year - first_year)' %}
    case
        when {{ gap_left }} between 1e-9 and 1
            then {{ limit }} - ({{ limit }} - {{ second }}) * pow({{ gap_left }}, {{ intervals }})
        when year <= second_year then {{ second }} + ({{ second }} - {{ first }}) * {{ intervals }}
        else {{ second }} + ({{ limit }} - {{ second }}) * least((year - second_year) / (limit_year - second_year), 1)
    end
{%- endmacro %}


{#
    IBGE (2002): e0(t) = exp(a + b / t^2) through two points. The publication gives t no origin. Counted from 1900 the
    curve levels off within human life spans, as the text describes; counted from year 0 it hardly bends.
#}
{% macro exponential_hyperbola(first, second, year) -%}
    {{ first }} * pow(
        {{ second }} / {{ first }},
        (pow({{ year }} - 1900, -2) - pow(first_year - 1900, -2))
        / (pow(second_year - 1900, -2) - pow(first_year - 1900, -2))
    )
{%- endmacro %}


{% macro step_holding(year, base_year) -%}
    {{ base_year }} + greatest({{ year }} - {{ base_year }} - 1, 0) // 5 * 5
{%- endmacro %}


{% macro at_position(values, position) -%}
    coalesce(
        {{ values }}[floor({{ position }})::integer] * (1 - {{ position }} % 1)
        + {{ values }}[ceil({{ position }})::integer] * ({{ position }} % 1),
        0
    )
{%- endmacro %}


{% macro over_period(flow, year='year') -%}
    ({{ flow }} + lead({{ flow }}) over series) / 2 * (lead({{ year }}) over series - {{ year }})
{%- endmacro %}
