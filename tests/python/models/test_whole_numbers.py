"""What population_whole promises, on the demo and on Brazil, whose revisions are in whole people."""

CELLS = """
    select area_code, year, sex, least(age // 5 * 5, 90) as age_from, sum(population) as unrounded
    from population_by_age where year in {years} group by all
"""
PUBLISHED = """
    select area_code, year, sex, least(age_from // 5 * 5, 90) as age_from, sum(population) as published
    from seeds.reference_projections
    where source = (select parent_reference from dim_projection where projection_id = 'current')
    group by all
"""


def check(warehouse, years):
    def one(query):
        [row] = warehouse.sql(query).fetchall()
        return row

    whole = f"(from population_whole where year in {years})"
    cells, unmatched, furthest = one(f"""
        select count(*), count(*) filter (population is null or unrounded is null), max(abs(population - unrounded))
        from {whole} full join ({CELLS.format(years=years)}) using (area_code, year, sex, age_from)
    """)
    assert cells and not unmatched and 0.5 < furthest < 1

    parents = "select parent_code as area_code, year, sex, age_from, sum(population) as population from {} group by all"
    count, missed = one(f"""
        select count(*), count(*) filter (population is distinct from published)
        from ({parents.format("population_whole inner join dim_area using (area_code)")})
        left join ({PUBLISHED}) using (area_code, year, sex, age_from)
    """)
    assert (count, missed) == (27 * 26 * 38, 0)

    furthest, not_nearest = one("""
        select max(abs(whole - population)), avg((whole != round(population))::integer)
        from (select area_code, year, sum(population) as whole from population_whole group by all)
        inner join fct_population_totals using (area_code, year)
        where projection_id = 'current'
    """)
    assert furthest < 1 and not_nearest < 0.1

    assert one(f"""
        select count(*) filter (population is distinct from cells), count(distinct band)
        from (
            select area_code, year, band, sum(whole.population) as cells
            from {whole} as whole inner join dim_age_band as bands on whole.age_from >= bands.age_from
            where band in ('all ages', '60+')
            group by all
        )
        left join fct_age_bands using (area_code, year, band)
    """) == (0, 2)


def test_the_demo_keeps_its_towns_totals_and_its_states_cells(demo):
    check(demo, (2022, 2035, 2047))


def test_brazil_keeps_ibges_published_cells(brazil):
    check(brazil, (2022, 2047))
