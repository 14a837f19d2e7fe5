# docs/methods/census-evaluation.md explains each column.
version: 2

seeds:
  - name: reconciliation_rules
    description: >
      One row per census and age range; the weight of each of the six estimates of men. Rows without a census_year
      serve every census that has none of its own.
    config:
      column_types:
        census_year: integer
        age_from: integer
        age_to: integer
        men_projected: double
        men_counted: double
        men_back_projected: double
        women_projected: double
        women_counted: double
        women_back_projected: double
      meta:
        key: [census_year, age_from, age_to]
        optional: [census_year]
        replace_by: [census_year]
        ages: complete

  - name: census_omission_rates
    description: One row per state and census; the share of its people that a coverage survey found omitted.
    config:
      column_types: {area_code: varchar, year: integer, omission_pct: double}
      meta:
        key: [area_code, year]
        limits: {omission_pct: [0.001, 99]}
        areas: [area_code]

  - name: sex_ratio_settings
    description: >
      One row; boys born per girl, which every method takes unless a projection has a `female_share`, and the age from
      which the expected sex ratio is the censuses' own.
    config:
      column_types: {settings: varchar, sex_ratio_at_birth: double, observed_from_age: integer}
      meta:
        key: [settings]
        choices: {settings: [default]}
        limits: {sex_ratio_at_birth: [0.8, 1.3]}
