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
        description: Whether that change was beyond three standard deviations, and counted only so far.
      - name: is_limited
        data_type: boolean
        description: Whether the contribution was cut back because the other registers do not bear it out.
      - name: last_indicator_year
        data_type: integer
        description: The last year with a figure that the area follows; null if it follows none.

  - name: fct_symptomatic_indicators
    description: >
      One row per area, year, indicator and source of symptomatic_indicators.csv, beside the parent's figure.
    data_tests:
      - grain:
          name: grain_fct_symptomatic_indicators
          arguments: {columns: [area_code, year, indicator, source]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: The year of the figure.
      - name: indicator
        data_type: varchar
        description: Its name in symptomatic_indicators.csv.
      - name: source
        data_type: varchar
        description: Its source there, or `unstated`.
      - name: value
        data_type: double
        description: The figure, on the boundaries of its year.
      - name: parent_value
        data_type: double
        description: The sum over the area and its siblings. Those without a figure count by their last census.
      - name: jump_pct
        data_type: double
        description: >
          The change from the figure before, against the siblings', if it was too sudden to be the population's and was
          wholly or partly left out; otherwise null.

  - name: dim_symptomatic_indicator
    description: >
      One row per indicator and source of symptomatic_indicators.csv, with the use that `current` makes of it.
    data_tests:
      - grain:
          name: grain_dim_symptomatic_indicator
          arguments: {columns: [indicator, source]}
    columns:
      - name: indicator
        data_type: varchar
        description: Its name in symptomatic_indicators.csv.
      - name: source
        data_type: varchar
        description: Its source there, or `unstated`.
      - name: first_year
        data_type: integer
        description: Its first year.
      - name: last_year
        data_type: integer
        description: Its last year.
      - name: areas
        data_type: bigint
        description: Areas that have a figure.
      - name: is_used
        data_type: boolean
        description: Whether `current` follows it after the last census.
      - name: shapes_denominators
        data_type: boolean
        description: Whether fct_denominators follows it between censuses.
      - name: reason
        data_type: varchar
        description: Why it is not used; null if it is.
      - name: caution
        data_type: varchar
        description: What to know about its parameters, if anything.
