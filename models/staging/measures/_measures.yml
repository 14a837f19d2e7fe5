version: 2

models:
  - name: stg_fertility_rates
    description: One row per source, area, year and five-year age group of mothers.
