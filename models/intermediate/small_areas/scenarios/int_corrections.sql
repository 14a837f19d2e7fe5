{% set total = 'sum(list_dot_product(shares, parent_people))' %}

with projection as (
    select * from {{ ref('int_current') }}
),

parties as (
    select unnest([from_area_code, to_area_code]) as area_code
    from {{ ref('territory_transfers') }} as transfers
    inner join projection on transfers.year > projection.base_year
),

changes as (
    select shares.origin_code, shares.area_code, shares.share
    from {{ ref('int_boundary_shares') }} as shares
    inner join projection on shares.first_year = projection.base_year
    where shares.second_year is null and (shares.is_changed or shares.area_code in (select * from parties))
),

-- What each area takes from each origin, itself included.
parts as (
    select changes.origin_code, changes.area_code, projected.year, changes.share * {{ total }} as people
    from {{ ref('int_small_area_shares') }} as projected
    inner join changes on projected.area_code = changes.origin_code
    where projected.projection_id = 'current'
    group by changes.origin_code, changes.area_code, changes.share, projected.year
),

applied as (
    select * from {{ ref('int_changes_applied') }} where projection_id = 'current'
),

steps as (
    select area_code, year, 'boundary_changes' as step, people from parts where area_code != origin_code
    union all
    select origin_code, year, 'boundary_changes', -people from parts where area_code != origin_code
    union all
    select area_code, year, 'territory_transfers', -people from parts semi join parties using (area_code)
    union all
    select stored.area_code, year, 'territory_transfers', {{ total }}
    from {{ ref('int_area_shares') }} as stored
    semi join parties using (area_code)
    inner join {{ ref('int_parent_pyramids') }} using (projection_id, parent_code, year, sex)
    where projection_id = 'current'
    group by all
    {% for step in ['planned_changes', 'population_targets', 'making_room'] %}
        union all
        select area_code, year, '{{ step }}', {{ step }} from applied
    {% endfor %}
    union all
    -- Only where a data set has `current` itself match the official totals.
    select area_code, scales.year, 'official_totals', scales.population * (scales.official_ratio - 1)
    from {{ ref('int_official_scales') }} as scales
    inner join projection using (projection_id)
    where projection.match_official and list_contains(projection.output_years, scales.year)
)

select area_code, year, step, sum(people) as people
from steps
group by all
having abs(sum(people)) > 1e-9
order by all
