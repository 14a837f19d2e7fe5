# docs/methods/census-evaluation.md has the method.
version: 2

seeds:
  - name: reconciliation_rules
    description: >
      One row per census and age range; the weight of each of the six estimates of men. Rows without a census_year
      serve every census that has none of its own.
    config:
      column_types:
        census_year: integer
        age_from: integer
        age_to: integer
        men_projected: double
        men_counted: double
        men_back_projected: double
        women_projected: double
        women_counted: double
        women_back_projected: double
      meta:
        key: [census_year, age_from, age_to]
        optional: [census_year]
        replace_by: [census_year]
        ages: complete
    columns:
      - name: census_year
        description: The year of the census that the rule is for. Empty for every census without rules of its own.
      - name: age_from
        description: First age of the range. A five-year group follows the row in which it starts.
      - name: age_to
        description: Last age of the group, inclusive. Empty for the open group (grupo aberto).
      - name: men_projected
        description: >
          Weight of the men projected from the census before, or from births. Weights are relative; 0 leaves an estimate
          out.
      - name: men_counted
        description: Weight of the men counted.
      - name: men_back_projected
        description: Weight of the men projected back from the next census.
      - name: women_projected
        description: Weight of the women projected from the census before, or from births, times the expected sex ratio.
      - name: women_counted
        description: Weight of the women counted, times the expected sex ratio.
      - name: women_back_projected
        description: Weight of the women projected back from the next census, times the expected sex ratio.

  - name: census_omission_rates
    description: One row per state and census; the share of its people that a coverage survey found omitted.
    config:
      column_types: {area_code: varchar, year: integer, omission_pct: double}
      meta:
        key: [area_code, year]
        limits: {omission_pct: [0.001, 99]}
        areas: [area_code]
    columns:
      - name: area_code
        description: A state's code in areas.csv. A state without a row takes the mean odds of the others.
      - name: year
        description: The year of the census.
      - name: omission_pct
        description: People omitted, in percent, 0.001 to 99.

  - name: sex_ratio_settings
    description: >
      One row; boys born per girl, which every method takes unless a projection has a `female_share`, and the age from
      which the expected sex ratio is the censuses' own.
    config:
      column_types: {settings: varchar, sex_ratio_at_birth: double, observed_from_age: integer}
      meta:
        key: [settings]
        choices: {settings: [default]}
        limits: {sex_ratio_at_birth: [0.8, 1.3]}
    columns:
      - name: settings
        description: Always `default`.
      - name: sex_ratio_at_birth
        description: Boys born per girl (razão de sexo ao nascer), 0.8 to 1.3.
      - name: observed_from_age
        description: The age from which the expected sex ratio is the mean of those counted in two censuses.
