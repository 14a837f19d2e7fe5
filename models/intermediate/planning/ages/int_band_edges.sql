-- A band is the people under one age, less those under another.
with bands as (
    select bands.band, bands.sex, coalesce(bands.age_from, 0) as age_from, bands.age_to
    from {{ ref('age_bands') }} as bands
),

oldest as (
    select greatest(max(open_age), 90) as open_age from {{ ref('int_current') }}
),

checked as (
    select
        bands.*,
        case
            when greatest(bands.age_from, bands.age_to + 1) > oldest.open_age
                then format('it cuts the open group, {}+', oldest.open_age)
        end as reason
    from bands
    cross join oldest
),

-- The ages of the lists in int_people_under_ages, which start with nobody (0) and everybody (null).
edges as (
    select [0, null] || coalesce(list(distinct age order by age), []) as ages
    from (select unnest([age_from, age_to + 1]) as age from checked where reason is null)
    where age > 0
)

select
    checked.*,
    edges.ages[3:] as inner_edges,
    list_position(edges.ages, checked.age_from) as lower_edge,
    list_position(edges.ages, checked.age_to + 1) as upper_edge
from checked
cross join edges
order by checked.band
