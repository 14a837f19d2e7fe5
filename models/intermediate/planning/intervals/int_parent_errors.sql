-- How far the data set's past revisions missed later censuses of the parents. The misses are not centred: the
-- next revision may err either way. A backtest learns from the other parents, and from no census after its target.
with sizes as (
    select projection_id, parent_code, sum(population) as population from {{ ref('int_area_sizes') }} group by all
),

-- Small parents are missed by more: the error goes with a root of a usual size over the population.
parents as (
    select
        settings.*,
        projections.holds_out_parent,
        projections.censuses_until,
        sizes.population,
        pow(usual_parent / greatest(sizes.population, 1), parent_size_power) as by_size,
        {{ clamp('by_size', '1 / parent_size_limit', 'parent_size_limit') }} as size_factor
    from {{ ref('int_growth_settings') }} as settings
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    inner join sizes using (projection_id, parent_code)
    cross join {{ chosen('usual_parent', 'parent_size_power', 'parent_size_limit') }}
),

-- Sums of squares, from which a backtest takes its own parent's out.
squares as (
    select
        parents.projection_id,
        parents.parent_code,
        parents.holds_out_parent,
        errors.age_group,
        sum(pow(errors.log_error / parents.size_factor / {{ widening('errors.years_ahead') }}, 2)) as sum_of_squares,
        count(*) as misses
    from parents
    inner join {{ ref('int_revision_errors') }} as errors on parents.parent_code = errors.area_code
    where errors.year <= parents.censuses_until
    group by all
),

pooled as (
    select projection_id, age_group, sum(sum_of_squares) as sum_of_squares, sum(misses) as misses, count(*) as areas
    from squares
    group by all
),

learnt as (
    select
        projection_id,
        parent_code,
        age_group,
        sqrt(
            greatest(pooled.sum_of_squares - coalesce(own.sum_of_squares, 0), 0)
            / (pooled.misses - coalesce(own.misses, 0))
        ) as usual_error
    from parents
    inner join pooled using (projection_id)
    left join (select * from squares where holds_out_parent) as own using (projection_id, parent_code, age_group)
    where pooled.areas >= {{ constant('fewest_parents') }}
),

-- With too few parents to learn from, growth_parameters.csv stands in. Its errors are for ten years,
-- whatever span the rest of it was fitted on.
fitted as (
    select projection_id, parent_code, replace(parameter, 'parent_error ', '') as age_group, value
    from {{ ref('int_growth_parameters') }}
    where parameter like 'parent_error %'
)

select
    projection_id,
    parent_code,
    age_group,
    parents.population,
    learnt.usual_error * {{ widening(10) }} as learnt_error,
    parents.size_factor * coalesce(learnt.usual_error, fitted.value / {{ widening(10) }}) as standard_error
from learnt
full outer join fitted using (projection_id, parent_code, age_group)
inner join parents using (projection_id, parent_code)
