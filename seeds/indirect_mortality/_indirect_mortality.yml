version: 2

anchors:
  - &sex
    name: sex
    description: "`male` or `female`."
  - &age_from
    name: age_from
    description: First age of the group, in completed years.
  - &age_to
    name: age_to
    description: Last age of the group, inclusive. Empty for the open group (grupo aberto).
  - &family
    name: family
    description: "The Coale-Demeny family: `west`, `north`, `south` or `east`."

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
    columns:
      - name: area_code
        description: The area's code in areas.csv, as text.
      - name: year
        description: The calendar year.
      - *sex
      - name: age_from
        description: First age of the group, in completed years. Empty, with age_to, for unknown age.
      - *age_to
      - name: deaths
        description: >
          The part of that row's deaths due to external causes. In an area and year that has rows, a missing row is
          zero.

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
    columns:
      - name: area_code
        description: The area's code in areas.csv. The figure is for that area alone.
      - name: year
        description: The year of the census.
      - *sex
      - name: age_from
        description: "First age of the range, which is made of whole groups: 0, 1-4, 5-9 and so on."
      - *age_to
      - name: completeness
        description: >
          Registered over true deaths (grau de cobertura), 0.01 to 2; 0.85, not 85. It wins over any estimate.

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
    columns:
      - name: area_code
        description: The area's code in areas.csv. The figure is for that area alone.
      - name: year
        description: The year of the census that ends the interval.
      - *sex
      - *age_from
      - *age_to
      - name: net_migrants
        description: Arrivals less departures (saldo migratório) over the whole interval; negative for a loss.

  - name: growth_balance_ages
    description: One row per growth balance method; the first and last exact age whose point the line is fitted to.
    config:
      column_types: {method: varchar, first_age: integer, last_age: integer}
      meta:
        key: [method]
        choices: {method: [brass, hill]}
    columns:
      - name: method
        description: "`brass` or `hill`."
      - name: first_age
        description: The lowest exact age fitted, in years.
      - name: last_age
        description: The highest exact age fitted, in years.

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
    columns:
      - *family
      - name: mother_age_from
        description: First age of the mothers' five-year group.
      - name: child_age
        description: The exact age x of the probability of dying q(x) that these mothers' children give.
      - name: k_a
        description: Constant of k, which turns the share of children dead into q(x).
      - name: k_b
        description: Coefficient in k of P1/P2, the parity at 15-19 over that at 20-24.
      - name: k_c
        description: Coefficient in k of P2/P3, the parity at 20-24 over that at 25-29.
      - name: t_a
        description: Constant of t, in years.
      - name: t_b
        description: Coefficient in t of P1/P2.
      - name: t_c
        description: Coefficient in t of P2/P3.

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
    columns:
      - *family
      - *sex
      - *age_from
      - name: age_to
        description: Last age of the group, inclusive.
      - name: linear_a
        description: Intercept of qx on e10.
      - name: linear_b
        description: Slope of qx on e10.
      - name: log_a
        description: Intercept of log10(10,000 qx) on e10.
      - name: log_b
        description: Slope of log10(10,000 qx) on e10.

  - name: coale_demeny_levels
    description: >
      One row per family, sex and level; the e10 to put in the regressions. From the R package demogR, with Oeppen's
      corrections of 2018.
    config:
      column_types: {family: varchar, sex: varchar, model_level: integer, e10: double}
      meta:
        key: [family, sex, model_level]
        choices: {sex: [male, female]}
    columns:
      - *family
      - *sex
      - name: model_level
        description: The level, from 1 (women's e0 of 20 years) to 25 (80 years).
      - name: e10
        description: The life expectancy at age 10, in years, that gives this level in the regressions.
