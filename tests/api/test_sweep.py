"""Sweeps, on a flat tax whose revenue is its rate times the wages."""

import json

import pytest

import tbsql
import toy
from support import cli
from tbsql.analysis.costing.grid import grid

WAGES_A_YEAR = 12 * (10 * 1000 + 10 * 500.02 + 30 * 3000)


def test_the_cost_falls_by_the_rise_in_the_rate_times_the_wages():
    rows = json.loads(cli("sweep", *toy.write(), "--vary", "$rate=0.2:0.3:0.05", "--format", "json").stdout)
    assert [row["$rate"] for row in rows] == [0.2, 0.25, 0.3]
    assert [row["net_cost"] for row in rows] == pytest.approx([0.05 * WAGES_A_YEAR, 0, -0.05 * WAGES_A_YEAR])
    assert [row["gini"] for row in rows] == pytest.approx([rows[0]["gini"]] * 3)  # a flat tax changes no share
    assert toy.plain("SELECT run FROM runs") == [("toy_sweep",)]
    assert len(toy.plain("FROM toy_sweep.sweep")) == 3


def test_a_grid_is_kept_as_runs():
    vary = {"$rate": "10%,20%", "$allowance": [0, 1000]}
    table = tbsql.sweep(toy.write()[0], vary, "people.txt", indicators="total:tin_s", keep=True, db="tbsql.duckdb")
    assert table.iloc[3].to_dict() == {
        "$rate": 0.2,
        "$allowance": 1000,
        "total:tin_s": 12 * 30 * 400,
        "run": "toy_sweep_4",
    }
    assert toy.plain("SELECT max(tin_s) FROM toy_sweep_4.persons") == [(400,)]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("0.1:0.3:0.1", ["0.1", "0.2", "0.3"]),
        ("3:0:-2", ["3", "1"]),
        ("10:20:10%", ["10%", "20%"]),
        ("0#y:900#y:900", ["0#y", "900#y"]),
        ("5, 7#m", ["5", "7#m"]),
    ],
)
def test_values(text, values):
    assert grid({"$x": text}) == [{"$x": value} for value in values]


@pytest.mark.parametrize("text", ["1:2", "1:2:0", "2:1:1", "0:1:1e-9", "1#y:2#m:1", "a:b:c", "1:2:3:4", "0,1:0,3:0,1"])
def test_a_range_that_leads_nowhere_is_refused(text):
    with pytest.raises(tbsql.ModelError):
        grid({"$x": text})


def test_a_misspelt_constant_is_refused():
    assert "Did you mean $rate?" in cli("sweep", *toy.write(), "--vary", "$rat=1,2", expect=1).stderr
