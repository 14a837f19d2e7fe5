-- A prison, barracks or labour camp shows as more men than the area's women would have at its siblings' sex ratio.
with census as (
    select * from {{ ref('int_sex_ratios') }}
),

cells as (
    select
        census.*,
        census.women * (sum(census.men) over siblings - census.men)
        / nullif(sum(census.women) over siblings - census.women, 0) as expected_men
    from census
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    where census.age_from between 15 and 60 and census.age_from < census.open_age
    window siblings as (partition by areas.parent_code, census.year, census.age_from)
),

-- Marked: at ages 20-44, far more men than expected, both in proportion and against chance. They must also
-- outnumber the women well, or it is the siblings that lack men.
marks as (
    select
        area_code,
        year,
        coalesce(
            sum(men) > {{ constant('excess_men_ratio') }} * sum(expected_men)
            and sum(men) > sum(expected_men) + {{ constant('excess_men_deviations') }} * sqrt(sum(men + expected_men))
            and sum(men) > {{ constant('excess_men_per_woman') }} * sum(women),
            false
        ) as is_marked
    from cells
    where age_from between 20 and 40
    group by area_code, year
    qualify bool_or(is_marked) over (partition by area_code)
)

select area_code, year, cells.age_from, marks.is_marked, greatest(cells.men - cells.expected_men, 0) as excess_men
from cells
inner join marks using (area_code, year)
