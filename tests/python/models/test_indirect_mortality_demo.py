CORRECTED = {"corrected_deaths", "reconciled_deaths", "pooled_infant_deaths"}
CHILD_SURVIVAL = {f"child_survival{family}" for family in ("", "_north", "_south", "_east")}


def test_every_method_has_results(demo):
    assert set(demo.sql("select method, causes from marts.fct_death_completeness").fetchall()) == {
        (method, causes) for method in ("brass", "hill") for causes in ("all", "natural")
    }
    assert demo.sql("select count(distinct family) from marts.fct_child_mortality_estimates").fetchall() == [(4,)]
    for mart, column, expected in [
        ("fct_corrected_deaths", "source", CORRECTED),
        ("fct_mortality_estimates", "source", {"registered_deaths", *CORRECTED, *CHILD_SURVIVAL}),
        ("fct_infant_mortality_estimates", "method", {"regression", "west"}),
    ]:
        assert set(demo.sql(f"from marts.{mart}").df()[column]) == expected


def test_hill_finds_the_deaths_that_the_generator_withheld(demo):
    northeast, southeast = demo.sql("""
        select median(completeness) filter (area_code like '2_'), median(completeness) filter (area_code like '3_')
        from marts.fct_death_completeness where method = 'hill' and causes = 'natural' and second_year = 2010
    """).fetchall()[0]
    # Around 2005 the generator registers 81% and 98.5%; migration, which the estimate ignores, blurs both.
    assert 0.75 < northeast < 0.87
    assert 0.95 < southeast < 1.02
