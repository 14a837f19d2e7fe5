version: 2

models:
  - name: fct_survival_ratios
    description: >
      One row per area, pair of censuses, sex and cohort. An area whose boundaries changed has its share of its origins'
      cohorts.
    data_tests:
      - grain:
          name: grain_fct_survival_ratios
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
      - name: span_years
        data_type: integer
        description: Years that the cohort is followed for. A first census 9 or 11 years back is moved to 10.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: The cohort's first age at the first census.
      - name: age_to
        data_type: integer
        description: The cohort's last age at the first census; null for the open cohort.
      - name: first_population
        data_type: double
        description: The cohort at the first census; null for an area of unknown origin.
      - name: second_population
        data_type: double
        description: The cohort at the second census.
      - name: survival_ratio
        data_type: double
        description: >
          Intercensal survival ratio (RIS): second over first. Migration and coverage can take it above 1.
      - name: expected_survival_ratio
        data_type: double
        description: The ratio that the life table gives a closed population.
      - name: life_table_area_code
        data_type: varchar
        description: >
          The area whose life table was used: this one, or the nearest above it that has one.
      - name: life_table_source
        data_type: varchar
        description: The source of that life table.
      - name: life_table_year
        data_type: integer
        description: The year of that life table, the nearest to the middle of the interval.

  - name: fct_child_woman_ratios
    description: One row per area and census.
    data_tests:
      - grain:
          name: grain_fct_child_woman_ratios
          arguments: {columns: [area_code, year]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: child_woman_ratio
        data_type: double
        description: Children aged 0-4 per woman aged 15-49 (RCM), as in Freire.
      - name: child_woman_ratio_15_44
        data_type: double
        description: Children aged 0-4 per woman aged 15-44, as in CEDEPLAR.
      - name: fertility_index
        data_type: double
        description: child_woman_ratio over the parent's (índice diferencial de fecundidade); 1 where there is none.
      - name: fertility_index_15_44
        data_type: double
        description: The same from child_woman_ratio_15_44.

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

  - name: fct_sex_ratios
    description: One row per area, census and five-year age group.
    data_tests:
      - grain:
          name: grain_fct_sex_ratios
          config: {tags: checked_elsewhere}
          arguments: {columns: [area_code, year, age_from]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: men
        data_type: double
        description: Men on 1 July.
      - name: women
        data_type: double
        description: Women on 1 July.
      - name: sex_ratio
        data_type: double
        description: Men per 100 women (razão de sexo); null without women.
      - name: expected_sex_ratio
        data_type: double
        description: >
          Men per 100 women in a closed population under the life tables; at old ages, the mean of two censuses. Null
          without life tables.
      - name: life_table_area_code
        data_type: varchar
        description: The area whose expected ratio is shown, this one or the nearest above it with life tables.

  - name: fct_census_reconciliation
    description: >
      One row per country or state, census between two others, sex and age group (conciliação demográfica). Only the
      country has the six estimates; each is in people of the row's sex.
    data_tests:
      - grain:
          name: grain_fct_census_reconciliation
          arguments: {columns: [area_code, year, sex, age_from]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: counted_population
        data_type: double
        description: The census, moved to 1 July.
      - name: reconciled_population
        data_type: double
        description: The adjusted population on 1 July.
      - name: adjustment_factor
        data_type: double
        description: Reconciled over counted (fator de ajuste); null where nobody was counted.
      - name: previous_year
        data_type: integer
        description: The census that is projected.
      - name: next_year
        data_type: integer
        description: The census that is back-projected.
      - name: expected_sex_ratio
        data_type: double
        description: Men per 100 women; it turns an estimate of one sex into the other.
      - name: from_men_projected
        data_type: double
        description: Estimate from the previous census's men or, for children, from male births.
      - name: from_men_counted
        data_type: double
        description: Estimate from this census's men.
      - name: from_men_back_projected
        data_type: double
        description: Estimate from the next census's men.
      - name: from_women_projected
        data_type: double
        description: Estimate from the previous census's women or, for children, from female births.
      - name: from_women_counted
        data_type: double
        description: Estimate from this census's women.
      - name: from_women_back_projected
        data_type: double
        description: Estimate from the next census's women.
      - name: chosen_estimates
        data_type: varchar
        description: The estimates that were averaged; null for a state, and for a group left as counted.

  - name: fct_age_quality
    description: >
      One row per area, census and sex, with `both` as a third. An index is null where the census lacks the single ages
      that it needs.
    data_tests:
      - grain:
          name: grain_fct_age_quality
          arguments: {columns: [area_code, year, sex]}
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: sex
        data_type: varchar
        description: >
          `male`, `female` or `both`.
      - name: whipple_index
        data_type: double
        description: Preference for ages ending in 0 or 5, at 23-62; 1 is none and 5 is total.
      - name: myers_index
        data_type: double
        description: >
          Myers's blended index at 10-89, as the sum of absolute deviations from 10%; 0 is no preference and 180 is
          total.
      - name: myers_all_ages_index
        data_type: double
        description: >
          Myers's blended index at 0-98, as half the sum of absolute deviations; 0 is no preference and 90 is total.
      - name: bachi_index
        data_type: double
        description: Bachi's index at 23-77; 0 is no preference and 90 is total.
      - name: age_ratio_score
        data_type: double
        description: >
          Mean distance from 100 of each five-year group as a percentage of its neighbours' mean, under 75; null for
          `both`.
      - name: sex_ratio_score
        data_type: double
        description: Mean absolute change in the sex ratio between five-year groups under 75; only for `both`.
      - name: un_accuracy_index
        data_type: double
        description: >
          The UN age-sex accuracy index, three times the sex ratio score plus the two age ratio scores; only for `both`.
