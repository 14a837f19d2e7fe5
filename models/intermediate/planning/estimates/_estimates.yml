version: 2

models:
  - name: int_estimate_years
    description: One row per small area and year of fct_estimates.
