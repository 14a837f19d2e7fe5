-- A small area's open group is cut into five-year groups up to 90+ as its parent's is. Where the parent has an open
-- group too, the limit life table cuts it, with each cohort a fifth larger than the one before.
with projection as (
    select * from {{ ref('int_current') }} where open_age is not null
),

stable as (
    select sex, least(age_from // 5 * 5, 90) as age_from, sum(person_years / pow(1.2, age_from / 5)) as weight
    from {{ ref('int_limit_life_table') }}
    group by all
),

cut as (
    select
        sources.area_code as parent_code,
        sources.year,
        sources.sex,
        least(coalesce(stable.age_from, sources.age_from), greatest(projection.open_age, 90)) as oldest_from,
        sources.population * {{ share_among('coalesce(stable.weight, 1)', 'one_group') }} as people
    from {{ ref('int_parent_sources') }} as sources
    inner join projection using (source_kind, source)
    left join stable on sources.is_open and sources.sex = stable.sex and sources.age_from <= stable.age_from
    where sources.age_from >= projection.open_age
    window one_group as (partition by sources.area_code, sources.year, sources.sex, sources.age_from)
),

known as (
    select parent_code, year, sex, oldest_from as age_from, sum(people) as people from cut group by all
),

wanted as (
    select cells.*, years.year
    from (select distinct parent_code, sex, age_from from known) as cells
    cross join (select distinct year from {{ ref('int_series_pyramids') }}) as years
),

shares as (
    select *, {{ share_among('people', 'open_group') }} as share
    from ({{ interpolate('wanted', 'known', ['parent_code', 'sex', 'age_from'], ['people']) }})
    window open_group as (partition by parent_code, year, sex)
)

select parent_code, year, sex, {{ by_age('share') }} as open_shares
from shares
group by parent_code, year, sex
