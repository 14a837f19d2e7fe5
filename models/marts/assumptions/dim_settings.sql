select setting, value
from {{ ref('settings') }}
where setting != 'updates'
order by setting, value
