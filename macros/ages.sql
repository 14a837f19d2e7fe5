{% macro age_to(age_from, open_age, width=5) -%}
    case when {{ age_from }} < {{ open_age }} then {{ age_from }} + {{ width }} - 1 end
{%- endmacro %}


{% macro by_age(value) -%}
    list_select(list({{ value }}), list_grade_up(list(age_from)))
{%- endmacro %}


{% macro regroup_ages(source, keys, value, width=5, offset=0) -%}
    with sloped as (
        {{ with_edge_slopes(source, keys, value) }}
    ),

    pieces as (
        select
            *,
            unnest(generate_series(
                ({{ offset }} + floor((age_from - {{ offset }}) / {{ width }}) * {{ width }})::integer,
                coalesce(age_to, age_from),
                {{ width }}
            )) as cut
        from sloped
    ),

    {# Where each piece starts and ends, as fractions of its group. #}
    fractions as (
        select
            *,
            greatest((cut - age_from) / years, 0) as piece_start,
            least((cut + {{ width }} - age_from) / years, 1) as piece_end
        from pieces
    )

    select
        {{ keys }},
        cut::integer as age_from,
        bool_or(age_to is null) as is_open,
        sum(case
            when age_to is null or {{ value }} = 0 or (cut <= age_from and age_to < cut + {{ width }}) then {{ value }}
            else {{ value }} * greatest({{ share_below('piece_end') }} - {{ share_below('piece_start') }}, 0)
        end) as {{ value }}
    from fractions
    group by {{ keys }}, cut
{%- endmacro %}


{% macro with_edge_slopes(source, keys, value) -%}
    with densities as (
        select
            *,
            age_to + 1 - age_from as years,
            {{ value }} / years as density
        from {{ source }}
    ),

    neighbours as (
        select
            *,
            {{ density_between('density', 'years', 'lag(density) over ages', 'lag(years) over ages') }} as at_start,
            {{ density_between('density', 'years', 'lead(density) over ages', 'lead(years) over ages') }} as at_end
        from densities
        window ages as (partition by {{ keys }} order by age_from)
    )

    select
        *,
        {{ edge_slope('density', 'at_start', 'at_end') }} as slope_at_start,
        {{ edge_slope('density', 'at_end', 'at_start') }} as slope_at_end
    from neighbours
{%- endmacro %}


{% macro density_between(density, years, other, other_years) -%}
    case
        when {{ density }} * {{ other }} = 0 then 0
        else 3 * ({{ years }} + {{ other_years }}) / (
            (2 * {{ years }} + {{ other_years }}) / {{ other }} + ({{ years }} + 2 * {{ other_years }}) / {{ density }}
        )
    end
{%- endmacro %}


{% macro edge_slope(density, at_edge, at_other_edge) -%}
    coalesce(
        coalesce({{ at_edge }}, greatest(2 * {{ density }} - coalesce({{ at_other_edge }}, {{ density }}), 0))
        / nullif({{ density }}, 0),
        1
    )
{%- endmacro %}


{% macro share_below(u) -%}
    (
        {{ u }} * {{ u }} * (3 - 2 * {{ u }})
        + {{ u }} * (1 - {{ u }}) * (slope_at_start * (1 - {{ u }}) - slope_at_end * {{ u }})
    )
{%- endmacro %}


{% macro spread_unknown_ages(source, keys, value) -%}
    select known.* replace (
        known.{{ value }} * coalesce(totals.all_ages / nullif(totals.known_ages, 0), 1) as {{ value }}
    )
    from {{ source }} as known
    left join (
        select
            {{ keys }},
            sum({{ value }}) as all_ages,
            sum({{ value }}) filter (where age_from is not null) as known_ages
        from {{ source }}
        group by all
        having bool_or(age_from is null)
    ) as totals using ({{ keys }})
    where known.age_from is not null
{%- endmacro %}


{% macro in_range(cells, ranges) -%}
    {{ cells }}.age_from between {{ ranges }}.age_from and coalesce({{ ranges }}.age_to, 999)
{%- endmacro %}


{% macro overlap(first_start, first_end, second_start, second_end) -%}
    greatest(least({{ first_end }}, {{ second_end }}) - greatest({{ first_start }}, {{ second_start }}), 0)
{%- endmacro %}


{% macro split_open_group(source, stationary, keys) -%}
    with open_groups as (
        select
            {{ keys }},
            age_from,
            is_open,
            population,
            lag(population / person_years, 2) over ages
            / nullif(lag(population / person_years) over ages, 0) as cohort_growth
        from {{ source }}
        inner join {{ stationary }} using ({{ keys }}, age_from)
        window ages as (partition by {{ keys }} order by age_from)
        qualify is_open
    ),

    stable as (
        select
            {{ keys }},
            older.age_from,
            open_groups.population,
            older.person_years
            / pow(least(greatest(open_groups.cohort_growth, 1), 1.3), (older.age_from - open_groups.age_from) / 5)
                as weight
        from open_groups
        inner join {{ stationary }} as older using ({{ keys }})
        where older.age_from >= open_groups.age_from
    )

    select {{ keys }}, age_from, population
    from {{ source }}
    anti join open_groups using ({{ keys }}, age_from)
    union all
    select {{ keys }}, age_from, population * weight / sum(weight) over (partition by {{ keys }})
    from stable
{%- endmacro %}
