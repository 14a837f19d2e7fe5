version: 2

models:
  - name: fct_population_intervals
    description: >
      One row per projection with intervals, area of any level, year and broad age group. The intervals are of the
      true population, and hold three errors: the base's, that of the parent's future and that of the split.
    data_tests:
      - grain:
          name: grain_fct_population_intervals
          config: {tags: checked_elsewhere}
          arguments: {columns: [projection_id, area_code, year, age_group]}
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
      - name: age_group
        data_type: varchar
        description: >
          `all`, `0-14`, `15-64` or `65+`.
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: lower_95
        data_type: double
        description: Lower end of the 95% interval.
      - name: lower_80
        data_type: double
        description: Lower end of the 80% interval.
      - name: upper_80
        data_type: double
        description: Upper end of the 80% interval.
      - name: upper_95
        data_type: double
        description: Upper end of the 95% interval.
      - name: base_error_pct
        data_type: double
        description: 100 times the 80% half-width, in logarithms, that the error of the base year gives alone. It does not grow.
      - name: parent_error_pct
        data_type: double
        description: The same for the future of the parent, or of the area itself if it is one.
      - name: split_error_pct
        data_type: double
        description: The same for the split within the parent. The three squares add up to that of the interval.
      - name: is_beyond_backtest
        data_type: boolean
        description: '{{ doc("is_beyond_backtest") }}'

  - name: fct_probabilities
    description: >
      One row per area of any level and year of `current`. Both probabilities are 0 in the base year.
    data_tests:
      - grain:
          name: grain_fct_probabilities
          config: {tags: checked_elsewhere}
          arguments: {columns: [area_code, year]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: probability_below_base
        data_type: double
        description: Probability that it then has fewer people than in the base year.
      - name: probability_past_peak
        data_type: double
        description: Probability that it has had more people in some year since the base; it is then shrinking, or below it.

  - name: fct_fpm_brackets
    description: >
      One row per projection with intervals, municipality that is not a state capital, and year. This is the bracket of
      Decreto-Lei 1.881/1981 by the official figures and, after the last, by the projection's growth. It is not the
      legal FPM coefficient, which the TCU sets from IBGE's figures and later laws.
    data_tests:
      - grain:
          name: grain_fct_fpm_brackets
          arguments: {columns: [projection_id, area_code, year]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: bigint
        description: The official figure, or the projection carried on from it; rounded.
      - name: bracket
        data_type: double
        description: The bracket, named by its coefficient, from 0.6 to 4.0.
      - name: base_bracket
        data_type: double
        description: The bracket in official_year.
      - name: people_to_next_bracket
        data_type: bigint
        description: People to gain to enter the next bracket; null in the highest.
      - name: people_above_bracket_floor
        data_type: bigint
        description: People that it can lose and stay in this bracket; null in the lowest.
      - name: probability_lower
        data_type: double
        description: Probability that the population is then in a bracket below base_bracket; 0 up to official_year.
      - name: probability_higher
        data_type: double
        description: Probability that it is in a bracket above.
      - name: probability_of_change
        data_type: double
        description: The sum of the two.
      - name: official_year
        data_type: integer
        description: The year of the area's latest official estimate or census.
