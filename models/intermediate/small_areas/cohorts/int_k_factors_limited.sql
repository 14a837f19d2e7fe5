with factors as not materialized (
    select measured.*, projections.births, projections.k_limit, projections.growth_limit
    from {{ ref('int_k_factors_measured') }} as measured
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
),

both_sexes as (
    select
        projection_id,
        area_code,
        avg(k[1]) as k_children,
        any_value(k_at_birth_age) filter (where sex = 'female') as k_mothers
    from factors
    group by all
),

-- CEDEPLAR pulls K in where a town would grow far faster or slower than its parent, and does not say how. Here all of
-- its K move towards 1 alike, until their mean over its people is a gap of `growth_limit` percent a year.
pulls as (
    select
        projection_id,
        area_code,
        sum(list_dot_product([{{ within_k_limit('k_x') }} for k_x in factors.k], bases.population))
        / nullif(sum(list_sum(bases.population)), 0) as mean_k,
        least((pow(1 + sign(mean_k - 1) * growth_limit / 100, 5) - 1) / nullif(mean_k - 1, 0), 1) as kept
    from factors
    inner join {{ ref('int_base_pyramids') }} as bases using (projection_id, area_code, sex)
    where growth_limit is not null
    group by projection_id, area_code, growth_limit
),

unlimited as (
    select
        projection_id,
        area_code,
        sex,
        factors.k_limit,
        both_sexes.k_mothers,
        coalesce(pulls.kept, 1) as kept,
        case
            when damped.k is not null then damped.k
            -- CEDEPLAR gives boys and girls one factor.
            when factors.births = 'child_woman' then list_prepend(both_sexes.k_children, factors.k[2:])
            else factors.k
        end as k_unlimited
    from factors
    inner join both_sexes using (projection_id, area_code)
    left join pulls using (projection_id, area_code)
    left join {{ ref('int_k_factors_damped') }} as damped using (projection_id, area_code, sex)
)

select
    projection_id,
    area_code,
    sex,
    [kept * {{ within_k_limit('k_x') }} + (1 - kept) for k_x in k_unlimited] as k,
    -- Births take the children's K or, with `birth_k_age`, that of the women of this age.
    if(k_mothers is null, k[1], kept * {{ within_k_limit('k_mothers') }} + (1 - kept)) as k_births
from unlimited
