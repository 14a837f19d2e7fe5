-- Relé (1967): among stable populations of one mortality, GRR = a + b * the child-woman ratio. His own a and b were not
-- at hand. These are derived as his were, on the West tables, with the age pattern of Brazil's fertility in 2010.
with pattern as (
    select age as age_from, asfr / sum(asfr) over () as share
    from {{ ref('cedeplar_asfr_example') }}
    where state = 'BR' and year = 2010
),

stable as (
    select
        tables.model_level,
        tables.sex,
        tables.age_from,
        tables.ex,
        growth.per_1000,
        tables.person_years * exp(-growth.per_1000 / 1000 * (tables.age_from + tables.age_to + 1) / 2)
        * if(tables.sex = 'male', {{ usual_sex_ratio_at_birth() }}, 1) as people
    from {{ ref('int_coale_demeny_tables') }} as tables
    cross join range(-50, 50, 2) as growth (per_1000)
    where tables.family = 'west' and tables.age_from < 55
),

-- Lotka's equation gives the gross reproduction rate (GRR) that each rate of growth takes.
populations as (
    select
        stable.model_level,
        stable.per_1000,
        children.child_age,
        avg(stable.ex) filter (where age_from = 0) as e0,
        5 / sum(stable.people * pattern.share) filter (where stable.sex = 'female') as grr,
        {{ child_woman_ratio('stable.people', 'children.child_age') }} as child_woman_ratio
    from stable
    left join pattern using (age_from)
    cross join (values (0), (5)) as children (child_age)
    group by all
)

select
    child_age,
    model_level,
    any_value(e0) as e0,
    regr_intercept(grr, child_woman_ratio) as a,
    regr_slope(grr, child_woman_ratio) as b
from populations
where grr between 0.6 and 3.5
group by all
