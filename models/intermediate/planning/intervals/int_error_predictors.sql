-- Each predictor is the logarithm of a spread over a usual value of it, so that 0 is an ordinary area.
with projections as (
    select * from {{ ref('int_small_area_projections') }} where has_intervals
),

-- Per year, at the horizon nearest the one that was tested.
members as (
    select
        projection_id,
        members.area_code,
        arg_min(
            members.disagreement / (members.year - members.base_year),
            (abs(members.year - members.base_year - settings.fitted_years), members.year)
        ) as disagreement
    from {{ ref('int_members') }} as members
    inner join {{ ref('int_growth_settings') }} as settings using (projection_id, parent_code)
    where members.year > members.base_year
    group by all
),

-- Settled adults move little, so K that jumps from one of their ages to the next tells of upheaval or a poor count.
paces as (
    select projection_id, area_code, stddev_pop(ln(greatest(k, 0.01))) as pace_spread
    from (
        select projection_id, area_code, unnest(k_shrunk[30 // 5 + 1:65 // 5 + 1]) as k
        from {{ ref('int_k_factors_measured') }}
        semi join projections using (projection_id)
    )
    group by all
),

areas as (
    select
        sizes.*,
        abs(growth.growth_rate - avg(growth.growth_rate) over siblings) as growth_gap,
        count(*) over siblings as sibling_count
    from {{ ref('int_area_sizes') }} as sizes
    inner join projections using (projection_id)
    inner join {{ ref('int_census_growth') }} as growth using (area_code)
    where projections.first_census = growth.first_year and projections.base_year = growth.second_year
    window siblings as (partition by projection_id, sizes.parent_code)
)

select
    projection_id,
    areas.parent_code,
    area_code,
    areas.size_class,
    areas.sibling_count,
    coalesce(ln((members.disagreement + least_spread) / usual_disagreement), 0) as disagreement,
    coalesce(ln((paces.pace_spread + least_k_spread) / (avg(paces.pace_spread) over siblings + least_k_spread)), 0)
        as own_volatility,
    ln((avg(areas.growth_gap) over siblings + least_spread) / usual_growth_gap) as parent_volatility
from areas
left join members using (projection_id, area_code)
left join paces using (projection_id, area_code)
cross join {{ chosen('least_spread', 'least_k_spread', 'usual_disagreement', 'usual_growth_gap') }}
window siblings as (partition by projection_id, areas.parent_code)
