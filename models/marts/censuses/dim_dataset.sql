with properties as (
    select
        any_value(value) filter (where property = 'name') as name,
        any_value(value) filter (where property = 'synthetic') as synthetic
    from {{ ref('dataset') }}
)

select
    coalesce(properties.name, build.dataset_folder_name) as name,
    coalesce(lower(properties.synthetic) in ('true', 'yes', '1', 'verdadeiro', 'sim'), false) as is_synthetic,
    build.coorte_version,
    build.format_version,
    (select value from {{ ref('settings') }} where setting = 'release') as release_name,
    build.built_on as release_date
from properties
cross join {{ ref('build') }} as build
