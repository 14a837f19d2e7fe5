with both_sexes as (
    select
        family,
        model_level,
        age_from,
        weighted_avg(1 - lx, if(sex = 'male', {{ usual_sex_ratio_at_birth() }}, 1)) as model_dying
    from {{ ref('int_coale_demeny_tables') }}
    where age_from between 1 and 20
    group by all
)

-- The tables have no ages 2 and 3: between 1 and 5, deaths are taken to add up with the logarithm of age.
select family, model_level, age_from as child_age, model_dying from both_sexes
union all
select
    family,
    model_level,
    ages.child_age,
    at_1.model_dying + (at_5.model_dying - at_1.model_dying) * ln(ages.child_age) / ln(5) as model_dying
from both_sexes as at_1
inner join both_sexes as at_5 using (family, model_level)
cross join (values (2), (3)) as ages (child_age)
where at_1.age_from = 1 and at_5.age_from = 5
