# The header of seeds/input/_input.yml explains the `meta` keys.
version: 2

seeds:
  - name: estimates_by_age
    description: >
      One row per source, area, year, sex and age group of somebody else's estimate, on 1 July. It is there to be
      compared with: no projection starts from it or is scaled to it.
    config:
      column_types:
        source: varchar
        area_code: varchar
        year: integer
        sex: varchar
        age_from: integer
        age_to: integer
        population: double
      meta:
        key: [source, area_code, year, sex, age_from, age_to]
        choices: {sex: [male, female]}
        areas: [area_code]
        ages: complete
    columns:
      - name: source
        description: The publisher, such as `ms_datasus`.
      - name: area_code
        description: The area's code in areas.csv, as text.
      - name: year
        description: The calendar year.
      - name: sex
        description: "`male` or `female`."
      - name: age_from
        description: First age of the group, in completed years.
      - name: age_to
        description: Last age of the group, inclusive. Empty for the open group (grupo aberto).
      - name: population
        description: Residents on 1 July.
