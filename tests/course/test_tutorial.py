"""The tutorial's exercises, each against arithmetic that is done here."""

import re
import shlex
import shutil

import pandas as pd
import pytest

import tbsql
from support import ROOT, cli

EXAMPLES = ROOT / "examples" / "tutorial"
TUTORIAL = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")


def families(*described):
    """Each is a mother's inputs and her children's ages. Those of 6 or more are in education."""
    rows = []
    for idhh, (inputs, ages) in enumerate(described, 1):
        rows.append({"idhh": idhh, "idperson": 100 * idhh, "dag": 45, "les": 3, **inputs})
        for number, age in enumerate(ages, 1):
            school = {"les": 6, "dec": 3} if age >= 6 else {}
            rows.append({"idhh": idhh, "idperson": 100 * idhh + number, "idmother": 100 * idhh, "dag": age, **school})
    return pd.DataFrame(rows).fillna(0).assign(dwt=1, idpartner=0, idfather=0)


def reformed(example, data, variable, system="teach_2024", **options):
    persons = tbsql.run(system, data, reforms=[EXAMPLES / f"{example}.yaml"], **options).persons
    return persons.groupby("idhh")[variable].sum().tolist()


@pytest.mark.parametrize("system", ["pt_2003", "at_1998", "fr_1998", "ch_2007"])
def test_1_the_poverty_rate_of_each_country(system):
    run = tbsql.run(system, households=150)
    people = run.persons
    homes = people.groupby("idhh")
    scale = 0.5 + (0.5 - 0.2 * (people.dag < 14)).groupby(people.idhh).transform("sum")
    income = (homes.ils_dispy.transform("sum") / scale).sort_values()
    weight = people.dwt[income.index]
    median = income[weight.cumsum() >= weight.sum() / 2].iloc[0]
    with open("figures.yaml", "w") as file:  # noqa: PTH123
        file.write("figures: [{indicator: poverty_rate, value: 0.2}]")
    (reported,) = tbsql.validate(system, households=150, against="figures.yaml").figures.simulated
    assert reported == pytest.approx(weight[income <= 0.6 * median].sum() / weight.sum())


def test_2_only_the_first_child_gets_more():
    data = families(({}, []), ({}, [5]), ({}, [9, 7, 5]))
    assert reformed("02_first_child", data, "bch_s") == [0, 100 + 40, 100 + 100 + 130 + 40]


def test_3_the_supplement_needs_two_children_and_low_wages():
    data = families(({"yem": 199.99}, [9, 7]), ({"yem": 200}, [9, 7]), ({"yem": 0}, [9]))
    assert reformed("03_supplement", data, "bch_s") == [220 + 150, 220, 120]


def test_4_the_supplement_is_tapered():
    data = families(({"yem": 800}, [9, 7]), ({"yem": 1500}, [9, 7]), ({"yem": 2200}, [9, 7]), ({"yem": 800}, [18, 7]))
    full = 30 * 365 / 7 / 12
    expected = [220 + full, 220 + full - 0.1 * (1500 - 10000 / 12), 220, 220]
    assert reformed("04_tapered_supplement", data, "bch_s") == pytest.approx(expected)


def test_5a_the_zero_band_helps_those_with_less_than_2000_taxable():
    data = families(({"yem": 400}, []), ({"bun": 2000}, []), ({"yem": 4000}, []))
    expected = [0, 0.15 * 2000, 0.2 * (4000 * 0.92 - 500)]
    assert reformed("05a_zero_band", data, "tin_s") == pytest.approx(expected)


def test_7_children_of_14_bring_no_benefit():
    data = families(({"yem": 100}, [13]), ({"yem": 100}, [14]), ({"yem": 100}, [20, 15, 8]))
    one_child = 9 / 12 * 27 + 3 / 12 * 30  # at the lowest income level of both of 2003's regimes
    assert reformed("07_younger_children", data, "bch_s", "pt_2003") == pytest.approx([one_child, 0, one_child])


@pytest.mark.parametrize(("example", "twice"), [("14_wage_growth", False), ("14_wage_growth_trap", True)])
def test_14_a_wage_just_under_the_limit(example, twice):
    data = families(*[({"yem": wage}, []) for wage in (2000, 2400, 3000)])
    low, high = 1.03**3, 1.04 * 1.05 * 1.06
    expected = [2000 * low, 2400 * low * (high if twice else 1), 3000 * high]
    assert reformed(example, data, "yem", "teach_2025", income_year=2022) == pytest.approx(expected)


def test_vat_lowers_income_and_leaves_assistance_alone():
    data = families(({"xfood": 210, "xgoods": 360}, []), ({"yem": 3000, "xfood": 420, "xgoods": 1200}, []))
    expected = [600 - (10 + 60), 3000 * 0.92 * 0.85 - (20 + 200)]
    assert reformed("vat", data, "ils_dispy") == pytest.approx(expected)


def test_the_freeze_and_the_child_benefit_in_their_second_year():
    data = families(({"yiy": 5000}, [5]))
    options = {"data": data, "years": "2028", "income_year": 2028}
    rows = tbsql.compare("teach", EXAMPLES / "freeze.yaml", **options).scorecard.rows
    indexed = 38_000  # 36,000 times 1.03 times 1.025 is 38,007
    assert [row.net_cost for row in rows[:2]] == pytest.approx([-0.1 * (indexed - 36_000), 12 * (100 * 1.02 - 90)])


def test_the_page_quotes_the_examples_as_they_are():
    quoted = re.findall(r"```yaml\n# (examples/\S+)\n(.*?)```", TUTORIAL, re.DOTALL)
    assert len(quoted) >= 7
    for path, text in quoted:
        assert text in (ROOT / path).read_text(encoding="utf-8"), path


def test_every_command_on_the_page_works(monkeypatch):
    monkeypatch.setattr("tbsql.api.prepare.SYNTHETIC_HOUSEHOLDS", 120)
    shutil.copytree(ROOT / "examples", "examples")
    commands = re.findall(r"^tbsql (.+)$", TUTORIAL, re.MULTILINE)
    assert len(commands) >= 10
    for command in commands:
        cli(*shlex.split(command, comments=True))
