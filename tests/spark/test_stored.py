"""A run on Spark is views over Parquet files, which come and go with it."""

import gc
import json
import os
import shutil
from pathlib import Path

import pandas as pd
import pytest

import tbsql
import toy
from support import cli
from tbsql.engine.spark import tasks
from tbsql.store import saving
from toy import plain

pytestmark = pytest.mark.usefixtures("context")

SPARK = ("--engine", "spark", "--chunk-persons", 3)
PARTS = Path("tbsql.duckdb.parts")


def folders(root=PARTS):
    gc.collect()  # a run's hidden folder lasts as long as the run is in memory
    return sorted(path.name for path in root.glob("*"))


def test_a_run_is_queried_reported_and_published_as_any_other():
    cli("run", *toy.write(), "--name", "one", "--out", "one")
    cli("run", *toy.write(), *SPARK, "--name", "many", "--out", "many")
    assert Path("many/out.txt").read_text() == Path("one/out.txt").read_text()
    for table in ("out", "persons", "households", "inputs"):
        assert plain(f"FROM many.{table}") == plain(f"FROM one.{table}")
    assert plain("SELECT idhh FROM many.households") == [(7,), (3,), (5,)]
    assert plain("FROM duckdb_tables() WHERE schema_name = 'many'") == []
    one, many = (json.loads(cli("report", name, "--format", "json").stdout)["baseline"] for name in ("one", "many"))
    assert many["gini"] == pytest.approx(one["gini"])
    cli("publish", "many", "--to", "published", "--persons")
    assert list(pd.read_parquet("published/persons/many.parquet").yem) == toy.WAGES
    assert list(pd.read_parquet(PARTS / folders()[0] / "out").yem) == toy.WAGES
    assert list(tbsql.open_run("many").persons.yem) == toy.WAGES


def test_replacing_and_removing_a_run_remove_its_files():
    cli("run", *toy.write(), *SPARK)
    (first,) = folders()
    cli("run", *toy.write(), *SPARK, "--set", "$rate=0.5", "--name", "TOY")
    (second,) = folders()
    assert second != first
    assert plain("SELECT max(tin_s) FROM toy.persons") == [(1500,)]
    cli("runs", "--remove", "toy")
    assert not PARTS.exists()


def test_a_copy_of_the_database_leaves_the_originals_files():
    root = Path("it's [a]=b*")
    cli("run", *toy.write(), *SPARK, "--parts", root)
    shutil.copy("tbsql.duckdb", "copy.duckdb")
    cli("runs", "--remove", "toy", "--db", "copy.duckdb")
    assert plain("SELECT max(tin_s) FROM toy.persons") == [(750,)]
    cli("run", *toy.write())
    assert folders(root) == []


def test_a_missing_part_is_an_error_and_blocks_no_other_run():
    cli("run", *toy.write(), *SPARK)
    max(PARTS.glob("[!.]*/out/*.parquet")).unlink()
    assert "part-000001" in cli("query", "SELECT sum(yem) FROM toy.persons", expect=1).stderr
    shutil.rmtree(PARTS)
    cli("run", *toy.write(), "--name", "other")
    cli("runs", "--remove", "toy")


def test_a_run_in_memory_can_be_saved_and_outlives_its_workspace():
    run = tbsql.run(toy.write()[0], "people.txt", engine="spark")
    workspace = run.simulation.inputs.pieces.workspace.path
    run.save("kept.duckdb")
    del run
    assert len(folders(Path("kept.duckdb.parts"))) == 1
    assert not workspace.exists()
    assert plain("SELECT max(tin_s) FROM toy.persons", "kept.duckdb") == [(750,)]


def test_failures_leave_the_earlier_run_and_no_litter(monkeypatch):
    def crash(work, item):
        raise OSError("The disk has failed")

    def interrupt(*_):
        raise KeyboardInterrupt

    cli("run", *toy.write(), *SPARK)
    before, again = folders(), ("run", *toy.write(), *SPARK, "--set", "$rate=0.5", "--name", "toy")
    with monkeypatch.context() as patch:
        patch.setattr(tasks, "run_chunk", crash)
        said = cli(*again, expect=1).stderr
    assert "The Spark job failed: OSError: The disk has failed." in " ".join(said.split())
    assert "Traceback" not in said
    with monkeypatch.context() as patch:
        patch.setattr(saving, "install", interrupt)
        cli(*again, expect=130)
    assert folders() == before
    assert plain("SELECT max(tin_s) FROM toy.persons") == [(750,)]


def test_what_a_killed_driver_left_goes_after_a_day():
    for name in ("old", "new"):
        (PARTS / f".tbsql-{name}.work").mkdir(parents=True)
    os.utime(PARTS / ".tbsql-old.work", (0, 0))
    cli("run", *toy.write(), *SPARK)
    assert [name for name in folders() if name.startswith(".")] == [".tbsql-new.work"]
