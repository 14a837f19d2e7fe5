version: 2

models:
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
      - name: checks_census
        data_type: boolean
        description: Whether the forecast reads its figures up to the last census, to tell that census's error.
