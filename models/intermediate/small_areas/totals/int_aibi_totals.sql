with parents as (
    select
        projection_id,
        parent_code,
        year,
        sum(population) as population,
        lead(sum(population)) over (partition by projection_id, parent_code order by year) - sum(population)
            as next_change
    from {{ ref('int_parent_populations') }}
    where is_output
    group by projection_id, parent_code, year
),

extrapolated as (
    select
        coefficients.*,
        parents.year,
        parents.population as parent_population,
        -- When the parent turns round, the line turns every area's trend round with it.
        not coefficients.is_parent_flat and parents.next_change / (coefficients.r1 - coefficients.r0) < -1e-9
            as is_reversed,
        (coefficients.a + coefficients.share_change_per_year * (parents.year - coefficients.base_year))
        * parents.population + coefficients.b as on_the_line,
        -- The line can cross zero. An area stops at a tenth of its census share, and its siblings make up for it.
        greatest(on_the_line, 0.1 * coefficients.base_share * parents.population) as floored
    from {{ ref('int_aibi_lines') }} as coefficients
    inner join parents using (projection_id, parent_code)
)

select
    projection_id,
    area_code,
    base_year,
    year,
    is_reversed,
    floored > on_the_line as is_floored,
    coalesce(
        floored * parent_population / nullif(sum(floored) over (partition by projection_id, parent_code, year), 0), 0
    ) as population
from extrapolated
