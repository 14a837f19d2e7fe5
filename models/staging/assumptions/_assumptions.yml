version: 2

models:
  - name: stg_projections
    description: One row per projection, with the settings that it inherits through based_on.
    config: {tags: scenarios}

  - name: stg_reference_projections
    description: One row per source, area, year, sex and five-year age group.

  - name: stg_fertility_levels
    description: One row per set of levels, area and date; the user's and the published TFR.

  - name: stg_mortality_levels
    description: One row per set of levels, area, date and sex; the user's and the published e0.

  - name: stg_migration_rates
    description: One row per set of rates, area, sex and age; the user's and the published TLM.

  - name: stg_migration_factors
    description: One row per set of factors, area and period; the user's and the published factors.

  - name: stg_fertility_paths
    description: One row per fertility path, given year and age group; the user's and CEDEPLAR's.

  - name: stg_migration_balances
    description: One row per set of balances, area and year; the user's, IBGE's and the reference revisions'.
