version: 2

models:
  - name: int_age_structures
    description: One row per projection with ages, area and year, with its broad ages, sex ratio and median age.

  - name: int_totals
    description: One row per projection, area and year, with or without ages, with its growth.
