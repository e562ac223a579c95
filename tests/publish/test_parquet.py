"""`tbsql publish` to a folder."""

import errno
from pathlib import Path

import duckdb
import pandas as pd
import pyarrow.parquet as pq
import pytest

import tbsql
from support import cli

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

TOTAL = "indicator == 'total' and variable == 'bch_s' and variant == '' and breakdown == 'all'"


def contents(folder="out"):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in Path(folder).rglob("*.*")}


def child_benefit(db, run):
    persons = tbsql.open_run(run, db).persons
    return 12 * (persons.dwt * persons.bch_s).sum()


def test_figures_and_their_changes_arrive_described_and_without_persons(db):
    said = cli("publish", "--to", "out", "--baseline", "current", "--replicates", 5).stdout
    figures = pd.read_parquet("out/indicators")
    assert f"{len(figures):,} figures" in said
    (found,) = figures.query(f"run == 'reform' and {TOTAL}").itertuples()
    assert found.value == pytest.approx(child_benefit(db, "reform"))
    assert found.change == pytest.approx(child_benefit(db, "reform") - child_benefit(db, "current"))
    assert found.change_low < found.change < found.change_high
    assert not figures.duplicated(["run", "indicator", "variable", "variant", "breakdown", "category"]).any()
    assert figures.households.min() >= 20
    assert (figures.flagged == (figures.households < 50)).all()
    assert set(figures.run_id) == set(pd.read_parquet("out/runs").id)
    for name in contents():
        schema = pq.read_schema(f"out/{name}")
        assert "idperson" not in schema.names
        assert schema.metadata[b"comment"]
        assert [field.name for field in schema if not field.metadata[b"comment"]] == []


def test_every_code_has_a_label(db):
    tbsql.publish(to="out", baseline="current")
    figures = pd.read_parquet("out/indicators")
    tables = {name: pd.read_parquet(f"out/{name}_labels.parquet") for name in ("indicator", "variable", "category")}
    own = pd.read_parquet("out/run_variables")
    assert set(figures.indicator) <= set(tables["indicator"].indicator)
    assert set(figures.variable) - {""} <= {*tables["variable"].variable, *own.variable}
    assert len(figures.merge(tables["category"], on=["breakdown", "category"])) == len(figures)
    assert "child benefit" in own.query("run == 'reform' and variable == 'bch_s'").label.item().lower()


def test_persons_go_only_when_asked_and_are_withdrawn_otherwise(db):
    tbsql.publish("reform", to="out", persons=True)
    place = pd.read_parquet("out/runs").persons_table.item()
    pd.testing.assert_frame_equal(pd.read_parquet(f"out/{place}"), tbsql.open_run("reform", db).persons)
    tbsql.publish("reform", to="out")
    assert not Path("out", place).exists()
    assert pd.read_parquet("out/runs").persons_table.isna().all()


def test_a_run_replaces_its_own_rows_and_no_others(db):
    tbsql.publish(to="out")
    before = contents()
    tbsql.run("teach_2024", households=600, db=db, name="REFORM", constants={"$bch_first": "10#m"})
    tbsql.publish("reform", to="out")
    figures = pd.read_parquet("out/indicators").query(TOTAL)
    assert dict(zip(figures.run, figures.value, strict=True)) == pytest.approx(
        {run: child_benefit(db, run) for run in ("current", "REFORM")}
    )
    assert contents()["runs/current.parquet"] == before["runs/current.parquet"]


def test_a_run_is_withdrawn_whole_and_the_others_stay(db):
    tbsql.publish("current", to="dash-2026-12-25T10:30")
    before = contents("dash-2026-12-25T10:30")
    tbsql.publish("reform", to="dash-2026-12-25T10:30", persons=True)
    assert "Withdrew reform." in cli("publish", "Reform", "--withdraw", "--to", "dash-2026-12-25T10:30").stdout
    assert contents("dash-2026-12-25T10:30") == before


def test_a_full_disk_leaves_what_was_there(db, monkeypatch):
    tbsql.publish("current", to="out", persons=True)
    before, write = contents(), pq.ParquetWriter.write_batch

    def filling(writer, batch):
        if "published" in batch.schema.names:
            raise OSError(errno.ENOSPC, "No space left on device")
        write(writer, batch)

    monkeypatch.setattr(pq.ParquetWriter, "write_batch", filling)
    assert "No space left" in cli("publish", "current", "--to", "out", "--scale", "oecd", expect=1).stderr
    assert contents() == before


def test_a_name_stays_text_and_its_files_stay_in_the_folder(db):
    name = "../it's =1+1"
    tbsql.run("teach_2024", households=100, db=db, name=name)
    tbsql.publish(name, to="deep/out", persons=True)
    assert all(path.startswith("out/") for path in contents("deep"))
    assert duckdb.sql("SELECT DISTINCT run FROM 'deep/out/indicators/*.parquet'").fetchall() == [(name,)]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["refrom", "--to", "out"], "Did you mean reform?"),
        (["--to", "out", "--baseline", "curent"], "Did you mean current?"),
        (["--to", "out", "--schema", "bi"], "--schema is for PostgreSQL"),
        (["--to", "mysql://127.0.0.1/policy"], "starts with postgresql://"),
        (["--to", "jdbc:postgresql://127.0.0.1/policy"], "starts with postgresql://"),
        (["--to", "analyst:hunter2@127.0.0.1/policy"], "starts with postgresql://"),
        (["--to", "Server=127.0.0.1;Password=hunter2"], "starts with postgresql://"),
        (["--to", "out.duckdb"], "named like a file"),
        (["--to", "out", "--withdraw"], "Name the runs"),
        (["reform", "--to", "out", "--withdraw"], "No run reform is published"),
        (["--to", "tbsql.duckdb"], "tbsql.duckdb"),
        (["--to", "out", "--by", "regoin"], "no column regoin"),
    ],
)
def test_a_refusal_writes_nothing(db, words, said):
    assert said in cli("publish", *words, expect=1).stderr
    assert [path.name for path in Path().iterdir()] == [db.name]


def test_a_reform_that_loses_its_baseline_is_named(db, caplog):
    tbsql.publish("reform", baseline="current", to="out")
    tbsql.run("teach_2024", households=600, db=db, name="current")
    tbsql.publish("current", to="out")
    assert "for reform are still against the replaced current" in caplog.text
    caplog.clear()
    tbsql.publish("reform", baseline="current", to="out")
    assert "still against" not in caplog.text
    tbsql.withdraw("current", to="out")
    assert "for reform are still against the withdrawn current" in caplog.text
