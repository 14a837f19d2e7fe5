{% macro in_single_ages(positions) -%}
    with positions as (
        select
            area_code,
            cohorts.parent_code,
            year,
            sex,
            series.population as whole,
            series.pyramid,
            len(series.pyramid) as open_position,
            shares.open_shares,
            cohorts.factors,
            cohorts.horizon_year - year as years_to_horizon,
            wanted.position
        from {{ portable(ref('int_series_pyramids')) }} as series
        inner join {{ portable(ref('int_cohort_factors')) }} as cohorts using (area_code, sex)
        inner join {{ portable(ref('int_open_age_shares')) }} as shares using (parent_code, year, sex)
        cross join {{ positions }} as wanted
        where year between cohorts.first_year and cohorts.last_year
    ),

    neighbours as (
        select
            *,
            list_sum(pyramid[1:least(position, open_position) - 1]) as below_open,
            pyramid[open_position] * list_sum(open_shares[1:greatest(position - open_position, 0)]) as within_open,
            coalesce({{ group_at('position') }}, 0) as in_group,
            {{ group_at('nullif(position - 1, 0)') }} as younger,
            case when position + 2 < open_position + len(open_shares) then {{ group_at('position + 1') }} end as older
        from positions
    ),

    edges as (
        select
            *,
            {{ density_between('in_group', 1, 'younger', 1) }} as at_start,
            {{ density_between('in_group', 1, 'older', 1) }} as at_end
        from neighbours
    ),

    sloped as (
        select
            *,
            {{ edge_slope('in_group', 'at_start', 'at_end') }} as slope_at_start,
            {{ edge_slope('in_group', 'at_end', 'at_start') }} as slope_at_end
        from edges
    ),

    weighted as (
        select
            *,
            {% for age in range(5) -%}
                greatest({{ share_below((age + 1) / 5) }} - {{ share_below(age / 5) }}, 1e-9)
                * coalesce(factors[5 * position - {{ 4 - age }} + years_to_horizon], 1) as weight_{{ age }},
            {% endfor -%}
            in_group / (weight_0 + weight_1 + weight_2 + weight_3 + weight_4) as scale
        from sloped
    )

    select
        area_code,
        parent_code,
        year,
        sex,
        whole,
        list_sum(pyramid[90 // 5 + 1:]) as from_90,
        position,
        in_group,
        coalesce(below_open, 0) + coalesce(within_open, 0) as below_group,
        [scale * weight_0, scale * weight_1, scale * weight_2, scale * weight_3, scale * weight_4] as single_ages
    from weighted
{%- endmacro %}


{% macro group_at(position) -%}
    case
        when {{ position }} < open_position then pyramid[{{ position }}]
        else pyramid[open_position] * open_shares[{{ position }} + 1 - open_position]
    end
{%- endmacro %}


{% macro band_counts() -%}
    select
        under.area_code,
        under.year,
        bands.band,
        bands.sex,
        bands.age_from,
        bands.age_to,
        under.women[bands.upper_edge] - under.women[bands.lower_edge] as females,
        under.men[bands.upper_edge] - under.men[bands.lower_edge] as males,
        case bands.sex when 'female' then females when 'male' then males else females + males end as population
    from {{ portable(ref('int_people_under_ages')) }} as under
    cross join {{ portable(ref('int_band_edges')) }} as bands
    where bands.reason is null
{%- endmacro %}
