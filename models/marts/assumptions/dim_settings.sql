select setting, value
from {{ ref('settings') }}
where setting != 'outdated' and setting not like 'skip %'
order by setting, value
