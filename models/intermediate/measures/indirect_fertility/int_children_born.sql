-- Single ages are added up; a group that is not wholly there is left out.
with five_year as (
    select
        answers.area_code,
        answers.year,
        (answers.age_from // 5 * 5)::integer as age_from,
        coalesce(bool_or(answers.includes_stillbirths = 'yes'), false) as includes_stillbirths,
        sum(answers.women) as women,
        sum(answers.children_ever_born) as children,
        if(count(answers.births_last_year) = count(*), sum(answers.births_last_year), null) as births_last_year,
        if(count(answers.children_surviving) = count(*), sum(answers.children_surviving), null) as children_surviving
    from {{ ref('children_ever_born') }} as answers
    where answers.age_from between 15 and 49 and answers.age_from // 5 = answers.age_to // 5
    group by all
    having sum(answers.age_to + 1 - answers.age_from) = 5 and sum(answers.women) > 0
),

-- Frias and Oliveira: cumulated over the mothers' groups, stillbirths per woman are A S^k, with S the dead children.
cumulated as (
    select
        *,
        [
            0.1219156510, 0.1370351947, 0.1507705101, 0.1634522358, 0.1752967022, 0.1864547046, 0.1970363731
        ][age_from // 5 - 2] * pow(sum((children - children_surviving) / women) over ages, 0.86668444) as stillbirths
    from five_year
    window ages as (partition by area_code, year order by age_from)
)

select
    area_code,
    year,
    age_from,
    women,
    if(
        includes_stillbirths,
        greatest(children - women * (stillbirths - lag(stillbirths, 1, 0) over ages), children_surviving),
        children
    ) as children_ever_born,
    births_last_year,
    children_surviving
from cumulated
window ages as (partition by area_code, year order by age_from)
