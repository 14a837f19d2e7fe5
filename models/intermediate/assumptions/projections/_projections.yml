version: 2

models:
  - name: int_projection_settings
    description: >
      One row per projection or backtest, with the defaults that depend on the data filled in, the columns of its method
      in int_methods, and what it may see and gives.
    columns:
      - name: is_combination
        description: Whether it sets institutions aside, averages members and rakes its ages to their mean.
      - name: is_published
        description: Whether its results go into the marts. A backtest's are only scored.
      - name: has_vital_rates
        description: Whether its areas get births, deaths and migration, where their parents have rates.
      - name: holds_out_parent
        description: Whether each parent takes the parameters that were fitted without it.
      - name: censuses_until
        description: The last census from which it learns how far revisions miss.
      - name: institutions_until
        description: The last year of institutional_population.csv that it reads.
      - name: corrects_coverage
        description: Whether the first official estimate after its census corrects its base.
      - name: follows_indicators
        description: Whether its totals follow the indicators, up to `indicators_until` if that is given.

  - name: int_methods
    description: One row per method, with what it needs and does.
    columns:
      - name: step_years
        description: The step of a projection by components; null for small areas.
      - name: needs_ages
        description: Whether it reads and gives ages, as against totals alone.
      - name: follows_cohorts
        description: Whether ages move by K. Otherwise an area keeps the age pattern of its base census.
      - name: has_intervals
        description: Whether it has fitted parameters, which damp K and give intervals.
      - name: totals_from
        description: The formula of an area's total; null where that is the sum of its ages.
      - name: grouped_below
        description: The population below which AiBi takes areas in groups.

  - name: int_revisions
    description: One row per reference revision and area, with its last year and its rank from the oldest.

  - name: int_selected_projections
    description: One row per projection that this run builds.

  - name: int_component_steps
    description: One row per component projection, area and step asked for.

  - name: int_step_adjustments
    description: One row per projection, area, step and component that adjustments.csv changes.

  - name: int_dated_projections
    description: One row per selected projection, with its level, its censuses and the reference revision of its base.
    config: {tags: working}
