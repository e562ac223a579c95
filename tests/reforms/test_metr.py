import numpy as np
import pandas as pd
import pytest

import tbsql
from flatland import SYSTEM, benefits, crowd, file, people, tax
from support import cli

TOTALS = """
add:
  to: tax
  functions:
    - Totals: {agg: yem, varname_sum: $all, tax_unit: tu_individual}
    - ArithOp: {formula: $all_yem < 0, output_add_var: tin_s, tax_unit: tu_individual}
"""


def closed_form(frame, step):
    """A rise for one earner at a time, by arithmetic."""
    earners = frame[frame.yem > 0]
    rise, together = step * earners.yem, frame.groupby("idhh").yem.transform("sum")[earners.index]
    taxes = (tax(earners.yem + rise) - tax(earners.yem)) / rise
    lost = (np.maximum(600 - 0.4 * together, 0) - np.maximum(600 - 0.4 * (together + rise), 0)) / rise
    return earners.idperson.tolist(), taxes.tolist(), lost.tolist(), (taxes + lost + 0.1).tolist()


def test_the_command_stores_the_closed_form_rates():
    frame = crowd().sample(frac=1, random_state=1)
    frame.to_csv("people.txt", sep="\t", index=False)
    cli("metr", SYSTEM, "--data", "people.txt", "--db", "x.duckdb", "--name", "r")
    found = tbsql.open_run("r", "x.duckdb").table("metr")
    ids, taxes, lost, total = closed_form(frame, 0.03)
    assert found.idperson.tolist() == ids
    assert found.metr.tolist() == pytest.approx(total)
    assert found.metr_taxes.tolist() == pytest.approx(taxes)
    assert found.metr_benefits.tolist() == pytest.approx(lost)
    assert found.metr_other.abs().max() < 1e-9


@pytest.mark.parametrize(("reform", "runs"), [("", 2), (TOTALS, 1 + 3)])
def test_no_more_reruns_than_earners_in_a_household(reform, runs, monkeypatch):
    from tbsql.analysis import probe

    jobs, simulate = [], probe.simulate
    monkeypatch.setattr(probe, "simulate", lambda job: jobs.append(job) or simulate(job))
    frame = crowd(60)
    found = tbsql.metr(SYSTEM, frame, step=0.1, base=[file(reform)])
    assert found.metr.tolist() == pytest.approx(closed_form(frame, 0.1)[3])
    assert len(jobs) == runs


def test_the_rise_is_of_uprated_and_converted_earnings():
    text = SYSTEM.read_text() + "output_currency: euro\nexchange_rate: 10\n"
    found = tbsql.metr(file(text, "system.yaml"), people([420], [1300]), income_year=2018)
    assert found.earnings.tolist() == pytest.approx([52.5, 162.5])
    assert found.metr.tolist() == pytest.approx([0.1 + 0.25 + 0.4, 0.1 + 0.25])


def test_the_parts_count_a_variable_once_whatever_lists_hold_it():
    lists = "- DefIl: {name: ils_sicot, tscee_s: +, tin_s: +}\n      - DefIl: {name: ils_ben,"
    text = SYSTEM.read_text().replace("- DefIl: {name: ils_ben,", lists)
    (found,) = tbsql.metr(file(text, "system.yaml"), people([5000])).itertuples()
    assert (found.metr_taxes + found.metr_contributions, found.metr_other) == pytest.approx((0.35, 0))


def test_what_is_in_no_list_shows_as_other():
    text = (
        SYSTEM.read_text()
        .replace("name: ils_sicee, tscee_s: +", "name: ils_sicee")
        .replace("ils_sicee: -", "tscee_s: -")
    )
    people([5000]).to_csv("people.csv", index=False)
    shown = cli("metr", file(text, "system.yaml"), "--data", "people.csv").stdout
    heads, *_, everyone = (line.split() for line in shown.splitlines() if line.lower().startswith(("earners", "all")))
    assert [everyone[heads.index(name)] for name in ("mean_metr", "taxes", "other")] == ["35.0%", "25.0%", "10.0%"]


def test_who_faces_a_higher_rate_than_under_the_baseline():
    frame = people([400], [1000], [2000], [3000], dwt=10.0)
    tables = tbsql.run_metr(SYSTEM, frame, constants={"$taper": 0.7, "$allowance": 2500}).tables
    assert tables["metr"]["metr_baseline"].to_pylist() == pytest.approx([0.5, 0.75, 0.35, 0.35])
    assert tables["metr"]["metr"].to_pylist() == pytest.approx([0.8, 0.1, 0.1, 0.35])
    everyone = tables["metr_change"].to_pylist()[-1]
    assert [everyone[name] for name in ("higher", "lower", "newly_over_70", "newly_over_100")] == [0.25, 0.5, 10, 0]


def test_zero_weights_fill_no_fifth():
    frame = crowd(50)
    padded = pd.concat([frame, people([1], [90_000]).assign(idhh=[901, 902], idperson=[1, 2], dwt=0.0)])
    summaries = (tbsql.run_metr(SYSTEM, one).tables["metr_summary"] for one in (frame, padded))
    assert next(summaries).equals(next(summaries))


def test_a_summary_without_weights_says_so():
    found = tbsql.run_metr(SYSTEM, people([900], [2000]).assign(dwt=0.0))
    assert found.tables["metr_summary"]["persons"][-1].as_py() == 2
    assert any(problem.caveat and "each counts once" in problem.message for problem in found.problems)


def test_a_loss_is_not_raised_with_the_wage():
    found = tbsql.metr(SYSTEM, people([5000], yse=-3000.0))
    assert found.metr.tolist() == pytest.approx([0.35])


def test_participation_and_replacement_rates():
    frame = people([2000], [1000, 300])
    found = tbsql.metr(SYSTEM, frame, out_of_work={"bun": "0.2 * yem"})
    assert benefits(frame).tolist() == [0, 80]
    in_work = np.array([2000 - 200 - 375, 1300 - 130 - 125 + 80, 1300 - 130 - 125 + 80])
    idle = np.array([600 + 400, 270 + 480 + 200, 775 + 200 + 60])
    assert found.nrr.tolist() == pytest.approx(idle / in_work)
    assert found.ptr.tolist() == pytest.approx(1 - (in_work - idle) / [2000, 1000, 300])


def test_the_top_austrian_income_tax_rate_is_43_7_per_cent():
    """The country report, 1.2.1: 50% on twelve of fourteen salaries, and 6% on the other two."""
    rich = people([300_000], [1_000_000], les=3, loc=1).drop(columns=["yse", "bun"])
    assert tbsql.metr("at_1998", rich).metr_taxes.round(3).tolist() == [0.437, 0.437]


@pytest.mark.parametrize(
    ("options", "message"),
    [({"step": 0}, "other than 0"), ({"earnings": "yemm"}, "Did you mean yem"), ({"earnings": "yse"}, "Nobody")],
)
def test_refusals(options, message):
    with pytest.raises(tbsql.ModelError, match=message):
        tbsql.metr(SYSTEM, people([1000]), **options)
