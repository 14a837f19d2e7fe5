version: 2

models:
  - name: fct_child_mortality_estimates
    description: >
      One row per area, census, model family and mother's age group; child mortality by Trussell's variant of Brass's
      method, for both sexes together.
    data_tests:
      - grain:
          name: grain_fct_child_mortality_estimates
          arguments: {columns: [area_code, year, family, mother_age_from]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: Year of the census or survey.
      - name: family
        data_type: varchar
        description: Coale-Demeny family whose coefficients were used; north, south, east or west.
      - name: mother_age_from
        data_type: integer
        description: First age of the mothers' group.
      - name: mother_age_to
        data_type: integer
        description: Last age of the mothers' group.
      - name: child_age
        data_type: integer
        description: The exact age x that the estimate refers to.
      - name: parity
        data_type: double
        description: Children ever born per woman, P(i) (parturição).
      - name: share_dead
        data_type: double
        description: Share of the children ever born who have died, D(i).
      - name: multiplier
        data_type: double
        description: Trussell's k(i).
      - name: probability_of_dying
        data_type: double
        description: Probability of dying between birth and `child_age`, q(x) = k(i) D(i).
      - name: years_before
        data_type: double
        description: How long before the census mortality was at this level, t(x).
      - name: reference_date
        data_type: date
        description: The census date less `years_before`.
      - name: west_level
        data_type: double
        description: Level of the West family with this q(x), held between 1 and 25; null for the other families.

  - name: fct_death_completeness
    description: >
      One row per area, method, period, sex and set of causes; the share of adult deaths that is registered (grau de
      cobertura), by growth balance.
    data_tests:
      - grain:
          name: grain_fct_death_completeness
          arguments: {columns: [area_code, method, second_year, sex, causes]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: method
        data_type: varchar
        description: >
          `brass` (one census, stable population) or `hill` (two censuses).
      - name: first_year
        data_type: integer
        description: Year of the first census; for `brass`, of the only one.
      - name: second_year
        data_type: integer
        description: Year of the second census; for `brass`, of the only one.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: causes
        data_type: varchar
        description: >
          `all`, or `natural` with external causes taken as fully registered.
      - name: completeness
        data_type: double
        description: Share of deaths registered; for `hill`, if the better counted census is complete. It can exceed 1.
      - name: completeness_against_census
        data_type: double
        description: The same relative to the population as counted, 1 / slope; what death rates are divided by.
      - name: census_coverage_ratio
        data_type: double
        description: Coverage of the first census over that of the second; null for `brass`.
      - name: intercept
        data_type: double
        description: The line's intercept, per year; for `brass`, the stable growth rate.
      - name: r_squared
        data_type: double
        description: Squared correlation of the fitted points. A straight line does not prove that the assumptions hold.
      - name: first_age
        data_type: integer
        description: Youngest exact age fitted.
      - name: last_age
        data_type: integer
        description: Oldest exact age fitted.
      - name: has_migrants
        data_type: boolean
        description: Whether intercensal_migrants.csv entered the balance.
