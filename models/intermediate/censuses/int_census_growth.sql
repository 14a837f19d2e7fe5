with totals as (
    select totals.*, areas.parent_code
    from {{ ref('int_census_totals') }} as totals
    inner join {{ ref('stg_areas') }} as areas using (area_code)
),

comparable as (
    select
        shares.first_year,
        shares.second_year,
        shares.area_code,
        min(totals.reference_date) as first_date,
        sum(totals.population * shares.share) as first_population,
        bool_or(shares.is_changed) as is_changed
    from {{ ref('int_boundary_shares') }} as shares
    inner join totals on shares.origin_code = totals.area_code and shares.first_year = totals.year
    where shares.second_year is not null
    group by all
),

paired as (
    select
        pairs.level,
        pairs.first_year,
        pairs.second_year,
        pairs.is_consecutive,
        totals.area_code,
        totals.parent_code,
        totals.population as second_population,
        comparable.first_population as known_first_population,
        coalesce(
            (totals.reference_date - comparable.first_date) / 365.25, pairs.second_year - pairs.first_year
        ) as years_between,
        case
            when comparable.area_code is null then 'unknown_origin'
            when comparable.is_changed then 'changed'
            else 'unchanged'
        end as boundary_status
    from {{ ref('int_census_pairs') }} as pairs
    inner join totals on pairs.level = totals.level and pairs.second_year = totals.year
    left join comparable
        on
            totals.area_code = comparable.area_code
            and pairs.first_year = comparable.first_year
            and pairs.second_year = comparable.second_year
)

-- An area of unknown origin is taken to have grown like its siblings.
select
    * exclude (known_first_population),
    coalesce(
        known_first_population,
        second_population * sum(known_first_population) over siblings
        / nullif(sum(second_population) filter (where known_first_population is not null) over siblings, 0),
        second_population
    ) as first_population,
    case
        when first_population * second_population > 0 then ln(second_population / first_population) / years_between
        else 0
    end as growth_rate
from paired
window siblings as (partition by first_year, second_year, parent_code)
