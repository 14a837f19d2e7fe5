with links as (
    select * from {{ ref('int_boundary_links') }}
),

totals as (
    select * from {{ ref('int_census_totals') }}
),

divided as (
    select
        first_year,
        second_year,
        origin_code,
        sum(people_taken) as people_taken,
        count(*) as takers,
        case
            when bool_or(is_origin_extinct) then 0
            else coalesce(
                    arg_max(origin_population_after, sized_in),
                    greatest(any_value(origin_population_before) - sum(people_taken), 0)
                )
        end as people_kept
    from links
    group by all
),

taken as (
    select
        links.first_year,
        links.second_year,
        links.origin_code,
        links.area_code,
        links.is_origin_known,
        coalesce(
            links.people_taken / nullif(divided.people_taken + divided.people_kept, 0), 1 / divided.takers
        ) as share
    from links
    inner join divided
        on
            links.origin_code = divided.origin_code
            and links.first_year = divided.first_year
            and links.second_year is not distinct from divided.second_year
),

lasting as (
    select pairs.first_year, pairs.second_year, earlier.area_code
    from {{ ref('int_census_pairs') }} as pairs
    inner join totals as earlier on pairs.level = earlier.level and pairs.first_year = earlier.year
    semi join totals as later on earlier.area_code = later.area_code and pairs.second_year = later.year
    union all
    select year as first_year, null as second_year, area_code from totals
),

kept as (
    select
        lasting.first_year,
        lasting.second_year,
        lasting.area_code as origin_code,
        lasting.area_code,
        true as is_origin_known,
        1 - coalesce(sum(taken.share), 0) as share
    from lasting
    left join taken
        on
            lasting.area_code = taken.origin_code
            and lasting.first_year = taken.first_year
            and lasting.second_year is not distinct from taken.second_year
    group by all
),

split as (
    select * from taken
    union all
    select * from kept where share > 1e-12
),

-- Between two censuses a transfer is one more change of boundaries. After the last, each projection sizes it itself.
shares as (
    select
        first_year,
        second_year,
        split.origin_code,
        coalesce(moves.to_area_code, area_code) as area_code,
        bool_and(split.is_origin_known) as is_origin_known,
        sum(split.share * coalesce(moves.share, 1)) as share
    from split
    left join {{ ref('int_transfer_shares') }} as moves using (first_year, second_year, area_code)
    group by first_year, second_year, split.origin_code, coalesce(moves.to_area_code, area_code)
)

select
    shares.*,
    shares.origin_code != shares.area_code or count(*) over origin > 1 or count(*) over area > 1 as is_changed,
    {{ share_among('shares.share * totals.population', 'area') }} as share_of_area
from shares
inner join totals on shares.origin_code = totals.area_code and shares.first_year = totals.year
window
    area as (partition by shares.first_year, shares.second_year, shares.area_code),
    origin as (partition by shares.first_year, shares.second_year, shares.origin_code)
