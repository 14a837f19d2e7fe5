version: 2

seeds:
  - name: projections
    description: One row per projection. docs/projections.md explains each column.
    config:
      column_types:
        projection_id: varchar
        based_on: varchar
        method: varchar
        level: varchar
        parent_level: varchar
        first_census: integer
        base_year: integer
        base_reference: varchar
        reconciled_year: integer
        horizon_year: integer
        horizon_years: integer
        country_horizon_year: integer
        open_age: integer
        female_share: double
        output_step: integer
        parent_reference: varchar
        parent_projection: varchar
        parent_components: varchar
        fertility: varchar
        mortality: varchar
        migration: varchar
        shrinkage: varchar
        births: varchar
        k_limit: double
        growth_limit: double
        birth_k_age: integer
        match_official: varchar
        country: varchar
        backtest: varchar
        description: varchar
      meta:
        key: [projection_id]
        optional:
          [based_on, method, level, parent_level, first_census, base_year, base_reference, horizon_year, horizon_years,
           country_horizon_year, open_age, female_share, output_step, parent_reference, parent_projection,
           parent_components, fertility, mortality, migration, shrinkage, births, k_limit, match_official, country,
           backtest, description, reconciled_year, growth_limit, birth_k_age]
        choices:
          method:
            [cohort_component, cohort_component_annual, cohort_ratio, damped_cohort_ratio, combination, scenario,
             logistic_shares, constant_shares, lin_exp, csp_vsg, aibi, aibi_grouped]
          shrinkage: [none, parent, intermediate_region, immediate_region]
          births: [fertility_index, child_woman]
          match_official: ["yes", "no"]
          country: [brazil]
          backtest: ["yes", "no", only]
        limits:
          output_step: [1, 5]
          horizon_years: [1, 100]
          base_year: [0, 2300]
          k_limit: [1, null]
          growth_limit: [0, 20]
          birth_k_age: [15, 45]
          open_age: [50, 110]
          female_share: [0.4, 0.6]

  - name: adjustments
    description: One row per projection, area, component and first year; a factor on that component's rates.
    config:
      column_types:
        projection_id: varchar
        area_code: varchar
        component: varchar
        from_year: integer
        to_year: integer
        factor: double
      meta:
        key: [projection_id, area_code, component, from_year]
        optional: [to_year]
        choices: {component: [fertility, mortality, migration]}
        limits: {factor: [0, 10]}
        areas: [area_code]

  - name: planned_changes
    description: One row per projection, area, year, sex and range of ages; people who arrive, or leave if negative.
    config:
      column_types:
        projection_id: varchar
        area_code: varchar
        year: integer
        people: double
        sex: varchar
        age_from: integer
        age_to: integer
        institution: varchar
      meta:
        key: [projection_id, area_code, year, sex, age_from, age_to, institution]
        optional: [sex, age_from, age_to, institution]
        choices: {sex: [male, female, both], institution: ["yes", "no"]}
        limits: {people: [null, null]}
        counts: [people]
        areas: [area_code]
        ages: ranges
        numbered: true

  - name: projection_notes
    description: One row per projection, with what it is for, and why not to plan with it or any that is based on it.
    config:
      column_types: {projection_id: varchar, purpose: varchar, caution: varchar}
      meta:
        key: [projection_id]
        optional: [caution]
        choices: {purpose: [recommended, baseline, scenario, replication, comparison]}

  - name: age_bands
    description: One row per band of fct_age_bands. Bands may overlap; one without a sex counts both.
    config:
      column_types: {band: varchar, sex: varchar, age_from: integer, age_to: integer}
      meta:
        key: [band]
        optional: [sex, age_to]
        choices: {sex: [male, female]}
