select area_code, year, child_woman_ratio, child_woman_ratio_15_44, fertility_index, fertility_index_15_44
from {{ ref('int_child_woman_ratios') }}
order by area_code, year
