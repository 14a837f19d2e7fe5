-- IBGE (2002) regresses q(1) on q(3) and q(5), and does not print its equations. This one is fitted on logarithms, to
-- all four families at levels 9 to 24. Brass's q(3) and q(5) come from different mothers and err apart. That error is
-- added to their variances; without it, the fit would multiply the gap between them by three.
{% set error_of_estimates = 0.05 %}

with model as (
    select
        family,
        model_level,
        max(ln(model_dying)) filter (where child_age = 1) as q1,
        max(ln(model_dying)) filter (where child_age = 3) as q3,
        max(ln(model_dying)) filter (where child_age = 5) as q5
    from {{ ref('int_model_child_mortality') }}
    where model_level between 9 and 24
    group by all
)

select
    var_pop(q3) + pow({{ error_of_estimates }}, 2) as v3,
    var_pop(q5) + pow({{ error_of_estimates }}, 2) as v5,
    (covar_pop(q1, q3) * v5 - covar_pop(q1, q5) * covar_pop(q3, q5)) / (v3 * v5 - pow(covar_pop(q3, q5), 2)) as b3,
    (covar_pop(q1, q5) - b3 * covar_pop(q3, q5)) / v5 as b5,
    avg(q1) - b3 * avg(q3) - b5 * avg(q5) as a,
    regr_intercept(q3, q5) as q3_intercept,
    regr_slope(q3, q5) as q3_slope
from model
