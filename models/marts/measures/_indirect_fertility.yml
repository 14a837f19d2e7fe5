version: 2

models:
  - name: fct_fertility_estimates
    description: >
      One row per method, area and year; the level and timing of fertility, estimated from the data set's own counts.
    data_tests:
      - grain:
          name: grain_fct_fertility_estimates
          arguments: {columns: [method, area_code, year]}
    columns:
      - name: method
        data_type: varchar
        description: >
          `registered`, `reported`, `brass_pf`, `brass_pf_registered`, `brass_pf_regional`, `higher_of_both`, `arriaga`,
          `arriaga_one_date`, `frias_oliveira`, `reverse_survival`, `reverse_survival_5_9`, `rele` or `rele_5_9`.
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: >
          The year of the births or of the survey; seven years before it for `frias_oliveira`; for reverse survival and
          Relé, the middle of a five-year period.
      - name: tfr
        data_type: double
        description: Total fertility rate (TFT), in children per woman.
      - name: mean_age_at_childbearing
        data_type: double
        description: Mean of the age groups' midpoints, weighted by their rates. Null for Relé, which gives no ages.
      - name: under_35_pct
        data_type: double
        description: Percentage of the TFR that falls before age 35.
      - name: adjustment_factor
        data_type: double
        description: >
          The TFR over that of the registered or reported rates that the method corrects; null if it corrects none.
      - name: misfit_pct
        data_type: double
        description: >
          The diagnostic of fit. Among figures that agree if the method's assumptions hold, the percentage by which the
          highest exceeds the lowest. Null for `registered` and `reported`, which assume nothing.
      - name: reference_source
        data_type: varchar
        description: The newest source in fertility_rates.csv that has this area and year; null if none has.
      - name: reference_tfr
        data_type: double
        description: Its total fertility rate, for comparison.

  - name: fct_fertility_estimates_by_age
    description: >
      One row per method, area, year and mother's age group from 15 to 49; the rates behind fct_fertility_estimates.
    data_tests:
      - grain:
          name: grain_fct_fertility_estimates_by_age
          arguments: {columns: [method, area_code, year, age_from]}
    columns:
      - name: method
        data_type: varchar
        description: As in fct_fertility_estimates.
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: As in fct_fertility_estimates.
      - name: age_from
        data_type: integer
        description: '{{ doc("age_from") }}'
      - name: age_to
        data_type: integer
        description: '{{ doc("age_to") }}'
      - name: asfr
        data_type: double
        description: >
          Births per woman and year (TEF), by age at delivery. The first and last groups include younger and older
          mothers.
      - name: parity
        data_type: double
        description: >
          P, the mean number of children ever born. Only for `brass_pf` and `brass_pf_registered`, like the next two.
      - name: parity_equivalent
        data_type: double
        description: F, the parity that the uncorrected current rates would give.
      - name: pf_ratio
        data_type: double
        description: P over F. Ratios that rise with age point to falling fertility.
