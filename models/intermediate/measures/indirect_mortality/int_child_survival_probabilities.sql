with levels as (
    select distinct area_code, year, family, mean_level from {{ ref('int_child_mortality_levels') }}
),

survivors as (
    select
        if(levels.family = 'west', 'child_survival', 'child_survival_' || levels.family) as source,
        levels.area_code,
        levels.year,
        model.sex,
        model.age_from,
        model.age_to,
        sum(model.lx * (1 - abs(model.model_level - levels.mean_level))) as lx
    from levels
    inner join {{ ref('int_coale_demeny_tables') }} as model
        on levels.family = model.family and abs(model.model_level - levels.mean_level) < 1
    group by all
)

select
    * exclude (lx),
    1 - lead(lx, 1, 0) over (partition by source, area_code, year, sex order by age_from) / lx as qx
from survivors
