{% macro life_table(source, keys) -%}
    {# How fast adult death rates rise with age, per year; the value that Greville's formula is usually given. #}
    {% set gompertz_slope = 0.095 %}
    with rates as (
        select
            *,
            age_to + 1 - age_from as n,
            coalesce(mx, -ln(greatest(1 - qx, 1e-9)) / n) as rough_mx,
            first_value(rough_mx) over ages as m0,
            lag(rough_mx * exp({{ gompertz_slope }} * n / 2)) over ages as hazard_at_start
        from {{ source }}
        window ages as (partition by {{ keys }} order by age_from)
    ),

    separation as (
        select
            *,
            case
                {# The open group lives 1 / mx more years; without mx, Gompertz's curve carries the last rate on. #}
                when age_to is null then coalesce(1 / nullif(mx, 0), ax, list_sum([
                    exp(-hazard_at_start / {{ gompertz_slope }} * (exp({{ gompertz_slope }} * (t + 0.5)) - 1))
                    for t in range(60)
                ]))
                when ax is not null then ax
                {# Coale and Demeny, as in Preston's Table 3.3. #}
                when age_to = 0 and sex = 'male' then if(m0 < 0.107, 0.045 + 2.684 * m0, 0.330)
                when age_to = 0 then if(m0 < 0.107, 0.053 + 2.800 * m0, 0.350)
                when age_from = 1 and n = 4 and sex = 'male' then if(m0 < 0.107, 1.651 - 2.816 * m0, 1.352)
                when age_from = 1 and n = 4 then if(m0 < 0.107, 1.522 - 1.518 * m0, 1.361)
                {# Without a group for infants, most deaths under five still fall in the first year. #}
                when age_from = 0 then 0.6
                when age_from < 30 then n / 2
                {# Greville. #}
                else greatest(n / 2 - n * n / 12 * (rough_mx - {{ gompertz_slope }}), n / 5)
            end as years_lived_by_dying
        from rates
    ),

    probabilities as (
        select
            {{ keys }},
            age_from,
            age_to,
            n,
            years_lived_by_dying as ax,
            case
                when age_to is null then 1
                {# Somebody must reach the open group for its survival ratio to exist. #}
                else least(coalesce(qx, n * mx / (1 + (n - years_lived_by_dying) * mx)), 0.999999)
            end as qx
        from separation
    ),

    survivors as (
        select
            *,
            coalesce(product(1 - qx) over (
                partition by {{ keys }} order by age_from rows between unbounded preceding and 1 preceding
            ), 1) as lx,
            lx * qx as dx,
            coalesce(n, 0) * (lx - dx) + ax * dx as person_years
        from probabilities
    )

    select
        {{ keys }},
        age_from,
        age_to,
        dx / person_years as mx,
        qx,
        ax,
        lx,
        dx,
        person_years,
        sum(person_years) over (partition by {{ keys }} order by age_from desc) as person_years_above,
        person_years_above / lx as ex
    from survivors
{%- endmacro %}


{% macro survival_curves(source, keys) -%}
    with hazards as (
        select {{ keys }}, age_from, age_to, lx, person_years, person_years_above,
            if(age_to is null, 0, -ln(1 - qx)) as hazard
        from {{ source }}
    ),

    sloped as (
        {{ with_edge_slopes('hazards', keys, 'hazard') }}
    ),

    {# Each group's survivors at every birthday, its two ends included. The open group counts as one year. #}
    curves as (
        select
            *,
            coalesce(years, 1) as width,
            [t / width for t in generate_series(0, width)] as fractions,
            [lx * exp(-hazard * {{ share_below('u') }}) for u in fractions] as survivors
        from sloped
    ),

    areas as (
        select *, [survivors[t + 1] + survivors[t + 2] for t in range(width)] as trapezia from curves
    ),

    scaled as (
        select *, person_years / list_sum(trapezia) as scale from areas
    )

    select
        {{ keys }},
        age_from,
        survivors[:width] as survivors,
        [person_years_above - scale * coalesce(list_sum(trapezia[:t]), 0) for t in range(width)] as lived_above
    from scaled
{%- endmacro %}


{% macro single_year_life_table(source, keys) -%}
    select {{ keys }}, flatten({{ by_age('lived_above') }}) as lived_above
    from ({{ survival_curves(source, keys) }})
    group by all
{%- endmacro %}


{% macro survival_ratios(lived_above, step) -%}
    [
        case
            when x = 1 then ({{ lived_above }}[1] - {{ lived_above }}[2]) / {{ step }}
            when x = len({{ lived_above }}) then {{ lived_above }}[x] / {{ lived_above }}[x - 1]
            else ({{ lived_above }}[x] - {{ lived_above }}[x + 1]) / ({{ lived_above }}[x - 1] - {{ lived_above }}[x])
        end
        for x in generate_series(1, len({{ lived_above }}))
    ]
{%- endmacro %}


{% macro years_lived_by_dying(table, ages) -%}
    {% set n = '(lead(' ~ table ~ '.age_from) over ' ~ ages ~ ' - ' ~ table ~ '.age_from)' %}
    {% set next_lx = 'lead(' ~ table ~ '.lx) over ' ~ ages %}
    coalesce(
        ({{ table }}.person_years_above - lead({{ table }}.person_years_above) over {{ ages }} - {{ n }} * {{ next_lx }})
        / nullif({{ table }}.lx - {{ next_lx }}, 0),
        {{ n }} / 2,
        {{ table }}.person_years_above / {{ table }}.lx
    )
{%- endmacro %}
