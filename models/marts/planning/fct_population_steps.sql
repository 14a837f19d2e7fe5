-- From each small area's census count to its figure in each year of `current`, in people.
with projection as (
    select * from {{ ref('int_current') }}
),

-- The figure before any correction.
totals as (
    select parent_code, area_code, year, sum(list_dot_product(shares, parent_people)) as total
    from {{ ref('int_small_area_shares') }}
    where projection_id = 'current'
    group by all
),

held as (
    select area_code, parents.year, sum(institutions.population * parents.held_scale) as held
    from {{ ref('int_institutions') }} as institutions
    inner join {{ ref('int_small_area_members') }} as members using (projection_id, area_code)
    inner join {{ ref('int_household_parents') }} as parents using (projection_id, parent_code, sex, age_from)
    where projection_id = 'current' and institutions.year = parents.base_year
    group by all
),

yearly as (
    select
        totals.*,
        coalesce(held.held, 0) as held,
        sum(totals.total) over siblings as parent_total,
        members.household_population / nullif(sum(members.household_population) over siblings, 0) as forecast_share
    from totals
    left join held using (area_code, year)
    left join (select * from {{ ref('int_members') }} where projection_id = 'current') as members
        using (parent_code, area_code, year)
    window siblings as (partition by parent_code, year)
),

paths as (
    select
        area_code,
        yearly.year,
        yearly.total,
        census.population as census_count,
        census.population * (dates.to_midyear - 1) as mid_year,
        base.total - census_count - mid_year as coverage,
        coalesce(yearly.parent_total / nullif(base.parent_total, 0), 1) as parent_factor,
        base.total * (parent_factor - 1) as parent_growth,
        (base.total - base.held) * parent_factor as at_parents_pace,
        -- A method that is no combination has all of its own change here.
        coalesce(
            at_parents_pace * (yearly.forecast_share / nullif(base.forecast_share, 0) - 1),
            yearly.total - at_parents_pace - yearly.held
        ) as own_trend,
        yearly.held - base.held * parent_factor as institutions
    from yearly
    inner join yearly as base using (area_code)
    inner join projection on base.year = projection.base_year
    inner join {{ ref('int_census_totals') }} as census using (area_code)
    inner join {{ ref('int_census_dates') }} as dates using (area_code)
    where census.year = base.year and dates.year = base.year
),

effects as (
    select
        area_code,
        paths.year,
        'register_' || known.register as step,
        paths.at_parents_pace + paths.own_trend as forecast,
        sum(known.contribution * {{ carried('known.year', 'paths.year') }}) as effect
    from paths
    inner join {{ ref('int_indicator_contributions') }} as known using (area_code)
    where
        known.projection_id = 'current' and known.purpose = 'projection'
        and known.year = least(paths.year, known.last_year)
    group by all
),

-- The registers multiply the forecast together, and share the people by their parts of the logarithm.
registers as (
    select
        area_code,
        year,
        step,
        forecast * effect * coalesce((exp(sum(effect) over together) - 1) / nullif(sum(effect) over together, 0), 1)
            as people
    from effects
    window together as (partition by area_code, year)
),

scaled as (
    select
        paths.*,
        total - census_count - mid_year - coverage - parent_growth - own_trend - institutions
        - coalesce(followed.people, 0) as scaling
    from paths
    left join (select area_code, year, sum(people) as people from registers group by all) as followed
        using (area_code, year)
),

corrections as (
    select * from {{ ref('int_corrections') }}
),

steps as materialized (
    select
        area_code,
        year,
        unnest(['census_count', 'mid_year', 'coverage', 'parent_growth', 'own_trend', 'scaling']) as step,
        unnest([census_count, mid_year, coverage, parent_growth, own_trend, scaling]) as people
    from scaled
    union all
    select area_code, year, 'institutions', institutions from scaled where institutions != 0
    union all
    select * from registers
    union all
    select area_code, year, step, people from corrections
    union all
    -- An area that was made after the census.
    select distinct area_code, year, 'census_count', 0 from corrections anti join totals using (area_code)
),

positions as (
    select
        step,
        row_number() over (
            order by
                list_position([
                    'census_count', 'mid_year', 'coverage', 'parent_growth', 'own_trend', 'register', 'institutions',
                    'scaling', 'boundary_changes', 'territory_transfers', 'planned_changes', 'population_targets',
                    'making_room', 'official_totals'
                ], if(starts_with(step, 'register_'), 'register', step)),
                step
        )::integer as position
    from (select distinct step from steps)
)

select area_code, year, positions.position, step, steps.people
from steps
inner join positions using (step)
semi join (select * from {{ ref('fct_population_totals') }} where projection_id = 'current') as results
    using (area_code, year)
order by area_code, year, position
