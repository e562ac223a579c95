"""`tbsql publish` to a real PostgreSQL server."""

import pytest

import tbsql
from support import cli

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

TOTALS = """
    SELECT run, value FROM tbsql.indicators
    WHERE indicator = 'total' AND variable = 'bch_s' AND variant = '' AND breakdown = 'all'"""
COLUMNS = """
    SELECT relname, attname, col_description(attrelid, attnum) FROM pg_attribute JOIN pg_class ON oid = attrelid
    WHERE relnamespace = 'tbsql'::regnamespace AND relkind = 'r' AND attnum > 0"""


def ask(connection, query):
    return connection.execute(query).fetchall()


def child_benefit(db, *runs):
    persons = {run: tbsql.open_run(run, db).persons for run in runs}
    return pytest.approx({run: 12 * (rows.dwt * rows.bch_s).sum() for run, rows in persons.items()}, rel=1e-12)


def rerun(db):
    tbsql.run("teach_2024", households=600, db=db, name="reform", constants={"$bch_first": "10#m"})


def test_figures_arrive_described_and_without_persons(db, address, dashboard):
    said = cli("publish", "--to", address, "--baseline", "current").stdout
    assert dict(ask(dashboard, TOTALS)) == child_benefit(db, "current", "reform")
    ((count, least),) = ask(dashboard, "SELECT count(*), min(households) FROM tbsql.indicators")
    assert f"{count:,} figures" in said
    assert least >= 20
    assert ask(dashboard, "SELECT run, baseline_id IS NULL FROM tbsql.runs ORDER BY run") == [
        ("current", True),
        ("reform", False),
    ]
    columns = ask(dashboard, COLUMNS)
    assert {table for table, _, _ in columns} == {
        *("runs", "indicators", "run_variables", "indicator_labels", "variable_labels", "category_labels")
    }
    assert [(table, column) for table, column, comment in columns if not comment] == []


def test_persons_go_only_when_asked_and_are_withdrawn_otherwise(db, address, dashboard):
    tbsql.publish("reform", to=address, persons=True)
    ((table,),) = ask(dashboard, "SELECT persons_table FROM tbsql.runs")
    stored = tbsql.open_run("reform", db).persons.sort_values("idperson")
    assert ask(dashboard, f"SELECT * FROM tbsql.{table} ORDER BY idperson") == list(stored.itertuples(index=False))
    tbsql.publish("reform", to=address)
    assert "idperson" not in {column for _, column, _ in ask(dashboard, COLUMNS)}


def test_a_reader_sees_the_old_run_until_the_new_one_is_whole(db, address, dashboard, monkeypatch):
    from tbsql.publishing.postgres import _Table

    tbsql.publish(to=address)
    dashboard.execute(f"CREATE VIEW totals AS {TOTALS}")
    both = "SELECT run, value, id FROM totals JOIN tbsql.runs USING (run) ORDER BY run"
    before, meanwhile, copy = ask(dashboard, both), [], _Table._copy

    def watched(table, rows):
        meanwhile.append(ask(dashboard, both))  # the old rows have just been deleted
        copy(table, rows)

    monkeypatch.setattr(_Table, "_copy", watched)
    rerun(db)
    tbsql.publish("reform", to=address)
    assert len(meanwhile) >= 2
    assert all(seen == before for seen in meanwhile)
    after = ask(dashboard, both)
    assert {run: value for run, value, _ in after} == child_benefit(db, "current", "reform")
    assert (len(after), after[0]) == (2, before[0])


def test_a_failure_at_the_last_step_changes_nothing(db, address, dashboard):
    """The persons cannot be withdrawn, since a view needs them. The figures had been replaced by then."""
    tbsql.publish("reform", to=address, persons=True)
    dashboard.execute("CREATE VIEW mine AS SELECT idperson FROM tbsql.persons_reform")
    before = ask(dashboard, TOTALS), ask(dashboard, "TABLE tbsql.runs")
    rerun(db)
    said = cli("publish", "reform", "--to", address, expect=1).stderr
    assert "view mine depends on" in said
    assert "Nothing there has changed" in said
    assert (ask(dashboard, TOTALS), ask(dashboard, "TABLE tbsql.runs")) == before


def test_a_table_that_is_somebody_elses_is_left_alone(db, address, dashboard):
    dashboard.execute("CREATE TABLE public.runs AS SELECT 'current' AS run")
    said = cli("publish", "current", "--to", address, "--schema", "public", expect=1).stderr
    assert "public.runs exists, and tbsql did not make it" in said
    assert ask(dashboard, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'") == [("runs",)]
    assert ask(dashboard, "TABLE public.runs") == [("current",)]


def test_names_stay_text(db, address, dashboard):
    name = "O'Neill's \"50%\"; ação, \\N"
    tbsql.run("teach_2024", households=100, db=db, name=name)
    for _ in range(2):
        tbsql.publish(name, to=address, schema='BI "50%"', persons=True)
    assert ask(dashboard, 'SELECT run FROM "BI ""50%""".runs') == [(name,)]


def test_a_wrong_password_is_refused_and_not_repeated(db, server):
    said = cli("publish", "--to", f"postgresql://analyst:hunter2@{server.partition('@')[2]}/postgres", expect=1).stderr
    assert "password authentication failed" in said
    assert "hunter2" not in said
