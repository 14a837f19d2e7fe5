version: 2

models:
  - name: fct_census
    description: >
      One row per area, census, sex and five-year group, moved to 1 July, with unknown ages spread. Each census is on
      its own boundaries.
    data_tests:
      - grain:
          name: grain_fct_census
          arguments: {columns: [area_code, year, sex, age_from]}
    columns:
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

  - name: fct_survival_ratios
    description: >
      One row per area, pair of censuses, sex and cohort. An area whose boundaries changed has its share of its origins'
      cohorts.
    data_tests:
      - grain:
          name: grain_fct_survival_ratios
          arguments: {columns: [area_code, first_year, second_year, sex, age_from]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: first_year
        data_type: integer
        description: Year of the first census.
      - name: second_year
        data_type: integer
        description: Year of the second census.
      - name: span_years
        data_type: integer
        description: Years that the cohort is followed for. A first census 9 or 11 years back is moved to 10.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: The cohort's first age at the first census.
      - name: age_to
        data_type: integer
        description: The cohort's last age at the first census; null for the open cohort.
      - name: first_population
        data_type: double
        description: The cohort at the first census; null for an area of unknown origin.
      - name: second_population
        data_type: double
        description: The cohort at the second census.
      - name: survival_ratio
        data_type: double
        description: >
          Intercensal survival ratio (RIS): second over first. Migration and coverage can take it above 1.
      - name: expected_survival_ratio
        data_type: double
        description: The ratio that the life table gives a closed population.
      - name: life_table_area_code
        data_type: varchar
        description: >
          The area whose life table was used: this one, or the nearest above it that has one.
      - name: life_table_source
        data_type: varchar
        description: The source of that life table.
      - name: life_table_year
        data_type: integer
        description: The year of that life table, the nearest to the middle of the interval.

  - name: fct_life_tables
    description: One row per source, area, year, sex and age group of a life table (tábua de vida), with radix 100,000.
    data_tests:
      - grain:
          name: grain_fct_life_tables
          arguments: {columns: [source_kind, source, area_code, year, sex, age_from]}
    columns:
      - name: source_kind
        data_type: varchar
        description: >
          `reference` for a table of the data set, `estimate` for one made here, `projection` for one projected.
      - name: source
        data_type: varchar
        description: The table's source, or the projection_id.
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: The table's year; for a projection, the start of the step that used it.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: mx
        data_type: double
        description: Central death rate, per person-year.
      - name: qx
        data_type: double
        description: Probability of dying within the group.
      - name: ax
        data_type: double
        description: Years lived in the group by those who die in it.
      - name: lx
        data_type: double
        description: Survivors to the start of the group.
      - name: dx
        data_type: double
        description: Deaths in the group.
      - name: person_years
        data_type: double
        description: Years lived in the group (nLx).
      - name: person_years_above
        data_type: double
        description: Years lived from the start of the group on (Tx).
      - name: ex
        data_type: double
        description: Life expectancy at the start of the group.
      - name: survival_ratio
        data_type: double
        description: >
          Five-year projection survival ratio into the five-year group that starts at age_from: from birth at 0, from
          the last two groups at the open age. Null where age_from is no multiple of five.

  - name: fct_k_factors
    description: >
      One row per cohort-ratio projection, area of its base census, sex and age group at the start of a five-year step.
    data_tests:
      - grain:
          name: grain_fct_k_factors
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

  - name: fct_child_woman_ratios
    description: One row per area and census.
    data_tests:
      - grain:
          name: grain_fct_child_woman_ratios
          arguments: {columns: [area_code, year]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: child_woman_ratio
        data_type: double
        description: Children aged 0-4 per woman aged 15-49 (RCM), as in Freire.
      - name: child_woman_ratio_15_44
        data_type: double
        description: Children aged 0-4 per woman aged 15-44, as in CEDEPLAR.
      - name: fertility_index
        data_type: double
        description: child_woman_ratio over the parent's (índice diferencial de fecundidade); 1 where there is none.
      - name: fertility_index_15_44
        data_type: double
        description: The same from child_woman_ratio_15_44.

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
