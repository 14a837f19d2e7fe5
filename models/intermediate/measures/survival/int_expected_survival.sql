-- Each area with life tables of its own, and the table nearest the middle of the interval; of two, the newer source.
{% set keys = 'first_year, second_year, span_years, source, area_code, year, sex' %}
{% set oldest_group = 110 %}

with tables as (
    select * from {{ ref('int_life_tables') }}
),

chosen as (
    select
        pairs.first_year,
        pairs.second_year,
        pairs.span_years,
        tables.area_code,
        tables.sex,
        tables.source,
        tables.year
    from (select distinct first_year, second_year, span_years from {{ ref('int_census_pairs') }}) as pairs
    cross join tables
    where tables.age_from = 0
    qualify row_number() over (
            partition by pairs.first_year, pairs.second_year, tables.area_code, tables.sex
            order by {{ nearest_first('tables', 'pairs.second_year - pairs.span_years / 2') }}
        ) = 1
),

abridged as (
    select * from chosen inner join tables using (source, area_code, year, sex)
),

single_years as (
    select
        {{ keys }},
        age_from + unnest(range(len(survivors)))::integer as age_from,
        unnest(survivors) as lx,
        unnest(lived_above) as person_years_above
    from ({{ survival_curves('abridged', keys) }})
),

open_ages as (
    select
        *,
        person_years_above / lx as ex,
        greatest(ln(lag(ex, 5) over ages / ex) / 5, 1e-6) as yearly_fall
    from single_years
    window ages as (partition by {{ keys }} order by age_from)
    qualify lead(age_from) over ages is null
),

-- Past the table's open age, life expectancy e goes on falling at its last pace, and T falls by 1 / e a year.
extended as (
    select {{ keys }}, age_from, person_years_above from single_years
    union all
    select
        {{ keys }},
        age_from + later.years,
        person_years_above * exp(-least((exp(yearly_fall * later.years) - 1) / (yearly_fall * ex), 500))
    from open_ages
    cross join unnest(generate_series(1, {{ oldest_group }} + span_years + 5 - age_from)) as later (years)
),

stationary as (
    select
        *,
        person_years_above - lead(person_years_above, 5) over ages as person_years,
        lead(person_years_above, span_years) over ages as above_later,
        (above_later - lead(person_years_above, span_years + 5) over ages) / nullif(person_years, 0)
            as closed_group_ratio
    from extended
    window ages as (partition by {{ keys }} order by age_from)
    qualify age_from % 5 = 0 and age_from <= {{ oldest_group }}
),

counted as (
    select chosen.*, census.age_from, census.age_from = census.open_age as is_open, census.population
    from chosen
    inner join {{ ref('int_census_midyear') }} as census using (area_code, sex)
    where census.year = chosen.first_year
),

weights as (
    {{ split_open_group('counted', 'stationary', keys) }}
)

-- T(x + n) / T(x) holds in a stationary population. A growing one is younger above any age, and more of it survives.
select
    first_year,
    second_year,
    area_code,
    sex,
    age_from::integer as age_from,
    source as life_table_source,
    year as life_table_year,
    stationary.closed_group_ratio,
    stationary.above_later / stationary.person_years_above as stationary_open_ratio,
    coalesce(
        sum(weights.population * stationary.closed_group_ratio) over older
        / nullif(sum(weights.population) over older, 0),
        stationary_open_ratio
    ) as open_group_ratio
from stationary
left join weights using ({{ keys }}, age_from)
window older as (partition by {{ keys }} order by age_from desc)
