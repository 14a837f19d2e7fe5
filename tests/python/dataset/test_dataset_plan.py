"""What a data set asks for is checked against its projections before the build: each row counts, or gets a message."""

import csv
from functools import cache

import planned_state
import pytest
import tiny
from lazy_warehouse import LazyWarehouse

from coorte.build.limits import Limits
from coorte.build.outcome import check_outcome
from coorte.build.plan import plan_build
from coorte.dataset import prepare, prepare_seeds
from coorte.dataset.prepare import prepared_rows
from coorte.dataset.problems import Note
from coorte.errors import CoorteError, DatasetError
from coorte.project import project_dir

load_seeds = cache(prepare.load_seeds)


@pytest.fixture(autouse=True)
def seeds_parsed_once(monkeypatch):
    monkeypatch.setattr(prepare, "load_seeds", load_seeds)


def written(folder, base, **texts):
    """`base` as rows, and further files as text, whose lines may end in ` # ` and the message that they must get."""
    data, expected = tiny.write(folder / "data", **base), []
    for name, text in texts.items():
        lines = [line.strip().partition(" # ") for line in text.strip().splitlines()]
        (data / f"{name}.csv").write_text("\n".join(row.strip() for row, _, _ in lines), encoding="utf-8")
        expected += [(f"{name}.csv, row {number}: ", cause) for number, (_, _, cause) in enumerate(lines, 1) if cause]
    return data, expected


def assert_exactly(messages, expected):
    missed = [pair for pair in expected if not any(pair[0] in message and pair[1] in message for message in messages)]
    others = [message for message in messages if not any(place in message for place, _ in expected)]
    assert (missed, others) == ([], []), "\n".join(messages)


def test_every_row_without_effect_is_warned_of_and_no_other(tmp_path):
    data, expected = written(
        tmp_path,
        planned_state.files(),
        projections="""
            projection_id,based_on,method,parent_projection,fertility,migration,horizon_year,horizon_years,mortality
            mine,states_baseline,,,own,,,,
            towns,current,scenario,mine,,,,,
            moved,latest_census,,,,own,,,own
            shares,constant_shares,,,,,,,
            wrong,current,,,own,,,, # fertility has no effect: the method combination
            twice,current,,,,,2030,15, # horizon_years has no effect
            typo,states_baseline,,,onw,,,, # fertility 'onw' is not in fertility_assumptions.csv
            orphan,current,,aibi,,,,, # will be skipped: its parent_projection, aibi, is not by components
            long,aibi,,,,,,40, # cannot reach 2060, since office2020 ends in 2045
        """,
        adjustments="""
            projection_id,area_code,component,from_year,to_year,factor
            mine,s,Fecundidade,2025,,0.8
            mine,c,mortality,2044,2045,1.1
            mien,s,fertility,2025,,0.8 # 'mien' names no projection (did you mean mine?)
            current,s,fertility,2025,,0.8 # current projects small areas
            towns,s,fertility,2025,,0.8 # adjust its parent_projection, mine
            mine,a,fertility,2025,,0.8 # area 'a' is of level municipality
            mine,s,fertility,2205,,0.8 # runs from 2020 to 2045
            mine,s,fertility,2030,2030,0.8 # to_year 2030 is not after from_year 2030
            mine,s,fertility,2010,2020,0.8 # has its middle from 2010 to 2020
            states_no_migration,s,migration,2025,,2 # no migration to multiply
            cedeplar,s,fertility,2025,,0.8 # cedeplar will be skipped
        """,
        planned_changes="""
            projection_id,area_code,year,people,institution
            current,a,2045,10,Sim
            constant_shares,a,2030,10,não
            duchesne_eb_mothers,a,2030,10, # runs only in the backtest
        """,
        institutional_population="""
            area_code,year,sex,age_from,age_to,population
            a,2020,male,25,29,100
            a,2020,male,20,24,9840 # only 4,91
            a,2030,male,20,24,100 # 2030 is over 5 years after the census of 2020
            b,2010,male,20,24,100
            b,2020,male,20,24,100
            b,2023,male,20,24,100 # none takes 2023
        """,
        symptomatic_indicators="""
            area_code,year,indicator,value
            a,2018,Eleitorado,9
            a,2022,ELEITORADO,9
            a,2019,Nascidos vivos,9
            a,2020,births,9
            a,2024,births,9 # 'births' of 2024 comes after a gap since 2020
            s,2020,deaths,9 # followed only at level municipality
            a,2020,Matrículas,9 # the indicator 'Matrículas' has no parameters
        """,
        fertility_assumptions="""
            fertility,method,rates_reference,levels,lowest_tfr
            own,levels,newest,low,
            spare,reference,newest,,1.5 # lowest_tfr has no effect
            idle,reference,newest,, # no projection by components has 'idle'
        """,
        fertility_levels="""
            levels,area_code,year,tfr
            low,s,2030,1.4
            low,a,2030,1.4 # reads only the rows of level state
            lwo,s,2030,1.4 # reads the set 'lwo'
        """,
        fertility_holds="fertility,age_from,held_from_year\nown,20,2030 # with the method machado",
        mortality_assumptions="mortality,method,first_year,levels,limit_e0_male\nown,logit,2020,e,80 # limit_year",
        mortality_levels="levels,area_code,year,sex,e0\ne,s,2020,male,70\ne,s,2040,male,75 # its tables' dates: 2020",
        migration_assumptions="migration,method,factors,international\nown,residual,f,abraod # has no set 'abraod'",
        migration_factors="factors,area_code,period_start,factor\nf,s,2030,0.5\nf,s,2045,0 # moved ends in 2045",
        projection_notes="projection_id,purpose\nmine,scenario\nnone,scenario # names no projection",
        reference_indicators="""
            source,area_code,year,indicator,sex,value
            office2020,s,2030,E0,male,75
            office2020,s,2030,imr_per_100,male,9 # did you mean imr_per_1000
            ofice2020,s,2030,e0,male,75 # did you mean office2020
        """,
        census_omission_rates="area_code,year,omission_pct\ns,2010,2\ns,2011,2 # of 2011\na,2010,2 # level state",
        area_changes="area_code,parent_area_code,first_year\na,s,2005 # of one level",
        death_completeness="area_code,year,sex,age_from,age_to,completeness\ns,2010,male,0,,0.9 # deaths.csv",
        parity_weights="method,age_from,weight\narriaga,20,1\narriaga,22,1 # five-year group",
        cedeplar_tfr="state,period_start,tfr\nCE,2010,2\nCeará,2010,2 # no abbreviation",
        dataset="property,value\nname,Mine\ncensus.decimal_mark,point\ndecimal_marc,comma # did you mean decimal_mark",
    )
    assert_exactly(prepare_seeds(data, tmp_path), expected)
    assert prepared_rows(tmp_path, "planned_changes")["institution"].to_pylist() == ["no", "yes", None]
    assert prepared_rows(tmp_path, "symptomatic_indicators")["indicator"].to_pylist().count("electorate") == 2


def states(**towns):
    """Each state has 68,000 people in its reference, and towns with so many in each cell in 2010 and 2020."""
    files = {"areas": tiny.areas()[:1], "census": [], "reference_projections": []}
    for state, sizes in towns.items():
        files["areas"].append({"area_code": state, "name": state, "level": "state", "parent_code": "c"})
        files["reference_projections"] += tiny.reference([2020, 2022, 2030, 2050], 2000, "office2022", state)
        for number, by_census in enumerate(sizes):
            code = f"{state}{number}"
            files["areas"].append({"area_code": code, "name": code, "level": "municipality", "parent_code": state})
            for year, people in zip((2010, 2020), by_census, strict=True):
                files["census"] += tiny.census(code, year, people) if people else []
    return files


def test_all_that_would_give_wrong_figures_is_refused_at_once(tmp_path):
    gone = [(1800, 1820), (100, None)]
    files = states(
        few=[(200, 200)],
        counted=[(1850, 1850)],
        gone=gone,
        estimated=gone,
        ageless=gone,
        short=[(2000, 2000)],
        twice=[(1600, 1600)],
    )
    files["reference_projections"] += tiny.reference([2010], 2000, "office2022", "twice")
    files["reference_projections"] = [
        row for row in files["reference_projections"] if (row["area_code"], row["year"]) != ("short", 2050)
    ]
    data, expected = written(
        tmp_path,
        files,
        census_totals="area_code,reference_date,population\ncounted,2020-07-01,66000\nageless1,2020-07-01,3400",
        reference_estimates="""
            source,area_code,year,population
            office,estimated1,2021,3400
            office,few0,2232,3400 # of 2232 is in the future
        """,
        symptomatic_indicators="area_code,year,indicator,value\nfew0,2232,births,5 # 2232 is in the future",
        projections="projection_id,based_on,horizon_year\nfar,current,2080 # far cannot reach 2080",
        planned_changes="""
            projection_id,area_code,year,people
            current,few0,2205,5 # year 2205 is outside
            current,gone1,2025,5 # no results for area gone1
            current,few0,2O25,5 # is not a number
            current,nowhere,2025,5 # unknown area
        """,
        adjustments="projection_id,area_code,component,from_year,factor\nnone,few,fertility,2025,2 # no projection",
    )
    with pytest.raises(DatasetError) as caught:
        prepare_seeds(data, tmp_path)
    expected += [
        ("reference_projections.csv, row 2: ", "6,800 people to the 1 area under few (few), but office2022 has 68,000"),
        ("areas.csv, row 5: ", "62,900 people to the 1 area under counted (counted), and 66,000 to counted itself"),
        ("areas.csv, row 9: ", "gone1 (gone1) had 3,400 people in 2010 and has no census of 2020"),
        ("areas.csv, row 12: ", "has no census of 2020, yet an estimate for 2021"),
        ("areas.csv, row 15: ", "has a total for 2020 but no rows in census.csv"),
        ("reference_projections.csv, row 783: ", "ends in 2030 for area 'short', but in 2050 for others"),
        ("reference_projections.csv, row 784: ", "54,400 people to the 1 area under twice"),
        ("To project a part of a state", "area_groups.csv"),
    ]
    assert_exactly(str(caught.value).splitlines()[1:], expected)


def towns_of_3400():
    """Three in the state `s` and one in `t`, which has rows of its own as well."""
    files = states(s=[(100, 100)] * 3, t=[(100, 100)])
    return {"areas": files["areas"], "census": files["census"] + tiny.census("t", 2020, 100)}


def test_households_heads_and_urban_people_without_effect_are_warned_of(tmp_path):
    data, expected = written(
        tmp_path,
        towns_of_3400(),
        households="""
            area_code,year,households
            s0,2020,1000
            s1,2020,0
            s,2020,1000
            c,2020,1001 # has 1,001 in 2020, but the rows under it, which are used, sum to 1,000
            s0,2015,900 # has no effect: the area has no census count of 2015
            t,2010,900 # only the rows of level municipality are read
        """,
        household_heads="""
            area_code,year,sex,age_from,age_to,heads
            c,2020,both,15,74,4000
            c,2020,both,75,,900
            s0,2010,male,10,,500
            s0,2010,female,10,,500
            s,2015,both,15,,900 # census.csv has no ages of 2015
        """,
        urban_population="area_code,year,urban\ns0,2010,46.5 # percentages\ns1,2010,0\ns2,2010,0\nt0,2010,0",
    )
    expected += [
        ("households.csv: no row of 2020 for s2 (s2); ", "they take their parent's level"),
        ("households.csv: no row of 2020 for t0 (t0); ", "that census is not used in their parent"),
    ]
    assert_exactly(prepare_seeds(data, tmp_path), expected)


@pytest.mark.parametrize(
    "texts",
    [
        {
            "households": "area_code,year,households\ns0,2020,9\ns0,2020,8 # listed twice",
            "household_heads": """
                area_code,year,sex,age_from,age_to,heads
                s,2020,both,15,,9 # has rows of both and male in 2020
                s,2020,male,15,,9
                t,2020,female,15,,9 # both sexes are needed
                c,2020,both,15,29,9 # overlaps the group from 25
                c,2020,both,25,,9
                c,2010,both,18,24,9 # multiples of five
                c,2010,both,25,79,9 # 25-79; it must be open
            """,
        },
        {
            "households": "area_code,year,households\ns0,2020,3400\ns1,2020,3401 # more than the 3,400 people",
            "urban_population": "area_code,year,urban\ns0,2010,3400\ns1,2010,3401 # urban 3,401 is more than",
            "household_heads": """
                area_code,year,sex,age_from,age_to,heads
                c,2020,male,20,29,1100 # far more than the 800 people
                c,2020,male,30,,9
                c,2020,female,20,84,5300
                c,2020,female,85,,400
            """,
        },
    ],
    ids=["in themselves", "against the census"],
)
def test_impossible_households_heads_and_urban_people_are_refused(tmp_path, texts):
    data, expected = written(tmp_path, towns_of_3400(), **texts)
    with pytest.raises(DatasetError) as caught:
        prepare_seeds(data, tmp_path)
    assert_exactly([line for line in str(caught.value).splitlines()[1:] if "Warning" not in line], expected)


def test_wholes_that_are_only_in_doubt_are_warned_of(tmp_path):
    files = states(
        absorbed=[(1800, 1900), (100, None)],
        undercounted=[(1600, 1600)],
        hidden=[(1850, 1850)],
        new=[(1900, 1900), (None, 50)],
        once=[(1600, 1600)],
    )
    for row in files["census"]:
        if (row["area_code"], row["sex"]) == ("new1", "female"):
            row["population"] = 0
    files["reference_projections"] += tiny.reference([2020, 2050], 100_000, "office2022", "c")
    shipped = (project_dir() / "seeds" / "assumptions" / "projections.csv").read_text(encoding="utf-8")
    data, _ = written(
        tmp_path,
        # Nor does a copy of the shipped rows get any word.
        files | {"projections": list(csv.DictReader(shipped.splitlines()))},
        area_changes="area_code,parent_area_code,first_year\nabsorbed0,absorbed1,2015",
        census_totals="area_code,reference_date,population\nundercounted,2020-07-01,54400",
        reference_estimates="source,area_code,year,population\noffice,hidden0,2022,64000",
    )
    expected = [
        ("reference_projections.csv, row 138: ", "the areas are scaled to that"),
        ("reference_projections.csv, row 546: ", "the areas are scaled to that"),
        ("areas.csv, row 8: ", "the estimates of 2022 give 64,000 people to the areas under hidden"),
        ("areas.csv, row 12: ", "has no census of 2010 and no origin"),
        ("census.csv, row ", "area 'new1' has no females at all in 2020"),
    ]
    assert_exactly(prepare_seeds(data, tmp_path), expected)
    # Five states are not their country, but only a projection that is there for comparison takes them for it.
    assert prepared_rows(tmp_path, "settings").to_pylist() == [{"setting": "not_whole", "value": "aibi_states"}]


def test_a_projection_carries_its_parents_and_the_models_agree_on_all_years(tmp_path):
    files = planned_state.files()
    files["reference_projections"] += tiny.reference([2070], 20_000, open_age=90)
    files["reference_projections"] += tiny.reference([2020, 2070], 9e6, area="c", open_age=90)
    data, _ = written(
        tmp_path,
        files,
        projections="""
            projection_id,based_on,method,parent_components,horizon_year,fertility
            current,,combination,states_baseline,2048,
            plain,states_baseline,,,,
            unknown,states_baseline,,,,cedeplar
        """,
    )
    plans = []
    notes = prepare_seeds(data, tmp_path, on_plan=plans.append)
    assert "states_baseline runs to 2048, not 2045, because current needs it" in notes
    assert all(isinstance(note, Note) for note in notes)
    warehouse = LazyWarehouse(data, tmp_path / "seeds")
    built = warehouse.rows("select projection_id, base_year, horizon_year from dim_projection where status = 'built'")
    assert built == [(name, plans[0][name].base_year, plans[0][name].horizon_year) for name, _, _ in built]
    horizons = {name: horizon for name, _, horizon in built}
    assert [horizons[name] for name in ("current", "current_no_migration", "plain")] == [2048, 2048, 2045]
    assert warehouse.value("select rates_source from int_current") == "states_baseline"
    assert "not the whole" in warehouse.value(
        "select reason from dim_projection where level = 'state' and not has_ages"
    )

    # Only the models find that an assumption lacks its inputs.
    warehouse.publish("seeds", ["adjustments", "planned_changes", "population_targets"])
    warehouse.publish("intermediate", ["int_component_projections", "int_small_area_projections"])
    (warning,) = check_outcome(warehouse.connection, ["current"], {"unknown": True, "plain": True, "ibge2002": False})
    assert warning.startswith("unknown was skipped")
    with pytest.raises(CoorteError, match="--only: unknown cannot be built: fertility assumption cedeplar"):
        check_outcome(warehouse.connection, ["unknown"], {"unknown": True})


def test_only_refuses_what_cannot_be_built_unless_its_backtest_is_meant(tmp_path):
    census = [row for year in (2000, 2010, 2020) for row in tiny.census("a", year, 9)]
    data = tiny.write(
        tmp_path / "data", areas=tiny.areas("a"), census=census, reference_projections=tiny.reference([2010, 2020], 9)
    )
    plan = plan_build(data, tmp_path / "none", tmp_path, tmp_path / "seeds", Limits(), ["current", "current_official"])
    assert plan.obstacles == {"current_official": "office2020 ends in 2020"}
    assert plan.warnings == ["current will be skipped: office2020 ends in 2020; only its backtest is built"]
