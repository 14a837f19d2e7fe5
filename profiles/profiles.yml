coorte:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('COORTE_WAREHOUSE', 'warehouse.duckdb') }}"
      # Models built at once. COORTE_THREADS, below, is how many threads DuckDB shares among them.
      threads: 4
      keep_open: true
      module_paths: [python]
      plugins:
        - module: coorte.dataset.dbt_plugin
      # For the models tagged `working`. Nothing else reads this file, so it takes the newest format and no log.
      attach: >-
        {%- set quickest = {'storage_version': 'latest', 'recovery_mode': 'no_wal_writes'} -%}
        {%- set working = {'path': 'working.duckdb', 'alias': 'working', 'options': quickest} -%}
        {{ ([working] if env_var('COORTE_IS_DRAFT', '') else []) | as_native }}
      # BI tools bundle DuckDB 1, which cannot open a file in the format of DuckDB 2.
      # DuckDB tries every compression on every write. Codes gain nothing from zstd or FSST, nor unrounded figures
      # from ALP.
      # DuckDB answers an as-of join by a nested loop when it expects few rows, and may expect far too few.
      # `coorte run` throws a failed draft away, so it has no use for safe writes until it publishes one.
      # A limit that is not set is left out, so that DuckDB sizes it to the machine.
      config_options: >-
        {%- set options = {'autoinstall_known_extensions': false, 'storage_compatibility_version': 'v1.0.0'} -%}
        {%- do options.update({'disabled_compression_methods': 'zstd,fsst,alp'}) -%}
        {%- do options.update({'asof_loop_join_threshold': 0}) -%}
        {%- if env_var('COORTE_IS_DRAFT', '') -%}
        {%- do options.update({'fsync_mode': 'none', 'checkpoint_threshold': '256MB'}) -%}
        {%- endif -%}
        {%- for option, variable in [('threads', 'COORTE_THREADS'), ('memory_limit', 'COORTE_MEMORY_LIMIT')] -%}
        {%- if env_var(variable, '') -%}{%- do options.update({option: env_var(variable)}) -%}{%- endif -%}
        {%- endfor -%}
        {{ options | as_native }}
