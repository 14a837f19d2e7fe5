with runs as (
    select distinct on (run_id) * from {{ ref('int_error_runs') }} order by run_id, is_check, projection_id
),

-- A range of ages without a default has that of all ages.
defaults as (
    select * from {{ ref('parent_errors') }}
    union all
    select shipped.* replace (ranges.age_group as age_group)
    from {{ ref('parent_errors') }} as shipped
    cross join (
        select age_group from {{ ref('age_ranges') }}
        except
        select age_group from {{ ref('parent_errors') }}
    ) as ranges
    where shipped.age_group = 'all' and shipped.component in ('base', 'population')
),

-- Small parents are missed by more. A town that is a parent lies in a state of the usual size, with errors of its own.
parents as (
    select
        runs.run_id,
        runs.holds_out_parent,
        runs.censuses_until,
        people.parent_code,
        people.population,
        areas.level = 'municipality' as is_town,
        pow(usual_parent / greatest(people.population, 1), parent_size_power) as by_size,
        {{ clamp('by_size', '1 / parent_size_limit', 'parent_size_limit') }} as size_factor
    from runs
    inner join (
        select projection_id, parent_code, sum(population) as population
        from {{ ref('int_parent_populations') }}
        inner join {{ ref('int_error_runs') }} as own using (projection_id)
        where year = own.base_year
        group by all
    ) as people on runs.parents_id = people.projection_id
    inner join {{ ref('stg_areas') }} as areas on people.parent_code = areas.area_code
    cross join {{ chosen('usual_parent', 'parent_size_power', 'parent_size_limit') }}
),

-- Each miss over what a size of 1 would give in as many years. A migration rate's misses add up.
standard as (
    select
        parents.*,
        misses.* exclude (area_code),
        misses.miss / case misses.component
            when 'base' then 1
            when 'population' then pow(misses.years / 10, defaults.persistence)
            when 'migration'
                then sqrt(
                        (1 + persistence) / (1 - persistence)
                        * list_sum([pow(1 - pow(persistence, k), 2) for k in range(1, years + 1)])
                    )
            else sqrt(1 - pow(defaults.persistence, 2 * least(misses.years, misses.unregistered_years)))
        end as size,
        sum(size * (parents.population + 1)) over together / sum(parents.population + 1) over together as mean_size,
        (size - mean_size) / parents.size_factor as own_size
    from parents
    inner join {{ ref('int_revision_misses') }} as misses on parents.parent_code = misses.area_code
    inner join defaults using (component, age_group)
    where misses.year <= parents.censuses_until and not parents.is_town
    window together as (partition by parents.run_id, misses.source, misses.year, misses.component, misses.age_group)
    qualify count(*) over together >= {{ constant('fewest_parents') }}
),

-- Forecasts of one census miss the same events, and count as one.
squares as (
    select
        run_id,
        parent_code,
        year,
        component,
        age_group,
        avg(pow(mean_size, 2)) filter (where is_corrected) as shared,
        avg(pow(own_size, 2)) as own
    from standard
    group by all
),

-- What all parents miss a mere count by may be its undercount, and is not learnt from.
by_parent as (
    select
        run_id, parent_code, component, age_group,
        sum(shared) as shared, count(shared) as shared_misses, sum(own) as own, count(own) as own_misses
    from squares
    group by all
),

of_all as (
    select
        run_id, component, age_group,
        arg_max(shared, (shared_misses, parent_code)) as shared, max(shared_misses) as shared_misses,
        sum(own) as own, sum(own_misses) as own_misses
    from by_parent
    group by all
),

-- The defaults count as so many more misses. A check learns a parent's own part from the others.
pooled as (
    select
        parents.*,
        defaults.component,
        defaults.age_group,
        defaults.persistence,
        sqrt(
            (default_misses * pow(defaults.shared, 2) + coalesce(of_all.shared, 0))
            / (default_misses + coalesce(of_all.shared_misses, 0))
        ) as shared_size,
        sqrt(
            (default_misses * pow(defaults.own, 2) + greatest(of_all.own - coalesce(held_out.own, 0), 0))
            / (default_misses + coalesce(of_all.own_misses, 0) - coalesce(held_out.own_misses, 0))
        ) as own_size
    from parents
    cross join defaults
    cross join (select greatest({{ constant('default_misses') }}, 1e-9) as default_misses)
    left join of_all using (run_id, component, age_group)
    left join (select *, true as holds_out_parent from by_parent) as held_out
        using (run_id, parent_code, component, age_group, holds_out_parent)
)

select
    run_id,
    parent_code,
    population,
    component,
    age_group,
    persistence,
    if(is_town, sqrt(pow(shared_size, 2) + pow(own_size, 2)), shared_size) as shared,
    if(is_town, 0, own_size * size_factor) as own
from pooled
