{% set area_year = 'projection_id, base_year, cut_off, area_code, year' %}
{% set siblings = 'projection_id, base_year, cut_off, parent_code, indicator, year' %}

-- ln(population / forecast) is the weighted mean of the indicators' signals and of the forecast, which says 0 and has
-- weight 1. An indicator's contribution is its term in that mean.
with signals as (
    select * from {{ ref('int_indicator_signals_yearly') }}
),

-- Indicators of one register, such as voters and turnout, count once: it has the mean of their weights.
registers as (
    select
        {{ area_year }},
        register,
        any_value(widening_power) as widening_power,
        count(*) as indicators,
        avg(reliability) as weight,
        avg(reliability * signal) as weighted_signal
    from signals
    group by {{ area_year }}, register
),

means as (
    select
        {{ area_year }},
        1 + sum(weight) as all_weights,
        sum(weighted_signal) / all_weights as by_all
    from registers
    group by {{ area_year }}
),

-- A register may move an area by as much as the others do together, and a little more.
limited as (
    select
        {{ area_year }},
        registers.register,
        registers.indicators,
        means.all_weights,
        registers.weighted_signal / means.all_weights as by_register,
        means.by_all - by_register as by_others,
        register_leeway * {{ by_decade('year - base_year') }} as leeway,
        {{ clamp('by_register', 'least(by_others, 0) - leeway', 'greatest(by_others, 0) + leeway') }} as allowed,
        coalesce(allowed / nullif(by_register, 0), 1) as part_kept
    from registers
    inner join means using ({{ area_year }})
    cross join {{ chosen('register_leeway') }}
),

terms as (
    select
        signals.*,
        limited.part_kept,
        signals.reliability / limited.indicators as weight,
        limited.part_kept * weight * signals.signal / limited.all_weights as term
    from signals
    inner join limited using ({{ area_year }}, register)
),

-- Areas gain from the siblings that have the indicator, so one that has none keeps its forecast.
usual as (
    select {{ siblings }}, weighted_avg(term, share) as mean_term from terms group by all
)

select
    projection_id,
    base_year,
    cut_off,
    terms.purpose,
    terms.end_year,
    terms.area_code,
    indicator,
    terms.source,
    terms.register,
    year,
    terms.last_year,
    terms.change,
    terms.part_kept < 1 as is_limited,
    terms.weight * terms.information as information,
    terms.term - usual.mean_term as contribution
from terms
inner join usual using ({{ siblings }})
