"""Long work of every kind says how far it has come, and stops when it is asked to."""

from pathlib import Path
from threading import Event

import pytest

import tbsql
import toy

DATA = {"data": "people.txt", "db": "tbsql.duckdb"}
REFORM = DATA | {"constants": {"$allowance": 100, "$rate": 0.3}}
WORK = {
    "run": DATA,
    "run_many": DATA | {"variants": [{}, {"$rate": 0.5}]},
    "compare": REFORM,
    "sweep": DATA | {"vary": {"$rate": "0:0.8:0.1"}, "indicators": "net_cost", "keep": True},
    "solve": REFORM | {"vary": "$rate", "between": (0, 1)},
    "decompose": REFORM | {"indicators": "net_cost"},
    "metr": DATA | {"earnings": "yem"},
    "gross": DATA | {"solve": "yem", "net": "yem - tin_s", "observed": "yem"},
    "validate": DATA | {"simulated": "tin_s", "reported": "yem"},
    "households": {"types": ["single"], "axes": [{"variable": "yem", "to": 100}], "db": "tbsql.duckdb"},
}


@pytest.mark.parametrize("name", WORK)
def test_progress_rises_to_one_and_only_at_the_end(name):
    told = []

    def progress(share):
        told.append((share, Path("tbsql.duckdb").exists()))

    getattr(tbsql, name)(toy.write()[0], **WORK[name], progress=progress)
    shares = [share for share, _ in told]
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)
    assert any(0 < share < 1 for share in shares)
    assert all(share < 1 for share, is_storing in told if not is_storing)


@pytest.mark.parametrize("name", WORK)
def test_cancelled_work_stores_nothing(name):
    cancel = Event()
    with pytest.raises(tbsql.Cancelled):
        getattr(tbsql, name)(toy.write()[0], **WORK[name], progress=lambda share: share and cancel.set(), cancel=cancel)
    assert not Path("tbsql.duckdb").exists()


def test_a_block_can_be_watched():
    run, cancel = tbsql.run(toy.write()[0], "people.txt"), Event()
    cancel.set()
    with tbsql.watching(cancel=cancel):
        for work in (run.report, lambda: run.write("files")):
            with pytest.raises(tbsql.Cancelled):
                work()
    assert not list(Path().glob("files/*"))


def test_the_bootstrap_stops_between_its_batches(monkeypatch):
    monkeypatch.setattr("tbsql.analysis.statistics.figures.ROWS_AT_A_TIME", 5)
    run, cancel, told = tbsql.run(toy.write()[0], "people.txt"), Event(), []

    def progress(share):
        told.append(share)
        if 0 < share < 0.1:
            cancel.set()

    with pytest.raises(tbsql.Cancelled):
        run.report(replicates=99, progress=progress, cancel=cancel)
    assert max(told) == pytest.approx(0.01)
