import pytest

from coorte.ibge import with_check_digit
from coorte.text.labels import Sign, parse_age, parse_count, parse_sex


@pytest.mark.parametrize(
    ("group", "labels"),
    [
        ((0, 0), ["Menos de 1 ano", "Menor 1 ano", "<1", "under 1 year", "000"]),
        ((0, 4), [" 00-04", "0 a 4 anos", "De 0 a 4 anos", "0\u20134", "0 to 4 years", "Menos de 5 anos"]),
        ((100, None), ["100 anos ou mais", "100+", "100 and over"]),
        ((80, None), ["80 anos e mais", "80 ANOS E +", "80 ou mais"]),
        ((0, 0), ["Menos que 1 ano de idade", "0 ano", "Y_LT1", "menor de um ano"]),
        (
            (0, 4),
            ["From 0 to 4 years", "Até 4 anos", "[0,5)", "(-1, 4]", "0 a menos de 5 anos", "01. 0 a 4 anos", "0_4"],
        ),
        (
            (80, None),
            ["80-mais", "80_mais", "From 80 years or more", "[80,Inf)", "80 y más", ">= 80", "80+ (1)", "80-999"],
        ),
        ((0, None), ["Total geral", "Todas as idades", "All ages", "TOTAL*", "População total"]),
        ((10, 14), ["10 |-- 15", "Y10T14", "10 thru 14"]),
        (None, ["Total urbano", "3 meses", "1 a 2 salários", "-5"]),
        ((1, 4), ["01/abr", "4-Jan"]),
        ((5, 9), ["05/set", "9-May", "2024-09-05", "2024-05-09 00:00:00", "05/09/2023"]),
        ((10, 14), ["out/14", "Oct-14", "2014-10-01", "14-Oct", "01/10/2014"]),
        ((None, None), ["Idade ignorada", "unknown"]),
        (None, ["9-5", "200", "Homens", "2010-08-01", ""]),
    ],
)
def test_ages(group, labels):
    assert [parse_age(label) for label in labels] == [group] * len(labels)


def test_counts_and_signs():
    assert [parse_count(text) for text in ("460.434(1)", "10.351", "10 351", "10351")] == [460434, 10351, 10351, 10351]
    assert [parse_count(text) for text in ("-", "..", "...", "X", "n/d")] == [0, *Sign, None]


@pytest.mark.parametrize(
    "marked", ["{}*", "{} (*)", "(1) {}", "{}\u00b9", "{}[a]", "{} (1)(2)", "{}\u2020", "{} (1, 2)"]
)
def test_footnote_marks_come_off_numbers(marked):
    assert parse_count(marked.format("460.434")) == 460434


def test_m_depends_on_its_company():
    assert (parse_sex("M"), parse_sex("M", m_is_female=True)) == ("male", "female")


@pytest.mark.parametrize(
    "code", [1100015, 3550308, 2201919, 2201988, 2202251, 2611533, 3117836, 3152131, 4305871, 5203939, 5203962]
)
def test_check_digit(code):
    assert with_check_digit(str(code // 10)) == str(code)
