"""Publishing in the same command, and the table `results`. Expected values are worked by hand from the toy system."""

from pathlib import Path

import pandas as pd
import pytest

import tbsql
import toy
from support import cli
from tbsql.analysis.costing.scorecard import Change, Cost, Figure, Gain, Scorecard

YEARLY_WAGES = 12 * (10 * 1500.02 + 30 * 3000)


def published(condition, key, table="results"):
    rows = pd.read_parquet(f"out/{table}")
    assert not rows.duplicated(list(rows.loc[:, :"category"].columns)).any()
    assert rows[["indicator_label", "category_label", "value_unit"]].notna().all(axis=None)
    return rows.query(condition).set_index(key).value.to_dict()


def test_a_comparison_in_memory_is_published_against_its_baseline():
    Path("dearer.yaml").write_text("set: {$rate: 0.3}")
    tbsql.compare(toy.write()[0], "dearer.yaml", data="people.txt", hide_under=0, by="dag", publish="out")
    total = "indicator == 'total' and variable == 'ils_tax' and variant == '' and breakdown == 'all'"
    (tax,) = pd.read_parquet("out/indicators").query(f"baseline == 'toy' and {total}").itertuples()
    assert (tax.change, tax.value_unit) == (pytest.approx(0.05 * YEARLY_WAGES), "money a year")
    assert published(
        "run == 'toy' and indicator == 'persons' and variant == '' and category == '70'", "category_label", "indicators"
    ) == {"70": 20}
    assert list(pd.read_parquet("out/runs").reform.fillna("none")) == ["none", "dearer"]


def test_a_place_that_is_refused_costs_no_run():
    assert "starts with postgresql://" in cli("run", *toy.write(), "--publish", "mysql://127.0.0.1/a", expect=1).stderr
    assert not Path("tbsql.duckdb").exists()


def test_sweeps_measures_solutions_and_marginal_rates():
    common = {"data": toy.write()[2], "db": "tbsql.duckdb"}
    tbsql.sweep("toy.yaml", {"$rate": ["20%", "30%"]}, name="swept", **common)
    tbsql.decompose("toy.yaml", constants={"$rate": 0.5, "$allowance": 100}, name="shared", **common)
    tbsql.solve(
        "toy.yaml", vary="$rate", between=[0, 1], target={"net_cost": 0.1 * YEARLY_WAGES}, name="solved", **common
    )
    tbsql.metr("toy.yaml", constants={"$rate": 0.4}, name="rates", **common)
    tbsql.publish(to="out", hide_under=0)
    swept = published("run == 'swept' and indicator in ('net_cost', 'parameter')", ["measure", "indicator"])
    assert sorted(swept.values()) == pytest.approx([-0.05 * YEARLY_WAGES, 0.2, 0.3, 0.05 * YEARLY_WAGES])
    alone = published("run == 'shared' and indicator == 'net_cost' and variant == 'alone'", "measure")
    assert sorted(alone.values()) == pytest.approx([-0.25 * YEARLY_WAGES, 12 * 50 * 100 * 0.25])
    assert published("run == 'solved' and indicator == 'parameter'", "variant") == pytest.approx({"$rate": 0.15})
    rates = published("run == 'rates' and breakdown == 'all'", "indicator")
    assert [rates[name] for name in ("mean_metr", "mean_before", "persons")] == pytest.approx([0.4, 0.25, 50])
    assert tbsql.publish("swept", "rates", to="out").figures == 0  # three households are too few


def test_a_scorecard_hides_a_small_cell_and_what_would_reveal_it():
    moved = {"a": [5, 30, 40, 0], "b": [60, 60, 60, 60], "total": [60, 60, 60, 60]}
    card = Scorecard(
        "toy",
        {"a": "The first", "b": "The second"},
        [Cost(2030, name, cost, 1, cost + 1) for name, cost in (("a", 10), ("b", 20), ("total", 30))],
        [Gain(2030, name, n, 7, 0.1, size) for name, sizes in moved.items() for n, size in enumerate(sizes, 1)],
        [Figure(2030, "gini", 0.3, 0.25, -0.05)],
        [Change(2030, "a", "$rate", "25%", "20%", "")],
    )
    toy.write({"out": "var: [idhh], tax_unit: tu_home"})
    Path("toy.yaml").write_text(Path("toy.yaml").read_text() + "caveats: [Made up.]\n")
    tbsql.run("toy.yaml", "people.txt", db="tbsql.duckdb").add_tables(card.tables())
    tbsql.publish(to="out")
    assert published("indicator == 'net_cost' and variant == '' and year == 2030", "measure") == {
        "a": 11,
        "b": 21,
        "total": 31,
    }
    assert set(published("indicator == 'gain' and measure == 'a'", "category")) == {"3", "4"}
    assert set(published("indicator == 'gain' and category == '1'", "measure")) == {"total"}
    assert set(pd.read_parquet("out/results").caveats) == {"Made up."}
    assert list(pd.read_parquet("out/parameter_changes").after) == ["20%"]
