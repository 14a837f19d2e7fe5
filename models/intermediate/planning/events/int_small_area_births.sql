-- Freire: an area has its parent's rates times an index, which is its children over those that its women would have at
-- those rates. An index that rests on few children is partly chance, so both sides get 100 more.
with years as (
    select projection_id, parent_code, area_code, year, sum(children) as children, sum(yearly_births) as yearly_births
    from {{ ref('int_small_area_exposures') }}
    group by all
),

indexed as (
    select
        *,
        (children + 100) / (sum(children) over siblings * {{ share_among('yearly_births', 'siblings') }} + 100)
            as fertility_index
    from years
    window siblings as (partition by projection_id, parent_code, year)
),

-- A combination is corrected by the births registered in the three years to its census, in the same way.
registered as (
    select
        projection_id, indexed.parent_code, area_code, projections.base_year, figures.year, figures.value,
        indexed.fertility_index * indexed.yearly_births as weight
    from indexed
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    inner join {{ ref('int_registered_births') }} as figures using (area_code)
    where
        projections.is_raked and indexed.year = projections.base_year
        and figures.year between projections.base_year - 2 and projections.base_year
),

corrections as (
    select projection_id, area_code, base_year, (sum(value) + 100) / (sum(expected) + 100) as correction
    from (
        select *, sum(value) over siblings * {{ share_among('weight', 'siblings') }} as expected
        from registered
        window siblings as (partition by projection_id, parent_code, year)
    )
    group by all
)

select
    projection_id,
    indexed.parent_code,
    area_code,
    indexed.year as period_start,
    {{ over_period('indexed.yearly_births', 'indexed.year') }} as births_at_rates,
    -- The correction fades as the projection's own fertility index does.
    indexed.fertility_index
    * coalesce(pow(corrections.correction, pow(0.75, (indexed.year - corrections.base_year) / 5)), 1) as fertility_index
from indexed
left join corrections using (projection_id, area_code)
window series as (partition by projection_id, area_code order by indexed.year)
qualify births_at_rates is not null
