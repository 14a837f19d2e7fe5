-- IBGE: TFR(t) = k1 + k2 / (1 + exp(a + b t)), which is a straight line once logits are taken between the asymptotes.
with points as (
    select *
    from {{ ref('int_logistic_points_fitted') }}
    window area as (partition by fertility, area_code)
    qualify bool_and(coalesce(tfr > lowest_tfr and tfr < highest_tfr, false)) over area and count(*) over area > 1
),

logits as (
    select *, {{ logit('(highest_tfr - tfr) / (highest_tfr - lowest_tfr)') }} as fall from points
),

curves as (
    select
        fertility,
        area_code,
        lowest_tfr as k1,
        highest_tfr - lowest_tfr as k2,
        regr_intercept(fall, year) as a,
        regr_slope(fall, year) as b
    from logits
    group by all
)

select
    curves.fertility, curves.area_code, halves.half_years / 2 as year,
    curves.k1 + curves.k2 / (1 + exp(least(curves.a + curves.b * halves.half_years / 2, 500))) as tfr
from curves
cross join generate_series(2 * 1950, 2 * 2150) as halves (half_years)
union all
select assumptions.fertility, levels.area_code, levels.year, levels.tfr
from {{ ref('fertility_assumptions') }} as assumptions
inner join {{ ref('stg_fertility_levels') }} as levels using (levels)
where assumptions.method = 'levels'
