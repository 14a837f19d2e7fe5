with by_cause as (
    select area_code, year, sex, age_from, age_to, 'all' as causes, deaths from {{ ref('deaths') }}
    union all
    select
        registered.area_code,
        registered.year,
        registered.sex,
        registered.age_from,
        registered.age_to,
        'external' as causes,
        coalesce(violent.deaths, 0) as deaths
    from {{ ref('deaths') }} as registered
    left join {{ ref('external_deaths') }} as violent
        on
            registered.area_code = violent.area_code
            and registered.year = violent.year
            and registered.sex = violent.sex
            and registered.age_from is not distinct from violent.age_from
    qualify count(violent.deaths) over (partition by registered.area_code, registered.year) > 0
),

known_ages as (
    {{ spread_unknown_ages('by_cause', 'area_code, year, sex, causes', 'deaths') }}
),

five_year as (
    {{ regroup_ages('known_ages', 'area_code, year, sex, causes', 'deaths') }}
),

infants as (
    select area_code, year, sex, causes, age_from, deaths as infant_deaths
    from known_ages
    where age_to = 0
),

own as (
    select
        area_code,
        year,
        min(age_from) filter (where is_open) as open_age,
        bool_or(causes = 'external') as has_causes
    from five_year
    group by all
),

members as (
    {{ members_with_rows('own') }}
),

-- A sum is only as detailed as its least detailed member.
detail as (
    select
        members.*,
        min(own.open_age) over area as open_age,
        bool_and(own.has_causes) over area as has_causes,
        count(*) over area as member_count
    from members
    inner join own on members.member_code = own.area_code and members.year = own.year
    window area as (partition by members.area_code, members.year)
),

cells as (
    select five_year.*, infants.infant_deaths
    from five_year
    left join infants using (area_code, year, sex, causes, age_from)
)

select
    detail.area_code,
    detail.year,
    cells.sex,
    least(cells.age_from, detail.open_age) as age_from,
    detail.open_age,
    sum(cells.deaths) filter (where cells.causes = 'all') as deaths,
    sum(cells.deaths) filter (where cells.causes = 'external' and detail.has_causes) as external_deaths,
    case when count(cells.infant_deaths) = count(*)
            then sum(cells.infant_deaths) filter (where cells.causes = 'all')
    end as infant_deaths,
    sum(cells.infant_deaths) filter (where cells.causes = 'external' and detail.has_causes) as external_infant_deaths
from detail
inner join cells on detail.member_code = cells.area_code and detail.year = cells.year
group by all
-- A sex that one member lacks has no sum.
having count(distinct detail.member_code) = min(detail.member_count)
