"""A value that is probably not what was meant draws a warning, wherever it is typed."""

import pytest

import tbsql
from flatland import SYSTEM, people
from tbsql.language.reforms.slips import in_new_value


@pytest.mark.parametrize(
    ("old", "new", "months", "said"),
    [
        ("100#m", "1200", 1, "12 times as much. Is it the amount for another period"),
        ("400#m", "4000#m", 1, "10 times as much"),
        ("60000#y", "5000#y", 1, "0.0833 times as much"),
        ("400", "420#y", 1, "To keep the period, write 420."),
        ("2200", "3000#m", 12, "16.4 times as much. To keep the period, write 3000."),
    ],
)
def test_an_amount_of_another_size(old, new, months, said):
    assert said in in_new_value("$a", old, new, months)


@pytest.mark.parametrize(
    ("old", "new", "months"),
    [("2200", "3000#m", 1), ("2200", "200#m", 12), ("100#m", "1300#y", 1), ("60000#y", "1e9#y", 1), ("1", "10", 1)],
)
def test_a_change_that_may_well_be_meant(old, new, months):
    assert not in_new_value("$a", old, new, months)


@pytest.mark.parametrize(("values", "count"), [("10:30:10", 1), ("20%,30", 1), ("0:1:0.25", 0), ("20:30:5%", 0)])
def test_a_sweep_warns_once_of_rates_without_their_sign(values, count):
    swept = tbsql.run_sweep(SYSTEM, {"$rate": values}, people([900]), indicators="net_cost")
    assert ["write 30%" in problem.message for problem in swept.problems].count(True) == count


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [("12000#y", "12000 + 1000", "counts as 13000 a month"), ("40%", "40+5", "45 counts as 4500%")],
)
def test_arithmetic_on_bare_numbers_loses_its_suffix_too(old, new, said):
    assert said in in_new_value("$a", old, new)


@pytest.mark.parametrize(
    ("old", "new"), [("40%", "1/3"), ("40%", "40% + 5%"), ("12000#y", "12000#y + 1000#y"), ("100#m", "100 + 20")]
)
def test_arithmetic_that_is_meant_gets_no_warning(old, new):
    assert not in_new_value("$a", old, new)
