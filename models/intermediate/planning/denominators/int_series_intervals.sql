with shares as (
    select * from {{ ref('int_series_shares') }}
),

-- An area that one of the two censuses lacks has no share there.
intervals as (
    select
        intervals.*,
        shares.area_code,
        shares.sex,
        {% for census in ['first', 'second'] %}
            any_value(shares.shares) filter (where shares.year = intervals.{{ census }}_year) as {{ census }}_shares,
            any_value(shares.held_shares) filter (where shares.year = intervals.{{ census }}_year) as {{ census }}_held,
        {% endfor %}
        arg_max(shares.population, shares.year) as population
    from (select distinct parent_code, first_year, second_year from {{ ref('int_series_parents') }}) as intervals
    inner join shares using (parent_code)
    where shares.year in (intervals.first_year, intervals.second_year)
    group by all
),

sized as (
    select *, sum(population) over (partition by area_code, first_year) as area_size from intervals
),

-- How unlike the first census the second is under age 50, in the same cohorts and at the same ages.
misses as (
    select
        area_code,
        first_year,
        sex,
        {% set older = at_position('second_shares', '(position + (second_year - first_year) / 5)') %}
        var_pop(ln(nullif({{ older }}, 0) / nullif(first_shares[position], 0))) as miss_in_cohorts,
        var_pop(ln(nullif(second_shares[position], 0) / nullif(first_shares[position], 0))) as miss_at_ages
    from intervals
    cross join generate_series(1, 10) as positions (position)
    group by all
)

select
    sized.* exclude (population, area_size),
    classes.size_class,
    peaks.peak,
    -- 1, unless the cohorts account for nearly all of the area's change: its pattern then moves up with them.
    coalesce(
        misses.miss_in_cohorts
        / (misses.miss_in_cohorts + misses.miss_at_ages * {{ constant('pattern_moves_below') }} + 1e-12),
        0
    ) as staying
from sized
inner join misses using (area_code, first_year, sex)
left join (select * rename (year as second_year) from {{ ref('int_youth_peaks') }}) as peaks
    using (area_code, second_year)
asof inner join {{ ref('size_classes') }} as classes on sized.area_size >= classes.population_from
