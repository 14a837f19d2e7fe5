version: 2

models:
  - name: fct_fertility_rates
    description: >
      One row per projection of fct_components, area, period and mother's age group. A small area has its parent's age
      pattern. Above the parents the rate is re-estimated from their births.
    data_tests:
      - grain:
          name: grain_fct_fertility_rates
          arguments: {columns: [projection_id, area_code, period_start, age_from]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: period_start
        data_type: integer
        description: The period starts on 1 July of this year.
      - name: period_end
        data_type: integer
        description: The period ends on 1 July of this year.
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: asfr
        data_type: double
        description: Births per woman and year (TEF).

  - name: fct_vital_rates
    description: >
      One row per projection of fct_components, area and period. Mortality is given where components were projected,
      such as for the states and the country; a small area has none of its own.
    data_tests:
      - grain:
          name: grain_fct_vital_rates
          arguments: {columns: [projection_id, area_code, period_start]}
    columns:
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: period_start
        data_type: integer
        description: The period starts on 1 July of this year.
      - name: period_end
        data_type: integer
        description: The period ends on 1 July of this year.
      - name: tfr
        data_type: double
        description: Total fertility rate (TFT), in children per woman.
      - name: mean_age_at_childbearing
        data_type: double
        description: Mean age of the fertility schedule (idade média da fecundidade).
      - name: e0_female
        data_type: double
        description: Women's life expectancy at birth.
      - name: e0_male
        data_type: double
        description: Men's life expectancy at birth.
      - name: imr_female_per_1000
        data_type: double
        description: Girls who die in their first year, per 1,000 born.
      - name: imr_male_per_1000
        data_type: double
        description: Boys who die in their first year, per 1,000 born.

  - name: fct_fixed_date_migration
    description: >
      One row per area and census of fixed_date_migrants.csv, then per interval after the last; migrants by place of
      residence five years before (data fixa), and IBGE's rule of decay.
    data_tests:
      - grain:
          name: grain_fct_fixed_date_migration
          arguments: {columns: [area_code, year]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: Year of the census, or the end of a later interval as long as the last.
      - name: is_projected
        data_type: boolean
        description: Whether the row follows from the rule of decay.
      - name: in_migrants
        data_type: double
        description: Residents who lived in another area five years before (imigrantes).
      - name: out_migrants
        data_type: double
        description: Residents of other areas who lived here five years before (emigrantes).
      - name: net_migrants_per_year
        data_type: double
        description: A fifth of their difference (saldo migratório).

  - name: fct_net_migration
    description: >
      One row per area with life tables, pair of censuses, sex and age group at the second census. A residual also holds
      any change in census coverage.
    data_tests:
      - grain:
          name: grain_fct_net_migration
          arguments: {columns: [area_code, first_year, second_year, sex, age_from]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: first_year
        data_type: integer
        description: Year of the first census.
      - name: second_year
        data_type: integer
        description: Year of the second census.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: closed_population
        data_type: double
        description: People expected at the second census without migration (população fechada).
      - name: net_migrants
        data_type: double
        description: People counted less those expected, over the whole interval (saldo migratório).
      - name: direct_migrants
        data_type: double
        description: Net migrants who moved themselves (efeito direto).
      - name: indirect_migrants
        data_type: double
        description: Children born after their mother's move (efeito indireto).
      - name: rate_per_1000
        data_type: double
        description: Net migrants per 1,000 of the closed population, over the whole interval (TLM).

  - name: fct_replication
    description: One row per published figure, beside ours.
    data_tests:
      - grain:
          name: grain_fct_replication
          arguments:
            columns:
              [publication, source_table, projection_id, quantity, state, year, "coalesce(sex, '')",
               "coalesce(age_from, 0)"]
    columns:
      - name: publication
        data_type: varchar
        description: >
          `cedeplar` or `ibge2013`.
      - name: source_table
        data_type: varchar
        description: Where the publication gives the figure.
      - name: projection_id
        data_type: varchar
        description: '{{ doc("projection_id") }}'
      - name: quantity
        data_type: varchar
        description: What the figure measures.
      - name: state
        data_type: varchar
        description: The state's abbreviation, or BR.
      - name: area_code
        data_type: varchar
        description: Its code in the data set; null if the data set lacks the area.
      - name: year
        data_type: integer
        description: The figure's year, or the first of its period.
      - name: sex
        data_type: varchar
        description: >
          `female`, `male` or `both`; null for a figure that is not by sex.
      - name: age_from
        data_type: integer
        description: First age of the group; null for a figure that is not by age.
      - name: is_input
        data_type: boolean
        description: The projection takes this figure as given, so it is not counted as a match.
      - name: published
        data_type: double
        description: The figure as printed; populations are in people.
      - name: ours
        data_type: double
        description: The warehouse's figure; null if it was not built.
      - name: difference
        data_type: double
        description: Ours less the published; null for an input.
      - name: difference_pct
        data_type: double
        description: The difference in percent of the published figure.
      - name: note
        data_type: varchar
        description: A misprint or other known cause of a difference.
