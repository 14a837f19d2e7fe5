-- Features and their products are capped, so that one extraordinary decade is not carried on in full.
with features as (
    select * from {{ ref('int_growth_features') }}
    unpivot include nulls (
        value for feature in (columns(* exclude (first_year, second_year, area_code, parent_code, people)))
    )
),

scores as (
    select
        features.* exclude (value),
        least(greatest(coalesce(
            (features.value - scales.centre - scales.drift_per_year * (features.second_year - 2010)) / scales.scale, 0
        ), -3), 3) as score
    from features
    inner join {{ ref('growth_features') }} as scales using (feature)
)

-- Every feature and every pair of them is a term: none was picked by how well it scored.
select
    first_year,
    second_year,
    area_code,
    scores.parent_code,
    scores.people,
    scores.feature,
    others.feature as other_feature,
    if(scores.feature = others.feature, scores.feature, scores.feature || ' x ' || others.feature) as term,
    if(scores.feature = others.feature, scores.score, least(greatest(scores.score * others.score, -4), 4)) as score
from scores
inner join scores as others using (first_year, second_year, area_code)
where scores.feature <= others.feature
