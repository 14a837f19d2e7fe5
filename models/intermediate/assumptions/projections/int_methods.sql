-- What each method does. Later models ask this, through the plan, and not a method's name.
select * from (
    values
    -- method, step_years, needs_ages, follows_cohorts, has_intervals, totals_from, grouped_below
    -- By components.
    ('cohort_component', 5, true, false, false, null, null),
    ('cohort_component_annual', 1, true, false, false, null, null),
    -- Small areas by age.
    ('combination', null, true, true, true, 'members', null),
    ('damped_cohort_ratio', null, true, true, true, 'regression', null),
    ('cohort_ratio', null, true, true, false, null, null),
    ('logistic_shares', null, true, false, false, 'logits', null),
    ('constant_shares', null, true, false, false, null, null),
    ('scenario', null, true, false, false, null, null),
    -- Their totals alone.
    ('lin_exp', null, false, false, false, 'lin_exp', null),
    ('csp_vsg', null, false, false, false, 'csp_vsg', null),
    ('aibi', null, false, false, false, 'aibi', 0),
    ('aibi_grouped', null, false, false, false, 'aibi', 100000)
) as methods (method, step_years, needs_ages, follows_cohorts, has_intervals, totals_from, grouped_below)
