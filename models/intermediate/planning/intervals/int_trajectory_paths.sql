-- The people are the run's own source's. The rates say only how much a change in them matters, so a run from the past
-- takes the earliest of the projection that it checks.
with runs as (
    select distinct run_id, rates_id, source_kind, source, base_year, horizon_year, registered_until
    from {{ ref('int_error_runs') }}
),

rates as (
    select * rename (projection_id as rates_id) from {{ ref('int_parent_vital_rates') }}
    semi join runs on projection_id = runs.rates_id
),

sources as (
    select * rename (area_code as parent_code) from {{ ref('int_parent_sources') }}
    semi join runs using (source_kind, source)
),

wanted as (
    select runs.*, cells.* exclude (source_kind, source), years.year::integer as year
    from runs
    inner join (select distinct run_id, parent_code from {{ ref('int_wandering_sizes') }}) as parents using (run_id)
    inner join (select distinct source_kind, source, parent_code, sex, age_from, is_open from sources) as cells
        using (source_kind, source, parent_code)
    cross join unnest(generate_series(runs.base_year, runs.horizon_year)) as years (year)
),

with_people as (
    {{ interpolate('wanted', 'sources', ['source_kind', 'source', 'parent_code', 'sex', 'age_from'], ['population']) }}
),

with_rates as (
    {{ interpolate('with_people', 'rates', ['rates_id', 'parent_code', 'sex', 'age_from'], ['mx', 'asfr']) }}
),

open_ages as (
    select run_id, min(open_age) as open_age
    from (select run_id, max(age_from) as open_age from with_rates group by run_id, parent_code, sex)
    group by run_id
),

cells as (
    select
        run_id,
        parent_code,
        year,
        sex,
        least(age_from, open_ages.open_age) as age_from,
        sum(with_people.population) as population,
        min(with_rates.mx) as mx,
        min(with_rates.asfr) as asfr
    from with_people
    inner join open_ages using (run_id)
    left join with_rates using (run_id, parent_code, year, sex, age_from)
    group by all
)

select
    run_id,
    year,
    parent_code,
    sex,
    {{ by_age('population') }} as people,
    {{ by_age('mx') }} as mx,
    {{ by_age('asfr') }} as asfr,
    year < any_value(runs.registered_until) as is_registered,
    {{ holds_whole_country() }} as sums_to_zero
from cells
inner join runs using (run_id)
group by run_id, year, parent_code, sex
having count(mx) = count(*)
