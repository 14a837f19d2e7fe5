{{ config(materialized='ephemeral') }}

with siblings as (
    select projection_id, parent_code, year, sum(children) as children, sum(yearly_births) as births, count(*) as areas
    from {{ ref('int_small_area_exposures') }}
    group by all
),

-- Freire: an area has its parent's rates times an index, which is its children over those that its women would have at
-- those rates. An index that rests on few children is partly chance, so both sides get some more.
indexed as not materialized (
    select
        own.*,
        siblings.children * {{ part_of('own.yearly_births', 'siblings.births', 'siblings.areas') }}
            as expected_children,
        (own.children + {{ constant('fertility_prior_births') }})
        / (expected_children + {{ constant('fertility_prior_births') }}) as fertility_index
    from {{ ref('int_small_area_exposures') }} as own
    inner join siblings using (projection_id, parent_code, year)
),

-- A combination is corrected by the births registered in the years up to its census, in the same way.
registered as (
    select
        projection_id, indexed.parent_code, area_code, projections.base_year, figures.year, figures.value,
        indexed.fertility_index * indexed.yearly_births as weight
    from indexed
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    inner join {{ ref('int_registered_births') }} as figures using (area_code)
    where
        projections.is_raked and indexed.year = projections.base_year
        and projections.base_year - figures.year between 0 and {{ constant('fertility_register_years') }} - 1
),

corrections as (
    select
        projection_id, area_code, base_year,
        (sum(value) + {{ constant('fertility_prior_births') }})
        / (sum(expected) + {{ constant('fertility_prior_births') }}) as correction
    from (
        select *, sum(value) over same_year * {{ share_among('weight', 'same_year') }} as expected
        from registered
        window same_year as (partition by projection_id, parent_code, year)
    )
    group by all
)

-- The correction fades as the projection's own fertility index does.
select
    indexed.* replace (
        indexed.fertility_index * coalesce(pow(
            corrections.correction,
            pow({{ constant('fertility_level_kept') }}, (indexed.year - corrections.base_year) / 5)
        ), 1) as fertility_index
    )
from indexed
left join corrections using (projection_id, area_code)
