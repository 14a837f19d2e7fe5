-- Arriaga (1983): a year's fertility is what each cohort adds to its parity in that year. Cumulated to age x, that is
-- the parity at exact age x plus the yearly change of parity at all younger ages. With one date the change is nil.
with parities as (
    select
        area_code,
        year,
        age_from,
        parity,
        -- A cubic through the four nearest groups; nobody under 15 has children, and nobody over 49 adds any.
        (
            7 * (parity + lead(parity) over ages) - lag(parity, 1, 0) over ages
            - coalesce(lead(parity, 2) over ages, lead(parity) over ages)
        ) / 12 as parity_at_end,
        coalesce(
            (parity - lag(parity) over years) / (year - lag(year) over years),
            (lead(parity) over years - parity) / (lead(year) over years - year)
        ) as yearly_change
    from {{ ref('int_parities') }}
    window
        ages as (partition by area_code, year order by age_from),
        years as (partition by area_code, age_from order by year)
),

variants as (
    select *, 'arriaga' as source from parities where yearly_change is not null
    union all
    select * replace (0 as yearly_change), 'arriaga_one_date' as source from parities
),

cumulated as (
    select
        variants.source,
        area_code,
        year,
        age_from,
        rates.current_asfr,
        (variants.parity_at_end + 5 * sum(variants.yearly_change) over ages)
        / nullif(5 * sum(rates.current_asfr) over ages, 0) as ratio
    from variants
    inner join {{ ref('int_pf_ratios') }} as rates using (area_code, year, age_from)
    where rates.is_preferred
    window ages as (partition by source, area_code, year order by age_from)
),

factors as (
    select
        cumulated.source,
        cumulated.area_code,
        cumulated.year,
        weighted_avg(cumulated.ratio, weights.weight) as adjustment_factor
    from cumulated
    inner join {{ ref('parity_weights') }} as weights using (age_from)
    where weights.method = 'arriaga' and weights.weight > 0
    group by all
)

select
    source,
    area_code,
    year,
    cumulated.age_from,
    factors.adjustment_factor * cumulated.current_asfr as asfr,
    factors.adjustment_factor,
    cumulated.ratio
from cumulated
inner join factors using (source, area_code, year)
where factors.adjustment_factor > 0
