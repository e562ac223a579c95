import logging
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb
import pytest

import tbsql
import toy
from tbsql.errors import StoreError
from tbsql.runtime.temporary import TemporaryFolder
from tbsql.store import open_store
from toy import plain

posix = pytest.mark.skipif(sys.platform != "linux", reason="needs fork, signals and /proc")
DB = "tbsql.duckdb"


def run(rate=0.25, **options):
    return tbsql.run("toy.yaml", "people.txt", constants={"$rate": rate}, **options)


@pytest.fixture(autouse=True)
def files():
    toy.write()


@pytest.mark.parametrize("db", [None, DB])
def test_many_threads_query_one_run(db):
    kept = run(db=db)
    with ThreadPoolExecutor(4) as pool:
        answers = pool.map(lambda _: kept.sql("SELECT max(tin_s) AS tax FROM persons").tax[0], range(40))
        assert list(answers) == [750] * 40


def test_a_query_waits_for_a_writer_and_cannot_write():
    run(db=DB)
    with ThreadPoolExecutor(1) as pool:
        with open_store(DB, write=True):
            deleting = pool.submit(tbsql.query, "DELETE FROM runs")
            time.sleep(0.1)
            assert not deleting.done()
        assert "cannot change" in str(deleting.exception())


@pytest.mark.parametrize("query", ["DELETE FROM runs", "COMMIT; DELETE FROM runs"])
def test_a_query_cannot_write_through_the_notebook_s_connection(query):
    run(db=DB)
    with duckdb.connect(DB), pytest.raises(StoreError, match="cannot change"):
        tbsql.query(query)
    assert plain("SELECT count(*) FROM runs") == [(1,)]


READ_IN_RELAYS = """
import threading, time
from tbsql.store import open_store

def read_in_relays(stop):
    def read():
        while not stop.is_set():
            with open_store("tbsql.duckdb"):
                time.sleep(0.05)
    for delay in (0.025, 0.2):
        threading.Thread(target=read).start()
        time.sleep(delay)
"""


def test_readers_that_overlap_let_a_writer_in(monkeypatch):
    monkeypatch.setattr("tbsql.runtime.connecting.PATIENCE_SECONDS", 20)
    run(db=DB)
    code = f"{READ_IN_RELAYS}\nstop = threading.Event(); read_in_relays(stop); print(flush=True); input(); stop.set()"
    names, stop = {}, threading.Event()
    exec(READ_IN_RELAYS, names)
    with subprocess.Popen([sys.executable, "-c", code], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        names["read_in_relays"](stop)
        giving_up = threading.Timer(20, stop.set)
        giving_up.start()
        try:
            run(db=DB, name="late")
            assert not stop.is_set()
        finally:
            giving_up.cancel()
            stop.set()
            other.communicate(b"\n")
    assert "late" in list(tbsql.runs().run)


def test_a_stored_run_is_copied_within_its_own_file():
    run(db=DB, name="first")
    assert tbsql.open_run("first").save(DB, "second").sql("SELECT max(tin_s) AS tax FROM persons").tax[0] == 750


@posix
def test_the_notebook_keeps_its_lock_when_its_own_table_is_the_data():
    run(db="study.data")
    with duckdb.connect("study.data") as notebook:
        notebook.execute("CREATE TABLE survey AS FROM read_csv('people.txt')")
        assert tbsql.run("toy.yaml", "study.data", data_table="survey").persons.yem.max() == 3000
        other = subprocess.run(
            [sys.executable, "-c", "import duckdb; duckdb.connect('study.data')"], capture_output=True
        )
    assert b"Conflicting lock" in other.stderr


def test_text_of_a_database_s_size_is_still_text():
    Path("people.txt").write_text(toy.PEOPLE.ljust(4096, "\n"))
    assert run().persons.yem.max() == 3000


@posix
@pytest.mark.filterwarnings("ignore:.*fork")
def test_forked_workers_run_store_and_return_their_runs():
    assert len(run().households)
    with multiprocessing.get_context("fork").Pool(2) as pool:
        in_memory = pool.map_async(run, [0.1, 0.2])
        stored = pool.apply_async(run, [0.3], {"db": DB})
        runs = [*in_memory.get(60), stored.get(60)]
    assert [one.sql("SELECT max(tin_s) AS tax FROM persons").tax[0] for one in runs] == [300, 600, 900]


@posix
def test_kept_runs_hold_no_threads_and_forget_no_table():
    runs = tbsql.run_many("toy.yaml", [{"$rate": n / 10} for n in range(7)], "people.txt")
    runs[0].sql("CREATE TABLE mine AS SELECT 7 AS seven")
    before = len(list(Path("/proc/self/task").iterdir()))
    assert [one.households.tin_s.max() > 0 for one in runs] == [False] + [True] * 6
    assert len(list(Path("/proc/self/task").iterdir())) <= before + 1
    assert pickle.loads(pickle.dumps(runs[0])).table("mine").seven[0] == 7


@posix
def test_the_next_run_removes_what_a_killed_one_left_but_not_a_live_one_s(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    code = (
        "import os; from tbsql.runtime.temporary import TemporaryFolder;"
        f"folder = TemporaryFolder(); (folder.path / 'killed').touch(); os.kill(os.getpid(), {signal.SIGKILL:d})"
    )
    with TemporaryFolder() as live:
        (live.path / "live").touch()
        subprocess.run([sys.executable, "-c", code], env=os.environ | {"TMPDIR": str(tmp_path)})
        assert sorted(path.name for path in tmp_path.glob(".*/*")) == ["killed", "live"]
        run()
        assert [path.name for path in tmp_path.glob(".*/*")] == ["live"]
    assert not list(tmp_path.glob(".tbsql*"))


def test_replacing_a_run_is_said_and_other_data_are_named(caplog):
    caplog.set_level(logging.INFO, "tbsql")
    run(db=DB)
    assert "replaces" not in caplog.text
    run(db=DB)
    assert "note: This replaces the run toy_changed" in caplog.text
    Path("other.txt").write_text(toy.PEOPLE)
    tbsql.run("toy.yaml", "other.txt", db=DB, name="TOY_changed")
    assert "which was on other data: people.txt" in caplog.text
