# Tables of the publications, as printed. `state` is an abbreviation of brazil_areas.csv.
version: 2

anchors:
  - &sex
    name: sex
    description: "`male` or `female`."
  - &calendar_year
    name: year
    description: The calendar year.
  - &period_start
    name: period_start
    description: First year of the five-year period.
  - &state
    name: state
    description: The state's abbreviation (UF) in brazil_areas.csv, or `BR` for Brazil.
  - &published_tfr
    name: tfr
    description: Total fertility rate (TFT), in children per woman.
  - &e0
    name: e0
    description: Life expectancy at birth (esperança de vida ao nascer), in years.

seeds:
  - name: cedeplar_asfr_example
    description: One row per area, year and age; CEDEPLAR, Quadro 4.2. Brazil's path and two worked examples.
    config:
      column_types: {state: varchar, year: integer, age: integer, asfr: double}
      meta:
        key: [state, year, age]
    columns:
      - *state
      - *calendar_year
      - name: age
        description: First age of the mothers' five-year group.
      - name: asfr
        description: Births per woman and year (TEF), such as 0.085; not per 1,000.

  - name: cedeplar_asfr_example_tfr
    description: One row per area and year; the TFR line of CEDEPLAR's Quadro 4.2.
    config:
      column_types: {state: varchar, year: integer, tfr: double}
      meta:
        key: [state, year]
    columns:
      - *state
      - *calendar_year
      - *published_tfr

  - name: cedeplar_life_expectancy
    description: One row per area, sex and five-year period; CEDEPLAR, Table 4.4, misprints included.
    config:
      column_types: {state: varchar, sex: varchar, period_start: integer, e0: double}
      meta:
        key: [state, sex, period_start]
    columns:
      - *state
      - *sex
      - *period_start
      - *e0

  - name: cedeplar_migration_factors
    description: One row per state and five-year period; CEDEPLAR, Quadro 4.3. Migration is nil from 2030.
    config:
      column_types: {state: varchar, period_start: integer, factor: double}
      meta:
        key: [state, period_start]
    columns:
      - *state
      - *period_start
      - name: factor
        description: Multiplies the state's net migration rates in that period.

  - name: cedeplar_net_migration_rates_2005_2010
    description: One row per state, sex and age; the TLM of CEDEPLAR's Annex 2.2.
    config:
      column_types: {state: varchar, sex: varchar, age: integer, rate_per_1000: double}
      meta:
        key: [state, sex, age]
        limits: {rate_per_1000: [-1000, null]}
    columns:
      - *state
      - *sex
      - name: age
        description: First age of the five-year group, at the end of the period.
      - name: rate_per_1000
        description: Net migrants in the five years per 1,000 people (TLM); negative for a loss.

  - name: cedeplar_population
    description: One row per area and year; CEDEPLAR, Annex 2.3, which is in thousands though headed millions.
    config:
      column_types: {state: varchar, year: integer, population_thousands: double}
      meta:
        key: [state, year]
    columns:
      - *state
      - *calendar_year
      - name: population_thousands
        description: The projected population, in thousands.

  - name: cedeplar_tfr
    description: One row per state and five-year period; CEDEPLAR, Table 4.3.
    config:
      column_types: {state: varchar, period_start: integer, tfr: double}
      meta:
        key: [state, period_start]
    columns:
      - *state
      - *period_start
      - *published_tfr

  - name: ibge2013_international_migration
    description: One row per period; Brazil's net international migration rate in IBGE 2013, Table 4.
    config:
      column_types: {period_start: integer, period_end: integer, net_rate: double}
      meta:
        key: [period_start]
        limits: {net_rate: [-1, null]}
    columns:
      - name: period_start
        description: The year in which the period starts.
      - name: period_end
        description: The year in which it ends.
      - name: net_rate
        description: Net migrants from abroad per person; projections read it as a rate per five years.

  - name: ibge2013_life_expectancy
    description: One row per area, year and sex; IBGE 2013, Table 1.
    config:
      column_types: {state: varchar, year: integer, sex: varchar, e0: double}
      meta:
        key: [state, year, sex]
    columns:
      - *state
      - *calendar_year
      - name: sex
        description: "`male`, `female` or `both`."
      - *e0

  - name: ibge2013_net_internal_migrants
    description: One row per state and year; IBGE 2013, Table 3.
    config:
      column_types: {state: varchar, year: integer, net_migrants_per_year: double}
      meta:
        key: [state, year]
        limits: {net_migrants_per_year: [null, null]}
    columns:
      - *state
      - *calendar_year
      - name: net_migrants_per_year
        description: Arrivals from other states less departures to them (saldo migratório), in people a year.

  - name: ibge2013_tfr
    description: One row per area and year; IBGE 2013, Table 2.
    config:
      column_types: {state: varchar, year: integer, tfr: double}
      meta:
        key: [state, year]
    columns:
      - *state
      - *calendar_year
      - *published_tfr

  - name: cedeplar_past_fertility
    description: One row per area, year and quantity of CEDEPLAR's Tables 4.1 and 4.2; the level and timing of fertility.
    config:
      column_types: {source_table: varchar, state: varchar, year: integer, quantity: varchar, value: double}
      meta:
        key: [state, year, quantity]
    columns:
      - name: source_table
        description: "`Table 4.1` or `Table 4.2`."
      - *state
      - *calendar_year
      - name: quantity
        description: "`tfr` (TFT), `mean_age_at_childbearing` or `under_35_pct`."
      - name: value
        description: "In the quantity's unit: children per woman, years, or percent of the TFR that is before age 35."

  - name: cedeplar_migration_shares
    description: One row per state whose migration of 2000-2010 CEDEPLAR splits unevenly; the share of 2005-2010.
    config:
      column_types: {state: varchar, share: double}
      meta:
        key: [state]
    columns:
      - *state
      - name: share
        description: The part of the decade's migration that falls in 2005-2010, 0 to 1.

  - name: published_totals
    description: One row per total of Brazil that a publication gives in its text.
    config:
      column_types: {projection_id: varchar, publication: varchar, year: integer, population: double}
      meta:
        key: [projection_id, year]
    columns:
      - name: projection_id
        description: The projection of projections.csv that replicates the figure.
      - name: publication
        description: "`cedeplar` or `ibge2013`."
      - *calendar_year
      - name: population
        description: Brazil's residents.
