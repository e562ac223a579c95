"""Costings over the years, each against arithmetic that is done here."""

import json
from fractions import Fraction
from io import BytesIO
from pathlib import Path

import decade
import numpy as np
import pandas as pd
import pytest
from decade import CPI, SYSTEM, to_ten

import tbsql
from flatland import crowd, file, people
from support import cli
from tbsql.errors import ModelError
from tbsql.loader.microdata.data import Data

PEOPLE = crowd(60).assign(yem=lambda frame: frame.yem * 2)
WINDOW = range(2026, 2031)
PACKAGE = """
measures:
  freeze:
    index: {$allowance: {2027: none, 2029: $f_cpi}}
  surtax: {from: 2027, until: 2028, set: {$surtax: 2%}}
  rise: {from: 2029, set: {$benefit: 500#m}}
"""


def frozen(year):
    held = decade.allowance(2026)
    return held if year < 2029 else to_ten(Fraction(held * CPI[year], CPI[2028]))


def incomes(year, freeze=False, surtax=False, rise=False, rate=None):
    """Each person's yearly benefit less tax, weighted."""
    allowance = frozen(year) if freeze else decade.allowance(year)
    rate = (rate or decade.rate(year)) + (0.02 if surtax and year in (2027, 2028) else 0)
    benefit = {2029: 500, 2030: 510}.get(year) if rise else None  # 500 * 114 / 112 is 508.93, rounded up to 5
    tax = rate * np.maximum(12 * PEOPLE.yem * decade.wages(year) - allowance, 0)
    return PEOPLE.dwt * (12 * (benefit or decade.benefit(year)) * (PEOPLE.yem == 0) - tax)


def cost(year, **measures):
    return (incomes(year, **measures) - incomes(year)).sum()


def scorecard(text=PACKAGE, data=PEOPLE, years="2026:2030", **options):
    reforms = [file(text)] if text else []
    return tbsql.compare(SYSTEM, *reforms, data=data, years=years, income_year=2024, **options)


def costs(report, measure):
    return [row.net_cost for row in report.scorecard.rows if row.measure == measure]


def to_a_cent(amounts):
    return pytest.approx(list(amounts), abs=0.005)


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    reform = tmp_path_factory.mktemp("years") / "package.yaml"
    reform.write_text(PACKAGE)
    return tbsql.compare(SYSTEM, reform, data=PEOPLE, years=WINDOW, income_year=2024)


def test_shapley_values_of_a_freeze_a_temporary_surtax_and_a_later_rise(report):
    joint = [(cost(y, freeze=True, surtax=True) - cost(y, freeze=True) - cost(y, surtax=True)) / 2 for y in WINDOW]
    assert joint[1] < -1
    assert costs(report, "freeze") == to_a_cent(np.add([cost(y, freeze=True) for y in WINDOW], joint))
    assert costs(report, "surtax") == to_a_cent(np.add([cost(y, surtax=True) for y in WINDOW], joint))
    assert costs(report, "rise") == to_a_cent(cost(y, rise=True) for y in WINDOW)
    assert costs(report, "total") == to_a_cent(cost(y, freeze=True, surtax=True, rise=True) for y in WINDOW)
    assert costs(report, "total")[0] == 0


def test_stacked_and_in_real_terms():
    found = scorecard(years="2026:2028", method="stacked", real=True)
    prices = {year: CPI[year] / CPI[2026] for year in (2026, 2027, 2028)}
    assert costs(found, "freeze") == to_a_cent(cost(y, freeze=True) / p for y, p in prices.items())
    on_top = ((cost(y, freeze=True, surtax=True) - cost(y, freeze=True)) / p for y, p in prices.items())
    assert costs(found, "surtax") == to_a_cent(on_top)
    assert "2026 prices" in found.text()
    assert "rise changes nothing in the law of 2026 to 2028" in found.text()


def test_gains_add_up_over_deciles_and_over_measures(report):
    gains = pd.DataFrame(report.scorecard.deciles)
    assert gains.groupby(["year", "measure"], sort=False).gain.sum().tolist() == to_a_cent(
        row.net_cost for row in report.scorecard.rows
    )
    parts = gains[gains.measure != "total"].groupby(["year", "decile"]).gain.sum()
    assert parts.tolist() == to_a_cent(gains[gains.measure == "total"].gain)


def test_each_measures_changes(report):
    changes = [row[1:5] for row in report.scorecard.changes if row.year == 2028]
    assert changes == [
        ("freeze", "$allowance", f"{decade.allowance(2028)}#y", f"{frozen(2028)}#y"),
        ("surtax", "$surtax", "0%", "2%"),
    ]


def test_the_gini_of_a_year():
    singles = people([0], [1500], [4000])
    (_, _, gini) = scorecard("set: {$rate: 50%}", singles, "2024").scorecard.figures
    for rate, found in ((0.2, gini.baseline), (0.5, gini.reform)):
        income = np.array([333, *(wage - rate * (wage - 12345 / 12) for wage in (1500, 4000))])
        assert found == pytest.approx(np.abs(income[:, None] - income).mean() / income.mean() / 2)


def test_what_is_sent_on_hides_small_cells(report):
    assert "hidden" not in report.text()
    assert "hidden" in report.html()
    figures = pd.read_excel(BytesIO(report.xlsx()), sheet_name="All figures", header=3, engine="calamine")
    assert figures[(figures.figure == "gain") & (figures.year == 2027) & (figures.decile == 10)].value.isna().sum() == 3
    total = figures[(figures.figure == "net_cost") & (figures.measure == "total")]
    assert total.value.tolist() == to_a_cent(costs(report, "total"))


def test_the_command_reads_once_and_stores_no_persons_unless_asked(monkeypatch):
    PEOPLE.assign(w2026=PEOPLE.dwt, w2027=3 * PEOPLE.dwt).to_csv("p.csv", index=False)
    reads, batches = [], Data.batches
    monkeypatch.setattr(Data, "batches", lambda self, columns: reads.append(columns) or batches(self, columns))
    base = ["--base", file("weights: w<year>", "w.yaml"), "--data", "p.csv", "--income-year", 2024, "--name", "s"]
    words = ["compare", SYSTEM, "--set", "$rate=30%", "--years", "2026:2027", *base]
    rows = json.loads(cli(*words, "--format", "json").stdout)["scorecard"]
    expected = [cost(2026, rate=0.3), 3 * cost(2027, rate=0.3)]
    assert [row["net_cost"] for row in rows if row["measure"] == "total"] == to_a_cent(expected)
    assert list(rows[0]) == ["year", "measure", "static", "behavioural", "net_cost"]
    assert len(reads) == 1
    assert tbsql.runs().run.tolist() == ["s"]
    assert tbsql.query("SELECT net_cost FROM s.scorecard WHERE measure = 'total'").net_cost.tolist() == to_a_cent(
        expected
    )
    cli(*words, "--keep")
    assert set(tbsql.runs().run) == {"s", "s_2026", "s_2026_baseline", "s_2027", "s_2027_baseline"}


def test_an_amount_with_no_year_is_said_not_to_rise():
    def caveats(**constants):
        return [one.message for one in scorecard("", years="2026:2027", constants=constants).problems if one.caveat]

    assert "no longer rises" in caveats(**{"$allowance": "9000#y"})[0]
    assert not caveats(**{"$allowance[2026]": "9000#y"})


def test_fiscal_drag():
    system = file(
        SYSTEM.read_text().replace("12345#y}, index: $f_cpi, round: 10", "12345#y}") + "caveats: Invented.",
        "system.yaml",
    )
    found = tbsql.compare(system, data=PEOPLE, years="2026:2028", index="prices", income_year=2024)
    assert "Invented." in found.to_dict()["caveats"]

    def tax(year, allowance):
        return (PEOPLE.dwt * decade.rate(year) * np.maximum(12 * PEOPLE.yem * decade.wages(year) - allowance, 0)).sum()

    drag = (tax(year, 12345 * CPI[year] / CPI[2026]) - tax(year, 12345) for year in (2026, 2027, 2028))
    assert costs(found, "fiscal drag") == to_a_cent(drag)


def test_solve_balances_the_window():
    options = {"reforms": [file("from: 2029\nset: {$benefit: 500#m}")], "income_year": 2024}
    found = tbsql.solve(SYSTEM, PEOPLE, vary="$rate", between=(0.1, 0.5), years="2028:2030", **options)
    left = sum(cost(year, rise=True, rate=found.value[0]) for year in (2029, 2030))
    assert left == pytest.approx(0, abs=1e-6 * cost(2029, rise=True))


TARGETS = "targets: [{who: dag >= 50, total: {2026: 400, 2027: 500}}, {who: dag < 50, total: 300}]"


def test_weights_are_raked_to_each_years_totals():
    singles = crowd(40, largest=1)
    system = file(
        f"system: raked\nextends: {SYSTEM}\ndatasets: {{s: {{reweight: {file(TARGETS, 't.yaml')}}}}}", "s.yaml"
    )
    for year, old in ((2025, singles.dwt[singles.dag >= 50].sum()), (2027, 500)):
        persons = tbsql.run(system, singles, dataset="s", year=year).persons
        assert persons.groupby(persons.dag >= 50).dwt.sum().tolist() == pytest.approx([300, old])
    with pytest.raises(ModelError, match="no total for 2028"):
        tbsql.run(system, singles, dataset="s", year=2028)
    bonus = "add: {to: benefit, functions: [{ArithOp: {formula: 1, output_add_var: bsa_s, tax_unit: tu_person}}]}"
    found = tbsql.compare(system, file(bonus), data=singles, dataset="s", years="2026:2027")
    assert costs(found, "total") == to_a_cent([12 * 700, 12 * 800])


def test_a_nowcast_shows_its_new_weights():
    singles = people([0], [0], [3000], dag=[60, 60, 30])
    nowcast = file(f"reweight: {{{TARGETS}}}")
    figures = tbsql.compare(SYSTEM, nowcast, data=singles).figures
    persons = figures[(figures.indicator == "persons") & (figures.breakdown == "all")]
    assert persons.groupby("run").value.max().tolist() == pytest.approx([3, 700])
    with pytest.raises(ModelError, match="--base"):
        tbsql.compare(SYSTEM, nowcast, data=singles, years="2026:2027")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"years": "2026:2031"}, "cannot run 2031"),
        ({"years": "2028:2026"}, "not a range of years"),
        ({"year": 2026}, "cannot go together"),
        ({"by": "dag"}, "--keep"),
        ({"base": "none.yaml"}, "no file"),
    ],
)
def test_refusals(options, message):
    with pytest.raises(ModelError, match=message):
        scorecard(**options)


def test_the_years_of_a_project():
    tbsql.export_system(SYSTEM, "project", PEOPLE, dataset="survey", income_year=2024, years="2026:2028")
    found = tbsql.compare("decade_2026", file("from: 2027\nset: {$surtax: 2%}"), project="project", years="2026:2028")
    assert costs(found, "total") == to_a_cent(cost(year, surtax=True) for year in (2026, 2027, 2028))


def test_the_chart_of_costs_has_each_years_total(report):
    chart = report.charts["cost-by-year"]
    shown = [one["value"] for one in chart.data if one["series"] == "Total"]
    unit = max(costs(report, "total"), key=abs) / max(shown, key=abs)
    assert [unit * value for value in shown] == to_a_cent(costs(report, "total"))
    low, high = chart.marks["layer"][0]["encoding"]["y"]["scale"]["domain"]
    assert low <= min(shown) and max(shown) <= high


def test_solve_over_years_warns_only_of_what_holds_for_the_whole_window():
    def solved(text):
        options = {"reforms": [file(text)], "income_year": 2024, "years": "2026:2030", "output": "neutral.yaml"}
        tbsql.solve(SYSTEM, PEOPLE, vary="$rate", between=(0.1, 0.5), **options)
        return " ".join(Path("neutral.yaml").read_text().split())

    written = solved(PACKAGE)
    assert "neither costs nor raises money over 2026 to 2030" in written
    assert "in force" not in written
    assert "late changes nothing in the law of 2026 to 2030" in solved(
        PACKAGE + "  late: {from: 2031, set: {$surtax: 1%}}"
    )


def test_a_scorecard_says_what_its_baseline_has():
    card = scorecard(years="2027:2027", base=file("set: {$rate: 30%}", "other_law.yaml")).scorecard
    assert [one for one in card.problems if one.caveat and "it has other_law.yaml" in one.message]
