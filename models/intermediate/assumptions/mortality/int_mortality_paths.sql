with anchors as (
    select
        *,
        lead(lx) over (partition by projection_id, area_code, sex, role, year order by age_from) / lx as px
    from {{ ref('int_mortality_anchors_fitted') }}
),

-- IBGE (2002): violent deaths are not expected to vanish, so men's limit keeps their own trend at ages 5-49.
hybrid as (
    select anchors.* replace (coalesce(trend.px, anchors.px) as px)
    from anchors
    left join anchors as trend
        on
            anchors.role = 'limit'
            and trend.role = 'trend'
            and anchors.projection_id = trend.projection_id
            and anchors.area_code = trend.area_code
            and anchors.sex = trend.sex
            and anchors.age_from = trend.age_from
            and trend.age_from between 5 and 49
    where anchors.role != 'trend'
),

areas as (
    select
        projection_id, area_code, sex, role, year, age_from, age_to, ax,
        coalesce(product(px) over (
            partition by projection_id, area_code, sex, role, year
            order by age_from rows between unbounded preceding and 1 preceding
        ), 1) as lx
    from hybrid
)

select * from areas
union all
-- CEDEPLAR: the country's table is the mean of its areas', weighted by their people of that sex.
select
    projection_id, weights.top_code, sex, areas.role, areas.year, areas.age_from, areas.age_to,
    weighted_avg(areas.ax, areas.lx * weights.people),
    weighted_avg(areas.lx, weights.people)
from areas
inner join {{ ref('int_country_weights') }} as weights using (projection_id, area_code, sex)
group by all
