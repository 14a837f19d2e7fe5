version: 2

anchors:
  - &age_from
    name: age_from
    description: First age of the group, in completed years.
  - &age_to
    name: age_to
    description: Last age of the group, inclusive. Empty for the open group (grupo aberto).

seeds:
  - name: brazil_areas
    description: One row per state, and one for Brazil; IBGE's code for each abbreviation in the published tables.
    config:
      column_types: {state: varchar, ibge_code: varchar, name: varchar}
      meta:
        key: [state]
    columns:
      - name: state
        description: The state's abbreviation (UF), or `BR` for Brazil.
      - name: ibge_code
        description: IBGE's code, as text; `0` for Brazil.
      - name: name
        description: >
          The name in Portuguese. A state of areas.csv is Brazil's if it has this code, and this name or abbreviation.

  - name: limit_life_table
    description: >
      One row per sex and age group; the death rates that projected mortality approaches. Sweden around 2010, as the
      mean of 2005-2010 and 2010-2015 in United Nations, World Population Prospects 2019 (tables mxM and mxF of the R
      package wpp2019). It stands in for the Human Mortality Database's Sweden 2010-11, which CEDEPLAR used.
    config:
      column_types: {sex: varchar, age_from: integer, age_to: integer, mx: double}
      meta:
        key: [sex, age_from, age_to]
        replace_by: [sex]
        choices: {sex: [male, female]}
        ages: complete
    columns:
      - name: sex
        description: "`male` or `female`. A data set's rows replace all those of their sex."
      - *age_from
      - *age_to
      - name: mx
        description: Deaths per person-year in the age group.

  - name: size_classes
    description: One row per size class of small areas. growth_errors is by these classes, so refit after changing them.
    config:
      column_types: {size_class: varchar, population_from: integer}
      meta:
        key: [size_class]
    columns:
      - name: size_class
        description: The class's name, such as `under 5,000`.
      - name: population_from
        description: The fewest residents in the class, which runs up to the next one's.

  - name: age_ranges
    description: >
      One row per range of whole five-year groups whose errors are learnt. A band of age_bands.csv takes the interval of
      the range most like it; the broad ones are those of fct_population_intervals.
    config:
      column_types: {age_group: varchar, age_from: integer, age_to: integer, is_broad: boolean}
      meta:
        key: [age_group]
    columns:
      - name: age_group
        description: The range's name, such as `0-14`; `all` is the total.
      - *age_from
      - *age_to
      - name: is_broad
        description: "`true` for the ranges of fct_population_intervals."

  - name: fpm_brackets
    description: >
      One row per population bracket of the Fundo de Participação dos Municípios for municipalities that are not
      capitals; Decreto-Lei 1.881 of 27 August 1981, article 1.
    config:
      column_types: {population_from: integer, coefficient: double}
      meta:
        key: [coefficient]
    columns:
      - name: population_from
        description: The fewest residents in the bracket, which runs up to the next one's.
      - name: coefficient
        description: The bracket's FPM coefficient.

  - name: state_capitals
    description: One row per capital; the FPM shares their part by another rule.
    config:
      column_types: {ibge_code: varchar, name: varchar}
      meta:
        key: [ibge_code]
    columns:
      - name: ibge_code
        description: IBGE's seven-digit code of the municipality, as text.
      - name: name
        description: The capital's name.
