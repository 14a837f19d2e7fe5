# Inputs and constants of indirect fertility estimation. seeds/input/_input.yml explains `meta`.
version: 2

seeds:
  - name: children_ever_born
    description: >
      One row per area, census or survey year and mother's age group at the interview; women, the children born alive
      to them, those born in the last 12 months and those still alive. With `includes_stillbirths` yes, an estimate
      of the stillborn is taken out of the children ever born.
    config:
      column_types:
        area_code: varchar
        year: integer
        age_from: integer
        age_to: integer
        women: double
        children_ever_born: double
        births_last_year: double
        children_surviving: double
        includes_stillbirths: varchar
      meta:
        key: [area_code, year, age_from, age_to]
        optional: [births_last_year, children_surviving, includes_stillbirths]
        choices: {includes_stillbirths: ["yes", "no"]}
        limits: {births_last_year: [0, null]}
        areas: [area_code]
        ages: contiguous
    columns:
      - name: area_code
        description: The area's code in areas.csv, as text.
      - name: year
        description: The year of the census or survey.
      - name: age_from
        description: First age of the women's group. Five-year groups from 15-19 to 45-49, or finer ones, are used.
      - name: age_to
        description: Last age of the group, inclusive. Empty for the open group (grupo aberto).
      - name: women
        description: Women who answered, with or without children.
      - name: children_ever_born
        description: Children ever born alive to them, in all. Per woman, this is the parity (parturição).
      - name: births_last_year
        description: Those born in the 12 months before the interview. If empty, P/F corrects registered births.
      - name: children_surviving
        description: Those still alive. If empty, child mortality is not estimated.
      - name: includes_stillbirths
        description: >
          `yes` if children_ever_born counts the stillborn too, which needs children_surviving. Empty for `no`.

  - name: pf_coefficients
    description: >
      One row per kind of current rate and age group; Coale and Trussell's coefficients for the parity equivalent F.
      `reported` rates are by age at the interview, half a year late; `registered` ones by age at delivery. United
      Nations (1983), Manual X, table 7, as given in R/pf_ratio.R of github.com/EDKOMANU/DemogAnr.
    config:
      column_types: {basis: varchar, age_from: integer, a: double, b: double, c: double}
      meta:
        key: [basis, age_from]
        choices: {basis: [reported, registered]}
        limits: {b: [null, null], c: [null, null]}
    columns:
      - name: basis
        description: "The kind of current rate: `reported` or `registered`."
      - name: age_from
        description: First age of the mothers' five-year group.
      - name: a
        description: Multiplies the group's own rate.
      - name: b
        description: Multiplies the next group's rate; in the last group, that of the one before.
      - name: c
        description: Multiplies the rates cumulated over all ages.

  - name: parity_weights
    description: One row per method and age group whose parity sets the level of fertility; its weight in the mean.
    config:
      column_types: {method: varchar, age_from: integer, weight: double}
      meta:
        key: [method, age_from]
        replace_by: [method]
        choices: {method: [brass_pf, arriaga]}
        limits: {age_from: [15, 40]}
    columns:
      - name: method
        description: "`brass_pf` or `arriaga`. A data set's rows replace all those of their method."
      - name: age_from
        description: First age of the mothers' five-year group, 15 to 40.
      - name: weight
        description: The group's relative weight. A group without a row has none.
