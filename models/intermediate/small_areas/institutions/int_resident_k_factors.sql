-- K measures an institution's turnover, not its residents', at the ages from which a cohort passed through it.
with projections as (
    select * from {{ ref('int_small_area_projections') }}
),

turnover as (
    select projection_id, area_code, sex, min(age_from) - 15 as first_age, max(age_from) + 10 as last_age
    from {{ ref('int_institutions') }} as institutions
    inner join projections using (projection_id)
    where
        institutions.share_of_cell > {{ constant('turnover_share') }}
        and institutions.year in (projections.first_census, projections.base_year)
    group by all
),

factors as (
    select
        projection_id,
        sizes.parent_code,
        area_code,
        sex,
        factors.age_from,
        sizes.population,
        coalesce(factors.age_from between turnover.first_age and turnover.last_age, false) as is_turnover,
        ln(greatest(if(projections.shrinkage = 'none', factors.k_raw, factors.k_shrunk), 0.01)) as log_k
    from projections
    semi join turnover as with_turnover using (projection_id)
    inner join {{ ref('int_area_sizes') }} as sizes using (projection_id)
    inner join {{ ref('int_k_factors') }} as factors using (area_code)
    left join turnover using (projection_id, area_code, sex)
    where
        projections.first_census = factors.first_year and projections.base_year = factors.second_year
        and projections.towards = factors.towards
),

usual as (
    select projection_id, parent_code, sex, age_from, weighted_avg(log_k, population + 1) as usual_log_k
    from factors
    where not is_turnover
    group by all
),

-- There a sex stands to the other areas as the other sex does or, if that is no better, keeps their pace.
compared as (
    select factors.*, coalesce(usual.usual_log_k, 0) as usual_log_k
    from factors
    semi join turnover using (projection_id, area_code)
    left join usual using (projection_id, parent_code, sex, age_from)
)

select
    projection_id,
    area_code,
    sex,
    age_from,
    exp(usual_log_k + coalesce(
        any_value(log_k - usual_log_k) filter (where not is_turnover) over both_sexes, 0
    )) as k
from compared
window both_sexes as (partition by projection_id, area_code, age_from)
qualify is_turnover
