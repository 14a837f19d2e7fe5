version: 2

models:
  - name: int_estimate_years
    description: One row per small area and year of fct_estimates.

  - name: int_official_jumps
    description: One row per small area and year in which its official figure jumps against `current`.
