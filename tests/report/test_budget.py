"""Net cost has one definition, and reconciles with what households gain. Expected values are worked out by hand."""

from pathlib import Path

import duckdb
import pandas as pd
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import tbsql
from support import ROOT, SHARED, cli, shared
from tbsql.analysis.statistics.named import score
from tbsql.language.budget import Ledger

PEOPLE = pd.DataFrame({"idhh": range(1, 61), "idperson": 1, "dwt": 100, "dag": 40, "yem": range(100, 6100, 100)})
BONUS = 60 * 100 * 50 * 12  # 50 a month for everyone


def bonus(lists, name="bub_s"):
    step = {"ArithOp": {"formula": 50, "output_var": name, "tax_unit": "tu_individual"}}
    reform = {"add": [{"after": "bsa_teach", "policy": "bonus", "functions": [step]}], "lists": lists}
    Path("bonus.yaml").write_text(yaml.safe_dump(reform))
    return "bonus.yaml"


def cost_in(report):
    return (
        -report.figures.query("variable == 'budget_balance' and variant == '' and breakdown == 'all'")
        .dropna(subset="change")
        .query("indicator == 'total'")
        .change.item()
    )


@pytest.mark.parametrize(
    ("holders", "said"),
    [
        (["ils_ben"], None),
        (["ils_dispy"], "counts the change in bub_s as public money"),
        (["ils_benmt", "ils_bennt"], "is 3,600,000 EUR a year more than what the budget and employers lose"),
    ],
)
def test_a_new_benefit_costs_the_same_in_every_command_whatever_holds_it(holders, said):
    reform = bonus({name: {"bub_s": "+"} for name in holders})
    report = tbsql.compare("teach_2024", reform, data=PEOPLE, db="runs.duckdb", name="a", reforms_alone=False)
    swept = tbsql.run_sweep("teach_2024", {"$tax_rate": "15%"}, PEOPLE, reforms=[reform], indicators="net_cost")
    with duckdb.connect("runs.duckdb", read_only=True) as plain:
        query = "SELECT variable, change FROM fiscal('a_bonus', 'a')"
        changes = dict(plain.execute(query).fetchall())
    costs = [cost_in(report), swept.tables["sweep"]["net_cost"][0].as_py(), -changes["budget_balance"]]
    assert costs == pytest.approx([BONUS] * 3)
    assert changes["unreconciled"] == pytest.approx(BONUS * (len(holders) - 1))
    for problems in (report.problems, swept.problems):
        caveats = [problem.message for problem in problems if problem.caveat]
        assert [said in message and "bub_s" in message for message in caveats] == ([True] if said else [])
    assert ("Net cost (does not add up)" in report.text()) == (len(holders) == 2)


@pytest.fixture(scope="module")
def before():
    return tbsql.run("teach_2024", PEOPLE)


LISTS = "ils_dispy ils_origy ils_ben ils_benmt ils_pen ils_tax ils_taxsim ils_sicdy ils_sicee ils_sicer".split()  # noqa: SIM905
EDITS = st.tuples(st.sampled_from(LISTS), st.sampled_from(["bub_s", "bub_s", "tscer_s", "yiy"]), st.sampled_from("++-"))


@settings(max_examples=15)
@given(st.lists(EDITS, min_size=1, max_size=4))
def test_for_any_reform_of_the_lists_net_cost_reconciles_or_the_gap_is_told(before, edits):
    lists = {}
    for holder, variable, sign in edits:
        lists.setdefault(holder, {})[variable] = sign
    after = tbsql.run("teach_2024", PEOPLE, reforms=[bonus(lists)])
    tables = [run.simulation.persons.rows.whole() for run in (after, before)]
    found = score(*tables, ["net_cost"], (after.job.system, before.job.system))

    def change(column):
        return 1200 * (after.persons[column] - before.persons.get(column, 0)).sum()

    gap = change("ils_dispy") - change("ils_origy") - change("ils_sicer") - found.values["net_cost"]
    told = [problem.message for problem in found.problems if "does not add up" in problem.message]
    if abs(gap) < 1:
        assert not told
    else:
        assert f"is {abs(gap):,.0f} EUR a year {'more' if gap > 0 else 'less'}" in told[0]
        assert any(variable in told[0] for _, variable, _ in edits)


def test_a_contribution_that_is_deducted_and_added_back_counts_once():
    ledger = Ledger(
        {
            "ils_sicer": {"tscer_s": 1},
            "ils_sicot": {"tscer_s": 1},
            "ils_sicdy": {"ils_sicot": 1},
            "ils_dispy": {"yem": 1, "ils_sicdy": -1, "ils_sicer": 1},
        }
    )
    assert (ledger.balance, ledger.unreconciled) == ({"tscer_s": 1}, {})


def test_two_lists_may_hold_half_of_a_contribution_each():
    ledger = Ledger({"ils_sicer": {"t_s": 0.5}, "ils_sicee": {"t_s": 0.5}, "ils_dispy": {"ils_sicee": -1}})
    assert (ledger.balance, ledger.unreconciled) == ({"t_s": 1}, {})


@shared
def test_brasmods_employer_contribution_yields_once():
    project = SHARED / "public/brasmod"
    options = {"data": project / "varied/BR_2018_b1.txt", "project": project, "constants": {"$tscer_br": 0.25}}
    done = tbsql.run_compare("BRA_2019", reforms_alone=False, **options)
    old, new = (run.persons for run in done.runs)
    assert -cost_in(done.report) == pytest.approx(12 * old.dwt @ (new.tscer_s - old.tscer_s))
    assert not [problem for problem in done.report.problems if problem.caveat]
    assert len(tbsql.digest(done.runs[0].problems)) <= 5 < len(done.runs[0].problems)


def test_output_files_that_do_not_add_up_name_the_variable(before):
    after = before.persons.assign(bub_s=50, ils_dispy=before.persons.ils_dispy + 50)
    first = tbsql.report(before.persons, after, reforms_alone=False).problems[0]
    assert "3,600,000 a year more" in first.message
    assert "The cause is in bub_s." in first.message


def test_a_vat_is_not_called_a_direct_tax():
    data = PEOPLE.assign(xfood=210, xgoods=0)
    budget = tbsql.compare("teach_2024", ROOT / "examples/tutorial/vat.yaml", data=data, reforms_alone=False).tables[
        "Market income, revenue and spending"
    ]
    changes = budget["Change"][["Direct taxes", "Taxes on consumption", "Budget balance"]]
    assert list(changes) == pytest.approx([0, 0.72, 0.72])  # 6,000 households pay 10 a month
    reform = bonus({"ils_taxsim": {"tva_s": "+"}}, "tva_s")
    assert "Direct taxes" not in tbsql.compare("teach_2024", reform, data=PEOPLE, reforms_alone=False).text(full=True)


def test_a_package_that_costs_next_to_nothing_has_no_shares():
    PEOPLE.to_csv("p.csv", index=False)
    neutral = tbsql.solve("teach_2024", "p.csv", constants={"$bsa_head": 900}, vary="$tax_rate", between=[0.1, 0.3])
    sets = ["--set", "$bsa_head=900", "--set", f"$tax_rate={neutral.value[0]:.7f}", "--indicator", "net_cost"]
    assert "%" not in cli("decompose", "teach_2024", "--data", "p.csv", *sets).stdout
