version: 2

unit_tests:
  - name: logits_are_interpolated
    model: int_mortality_interpolated
    description: >
      Halfway between odds of dying of 1 / 4 and 1 / 64 lie odds of 1 / 16, so l = 16 / 17.
    given:
      - input: ref('coorte', 'int_mortality_paths')
        format: csv
        rows: |
          projection_id,area_code,sex,year,age_from,age_to,lx,ax
          p,a,male,2010,5,,0.8,60
          p,a,male,2100,5,,0.9846153846153846,70
      - input: ref('coorte', 'int_component_steps')
        format: csv
        rows: |
          projection_id,area_code,period_start,mid_year
          p,a,2050,2055
      - input: ref('coorte', 'int_country_weights')
        rows: []
      - input: ref('coorte', 'int_mortality_targets')
        rows: []
    expect:
      format: csv
      rows: |
        lx,ax
        0.941176,65
