version: 2

models:
  - name: fct_population_steps
    description: >
      One row per small area, year of `current` and step from its census count to its figure. The steps add up to the
      area's population in fct_population_totals. `coorte explain` prints them.
    data_tests:
      - grain:
          name: grain_fct_population_steps
          arguments: {columns: [area_code, year, step]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: position
        data_type: integer
        description: The step's place in the order, from 1. An area that lacks a step skips its number.
      - name: step
        data_type: varchar
        description: >
          `census_count`, `mid_year`, `coverage`, `parent_growth`, `own_trend`, one such as `register_births` for each
          register followed, `institutions` and `scaling`; then, where they apply, `boundary_changes`,
          `territory_transfers`, `planned_changes`, `population_targets`, `making_room` and `official_totals`.
      - name: people
        data_type: double
        description: The people that the step adds, or takes if negative; not rounded.

  - name: fct_growth_drivers
    description: >
      One row per projection with intervals, small area and reason for its growth. An area's rows add up to its yearly log
      growth from the base year to the horizon. They are associations, not causes.
    data_tests:
      - grain:
          name: grain_fct_growth_drivers
          arguments: {columns: [projection_id, area_code, driver]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: driver
        data_type: varchar
        description: >
          `parent`, `scaling`, `institutions`, `indicators`, `planned`, `steep_fall`, a member of the combination
          (`lin_exp`, `csp_vsg`, `cohort_ratio`) or, for the regression, a feature of growth_features.csv.
      - name: description
        data_type: varchar
        description: What the driver is.
      - name: score
        data_type: double
        description: >
          A feature's value, standardised as in growth_features.csv; null for the other drivers.
      - name: growth_per_year_pct
        data_type: double
        description: Its part of the yearly growth, in percentage points.

  - name: fct_growth_rates
    description: >
      One row per projection and area: geometric growth per year over the whole projection, in percent. Rates by age are
      null for projections without ages.
    config: {tags: scenarios}
    data_tests:
      - grain:
          name: grain_fct_growth_rates
          arguments: {columns: [projection_id, area_code]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: first_year
        data_type: integer
        description: The area's first year in the projection.
      - name: last_year
        data_type: integer
        description: Its last.
      - name: growth_rate_pct
        data_type: double
        description: Growth of the total.
      - name: growth_rate_0_14_pct
        data_type: double
        description: Growth of those aged 0-14.
      - name: growth_rate_15_64_pct
        data_type: double
        description: Growth of those aged 15-64.
      - name: growth_rate_65_plus_pct
        data_type: double
        description: Growth of those aged 65 or more.

  - name: fct_growth_distribution
    description: One row per projection and bin of yearly growth, counting the areas at the projection's own level.
    config: {tags: scenarios}
    data_tests:
      - grain:
          name: grain_fct_growth_distribution
          arguments: {columns: [projection_id, growth_rate_from_pct]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: growth_rate_from_pct
        data_type: double
        description: Start of a bin 0.25 points wide. The bins at -3.25 and 3 are open-ended.
      - name: areas
        data_type: bigint
        description: Areas in the bin.

  - name: fct_growth_rates_by_age
    description: >
      One row per projection, area, sex and age group; growth over the whole projection. It is a view that stores no
      rows: name the projection.
    data_tests:
      - grain:
          name: grain_fct_growth_rates_by_age
          arguments: {columns: [projection_id, area_code, sex, age_from]}
          # One projection, since the view is computed when read.
          config: {tags: checked_elsewhere, where: "projection_id = 'duchesne_eb'"}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: first_year
        data_type: integer
        description: The area's first year in the projection.
      - name: last_year
        data_type: integer
        description: Its last year.
      - name: growth_rate_pct
        data_type: double
        description: Mean growth in percent a year, compounded; null for a group that starts empty.
