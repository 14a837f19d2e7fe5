# Named assumptions, which projections.csv refers to. docs/projections.md explains each column.
version: 2

seeds:
  - name: fertility_assumptions
    description: One row per fertility assumption.
    config:
      column_types:
        fertility: varchar
        method: varchar
        rates_reference: varchar
        levels: varchar
        path: varchar
        first_year: integer
        last_year: integer
        trend_year: integer
        limit_year: integer
        by_age_above: double
        lowest_tfr: double
        highest_tfr: double
        country_tfr: double
        tfr_shift: double
      meta:
        key: [fertility]
        optional:
          [rates_reference, levels, path, first_year, last_year, trend_year, limit_year, by_age_above, lowest_tfr,
           highest_tfr, country_tfr, tfr_shift]
        choices: {method: [reference, levels, machado, logistic]}
        limits: {tfr_shift: [-5, 5]}

  - name: fertility_paths
    description: One row per path, year and five-year age group; the rates that areas follow or converge on.
    config:
      column_types: {path: varchar, year: integer, age_from: integer, asfr: double}
      meta:
        key: [path, year, age_from]
        limits: {asfr: [0.000001, 1]}

  - name: fertility_holds
    description: One row per fertility assumption and age group whose rate stops changing in a given year.
    config:
      column_types: {fertility: varchar, age_from: integer, held_from_year: integer}
      meta:
        key: [fertility, age_from]

  - name: fertility_levels
    description: One row per set of levels, area and year; a total fertility rate (TFT).
    config:
      column_types: {levels: varchar, area_code: varchar, year: double, tfr: double}
      meta:
        key: [levels, area_code, year]
        limits: {tfr: [0, 12]}
        areas: [area_code]

  - name: mortality_assumptions
    description: One row per mortality assumption.
    config:
      column_types:
        mortality: varchar
        method: varchar
        tables_reference: varchar
        levels: varchar
        first_year: integer
        second_year: integer
        years_late: double
        limit_year: integer
        limit_e0_female: double
        limit_e0_male: double
      meta:
        key: [mortality]
        optional:
          [tables_reference, levels, first_year, second_year, years_late, limit_year, limit_e0_female, limit_e0_male]
        choices: {method: [reference, levels, logit, converging, hyperbolic]}
        limits: {limit_e0_female: [50, 95], limit_e0_male: [50, 95]}

  - name: mortality_levels
    description: One row per set of levels, area, year and sex; a life expectancy at birth.
    config:
      column_types: {levels: varchar, area_code: varchar, year: double, sex: varchar, e0: double}
      meta:
        key: [levels, area_code, year, sex]
        choices: {sex: [male, female]}
        limits: {e0: [20, 95]}
        areas: [area_code]

  - name: migration_assumptions
    description: One row per migration assumption.
    config:
      column_types:
        migration: varchar
        method: varchar
        rates: varchar
        second_census: integer
        share: double
        shares: varchar
        balances: varchar
        factors: varchar
        international: varchar
        sums_to_zero: varchar
        implied_by: varchar
        ages: varchar
      meta:
        key: [migration]
        optional:
          [rates, second_census, share, shares, balances, factors, international, sums_to_zero, implied_by, ages]
        choices:
          method: [none, rates, residual, intercensal, balances, implied]
          sums_to_zero: ["yes", "no"]
          ages: [at_move, at_census]
        limits: {share: [0, 1]}

  - name: migration_shares
    description: One row per set of shares and area; the part of the intercensal rate that five years get.
    config:
      column_types: {shares: varchar, area_code: varchar, share: double}
      meta:
        key: [shares, area_code]
        limits: {share: [0, 1]}
        areas: [area_code]

  - name: migration_balances
    description: One row per set of balances, area and year; arrivals less departures in a year (saldo migratório).
    config:
      column_types: {balances: varchar, area_code: varchar, year: integer, net_migrants_per_year: double}
      meta:
        key: [balances, area_code, year]
        limits: {net_migrants_per_year: [null, null]}
        areas: [area_code]

  - name: international_migration
    description: One row per set of rates and year from which a net rate per five years applies to the whole country.
    config:
      column_types: {international: varchar, period_start: integer, net_rate: double}
      meta:
        key: [international, period_start]
        limits: {net_rate: [-0.5, 0.5]}

  - name: migration_rates
    description: One row per set of rates, area, sex and age at the end of five years; a net migration rate (TLM).
    config:
      column_types: {rates: varchar, area_code: varchar, sex: varchar, age_from: integer, rate_per_1000: double}
      meta:
        key: [rates, area_code, sex, age_from]
        choices: {sex: [male, female]}
        limits: {rate_per_1000: [-1000, null]}
        areas: [area_code]

  - name: migration_factors
    description: One row per set of factors, area and year from which the factor multiplies migration.
    config:
      column_types: {factors: varchar, area_code: varchar, period_start: integer, factor: double}
      meta:
        key: [factors, area_code, period_start]
        areas: [area_code]
