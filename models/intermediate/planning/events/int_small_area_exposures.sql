with parents as (
    select
        projection_id,
        parent_code,
        year,
        sex,
        {{ by_age('population * asfr') }} as yearly_births,
        {{ by_age('population * mx') }} as yearly_deaths
    from {{ ref('int_parent_vital_rates') }}
    group by all
),

by_sex as (
    select
        projection_id,
        parent_code,
        areas.area_code,
        year,
        sex,
        list_dot_product(areas.shares, areas.parent_people) as people,
        areas.shares[1] * areas.parent_people[1] as children,
        list_dot_product(areas.shares, parents.yearly_births) as yearly_births,
        list_dot_product(areas.shares, parents.yearly_deaths) as yearly_deaths
    from {{ ref('int_planned_shares') }} as areas
    inner join parents using (projection_id, parent_code, year, sex)
    where not areas.match_official
)

select
    projection_id,
    parent_code,
    area_code,
    year,
    {% for sex in ['female', 'male'] %}
        sum(people) filter (where sex = '{{ sex }}') as {{ sex }}_people,
        sum(yearly_deaths) filter (where sex = '{{ sex }}') as {{ sex }}_deaths,
    {% endfor %}
    sum(children) as children,
    sum(yearly_births) as yearly_births
from by_sex
group by all
