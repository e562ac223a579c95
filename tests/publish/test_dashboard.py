"""The queries of examples/dashboard, on a small synthetic US population. Expected values are worked out with pandas."""

import runpy
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
import pytest
import yaml
from jinja2 import Template

import tbsql
from support import ROOT

DASHBOARD = ROOT / "examples/dashboard"
BUNDLE = {
    f"{file.parent.name}/{file.stem}": yaml.safe_load(file.read_text(encoding="utf-8"))
    for file in DASHBOARD.glob("bundle/*/*.yaml")
}
BY_UUID = {part["uuid"]: part for part in BUNDLE.values()}
FILTERS = BUNDLE["dashboards/reforms"]["metadata"]["native_filter_configuration"]


def chart_query(name, **chosen):
    """As Superset builds it: the chart's metrics over its dataset, under the dashboard's filters."""
    chart = BUNDLE[f"charts/{name}"]
    params, dataset = chart["params"], BY_UUID[chart["dataset_uuid"]]
    defined = {metric["metric_name"]: metric["expression"] for metric in dataset["metrics"]}
    groups = [params["x_axis"]] if "x_axis" in params else params.get("all_columns", [])
    metrics = [defined[metric] for metric in params.get("metrics", [params.get("metric")]) if metric]
    rows = Template(dataset["sql"]).render(filter_values=lambda column, **_: [chosen[column]])
    condition = " AND ".join(f"{column} = {value!r}" for column, value in chosen.items()) or "true"
    grouping = f"GROUP BY {groups[0]} ORDER BY {groups[0]}" if groups else ""
    return f"SELECT {', '.join(groups + metrics)} FROM ({rows}) AS dataset WHERE {condition} {grouping}"


def test_each_chart_has_the_columns_of_the_filters_that_apply_to_it():
    """Superset ignores a filter on a column that a dataset lacks, and says nothing."""
    placed = [part["meta"] for key, part in BUNDLE["dashboards/reforms"]["position"].items() if "CHART-" in key]
    assert {meta["uuid"] for meta in placed} == {part["uuid"] for key, part in BUNDLE.items() if "charts/" in key}
    for meta in placed:
        columns = {column["column_name"] for column in BY_UUID[BY_UUID[meta["uuid"]]["dataset_uuid"]]["columns"]}
        applied = {f["targets"][0]["column"]["name"] for f in FILTERS if meta["chartId"] not in f["scope"]["excluded"]}
        assert applied in ({"reform", "year"}, {"credit"})
        assert applied <= columns


def test_the_charts_show_the_reform_s_figures(address, dashboard):
    people = tbsql.synth("us", households=500)
    reform, chosen = ROOT / "examples/us/child_credit_3000.yaml", {"reform": "child_credit_3000", "year": 2027}
    tbsql.compare("us", reform, data=people, year=2027, db="tbsql.duckdb", publish=address, hide_under=0)
    before, after = (tbsql.open_run(run).persons for run in ("us_2027", "us_2027_child_credit_3000"))
    homes = before.assign(gain=12 * (after.ils_dispy - before.ils_dispy), young=before.dag < 14).groupby("idhh")
    homes = homes.agg(
        gain=("gain", "sum"), income=("ils_dispy", "sum"), young=("young", "sum"), n=("dag", "size"),
        dwt=("dwt", "first"), state=("drgn1", "first"),
    )  # fmt: skip
    homes["scale"] = 0.5 + 0.5 * (homes.n - homes.young) + 0.3 * homes.young
    cost = (homes.dwt * homes.gain).sum()

    def shown(name):
        return dashboard.execute(chart_query(name, **chosen)).fetchall()

    assert cost > 0
    assert shown("net_cost") == [(pytest.approx(cost),)]
    assert shown("winners") == [(pytest.approx(np.average(homes.gain > 1e-6, weights=homes.dwt)),)]
    texas = homes[homes.state == 48]
    assert dict(shown("regions"))["Texas"] == pytest.approx(np.average(texas.gain, weights=texas.dwt))

    old, new = homes.income / homes.scale, (homes.income + homes.gain / 12) / homes.scale
    weights = homes.dwt * homes.n
    median, ninth = np.quantile(old, [0.5, 0.9], weights=weights, method="inverted_cdf")
    assert list(dict(shown("deciles"))) == list(range(1, 11))
    assert shown("deciles")[-1][1] == pytest.approx(12 * np.average(new - old, weights=weights * (old > ninth)))
    poor = [y <= 0.6 * median for y in (old, new)]
    assert shown("poverty_change") == [
        (pytest.approx(100 * np.average(1 * poor[1] - 1 * poor[0], weights=weights), abs=1e-9),)
    ]
    children = before[before.dag < 15]
    rates = [np.average(is_poor[children.idhh], weights=children.dwt) for is_poor in poor]
    assert shown("poverty")[0] == ("0 to 14", pytest.approx(100 * (rates[1] - rates[0]), abs=1e-9))
    assert shown("gini_change") == [(pytest.approx(gini(new, weights) - gini(old, weights), abs=2e-5),)]
    assert "Only federal income and payroll taxes" in shown("caveats")[0][0]

    script = tbsql.script("us", "tbsql.duckdb", macro=True, year=2027, data_table="us_2027.inputs")
    Path("model.sql").write_text(script.replace('"us_2027".', "us."), encoding="utf-8")
    runpy.run_path(DASHBOARD / "make_what_if.py")
    with duckdb.connect("what_if.duckdb", read_only=True) as what_if:
        rerun = dict(what_if.execute(chart_query("what_if", credit=3000)).fetchall())
    assert 1e9 * rerun["All"] == pytest.approx(20 * (homes.dwt * homes.gain)[homes.index % 20 == 0].sum())
    assert rerun["All"] > 0


def gini(incomes, weights):
    y, w = (pd.Series(column).to_numpy() for column in (incomes.clip(lower=0), weights))
    return (np.abs(y[:, None] - y) * w[:, None] * w).sum() / (2 * w.sum() * (w * y).sum())
