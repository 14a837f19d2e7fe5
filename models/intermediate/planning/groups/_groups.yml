version: 2

models:
  - name: int_group_members
    description: One row per grouping and area of the lowest level that lies in one of its groups.
