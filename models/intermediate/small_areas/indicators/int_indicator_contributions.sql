{% set run = 'projection_id, base_year, cut_off' %}

-- Every year up to an area's last figure of any indicator.
with spans as (
    select
        * rename (year as figure_year),
        lag(year, 1, base_year) over series as year_before,
        lag(signal, 1, 0) over series as signal_before,
        lag(reliability, 1, reliability) over series as reliability_before,
        max(year) over (partition by {{ run }}, area_code) as last_year,
        if(lead(year) over series is null, last_year, year) as until_year
    from {{ ref('int_indicator_signals') }}
    window series as (partition by {{ run }}, area_code, indicator order by year)
),

years as (
    select *, unnest(generate_series(if(purpose = 'scoring', until_year, year_before + 1), until_year))::integer as year
    from spans
),

-- A series that has ended is carried on, and counts for the part of the time that it covers. Indicators of one
-- register share its weight.
weighted as (
    select
        {{ run }},
        purpose,
        end_year,
        parent_code,
        area_code,
        indicator,
        source,
        register,
        year,
        last_year,
        share,
        information,
        least((year - year_before) / (figure_year - year_before), 1) as elapsed,
        if(year = figure_year, change, null) as figure_change,
        year = figure_year and abs(change) > cap as is_capped,
        (signal_before + elapsed * (signal - signal_before)) * {{ carried('figure_year', 'year') }} as said,
        (reliability_before + elapsed * (reliability - reliability_before))
        * least((figure_year - base_year) / (year - base_year), 1) as own_weight,
        own_weight / count(*) over own_register as weight,
        avg(own_weight * said) over own_register as register_said,
        0.04 * {{ by_decade('year - base_year') }} as leeway
    from years
    window own_register as (partition by {{ run }}, area_code, year, register)
),

-- A weighted mean, in which the forecast has weight 1 and says 0. A register may move an area by as much as the others
-- do together, and 4% a decade more.
limited as (
    select
        *,
        1 + sum(weight) over area as all_weights,
        register_said / all_weights as by_register,
        sum(weight * said) over area / all_weights - by_register as by_others,
        coalesce(
            {{ clamp('by_register', 'least(by_others, 0) - leeway', 'greatest(by_others, 0) + leeway') }}
            / nullif(by_register, 0),
            1
        ) as kept,
        kept * weight * said / all_weights as effect
    from weighted
    window area as (partition by {{ run }}, area_code, year)
)

-- Areas gain from the others that have the indicator, so one that has none keeps its forecast.
select
    {{ run }},
    purpose,
    end_year,
    area_code,
    indicator,
    source,
    year,
    last_year,
    figure_change as change,
    is_capped,
    kept < 1 as is_limited,
    weight * information as information,
    effect - sum(effect * share) over siblings / sum(share) over siblings as contribution
from limited
window siblings as (partition by {{ run }}, parent_code, indicator, year)
