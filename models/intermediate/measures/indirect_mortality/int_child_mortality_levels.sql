with estimates as (
    select * from {{ ref('int_child_mortality') }}
),

model as (
    select * from {{ ref('int_model_child_mortality') }}
),

steps as (
    select *, lead(model_dying) over (partition by family, child_age order by model_level) as next_dying
    from model
    qualify next_dying is not null
),

-- Each step between two levels adds the part of it that the estimate has passed, so the level stays within the model.
levels as (
    select
        estimates.*,
        min(steps.model_level) + sum(least(greatest(
            (steps.model_dying - estimates.probability_of_dying) / (steps.model_dying - steps.next_dying), 0
        ), 1)) as model_level
    from estimates
    inner join steps using (family, child_age)
    group by all
),

-- CEDEPLAR: one level for both sexes, from survival to ages 2, 3 and 5.
mean_levels as (
    select area_code, year, family, avg(model_level) as mean_level
    from levels
    where child_age in (2, 3, 5)
    group by all
    having count(*) = 3 and max(probability_of_dying) > 0
),

fitted as (
    select
        mean_levels.*,
        model.child_age,
        sum(model.model_dying * (1 - abs(model.model_level - mean_levels.mean_level))) as fitted_dying
    from mean_levels
    inner join model on mean_levels.family = model.family and abs(model.model_level - mean_levels.mean_level) < 1
    group by all
)

select levels.*, fitted.mean_level, 100 * (levels.probability_of_dying / fitted.fitted_dying - 1) as misfit_pct
from levels
left join fitted using (area_code, year, family, child_age)
