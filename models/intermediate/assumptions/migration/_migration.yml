version: 2

models:
  - name: int_five_year_migration_rates
    description: One row per migration assumption that uses rates, area, period in force, sex and age.

  - name: int_migrant_profiles
    description: One row per component projection, sex and age, with its share of the migrants.

  - name: int_step_migration
    description: One row per projection, area, step and sex, with lists by the projection's age groups.
    config: {tags: working}
