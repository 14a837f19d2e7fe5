-- Frias and Oliveira (1991, Revista Brasileira de Estudos de População 8, pp. 82-84): fertility from parities alone.
-- They need no recent births, and describe the time about seven years before the census.
with parities as (
    select
        area_code,
        year - 7 as year,
        max(parity) filter (where age_from = 15) as p1,
        max(parity) filter (where age_from = 20) as p2,
        max(parity) filter (where age_from = 25) as p3,
        max(parity) filter (where age_from = 30) as p4
    from {{ ref('int_parities') }}
    group by all
    having least(p1, p2, p3, p4) > 0
),

-- Fertility cumulated to each exact age. The paper's Table 4 misprints the constant of F30 as 0.012988.
cumulated as (
    select
        *,
        1.200118 * pow(p1, 0.301590) * pow(p2, 1.250309) * pow(p3, -0.800978) * pow(p4, 0.220274) as f20,
        0.895876 * pow(p2, 0.144403) * pow(p3, 1.256802) * pow(p4, -0.356139) as f25,
        1.012988 * pow(p2, -0.018386) * pow(p3, 0.494253) * pow(p4, 0.517650) as f30,
        0.984019 * pow(p2, 0.028261) * pow(p3, -0.428986) * pow(p4, 1.410370) as f35,
        0.868603 * pow(p1, -0.025018) * pow(p3, -0.710893) * pow(p4, 1.800768) as f40,
        0.998407 * pow(f30, 0.140871) * pow(f35, -0.762433) * pow(f40, 1.631598) as f45,
        0.994680 * pow(f40, -0.204015) * pow(f45, 1.211073) as f50,
        [0, f20, f25, f30, f35, f40, f45, f50] as by_age
    from parities
),

coefficients (age_from, c0, c1, c2, c3, c4, c5) as (
    values
    (15, 0.204207, -0.006589, 0, 0, 0, 0),
    (20, 0.259045, -0.009918, 0.007858, -0.205244, 0, 0),
    (25, 0.207653, -0.000780, 0.000739, -0.196565, 0, 0),
    (30, 0.167995, -0.000333, 0.000340, -0.171871, -0.158297, 0.161950),
    (35, 0.166491, -0.000894, 0.000892, -0.166074, -0.155667, 0.155277),
    (40, 0.182392, -0.002541, 0.002548, -0.182851, -0.259493, 0.260145),
    (45, 0.199712, -0.008107, 0.008128, -0.200213, -1.525749, 1.529572)
),

age_groups as (
    select *, by_age[age_from // 5 - 2] as at_start, by_age[age_from // 5 - 1] as at_end
    from cumulated
    cross join coefficients
)

select
    'frias_oliveira' as source,
    area_code,
    year,
    age_from,
    -- The oldest rates turn negative at low fertility.
    greatest((at_end * (c0 + c1 * f50) + at_start * (c2 * f50 + c3)) / (1 + c4 * at_end + c5 * at_start), 0) as asfr,
    -- The equations for the rates and those for their sum were fitted apart, and agree only on the paper's ground.
    f50 as completed_fertility
from age_groups
