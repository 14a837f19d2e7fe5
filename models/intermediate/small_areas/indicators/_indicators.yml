version: 2

models:
  - name: int_estimate_runs
    description: >
      One row per combination, base census and cut-off. Its purpose is the `projection` itself, `scoring` a backtest at
      another cut-off, or the `series` between two censuses.

  - name: int_expected_shares
    description: One row per combination, base census, small area and year that its indicators are read for.
    config: {tags: working}

  - name: int_indicator_counts
    description: One row per base census, area on its boundaries, year, indicator and source.

  - name: int_indicator_ratios
    description: One row per combination, base census, small area, indicator and year, from one source.
    config: {tags: working}

  - name: int_indicators_steadied
    description: >
      One row per combination, base census, small area and indicator, with its figures as lists by year and its sudden
      steps taken out.
    config: {tags: working}

  - name: int_indicator_changes
    description: >
      One row per run, small area, indicator and year after the census with a figure. `coorte fit` reads it.
    config: {tags: working}

  - name: int_indicator_parameters
    description: One row per combination, parent and indicator that has parameters there.

  - name: int_indicator_signals
    description: The rows of int_indicator_changes whose indicator has parameters.
    config: {tags: working}

  - name: int_indicator_signals_yearly
    description: >
      One row per run, small area, indicator and year up to the area's last figure, or only for that year in a run that
      is scored. `change` is null in a year without a figure.
    config: {tags: working}

  - name: int_indicator_contributions
    description: The rows of int_indicator_signals_yearly, with each one's part in ln(population / forecast).
    config: {tags: working}

  - name: int_indicator_effects
    description: >
      One row per run, small area and year after the census, with ln(population / forecast) and the part of the
      forecast's variance that the indicators explain.
    config: {tags: working}

  - name: int_child_factors
    description: >
      One row per combination, small area and year in which children born under the indicators are under 15, with a
      factor for each of the three youngest groups.
    config: {tags: working}
