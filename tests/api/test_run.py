"""The Python API."""

import io
from pathlib import Path

import duckdb
import pandas as pd
import pytest

import tbsql
import toy
from tbsql.api.options import parse_size
from tbsql.store.held import together


@pytest.fixture
def system():
    return toy.write()[0]


@pytest.fixture
def people():
    return pd.read_csv(io.StringIO(toy.PEOPLE), sep="\t")


def test_every_export_exists():
    assert all(callable(getattr(tbsql, name)) for name in tbsql.__all__)
    with pytest.raises(AttributeError):
        _ = tbsql.nothing


def test_a_frame_goes_in_and_comes_out_with_no_database(system, people):
    run = tbsql.run(system, data=people, constants={"$rate": 0.5})
    assert list(run.persons.tin_s) == [wage / 2 for wage in toy.WAGES]
    assert not run.has_database
    assert list(run.households.tin_s) == [750.01, 0, 1500]
    assert {path.name for path in Path().iterdir()} == {"toy.yaml", "people.txt"}


def test_the_frame_that_comes_out_can_be_edited_without_changing_the_run(system, people):
    run = tbsql.run(system, people)
    run.persons.loc[0, "yem"] = -1
    assert run.sql("SELECT min(yem) AS least FROM persons").least[0] == 0


@pytest.mark.parametrize("db", [None, "study.duckdb"])
def test_sql_sees_the_run_and_what_spans_runs(system, people, db):
    run = tbsql.run(system, people, db=db, name="base")
    for table in ("persons", "base.persons", "out"):
        assert run.sql(f"SELECT sum(dwt * tin_s) AS tax FROM {table} WHERE dag > ?", [35]).tax[0] == 3750.05
    assert list(run.sql("FROM runs").run) == ["base"]
    with pytest.raises(tbsql.StoreError, match="wages"):
        run.sql("SELECT wages FROM persons")


def test_a_stored_run_runs_again_without_its_files(system):
    tbsql.run(system, "people.txt", db="study.duckdb", constants={"$rate": "10%"}, name="tenth")
    Path(system).unlink()
    Path("people.txt").unlink()
    stored = tbsql.open_run("TENTH", "study.duckdb")
    assert list(stored.persons.tin_s) == pytest.approx([wage / 10 for wage in toy.WAGES])
    assert stored.scalars["$rate"] == 0.1
    pd.testing.assert_frame_equal(
        tbsql.run(stored.job.system, stored.job.data, db="study.duckdb", name="again").persons, stored.persons
    )


def test_a_run_never_answers_with_the_figures_of_one_that_replaced_it(system, people):
    first = tbsql.run(system, people, db="study.duckdb", name="r")
    tbsql.run(system, people, db="study.duckdb", name="r", constants={"$rate": 1})
    with pytest.raises(tbsql.StoreError, match="replaced"):
        first.sql("FROM persons")


@pytest.mark.parametrize("db", ["study.duckdb", "other.duckdb"])
def test_a_stored_run_is_copied_with_its_added_tables(system, people, db):
    run = tbsql.run(system, people)
    run.add_tables({"notes": pd.DataFrame({"n": [1]})})
    run.save("study.duckdb")
    copy = tbsql.open_run("toy", "study.duckdb").save(db, name="copy")
    assert list(copy.sql("FROM persons").yem) == toy.WAGES
    assert list(copy.table("notes").n) == [1]


def test_runs_of_one_name_from_different_places_are_brought_together(system, people):
    runs = [
        tbsql.run(system, people, name="r", db=db, constants={"$rate": rate}) for db, rate in ((None, 0), ("a.db", 1))
    ]
    with together(runs) as (store, names):
        assert [store.fetch(f"SELECT max(tin_s) FROM {name}.persons") for name in names] == [[(0,)], [(3000,)]]


def test_a_notebook_may_keep_its_own_connection_open(system, people):
    with duckdb.connect("study.duckdb") as own:
        run = tbsql.run(system, people, db="study.duckdb")
        assert own.execute("SELECT count(*) FROM toy.persons").fetchall() == [(5,)]
        assert len(run.households) == 3


def test_many_variants_add_to_the_common_options(system, people):
    variants = [{}, {"$rate": 0.5}, {"constants": {"$allowance": 0}}]
    runs = tbsql.run_many(system, variants, people, constants={"$allowance": 1000})
    assert [(run.name, run.persons.tin_s.max()) for run in runs] == [
        ("toy_changed_1", 500),
        ("toy_changed_2", 1000),
        ("toy_changed_3", 750),
    ]


def test_named_variants_are_stored_and_written_each_under_its_name(system, people):
    tbsql.run_many(system, {"low": {"$rate": 0.1}, "../high": {"$rate": 0.5}}, people, db="s.duckdb", out="results")
    assert list(tbsql.runs("s.duckdb").run) == ["low", "../high"]
    assert sorted(map(str, Path().rglob("out.txt"))) == ["results/__high/out.txt", "results/low/out.txt"]


def test_variants_share_their_data(system, people):
    with pytest.raises(tbsql.ModelError, match="cannot differ in income_year"):
        tbsql.run_many(system, [{"income_year": 2000}], people)


def test_a_mistaken_option_is_never_dropped(system, people):
    with pytest.raises(TypeError, match="Did you mean threads"):
        tbsql.run(system, people, thread=2)
    for options in (
        {"threads": 0},
        {"draws": "random"},
        {"constants": {"$rat": 1}},
        {"seed": 3},
        {"out_format": "csv"},
    ):
        with pytest.raises(tbsql.ModelError):
            tbsql.run(system, people, **options)


def test_a_synthetic_population_says_so(caplog):
    run = tbsql.run("teach_2024", households=20)
    assert run.persons.idhh.nunique() == 20
    assert "synthetic" in caplog.text


@pytest.mark.parametrize(("text", "size"), [("2GB", 2e9), ("1.5 gb", 1.5e9), ("512MiB", 2**29), ("4G", 4e9)])
def test_sizes(text, size):
    assert parse_size(text) == size
