version: 2

models:
  - name: int_registered_fertility
    description: One row per area, year and age group from 15 to 49; registered births per woman of the census.

  - name: int_children_born
    description: >
      One row per area, survey year and whole five-year group of mothers; women, and children born alive and surviving.

  - name: int_parities
    description: >
      One row per area, survey year and age group from 15 to 49; children ever born and born last year, per woman.

  - name: int_pf_ratios
    description: >
      One row per kind of current rate, area, year and age group; P, F, their ratio and the rate by age at delivery.

  - name: int_arriaga_fertility
    description: >
      One row per variant, area, year and age group; current rates at the level that the change in parities implies.

  - name: int_frias_oliveira
    description: >
      One row per area, year and age group; the rates that Frias and Oliveira's equations give from parities alone.

  - name: int_birth_periods
    description: >
      One row per area, census and group of children (0-4, 5-9); the period of their birth and its life table.

  - name: int_rele_coefficients
    description: One row per group of children and West level; Relé's a and b, derived from stable populations.

  - name: int_rele_fertility
    description: One row per group of children, area and period; the TFR that the child-woman ratio gives.

  - name: int_reverse_survival
    description: >
      One row per group of children, area, period and mother's age group; the rates that give the children counted.

  - name: int_estimated_fertility_rates
    description: >
      One row per source (the method), area, year and five-year age group from 15 to 49; every estimate of fertility.

  - name: int_fertility_estimates
    description: One row per method, area and year; the level and timing of fertility.

  - name: int_fertility_misfits
    description: >
      One row per indirect method, area and year; how far apart lie the figures that the method expects to agree.
