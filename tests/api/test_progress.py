import threading

import pytest

import tbsql
from tbsql.errors import Cancelled
from tbsql.progress import in_steps, part, report, watching


def test_stretches_nest_and_never_go_back():
    told = []
    with watching(told.append), part(0.5, 1):
        in_steps(lambda _: (report(0.5), report(0.25)), "ab")
    assert sorted(set(told)) == [0.5, 0.625, 0.75, 0.875, 1]
    assert told == sorted(told)


def test_a_cancelled_run_stops_at_the_next_stage_and_stores_nothing(tmp_path):
    cancel, told = threading.Event(), []

    def progress(share):
        told.append(share)
        if share > 0:
            cancel.set()

    with watching(progress, cancel), pytest.raises(Cancelled):
        tbsql.run("teach_2024", households=5, db=tmp_path / "runs.duckdb", out=tmp_path / "out")
    assert 0 < max(told) < 1
    assert not list(tmp_path.rglob("*.*"))
