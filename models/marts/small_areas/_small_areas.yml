version: 2

models:
  - name: dim_projection
    description: One row per projection asked for, built or not, with its settings as resolved against the data set.
    config: {tags: scenarios}
    data_tests:
      - grain:
          name: grain_dim_projection
          arguments: {columns: [projection_id]}
    columns:
      - name: projection_id
        data_type: varchar
        description: The projection's name.
      - name: method
        data_type: varchar
        description: The method; docs/methods/ gives each one's formulas.
      - name: status
        data_type: varchar
        description: >
          `built`, or `skipped` when the data set lacks an input.
      - name: reason
        data_type: varchar
        description: Why it was skipped; null when built.
      - name: description
        data_type: varchar
        description: What the projection is, in a line.
      - name: level
        data_type: varchar
        description: The lowest level that it has results for.
      - name: first_census
        data_type: integer
        description: Year of the earlier of the two censuses behind a small-area projection.
      - name: base_year
        data_type: integer
        description: The year that it starts from.
      - name: horizon_year
        data_type: integer
        description: The year that it ends in.
      - name: country_horizon_year
        data_type: integer
        description: The year up to which the country goes on alone after horizon_year; null if it does not.
      - name: base_reference
        data_type: varchar
        description: The reference projection that supplied the base population, or `reconciled`; null for a census.
      - name: parent_reference
        data_type: varchar
        description: The reference projection that its small areas add up to.
      - name: parent_projection
        data_type: varchar
        description: The projection of this warehouse that its small areas add up to.
      - name: fertility
        data_type: varchar
        description: The fertility assumption of a component projection.
      - name: mortality
        data_type: varchar
        description: The mortality assumption of a component projection.
      - name: migration
        data_type: varchar
        description: The migration assumption of a component projection.
      - name: shrinkage
        data_type: varchar
        description: What the cohort ratios were shrunk towards.
      - name: has_ages
        data_type: boolean
        description: Whether it is in fct_population; otherwise it has totals only.
      - name: purpose
        data_type: varchar
        description: >
          `recommended`; `baseline`, built from a revision; `scenario`; `replication` of a publication; or a method kept
          for `comparison`.
      - name: is_for_planning
        data_type: boolean
        description: False for a projection that has a caution.
      - name: caution
        data_type: varchar
        description: Why not to plan with it; null if there is no such reason.
      - name: built_from
        data_type: varchar
        description: >
          The revision that gave it its base, rates and implied migration. Agreeing with that revision is then no test
          of either.
      - name: scenario_of
        data_type: varchar
        description: The projection whose shares of each sex and age a scenario keeps.
      - name: last_backtested_year
        data_type: integer
        description: >
          The base year plus its longest backtest. Errors and intervals of later years are extrapolated, and were never
          checked against a census. Null without a backtest.
      - name: reason_code
        data_type: varchar
        description: A name for the kind of `reason`, by which a program can translate it.
      - name: reason_values
        data_type: varchar
        description: The levels, years, sources and areas that `reason` names, as a JSON object.
      - name: caution_code
        data_type: varchar
        description: A name for `caution`, by which a program can translate it; null for a data set's own wording.

  - name: fct_k_factors
    description: >
      One row per cohort-ratio projection, area of its base census, sex and age group at the start of a five-year step.
    data_tests:
      - grain:
          name: grain_fct_k_factors
          config: {tags: checked_elsewhere}
          arguments: {columns: [projection_id, area_code, sex, age_from]}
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
      - name: k_raw
        data_type: double
        description: >
          Duchesne's K (fator K): the cohort's five-year change in the area over that in its parent.
      - name: k_shrunk
        data_type: double
        description: K from the cohort ratios after empirical Bayes shrinkage.
      - name: k_applied
        data_type: double
        description: The K that this projection uses.
      - name: shrinkage_weight
        data_type: double
        description: >
          Weight of the area's own ratios in k_shrunk: 1 keeps them, 0 replaces them by the mean.

  - name: fct_aibi_coefficients
    description: >
      One row per AiBi projection and area of its base census. The area's population is a times its parent's, plus b,
      unless it is flagged.
    data_tests:
      - grain:
          name: grain_fct_aibi_coefficients
          arguments: {columns: [projection_id, area_code]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: parent_code
        data_type: varchar
        description: The area whose projection is shared out.
      - name: area_group
        data_type: varchar
        description: The group within the parent whose line the area shares; null if it stands alone.
      - name: first_population
        data_type: double
        description: People at the first census, on the base census's boundaries.
      - name: base_population
        data_type: double
        description: People at the base census.
      - name: a
        data_type: double
        description: The area's share of its parent's growth; sums to 1 within a parent.
      - name: b
        data_type: double
        description: The intercept, in people, times coverage_ratio; sums to 0 within a parent.
      - name: coverage_ratio
        data_type: double
        description: The parent's projection in the base year over its census.
      - name: is_parent_flat
        data_type: boolean
        description: >
          The parent grew too little for AiBi, so a is the census share and moves by share_change_per_year.
      - name: share_change_per_year
        data_type: double
        description: Yearly change of the area's share of a flat parent; otherwise 0.
      - name: floored_from
        data_type: integer
        description: First year in which the line fell under a tenth of the area's census share and was stopped there.
      - name: reversed_from
        data_type: integer
        description: >
          The year of the parent's peak (or trough), after which areas that grew shrink and those that shrank grow.
          The method's results are implausible from then on.

  - name: fct_institutional_population
    description: >
      One row per combination, area with an institution, census up to the base year, sex and age group: the people in
      prisons, barracks and the like. Those of the base year stay at their ages. Areas are on each census's boundaries.
    data_tests:
      - grain:
          name: grain_fct_institutional_population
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
        description: The census.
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
        description: People in institutions, as the census counts them.
      - name: is_inferred
        data_type: boolean
        description: True if inferred from an excess of young men; false if from institutional_population.csv.

  - name: fct_census_coverage
    description: >
      One row per combination and small area of its base census, where there is an official estimate within five years
      after that census: how much more or less than its parent the area's size class was undercounted.
    data_tests:
      - grain:
          name: grain_fct_census_coverage
          arguments: {columns: [projection_id, area_code]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: class_from
        data_type: integer
        description: The smallest population of its class, at the census.
      - name: estimate_year
        data_type: integer
        description: The year of the official estimate that the class was scaled to.
      - name: coverage_factor
        data_type: double
        description: The factor on its households in the base year, on top of the parent's own correction.
