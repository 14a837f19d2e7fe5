"""Estimates of fertility against the demo's true history, and against IBGE's figures."""

import pytest
from lazy_warehouse import LazyWarehouse

from coorte.demo import write_demo
from coorte.demo.history import true_history
from coorte.demo.states import read_states


@pytest.fixture(scope="module")
def errors(tmp_path_factory):
    """Percentage by which each state's estimate exceeds its true TFR."""
    folder = tmp_path_factory.mktemp("fertility")
    write_demo(folder / "data", 60, yearly_estimates=False)
    states = read_states()
    history, codes = true_history(states), list(states.codes)
    found = LazyWarehouse(folder / "data", folder / "seeds").sql("from fct_fertility_estimates").df()
    found = found[found.area_code.isin(codes)].set_index(["method", "year", "area_code"]).sort_index()
    truth = [history.asfr[history.index(year), codes.index(code)].sum() for _, year, code in found.index]
    return 100 * (found.tfr / truth - 1)


@pytest.mark.parametrize(
    ("method", "year", "lowest", "highest"),
    [
        # The register misses up to a fifth of births, and the census 1% of women.
        ("registered", 2000, -21, 3),
        # A tenth of recent births are not reported.
        ("reported", 2000, -12, -7),
        # Young women's fertility was nearly steady before 2000, as these methods assume.
        ("brass_pf", 2000, -3, 7),
        ("brass_pf_registered", 2000, -3, 7),
        ("arriaga_one_date", 2000, -3, 7),
        # A state also takes its region's age pattern, and mean ages differ by over a year within a region.
        ("brass_pf_regional", 2000, -5, 14),
        ("higher_of_both", 2000, -5, 14),
        # It then fell by 3-5% a year, and the children of women aged 20-24 are about four years old.
        ("brass_pf", 2010, 10, 28),
        # The decade's mean change in parity is too fast for 2000 and too slow for 2010.
        ("arriaga", 2000, -10, 0),
        ("arriaga", 2010, 0, 12),
        # The census misses 4% more children under five than women, and few of those aged 5-9; migrants add noise.
        ("reverse_survival", 2008, -5, 0),
        ("reverse_survival_5_9", 2003, -5, 5),
        # Relé's stable populations know nothing of the bulge of young women that a fall in fertility leaves.
        ("rele", 2008, -8, 8),
        ("rele_5_9", 2003, -8, 12),
        # Its equations were fitted to later childbearing than the demo's.
        ("frias_oliveira", 2003, 0, 20),
    ],
)
def test_every_state_is_within_the_methods_known_bias(errors, method, year, lowest, highest):
    assert len(errors[method, year]) == 27
    assert errors[method, year].between(lowest, highest).all()


def test_a_second_date_removes_half_of_the_bias_of_a_decline(errors):
    assert (errors["arriaga", 2010] < errors["arriaga_one_date", 2010] / 2).all()
