select method, area_code, year, 1000 * probability_of_dying as imr_per_1000, completeness, misfit_pct
from {{ ref('int_infant_mortality') }}
