-- A step takes the rates of its middle, from the source that the areas add up to. A year of results takes those of the
-- components that the areas share, or else the revision's own.
with years as (
    select distinct projection_id, parent_code, year, is_step, is_output from {{ ref('int_parent_populations') }}
),

planned as (
    select * from years inner join {{ ref('int_small_area_projections') }} using (projection_id)
),

dates as (
    select projection_id, 'step' as purpose, parent_code, year, year + 2.5 as dated, source_kind, source
    from planned
    where is_step and needs_ages and is_computed
    union all
    select projection_id, 'results', parent_code, year, year as dated, rates_kind, rates_source
    from planned
    where is_output and has_vital_rates
),

rates as (
    select * rename (area_code as parent_code) from {{ ref('int_parent_fertility') }}
    semi join dates using (source_kind, source)
),

wanted as (
    select * from dates
    inner join (select distinct source_kind, source, parent_code, age_from from rates)
        using (source_kind, source, parent_code)
)

select projection_id, purpose, parent_code, year, age_from, asfr
from ({{ interpolate('wanted', 'rates', ['source_kind', 'source', 'parent_code', 'age_from'], ['asfr'], 'dated') }})
