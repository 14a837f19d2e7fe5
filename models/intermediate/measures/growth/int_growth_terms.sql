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
        feature not in ('births_gap', 'rolls_gap', 'rolls_excess') as is_paired,
        {{ within(
            'coalesce((value - centre - drift_per_year * (second_year - 2010)) / scale, 0)', constant('score_limit')
        ) }} as score
    from features
    inner join {{ ref('growth_features') }} as scales using (feature)
)

-- Every feature and every pair of those from the censuses is a term: none was picked by how well it scored.
select
    first_year,
    second_year,
    area_code,
    scores.parent_code,
    scores.people,
    scores.feature,
    others.feature as other_feature,
    if(scores.feature = others.feature, scores.feature, scores.feature || ' x ' || others.feature) as term,
    case
        when scores.feature = others.feature then scores.score
        else {{ within('scores.score * others.score', constant('product_limit')) }}
    end as score
from scores
inner join scores as others using (first_year, second_year, area_code)
where scores.feature = others.feature or (scores.feature < others.feature and scores.is_paired and others.is_paired)
