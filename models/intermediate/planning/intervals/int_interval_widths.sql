{% set predictors = ['disagreement', 'own_volatility', 'parent_volatility'] %}

with settings as (
    select * from {{ ref('int_growth_settings') }}
),

powers as (
    select
        {% for predictor in predictors %}
            coalesce(any_value(value) filter (where parameter = 'error_power {{ predictor }}'), 0) as {{ predictor }},
        {% endfor %}
        projection_id,
        parent_code
    from {{ ref('int_growth_parameters') }}
    group by projection_id, parent_code
),

-- An only child is its parent, and has no error but that one's.
risks as (
    select
        projection_id,
        parent_code,
        areas.area_code,
        areas.size_class,
        exp(
            {% for predictor in predictors %}
                {{ '+ ' if not loop.first }}powers.{{ predictor }} * areas.{{ predictor }}
            {% endfor %}
        ) as unbounded,
        if(areas.sibling_count = 1, 0, least(greatest(unbounded, chosen.lowest_risk), chosen.highest_risk)) as risk
    from {{ ref('int_error_predictors') }} as areas
    inner join powers using (projection_id, parent_code)
    cross join {{ chosen('lowest_risk', 'highest_risk') }}
    union all by name
    -- A town that is a parent has a town's errors too, as if its state were in the data set.
    select projection_id, parent_code, parent_code as area_code, classes.size_class, lone_town_risk as risk
    from (select projection_id, parent_code, sum(population) as people from {{ ref('int_area_sizes') }} group by all)
    asof inner join {{ ref('size_classes') }} as classes on people >= classes.population_from
    cross join {{ chosen('lone_town_risk') }}
    where parent_code in (select area_code from {{ ref('stg_areas') }} where level = 'municipality')
),

errors as (
    select
        coalesce(held_out, 'none') as held_out,
        growth_errors.held_out is not null as goes_by_risk,
        size_class,
        age_group,
        avg(abs(log_error)) filter (where probability in (0.1, 0.9)) as usual_80,
        avg(abs(log_error)) filter (where probability in (0.025, 0.975)) as usual_95
    from {{ ref('growth_errors') }} as growth_errors
    group by all
),

usual as (
    select settings.projection_id, settings.parent_code, errors.*
    from settings
    inner join errors on errors.held_out in ('none', settings.held_out)
    qualify row_number() over (
            partition by settings.projection_id, settings.parent_code, errors.size_class, errors.age_group
            order by errors.held_out = 'none'
        ) = 1
),

totals as (
    select * exclude (age_group) from usual where age_group = 'all'
)

-- Part of the backtest's error was there in its base year. Indicators explain part of the rest of that of totals, which
-- every range of ages shares.
select
    projection_id,
    parent_code,
    area_code,
    age_group,
    {% for level in [80, 95] %}
        {% set width = 'if(usual.goes_by_risk, risks.risk, sign(risks.risk)) * usual.usual_' ~ level %}
        base_share * {{ width }} as base_width_{{ level }},
        sqrt(1 - pow(base_share, 2)) * {{ width }} as split_width_{{ level }},
        coalesce(sqrt(estimates.explained), 0) * split_width_{{ level }}
        * least(totals.usual_{{ level }} / nullif(usual.usual_{{ level }}, 0), 1) as explained_width_{{ level }},
    {% endfor %}
    estimates.last_year as indicator_year,
    settings.fitted_years,
    settings.widening_power
from risks
inner join settings using (projection_id, parent_code)
inner join usual using (projection_id, parent_code, size_class)
cross join {{ chosen('base_share') }}
left join totals using (projection_id, parent_code, size_class)
left join (
    select * from {{ ref('int_indicator_effects') }} where purpose = 'projection' and year = last_year
) as estimates using (projection_id, area_code)
