"""One set of checks serves every path to a statistic, and what undermines a figure goes wherever it goes."""

import io
from pathlib import Path

import duckdb
import openpyxl
import pandas as pd
import pyarrow as pa
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import tbsql
from support import cli
from tbsql.analysis.statistics.named import NAMES, indicators, score
from tbsql.errors import Position, Problem, digest

LINKS = ["idpartner", "idmother", "idfather"]


def singles(incomes, weights=1, **more):
    ids = range(1, len(incomes) + 1)
    return pd.DataFrame({"idhh": ids, "idperson": 1, "dwt": weights, "dag": 40, "ils_dispy": incomes} | more)


def scored(persons, *names):
    return score(pa.Table.from_pandas(persons), None, names)


@pytest.fixture(scope="module")
def people():
    return tbsql.run("teach_2024", households=60).table("inputs")


def every_figure(people, targets):
    """From each command that gives figures. Draws, and so `takeup`, are meant to follow the ids."""
    reform = {"constants": {"$bch_first": 120, "$bsa_head": 700}}
    report = tbsql.compare("teach_2024", data=people, reforms_alone=False, replicates=2, **reform).figures
    swept = tbsql.sweep("teach_2024", {"$tax_rate": "16%"}, people, indicators=NAMES, **reform)
    solved = tbsql.solve("teach_2024", people, vary="$tax_rate", between=[0.1, 0.3], **reform)
    shares = tbsql.decompose("teach_2024", people, **reform)
    rates = tbsql.metr("teach_2024", people, participation=True, **reform)
    raked = tbsql.reweight("teach_2024", people, targets=targets)
    nets = people.assign(net=0.7 * people.yem)
    gross = tbsql.gross("teach_2024", nets, solve="yem", net="yem - tscee_s", observed="net")
    card = tbsql.compare("teach", data=people, years="2026:2026", responses={"substitution": 0.2}, **reform).scorecard
    return [
        *(*report.value, *report.se.dropna(), *swept.iloc[0], *solved.value, *shares.effect),
        *(*rates.metr, *rates.metr_baseline, *rates.ptr, *raked.dwt, *gross.yem),
        *(card.total(), *(one.gain for one in card.deciles)),
    ]


@pytest.fixture(scope="module")
def targets(tmp_path_factory):
    path = tmp_path_factory.mktemp("raking") / "totals.yaml"
    path.write_text("targets: [{who: dag < 18, total: 1000000}, {count: households, total: 2200000}]")
    return path


@pytest.fixture(scope="module")
def as_numbered(people, targets):
    return every_figure(people, targets)


@settings(max_examples=2)
@given(st.integers(1, 3), st.integers(1, 9))
def test_renumbering_persons_within_households_changes_no_figure(people, targets, as_numbered, first, step):
    new = dict(zip(people.idperson, first + step * people.groupby("idhh").cumcount(), strict=True)) | {0: 0}
    renumbered = people.assign(**{name: people[name].map(new) for name in ("idperson", *LINKS)})
    assert every_figure(renumbered, targets) == pytest.approx(as_numbered, nan_ok=True)


def test_columns_from_another_file_follow_both_ids():
    persons = singles([100, 200, 300])
    extra = persons[["idhh", "idperson"]].assign(region=[7, 7, 8]).iloc[::-1]
    figures = tbsql.report(persons, by="region", columns_from=extra).figures
    assert list(figures.query("indicator == 'mean_household' and breakdown == 'region'").value) == [150, 300]


@pytest.mark.parametrize(
    ("persons", "said"),
    [
        (singles([1, 2], [1, 2e9]), "over a billion, added up over the household, for idperson 1 in household 2"),
        (singles([1, 2], 0), "Nobody has a weight above 0"),
        (singles([1, 2], 1e-12), "under a millionth"),
        (singles([1, 2]).assign(idhh=1), "more than one row"),
        (singles([1, float("inf")]), "ils_dispy is not a number"),
    ],
)
def test_no_path_goes_round_a_fault(ask, persons, said):
    for name in ("gini", "net_cost", "total:ils_dispy"):
        with pytest.raises(tbsql.DataError, match=said):
            scored(persons, name)
    with pytest.raises(duckdb.Error, match=said):
        ask("FROM deciles('r')", r=persons)
    assert ask("FROM tbsql_across(['r'])", r=persons).empty


def test_a_household_of_weight_zero_changes_nothing_and_fills_no_cell(ask):
    incomes = list(range(100, 2100, 100))
    query = "FROM statistics('r', replicates := 3, breakdowns := ['ils_dispy > 1000'])"
    without, with_ = ask(query, r=singles(incomes)), ask(query, r=singles([*incomes, 1001], [1] * 20 + [0]))
    pd.testing.assert_frame_equal(without, with_)
    assert with_.query("indicator == 'median'").value.item() == 1050


def test_a_negative_weight_counts_as_it_is_and_says_so(ask):
    persons = singles(list(range(100, 2100, 100)), [-1] + [2] * 19)
    found = scored(persons, "mean_income")
    assert found.values["mean_income"] == pytest.approx((2 * 20900 - 100) / 37)
    for said in (found.problems, tbsql.report(persons).problems):
        assert said[0].caveat
        assert said[0].message in list(ask("FROM caveats('r')", r=persons).message)
        assert "weights are negative" in said[0].message


def test_an_index_that_one_zero_income_decides_is_left_out():
    report = tbsql.report(singles([0] * 6 + [1000] * 54))
    assert set(report.figures.query("indicator in ('atkinson', 'mean_log_deviation')").variant) == {"0.25", "0.5"}
    assert "mean log deviation" in str(report.problems)


def test_negative_incomes_flag_the_gini_and_a_negative_total_has_none():
    assert "can exceed 1" in tbsql.report(singles([-5, 0, 10]), convention="eurostat").text()
    assert (
        tbsql.report(singles([-50, 1, 10]), convention="eurostat").to_dict()["baseline"]["gini"]["disposable"] is None
    )


def test_a_line_that_leaves_a_tied_median_is_flagged():
    persons = singles([*range(200, 580, 10), *[685] * 15, *range(800, 1280, 10)])
    assert "not the stated share of the median" in scored(persons, "poverty_rate").problems[0].message
    assert not scored(persons, "gini").problems
    assert indicators(pa.Table.from_pandas(persons), names=["median_income"]) == {"median_income": 685}


def test_runs_on_other_data_or_of_other_years_say_so_first(people):
    base = tbsql.run("teach_2024", people)
    assert "They differ in yem" in base.report(tbsql.run("teach_2024", people.assign(yem=people.yem + 1))).text()[:400]
    assert "2024 and 2025, in cash" in tbsql.compare("teach_2024", "teach_2025", data=people).text()[:400]
    assert "in cash" not in tbsql.compare("teach_2024", "teach_2025", data=people, index="prices").text()


def test_a_run_with_other_weights_counts_by_its_own(people):
    runs = [tbsql.run("teach_2024", people.assign(dwt=times * people.dwt)) for times in (1, 2)]
    report = tbsql.report(*runs, reforms_alone=False)
    assert report.tables["The main figures"].loc["Persons", "Change"] == pytest.approx(people.dwt.sum())
    assert "other weights" in report.problems[0].message


def test_a_caveat_of_the_data_heads_all_that_is_made_from_them(people):
    caveat = "These incomes are net, and are taxed again."
    people.to_csv("p.csv", index=False)
    Path("p.csv.caveats.txt").write_text(caveat)
    Path("totals.yaml").write_text(f"targets:\n  - {{name: all, total: {people.dwt.sum() * 1.1}}}\n")
    cli("reweight", "teach_2024", "--data", "p.csv", "--targets", "totals.yaml", "--save", "raked.parquet")
    assert cli("run", "teach_2024", "--data", "raked.parquet", "--name", "r", "--out", "out").stderr.count(caveat) == 1
    report = tbsql.report("r")
    assert report.text().splitlines()[2] == caveat
    assert f'class="caution">{caveat}' in report.html()
    assert {sheet["A3"].value.splitlines()[0] for sheet in openpyxl.load_workbook(io.BytesIO(report.xlsx()))} == {
        caveat
    }
    assert caveat in tbsql.report("out/teach_std.txt").text()[:200]
    assert caveat in list(tbsql.query("FROM caveats('r')").message)
    for query in (["FROM R.persons"], ["FROM deciles('r')"], ["FROM persons", "--run", "r"]):
        assert caveat in cli("query", *query, "--output", "q.csv").stderr
        assert Path("q.csv.caveats.txt").read_text() == f"{caveat}\n"
    cli("query", "FROM runs", "--output", "q.csv")
    assert not Path("q.csv.caveats.txt").exists()
    solving = {"vary": "$tax_rate", "between": [0.1, 0.3], "constants": {"$bch_first": 90}}
    tbsql.solve("teach_2024", "p.csv", output="neutral.yaml", **solving)
    assert caveat in yaml.safe_load(Path("neutral.yaml").read_text())["description"]
    tbsql.publish("r", to="bi")
    for table in ("runs", "indicators"):
        assert duckdb.sql(f"SELECT DISTINCT caveats FROM 'bi/{table}/*.parquet'").fetchall() == [(caveat,)]


def test_many_remarks_on_wording_do_not_bury_a_caveat():
    remarks = [Problem("warning", f"Name {n}.", Position("model.xml", n), "policy") for n in range(1, 18)]
    counted = Problem("warning", "A limit wins (43 cases: idperson 1).", Position("model.xml", 99), "policy")
    caveat = Problem("note", "Incomes are net.", caveat=True)
    said = digest([*remarks, counted, caveat])
    assert said[:2] == [caveat, counted]
    assert [problem.message for problem in said[2:]] == ["There are 17 more remarks on how this model is written."]
