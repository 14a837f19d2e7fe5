{#
    DuckDB 1.1 loses `materialized` from a stored query that a later version parsed, and then takes minutes. So the
    query is stored as text, and each call writes its arguments into it as quoted literals.
#}
{% macro create_rates(schema) -%}
{%- set marts = '"' ~ schema ~ '".' if schema else '' -%}
{%- set query = namespace(text=rate_query(marts) | replace("'", "''")) -%}
{%- for type, names in [
    ('varchar', 'counts by_level by_grouping in_area of_sex missing standard'),
    ('boolean', 'by_sex pool official'),
    ('integer', 'first_age last_age per'),
] -%}
    {%- for name in names.split() -%}
        {%- set literal -%}
            coalesce('''' || replace({{ name }}::varchar, '''', '''''') || '''', 'null')
        {%- endset -%}
        {%- set query.text = query.text | replace('$' ~ name, "' || " ~ literal ~ " || '::" ~ type) -%}
    {%- endfor -%}
{%- endfor -%}
create or replace {{ 'temp' if not schema }} macro {{ marts }}rates(
    counts, by_level := null, by_grouping := null, by_sex := false, pool := false, in_area := null, of_sex := null,
    first_age := null, last_age := null, missing := null, standard := 'who', official := false, per := 100000
) as table from query('{{ query.text }}')
{%- endmacro %}


{# The marts are looked up at each call, so they need no `ref`. #}
{% macro rate_query(marts) -%}
with
{{ rate_counts(marts) }},
{{ rate_areas(marts) }},
{{ rate_cells(marts) }},

weighted as (
    select *, standard_share / sum(standard_share) over (partition by code, period, sex) as weight from strata
),

summed as (
    select
        code,
        period,
        sex,
        round(sum(events), 9) as events,
        round(sum(unknown_area), 9) as unknown_area,
        round(sum(unknown_sex), 9) as unknown_sex,
        round(sum(unknown_age), 9) as unknown_age,
        sum(population) as population,
        sum(events * weight / nullif(population, 0)) as mean,
        sum(events * (weight / nullif(population, 0)) ** 2) as variance,
        max(weight / nullif(population, 0)) as heaviest,
        count(*) > 1 and bool_and(population > 0 or events = 0)
        and (sum(events) = 0 or sum(events - unknown_age) > 1e-9) as has_ages
    from weighted
    group by all
),

-- Fay and Feuer (1997): a weighted sum of Poisson counts is close to the gamma of its mean and variance, and its upper
-- limit allows for one more event in the heaviest stratum. With one stratum, these are Garwood's exact limits.
estimates as (
    select code, period, sex, 'crude' as kind, events / population as mean, events / population ** 2 as variance,
        1 / population as heaviest
    from summed where population > 0
    union all
    select code, period, sex, 'standardised', mean, variance, heaviest from summed where has_ages
),

gammas as (
    select
        estimates.*,
        tails.*,
        coalesce((variance + more * heaviest ** 2) / nullif(mean + more * heaviest, 0), 0) as scale,
        coalesce((mean + more * heaviest) / nullif(scale, 0), 0) as shape
    from estimates
    inner join coverage using (code, period)
    cross join (values (0, 0.025, -1.959963984540054), (1, 0.975, 1.959963984540054)) as tails (more, probability, z)
    where coverage.missing_areas = 0 or $missing = 'omit'
),

limits as (
    select
        code,
        period,
        sex,
        {%- for kind in ('crude', 'standardised') %}
        $per * max(mean) filter (where kind = '{{ kind }}') as {{ kind }}_rate,
        $per * max(scale * quantile) filter (where kind = '{{ kind }}' and more = 0) as {{ kind }}_lower_95,
        $per * max(scale * quantile) filter (where kind = '{{ kind }}' and more = 1) as {{ kind }}_upper_95,
        {%- endfor %}
    from ({{ with_gamma_quantile('gammas') }})
    group by all
)

select
    code as area_code,
    coverage.name,
    coverage.level,
    coverage.year,
    coverage.last_year,
    coalesce(summed.sex, asked_sex) as sex,
    scope.youngest as age_from,
    nullif(scope.oldest, 130) as age_to,
    summed.events,
    summed.population,
    limits.* exclude (code, period, sex),
    summed.events <= 20 as is_small_count,
    summed.unknown_area,
    summed.unknown_sex,
    summed.unknown_age,
    coverage.missing_areas,
    $per as rate_per,
    case when limits.standardised_rate is not null then $standard end as standard_population,
    case when $official then 'official' else 'coorte' end as denominators
from coverage
cross join scope
left join summed using (code, period)
left join limits using (code, period, sex)
order by area_code, coverage.year, sex
{%- endmacro %}


{# Age 130 stands for the end of an open group. #}
{% macro rate_counts(marts) -%}
given as materialized (
    select
        area_code::varchar as written,
        year::integer as year,
        coalesce(sex::varchar, 'unknown') as sex,
        age_from::integer as age_from,
        coalesce(age_to::integer, 130) as age_to,
        events::double as events
    from (
        select * from query_table($counts)
        union all by name
        select null as sex, null as age_from, null as age_to where false
    )
),

areas as (select * from {{ marts }}dim_area),
standard_ages as (select * from {{ marts }}dim_standard_population where standard = $standard),

series as materialized (
    select list(distinct year) as years, list(distinct area_code) as small_areas, max(age_from) as open_age
    from {{ marts }}fct_denominators
    where age_to is null and sex = 'female' and year in (select year from given)
),

-- DATASUS drops the check digit, and writes 230000 for an unknown town of state 23. No code is anywhere at all.
codes as (
    select area_code as written, area_code, false as is_unplaced from areas
    union all
    select area_code[1:6], area_code, false from areas
    where length(area_code) = 7 and area_code[1:6] not in (select area_code from areas)
    union all
    select area_code || '0000', area_code, true from areas
    where length(area_code) = 2 and area_code || '0000' not in (select area_code[1:6] from areas)
),

located as materialized (
    select given.*, codes.area_code, coalesce(codes.is_unplaced, written is null) as is_unplaced
    from given
    left join codes using (written)
),

extent as (
    select
        min(age_from) as first_given,
        max(case when age_to >= 90 then 130 else age_to end) filter (where age_from is not null) as last_given,
        coalesce(list(distinct sex) filter (where sex in ('female', 'male')), []) as sexes
    from given
),

asked as (
    select
        *,
        coalesce($first_age, case when $last_age is null then first_given end, 0) as youngest,
        coalesce($last_age, case when $first_age is null then last_given end, 130) as oldest,
        coalesce($of_sex, case when len(sexes) = 1 then sexes[1] end, 'both') as asked_sex
    from extent
),

age_groups as (select distinct age_from, age_to from given where age_from is not null),

faults as (
    select 'the table has no rows' as fault where not exists (from given)
    union all select concat('no standard ', $standard, ' in dim_standard_population')
    where not exists (from standard_ages)
    union all select 'no level ' || $by_level || ' in dim_area' where $by_level not in (select level from areas)
    union all select 'no area ' || $in_area || ' in dim_area' where $in_area not in (select area_code from areas)
    union all select 'no grouping ' || $by_grouping || ' in dim_group'
    where $by_grouping is not null
        and $by_grouping not in (select one."grouping" from {{ marts }}dim_group_area as one)
    union all select 'give a level or a grouping, not both' where $by_level is not null and $by_grouping is not null
    union all select 'missing is zero or omit, not ' || $missing where $missing not in ('zero', 'omit')
    union all select 'the sex is female, male or both, not ' || $of_sex where $of_sex not in ('female', 'male', 'both')
    union all select 'rates are per a positive number of people' where $per <= 0
    union all select 'the counts are not by sex' from asked where $by_sex and len(sexes) = 0
    union all select 'the counts have no ' || asked_sex || ' rows' from asked
    where asked_sex <> 'both' and len(sexes) = 1 and sexes[1] <> asked_sex
    union all select 'ages run from a first to a last, and the denominators end at 90+' from asked
    where not youngest between 0 and least(oldest, 90) or oldest between 90 and 129
    union all select 'the counts have none of the ages asked for' from asked
    where youngest > last_given or oldest < first_given
    union all select format('the ages asked for cut the group from {} in two', age_from) from asked, age_groups
    where youngest between age_from + 1 and age_to or oldest between age_from and age_to - 1
    union all select 'no area ' || written || ' in dim_area' from located where area_code is null and not is_unplaced
    union all select 'fct_denominators has no year ' || coalesce(year::varchar, 'null')
    from (select distinct year from given), series where list_contains(years, year) is not true
    union all select 'sex is female, male, both or null, not ' || sex from given
    where sex not in ('female', 'male', 'both', 'unknown')
    union all select 'rows of both sexes stand beside rows of one; leave out the totals' from given, extent
    where sex = 'both' and len(sexes) > 0
    union all select concat('a count or an age group of ', written, ' is negative in ', year) from given
    where events < 0 or age_from < 0 or age_to < age_from
    union all select concat('age groups of ', written, ' overlap in ', year, '; leave out the totals')
    from (select distinct written, year, sex, age_from, age_to from given where age_from is not null)
    qualify age_from <= lag(age_to) over (partition by written, year, sex order by age_from, age_to)
),

scope as materialized (
    select * from asked
    where (select case when count(*) = 0 then true else error(concat('rates: ', min(fault))) end from faults)
)
{%- endmacro %}


{% macro rate_areas(marts) -%}
lineage as materialized (
    with recursive upwards as (
        select area_code, area_code as ancestor_code, depth, parent_code as next_code from areas
        union all
        select upwards.area_code, areas.area_code, areas.depth, areas.parent_code
        from upwards
        inner join areas on upwards.next_code = areas.area_code
    )

    select area_code, ancestor_code, depth from upwards
),

small as (select * from areas where area_code in (select unnest(small_areas) from series)),
years as (select distinct year from given),

-- An area with one count that is not known has no known total.
listed as materialized (
    select area_code, year, case when count(events) = count(*) then sum(events) end as events
    from located
    where not is_unplaced
    group by all
),

-- The parents whose small areas the table lists.
detailed as (
    select parent_code from small semi join listed using (area_code) where parent_code is not null
    union
    select area_code from located where is_unplaced and area_code is not null
),

within as (select area_code from lineage where ancestor_code = $in_area),

covered as (
    select lineage.area_code, listed.year from lineage inner join listed on lineage.ancestor_code = listed.area_code
),

-- Zeros go no further than the table does, or than `in_area`. A state's own row says nothing of its towns.
zeros as (
    select area_code, year, 0 as events
    from small cross join years
    anti join listed using (area_code, year)
    left join (select distinct *, true as is_covered from covered) using (area_code, year)
    where $missing = 'zero' and (parent_code in (from detailed) or is_covered is null) and case
        when $in_area is not null then area_code in (from within)
        else parent_code in (from detailed) or area_code in (select area_code from covered)
    end
),

units as materialized (select * from listed union all select * from zeros),

members as (
    select areas.area_code as code, areas.name, areas.level, areas.depth, lineage.area_code
    from lineage
    inner join areas on lineage.ancestor_code = areas.area_code
    where $by_grouping is null
        and areas.level in (select coalesce($by_level, level) from areas semi join listed using (area_code))
    union all
    select one.group_code, one.group_name, one."grouping", small.depth, area_code
    from {{ marts }}dim_group_area as one
    inner join small using (area_code)
    where one."grouping" = $by_grouping
),

-- A small area is counted once, in the largest area around it that has rows: a state's own row before its towns'.
sources as materialized (
    select
        members.code,
        members.name,
        members.level,
        members.area_code,
        years.year,
        case when $pool then 0 else years.year end as period,
        arg_min(units.area_code, lineage.depth) filter (where units.events is not null) as unit_code,
        count(units.area_code) > 0 as has_row
    from members
    semi join small using (area_code)
    cross join years
    inner join lineage on members.area_code = lineage.area_code and members.depth <= lineage.depth
    left join units on lineage.ancestor_code = units.area_code and years.year = units.year
    where $in_area is null or members.code in (select code from members semi join within using (area_code))
    group by all
),

coverage as materialized (
    select
        code,
        name,
        level,
        period,
        min(year) as year,
        max(year) as last_year,
        count(distinct area_code) filter (where unit_code is null) as missing_areas
    from sources
    group by all
    having bool_or(has_row)
),

-- Events of unknown place go to the areas of their state, pro rata. An area inside another listed one adds no weight.
nested as (
    select
        inner_unit.*,
        lineage.ancestor_code,
        count(outer_unit.events) over (
            partition by inner_unit.area_code, inner_unit.year order by lineage.depth desc
            rows between unbounded preceding and 1 preceding
        ) = 1 as is_outermost
    from units as inner_unit
    inner join (from lineage union all select area_code, null, -1 from areas) as lineage using (area_code)
    left join units as outer_unit on lineage.ancestor_code = outer_unit.area_code and inner_unit.year = outer_unit.year
    where inner_unit.events is not null and exists (from located where is_unplaced)
),

shares as (
    select
        *,
        coalesce(
            events / nullif(sum(events) filter (where is_outermost) over around, 0),
            1 / count(*) filter (where is_outermost) over around
        ) as share
    from nested
    where ancestor_code is distinct from area_code
    window around as (partition by ancestor_code, year)
),

placed as (
    select area_code, year, sex, age_from, events, 0 as unknown_area from located where not is_unplaced
    union all
    select shares.area_code, shares.year, sex, age_from, located.events * share, located.events * share
    from located
    inner join shares on located.area_code is not distinct from shares.ancestor_code and located.year = shares.year
    where located.is_unplaced and located.events > 0
)
{%- endmacro %}


{% macro rate_cells(marts) -%}
-- A stratum starts wherever no group of the counts is cut, up to the standard's open group or age 90.
single_ages as (
    select
        age::integer as age,
        age between youngest and oldest as is_asked,
        least(age // 5 * 5, series.open_age) as group_from,
        age in (youngest, oldest + 1) or (
            first_given is not null and age <= (select least(max(age_from), 90) from standard_ages)
            and not exists (from age_groups where age between age_from + 1 and age_to)
        ) as is_start
    from range(131) as ages (age), scope, series
    where age between least(youngest, first_given) and greatest(oldest, last_given)
),

pieces as (select *, count(*) filter (where is_start) over (order by age) as piece from single_ages),

-- Pieces within one group of the denominators, such as under 1 and 1-4, are one stratum.
ages as materialized (
    select
        age,
        is_asked,
        group_from,
        case when min(group_from) over one = max(group_from) over one then group_from else -1 - piece end
        + case when is_asked then 0 else 1000 end as stratum
    from pieces
    window one as (partition by piece)
),

-- A group of the standard is even within itself, and its open group stands at its first age.
standard_shares as (
    select stratum, sum(share / (coalesce(age_to, age_from) - age_from + 1)) as standard_share
    from ages
    inner join standard_ages on age between age_from and coalesce(age_to, age_from)
    group by all
),

group_strata as materialized (
    select
        group_from,
        min(stratum) as stratum,
        min(stratum) <> max(stratum) or min(age) > group_from
        or max(age) < case when group_from = (select open_age from series) then 130 else group_from + 4 end as is_cut
    from ages
    group by group_from
),

grouped as (
    select area_code, year, sex, age_from as group_from, population as whole,
        case when $official then population_official else population end as population
    from {{ marts }}fct_denominators
    where year in (from years) and area_code in (select area_code from sources where unit_code is not null)
),

people as (
    select area_code, year, sex, stratum, population
    from grouped inner join group_strata using (group_from)
    where not is_cut
    union all
    select area_code, year, sex, stratum, coalesce(by_age.population * grouped.population / nullif(whole, 0), 0)
    from {{ marts }}population_by_age as by_age
    inner join ages using (age)
    inner join grouped using (area_code, year, sex, group_from)
    where group_from in (select group_from from group_strata where is_cut)
        and year in (from years where exists (from group_strata where is_cut))
),

exposed as (
    select
        code,
        period,
        case when len(sexes) = 0 then asked_sex else people.sex end as sex,
        stratum,
        sum(population) as population
    from sources
    inner join people using (area_code, year)
    cross join scope
    where unit_code is not null and (asked_sex in ('both', people.sex) or len(sexes) = 2)
    group by all
),

-- A null sex or stratum is unknown.
counted as materialized (
    select
        code,
        period,
        case when len(sexes) = 0 then asked_sex else nullif(placed.sex, 'unknown') end as sex,
        ages.stratum,
        sum(events) as events,
        sum(unknown_area) as unknown_area
    from (select distinct code, period, unit_code as area_code, year from sources)
    inner join placed using (area_code, year)
    left join ages on placed.age_from = ages.age
    cross join scope
    group by all
),

known as materialized (
    select exposed.*, coalesce(events, 0) as events, coalesce(unknown_area, 0) as unknown_area
    from exposed
    left join counted using (code, period, sex, stratum)
),

-- Events of unknown sex or age go to the cells that they may be of, as the known events do, or else as the people do.
spread as (
    select
        code,
        period,
        known.sex,
        known.stratum,
        coalesce(
            known.events / nullif(sum(known.events) over one, 0), population / nullif(sum(population) over one, 0)
        ) as share,
        share * counted.events as events,
        share * counted.unknown_area as unknown_area,
        share * counted.events * (counted.sex is null)::integer as unknown_sex,
        share * counted.events * (counted.stratum is null and first_given is not null)::integer as unknown_age
    from counted
    inner join known using (code, period)
    cross join scope
    where (counted.sex is null or counted.stratum is null)
        and coalesce(counted.sex, known.sex) = known.sex and coalesce(counted.stratum, known.stratum) = known.stratum
    window one as (partition by code, period, counted.sex, counted.stratum)
),

strata as (
    select
        code,
        period,
        case when $by_sex then cells.sex else asked_sex end as sex,
        stratum,
        coalesce(standard_share, 0) as standard_share,
        {%- for column in ('events', 'unknown_area', 'unknown_sex', 'unknown_age', 'population') %}
        coalesce(sum({{ column }}), 0) as {{ column }},
        {%- endfor %}
    from (from known union all by name from spread) as cells
    left join standard_shares using (stratum)
    cross join scope
    where asked_sex in ('both', cells.sex) and stratum in (select stratum from ages where is_asked)
    group by all
)
{%- endmacro %}


{% macro with_gamma_quantile(source) -%}
    with recursive expanded as (
        -- Cornish and Fisher's expansion, which is close enough from a shape of 30.
        select
            *,
            shape + z * sqrt(shape) + (z ** 2 - 1) / 3 + (z ** 3 - 7 * z) / (36 * sqrt(nullif(shape, 0)))
            - (3 * z ** 4 + 7 * z ** 2 - 16) / (810 * nullif(shape, 0))
            + (9 * z ** 5 + 256 * z ** 3 - 433 * z) / (38880 * nullif(shape, 0) ** 1.5) as expansion
        from {{ source }}
    ),

    -- Below it, Newton's method on log P(x) = log(x^shape e^-x / shape!) + log(series), as a function of log x.
    newton as (
        select distinct
            shape,
            probability,
            0 as step,
            case
                when shape < 1 and z < 0 then (ln(probability) + lgamma(shape + 1)) / shape
                else ln(expansion)
            end as log_x
        from expanded
        where shape > 0 and shape < 30
        union all
        select
            shape,
            probability,
            step + 1,
            log_x - series / shape * (shape * log_x - exp(log_x) - lgamma(shape + 1) + ln(series / probability))
        from (
            select
                shape, probability, step, log_x,
                sum(exp(k * log_x + lgamma(shape + 1) - lgamma(shape + 1 + k))) as series
            from newton, range(60) as terms (k)
            where step < 2
            group by shape, probability, step, log_x
        )
    )

    select expanded.*, coalesce(exp(solved.log_x), expansion, 0) as quantile
    from expanded
    left join (from newton where step = 2) as solved using (shape, probability)
{%- endmacro %}
