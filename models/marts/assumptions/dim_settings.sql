select setting, value
from {{ ref('settings') }}
where setting != 'outdated'
order by setting, value
