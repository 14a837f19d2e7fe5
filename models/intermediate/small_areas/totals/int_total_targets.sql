-- Only an area's weight among its siblings counts: the kernel scales the weights to the parent.
with years as (
    select distinct projection_id, year from {{ ref('int_parent_populations') }} where is_step
),

-- The logit of the area's share of its parent goes on changing as it did between the censuses.
logits as (
    select
        projections.projection_id,
        projections.base_year,
        members.area_code,
        growth.years_between,
        {% for census in ['first', 'second'] %}
            least(greatest(
                growth.{{ census }}_population / nullif(sum(growth.{{ census }}_population) over siblings, 0), 1e-9
            ), 1 - 1e-9) as {{ census }}_share,
            {{ logit(census ~ '_share') }} as {{ census }}_logit,
        {% endfor %}
        (second_logit - first_logit) / growth.years_between as change_per_year
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_small_area_members') }} as members using (projection_id)
    inner join {{ ref('int_census_growth') }} as growth
        on
            members.area_code = growth.area_code
            and projections.first_census = growth.first_year
            and projections.base_year = growth.second_year
    where projections.totals_from = 'logits' and projections.is_computed
    window siblings as (partition by projections.projection_id, members.parent_code)
),

forecasts as (
    select projection_id, area_code, base_year, base_population, fitted_years, fade_years, sum(effect) as growth_rate
    from {{ ref('int_growth_effects') }}
    where totals_from = 'regression'
    group by all
)

select
    projection_id,
    logits.area_code,
    years.year,
    {{ inverse_logit('logits.second_logit + logits.change_per_year * (years.year - logits.base_year)') }} as weight
from logits
inner join years using (projection_id)
union all
select
    projection_id,
    forecasts.area_code,
    years.year,
    forecasts.base_population * exp(forecasts.growth_rate * {{ faded_years('years.year - forecasts.base_year') }})
from forecasts
inner join years using (projection_id)
