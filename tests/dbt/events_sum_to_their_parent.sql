-- With the people at both ends, the births and the deaths right, so are the migrants, who are the residual.
with areas as (
    select
        projection_id,
        parent_code,
        period_start,
        {% for column in ['female_start', 'male_start', 'female_end', 'male_end'] %}
            sum({{ column }}) as {{ column }},
        {% endfor %}
        [sum(share_of_births), sum(share_of_female_deaths), sum(share_of_male_deaths)] as shares
    from {{ ref('int_small_area_events') }}
    group by all
)

select areas.*, parents.sex
from areas
left join {{ ref('int_parent_events') }} as parents using (projection_id, parent_code, period_start)
where not coalesce(
        abs(if(parents.sex = 'female', areas.female_start, areas.male_start) - parents.population_start) < 0.001
        and abs(if(parents.sex = 'female', areas.female_end, areas.male_end) - parents.population_end) < 0.001
        and list_max([abs(share - 1) for share in areas.shares]) < 1e-9,
        false
    )
