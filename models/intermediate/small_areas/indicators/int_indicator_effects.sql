with known as (
    select
        projection_id,
        purpose,
        base_year,
        cut_off,
        end_year,
        area_code,
        year as known_year,
        last_year,
        sum(contribution) as effect,
        sum(information) / (1 + sum(information)) as explained
    from {{ ref('int_indicator_contributions') }}
    group by all
),

years as (
    select
        *,
        unnest(generate_series(
            if(purpose = 'scoring', end_year, known_year), if(known_year = last_year, end_year, known_year)
        ))::integer as year
    from known
)

select * exclude (known_year) replace (effect * {{ carried('known_year', 'year') }} as effect) from years
