"""The layout of a database of runs, as plain DuckDB sees it."""

import json
from pathlib import Path

import duckdb
import pandas as pd
import pytest

import tbsql
import toy
from support import cli
from tbsql.sql import quote
from toy import plain


def test_a_run_has_its_outputs_unrounded_in_the_order_of_the_data():
    cli("run", *toy.write({"out": toy.PERSONS, "Homes": toy.HOMES}))
    expected = [(701, 250), (702, 125.005), (301, 0), (501, 750), (502, 0)]
    assert plain("SELECT idperson, tin_s FROM toy.out") == plain("SELECT idperson, tin_s FROM toy.persons") == expected
    assert plain("FROM toy.homes") == [(7, 375.005), (3, 0), (5, 750)]


def test_households_add_up_money_and_not_weights():
    cli("run", *toy.write())
    rows = plain("SELECT idhh, dwt, n_persons, yem FROM toy.households")
    assert rows == [(7, 10, 2, 1500.02), (3, 20, 1, 0), (5, 30, 2, 3000)]
    assert ("dag",) not in plain("SELECT column_name FROM (DESCRIBE toy.households)")


def test_persons_is_the_first_output_on_persons():
    cli("run", *toy.write({"homes": toy.HOMES, "first": toy.PERSONS, "second": "var: idhh, tax_unit: tu_person"}))
    assert plain("FROM toy.persons") == plain("FROM toy.first")


def test_a_run_keeps_what_made_it():
    cli("run", *toy.write(), "--set", "$rate=0.5", "--income-year", 2018, "--name", "half")
    ((*facts, options),) = plain(
        "SELECT run, system, year, dataset, income_year, synthetic, persons, households, tbsql_version,"
        " format_version, options FROM runs"
    )
    assert facts == ["half", "toy", 2020, "people", 2018, False, 5, 3, tbsql.__version__, 1]
    assert json.loads(options)["constants"] == {"$rate": "0.5"}
    assert plain("SELECT yem FROM half.inputs") == [(wage,) for wage in toy.WAGES]
    assert plain("SELECT value FROM run_scalars WHERE name = '$rate'") == [(0.5,)]
    assert plain("SELECT DISTINCT comment FROM duckdb_columns() WHERE column_name = 'tin_s'") == [("The state's tax",)]


def test_a_reform_does_not_replace_its_baseline():
    cli("run", *toy.write())
    cli("run", *toy.write(), "--set", "$rate=0.5")
    assert plain("SELECT run FROM runs ORDER BY created") == [("toy",), ("toy_changed",)]


def test_a_run_replaces_all_of_its_namesake_in_any_letter_case():
    cli("run", *toy.write({"old": toy.PERSONS}), "--name", "Base")
    cli("run", *toy.write({"new": toy.PERSONS}), "--name", "base", "--set", "$rate=0.5")
    assert plain("SELECT run FROM runs") == plain("SELECT DISTINCT run FROM run_columns") == [("base",)]
    assert plain("SELECT table_name FROM run_outputs") == [("new",)]
    assert plain("SELECT max(tin_s) FROM base.persons") == [(1500,)]
    assert not plain("FROM duckdb_tables() WHERE table_name = 'old'")


@pytest.mark.parametrize(
    "name",
    ["a.b", 'x"; DROP TABLE runs; --', "it's", "<script>", "{{ 7*7 }}", "[red]", "réforme 2", "select", "memory"],
)
def test_any_name_is_only_a_name(name):
    said = cli("run", *toy.write({name: toy.PERSONS}), "--name", name).stdout
    assert f"the run {name} in" in said
    assert plain("SELECT run FROM runs") == [(name,)]
    assert plain(f"SELECT count(*) FROM {quote(name, name)}") == [(5,)]
    assert plain(f"SELECT count(*) FROM {quote(name)}.households") == [(3,)]


@pytest.mark.parametrize("name", ["main", "TEMP", "information_schema", " ", "a\nb"])
def test_a_name_that_no_schema_can_have_is_refused_before_any_work(name):
    assert "cannot name a run" in cli("run", *toy.write(), "--name", name, expect=1).stderr
    assert not Path("tbsql.duckdb").exists()


def test_a_run_may_have_the_name_of_its_file():
    said = cli("run", *toy.write(), "--name", "reform", "--db", "reform.duckdb").stderr
    assert "reform.reform.persons" in said
    assert plain("SELECT count(*) FROM reform.reform.households", "reform.duckdb") == [(3,)]
    assert tbsql.query("SELECT count(*) AS n FROM reform.persons", "reform.duckdb").n[0] == 5


def test_an_output_gives_way_to_the_tables_that_every_run_has():
    said = cli("run", *toy.write({"persons": toy.PERSONS, "households": toy.HOMES})).stderr
    assert "households_2" in said
    assert plain("SELECT count(*) FROM toy.persons") == [(5,)]
    assert plain("SELECT n_persons FROM toy.households") == [(2,), (1,), (2,)]
    assert plain("SELECT tin_s FROM toy.households_2") == [(375.005,), (0,), (750,)]


def test_a_users_own_schema_is_never_dropped():
    with duckdb.connect("mine.duckdb") as mine:
        mine.execute("CREATE SCHEMA toy; CREATE TABLE toy.notes AS SELECT 1")
    assert "is not a run" in cli("run", *toy.write(), "--db", "mine.duckdb", expect=1).stderr
    cli("run", *toy.write(), "--db", "mine.duckdb", "--name", "other")
    assert plain("FROM toy.notes", "mine.duckdb") == [(1,)]


@pytest.mark.parametrize("file", ["people.txt", "toy.yaml", "."])
def test_what_is_not_a_database_is_refused_and_left_alone(file):
    words = toy.write()
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert "--db" in cli("run", *words, "--db", file, expect=1).stderr
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_an_empty_file_and_a_new_folder_take_a_database():
    Path("empty.duckdb").touch()
    for file in ("empty.duckdb", "it's/new/runs.duckdb"):
        cli("run", *toy.write(), "--db", file)
        assert plain("SELECT run FROM runs", file) == [("toy",)]


def test_added_tables_appear_together_or_not_at_all():
    run = tbsql.run(toy.write()[0], "people.txt", db="tbsql.duckdb")
    rates = pd.DataFrame({"idperson": [701], "metr": [0.25]})
    with pytest.raises(tbsql.StoreError, match="table out of its own"):
        run.add_tables({"metr": rates, "out": rates})
    assert "metr" not in run.tables
    run.add_tables({"metr": rates})
    run.add_tables({"metr": rates.assign(metr=0.5)})
    assert plain("FROM toy.metr") == [(701, 0.5)]


def test_runs_are_removed_together_or_not_at_all():
    for name in ("a", "b"):
        cli("run", *toy.write(), "--name", name)
    assert "There is no run c" in cli("runs", "--remove", "a", "--remove", "c", expect=1).stderr
    assert len(plain("FROM runs")) == 2
    cli("runs", "--remove", "A")
    assert plain("SELECT run FROM runs") == plain("SELECT DISTINCT run FROM indicators") == [("b",)]
    assert not plain("FROM duckdb_schemas() WHERE schema_name = 'a'")
