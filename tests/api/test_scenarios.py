"""A baseline and its variants, on a flat tax whose every figure can be worked by hand."""

from pathlib import Path

import pyarrow as pa
import pytest

import tbsql
import toy
from tbsql.analysis.costing.unaffected import _changed_columns
from tbsql.engine.simulation import Rows
from tbsql.loader.microdata.data import Data

WAGES_A_YEAR = 12 * (10 * 1000 + 10 * 500.02 + 30 * 3000)


@pytest.fixture
def system():
    return toy.write()[0]


def test_each_kept_run_is_the_variant_that_its_row_scores(system):
    table = tbsql.sweep(
        system,
        {"$rate": "$rate+0.1,$rate*2"},
        "people.txt",
        constants={"$rate": "$rate/2"},
        indicators="total:tin_s",
        keep=True,
        db="tbsql.duckdb",
        out="files",
    )
    expected = pytest.approx([0.225 * WAGES_A_YEAR, 0.25 * WAGES_A_YEAR])
    assert list(table["total:tin_s"]) == expected
    assert [toy.plain(f"SELECT 12 * sum(dwt * tin_s) FROM {run}.persons")[0][0] for run in table.run] == expected
    assert {str(path.parent) for path in Path().rglob("out.txt")} == {"files", *(f"files/{run}" for run in table.run)}


def test_a_variant_builds_on_the_common_constant_whatever_else_it_changes(system):
    Path("free.yaml").write_text("set: {$allowance: 5, $rate: 0.9}")
    own = {"$rate": "$rate+0.1"}
    variants = [own, own | {"draws": "euromod"}, own | {"reforms": "free.yaml"}]
    runs = tbsql.run_many(system, variants, "people.txt", constants={"$rate": 0.5})
    assert [run.scalars["$rate"] for run in runs] == pytest.approx([0.6] * 3)
    again = tbsql.run(system, "people.txt", **runs[2].options)
    assert (again.scalars["$rate"], again.scalars["$allowance"]) == pytest.approx((0.6, 5))


@pytest.mark.parametrize(
    "work",
    [
        lambda system: tbsql.sweep(system, {"$rate": "0:0.9:0.1"}, "people.txt", indicators="net_cost", keep=True),
        lambda system: tbsql.solve(system, "people.txt", constants={"$allowance": 100}, vary="$rate", between=(0, 1)),
        lambda system: tbsql.decompose(system, "people.txt", constants={"$allowance": 100, "$rate": 0.3}),
    ],
)
def test_the_data_are_read_once(system, work, monkeypatch):
    reads, real = [], Data.batches
    monkeypatch.setattr(Data, "batches", lambda data, columns: reads.append(columns) or real(data, columns))
    work(system)
    assert len(reads) == 1


def test_long_default_names_stay_apart(system):
    names = [f"{'measure_' * 15}{rate}.yaml" for rate in (16, 18)]
    for name in names:
        Path(name).write_text("set: {$rate: 0.1}")
        tbsql.run(system, "people.txt", reforms=name, db="tbsql.duckdb")
    assert len(toy.plain("FROM runs")) == 2


def test_compare_gives_its_report_the_limits_and_the_choices(system, monkeypatch):
    from tbsql.api import report

    seen, real = [], report.study

    def study(connection, *arguments):
        seen.extend(connection.execute("SELECT current_setting('threads'), current_setting('memory_limit')").fetchall())
        return real(connection, *arguments)

    monkeypatch.setattr(report, "study", study)
    limits = {"threads": 1, "memory_limit": "300MiB"}
    found = tbsql.compare(system, data="people.txt", constants={"$rate": 0.3}, replicates=2, seed=4, **limits)
    assert seen == [(1, "300.0 MiB")]
    assert (found.study.choices.replicates, found.study.choices.seed) == (2, 4)


@pytest.mark.parametrize(
    ("pieces", "changed"),
    [([[1], [2, 3, 4]], []), ([[1, 2, 3], [5]], ["x"]), ([[1, 2]], ["x"]), ([[1, 2, 3, 4, 5]], ["x"])],
)
def test_two_runs_are_compared_in_pieces_however_each_is_cut(pieces, changed):
    def rows(parts):
        tables = [pa.table({"x": part}) for part in parts]
        return Rows(tables[0].schema, tables)

    assert _changed_columns(rows([[1, 2], [3, 4]]), rows(pieces)) == changed


def test_a_report_that_is_short_of_memory_gives_the_same_figures_a_part_at_a_time(system, monkeypatch):
    run = tbsql.run(system, "people.txt")
    at_once = run.report().figures
    monkeypatch.setattr("tbsql.analysis.statistics.figures._BYTES_A_ROW", 2**62)
    assert run.report().figures.equals(at_once)
