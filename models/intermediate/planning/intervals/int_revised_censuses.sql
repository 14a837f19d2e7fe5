with revised as (
    select * from {{ ref('stg_reference_projections') }}
),

spans as (
    select source, area_code, sex, age_from, is_open, min(year) as first_year, max(year) as last_year
    from revised
    group by all
),

wanted as (
    select spans.* exclude (first_year, last_year), censuses.year, revisions.vintage, revisions.recency
    from spans
    inner join {{ ref('int_revisions') }} as revisions using (source, area_code)
    inner join (select distinct area_code, year from {{ ref('int_census_midyear') }}) as censuses using (area_code)
    where censuses.year between spans.first_year and spans.last_year
)

-- A revision knows no census after its own year.
select *, vintage >= year and recency = max(recency) over (partition by area_code, year) as is_correction
from ({{ interpolate('wanted', 'revised', ['source', 'area_code', 'sex', 'age_from'], ['population']) }})
