version: 2

models:
  - name: int_coale_demeny_tables
    description: One row per family, level, sex and age group; Coale and Demeny's tables, from their regressions.

  - name: int_model_child_mortality
    description: One row per family, level and exact age up to 20; the model's q(x) for both sexes together.

  - name: int_child_mortality
    description: One row per area, census, family and mother's age group; Brass-Trussell child mortality.

  - name: int_child_mortality_levels
    description: >
      One row per area, census, family and mother's age group; the model level of each q(x), and its distance from the
      table of the mean level.

  - name: int_child_survival_probabilities
    description: >
      One row per source (the family), area, census, sex and age group; the model's qx at the level that child survival
      points to.

  - name: int_infant_regression
    description: One row; the regression of ln q(1) on ln q(3) and ln q(5) in the model tables.

  - name: int_infant_mortality
    description: >
      One row per method, area and census; infant mortality from child survival, and the share of it that is registered.

  - name: int_registered_deaths
    description: >
      One row per area, year, sex and five-year group, added up to parent areas; infants and external causes where
      known.

  - name: int_census_deaths
    description: >
      One row per area, census, sex and abridged age group; yearly deaths around the census, and the population on 1
      July.

  - name: int_death_completeness
    description: One row per method, area, period, sex and set of causes; the line through the growth balance points.

  - name: int_corrected_deaths
    description: >
      One row per source, area, census, sex and abridged age group; deaths, the completeness applied and its origin.

  - name: int_reconciled_deaths
    description: >
      One row per area, census, sex and abridged age group; corrected deaths that add up from states to regions to the
      country.

  - name: int_estimated_life_tables
    description: >
      One row per source, area, census, sex and abridged age group; life tables from registered deaths,
      corrected deaths and child survival, with radix 1.
    data_tests:
      - grain:
          name: grain_estimated_tables
          arguments: {columns: [source, area_code, year, sex, age_from]}

  - name: int_brass_points
    description: One row per area, census, sex and exact age, with the rates of entry and of death above that age.

  - name: int_intercensal_deaths
    description: >
      One row per area, pair of consecutive censuses, sex and exact age, with the mean yearly deaths above that age.

  - name: int_hill_points
    description: >
      One row per area, pair of consecutive censuses, sex and exact age, with the rates of entry, growth, migration and
      death above that age.
