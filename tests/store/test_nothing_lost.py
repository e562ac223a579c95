"""Whatever stops a run, every earlier run stays whole and the next command works."""

import multiprocessing
import os
import random
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
import pytest

import tbsql
import toy
from support import cli
from tbsql.runtime import locks
from tbsql.store import saving
from toy import plain

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and limits on a file's size")

PERSONS = 20_000
WAGES = PERSONS * (PERSONS - 1) / 2


class Child:
    """`tbsql run` in a process of its own, forked from one that has done the imports."""

    def __init__(self, name, rate, *words, largest_file=None):
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(["pandas", "tbsql.cli.run", "tbsql.api.run", "tbsql.engine.simulate"])
        self.name = name
        self.pipe, theirs = context.Pipe()
        words = ["run", "toy.yaml", "--data", "many.parquet", "--set", f"$rate={rate}", *words, "--name", name]
        self.process = context.Process(target=toy.command_in_child, args=(words, theirs, largest_file))
        self.process.start()
        theirs.close()

    def until(self, moment):
        while self.pipe.recv() != moment:
            pass
        return time.perf_counter()

    def end(self):
        self.process.join()
        return self.process.exitcode

    @property
    def said(self):
        return Path(f"said_{self.name}.log").read_text()


@pytest.fixture(autouse=True)
def data():
    toy.write()
    ids = np.arange(PERSONS)
    pd.DataFrame({"idhh": ids // 2 + 1, "idperson": ids + 1, "dwt": 1, "dag": 30, "yem": ids}).to_parquet(
        "many.parquet"
    )


@pytest.fixture
def earlier():
    for name in ("keep", "again"):
        tbsql.run("toy.yaml", "many.parquet", db="tbsql.duckdb", name=name, constants={"$rate": 1})


def whole_runs():
    """Check that each run's tables and records all belong together, and return its tax rate."""
    with duckdb.connect("tbsql.duckdb", read_only=True) as db:
        rates = dict(db.execute("""SELECT run, (options->>'$.constants."$rate"')::DOUBLE FROM runs""").fetchall())
        schemas = db.execute("SELECT schema_name FROM duckdb_schemas() WHERE database_name = 'tbsql'").fetchall()
        assert {name for (name,) in schemas} == {"main", *rates}
        assert sorted(db.execute("SELECT run, value FROM run_scalars WHERE name = '$rate'").fetchall()) == sorted(
            rates.items()
        )
        for run, rate in rates.items():
            assert db.execute(f"SELECT count(*), sum(tin_s) FROM {run}.persons").fetchall() == [(PERSONS, rate * WAGES)]
            assert db.execute(f"SELECT count(*), sum(yem) FROM {run}.inputs").fetchall() == [(PERSONS, WAGES)]
    return rates


def test_a_kill_at_fifty_seeded_moments(earlier):
    child = Child("again", 2, "--out", "results")
    started, storing, stored = (child.until(moment) for moment in ("started", "storing", "stored"))
    assert child.end() == 0
    moments, before, cut_short = random.Random(9), 2, 0
    for rate in range(3, 53):
        child = Child("again", rate, "--out", "results")
        # Most kills come while the database is open, which is when they could do harm.
        since, span = ("storing", stored - storing) if rate % 5 else ("started", stored - started)
        child.until(since)
        time.sleep(moments.uniform(0, 1.1 * span))
        child.process.kill()
        child.end()
        rates = whole_runs()
        assert rates in ({"keep": 1, "again": before}, {"keep": 1, "again": rate})
        assert Path("results/out.txt").read_bytes().count(b"\n") == PERSONS + 1
        cut_short += rates["again"] == before
        before = rates["again"]
    assert cut_short
    assert Child("again", 99).end() == 0
    assert whole_runs() == {"keep": 1, "again": 99}


@pytest.mark.parametrize("delay", [0, 0.002, 0.005, 0.01, 0.03])
def test_a_kill_while_the_database_is_created(delay):
    child = Child("first", 2)
    child.until("storing")
    time.sleep(delay)
    child.process.kill()
    child.end()
    tbsql.run("toy.yaml", "many.parquet", db="tbsql.duckdb", name="next", constants={"$rate": 3})
    assert whole_runs() in ({"next": 3}, {"first": 2, "next": 3})


@pytest.mark.parametrize("delay", [0, 0.02, 0.05])
def test_ctrl_c(earlier, delay):
    child = Child("again", 2, "--out", "results")
    child.until("storing")
    time.sleep(delay)
    os.kill(child.process.pid, signal.SIGINT)
    assert child.end() in ((130,) if delay == 0 else (130, 0))
    assert "Traceback" not in child.said
    assert whole_runs() in ({"keep": 1, "again": 1}, {"keep": 1, "again": 2})
    assert {path.name for path in Path("results").iterdir()} <= {"out.txt"}


@pytest.mark.parametrize("words", [[], ["--out", "results"]])
def test_a_full_disk(earlier, words):
    child = Child("again", 2, *words, largest_file=100_000)
    assert child.end() == 1
    assert ("cannot be written" if words else "The disk is full") in child.said
    assert "Traceback" not in child.said
    assert whole_runs() == {"keep": 1, "again": 1}
    assert not list(Path().glob("results/*"))
    assert Child("again", 3).end() == 0
    assert whole_runs() == {"keep": 1, "again": 3}


def test_runs_at_once_on_a_new_database_all_arrive():
    children = [Child(name, rate) for rate, name in enumerate(["a", "b", "c"], 1)]
    assert [child.end() for child in children] == [0, 0, 0]
    assert whole_runs() == {"a": 1, "b": 2, "c": 3}


def test_two_runs_of_one_name_at_once_both_end_well(earlier):
    children = [Child("again", rate) for rate in (2, 3)]
    assert [child.end() for child in children] == [0, 0]
    assert whole_runs() in ({"keep": 1, "again": 2}, {"keep": 1, "again": 3})


def test_a_run_that_is_replaced_before_its_summary_says_so(earlier, monkeypatch):
    def save(*arguments, **options):
        monkeypatch.setattr(saving, "save", real)
        real(*arguments, **options)
        tbsql.run("toy.yaml", "many.parquet", db="tbsql.duckdb", name="again", constants={"$rate": 3})

    real = saving.save
    monkeypatch.setattr(saving, "save", save)
    said = cli("run", "toy.yaml", "--data", "many.parquet", "--name", "again")
    assert "has since replaced" in said.stderr
    assert "tin_s" not in said.stdout
    assert whole_runs() == {"keep": 1, "again": 3}


def test_a_run_is_seen_at_work_though_another_was_looking(monkeypatch):
    import fcntl

    looking = os.open(".", os.O_RDONLY)
    fcntl.flock(looking, fcntl.LOCK_EX)
    monkeypatch.setattr(locks.time, "sleep", lambda seconds: fcntl.flock(looking, fcntl.LOCK_UN))
    with locks.at_work_in(Path()):
        os.close(looking)
        assert locks.is_tbsql_at_work_in(Path())


def test_runs_on_threads_of_one_program_all_arrive():
    def run(rate):
        result = tbsql.run("toy.yaml", "many.parquet", db="tbsql.duckdb", name=f"r{rate}", constants={"$rate": rate})
        return len(result.households)

    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(run, [1, 2, 3])) == [PERSONS / 2] * 3
    assert whole_runs() == {"r1": 1, "r2": 2, "r3": 3}


def test_a_refused_run_leaves_its_namesake(earlier):
    Path("people.txt").write_text(toy.PEOPLE.replace("3000", "NA"))
    cli("run", "toy.yaml", "--data", "people.txt", "--name", "again", expect=1)
    assert whole_runs() == {"keep": 1, "again": 1}


def test_a_bi_tool_that_holds_the_file_is_named_before_any_work(earlier, monkeypatch):
    code = (
        "import duckdb, sys; db = duckdb.connect('tbsql.duckdb', read_only=True); print(flush=True); sys.stdin.read()"
    )
    monkeypatch.setattr("tbsql.api.scenarios.simulate_many", lambda jobs: pytest.fail("the work was started"))
    with subprocess.Popen([sys.executable, "-c", code], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as tool:
        tool.stdout.readline()
        said = cli("run", "toy.yaml", "--data", "people.txt", expect=1).stderr
        assert "keep" in cli("runs").stdout  # readers can share it
    assert f"PID {tool.pid}" in said
    assert "--db" in said


@pytest.mark.parametrize("words", [["run", "toy.yaml", "--data", "people.txt"], ["runs"], ["query", "FROM runs"]])
def test_a_newer_format_is_refused_and_left_alone(earlier, words):
    with duckdb.connect("tbsql.duckdb") as db:
        db.execute("UPDATE tbsql_format SET version = 2")
    said = cli(*words, expect=1).stderr
    assert "newer tbsql" in said
    assert "Upgrade" in said
    assert plain("SELECT run FROM runs ORDER BY run") == [("again",), ("keep",)]
