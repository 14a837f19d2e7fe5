# Tables of the publications, as printed. `state` is an abbreviation of brazil_areas.csv.
version: 2

seeds:
  - name: cedeplar_asfr_example
    description: One row per area, year and age; CEDEPLAR, Quadro 4.2. Brazil's path and two worked examples.
    config:
      column_types: {state: varchar, year: integer, age: integer, asfr: double}
      meta:
        key: [state, year, age]

  - name: cedeplar_asfr_example_tfr
    description: One row per area and year; the TFR line of CEDEPLAR's Quadro 4.2.
    config:
      column_types: {state: varchar, year: integer, tfr: double}
      meta:
        key: [state, year]

  - name: cedeplar_life_expectancy
    description: One row per area, sex and five-year period; CEDEPLAR, Table 4.4, misprints included.
    config:
      column_types: {state: varchar, sex: varchar, period_start: integer, e0: double}
      meta:
        key: [state, sex, period_start]

  - name: cedeplar_migration_factors
    description: One row per state and five-year period; CEDEPLAR, Quadro 4.3. Migration is nil from 2030.
    config:
      column_types: {state: varchar, period_start: integer, factor: double}
      meta:
        key: [state, period_start]

  - name: cedeplar_net_migration_rates_2005_2010
    description: One row per state, sex and age; the TLM of CEDEPLAR's Annex 2.2.
    config:
      column_types: {state: varchar, sex: varchar, age: integer, rate_per_1000: double}
      meta:
        key: [state, sex, age]
        limits: {rate_per_1000: [-1000, null]}

  - name: cedeplar_population
    description: One row per area and year; CEDEPLAR, Annex 2.3, which is in thousands though headed millions.
    config:
      column_types: {state: varchar, year: integer, population_thousands: double}
      meta:
        key: [state, year]

  - name: cedeplar_tfr
    description: One row per state and five-year period; CEDEPLAR, Table 4.3.
    config:
      column_types: {state: varchar, period_start: integer, tfr: double}
      meta:
        key: [state, period_start]

  - name: ibge2013_international_migration
    description: One row per period; Brazil's net international migration rate in IBGE 2013, Table 4.
    config:
      column_types: {period_start: integer, period_end: integer, net_rate: double}
      meta:
        key: [period_start]
        limits: {net_rate: [-1, null]}

  - name: ibge2013_life_expectancy
    description: One row per area, year and sex; IBGE 2013, Table 1.
    config:
      column_types: {state: varchar, year: integer, sex: varchar, e0: double}
      meta:
        key: [state, year, sex]

  - name: ibge2013_net_internal_migrants
    description: One row per state and year; IBGE 2013, Table 3.
    config:
      column_types: {state: varchar, year: integer, net_migrants_per_year: double}
      meta:
        key: [state, year]
        limits: {net_migrants_per_year: [null, null]}

  - name: ibge2013_tfr
    description: One row per area and year; IBGE 2013, Table 2.
    config:
      column_types: {state: varchar, year: integer, tfr: double}
      meta:
        key: [state, year]

  - name: cedeplar_past_fertility
    description: One row per area, year and quantity of CEDEPLAR's Tables 4.1 and 4.2; the level and timing of fertility.
    config:
      column_types: {source_table: varchar, state: varchar, year: integer, quantity: varchar, value: double}
      meta:
        key: [state, year, quantity]

  - name: cedeplar_migration_shares
    description: One row per state whose migration of 2000-2010 CEDEPLAR splits unevenly; the share of 2005-2010.
    config:
      column_types: {state: varchar, share: double}
      meta:
        key: [state]

  - name: published_totals
    description: One row per total of Brazil that a publication gives in its text.
    config:
      column_types: {projection_id: varchar, publication: varchar, year: integer, population: double}
      meta:
        key: [projection_id, year]
