with projections as (
    select * from {{ ref('int_small_area_projections') }} where needs_ages and is_published
),

-- Where areas match official totals, their parents are their sum.
pyramids as (
    select projection_id, parent_code, year, sex, parent_people, {{ sum_by_age('shares', 'scale') }} as shares
    from {{ ref('int_small_area_pyramids') }}
    where match_official
    group by all
),

parents as (
    select projection_id, parent_code, year, sex, age_from, {{ age_to('age_from', 'open_age') }} as age_to, population
    from {{ ref('int_parent_populations') }}
    semi join (select * from projections where not match_official) using (projection_id)
    where is_output
    union all
    select projection_id, parent_code, year, sex, age_from, age_to, population from ({{ in_cells('pyramids') }})
)

select projection_id, rolled.area_code, year, sex, age_from, age_to, sum(parents.population) as population
from parents
inner join {{ ref('int_parent_rollup') }} as rolled using (projection_id, parent_code)
group by all
