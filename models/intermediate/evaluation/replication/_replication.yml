version: 2

models:
  - name: int_replication_cedeplar
    description: One row per figure of CEDEPLAR's tables, beside ours.
    config: {tags: working}

  - name: int_replication_ibge2013
    description: One row per figure of the tables of IBGE's 2013 methodology, beside ours.
    config: {tags: working}

  - name: int_replication_past_fertility
    description: One row per figure of CEDEPLAR's Tables 4.1 and 4.2, beside ours.
    config: {tags: working}
