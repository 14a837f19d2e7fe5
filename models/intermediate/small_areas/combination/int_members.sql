{% set members = ['lin_exp', 'csp_vsg', 'cohort_ratio', 'regression'] %}

with parents as (
    select
        projection_id,
        parent_code,
        base_year,
        year,
        period_start,
        sex,
        (year - period_start) / 5 as elapsed,
        {{ by_age('household_population') }} as people
    from {{ ref('int_household_parents') }}
    group by all
),

cohorts as (
    select
        projection_id,
        parent_code,
        area_code,
        parents.base_year,
        parents.year,
        sum({{ share_of('parents.people') }}) as by_cohorts
    from {{ ref('int_cohort_ratios_projected') }} as shares
    inner join {{ ref('int_small_area_members') }} as members using (projection_id, area_code)
    inner join parents using (projection_id, parent_code, period_start, sex)
    group by all
),

regressions as (
    select projection_id, area_code, fitted_years, fade_years, sum(effect) as growth_rate
    from {{ ref('int_growth_effects') }}
    group by all
),

forecasts as (
    select
        cohorts.*,
        totals.lin_exp_share,
        totals.csp_vsg_share,
        totals.last_pace,
        totals.past_fall,
        arg_min(cohorts.by_cohorts, year) over (partition by projection_id, area_code) as base_population,
        exp(regressions.growth_rate * {{ faded_years('year - cohorts.base_year') }}) as regression_growth
    from cohorts
    inner join {{ ref('int_extrapolated_totals') }} as totals using (projection_id, area_code, year)
    left join regressions using (projection_id, area_code)
),

shares as (
    select
        *,
        sum(by_cohorts) over siblings as parent_households,
        {{ share_among('by_cohorts', 'siblings') }} as cohort_ratio_share,
        base_population * regression_growth / nullif(sum(base_population * regression_growth) over siblings, 0)
            as regression_share
    from forecasts
    window siblings as (partition by projection_id, parent_code, year)
),

-- The tiny addend gives an empty area no change.
changes as (
    select
        projection_id,
        parent_code,
        area_code,
        base_year,
        year,
        base_population,
        {% for member in members %}
            ln(({{ member }}_share + 1e-15) / arg_min({{ member }}_share + 1e-15, year) over area) as {{ member }},
        {% endfor %}
        greatest(last_pace, -{{ constant('steepest_pace') }}) * (year - base_year) as at_last_pace,
        past_fall,
        {{ momentum('year - base_year') }} as momentum,
        parent_households
    from shares
    window area as (partition by projection_id, area_code)
),

-- A weighted geometric mean. It takes over from the pace that led up to the census, so that nothing kinks.
combined as (
    select
        changes.*,
        momentum * if(at_last_pace > 0, ln(1 + greatest(at_last_pace, 0)), at_last_pace) as carried_on,
        (1 - momentum) * if(regression is null, 0, chosen.regression_weight) as regression_part,
        (1 - momentum - regression_part) / 3 as member_weight,
        member_weight * (lin_exp + csp_vsg + cohort_ratio) + regression_part * coalesce(regression, 0) as mean_change,
        -- A steep fall does not last. Part of it is given back, at most all that the members take.
        least(
            (1 - momentum) * (year - base_year) * steep_fall_undone * greatest(past_fall - steep_fall, 0),
            greatest(-mean_change, 0)
        ) as given_back,
        base_population * exp(carried_on + mean_change + given_back) as weight
    from changes
    cross join {{ chosen('regression_weight', 'steep_fall', 'steep_fall_undone') }}
)

select
    * exclude (weight, at_last_pace, past_fall, momentum, mean_change, parent_households),
    list_stddev_pop([{{ members | join(', ') }}]) as disagreement,
    parent_households * {{ share_among('weight', 'siblings') }} as household_population
from combined
window siblings as (partition by projection_id, parent_code, year)
