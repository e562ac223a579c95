"""Runs that are in a database already."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tbsql.api.options import DEFAULT_DB, FilePath, dataset_of
from tbsql.api.result import Run, open_holding
from tbsql.engine.job import Job
from tbsql.store import Store, open_store, reading
from tbsql.store.names import distinct
from tbsql.store.querying import frame_of
from tbsql.store.record import RunRecord

if TYPE_CHECKING:
    import pandas as pd


def open_run(name: str, db: FilePath = DEFAULT_DB) -> Run:
    """A stored run. Its `job` is the stored system on the stored inputs, so it needs none of the original files."""
    from tbsql.loader.systems import parse_system

    path = Path(db).absolute()
    with open_store(db) as store:
        name = store.find(name)
        row = reading.read_record(store, name)
        opener = partial(open_holding, path, name, row["id"])
        system = parse_system(reading.read_system_yaml(store, name))
        dataset = dataset_of(system, row["dataset"], row["income_year"])
        job = Job(system, reading.read_inputs(store, name, opener), dataset)
        simulation = reading.read_simulation(store, name, opener)
    return Run(RunRecord(name, job, simulation, row["options"], id=row["id"]), path)


def query(sql: str, db: FilePath = DEFAULT_DB, parameters: Sequence[object] = ()) -> pd.DataFrame:
    """Run SQL on a database of runs, which it cannot change."""
    with open_store(db) as store:
        return frame_of(store, sql, parameters=parameters)


def runs(db: FilePath = DEFAULT_DB) -> pd.DataFrame:
    """The runs in a database, oldest first."""
    return query("FROM main.runs ORDER BY created", db)


def remove_run(*names: str, db: FilePath = DEFAULT_DB) -> None:
    """Remove runs from a database: all of them, or none if one is not there."""
    from tbsql.api.saving import refresh_indicators
    from tbsql.store.writing import drop_run

    with open_store(db):
        pass  # a database that does not exist is refused here, and not created below
    with open_store(db, write=True) as store, store.transaction():
        for name in [store.find(name) for name in names]:
            drop_run(store, name)
        refresh_indicators(store)


@contextmanager
def together(runs: Sequence[Run]) -> Iterator[tuple[Store, list[str]]]:
    """A database that holds all these runs, and their names there: their own if they share one, else a scratch one."""
    first = runs[0]
    if all(run is first or (run.db is not None and run.db == first.db) for run in runs):
        with first.store() as store:
            for run in runs:
                with run.store():
                    pass  # each is still the run that it was
            yield store, [run.name for run in runs]
        return
    from tbsql.api.saving import in_memory

    names = distinct(run.name for run in runs)
    scratch = in_memory([replace(run.record, name=name) for run, name in zip(runs, names, strict=True)])
    with closing(scratch.connection), scratch.session() as store:
        yield store, names
