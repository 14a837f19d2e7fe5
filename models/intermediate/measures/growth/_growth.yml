version: 2

models:
  - name: int_cohort_ratios
    description: One row per pair of censuses, area that has a parent, sex and cohort, with Duchesne's D.

  - name: int_cohort_ratios_shrunk
    description: The cohort ratios with their empirical Bayes estimates, for each kind of neighbours.

  - name: int_k_factors
    description: One row per pair of censuses, kind of neighbours, area, sex and age at the start of a five-year step.

  - name: int_register_checks
    description: One row per pair of censuses and area with the same boundaries at both, and registers between them.

  - name: int_growth_features
    description: One row per pair of censuses and small area.

  - name: int_growth_terms
    description: One row per pair of censuses, small area and term of the forecast of totals.

  - name: int_neighbourhoods
    description: One row per area and kind of neighbours, with a number that it shares with those neighbours.

  - name: int_cohort_passages
    description: >
      One row per pair of censuses, age at the start of a five-year step and cohort, with the years that the cohort
      spent at that age.

  - name: int_aibi_coefficients
    description: One row per pair of censuses, area and larger area that holds it, with AiBi's a and b.
