version: 2

models:
  - name: int_residual_migration
    description: One row per area with life tables, pair of censuses, sex and age at the second.

  - name: int_fixed_date_migration
    description: One row per area and census, then per interval after the last; migrants by the fixed-date question.
