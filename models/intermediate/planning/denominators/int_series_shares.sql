with projection as (
    select * from {{ ref('int_current') }} where needs_ages and open_age is not null
),

censuses as (
    select census.*, projection.open_age as series_open_age
    from {{ ref('int_census_midyear') }} as census
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    inner join projection on areas.level = projection.level and census.year < projection.base_year
),

-- A census with a lower open age gives all older groups the share of its open group.
cells as (
    select
        area_code,
        year,
        sex,
        least(age_from, series_open_age) as group_from,
        if(age_from = open_age, series_open_age, group_from) as group_to,
        population
    from censuses
),

every_age as (
    select area_code, year, sex, unnest(generate_series(group_from, group_to, 5))::integer as age_from, population
    from cells
),

institutions as (
    select * from {{ ref('int_institutions') }} where projection_id = 'current'
),

-- The last census enters as the projection has it, corrected for coverage.
counted as (
    select year, sex, age_from, area_code, population
    from ({{ on_latest_boundaries('every_age', 'year, sex, age_from', ['population'], census_year='year') }})
    union all
    select year, sex, unnest(generate_series(0, projection.open_age, 5))::integer, area_code, unnest(projected.pyramid)
    from {{ ref('int_current_pyramids') }} as projected
    inner join projection on projected.year = projection.base_year
),

summed as (
    select areas.parent_code, area_code, year, sex, age_from, sum(counted.population) as population
    from counted
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    group by all
),

shares as (
    select
        summed.*,
        {{ share_among('summed.population', 'cell') }} as share,
        least(coalesce(held.population / nullif(summed.population, 0), 0), 1) as held_part
    from summed
    left join (
        {{ on_latest_boundaries('institutions', 'year, sex, age_from', ['population'], census_year='year') }}
    ) as held using (area_code, year, sex, age_from)
    window cell as (partition by summed.parent_code, year, sex, age_from)
)

select
    parent_code,
    area_code,
    year,
    sex,
    sum(population) as population,
    {{ by_age('share * (1 - held_part)') }} as shares,
    {{ by_age('share * held_part') }} as held_shares
from shares
group by parent_code, area_code, year, sex
