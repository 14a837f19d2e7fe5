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
      - name: model_level
        data_type: double
        description: The same level within the row's own family.
      - name: misfit_pct
        data_type: double
        description: >
          The diagnostic of fit. The percentage by which q(x) exceeds that of the family's table at the mean level of
          q(2), q(3) and q(5). It grows with the mothers' age where mortality has fallen.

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
      - name: misfit_pct
        data_type: double
        description: >
          The diagnostic of fit. Each fitted age implies a completeness of its own; this is their root mean square
          distance from the line's, in percent.

  - name: fct_infant_mortality_estimates
    description: >
      One row per method, area and census; infant mortality (TMI) from child survival, for both sexes together.
    data_tests:
      - grain:
          name: grain_fct_infant_mortality_estimates
          arguments: {columns: [method, area_code, year]}
    columns:
      - name: method
        data_type: varchar
        description: >
          `regression` (IBGE's, on q(3) and q(5) at the census's date) or `west` (CEDEPLAR's, some years before it).
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: Year of the census or survey.
      - name: imr_per_1000
        data_type: double
        description: Deaths before age 1 per 1,000 live births.
      - name: completeness
        data_type: double
        description: >
          Share of those deaths that is registered (grau de cobertura); null without registered infant deaths. It can
          exceed 1.
      - name: misfit_pct
        data_type: double
        description: >
          The diagnostic of fit. For `regression`, the percentage by which q(3) exceeds what the model tables pair with
          q(5); for `west`, the farthest of q(2), q(3) and q(5) from the table.

  - name: fct_corrected_deaths
    description: >
      One row per source, area, census, sex and abridged age group; yearly deaths before and after correction.
    data_tests:
      - grain:
          name: grain_fct_corrected_deaths
          arguments: {columns: [source, area_code, year, sex, age_from]}
    columns:
      - name: source
        data_type: varchar
        description: >
          `corrected_deaths`, `reconciled_deaths` (IBGE's, which add up to the parent's) or `pooled_infant_deaths`
          (CEDEPLAR's).
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: Year of the census.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: registered_deaths
        data_type: double
        description: Mean of the census year and the years on either side, with unknown ages spread.
      - name: corrected_deaths
        data_type: double
        description: The same with the deaths estimated to be unregistered.

  - name: fct_mortality_estimates
    description: >
      One row per source, area, census and sex; life expectancy and infant mortality of each estimated life table,
      beside the nearest published one.
    data_tests:
      - grain:
          name: grain_fct_mortality_estimates
          arguments: {columns: [source, area_code, year, sex]}
    columns:
      - name: source
        data_type: varchar
        description: >
          `registered_deaths`, a source of fct_corrected_deaths, or `child_survival` (West; also with `_north`, `_south`
          and `_east`).
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: Year of the census or survey.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: e0
        data_type: double
        description: Life expectancy at birth, in years.
      - name: imr_per_1000
        data_type: double
        description: Infant mortality (TMI); null where deaths do not set infants apart.
      - name: reference_source
        data_type: varchar
        description: The source in life_tables.csv with the area's nearest table within 15 years; null if there is none.
      - name: reference_year
        data_type: integer
        description: The year of that table.
      - name: reference_e0
        data_type: double
        description: Its life expectancy at birth.
      - name: reference_imr_per_1000
        data_type: double
        description: Its infant mortality.
