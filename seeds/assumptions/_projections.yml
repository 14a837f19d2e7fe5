version: 2

seeds:
  - name: projections
    description: One row per projection. Only projection_id is required, with a method or a projection to base it on.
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
    columns:
      - name: projection_id
        description: The projection's name. A shipped name replaces that row, whole.
      - name: based_on
        description: >
          The projection that fills this one's empty columns, but for `country`, `backtest` and `description`. The
          defaults given here apply where that leaves them empty too.
      - name: method
        description: >
          By components, `cohort_component` (five-year steps) or `cohort_component_annual`. For small areas by age,
          `combination`, `scenario`, `cohort_ratio`, `damped_cohort_ratio`, `logistic_shares` or `constant_shares`. For
          their totals, `lin_exp`, `csp_vsg`, `aibi` or `aibi_grouped`. Empty only with `based_on`.
      - name: level
        description: The level of areas.csv to project. Empty for the lowest.
      - name: parent_level
        description: For a method without ages, the level that the areas add up to. Empty for their direct parents.
      - name: first_census
        description: For small areas, the year of the earlier census. Empty for the one before the base.
      - name: base_year
        description: The year to start from; 0 for the first census. Empty for the last census.
      - name: base_reference
        description: >
          For components, the base population: a source of reference_projections.csv, `newest` or `reconciled`. Empty
          for the census.
      - name: reconciled_year
        description: >
          With `base_year` 0 and no `base_reference`, the year of a census to start from, reconciled, if it has one
          before and one after. Empty for the first census as counted.
      - name: horizon_year
        description: >
          The last year projected. Small areas end with their parent at the latest. If empty, `horizon_years` decides.
      - name: horizon_years
        description: Years to project from the base, 1 to 100. Empty for 25.
      - name: country_horizon_year
        description: For components, the year up to which the country goes on alone. Empty ends it with its areas.
      - name: open_age
        description: >
          For components, the first age of the open group, 50 to 110, rounded down to a multiple of five. If it is empty
          or higher, the lowest of the inputs is used.
      - name: female_share
        description: For components, girls' share of births, 0.4 to 0.6. Empty for that of sex_ratio_settings.csv.
      - name: output_step
        description: For small areas, the years between results, 1 to 5. Empty for 1.
      - name: parent_reference
        description: >
          What small areas add up to: a source of reference_projections.csv, or `newest`. Empty for the newest, unless
          there is a `parent_projection`.
      - name: parent_projection
        description: The component projection that small areas add up to, in place of a reference. May be empty.
      - name: parent_components
        description: >
          Under a reference, the component projection whose births and deaths the small areas share, if it starts from
          that reference. Empty for the reference's own rates.
      - name: fertility
        description: An assumption of fertility_assumptions.csv. Components need one; other methods leave it empty.
      - name: mortality
        description: An assumption of mortality_assumptions.csv. Components need one; other methods leave it empty.
      - name: migration
        description: For components, an assumption of migration_assumptions.csv. Empty for no migration.
      - name: shrinkage
        description: >
          The areas towards whose mean the cohort ratios are shrunk: `none`, or those of the same `parent`,
          `intermediate_region` or `immediate_region`. Empty for `none`, but `parent` in a combination.
      - name: births
        description: >
          How small areas get their children: `fertility_index`, or `child_woman` for the child-woman ratio (RCM). Empty
          for `fertility_index`.
      - name: k_limit
        description: K (fator K) is kept between 1 / this and this, which is 1 or more. Empty for no limit.
      - name: growth_limit
        description: >
          For `cohort_ratio`, how far an area's mean K may take it from its parent, in percent a year, 0 to 20. Empty
          for no limit.
      - name: birth_k_age
        description: >
          For `cohort_ratio`, the age of the women whose K the births take, 15 to 45. Empty for the children's own K.
      - name: match_official
        description: >
          `yes` scales a method with ages to the census count and to the totals of reference_estimates.csv. Empty for
          `no`.
      - name: country
        description: >
          `brazil` marks a row made for Brazil. Elsewhere it is not listed if skipped; if its `parent_reference` is
          missing, it drops that and its dates, and runs from the last two censuses. Empty for any country.
      - name: backtest
        description: >
          `yes` scores a method for small areas on every three consecutive censuses; `only` gives it no other results.
          Empty for `no`.
      - name: description
        description: A line about the projection, for dim_projection. May be empty.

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
    columns:
      - name: projection_id
        description: >
          A component projection of projections.csv, but not `states_baseline` itself. The factor also reaches those
          based on it.
      - name: area_code
        description: The area's code in areas.csv. The factor also reaches the areas under it.
      - name: component
        description: "`fertility` (the rates), `mortality` (the force of mortality) or `migration`."
      - name: from_year
        description: The factor applies from 1 July of this year. A five-year step goes by its middle.
      - name: to_year
        description: It ends on 1 July of this year. Empty for no end.
      - name: factor
        description: The multiplier, 0 to 10; 0.8 is a fifth less. Factors that overlap multiply.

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
    columns:
      - name: projection_id
        description: A projection of small areas with ages. The change also reaches those based on it.
      - name: area_code
        description: The small area's code in areas.csv.
      - name: year
        description: The first 1 July with the change; after the base census, and no later than the horizon.
      - name: people
        description: Those who come; negative for those who leave. The parent's other areas give or take as many.
      - name: sex
        description: "`male`, `female` or `both`. Empty for both."
      - name: age_from
        description: Their lowest age. Within the range, they are spread as the area's own people are. Empty for 0.
      - name: age_to
        description: Their highest age, inclusive. Empty for no limit.
      - name: institution
        description: "`yes` keeps their number and ages, as in a prison or barracks. Empty for `no`."

  - name: population_targets
    description: One row per projection, area and year; the people whom the area is to have.
    config:
      column_types: {projection_id: varchar, area_code: varchar, year: integer, population: double}
      meta:
        key: [projection_id, area_code, year]
        limits: {population: [1, null]}
        areas: [area_code]
        numbered: true
    columns:
      - name: projection_id
        description: A projection of small areas with ages. The target also reaches those based on it.
      - name: area_code
        description: The small area's code in areas.csv.
      - name: year
        description: After the base census, and no later than the horizon.
      - name: population
        description: Its residents on 1 July, on the latest boundaries. The parent's other areas make room.

  - name: projection_notes
    description: One row per projection, with what it is for, and why not to plan with it or any that is based on it.
    config:
      column_types: {projection_id: varchar, purpose: varchar, caution: varchar, caution_code: varchar}
      meta:
        key: [projection_id]
        optional: [caution, caution_code]
        choices: {purpose: [recommended, baseline, scenario, replication, comparison]}
    columns:
      - name: projection_id
        description: A projection of projections.csv. One without a row here counts as a `scenario`.
      - name: purpose
        description: "`recommended`, `baseline`, `scenario`, `replication` or `comparison`."
      - name: caution
        description: Why not to plan with it. Empty if there is no reason.
      - name: caution_code
        description: Has the report show its own translation of a shipped caution. Leave it empty beside your own words.

  - name: age_bands
    description: One row per band of fct_age_bands. Bands may overlap; one without a sex counts both.
    config:
      column_types: {band: varchar, sex: varchar, age_from: integer, age_to: integer}
      meta:
        key: [band]
        optional: [sex, age_to]
        choices: {sex: [male, female]}
    columns:
      - name: band
        description: The band's name, such as `6-14`.
      - name: sex
        description: "`male` or `female`. Empty for both."
      - name: age_from
        description: First age of the band, in completed years. Empty for 0.
      - name: age_to
        description: Last age of the band, inclusive. Empty for no limit.
