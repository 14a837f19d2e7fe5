version: 2

models:
  - name: int_cohort_ratios
    description: One row per pair of censuses, small area, sex and cohort, with Duchesne's D.

  - name: int_cohort_ratios_shrunk
    description: The cohort ratios with their empirical Bayes estimates.

  - name: int_k_factors
    description: One row per pair of censuses, small area, sex and age at the start of a five-year step.

  - name: int_growth_features
    description: One row per pair of censuses and small area.

  - name: int_growth_terms
    description: One row per pair of censuses, small area and term of the forecast of totals.
