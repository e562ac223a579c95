import json
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tbsql
from flatland import SYSTEM, benefits, crowd, file, tax, weights
from support import cli
from tbsql.analysis.costing.solve import find_root

PEOPLE = crowd()


def balance(rate=0.25, allowance=500, benefit=600, taper=0.4):
    paid = (benefits(PEOPLE, benefit, taper) * weights(PEOPLE)).sum()
    return 12 * ((tax(PEOPLE.yem, rate, allowance) * PEOPLE.dwt).sum() - paid)


def test_the_command_gives_the_closed_form_neutral_rate():
    PEOPLE.to_csv("people.txt", sep="\t", index=False)
    words = ["--set", "$benefit=700", "--vary", "$rate", "--between", 0, "90%", "--format", "json"]
    found = json.loads(cli("solve", SYSTEM, "--data", "people.txt", *words).stdout)
    base = 12 * (tax(PEOPLE.yem, rate=1) * PEOPLE.dwt).sum()
    assert found["value"] == pytest.approx(0.25 + (balance() - balance(benefit=700)) / base, abs=1e-9)
    assert tbsql.open_run("flatland_changed", "tbsql.duckdb").scalars["$rate"] == pytest.approx(found["value"])


def test_a_range_keeps_its_period():
    found = tbsql.solve(SYSTEM, PEOPLE, constants={"$rate": 0.3}, vary="$allowance", between=("0#y", "24000#y"))
    assert balance(rate=0.3, allowance=found.value[0] / 12) == pytest.approx(balance(), rel=1e-6)


def test_a_target_for_another_indicator():
    found = tbsql.solve(SYSTEM, PEOPLE, vary="$benefit", between=(0, 2000), target={"total:bsa_s": 2_000_000})
    assert 12 * (benefits(PEOPLE, found.value[0]) * weights(PEOPLE)).sum() == pytest.approx(2_000_000, rel=1e-5)


def test_a_range_that_holds_no_solution():
    with pytest.raises(tbsql.ModelError, match=r"No value of \$rate between 0 and 0.2 .* further up"):
        tbsql.solve(SYSTEM, PEOPLE, constants={"$benefit": 700}, vary="$rate", between=(0, 0.2))


@given(st.floats(0.01, 0.99), st.sampled_from([0.5, 1, 2, 5]))
def test_the_root_of_a_smooth_function_is_found(root, power):
    def miss(x):
        return x, x**power - root**power

    (value, _), is_exact = find_root(miss, miss(0), miss(1))
    assert is_exact
    assert value**power == pytest.approx(root**power, abs=1e-7)


def test_a_jump_over_the_target_is_reported():
    (value, _), is_exact = find_root(lambda x: (x, 1 if x > 0.3 else -1), (0, -1), (1, 1))
    assert (value, is_exact) == (pytest.approx(0.3, abs=1e-3), False)


def test_shapley_shares_are_the_mean_over_all_orders_and_sum_to_the_total():
    changes = {"rate": 0.35, "allowance": 900, "benefit": 800}
    found = tbsql.decompose(SYSTEM, PEOPLE, constants={f"${name}": value for name, value in changes.items()})
    expected = dict.fromkeys(changes, 0.0)
    for order in permutations(changes):
        for n, name in enumerate(order):
            before, after = ({key: changes[key] for key in order[:count]} for count in (n, n + 1))
            expected[name] += (balance(**before) - balance(**after)) / 6
    assert found.effect[found.indicator == "net_cost"].tolist() == pytest.approx(list(expected.values()))
    sums = found.groupby("indicator").agg({"effect": "sum", "total": "first"})
    assert set(sums.index) == {"net_cost", "poverty_rate", "gini"}
    assert sums.effect.tolist() == pytest.approx(sums.total.tolist(), rel=1e-12)


def test_measures_share_what_the_file_defines_at_its_top():
    text = "define: {$more: 100}\nmeasures: {a: {set: {$benefit: 600 + $more}}, b: {set: {$allowance: 500 + $more}}}"
    found = tbsql.decompose(SYSTEM, PEOPLE, reforms=[file(text)], indicators="net_cost")
    assert found.effect.tolist() == pytest.approx(
        [balance() - balance(benefit=700), balance() - balance(allowance=600)]
    )


def test_a_measure_that_needs_another_is_refused():
    text = "measures: {a: {define: {$more: 1}}, b: {set: {$benefit: $more}}}"
    with pytest.raises(tbsql.ModelError, match="b cannot run by itself"):
        tbsql.decompose(SYSTEM, PEOPLE, reforms=[file(text)])


def test_solve_writes_a_reform_that_is_neutral_by_itself():
    frame, benefit = crowd(), file("set: {$benefit: 700}")
    options = {"reforms": [benefit], "constants": {"$allowance": "7200#y"}, "output": "answers/neutral.yaml"}
    rate = tbsql.solve(SYSTEM, frame, vary="$rate", between=(0.1, 0.9), **options).value[0]
    persons = tbsql.run(SYSTEM, frame, reforms=["answers/neutral.yaml"]).persons
    assert persons.tin_s.tolist() == pytest.approx(tax(frame.yem, rate, 600).tolist())
    more_tax = frame.dwt @ (persons.tin_s - tax(frame.yem))
    assert more_tax == pytest.approx(weights(frame) @ (benefits(frame, 700) - benefits(frame)))
    with pytest.raises(tbsql.ModelError, match="another name"):
        tbsql.solve(SYSTEM, frame, vary="$rate", between=(0.1, 0.9), reforms=[benefit], output=benefit)


@pytest.mark.parametrize(("other", "said"), [("reform.yaml", "includes this file"), ("none.yaml", "no file none.yaml")])
def test_a_file_that_cannot_be_included(other, said):
    with pytest.raises(tbsql.ModelError, match=rf"reform.yaml:1: .*{said}"):
        tbsql.run(SYSTEM, crowd(2), reforms=[file(f"include: {other}")])
