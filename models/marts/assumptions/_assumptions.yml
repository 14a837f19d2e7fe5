version: 2

models:
  - name: dim_settings
    description: >
      One row per option and value given to the last `coorte run`. Each projection's own settings are in dim_projection.
    data_tests:
      - grain:
          name: grain_dim_settings
          arguments: {columns: [setting, value]}
    columns:
      - name: setting
        data_type: varchar
        description: >
          `only`, `horizon`, `release`, `threads` or `memory_limit`; or `kept`, for a projection that `--only` left as an
          earlier run built it, since none of its inputs had changed.
      - name: value
        data_type: varchar
        description: The value given.
