with areas as (
    select area_code, areas.name, areas.parent_code, arg_max(totals.population, totals.year) as last_census_population
    from {{ ref('stg_areas') }} as areas
    left join {{ ref('int_census_totals') }} as totals using (area_code)
    group by all
),

-- A grouping of area_groups.csv takes the place of the one of that name in areas.csv.
listed as (
    select * from {{ ref('area_groups') }}
    {% for region in ['immediate_region', 'intermediate_region'] %}
        union all
        select '{{ region }}', {{ region }}_code, {{ region }}_name, area_code
        from {{ ref('stg_areas') }}
        where
            {{ region }}_code is not null
            and '{{ region }}' not in (select given.grouping from {{ ref('area_groups') }} as given)
    {% endfor %}
)

-- A larger area brings all those under it. IBGE names a region after its main city, so that stands in for a name.
select
    listed.grouping,
    listed.group_code,
    max(listed.group_name) over one_group is null as is_name_inferred,
    coalesce(
        max(listed.group_name) over one_group,
        arg_max(areas.name, (coalesce(areas.last_census_population, 0), areas.area_code)) over one_group
    ) as group_name,
    areas.area_code
from listed
inner join {{ ref('int_area_ancestors') }} as ancestors on listed.area_code = ancestors.ancestor_code
inner join areas on ancestors.area_code = areas.area_code
where areas.area_code not in (select parents.parent_code from areas as parents where parents.parent_code is not null)
window one_group as (partition by listed.grouping, listed.group_code)
