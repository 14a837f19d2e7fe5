-- An area's parent is one more group, of no grouping.
with members as (
    select members.grouping, members.group_code, members.group_name, members.area_code
    from {{ ref('int_group_members') }} as members
    union all
    select null, parent_code, null, area_code from {{ ref('stg_areas') }}
),

series as (
    select area_code, year, series.sex, series.pyramid, coalesce(ratios.official_ratio, 1) as official_ratio
    from {{ ref('int_series_pyramids') }} as series
    left join {{ ref('int_official_ratios') }} as ratios using (area_code, year)
)

select
    members.grouping,
    members.group_code,
    members.group_name,
    series.year,
    series.sex,
    {{ sum_by_age('series.pyramid') }} as pyramid,
    {{ sum_by_age('series.pyramid', 'series.official_ratio') }} as official_pyramid
from series
inner join members using (area_code)
group by all
order by members.grouping, members.group_code, series.year, series.sex
