import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import tbsql
from support import cli
from tbsql.loader.published import read_published
from tbsql.loader.systems import builtin_systems, load_system

# The teaching country takes 8% of these wages: 80, 160 and 240 a month. Nobody reads `paid`.
PEOPLE = pd.DataFrame(
    {
        "idhh": [1, 1, 2, 3],
        "idperson": [1, 2, 3, 4],
        "dwt": [10, 10, 30, 5],
        "dag": [40, 30, 50, 70],
        "yem": [1000, 2000, 3000, 0],
        "paid": [100, 150, 250, 0],
    }
).assign(idpartner=0, idmother=0, idfather=0)

FIGURES = """
source: Accounts
scale: 1000
figures:
  - {name: Payers, variable: tscee_s, recipients: 25, total: 100, mean: 2000}
  - {name: Homes, variable: tscee_s + tscer_s, per: household, where: dag < 35, recipients: 10, total: 1, scale: 1}
  - {name: Nobody, variable: bch_s, recipients: 0, mean: 5}
  - {indicator: median, value: 20000, source: Survey}
"""


def test_figures_are_weighted_and_yearly():
    Path("figures.yaml").write_text(FIGURES)
    figures = tbsql.validate("teach_2024", PEOPLE, against="figures.yaml").figures
    total = 12 * (10 * 80 + 10 * 160 + 30 * 240)
    median = 12 * 3000 * 0.92 * 0.85  # household 2 holds more than half of the weight
    expected = [50, total / 1000, total / 50, 10, 12 * 10 * 0.28 * 3000, 0, np.nan, median]
    assert figures.simulated.tolist() == pytest.approx(expected, nan_ok=True)
    assert figures.ratio[:2].tolist() == pytest.approx([2, total / 100_000])
    assert figures.source.tolist() == ["Accounts"] * 7 + ["Survey"]


def test_figures_from_a_spreadsheet():
    Path("figures.csv").write_text("Name;Variable;Recipients;Total\r\nPayers;tscee_s;12,5;\r\n", encoding="utf-8-sig")
    assert tbsql.validate("teach_2024", PEOPLE, against="figures.csv").figures.ratio.tolist() == [4]


def test_simulated_against_reported():
    found = tbsql.validate("teach_2024", PEOPLE, simulated="tscee_s", reported="paid").reported.set_index("decile")
    spread = np.cov([80, 160, 240], [100, 150, 250], aweights=[10, 10, 30])
    assert found.loc["all"].drop("name").to_dict() == pytest.approx(
        {
            "cases": 3,
            "simulated": 12 * (800 + 1600 + 7200) / 50,
            "reported": 12 * (1000 + 1500 + 7500) / 50,
            "median_difference": -120,
            "mean_difference": 12 * (-200 + 100 - 300) / 50,
            "correlation": spread[0, 1] / np.sqrt(spread[0, 0] * spread[1, 1]),
            "within_10_percent": 40 / 50,
        }
    )
    assert found.drop("all").within_10_percent.tolist() == [0.5, 1]  # the poorer household first


def test_a_subpopulation_of_households():
    options = {"simulated": "tscee_s", "reported": "paid", "per": "household", "where": "dag = 30"}
    whole = tbsql.validate("teach_2024", PEOPLE, **options).reported.iloc[0]
    assert (whole.cases, whole.mean_difference) == (1, 12 * (240 - 250))


def test_synthetic_data_validate_nothing():
    Path("figures.yaml").write_text(FIGURES)
    result = cli("validate", "teach_2024", "--households", 50, "--against", "figures.yaml", "--format", "json")
    assert "validates nothing" in result.stderr
    assert json.loads(result.stdout)["synthetic"] is True
    assert len(tbsql.open_run("teach_2024", "tbsql.duckdb").table("validation")) == 8


@pytest.mark.parametrize("system", [name for name, path in builtin_systems().items() if "teach" not in name])
def test_each_country_s_published_figures_can_be_worked_out(system):
    published = read_published(builtin_systems()[system].with_name("published.yaml"), load_system(system).year)
    printed = cli("validate", system, "--households", 200).stdout
    assert [each.name for each in (*published.figures, *published.pairs) if each.name not in printed] == []


def test_a_figure_by_year_counts_only_in_its_years():
    figures = ["{name: a, variable: tin_s, total: {2024: 5, 2025: 6}}", "{name: b, variable: yem, total: {2025: 7}}"]
    Path("figures.yaml").write_text(f"figures: [{', '.join(figures)}]")
    found = tbsql.validate("teach_2024", PEOPLE, against="figures.yaml").figures
    assert (list(found.name), list(found.external)) == (["a"], [5])
    Path("figures.yaml").write_text(f"figures: [{figures[1]}]")
    with pytest.raises(tbsql.DataError, match="no figure for 2024"):
        tbsql.validate("teach_2024", PEOPLE, against="figures.yaml")


@pytest.mark.parametrize(
    ("figure", "said"),
    [
        (
            "{variable: tinn_s, total: 1}",
            "no column tinn_s. Did you mean tin_s|have a column tinn_s. Did you mean tin_s",
        ),
        ("{variable: tin_s, where: dag >, total: 1}", "syntax error"),
        ("{variable: tin_s}", "recipients, total or mean"),
        ("{variable: tin_s, total: '1,200'}", "thousands separator"),
        ("{indicator: gini, value: 36}", "Write 0.36"),
        ("{indicator: gini, value: 0.3, where: dag > 3}", "about everyone"),
    ],
)
def test_a_mistake_in_the_figures(figure, said):
    Path("figures.yaml").write_text(f"figures:\n  - {figure}")
    with pytest.raises(tbsql.DataError, match=rf"figures\.yaml:2: .*({said})"):
        tbsql.validate("teach_2024", PEOPLE, against="figures.yaml")
