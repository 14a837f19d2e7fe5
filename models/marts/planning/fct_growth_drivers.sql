-- The log growth from the base year to the horizon, split into parts that add up to it.
with projections as (
    select * from {{ ref('int_small_area_projections') }} where has_intervals and is_published and not match_official
),

growth as (
    select
        projection_id,
        totals.area_code,
        nullif(arg_min(totals.population, totals.year), 0) as base_population,
        nullif(arg_max(totals.population, totals.year), 0) as last_population,
        ln(last_population / base_population) as log_growth
    from {{ ref('fct_population_totals') }} as totals
    semi join projections using (projection_id)
    group by all
),

shares as (
    select * from {{ ref('int_boundary_shares') }} where second_year is null
),

-- Those who are planned, or room made for them.
planned as (
    select
        projection_id,
        area_code,
        ln(nullif(any_value(growth.last_population), 0) / nullif(sum(list_dot_product(shares, parent_people)), 0))
            as log_effect
    from {{ ref('int_borrowed_shares') }} as unplanned
    semi join {{ ref('int_planned_changes') }} as changes using (projection_id, parent_code)
    inner join projections using (projection_id)
    inner join growth using (projection_id, area_code)
    where unplanned.year = projections.horizon_year
    group by all
),

terms as (
    select
        projection_id,
        shares.area_code,
        effects.driver,
        sum(effects.score * shares.share_of_area) as score,
        coalesce(sum(effects.log_effect * shares.share_of_area), 0) as log_effect
    from {{ ref('int_driver_effects') }} as effects
    inner join shares on effects.area_code = shares.origin_code and effects.base_year = shares.first_year
    group by all
    union all
    select projection_id, area_code, 'planned', null, coalesce(log_effect, 0) from planned
    union all
    -- The whole grows by less than its households, or shrinks by less.
    select
        held.projection_id,
        shares.area_code,
        'institutions',
        null,
        coalesce(growth.log_growth - ln(
            nullif(greatest(growth.last_population - sum(held.population * shares.share), 0), 0)
            / nullif(greatest(growth.base_population - sum(held.population * shares.share), 0), 0)
        ), 0)
    from {{ ref('int_institutions') }} as held
    inner join projections using (projection_id)
    inner join shares on held.area_code = shares.origin_code and held.year = shares.first_year
    inner join growth on held.projection_id = growth.projection_id and shares.area_code = growth.area_code
    where held.year = projections.base_year
    group by held.projection_id, shares.area_code, growth.log_growth, growth.base_population, growth.last_population
),

areas as (
    select
        terms.projection_id,
        terms.area_code,
        coalesce(parents.log_growth, 0) as parent_growth,
        coalesce(own.log_growth, 0) - parent_growth - sum(terms.log_effect) as remainder
    from terms
    inner join growth as own using (projection_id, area_code)
    inner join {{ ref('dim_area') }} as tree using (area_code)
    inner join growth as parents on terms.projection_id = parents.projection_id and tree.parent_code = parents.area_code
    group by terms.projection_id, terms.area_code, parents.log_growth, own.log_growth
),

drivers as (
    select * from terms
    union all
    select projection_id, area_code, 'parent', null, parent_growth from areas
    union all
    select projection_id, area_code, 'scaling', null, remainder from areas
),

described as (
    select feature as driver, description from {{ ref('growth_features') }}
    union all
    values
    ('parent', 'The projected growth of its parent area'),
    ('scaling', 'Making the areas add up to their parent'),
    ('lin_exp', 'Its past change, carried on (LIN/EXP)'),
    ('csp_vsg', 'Its share of the growth of its parent (CSP-VSG)'),
    ('cohort_ratio', 'Its ages, births and migration by cohort'),
    ('steep_fall', 'The part of its steep past fall that is not carried on'),
    ('indicators', 'What its registers have shown since the census'),
    ('planned', 'Planned changes and targets, here or elsewhere in its parent'),
    ('institutions', 'People in institutions, who are held constant')
)

select
    projection_id,
    drivers.area_code,
    driver,
    described.description,
    drivers.score,
    100 * drivers.log_effect / (projections.horizon_year - projections.base_year) as growth_per_year_pct
from drivers
inner join projections using (projection_id)
inner join described using (driver)
order by drivers.area_code, projection_id, driver
