version: 2

unit_tests:
  - name: life_table_from_mx
    model: int_life_tables
    description: >
      q = 5 * 0.04 / (1 + 2.5 * 0.04) = 2 / 11; L = 5 * 9 / 11 + 2.5 * 2 / 11; the open group lives 1 / 0.1 years.
    given:
      - input: ref('coorte', 'life_tables')
        format: csv
        rows: |
          source,area_code,year,sex,age_from,age_to,mx,ax
          s,a,2010,male,0,4,0.04,2.5
          s,a,2010,male,5,,0.1,
    expect:
      format: csv
      rows: |
        age_from,qx,lx,dx,person_years,person_years_above,ex
        0,0.181818,1,0.181818,4.545455,12.727273,12.727273
        5,1,0.818182,0.818182,8.181818,8.181818,10

  - name: life_table_from_qx
    model: int_life_tables
    description: >
      L = 5 * 0.9 + 1 * 0.1 = 4.6, so m = 0.1 / 4.6.
    given:
      - input: ref('coorte', 'life_tables')
        format: csv
        rows: |
          source,area_code,year,sex,age_from,age_to,qx,ax
          s,a,2010,male,0,4,0.1,1
          s,a,2010,male,5,,1,20
    expect:
      format: csv
      rows: |
        age_from,mx,person_years,ex
        0,0.021739,4.6,22.6
        5,0.05,18,20

  - name: survival_ratio_is_second_over_first
    model: int_survival_ratios
    description: 190 of 200 are found again. An empty cohort has no ratio.
    given:
      - input: ref('coorte', 'int_cohorts')
        format: csv
        rows: |
          age_from,first_population,second_population
          0,200,190
          5,100,40
          10,0,3
    expect:
      format: csv
      rows: |
        age_from,survival_ratio
        0,0.95
        5,0.4
        10,
