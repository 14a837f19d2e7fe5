version: 2

models:
  - name: int_residual_migration
    description: One row per area with life tables, pair of censuses, sex and age at the second.

  - name: int_five_year_migration_rates
    description: One row per migration assumption that uses rates, area, period in force, sex and age.

  - name: int_fixed_date_migration
    description: One row per area and census, then per interval after the last; migrants by the fixed-date question.

  - name: int_migrant_profiles
    description: One row per component projection, sex and age, with its share of the migrants.

  - name: int_step_migration
    description: One row per projection, area, step, sex and age.
