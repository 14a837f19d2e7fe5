-- Neither an area's total nor its parent's cell may move by a whole person.
with cells as (
    select parent_code, area_code, year, sex, people, 1 as side from {{ ref('int_cells_rounded') }}
    union all
    select parent_code, area_code, year, sex, people, -1 as side from {{ ref('int_cells_to_round') }}
),

moves as (
    select area_code, year, [sum(side * list_sum(people))] as moved from cells group by all
    union all
    select parent_code, year, {{ sum_by_age('people', 'side') }} from cells group by parent_code, year, sex
)

select * from moves where greatest(list_max(moved), -list_min(moved)) >= 1
