"""Each response against its closed form, on a flat tax with a contribution of 10%."""

import numpy as np
import pytest

import tbsql
from flatland import SYSTEM, crowd, file, people, tax
from support import cli
from tbsql.analysis import probe
from tbsql.analysis.behaviour.responder import Responder
from tbsql.api.options import ModelOptions, listed, parse
from tbsql.api.scenarios import Scenario
from tbsql.loader.reforms.responses import read_responses

WAGES = np.array([2000.0, 3000.0, 5000.0])  # all beyond the benefit's taper
HIGHER = {"$rate": "35%"}


def earners(**columns):
    return people(*([wage] for wage in WAGES), **columns)


def net(wages, rate):
    return 0.9 * wages - rate * (wages - 500)


def costed(responses, frame=None, constants=HIGHER):
    """The costing, the earners, and what was said of them."""
    baseline = Scenario.load(SYSTEM, earners() if frame is None else frame, parse({}))
    responder = Responder(baseline.job, read_responses(listed(responses)))
    effect = responder.effect(baseline.vary(ModelOptions(constants=constants)).job)
    return effect.figures, effect.persons.to_pandas(), " ".join(str(one) for one in effect.problems if one.caveat)


def test_substitution():
    cost, persons, said = costed({"substitution": 0.3}, earners(dwt=100.0))
    change = 0.3 * (0.55 / 0.65 - 1) * WAGES
    assert persons.earnings_change.tolist() == pytest.approx(change)
    assert cost.earnings_change == pytest.approx(1200 * change.sum())
    assert cost.static == pytest.approx(-1200 * 0.1 * (WAGES - 500).sum())
    assert cost.behavioural == pytest.approx(-1200 * 0.45 * change.sum())
    assert cost.net_cost == pytest.approx(cost.static + cost.behavioural)
    assert (cost.employment_change, cost.at_cap, said) == (0, 0, "")


def test_the_income_effect_is_of_the_household():
    cost, persons, _ = costed({"income": -0.1}, people(WAGES))
    change = -0.1 * (net(WAGES, 0.35).sum() / net(WAGES, 0.25).sum() - 1) * WAGES
    assert persons.earnings_change.tolist() == pytest.approx(change)
    assert cost.behavioural == pytest.approx(-12 * 0.45 * change.sum())


def test_participation_is_in_expected_values():
    cost, persons, _ = costed(["participation=0.25", "out_of_work.bun=10% * yem"])
    out_of_work = 600 + 0.1 * WAGES
    entry = 0.25 * ((net(WAGES, 0.35) - out_of_work) / (net(WAGES, 0.25) - out_of_work) - 1)
    assert persons.employment_change.tolist() == pytest.approx(entry)
    assert cost.earnings_change == pytest.approx(12 * entry @ WAGES)
    assert cost.behavioural == pytest.approx(-12 * entry @ (WAGES - net(WAGES, 0.35) + out_of_work))


def test_those_who_enter_earn_what_the_others_do_after_their_response():
    cost, _, _ = costed({"participation": 0.2, "substitution": 0.3}, constants={"$rate": "15%"})
    entry = 0.2 * ((net(WAGES, 0.15) - 600) / (net(WAGES, 0.25) - 600) - 1)
    wages = WAGES * (1 + 0.3 * (0.75 / 0.65 - 1))
    assert cost.employment_change == pytest.approx(entry.sum())
    assert cost.earnings_change == pytest.approx(12 * ((1 + entry) @ wages - WAGES.sum()))
    assert cost.cost_of_participation == pytest.approx(-12 * entry @ (wages - net(wages, 0.15) + 600))


def test_the_elasticity_of_taxable_income():
    _, persons, _ = costed({"taxable_income": 0.4, "tax_base": "yem - $allowance"})
    assert persons.earnings_change.tolist() == pytest.approx(0.4 * (0.55 / 0.65 - 1) * (WAGES - 500))


def test_a_joint_tax_base_is_shared_among_the_earners():
    frame = people([0, 2000, 6000], dgn=[1, 0, 0])
    _, persons, _ = costed({"taxable_income": 0.4, "joint_tax_base": "7000 * dgn"}, frame)
    assert persons.earnings_change.tolist() == pytest.approx(0.4 * (0.55 / 0.65 - 1) * np.array([1750, 5250]))


def test_an_elasticity_can_differ_by_sex_children_and_earnings():
    frame = people([2000, 0, 0], [3000, 0], [5000], dgn=[0, 0, 0, 1, 0, 1], dag=[40, 3, 17, 40, 18, 40])
    text = "substitution: 0.1 * (dgn = 0) + 0.01 * children + 0.001 * young_children + 0.5 * (earnings > 48000#y)"
    _, persons, _ = costed(file(text, "set.yaml"), frame)
    assert (persons.earnings_change / WAGES / (0.55 / 0.65 - 1)).tolist() == pytest.approx([0.121, 0, 0.5])


def test_an_empty_reform_moves_nobody_exactly():
    cost, persons, _ = costed({"substitution": 0.3, "income": -0.1, "participation": 0.2}, crowd(), {"$rate": "25%"})
    assert (cost.behavioural, cost.earnings_change, cost.employment_change, cost.responding) == (0, 0, 0, 0)
    assert not persons.earnings_change.any()


def test_a_rate_above_the_cap_is_capped_and_counted():
    cost, persons, said = costed({"substitution": 0.1}, people([520], [4000], dwt=7.0), {"$taper": 0.9})
    assert persons.metr_after.tolist() == pytest.approx([1.25, 0.35])
    assert persons.earnings_change.tolist() == pytest.approx([0.1 * (0.05 / 0.25 - 1) * 520, 0])
    assert cost.at_cap == 7
    assert "rests on the cap" in said


def test_amounts_are_multiplied_as_the_output_multiplies_them():
    system = file(SYSTEM.read_text().replace("file: out", "file: out\n          multiplymonetaryby: 2"), "system.yaml")
    (row,) = tbsql.sweep(
        system, {"$rate": [0.35]}, earners(), indicators="net_cost", responses="substitution=0.3"
    ).itertuples()
    assert row.static == pytest.approx(-24 * 0.1 * (WAGES - 500).sum())
    assert row.net_cost - row.static == pytest.approx(-24 * 0.45 * 0.3 * (0.55 / 0.65 - 1) * WAGES.sum())


def test_batches_change_nothing(monkeypatch):
    responses = {"substitution": 0.3, "participation": 0.2}
    whole, _, _ = costed(responses, crowd(40))
    monkeypatch.setattr(probe, "_BATCH_PERSONS", 30)
    assert costed(responses, crowd(40))[0] == pytest.approx(whole)


@pytest.mark.parametrize(
    ("responses", "said"),
    [
        ({"income": 0.1}, "usually negative"),
        ({"substitution": -0.1}, "usually positive"),
        ({"substitution": 25}, "Is it 0.25?"),
        ({"substitution": 0.2, "taxable_income": 0.2}, "twice"),
        ({"substitution": "0.2 * dgn"}, "The data lack dgn"),
        ({"substitution": "0.2 * bxx_s"}, "bxx_s is read before"),
    ],
)
def test_a_likely_slip_is_a_caveat(responses, said):
    assert said in costed(responses)[2]


@pytest.mark.parametrize(
    ("word", "said"),
    [
        ("substituion=0.2", "Did you mean substitution"),
        ("substitution=0,2", "no number or formula"),
        ("substitution=", "substitution"),
        ("substitution=dgnn", "dgnn is no variable"),
        ("cap=90%", "No elasticity"),
        ("0.2", "substitution=0.2"),
        ("none.yaml", "none.yaml"),
    ],
)
def test_refusals(word, said):
    earners().to_csv("people.csv", index=False)
    assert (
        said
        in cli("compare", SYSTEM, "--data", "people.csv", "--set", "$rate=30%", "--response", word, expect=1).stderr
    )


def test_a_report_shows_the_responses_only_against_their_own_baseline():
    frame = crowd(60)
    comparison = tbsql.run_compare(
        SYSTEM, data=frame, constants=HIGHER, responses="substitution=0.3", reforms_alone=False
    )
    (row,) = comparison.report.to_dict()["scorecard"]
    assert row["static"] == pytest.approx(-12 * frame.dwt @ (tax(frame.yem, 0.35) - tax(frame.yem)))
    assert row["net_cost"] == row["static"] + row["behavioural"] > row["static"]
    for shown in (comparison.report.text(), comparison.report.html()):
        assert all(words in shown for words in ("Cost of the responses", "that is kept: 0.3", "are static"))
    other = tbsql.report(tbsql.run(SYSTEM, frame, constants={"$rate": 0.1}), comparison.runs[1], reforms_alone=False)
    assert "behaviour" not in other.to_dict()
    assert "for another baseline" in other.text()


def test_solve_pays_for_the_response_too():
    options = {"constants": {"$allowance": 1000}, "vary": "$rate", "between": (0.2, 0.5)}
    rate = tbsql.solve(SYSTEM, earners(), responses={"substitution": 0.3}, **options).value[0]
    wages = WAGES * (1 + 0.3 * ((0.9 - rate) / 0.65 - 1))
    assert (0.1 * wages + rate * (wages - 1000)).sum() == pytest.approx((WAGES - net(WAGES, 0.25)).sum())


@pytest.mark.parametrize(("start", "peak"), [(2 / 3, 2 / 3), (0.6, 0.55 / 0.75)])
def test_the_top_rate_that_raises_most_on_pareto_earnings(start, peak):
    """With a = 2 and e = 0.25 it is 1 / (1 + a e). One step from t finds it at (1 - t + e t) / (e + a e)."""
    count = 1000
    wages = 1000 * count * -np.diff(np.linspace(1, 0, count + 1) ** 0.5)  # the mean of each slice above 500
    base = file(f"set: {{$rate: {start}, $sic: 0, $benefit: 0}}")
    options = {"base": base, "indicators": "revenue", "responses": "taxable_income=0.25"}
    curve = tbsql.sweep(SYSTEM, {"$rate": [peak - 0.01, peak, peak + 0.01]}, people(*wages[:, None]), **options)
    assert curve.revenue.idxmax() == 1


def test_the_measures_of_a_scorecard_add_up():
    changes = {"$rate": "35%", "$sic": "15%"}
    report = tbsql.compare(SYSTEM, data=earners(), constants=changes, years="2020:2020", responses="substitution=0.3")

    def cost(rate):
        return -12 * rate * 0.3 * ((1 - rate) / 0.65 - 1) * WAGES.sum()

    first = (cost(0.45) + cost(0.5) - cost(0.4)) / 2
    rows = report.to_dict()["scorecard"]
    assert [row["behavioural"] for row in rows] == pytest.approx([first, cost(0.5) - first, cost(0.5)])
    assert all(row["net_cost"] == row["static"] + row["behavioural"] for row in rows)
    assert "Change in employment" in report.text()
