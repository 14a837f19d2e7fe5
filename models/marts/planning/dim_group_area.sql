select members.grouping, members.group_code, members.group_name, members.area_code
from {{ ref('int_group_members') }} as members
order by all
