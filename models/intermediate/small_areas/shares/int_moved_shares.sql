with changes as (
    select * from {{ ref('int_boundary_shares') }} where second_year is null and is_changed
),

moved as (
    select shares.* replace (changes.area_code as area_code), changes.share as part
    from {{ ref('int_small_area_shares') }} as shares
    inner join changes on shares.area_code = changes.origin_code and shares.base_year = changes.first_year
    where not shares.is_backtest
),

cells as (
    select * exclude (population, share, part), sum(share * part) as share from ({{ in_cells('moved') }}) group by all
)

select projection_id, parent_code, area_code, year, sex, {{ by_age('share') }} as shares
from cells
group by all
