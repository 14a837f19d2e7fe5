version: 2

models:
  - name: int_cohorts_aligned
    description: One row per level, pair of censuses, area of that level or parent of one, sex and cohort.

  - name: int_cohorts
    description: One row per pair of censuses, area, sex and cohort, on comparable boundaries.

  - name: int_expected_survival
    description: One row per pair of censuses, area with a life table, sex and cohort.

  - name: int_life_tables
    description: One row per source, area, year, sex and age group of the data set's life tables, with radix 1.

  - name: int_survival_ratios
    description: One row per pair of censuses, area, sex and cohort, with its intercensal survival ratio (RIS).
