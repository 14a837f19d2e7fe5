-- Institutions keep the people that they have in the base year, unless the parent comes to have fewer of that age.
with bases as (
    select projection_id, parent_code, sex, unnest(ages) as age_from, unnest(population) as people, unnest(held) as held
    from {{ ref('int_cohort_ratio_inputs') }} as inputs
    where inputs.held is not null
),

counted as (
    select projection_id, parent_code, sex, age_from, sum(people) as counted, sum(held) as held from bases group by all
),

cells as (
    select
        parents.*,
        counted.held,
        min(parents.year) over cell as base_year,
        coalesce(
            least(
                arg_min(parents.population, parents.year) over cell / nullif(counted.counted, 0),
                parents.population / nullif(counted.held, 0)
            ),
            0
        ) as held_scale
    from {{ ref('int_parent_populations') }} as parents
    inner join counted using (projection_id, parent_code, sex, age_from)
    window cell as (partition by projection_id, parent_code, sex, age_from)
)

select
    projection_id,
    parent_code,
    base_year,
    year,
    {{ step_holding('year', 'base_year') }} as period_start,
    sex,
    age_from,
    held_scale,
    greatest(population - held * held_scale, 0) as household_population,
    -- What an area gains or loses against its cohorts is migration, and the old move less than the young.
    1 - (1 - old_mobility) * {{ clamp('(age_from - mobile_until) / (settled_from - mobile_until)', 0, 1) }} as mobility
from cells
cross join {{ chosen('old_mobility', 'mobile_until', 'settled_from') }}
where is_output or year = base_year
