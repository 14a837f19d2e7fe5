-- Single ages are added up; a group that is not wholly there is left out.
with mothers as (
    select
        area_code,
        year,
        (age_from // 5 * 5)::integer as mother_age_from,
        sum(children_ever_born) / nullif(sum(women), 0) as parity,
        1 - sum(children_surviving) / nullif(sum(children_ever_born), 0) as share_dead
    from {{ ref('children_ever_born') }}
    where age_from // 5 = age_to // 5
    group by all
    having sum(age_to + 1 - age_from) = 5 and count(children_surviving) in (0, count(*))
),

parity_ratios as (
    select
        area_code,
        year,
        max(parity) filter (where mother_age_from = 15)
        / nullif(max(parity) filter (where mother_age_from = 20), 0) as p1_over_p2,
        max(parity) filter (where mother_age_from = 20)
        / nullif(max(parity) filter (where mother_age_from = 25), 0) as p2_over_p3
    from mothers
    group by all
),

-- Trussell's variant of Brass's method (Manual X, chapter III). A survey with no census in its year is dated 1 July.
estimates as (
    select
        area_code,
        year,
        trussell.family,
        mother_age_from,
        trussell.child_age,
        mothers.parity,
        mothers.share_dead,
        trussell.k_a + trussell.k_b * ratios.p1_over_p2 + trussell.k_c * ratios.p2_over_p3 as multiplier,
        multiplier * mothers.share_dead as probability_of_dying,
        trussell.t_a + trussell.t_b * ratios.p1_over_p2 + trussell.t_c * ratios.p2_over_p3 as years_before,
        coalesce(censuses.reference_date, make_date(year, 7, 1))
        - round(years_before * 365.25)::integer as reference_date
    from mothers
    inner join parity_ratios as ratios using (area_code, year)
    inner join {{ ref('trussell_coefficients') }} as trussell using (mother_age_from)
    left join {{ ref('int_census_totals') }} as censuses using (area_code, year)
),

both_sexes as (
    select
        model_level,
        age_from,
        weighted_avg(1 - lx, if(sex = 'male', {{ usual_sex_ratio_at_birth() }}, 1)) as model_dying
    from {{ ref('int_coale_demeny_tables') }}
    group by all
),

-- The model has no ages 2 and 3: between 1 and 5, deaths are taken to add up with the logarithm of age.
model as (
    select model_level, age_from as child_age, model_dying from both_sexes
    union all
    select
        at_1.model_level,
        ages.child_age,
        at_1.model_dying + (at_5.model_dying - at_1.model_dying) * ln(ages.child_age) / ln(5) as model_dying
    from both_sexes as at_1
    inner join both_sexes as at_5 on at_1.model_level = at_5.model_level
    cross join (values (2), (3)) as ages (child_age)
    where at_1.age_from = 1 and at_5.age_from = 5
),

steps as (
    select *, lead(model_dying) over (partition by child_age order by model_level) as next_dying
    from model
),

-- Each step between two levels adds the part of it that the estimate has passed, so the level stays within the model.
levels as (
    select
        estimates.area_code,
        estimates.year,
        estimates.family,
        estimates.mother_age_from,
        min(steps.model_level) + sum(least(greatest(
            (steps.model_dying - estimates.probability_of_dying) / (steps.model_dying - steps.next_dying), 0
        ), 1)) as west_level
    from estimates
    inner join steps on estimates.child_age = steps.child_age
    where estimates.family = 'west' and steps.next_dying is not null
    group by all
)

select estimates.*, levels.west_level
from estimates
left join levels using (area_code, year, family, mother_age_from)
where estimates.multiplier > 0 and estimates.probability_of_dying < 1
