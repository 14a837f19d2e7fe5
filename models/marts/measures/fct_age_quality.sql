with census as (
    select * from {{ ref('stg_census') }}
),

own as (
    select distinct area_code, year from census
),

all_members as (
    {{ members_with_rows('own') }}
),

members as (
    select *, count(*) over (partition by area_code, year) as member_count from all_members
),

-- An age is known for a sum only if every member has it, for both sexes.
single_ages as (
    select
        members.area_code,
        members.year,
        coalesce(census.sex, 'both') as sex,
        census.age_from as age,
        sum(census.population) as population
    from members
    inner join census on members.member_code = census.area_code and members.year = census.year
    where census.age_from = census.age_to
    group by members.area_code, members.year, census.age_from, rollup (census.sex)
    having count(*) = any_value(members.member_count) * (1 + grouping(census.sex))
),

digits as (
    select *, unnest(range(10)) as digit from single_ages
),

-- Each index weights the ages so that, without heaping, about a tenth of the people have each final digit.
weighted as (
    select
        *,
        if(age between 10 and 89, age % 10 + 1, 0) + if(age between 20 and 89, 9 - age % 10, 0) as myers,
        greatest(least(age + 1, 10, 99 - age), 0) as myers_all_ages,
        23 + (digit + 2) % 5 as bachi_from,
        if(age - bachi_from between 0 and 49, 1, 0) + if(age - bachi_from between 1 and 50, 1, 0) as bachi
    from digits
),

digit_shares as (
    select
        area_code,
        year,
        sex,
        {% for index, ages_needed in [('myers', 80), ('myers_all_ages', 99), ('bachi', 51)] %}
            if(
                count(*) filter (where {{ index }} > 0) = {{ ages_needed }},
                100 * sum(population * {{ index }}) filter (where age % 10 = digit)
                / nullif(sum(population * {{ index }}), 0),
                null
            ) as {{ index }}_pct,
        {% endfor %}
        digit
    from weighted
    group by area_code, year, sex, digit
),

digit_preference as (
    select
        area_code,
        year,
        sex,
        sum(abs(myers_pct - 10)) as myers_index,
        sum(abs(myers_all_ages_pct - 10)) / 2 as myers_all_ages_index,
        if(count(bachi_pct) = 10, sum(abs(bachi_pct - 10)) / 2, null) as bachi_index
    from digit_shares
    group by all
),

whipple as (
    select
        area_code,
        year,
        sex,
        5 * sum(population) filter (where age % 5 = 0) / nullif(sum(population), 0) as whipple_index
    from single_ages
    where age between 23 and 62
    group by all
    having count(*) = 40
),

deviations as (
    select
        area_code,
        year,
        abs(200 * men / nullif(lag(men) over ages + lead(men) over ages, 0) - 100) as of_men,
        abs(200 * women / nullif(lag(women) over ages + lead(women) over ages, 0) - 100) as of_women,
        abs(sex_ratio - lag(sex_ratio) over ages) as of_sex_ratio
    from {{ ref('fct_sex_ratios') }}
    where age_to < 75
    window ages as (partition by area_code, year order by age_from)
),

-- A score with an undefined ratio in it is undefined.
scores as (
    select
        area_code,
        year,
        if(count(of_men) = count(*) - 2, avg(of_men), null) as men_score,
        if(count(of_women) = count(*) - 2, avg(of_women), null) as women_score,
        if(count(of_sex_ratio) = count(*) - 1, avg(of_sex_ratio), null) as sex_score
    from deviations
    group by area_code, year
),

by_sex as (
    select
        area_code,
        year,
        unnest(['male', 'female', 'both']) as sex,
        unnest([men_score, women_score, null]) as age_ratio_score,
        unnest([null, null, sex_score]) as sex_ratio_score,
        unnest([null, null, 3 * sex_score + men_score + women_score]) as un_accuracy_index
    from scores
)

select
    by_sex.area_code,
    by_sex.year,
    by_sex.sex,
    whipple.whipple_index,
    digit_preference.myers_index,
    digit_preference.myers_all_ages_index,
    digit_preference.bachi_index,
    by_sex.age_ratio_score,
    by_sex.sex_ratio_score,
    by_sex.un_accuracy_index
from by_sex
left join whipple using (area_code, year, sex)
left join digit_preference using (area_code, year, sex)
