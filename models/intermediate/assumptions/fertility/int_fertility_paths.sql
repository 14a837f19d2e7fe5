-- CEDEPLAR's text says that the path is linear between its given years, but its figures change by a constant ratio.
with given as (
    select path, year, age_from, ln(asfr) as log_asfr from {{ ref('stg_fertility_paths') }}
),

wanted as (
    select path, age_from, unnest(generate_series(min(year), max(year), 5))::integer as year
    from given
    group by path, age_from
),

interpolated as (
    {{ interpolate('wanted', 'given', ['path', 'age_from'], ['log_asfr']) }}
)

select path, year, age_from, exp(log_asfr) as asfr from interpolated
