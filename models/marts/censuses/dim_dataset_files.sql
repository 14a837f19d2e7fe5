select file_name, row_count, sha256
from {{ ref('dataset_files') }}
order by file_name
