"""`tbsql publish` to a real PostgreSQL server."""

import re
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pyarrow as pa
import pytest

import tbsql
import toy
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
        *("runs", "indicators", "run_variables", "indicator_labels", "variable_labels", "category_labels"),
        *("results", "parameter_changes"),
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
    """The persons break a constraint of the user's own. The figures had been replaced by then."""
    tbsql.publish("current", to=address, persons=True)
    dashboard.execute("ALTER TABLE tbsql.persons_current ADD CONSTRAINT mine CHECK (idhh < 0) NOT VALID")
    before = ask(dashboard, TOTALS), ask(dashboard, "TABLE tbsql.runs")
    said = cli("publish", "reform", "current", "--to", address, "--persons", expect=1).stderr
    assert 'constraint "mine"' in said
    assert "Failing row" not in said
    assert "Nothing there has changed" in said
    assert (ask(dashboard, TOTALS), ask(dashboard, "TABLE tbsql.runs")) == before


def publish_toy(address, columns, **options):
    toy.write({"out": f"var: [idhh, idperson, {columns}], tax_unit: tu_person"})
    tbsql.run("toy.yaml", "people.txt", db="toy.duckdb")
    tbsql.publish(to=address, db="toy.duckdb", **options)


def test_grants_indexes_and_views_outlast_new_columns_and_a_withdrawal(address, dashboard):
    publish_toy(address, "yem", persons=True)
    dashboard.execute(
        "GRANT SELECT ON ALL TABLES IN SCHEMA tbsql TO PUBLIC; CREATE INDEX mine ON tbsql.persons_toy (yem);"
        "CREATE VIEW wages AS SELECT yem FROM tbsql.persons_toy; ALTER TABLE tbsql.runs DROP COLUMN reform"
    )
    kept = """SELECT bool_and(has_table_privilege('public', oid, 'select')), to_regclass('tbsql.mine') IS NOT NULL
              FROM pg_class WHERE relnamespace = 'tbsql'::regnamespace AND relkind = 'r'"""
    for columns, highest in (("tin_s, yem", 3000), ("tin_s", None)):
        publish_toy(address, columns, persons=True)
        assert ask(dashboard, "SELECT max(tin_s), (SELECT max(yem) FROM wages) FROM tbsql.persons_toy") == [
            (750, highest)
        ]
        assert ask(dashboard, kept) == [(True, True)]
    assert tbsql.withdraw("TOY", to=address) == ["toy"]
    assert ask(dashboard, "TABLE wages") == ask(dashboard, "SELECT reform FROM tbsql.runs") == []
    assert ask(dashboard, kept) == [(True, True)]


def test_the_limit_on_columns_is_the_server_s_own(address, dashboard, monkeypatch):
    import psycopg

    from tbsql.publishing import postgres

    def wide(count):
        return f"CREATE TABLE wide_{count} AS SELECT {', '.join(f'1::float8 AS c{n}' for n in range(count))}"

    dashboard.execute(wide(postgres.MOST_COLUMNS))
    with pytest.raises(psycopg.errors.ProgramLimitExceeded):
        dashboard.execute(wide(postgres.MOST_COLUMNS + 5))
    monkeypatch.setattr(postgres, "MOST_COLUMNS", 3)
    with pytest.raises(tbsql.StoreError, match=r"have 4 columns, and PostgreSQL holds 3\. Publish without --persons"):
        publish_toy(address, "yem, tin_s", persons=True)


def test_a_client_that_stays_connected_never_sees_a_mixture_of_ten_runs(address, dashboard):
    """The rate is in the run's options, in its results and in its persons, and one query reads all three."""
    together = """
        SELECT (SELECT options::json #>> '{constants,$rate}' FROM tbsql.runs)::float8,
               (SELECT max(tin_s / 3000) FROM tbsql.persons_toy), (SELECT count(*) FROM tbsql.persons_toy),
               (SELECT max(measure) FROM tbsql.results)"""
    toy.write({"out": "var: [idhh, idperson, tin_s], tax_unit: tu_person"})

    def publish(rate):
        run = tbsql.run("toy.yaml", "people.txt", db="toy.duckdb", name="toy", constants={"$rate": rate})
        run.add_tables({"sweep": pa.table({"$rate": [rate], "gini": [0.0]})})
        tbsql.publish(to=address, db="toy.duckdb", persons=True, hide_under=0)

    rates, seen = [n / 16 for n in range(1, 12)], set()
    publish(rates[0])
    with ThreadPoolExecutor(1) as pool:
        publishing = pool.submit(lambda: [publish(rate) for rate in rates[1:]])
        while not publishing.done():
            seen.update(ask(dashboard, together))
            time.sleep(0.005)
        publishing.result()
    assert len(seen) > 5
    assert seen <= {(rate, rate, 5, f"$rate={rate}") for rate in rates}


def test_keywords_come_in_any_order_and_the_password_is_not_stored(address, dashboard):
    from psycopg.conninfo import conninfo_to_dict

    given = conninfo_to_dict(address)
    keywords = " ".join(f"{key}={value}" for key, value in {"application_name": "a", **given}.items())
    said = cli("run", *toy.write(), "--publish", keywords)
    assert "Published toy to the schema tbsql" in said.stderr
    stored = ask(dashboard, "TABLE tbsql.runs"), toy.plain("FROM runs"), said.output, list(Path().iterdir())
    assert given["password"] not in str(stored)


@pytest.mark.parametrize("password", ["hun@ter2", "hun/ter2", "hun%ter2"])
def test_an_address_that_cannot_be_read_is_not_repeated(db, server, password, monkeypatch):
    monkeypatch.setattr("psycopg.connect", lambda **_: pytest.fail("part of the password was taken for a host"))
    said = cli(
        "publish", "--to", f"postgresql://analyst:{password}@{server.partition('@')[2]}/postgres", expect=1
    ).stderr
    assert "cannot be read" in said
    assert "ter2" not in said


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


@pytest.mark.parametrize("to_folder", [False, True])
def test_replacing_a_published_run_on_other_data_is_said(address, to_folder):
    to = "out" if to_folder else address
    assert "replaces" not in cli("run", *toy.write(), "--publish", to).stderr
    Path("others.txt").write_bytes(Path("people.txt").read_bytes())
    said = cli("run", "toy.yaml", "--data", "others.txt", "--db", "other.duckdb", "--publish", to).stderr
    assert re.search(r"warning: This replaces the published run toy .* other data: .*people.txt", said)
