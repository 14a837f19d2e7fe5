-- IBGE (2002): states, regions and the country are corrected apart, then made to add up by sex and age, with no single
-- factor for all states. Here a parent's unregistered deaths are shared as its areas' own corrections were, so an area
-- whose register is complete keeps its count.
with recursive corrected as (
    select deaths.*, areas.parent_code
    from {{ ref('int_corrected_deaths') }} as deaths
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    where deaths.source = 'reconciled_deaths'
),

-- Areas that do not make up their parent's population of that age, within 1%, are left as they are.
linked as (
    select
        own.*,
        sum(own.deaths) over siblings as all_registered,
        coalesce(abs(sum(own.population) over siblings / parents.population - 1) <= 0.01, false) as is_linked,
        coalesce(
            greatest(own.corrected_deaths - own.deaths, 0)
            / nullif(sum(greatest(own.corrected_deaths - own.deaths, 0)) over siblings, 0),
            {{ share_among('own.deaths', 'siblings') }}
        ) as share
    from corrected as own
    left join corrected as parents
        on own.parent_code = parents.area_code and own.year = parents.year and own.sex = parents.sex
            and own.age_from = parents.age_from and own.age_to is not distinct from parents.age_to
    window siblings as (partition by own.parent_code, own.year, own.sex, own.age_from, own.age_to)
),

reconciled as (
    select area_code, year, sex, age_from, corrected_deaths from linked where not is_linked
    union all
    select
        linked.area_code,
        linked.year,
        linked.sex,
        linked.age_from,
        linked.deaths + linked.share * greatest(reconciled.corrected_deaths - linked.all_registered, 0)
    from reconciled
    inner join linked using (year, sex, age_from)
    where linked.is_linked and reconciled.area_code = linked.parent_code
)

select corrected.* exclude (parent_code) replace (reconciled.corrected_deaths as corrected_deaths)
from corrected
inner join reconciled using (area_code, year, sex, age_from)
