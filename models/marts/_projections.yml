version: 2

models:
  - name: fct_population
    description: >
      One row per projection, area, year, sex and age group, on the latest boundaries, for every level from the
      projection's own up to the country. There are no rows for both sexes or all ages.
    data_tests:
      - grain:
          name: grain_fct_population
          arguments: {columns: [projection_id, area_code, year, sex, age_from]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'

  - name: fct_population_totals
    description: One row per projection, area and year. It holds every projection, also those without ages.
    data_tests:
      - grain:
          name: grain_fct_population_totals
          arguments: {columns: [projection_id, area_code, year]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
        data_tests:
          - relationships:
              arguments: {to: ref('dim_projection'), field: projection_id}
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
        data_tests:
          - relationships:
              arguments: {to: ref('dim_area'), field: area_code}
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'

  - name: fct_components
    description: >
      One row per projection with ages and vital rates, area, period and sex. Events are totals for the period, from
      1 July to 1 July, not yearly rates.
    data_tests:
      - grain:
          name: grain_fct_components
          arguments: {columns: [projection_id, area_code, period_start, sex]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: period_start
        data_type: integer
        description: The period starts on 1 July of this year.
      - name: period_end
        data_type: integer
        description: The period ends on 1 July of this year.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: population_start
        data_type: double
        description: Residents at the start.
      - name: births
        data_type: double
        description: Live births of this sex in the period.
      - name: deaths
        data_type: double
        description: >
          Period deaths: all who die in the period, those born in it included. They are not one cohort's.
      - name: net_migrants
        data_type: double
        description: >
          Arrivals less departures in the period (saldo migratório). In a projection of small areas, the change that
          births and deaths leave unexplained.
      - name: population_end
        data_type: double
        description: Residents at the end.

  - name: fct_indicators
    description: One row per projection, area and year. Indicators of age and sex are null for projections without ages.
    data_tests:
      - grain:
          name: grain_fct_indicators
          arguments: {columns: [projection_id, area_code, year]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: population_0_14
        data_type: double
        description: Residents aged 0-14.
      - name: population_15_64
        data_type: double
        description: Residents aged 15-64.
      - name: population_65_plus
        data_type: double
        description: Residents aged 65 or more.
      - name: growth_rate_pct
        data_type: double
        description: Geometric growth per year since the projection's previous year, in percent; null in its first.
      - name: sex_ratio
        data_type: double
        description: Men per 100 women (razão de sexo).
      - name: child_dependency_ratio
        data_type: double
        description: People under 15 per 100 aged 15-64.
      - name: old_age_dependency_ratio
        data_type: double
        description: People aged 65 or more per 100 aged 15-64.
      - name: total_dependency_ratio
        data_type: double
        description: The sum of the two (razão de dependência total).
      - name: share_65_plus_pct
        data_type: double
        description: People aged 65 or more, in percent of all.
      - name: median_age
        data_type: double
        description: Median age in years, interpolated within its five-year group.
