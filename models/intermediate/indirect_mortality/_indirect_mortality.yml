version: 2

models:
  - name: int_coale_demeny_tables
    description: One row per level, sex and age group of Coale and Demeny's West family, from their regressions.

  - name: int_child_mortality
    description: One row per area, census, family and mother's age group; Brass-Trussell child mortality.

  - name: int_child_survival_probabilities
    description: One row per area, census, sex and age group; the West qx at the level that child survival points to.

  - name: int_registered_deaths
    description: >
      One row per area, year, sex and five-year group, added up to parent areas; infants and external causes where
      known.

  - name: int_census_deaths
    description: >
      One row per area, census, sex and abridged age group; yearly deaths around the census, and the population on 1
      July.

  - name: int_growth_balance_points
    description: >
      One row per method, area, period, sex and exact age; rates of entry, growth, migration and death above that age.

  - name: int_death_completeness
    description: One row per method, area, period, sex and set of causes; the line through the growth balance points.

  - name: int_corrected_deaths
    description: >
      One row per area, census, sex and abridged age group; deaths, the completeness applied to them and its origin.

  - name: int_estimated_life_tables
    description: >
      One row per source, area, census, sex and abridged age group; life tables from `registered_deaths`,
      `corrected_deaths` and `child_survival`, with radix 1.
    data_tests:
      - grain:
          name: grain_int_estimated_life_tables
          arguments: {columns: [source, area_code, year, sex, age_from]}
