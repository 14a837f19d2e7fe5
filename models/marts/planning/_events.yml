version: 2

models:
  - name: fct_components
    description: >
      One row per projection with ages and vital rates, area, period and sex. Events are totals for the period, from
      1 July to 1 July, not yearly rates.
    data_tests:
      - grain:
          name: grain_fct_components
          config: {tags: checked_elsewhere}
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

  - name: fct_fertility_rates
    description: >
      One row per projection of fct_components, area, period and mother's age group. A small area has its parent's age
      pattern. Above the parents the rate is re-estimated from their births.
    data_tests:
      - grain:
          name: grain_fct_fertility_rates
          config: {tags: checked_elsewhere}
          arguments: {columns: [projection_id, area_code, period_start, age_from]}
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
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: asfr
        data_type: double
        description: Births per woman and year (TEF).

  - name: fct_vital_rates
    description: >
      One row per projection of fct_components, area and period. Life tables are those of projected components, such as
      the states'. A small area has a life expectancy where its register of deaths allows, and no infant mortality.
    data_tests:
      - grain:
          name: grain_fct_vital_rates
          arguments: {columns: [projection_id, area_code, period_start]}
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
      - name: tfr
        data_type: double
        description: Total fertility rate (TFT), in children per woman.
      - name: mean_age_at_childbearing
        data_type: double
        description: Mean age of the fertility schedule (idade média da fecundidade).
      - name: e0_female
        data_type: double
        description: Women's life expectancy at birth.
      - name: e0_male
        data_type: double
        description: Men's life expectancy at birth.
      - name: imr_female_per_1000
        data_type: double
        description: Girls who die in their first year, per 1,000 born.
      - name: imr_male_per_1000
        data_type: double
        description: Boys who die in their first year, per 1,000 born.
      - name: mortality_level
        data_type: double
        description: >
          A small area's death rates over its parent's, at every age. Beside an e0_reason, a low level may be deaths that
          were not registered. Empty for larger areas.
      - name: e0_reason
        data_type: varchar
        description: Why the area has no life expectancy. Empty where it has one.
