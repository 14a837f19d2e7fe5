with answers as (
    select * from {{ ref('int_children_born') }}
),

own as (
    select distinct area_code, year from answers where children_surviving is not null
),

members as (
    {{ members_with_rows('own') }}
),

-- A group of mothers that one member lacks has no sum.
mothers as (
    select
        members.area_code,
        members.year,
        answers.age_from as mother_age_from,
        sum(answers.children_ever_born) / sum(answers.women) as parity,
        if(
            count(answers.children_surviving) = count(*),
            1 - sum(answers.children_surviving) / nullif(sum(answers.children_ever_born), 0),
            null
        ) as share_dead
    from members
    inner join answers on members.member_code = answers.area_code and members.year = answers.year
    group by members.area_code, members.year, answers.age_from
    qualify count(*) = max(count(*)) over (partition by members.area_code, members.year)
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
)

-- Trussell's variant of Brass's method (Manual X, chapter III). A survey with no census in its year is dated 1 July.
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
where multiplier > 0 and probability_of_dying < 1
