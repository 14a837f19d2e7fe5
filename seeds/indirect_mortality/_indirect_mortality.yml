version: 2

seeds:
  - name: external_deaths
    description: One row per row of deaths.csv that has deaths from external causes (accidents and violence).
    config:
      column_types:
        {area_code: varchar, year: integer, sex: varchar, age_from: integer, age_to: integer, deaths: double}
      meta:
        key: [area_code, year, sex, age_from, age_to]
        optional: [age_from]
        choices: {sex: [male, female]}
        areas: [area_code]

  - name: death_completeness
    description: One row per area, census year, sex and range of ages; the share of deaths that is registered.
    config:
      column_types:
        {area_code: varchar, year: integer, sex: varchar, age_from: integer, age_to: integer, completeness: double}
      meta:
        key: [area_code, year, sex, age_from, age_to]
        choices: {sex: [male, female]}
        # Above 1 is real where deaths are counted better than people; above 2 is a percentage.
        limits: {completeness: [0.01, 2]}
        areas: [area_code]
        ages: contiguous

  - name: intercensal_migrants
    description: >
      One row per area, census year, sex and age group at the move; net migrants in all since the census before.
    config:
      column_types:
        {area_code: varchar, year: integer, sex: varchar, age_from: integer, age_to: integer, net_migrants: double}
      meta:
        key: [area_code, year, sex, age_from, age_to]
        choices: {sex: [male, female]}
        limits: {net_migrants: [null, null]}
        areas: [area_code]
        ages: complete

  - name: growth_balance_ages
    description: One row per growth balance method; the first and last exact age whose point the line is fitted to.
    config:
      column_types: {method: varchar, first_age: integer, last_age: integer}
      meta:
        key: [method]
        choices: {method: [brass, hill]}

  - name: trussell_coefficients
    description: >
      One row per Coale-Demeny family and mother's age group; coefficients of the multiplier k and of the years t before
      the census. United Nations (1983), Manual X, Tables 47 and 48.
    config:
      column_types:
        family: varchar
        mother_age_from: integer
        child_age: integer
        k_a: double
        k_b: double
        k_c: double
        t_a: double
        t_b: double
        t_c: double
      meta:
        key: [family, mother_age_from]
        limits: {k_b: [null, null], k_c: [null, null], t_b: [null, null], t_c: [null, null]}

  - name: coale_demeny_coefficients
    description: >
      One row per family, sex and age group; the regressions of qx and of log10(10,000 qx) on e10. Coale, Demeny and
      Vaughan (1983), as in cdmltw, cdmltn, cdmlts and cdmlte of the R package demogR. Six of its constants are slips
      that do not give the printed tables, and are corrected: West men 75-79, linear_a 0.98976; North women 5-9,
      linear_a 0.9376; North women 20-24, log_b -0.5372; North men 60-64, the sign of linear_b; South women 1-4,
      log_b -0.05332; East men 5-9, log_b -0.0876.
    config:
      column_types:
        family: varchar
        sex: varchar
        age_from: integer
        age_to: integer
        linear_a: double
        linear_b: double
        log_a: double
        log_b: double
      meta:
        key: [family, sex, age_from, age_to]
        choices: {sex: [male, female]}
        limits: {linear_b: [null, 0], log_b: [null, 0]}
        ages: contiguous

  - name: coale_demeny_levels
    description: >
      One row per family, sex and level; the e10 to put in the regressions. From the R package demogR, with Oeppen's
      corrections of 2018.
    config:
      column_types: {family: varchar, sex: varchar, model_level: integer, e10: double}
      meta:
        key: [family, sex, model_level]
        choices: {sex: [male, female]}
