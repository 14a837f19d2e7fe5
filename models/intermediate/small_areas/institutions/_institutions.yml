version: 2

models:
  - name: int_institutions_listed
    description: >
      One row per combination, census up to its base, and row of institutional_population.csv that stands for that
      census.
    config: {tags: working}

  - name: int_institutions
    description: One row per computed combination, area with an institution, census up to its base, sex and age group.

  - name: int_resident_k_factors
    description: One row per combination, area, sex and age whose K an institution distorts, with the K that replaces it.
    config: {tags: working}
