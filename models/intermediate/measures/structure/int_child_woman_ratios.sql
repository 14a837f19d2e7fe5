-- Lee et al. (1957). Freire counts women aged 15-49, and CEDEPLAR those aged 15-44.
with ratios as (
    select
        area_code,
        year,
        sum(population) filter (where age_from = 0) as children,
        sum(population) filter (where sex = 'female' and age_from between 15 and 45) as women,
        children / nullif(women, 0) as child_woman_ratio,
        children / nullif(sum(population) filter (where sex = 'female' and age_from between 15 and 40), 0)
            as child_woman_ratio_15_44
    from {{ ref('int_census_midyear') }}
    group by area_code, year
)

select
    ratios.area_code,
    ratios.year,
    ratios.children,
    ratios.women,
    ratios.child_woman_ratio,
    ratios.child_woman_ratio_15_44,
    coalesce(ratios.child_woman_ratio / nullif(parents.child_woman_ratio, 0), 1) as fertility_index,
    coalesce(ratios.child_woman_ratio_15_44 / nullif(parents.child_woman_ratio_15_44, 0), 1) as fertility_index_15_44
from ratios
inner join {{ ref('stg_areas') }} as areas using (area_code)
left join ratios as parents on areas.parent_code = parents.area_code and ratios.year = parents.year
