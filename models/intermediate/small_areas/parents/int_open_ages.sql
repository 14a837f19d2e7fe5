select distinct projection_id, open_age from {{ ref('int_parent_populations') }}
