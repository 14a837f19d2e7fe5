version: 2

models:
  - name: int_male_excess
    description: >
      One row per census and age group from 15 to 64 of each area that has had a marked excess of young men, with the
      men that its women do not account for.

  - name: int_child_woman_ratios
    description: One row per area and census.

  - name: int_youth_peaks
    description: One row per area and census, with how far ages 20-24 stand out against its parent's pattern, in logs.

  - name: int_sex_ratios
    description: One row per area, census and age group, with its men, women and sex ratio.
