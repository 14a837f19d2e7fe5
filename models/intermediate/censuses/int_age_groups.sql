-- A view turns a list into rows by a join with these. DuckDB 1 would `unnest` every area's list before it filtered any.
select
    groups,
    position,
    (5 * (position - 1))::integer as age_from,
    {{ age_to('age_from', '5 * (groups - 1)') }} as age_to
from generate_series(1, {{ most_age_groups() }}) as lengths (groups)
cross join generate_series(1, groups) as positions (position)
