with assumptions as (
    select distinct projection_id, area_code, sex, method, levels, source from {{ ref('int_starting_life_tables') }}
),

dying as (
    select
        *,
        lx - coalesce(lead(lx) over (partition by projection_id, area_code, sex, role, year order by age_from), 0) as dx
    from {{ ref('int_mortality_paths') }}
),

anchors as (
    select
        projection_id,
        area_code,
        sex,
        role,
        year,
        sum(dx * (age_from + ax)) as e0,
        any_value(dx) filter (where age_to = 0) as q0
    from dying
    group by all
),

-- Men's infant mortality converges as an excess over women's, so that the two paths never cross.
trends as (
    select
        projection_id,
        area_code,
        anchors.sex,
        min(year) as first_year,
        max(year) filter (where anchors.role = 'start') as second_year,
        max(year) as limit_year,
        list(anchors.e0 order by year) as e0s,
        list(women.q0 order by year) as female_q0s,
        list(anchors.q0 - women.q0 order by year) as excess_q0s
    from anchors
    inner join anchors as women using (projection_id, area_code, year)
    where women.sex = 'female'
    group by all
),

years as (
    select
        projection_id,
        unnest(generate_series(2 * base_year, 2 * (greatest(horizon_year, country_horizon_year) + 5))) / 2 as year
    from {{ ref('int_projection_settings') }}
),

wanted as (
    select
        *,
        if(assumptions.method = 'levels', assumptions.levels, assumptions.source) as given_as
    from assumptions
    inner join trends using (projection_id, area_code, sex)
    inner join years using (projection_id)
),

given as (
    select 'levels' as method, levels as given_as, area_code, sex, year, e0, null as q0
    from {{ ref('stg_mortality_levels') }}
    union all
    select
        'reference', source, area_code, sex, year,
        any_value(value) filter (where indicator = 'e0') as e0,
        any_value(value / 1000) filter (where indicator = 'imr_per_1000')
    from {{ ref('reference_indicators') }}
    group by all
    having e0 is not null
),

with_given_levels as (
    select * from wanted where method in ('levels', 'reference')
),

interpolated as (
    {{ interpolate('with_given_levels', 'given', ['method', 'given_as', 'area_code', 'sex'], ['e0', 'q0']) }}
),

targets as (
    select projection_id, area_code, sex, year, e0, q0 from interpolated
    union all
    select
        projection_id, area_code, sex, year,
        {{ converging('e0s[1]', 'e0s[2]', 'e0s[3]') }},
        {{ converging('female_q0s[1]', 'female_q0s[2]', 'female_q0s[3]') }}
        + {{ converging('excess_q0s[1]', 'excess_q0s[2]', 'excess_q0s[3]') }}
    from wanted
    where method = 'converging'
    union all
    -- Men's curve is lifted, little by little, to end at their hybrid limit.
    select
        projection_id, area_code, sex, year,
        {{ exponential_hyperbola('e0s[1]', 'e0s[2]', 'year') }}
        + if(
            sex = 'male' and len(e0s) = 3 and year > second_year, (year - second_year) / (limit_year - second_year)
            * (e0s[3] - {{ exponential_hyperbola('e0s[1]', 'e0s[2]', 'limit_year') }}), 0
        ),
        null
    from wanted
    where method = 'hyperbolic'
)

select * from targets
union all
select
    projection_id, weights.top_code, sex, targets.year,
    weighted_avg(targets.e0, weights.people),
    weighted_avg(targets.q0, weights.people)
from targets
inner join {{ ref('int_country_weights') }} as weights using (projection_id, area_code, sex)
group by all
