select setting, value
from {{ ref('settings') }}
where setting not in ('outdated', 'not_whole')
order by setting, value
