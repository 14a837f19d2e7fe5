with parents as (
    select
        projection_id,
        parent_code,
        year,
        sex,
        {{ by_age('if(age_from = 0, population, 0)') }} as children,
        {{ by_age('population * asfr') }} as yearly_births,
        {{ by_age('population * mx') }} as yearly_deaths
    from {{ ref('int_parent_vital_rates') }}
    group by all
)

select
    projection_id,
    parent_code,
    shares.area_code,
    year,
    sex,
    {{ share_of('shares.parent_people') }} as people,
    {{ share_of('parents.children') }} as children,
    {{ share_of('parents.yearly_births') }} as yearly_births,
    {{ share_of('parents.yearly_deaths') }} as yearly_deaths
from {{ ref('int_planned_shares') }} as shares
inner join parents using (projection_id, parent_code, year, sex)
