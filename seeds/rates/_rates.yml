version: 2

seeds:
  - name: standard_populations
    description: >
      One row per standard population and age group.

      `who` is the WHO World Standard for 2000-2025: Ahmad, Boschi-Pinto, Lopez, Murray, Lozano and Inoue (2001), Age
      standardization of rates: a new WHO standard, GPE Discussion Paper 31. Its percentages, here times 1,000, are
      rounded and sum to 100.035.

      `segi` is the world population of Segi (1960), in the form that Doll and others gave it in 1966, per 100,000.
    config:
      column_types: {standard: varchar, age_from: integer, age_to: integer, population: double}
      meta:
        key: [standard, age_from, age_to]
        replace_by: [standard]
        ages: complete
    columns:
      - name: standard
        description: The standard's name, as `coorte rates --standard` takes it.
      - name: age_from
        description: First age of the group, in completed years.
      - name: age_to
        description: Last age of the group, inclusive. Empty for the open group (grupo aberto).
      - name: population
        description: People, on any scale.
