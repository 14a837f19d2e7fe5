version: 2

models:
  - name: int_cohort_survivorship
    description: >
      One row per area with life tables, census, sex and closed age group; the share of the cohort's births still alive.

  - name: int_expected_sex_ratios
    description: >
      One row per area with life tables, census and age; men expected per 100 women in the five-year group and in the
      open group that start there.

  - name: int_reconciliation_cohorts
    description: >
      One row per country, census between two others, sex and age group; the cohort as projected, counted and
      back-projected.

  - name: int_reconciliation_children
    description: >
      One row per country, reconciled census, sex and age group born since the previous census; the survivors of its
      births.

  - name: int_reconciliation_estimates
    description: >
      One row per country, reconciled census and age group; the six estimates of men and what the rules make of them.

  - name: int_reconciled_census
    description: One row per country or state, reconciled census, sex and five-year age group, on 1 July.
