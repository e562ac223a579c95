import json
from pathlib import Path

import pandas as pd
import pytest

import tbsql
from tbsql.store import open_store
from tbsql.store.macros import install

FIXTURE = Path(__file__).parent / "statistics"


@pytest.fixture(scope="session")
def files():
    """Two EUROMOD output files of 400 made-up households."""
    return FIXTURE / "baseline_std.txt", FIXTURE / "reform_std.txt"


@pytest.fixture(scope="session")
def expected():
    """What EUROMOD's own statistics engine makes of them."""
    return json.loads((FIXTURE / "expected.json").read_text())


@pytest.fixture(scope="session")
def frames(files):
    return [pd.read_csv(file, sep="\t") for file in files]


@pytest.fixture(scope="session")
def _database(frames):
    with open_store(None) as store:
        install(store.connection)
        yield store.connection


@pytest.fixture
def ask(_database, frames):
    """`ask(query, run=persons)` stores frames as runs and asks. `baseline` and `reform` are the two files."""

    def asking(query, **runs):
        for name, persons in ({"baseline": frames[0], "reform": frames[1]} | runs).items():
            _database.register("given", pd.DataFrame(persons))
            _database.execute(
                f"CREATE SCHEMA IF NOT EXISTS {name}; CREATE OR REPLACE TABLE {name}.persons AS FROM given"
            )
        return _database.execute(query).df()

    return asking


@pytest.fixture(scope="session")
def stored(tmp_path_factory):
    """A database with the runs `current` and `reform`, of the teaching country."""
    db = tmp_path_factory.mktemp("runs") / "tbsql.duckdb"
    tbsql.run("teach_2024", households=1500, db=db, name="current")
    tbsql.run("teach_2024", households=1500, db=db, name="reform", constants={"$bch_first": "150#m"})
    return db
