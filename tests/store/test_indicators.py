import duckdb
import pytest

import tbsql
import toy
from tbsql.store import macros
from toy import plain

YEARLY_WAGES = 12 * (10 * 1500.02 + 30 * 3000)
DISPOSABLE = """
    SELECT run, value FROM main.indicators
    WHERE indicator = 'total' AND variable = 'disposable' AND variant = '' AND breakdown = 'all'"""


def test_indicators_are_stored_with_the_run_and_go_with_it():
    for rate, name in ((0.25, "a"), (0.5, "b"), (0.1, "A")):
        tbsql.run(toy.write()[0], "people.txt", db="tbsql.duckdb", name=name, constants={"$rate": rate})
    with duckdb.connect("tbsql.duckdb") as db:
        db.execute("DROP MACRO TABLE tbsql_figures")  # so they cannot be worked out now
        assert dict(db.execute(DISPOSABLE).fetchall()) == pytest.approx(
            {"A": 0.9 * YEARLY_WAGES, "b": 0.5 * YEARLY_WAGES}
        )
    tbsql.remove_run("b")
    assert plain("SELECT DISTINCT run FROM run_indicators") == [("A",)]
    assert plain("SELECT tags.storage_version FROM duckdb_databases() WHERE path NOT NULL") == [("v1.0.0+",)]


@pytest.mark.parametrize("why", ["in memory", "too large", "failed"])
def test_indicators_that_are_not_stored_are_worked_out_when_read(why, monkeypatch):
    if why == "too large":
        monkeypatch.setattr(macros, "MOST_PERSONS", 2)
    if why == "failed":
        real, failing = macros.macro, {"store/macros.store_indicators": lambda run: "SELECT error('out of memory')"}
        monkeypatch.setattr(macros, "macro", lambda name: failing.get(name) or real(name))
    run = tbsql.run(toy.write()[0], "people.txt", db=None if why == "in memory" else "tbsql.duckdb")
    assert run.sql("FROM main.run_indicators").empty
    assert list(run.sql(DISPOSABLE).value) == pytest.approx([0.75 * YEARLY_WAGES])
