version: 2

models:
  - name: int_group_members
    description: One row per grouping and area of the lowest level that lies in one of its groups.

  - name: int_group_widths
    description: One row per run of `current`, grouping, group and range of ages, with the half-widths of its intervals.
