version: 2

models:
  - name: fct_estimates
    description: >
      One row per small area and year, from the last census to the last indicator or official estimate: the projection
      `current` beside the official figure. The contributions add up to about 100 ln(population /
      population_without_indicators).
    data_tests:
      - grain:
          name: grain_fct_estimates
          arguments: {columns: [area_code, year]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: Residents on 1 July by `current`, on the latest boundaries; not rounded.
      - name: population_official
        data_type: double
        description: >
          The official estimate or census count, on the boundaries of its year; null in a year without one.
      - name: difference_pct
        data_type: double
        description: How far ours is above the official figure, in percent, on like boundaries.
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
      - name: basis
        data_type: varchar
        description: >
          `census` in the base year, `estimate` up to the last indicator of the area, and otherwise `forecast`.
      - name: last_indicator_year
        data_type: integer
        description: The last year with a figure that the area follows; null if it follows none.
      - name: population_without_indicators
        data_type: double
        description: What `current` would be from the censuses alone.
      - name: births_pct
        data_type: double
        description: The contribution of births, as in fct_estimate_contributions; null if they are not used.
      - name: deaths_pct
        data_type: double
        description: That of deaths.
      - name: electorate_pct
        data_type: double
        description: That of the electorate.
      - name: other_indicators_pct
        data_type: double
        description: That of all other indicators together.
      - name: official_jump
        data_type: double
        description: >
          The people whom the official figure gained against ours since the one before, or lost if negative, where that
          is so sudden that a boundary may have moved. Null otherwise.
      - name: official_jump_pct
        data_type: double
        description: That jump, in percent of what the official figure would have been.
      - name: counterpart_code
        data_type: varchar
        description: The area that most likely gave or took those people; null if none moved the other way.
      - name: transfer_people
        data_type: bigint
        description: The `people` of the row of territory_transfers.csv, in this year, that would account for the jump.

  - name: fct_estimate_contributions
    description: >
      One row per small area, year of fct_estimates after the census and indicator that the area follows.
    data_tests:
      - grain:
          name: grain_fct_estimate_contributions
          arguments: {columns: [area_code, year, indicator]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("small_area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: indicator
        data_type: varchar
        description: Its name in symptomatic_indicators.csv.
      - name: source
        data_type: varchar
        description: Its source there, or `unstated`.
      - name: change_pct
        data_type: double
        description: >
          How much more the indicator has grown since the census than the forecast implies, against the area's siblings,
          as 100 times a logarithm; smoothed. Null in a year without a figure.
      - name: contribution_pct
        data_type: double
        description: What it adds to the population, as 100 times a logarithm.
      - name: is_capped
        data_type: boolean
        description: Always false, since no change is capped; is_limited tells of a register that is cut back.
      - name: is_limited
        data_type: boolean
        description: Whether the contribution was cut back because the other registers do not bear it out.
      - name: last_indicator_year
        data_type: integer
        description: The last year with a figure that the area follows; null if it follows none.
