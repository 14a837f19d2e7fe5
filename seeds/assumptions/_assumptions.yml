# Named assumptions, which projections.csv refers to. seeds/input/_input.yml explains `meta`.
version: 2

anchors:
  - &area_code
    name: area_code
    description: The area's code in areas.csv, as text.
  - &sex
    name: sex
    description: "`male` or `female`."
  - &level_year
    name: year
    description: The date of the level. A five-year period is dated at its middle, such as 2017.5.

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
    columns:
      - name: fertility
        description: The assumption's name, as `fertility` of projections.csv gives it.
      - name: method
        description: >
          `reference` takes a source's rates; `levels` scales them to given TFRs; `machado` moves each area along a
          path; `logistic` fits a curve to given TFRs.
      - name: rates_reference
        description: >
          The starting rates (TEF): a source of fertility_rates.csv, an estimated one such as `brass_pf`, or `newest`.
          Empty for the oldest source.
      - name: levels
        description: >
          A set of fertility_levels.csv, for the TFR. `levels` and `logistic` need one; without one, `machado` starts
          from the rates' own.
      - name: path
        description: >
          A path of fertility_paths.csv. `machado` follows it; `logistic` takes its limit age pattern from it, or none
          if empty.
      - name: first_year
        description: >
          For `machado`, the year in which areas are placed on the path. For `logistic`, that of the first observed age
          pattern.
      - name: last_year
        description: For `logistic`, the year of the second observed age pattern.
      - name: trend_year
        description: >
          For `logistic`, the year up to which the age pattern follows the trend of those two. Empty for no trend.
      - name: limit_year
        description: >
          For `logistic`, the year in which the age pattern reaches the path's; one of the path's five-yearly dates.
      - name: by_age_above
        description: >
          For `machado`, a ratio such as 1.25. An area whose rates under age 30 exceed the path's by it is placed age by
          age for the first step. Empty for never.
      - name: lowest_tfr
        description: For `logistic`, the lower asymptote, in children per woman. If empty, it is fitted to three levels.
      - name: highest_tfr
        description: For `logistic`, the upper asymptote, in children per woman. Empty for 8.
      - name: country_tfr
        description: >
          The TFR that the country reaches in `country_horizon_year`, once it goes on alone. Empty holds the last one.
      - name: tfr_shift
        description: Children per woman to add to the TFR, -5 to 5, reached over ten years. Empty for none.

  - name: fertility_paths
    description: One row per path, year and five-year age group; the rates that areas follow or converge on.
    config:
      column_types: {path: varchar, year: integer, age_from: integer, asfr: double}
      meta:
        key: [path, year, age_from]
        limits: {asfr: [0.000001, 1]}
    columns:
      - name: path
        description: The path's name, as `path` of fertility_assumptions.csv gives it.
      - name: year
        description: The year of the rate. Between given years it changes by a constant ratio.
      - name: age_from
        description: First age of the mothers' five-year group.
      - name: asfr
        description: Births per woman and year (TEF), above 0 and up to 1.

  - name: fertility_holds
    description: One row per fertility assumption and age group whose rate stops changing in a given year.
    config:
      column_types: {fertility: varchar, age_from: integer, held_from_year: integer}
      meta:
        key: [fertility, age_from]
    columns:
      - name: fertility
        description: An assumption of fertility_assumptions.csv whose method is `machado`.
      - name: age_from
        description: First age of the mothers' five-year group.
      - name: held_from_year
        description: The year whose rate is kept from then on.

  - name: fertility_levels
    description: One row per set of levels, area and year; a total fertility rate (TFT).
    config:
      column_types: {levels: varchar, area_code: varchar, year: double, tfr: double}
      meta:
        key: [levels, area_code, year]
        limits: {tfr: [0, 12]}
        areas: [area_code]
    columns:
      - name: levels
        description: The set's name, as `levels` of fertility_assumptions.csv gives it.
      - *area_code
      - *level_year
      - name: tfr
        description: Total fertility rate (TFT), in children per woman, 0 to 12.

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
    columns:
      - name: mortality
        description: The assumption's name, as `mortality` of projections.csv gives it.
      - name: method
        description: >
          `reference` follows a source's tables and indicators; `levels` moves a table to given life expectancies;
          `logit` moves it towards the limit table; `converging` and `hyperbolic` carry on the gain between two tables.
      - name: tables_reference
        description: >
          The starting tables: a source of life_tables.csv, an estimated one such as `corrected_deaths`, or `newest`.
          Empty for the oldest source.
      - name: levels
        description: >
          A set of mortality_levels.csv. The method `levels` follows it; the others move a starting table to its e0 of
          that very date. Empty keeps the tables' own.
      - name: first_year
        description: The year of the starting table. Empty takes every year of the source.
      - name: second_year
        description: The year of a second table, which `converging` and `hyperbolic` need.
      - name: years_late
        description: >
          Years added to the dates of the tables and of the limit; 2.5 dates them at the middle of a period. Empty for
          0.
      - name: limit_year
        description: The year in which the age pattern reaches that of limit_life_table.csv. Empty for no limit table.
      - name: limit_e0_female
        description: Women's life expectancy at birth at the limit, 50 to 95 years. Empty for the limit table's own.
      - name: limit_e0_male
        description: The same for men.

  - name: mortality_levels
    description: One row per set of levels, area, year and sex; a life expectancy at birth.
    config:
      column_types: {levels: varchar, area_code: varchar, year: double, sex: varchar, e0: double}
      meta:
        key: [levels, area_code, year, sex]
        choices: {sex: [male, female]}
        limits: {e0: [20, 95]}
        areas: [area_code]
    columns:
      - name: levels
        description: The set's name, as `levels` of mortality_assumptions.csv gives it.
      - *area_code
      - *level_year
      - *sex
      - name: e0
        description: Life expectancy at birth (esperança de vida ao nascer), 20 to 95 years.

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
    columns:
      - name: migration
        description: The assumption's name, as `migration` of projections.csv gives it.
      - name: method
        description: >
          `none`; `rates` or `balances`, as given; `residual`, the rates of one interval between censuses, carried on;
          `intercensal`, each interval's in its own years only; `implied`, those that reproduce a reference projection.
      - name: rates
        description: For `rates`, a set of migration_rates.csv.
      - name: second_census
        description: >
          For `residual` and `intercensal`, the year of the census that ends the last interval used. Empty for the
          latest.
      - name: share
        description: >
          For the same two, the part of the intercensal rate that five years get, 0 to 1. Empty for 5 over the years
          between the censuses.
      - name: shares
        description: A set of migration_shares.csv, which replaces `share` for its areas. May be empty.
      - name: balances
        description: >
          For `balances`, a set of migration_balances.csv, a source with `net_migrants` in reference_indicators.csv, or
          `fixed_date` for fixed_date_migrants.csv.
      - name: factors
        description: A set of migration_factors.csv. Empty for a factor of 1.
      - name: international
        description: A set of international_migration.csv, added to the rest. Empty for none.
      - name: sums_to_zero
        description: "`yes` takes back what the areas gain together, in each sex and age. Empty for `no`."
      - name: implied_by
        description: For `implied`, the projection, itself of this assumption, that is fitted to its `base_reference`.
      - name: ages
        description: >
          Where a cohort's residual rate applies: `at_move`, at the ages that it passed through, or `at_census`, at the
          age that it reached, as CEDEPLAR has it. Empty for `at_move`.

  - name: migration_shares
    description: One row per set of shares and area; the part of the intercensal rate that five years get.
    config:
      column_types: {shares: varchar, area_code: varchar, share: double}
      meta:
        key: [shares, area_code]
        limits: {share: [0, 1]}
        areas: [area_code]
    columns:
      - name: shares
        description: The set's name, as `shares` of migration_assumptions.csv gives it.
      - *area_code
      - name: share
        description: The part of the area's intercensal rate that five years get, 0 to 1.

  - name: migration_balances
    description: One row per set of balances, area and year; arrivals less departures in a year (saldo migratório).
    config:
      column_types: {balances: varchar, area_code: varchar, year: integer, net_migrants_per_year: double}
      meta:
        key: [balances, area_code, year]
        limits: {net_migrants_per_year: [null, null]}
        areas: [area_code]
    columns:
      - name: balances
        description: The set's name, as `balances` of migration_assumptions.csv gives it.
      - *area_code
      - name: year
        description: The year of the balance. Balances are interpolated between given years, and held beyond them.
      - name: net_migrants_per_year
        description: Arrivals less departures, in people a year; negative for a loss.

  - name: international_migration
    description: One row per set of rates and year from which a net rate per five years applies to the whole country.
    config:
      column_types: {international: varchar, period_start: integer, net_rate: double}
      meta:
        key: [international, period_start]
        limits: {net_rate: [-0.5, 0.5]}
    columns:
      - name: international
        description: The set's name, as `international` of migration_assumptions.csv gives it.
      - name: period_start
        description: The year from which the rate applies, until the next row's. Before the first it is 0.
      - name: net_rate
        description: Net migrants from abroad per person in five years, -0.5 to 0.5; 0.001 is one per 1,000.

  - name: migration_rates
    description: One row per set of rates, area, sex and age at the end of five years; a net migration rate (TLM).
    config:
      column_types: {rates: varchar, area_code: varchar, sex: varchar, age_from: integer, rate_per_1000: double}
      meta:
        key: [rates, area_code, sex, age_from]
        choices: {sex: [male, female]}
        limits: {rate_per_1000: [-1000, null]}
        areas: [area_code]
    columns:
      - name: rates
        description: The set's name, as `rates` of migration_assumptions.csv gives it.
      - *area_code
      - *sex
      - name: age_from
        description: The age, at the end of the five years, from which the rate holds, up to the next row's.
      - name: rate_per_1000
        description: Net migrants in five years per 1,000 of the closed population (TLM); negative for a loss.

  - name: migration_factors
    description: One row per set of factors, area and year from which the factor multiplies migration.
    config:
      column_types: {factors: varchar, area_code: varchar, period_start: integer, factor: double}
      meta:
        key: [factors, area_code, period_start]
        areas: [area_code]
    columns:
      - name: factors
        description: The set's name, as `factors` of migration_assumptions.csv gives it.
      - *area_code
      - name: period_start
        description: The year from which the factor applies, until the next row's. Before the first it is 1.
      - name: factor
        description: Multiplies the area's rates or balances, but not the international rate; 0 stops them.
