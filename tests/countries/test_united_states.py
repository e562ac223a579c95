"""The United States beside Tax-Calculator 6.8.0.

us/units.csv holds made-up tax units with every input. us/answers.csv is what Tax-Calculator gives them, with exact
calculations, every credit claimed, and self-employment tax and the Additional Medicare Tax counted as payroll tax.
"""

from importlib import metadata, util
from pathlib import Path

import pandas as pd
import pytest

import tbsql
from support import ROOT, cli

UNITS = Path(__file__).with_name("us") / "units.csv"
OURS = {"agi": "tinagi_s", "income_tax": "tin_s", "payroll_tax": "ils_sicee + ils_sicse + ils_sicer", "eitc": "tinei_s"}

needs_the_survey = pytest.mark.skipif(not util.find_spec("taxcalc"), reason="needs the extra `us`")


def yearly(persons):
    return pd.DataFrame({name: 12 * persons.eval(formula) for name, formula in OURS.items()})


def run(year, **options):
    return tbsql.run("us", UNITS, map="taxcalc", year=year, income_year=year, **options)


@pytest.mark.parametrize("year", [2022, 2025, 2026, 2029, 2036])
def test_made_up_units(year):
    answers = pd.read_csv(UNITS.with_name("answers.csv"), index_col="idhh").query("year == @year").drop(columns="year")
    persons = run(year).persons
    # Tax-Calculator rounds each indexed amount to the cent, every year.
    pd.testing.assert_frame_equal(yearly(persons).groupby(persons.idhh).sum(), answers, rtol=0, atol=0.1)


@needs_the_survey
def test_national_totals():
    """In billions of dollars. 2036 rests on every year's growth."""
    persons = tbsql.run("us", year=2036).persons
    assert (len(persons), persons.idhh.nunique()) == (542_168, 280_005)
    totals = yearly(persons).mul(persons.dwt, axis=0).sum() / 1e9
    assert list(totals) == pytest.approx([24_941.9, 3_125.8, 2_606.1, 86.2], abs=0.05)


def test_without_the_package_it_says_what_to_install(monkeypatch):
    def missing(name):
        raise metadata.PackageNotFoundError(name)

    monkeypatch.setattr("tbsql.loader.microdata.packaged.metadata.distribution", missing)
    assert "pip install 'taxcalc==6.8.0'" in " ".join(cli("run", "us", expect=1).output.split())


@pytest.mark.parametrize("reform", sorted((ROOT / "examples" / "us").glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example_moves_taxes_the_way_it_says(reform):
    answers = pd.read_csv(UNITS.with_name("answers.csv")).query("year == 2036")
    reformed = run(2036, reforms=[reform])
    change = yearly(reformed.persons).sum() - answers[list(OURS)].sum()
    assert change.income_tax * (1 if "top_rate" in reform.stem else -1) > 1000
    assert [problem.message for problem in reformed.problems if problem.severity == "warning"] == []


def test_a_spouse_on_a_separate_return_is_refused():
    with pytest.raises(tbsql.TbsqlError, match="Only a joint return has a spouse"):
        tbsql.households("us", types=["couple"], everyone={"filing_status": "separate"})


def test_fiscal_drag_comes_from_the_thresholds_that_are_not_indexed():
    """A wage of 300,000 meets one of them: that of the Additional Medicare Tax. Prices rise by 2.54% in 2027."""
    unit = pd.DataFrame({"RECID": [1], "MARS": 1, "XTOT": 1, "age_head": 40, "s006": 1, "e00200": 3e5, "e00200p": 3e5})
    options = {"map": "taxcalc", "income_year": 2026, "base": "wage_base.yaml", "years": "2026:2027", "real": True}
    Path("wage_base.yaml").write_text("set: {$ss_rate_employee: 0%, $ss_rate_employer: 0%}")
    card = tbsql.compare("us", data=unit, index="prices", **options).scorecard
    assert card.total() == pytest.approx(-0.009 * 200_000 * 0.0254 / 1.0254)
    assert not any("not indexed" in problem.message for problem in card.problems)
