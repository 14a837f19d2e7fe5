# The model behind `current`. `coorte fit` writes all but constants, growth_features and parent_errors.
version: 2

anchors:
  - &held_out
    name: held_out
    description: Code of the parent area that was left out of the fit, for its backtest; `none` for the fit on all.
  - &fitted_on
    name: fitted_on
    description: "`brazil` if it was fitted on Brazil's states. Empty for the data set that holds the file."

seeds:
  - name: constants
    description: One row per constant of `current` that was chosen and not fitted. A data set's row replaces it.
    config:
      column_types: {constant: varchar, value: double, meaning: varchar, reason: varchar}
      meta:
        key: [constant]
        optional: [meaning, reason]
    columns:
      - name: constant
        description: The name by which the models and the docs know it.
      - name: value
        description: Its value, in the unit that its meaning gives.
      - name: meaning
        description: What it is.
      - name: reason
        description: Why it is there, and has this value.

  - name: growth_features
    description: >
      One row per feature, with its rounded mean and standard deviation over Brazil's municipalities in 2010. The mean
      of an age share drifts as it did from 2010 to 2022, so that an area counts as old against its own time.
    config:
      column_types:
        feature: varchar
        centre: double
        drift_per_year: double
        scale: double
        description: varchar
        definition: varchar
      meta:
        key: [feature]
        limits: {centre: [null, null], drift_per_year: [null, null], scale: [0.000001, null]}
    columns:
      - name: feature
        description: The feature's name in the regression.
      - name: centre
        description: Its mean in 2010, in the unit of its definition.
      - name: drift_per_year
        description: Added to the centre for each year from 2010 to the base census.
      - name: scale
        description: Its standard deviation, in the same unit.
      - name: description
        description: The feature in plain words, for fct_growth_drivers.
      - name: definition
        description: How it is measured.

  - name: growth_parameters
    description: >
      One row per parameter and parent area that was held out of the fit. Projections use the rows held out `none`,
      and backtests those fitted without the parent that they score.
    config:
      column_types: {held_out: varchar, parameter: varchar, value: double, fitted_on: varchar}
      meta:
        key: [held_out, parameter]
        replace_by: [parameter]
        optional: [fitted_on]
        choices: {fitted_on: [brazil]}
        limits: {value: [null, null]}
    columns:
      - *held_out
      - name: parameter
        description: >
          A feature of growth_features.csv, a product of two (`growth x size`), or a constant of the damping or the
          intervals, such as `fade_years` or `widening_power`.
      - name: value
        description: >
          For a feature or product, yearly growth relative to the parent per standard score. Otherwise years, a power or
          an error in logarithms, as the name says.
      - *fitted_on

  - name: growth_errors
    description: >
      One row per parent held out, size class, range of ages and probability; a quantile of ln(census / scaled backtest
      forecast) for an area of ordinary risk or, where held_out is empty, for every area. Intervals are symmetric: the
      80% one takes the mean size of the quantiles 0.1 and 0.9 that are given, and the 95% one that of 0.025 and 0.975.
    config:
      column_types: {held_out: varchar, size_class: varchar, age_group: varchar, probability: double, log_error: double}
      meta:
        key: [held_out, size_class, age_group, probability]
        optional: [held_out]
        replace_by: [size_class, age_group]
        limits: {probability: [0, 1], log_error: [null, null]}
    columns:
      - name: held_out
        description: >
          Code of the parent area that was left out of the fit; `none` for the fit on all. Empty for errors that hold
          for every area, whatever its risk.
      - name: size_class
        description: A class of size_classes.csv.
      - name: age_group
        description: A range of age_ranges.csv.
      - name: probability
        description: The quantile's probability. Only 0.025, 0.1, 0.9 and 0.975 are read.
      - name: log_error
        description: That quantile of the error, in natural logarithms.

  - name: parent_errors
    description: >
      One row per source of error in a parent's projection, with the sizes that hold until the data set's own misses
      outweigh them. Sizes are standard deviations in logarithms, or of a yearly rate for migration.
    config:
      column_types:
        {component: varchar, age_group: varchar, shared: double, own: double, persistence: double, origin: varchar}
      meta:
        key: [component, age_group]
        optional: [origin]
        choices: {component: [base, fertility, mortality, migration, population]}
        limits: {shared: [0, 1], own: [0, 1], persistence: [0, 0.999]}
    columns:
      - name: component
        description: >
          The `base`; the long-run wandering of `fertility`, `mortality` or `migration`; or the `population` after ten
          years, for parents without components.
      - name: age_group
        description: A range of age_ranges.csv; `all` for a rate.
      - name: shared
        description: The part that all parents share.
      - name: own
        description: The own part of a parent of the usual size.
      - name: persistence
        description: For a rate, the part of a deviation that lasts a year. For `population`, the power of the horizon.
      - name: origin
        description: Where the figures come from.

  - name: indicator_parameters
    description: >
      One row per symptomatic indicator and parent held out, as in growth_parameters.
    config:
      column_types:
        held_out: varchar
        indicator: varchar
        register: varchar
        change: double
        level: double
        trend: double
        spread: double
        information: double
        fitted_on: varchar
      meta:
        key: [held_out, indicator]
        replace_by: [indicator]
        optional: [fitted_on]
        choices: {fitted_on: [brazil]}
        limits: {change: [-10, 10], level: [-10, 10], trend: [-10, 10]}
    columns:
      - *held_out
      - name: indicator
        description: An indicator of symptomatic_indicators.csv.
      - name: register
        description: The register that it comes from. Indicators of one register move together, and share one weight.
      - name: change
        description: Coefficient of the change in ln(count / expected) since the census, -10 to 10.
      - name: level
        description: Coefficient of that ratio's level at the census, -10 to 10.
      - name: trend
        description: Coefficient of its trend before the census, -10 to 10.
      - name: spread
        description: Standard deviation of that change after ten years, less chance.
      - name: information
        description: What a full weight adds to the forecast's precision, as a multiple of it.
      - *fitted_on
